"""Only the user widens what the app may read. A project file or a cell cannot."""

import json
import sys
from pathlib import Path

import pytest

from tests.app.sections import section, write_project
from tests.app.serving import OUTSIDE, PROFILE, link, refusal, running, write_workbook
from tests.helpers import PROJECT
from wti.inventory.guards.confinement import is_inside

SECRET = "not-for-the-app"
_watched: dict[Path, list[str]] = {}


def _note(event, arguments):
    if _watched and event in ("open", "os.scandir", "os.listdir", "sqlite3.connect"):
        for folder, opened in list(_watched.items()):
            if isinstance(arguments[0], str | Path) and Path(arguments[0]).resolve().is_relative_to(folder):
                opened.append(Path(arguments[0]).name)


sys.addaudithook(_note)  # it cannot be removed, so it does nothing while no folder is watched


@pytest.fixture
def elsewhere(folder):
    """A folder beside the app's, and the names of what this process opens or lists in it."""
    other = folder.parent / "elsewhere"
    (other / "pack").mkdir(parents=True)
    (other / "secret.csv").write_text(f"section_id,note\nA,{SECRET}\n", "utf-8")
    (other / "secret.yaml").write_text(f"constants: {{trajectory: {SECRET}}}", "utf-8")
    (other / "pack" / "pack.yaml").write_text(f"{SECRET}: 1", "utf-8")
    (other / "secret.prfl").write_text(PROFILE, "utf-8")
    for name in ("secret.sqlite", "secret.geojson"):
        (other / name).touch()
    yield other, _watched.setdefault(other, [])
    del _watched[other]


def all_it_says(app):
    state = app.settled()
    screens = ("sources", "matching", "options", "sources/files", "remarks")
    return json.dumps([state, *(app.get(screen).json() for screen in screens)])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("way", "entry"),
    [
        ("relative", "  - {file: THERE/secret.csv, match: {section_id: section_id}}"),
        ("link", "  - {file: THERE/secret.csv, match: {section_id: section_id}}"),
        ("absolute", "  - {file: THERE/secret.sqlite}"),
        ("relative", "  - {file: crests.csv, along: [van, tot], map: THERE/secret.yaml}"),
        ("absolute", "geometry: THERE/secret.geojson"),
        ("relative", "constants: {profile: THERE/secret.prfl}"),
        ("relative", "constants: {profile: secret.prfl}\nfolders: [THERE]"),
        ("link", "constants: {profile: secret.prfl}\nfolders: [THERE]"),
        ("absolute", "rules: THERE/pack"),
        ("relative", "rules: child"),
    ],
)
def test_no_entry_of_a_project_reaches_outside(app, folder, elsewhere, entry, way):
    other, opened = elsewhere
    if way == "link":
        link(folder / "door", other)
    there = {"relative": "../elsewhere", "absolute": other.as_posix(), "link": "door"}[way]
    (folder / "child").mkdir()
    parent = there if way == "absolute" else f"../{there}"
    header = {"format": 1, "name": "child", "version": "1", "extends": f"{parent}/pack"}
    (folder / "child" / "pack.yaml").write_text(json.dumps({"pack": header}), "utf-8")
    app.open(write_project(folder, entry.replace("THERE", there) + "\n").name)
    said = all_it_says(app)
    assert (OUTSIDE in said, SECRET in said, opened) == (True, False, [])


@pytest.mark.slow
def test_no_request_about_a_source_reaches_outside(app, folder, elsewhere):
    app.open(write_project(folder).name)
    entry = {"file": "../elsewhere/secret.csv", "match": {"section_id": "section_id"}}
    assert OUTSIDE in refusal(app.get("source", file=entry["file"]))
    assert OUTSIDE in refusal(app.post("source", position=1, entry=entry))
    assert OUTSIDE in app.post("source/reach", position=1, entry=entry).json()["fault"]
    assert OUTSIDE in refusal(app.get("sheet", file=entry["file"], sheet="secret"))
    assert OUTSIDE in refusal(app.post("edit", path=entry["file"]))
    assert elsewhere[1] == []


@pytest.mark.slow
def test_a_grant_opens_one_folder_for_reading_and_lasts_until_it_is_withdrawn(folder, elsewhere):
    other, opened = elsewhere
    (folder.parent / "further.prfl").write_text(PROFILE, "utf-8")
    paths = {"A": "../elsewhere/secret.prfl", "B": "../further.prfl"}
    write_workbook(folder / "dike.xlsx", [section(s, profile=p, outer_slope=None) for s, p in paths.items()])

    def refused(app):
        app.settled()
        return [r["section_id"] for r in app.get("remarks").json()["remarks"] if OUTSIDE in r["text"]]

    with running(folder) as app:
        assert app.open("dike.xlsx")["outside"] == [str(folder.parent), str(other)]
        assert (refused(app), opened) == (["A", "B"], [])
        app.post("grant", path=str(other)).raise_for_status()
        assert (refused(app), "secret.prfl" in opened) == (["B"], True)
        assert "writes nowhere else" in refusal(
            app.post("template", path=str(other), name="x", rules="grass")
        )
    with running(folder / "dike.xlsx") as app:
        assert refused(app) == ["B"]
        app.post("withdraw", path=str(other)).raise_for_status()
        assert refused(app) == ["A", "B"]
    with running(folder / "dike.xlsx") as app:
        assert refused(app) == ["A", "B"]


@pytest.mark.slow
def test_a_grant_does_not_travel_with_a_project(app, folder, elsewhere):
    project = write_project(folder, "constants: {profile: ../elsewhere/secret.prfl}\n")
    before = project.read_bytes()
    app.open(project.name)
    app.post("grant", path=str(elsewhere[0])).raise_for_status()
    assert (OUTSIDE in all_it_says(app), project.read_bytes()) == (False, before)
    copy = folder.parent / "copy"
    copy.mkdir()
    with running(write_project(copy, "constants: {profile: ../elsewhere/secret.prfl}\n")) as again:
        assert OUTSIDE in all_it_says(again)


def test_a_folder_that_was_chosen_by_another_name_counts_under_both(folder):
    """As a network folder is, by its drive letter."""
    link(folder.parent / "drive", folder)
    with running(folder.parent / "drive") as app:
        assert app.open(str(folder / "dike.xlsx"))["result"]
        assert app.open(str(folder.parent / "drive" / "dike.xlsx"))["result"]
    assert not is_inside(folder.parent / "drive" / "dike.xlsx", folder)


@pytest.mark.slow
def test_started_in_its_own_folder_the_app_reads_nothing_until_the_user_chooses(folder):
    with running(PROJECT) as app:
        assert app.get("folder").json()["path"] == str(Path.home())
        assert "First choose a folder" in refusal(
            app.post("open", path=str(folder / "dike.xlsx"), rules="grass")
        )
        app.post("folder", path=f'"{folder}"').raise_for_status()
        assert app.open("dike.xlsx")["result"]
    with running(PROJECT) as app:
        [recent] = app.get("recent").json()
        app.post("recent", path=recent["path"], rules="grass").raise_for_status()
        assert app.settled()["result"]
