"""A project from the page: what is saved in its file, and what a what-if does with its stretches."""

import json

import pytest
import yaml

from tests.app.sections import LOW_CREST, section, write_project
from tests.app.serving import refusal, running, write_workbook
from wti.engine.verdicts import Verdict


@pytest.fixture
def project(app, folder):
    path = write_project(folder)
    assert app.open(path.name)["error"] is None
    return path


def written(path):
    return yaml.load(path.read_text("utf-8"), Loader=yaml.BaseLoader)


def verdicts(app):
    return {s["section_id"]: (s["verdict"], s["tracks"]) for s in app.download(".json").json()["sections"]}


@pytest.mark.slow
def test_a_source_shows_its_reach_and_gaps_before_it_is_saved(app, folder, project):
    (folder / "sods.csv").write_text("van,tot,zode\n100,600,dicht\n5000,5100,open\n", "utf-8")
    before, entry = project.read_bytes(), {"file": "sods.csv", "along": ["van", "tot"]}
    reach = app.post("source/reach", position=1, entry=entry).json()
    assert reach["summary"] == "Reaches 2 of 2 sections, 0.5 of 1 km."
    assert sorted((part["from"], part["to"], part["isGap"]) for part in reach["parts"]) == [
        (0, 0.1, True),
        (0.1, 0.5, False),
        (0.5, 0.6, False),
        (0.6, 1, True),
    ]
    assert "Rows that reach no section" in reach["shortcomings"][-1]
    assert (
        "reach"
        in app.post("source/reach", position=1, entry={"file": "sods.csv", "at": "van"}).json()["fault"]
    )
    assert project.read_bytes() == before


@pytest.mark.slow
def test_a_change_by_position_is_refused_once_the_user_has_edited_the_file(app, project):
    version = app.get("sources").json()["version"]
    project.write_text(project.read_text("utf-8") + "strict: true\n", "utf-8")
    assert "changed meanwhile" in refusal(app.post("sources/remove", version=version, position=0))
    app.post("sources/remove", version=app.get("sources").json()["version"], position=0).raise_for_status()
    assert (written(project)["sources"], written(project)["strict"]) == ([], "true")


@pytest.mark.slow
def test_options_and_lines_are_saved_and_a_bad_one_changes_nothing(app, folder, project):
    (folder / "GIS" / "2026").mkdir(parents=True)
    (folder / "GIS" / "2026" / "lines.geojson").write_text("{}", "utf-8")
    choices, before = app.get("options").json(), project.read_bytes()
    assert choices["geometries"] == ["GIS/2026/lines.geojson"]
    switch = next(parameter["name"] for parameter in choices["parameters"] if parameter["value"] is True)
    assert "switch" in refusal(app.post("options", rules="grass", parameters={switch: "7"}))
    assert "not a number" in refusal(app.post("constants", name="hm0", value="high"))
    assert project.read_bytes() == before

    chosen = {"strict": True, "parameters": {switch: "false"}, "geometry": "GIS/2026/lines.geojson"}
    app.post("options", rules="grass", **chosen).raise_for_status()
    app.post("constants", name="toe_drain", value="no").raise_for_status()
    assert project.read_text("utf-8").startswith("# Our own note\n")
    assert written(project)["constants"] == {"toe_drain": "no"}
    with running(project) as again:
        assert again.get("options").json()["chosen"].items() >= chosen.items()


@pytest.mark.slow
def test_an_inventory_becomes_a_project_with_its_map_its_options_and_its_verdicts(app, folder):
    rows = [section("A"), section("B", crest_level=LOW_CREST)]
    write_workbook(
        folder / "own.xlsx", [row | {"crest_level": None, "top": row["crest_level"]} for row in rows]
    )
    (folder / "own.xlsx.columns.yaml").write_text("columns: {top: crest_level, crest_level: null}", "utf-8")
    (folder / "own.wti.yaml").write_text("# someone else's", "utf-8")
    app.open("own.xlsx")
    app.post("options", rules="grass", strict=True, columns="own.xlsx.columns.yaml").raise_for_status()
    app.settled()
    plain = verdicts(app)
    app.post("project/from-inventory").raise_for_status()
    assert app.settled()["options"]["name"] == "own (2).wti.yaml"
    assert verdicts(app) == plain
    saved = written(folder / "own (2).wti.yaml")
    assert (saved["strict"], saved["sections"]["columns"]["top"]) == ("true", "crest_level")
    assert (folder / "own.wti.yaml").read_text("utf-8") == "# someone else's"


