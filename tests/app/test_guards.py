"""Each guard, against the app's own server on loopback."""

import json
import re
import socket
import sqlite3

import pytest
import uvicorn

from tests.app.sections import section
from tests.app.serving import OUTSIDE, PROFILE, link, refusal, running, write_workbook
from wti.errors import WtiError

SECRET = "not-for-the-app"
LINE = {"type": "LineString", "coordinates": [[155000, 463000], [155100, 463000]]}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_it_listens_on_loopback_only(folder, monkeypatch):
    bound, run = [], uvicorn.Server.run

    def recording(server, sockets):
        bound.extend(listener.getsockname() for listener in sockets)
        run(server, sockets)

    monkeypatch.setattr(uvicorn.Server, "run", recording)
    with running(folder) as app:
        assert app.get("state").status_code == 200
    assert bound == [("127.0.0.1", app.url.port)]


def test_a_port_in_use_is_named(folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(WtiError, match=f"Port {port} cannot be used"), running(folder, port=port):
            pass


@pytest.mark.slow
def test_every_request_needs_the_key_of_this_start(app, folder):
    with running(folder) as other:
        wrong_keys = [None, "", app.key[:-1], other.key, "é"]
    assert len(app.key) >= 32
    before = contents(folder)
    for key in wrong_keys:
        params = {"lang": "en"} | ({} if key is None else {"key": key})
        for path in ("/", "/app.js", "/app.css", "/api/state", "/api/folder", "/nothing"):
            response = app.http.get(path, params=params)
            assert (response.status_code, app.key in response.text) == (403, False)
        made = app.http.post("/api/template", params=params, json={"rules": "grass", "name": "new"})
        assert made.status_code == 403
    assert contents(folder) == before


@pytest.mark.slow
def test_a_foreign_host_or_origin_is_refused_even_with_the_key(app):
    def status(**headers):
        return app.http.post("/api/stop", params={"key": app.key}, headers=headers).status_code

    own, port = app.url.netloc.decode(), app.url.port
    for host in (f"dike.example:{port}", f"127.0.0.1.example:{port}", "127.0.0.1", f"127.0.0.1:{port + 1}"):
        assert status(Host=host) == status(Host=host, Origin=f"http://{host}") == 403
    for origin in ("http://dike.example", "null", f"https://{own}", f"http://127.0.0.1:{port + 1}", ""):
        assert status(Origin=origin) == 403
    assert status() == status(Origin=f"http://{own}") == status(Host=f"localhost:{port}") == 200


def test_the_page_may_load_nothing_from_a_network_but_the_base_map(app):
    page = app.http.get("/", params={"key": app.key})
    sources = dict(part.strip().split(" ", 1) for part in page.headers["Content-Security-Policy"].split(";"))
    assert sources["default-src"] == sources["frame-ancestors"] == "'none'"
    assert sources.pop("img-src") == "data: https://service.pdok.nl/brt/achtergrondkaart/"
    assert set(sources.values()) == {"'none'", "'self'"}
    for path in ("/", "/app.js", "/app.css"):
        text = app.http.get(path, params={"key": app.key}).text
        assert set(re.findall(r"https?://[^\s\"']+", text)) <= {"http://www.w3.org/2000/svg"}
    for path in ("/docs", "/redoc", "/openapi.json"):
        assert app.http.get(path, params={"key": app.key}).status_code == 404


def test_no_file_is_served_by_its_path(app, folder):
    (folder.parent / "secret.csv").write_text(SECRET)
    for path in ("/dike.xlsx", "/%2e%2e/secret.csv", "/api/..%2f..%2fsecret.csv", "/assets/index.html"):
        assert app.http.get(path, params={"key": app.key}).status_code == 404


@pytest.mark.slow
def test_no_path_from_the_page_leaves_the_folder(app, folder):
    outside = folder.parent
    write_workbook(outside / "secret.xlsx", [section(SECRET)])
    (outside / "secret.yaml").write_text("constants: {road: 'no'}")
    (outside / "secret.geojson").write_text("{}")
    (outside / "work-2").mkdir()  # its name starts with the folder's
    write_workbook(outside / "work-2" / "secret.xlsx", [section(SECRET)])
    link(folder / "door", outside)
    for suffix in ("xlsx", "yaml", "geojson"):
        link(folder / f"linked.{suffix}", outside / f"secret.{suffix}")
    before = contents(outside / "work-2"), sorted(outside.iterdir())

    def ways_to(suffix):
        name = f"secret.{suffix}"
        return [f"../{name}", str(outside / name), f"door/{name}", f"linked.{suffix}", f"../absent.{suffix}"]

    for path in [*ways_to("xlsx"), "../work-2/secret.xlsx", "..", "door", "a\0.xlsx"]:
        assert OUTSIDE in refusal(app.post("open", path=path, rules="grass"))
        assert OUTSIDE in refusal(app.post("recent", path=path, rules="grass"))
        assert OUTSIDE in refusal(app.post("project/new", sections=path, rules="grass"))
    for path in ("..", "door", str(outside), "../work-2"):
        listing = app.get("folder", path=path).json()
        assert (listing["isOpen"], listing["files"], "secret" in json.dumps(listing)) == (False, [], False)
        assert OUTSIDE in refusal(app.get("tables", path=path))
        assert OUTSIDE in refusal(app.post("project/new", path=path, sections="secret.xlsx", rules="grass"))
        assert OUTSIDE in refusal(app.post("template", path=path, name="new", rules="grass"))
    app.open("dike.xlsx")
    for option, suffix in (("columns", "yaml"), ("geometry", "geojson")):
        for path in ways_to(suffix):
            assert OUTSIDE in refusal(app.post("options", rules="grass", **{option: path}))
    assert "not among the rule packs" in refusal(app.post("options", rules=str(outside)))

    listing, choices = app.get("folder").json(), app.get("options").json()
    assert [file["name"] for file in listing["files"]] == ["dike.xlsx"]
    assert listing["folders"] == choices["maps"] == choices["geometries"] == []
    assert (contents(outside / "work-2"), sorted(outside.iterdir())) == before


def test_no_cell_or_map_reads_a_file_outside_the_folder(app, folder):
    for place in (folder, folder.parent):
        (place / "dike.prfl").write_text(PROFILE)
    link(folder / "linked.prfl", folder.parent / "dike.prfl")
    paths = [
        "../dike.prfl",
        "..\\dike.prfl",
        str(folder.parent / "dike.prfl"),
        "linked.prfl",
        "../absent.prfl",
    ]
    rows = [
        section(f"s{n}", profile=path, outer_slope=None) for n, path in enumerate([*paths, None, "dike.prfl"])
    ]
    write_workbook(folder / "dike.xlsx", rows)
    (folder / "dike.xlsx.columns.yaml").write_text("constants: {profile: ../dike.prfl}")
    app.open("dike.xlsx")
    remarks = app.get("remarks", kind="problem").json()["remarks"]
    assert [r["section_id"] for r in remarks if OUTSIDE in r["text"]] == [f"s{n}" for n in range(6)]
    assert "s6" not in [remark["section_id"] for remark in remarks]


def test_no_cell_reads_a_database_outside_the_folder(app, folder):
    sqlite3.connect(folder.parent / "loads.sqlite").close()
    link(folder / "linked.sqlite", folder.parent / "loads.sqlite")
    paths = ["../loads.sqlite", "linked.sqlite", "../absent.sqlite"]
    write_workbook(
        folder / "dike.xlsx", [section(f"s{n}", database=p, location="x") for n, p in enumerate(paths)]
    )
    app.open("dike.xlsx")
    remarks = app.get("remarks", kind="problem").json()["remarks"]
    assert [r["section_id"] for r in remarks if OUTSIDE in r["text"]] == ["s0", "s1", "s2"]


def test_no_sheet_or_saved_map_is_a_link_to_outside(app, folder):
    (folder.parent / "secret.csv").write_text(f"section_id\n{SECRET}\n")
    (folder / "sheets").mkdir()
    link(folder / "sheets" / "sections.csv", folder.parent / "secret.csv")
    assert OUTSIDE in app.open("sheets")["error"]
    assert OUTSIDE in refusal(app.get("sheet", file="sections.csv", sheet="sections"))
    assert OUTSIDE in refusal(app.get("matching"))

    (folder.parent / "secret.yaml").write_text(f"constants: {{trajectory: {SECRET}}}")
    link(folder / "dike.xlsx.columns.yaml", folder.parent / "secret.yaml")
    assert OUTSIDE in app.open("dike.xlsx")["error"]
    draft = app.get("matching").json()
    assert SECRET not in json.dumps(draft)
    assert "writes nowhere else" in refusal(app.post("matching/save", number=draft["number"], replace=True))
    assert SECRET in (folder.parent / "secret.yaml").read_text()


def test_no_side_file_of_a_shapefile_is_a_link_to_outside(app, folder):
    pyogrio = pytest.importorskip("pyogrio")
    feature = {"type": "Feature", "geometry": LINE, "properties": {"section_id": SECRET}}
    about, _, lines, columns = pyogrio.raw.read(
        json.dumps({"type": "FeatureCollection", "features": [feature]}).encode()
    )
    pyogrio.raw.write(
        folder / "lines.shp", lines, columns, about["fields"], geometry_type="LineString", crs="EPSG:28992"
    )
    assert app.open("lines.shp")["result"]
    (folder / "lines.dbf").replace(folder.parent / "lines.dbf")
    link(folder / "lines.dbf", folder.parent / "lines.dbf")
    app.open("dike.xlsx")
    assert OUTSIDE in app.open("lines.shp")["error"]


@pytest.mark.slow
def test_it_writes_only_maps_and_templates_and_overwrites_nothing_unasked(app, folder):
    before = contents(folder)
    assert "already exists" in refusal(app.post("template", name="dike.xlsx", rules="grass"))
    for name in ("../new", "sub\\new", "nul", "c:new", ".hidden", " "):
        assert "cannot be the name" in refusal(app.post("template", name=name, rules="grass"))
    app.post("template", name="run.py", rules="grass").raise_for_status()
    app.post("demo", rules="head_plate").raise_for_status()
    assert app.settled()["result"]
    app.open("dike.xlsx")
    app.download(".xlsx")
    app.post("what-if", section="A", tried={"crest_level": "5"}).raise_for_status()

    saved, number = folder / "dike.xlsx.columns.yaml", app.get("matching").json()["number"]
    saved.write_text("# written by hand meanwhile")
    assert "already exists" in refusal(app.post("matching/save", number=number))
    assert saved.read_text() == "# written by hand meanwhile"
    app.post("matching/save", number=number, replace=True).raise_for_status()
    assert "A column map" in saved.read_text()

    after = contents(folder)
    assert after.keys() - before.keys() == {saved, folder / "run.py.xlsx"}
    assert after.items() >= before.items()


def test_only_an_open_spreadsheet_is_handed_to_another_program(app, folder, monkeypatch):
    handed = []
    monkeypatch.setattr("wti.app.routes.opening.open_in_editor", handed.append)
    (folder / "macro.bat").write_text("section_id\nA\n")
    assert "No inventory is open" in refusal(app.post("edit"))
    assert "not a file that can be used" in refusal(app.post("open", path="macro.bat", rules="grass"))
    app.open("dike.xlsx")
    app.post("edit", path="macro.bat").raise_for_status()
    assert handed == [folder / "dike.xlsx"]