@pytest.mark.slow
def test_a_proviso_is_confirmed_with_a_reason_for_the_chosen_sections_only(app, folder):
    # Waves of 5 mm are a slip of the unit, and these low crests pass only because of them.
    write_workbook(folder / "dike.xlsx", [section(name, crest_level=LOW_CREST, hm0=0.005) for name in "ABC"])
    app.open("dike.xlsx")
    app.post("project/from-inventory").raise_for_status()
    app.settled()

    def resting_on_it():
        app.settled()
        found = next(proviso for proviso in app.get("provisos").json()["open"] if proviso["name"] == "hm0")
        return [section_id for section_id, _ in found["sections"]]

    assert "give the reason" in refusal(app.post("confirm", proviso="hm0", sections=["A"], reason=" "))
    assert "In D no verdict" in refusal(app.post("confirm", proviso="hm0", sections=["D"], reason="x"))
    reason = "Behind the harbour dam: see memo #12"
    app.post("confirm", proviso="hm0", sections=["A", "C"], reason=reason).raise_for_status()
    assert resting_on_it() == ["B"]
    assert reason in app.download(".json").text
    app.post("confirm/withdraw", version=app.get("provisos").json()["version"], position=0).raise_for_status()
    assert resting_on_it() == ["A", "B", "C"]


@pytest.mark.slow
def test_a_what_if_holds_for_one_stretch_or_for_the_whole_section(app, project):
    def crest(**where):
        fields = app.get("what-if", section="B", **where).json()["fields"]
        return next((field["value"], field["varies"]) for field in fields if field["name"] == "crest_level")

    def changes(**where):
        return app.post("what-if", section="B", tried={"crest_level": "7"}, **where).json()["changes"]

    assert app.get("what-if", section="B", stretch=2).json()["extent"] == "from 700 to 800 m"
    assert (crest(), crest(stretch=2)) == (("", True), (str(LOW_CREST), False))
    # The stretch without a crest level still keeps the section from passing.
    assert changes(stretch=2) == []
    assert ["B", "", Verdict.INCOMPLETE, Verdict.PASS] in changes()
    assert "no longer there" in refusal(app.get("what-if", section="B", stretch=4))


@pytest.mark.slow
def test_a_saved_source_is_followed_and_its_cell_can_be_shown(app, folder, project):
    first = app.settled()["result"]["number"]
    (folder / "crests.csv").write_text("van,tot,hoogte\n0,400,7..0\n400,1000,7\n", "utf-8")
    app.state_when(lambda state: state["result"]["number"] != first)
    overall = [change for change in app.get("result").json()["changes"] if not change[1]]
    assert overall == [
        ["A", "", Verdict.PASS, Verdict.INCOMPLETE],
        ["B", "", Verdict.INCOMPLETE, Verdict.PASS],
    ]
    [problem] = app.get("remarks", kind="problem").json()["remarks"]
    place = {key: problem["place"][key] for key in ("file", "sheet", "cell")}
    assert (place["file"], place["cell"]) == ("crests.csv", "C2")
    assert "7..0" in json.dumps(app.get("sheet", **place).json())


@pytest.mark.slow
def test_a_project_without_a_result_follows_the_file_of_its_sections(app, folder):
    project, saved = write_project(folder), (folder / "dike.xlsx").read_bytes()
    (folder / "dike.xlsx").write_bytes(saved[:2000])
    assert app.open(project.name)["error"]
    (folder / "dike.xlsx").write_bytes(saved)
    assert app.state_when(lambda state: state["result"])["error"] is None


def test_an_owners_own_probability_is_only_a_guess_until_it_is_accepted(app, folder, project):
    (folder / "hr.csv").write_text("van,tot,faalkans\n0,500,1e-7\n500,1000,1e-6\n", "utf-8")
    source = {"position": 1, "entry": {"file": "hr.csv", "along": ["van", "tot"]}}
    draft = app.post("source", **source, choice={"action": "accept_sure"}).json()
    assert (draft["sheet"]["columns"][2]["status"], draft["entry"]) == ("guess", source["entry"])
    draft = app.post("source", **source, choice={"action": "accept", "column": 2}).json()
    assert draft["entry"]["columns"] == {"faalkans": "failure_probability"}
