"""How the outputs show a project's sections and stretches."""

import csv
import json

import jsonschema
import pytest
import shapely

import wti
from tests.project.folders import as_json, assess_project, write_project
from wti.audit.result_format import ResultFile
from wti.cli import main

SOD = "- {file: zode.csv, along: [van, tot]}"
SODS = "van,tot,outer_sod,inner_sod\n0,150,closed,closed\n150,200,fragmentary,closed\n200,300,closed,\n"
BENT = 'vaknaam,van,tot,wkt\nB,100,300,"LINESTRING (150000 450000, 150080 450000, 150080 450120)"\n'


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return assess_project(tmp_path_factory.mktemp("project"), SOD, ["inner_sod"], zode=SODS)


def test_each_track_is_that_of_the_stretch_that_governs_it(result):
    document = as_json(result)
    jsonschema.validate(document, ResultFile.model_json_schema())
    _, section = document["sections"]
    assert [(own["start"], own["end"], own["verdict"]) for own in section["stretches"]] == [
        (100, 150, "pass"),
        (150, 200, "tailor_made"),
        (200, 300, "incomplete"),
    ]
    assert (section["verdict"], section["governing"]["GEBU"], section["governing"]["GEKB"]) == (
        "tailor_made",
        1,
        2,
    )
    assert section["tracks"]["GEKB"] == section["stretches"][2]["tracks"]["GEKB"]
    assert (section["inputs"]["chainage_start"], section["inputs"]["chainage_end"]) == (100, 300)
    assert {"field": "inner_sod", "sections": 1, "kilometres": 0.1, "provisos": 0} in document["missing"]


def test_every_value_has_its_place(result):
    places = as_json(result)["sections"][1]["stretches"][1]["places"]
    assert places["outer_sod"] == {"file": "zode.csv", "sheet": "zode", "cell": "C3"}
    assert places["hm0"] == {"file": "dike.wti.yaml", "line": 2}


def test_the_tables_keep_one_entry_for_each_section(result, tmp_path):
    assert result.sections[["section_id", "chainage_start", "chainage_end"]].values.tolist() == [
        ["A", 0, 100],
        ["B", 100, 300],
    ]
    assert result.stretches.query("track == 'GEBU' and section_id == 'B'").governs.tolist() == [
        False,
        True,
        False,
    ]
    result.write(tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        rows = {(row["section_id"], row["track"]): row for row in csv.DictReader(file)}
    assert len(rows) == 8
    assert [rows["B", "GEBU"][key] for key in ("verdict", "start", "end", "stretches")] == [
        "tailor_made",
        "150",
        "200",
        "100-150 pass; 150-200 tailor_made; 200-300 pass",
    ]


def test_a_section_has_the_highest_probability_and_the_worst_class_of_its_stretches(tmp_path):
    # The likeliest to fail is not the stretch with the worst verdict.
    rows = "van,tot,failure_probability,outer_sod\n0,150,1e-7,fragmentary\n"
    rows += "150,200,2e-5,closed\n200,300,1e-6,closed"
    sections = "{file: vakken.csv, constants: {trajectory: T, signal_norm: '1:10000'}}"
    result = assess_project(tmp_path, SOD, sections=sections, zode=rows)
    assert result.sections[["failure_probability", "gekb_class"]].values.tolist() == [
        [1e-7, "+III"],
        [2e-5, "0"],
    ]
    document = as_json(result)
    assert document["sections"][1]["inputs"]["failure_probability"] == 2e-5
    assert document["trajectories"][0]["probabilities"]["GEKB"]["independent"] == pytest.approx(
        2.01e-5, rel=1e-5
    )


def test_a_pass_has_the_provisos_of_all_its_stretches(tmp_path):
    rows = "van,tot,alpha_m,alpha_s\n0,200,,1\n200,300,1,"
    result = assess_project(tmp_path, SOD, ["alpha_m", "alpha_s"], zode=rows)
    by_stretch = result.stretches.query("section_id == 'B' and track == 'GEBU'")
    assert by_stretch[["verdict", "provisos"]].values.tolist() == [["pass", "alpha_m"], ["pass", "alpha_s"]]
    assert (
        result.verdicts.query("section_id == 'B' and track == 'GEBU'").provisos.item() == "alpha_m, alpha_s"
    )
    provisos = as_json(result)["sections"][1]["tracks"]["GEBU"]["provisos"]
    assert [proviso["name"] for proviso in provisos] == ["alpha_m", "alpha_s"]


def test_one_section_is_worked_out_with_all_its_stretches(tmp_path):
    alone = wti.assess(write_project(tmp_path, SOD, zode=SODS), section="B", suggest=False)
    assert [len(section["stretches"]) for section in as_json(alone)["sections"]] == [3]


def test_gis_output_has_each_stretch_on_its_own_part_of_the_line(tmp_path):
    pyogrio = pytest.importorskip("pyogrio")
    assess_project(tmp_path, SOD, zode=SODS, vakken=BENT).write(
        tmp_path / "out.gpkg", tmp_path / "out.geojson"
    )

    def layer(name):
        meta, _, shapes, columns = pyogrio.raw.read(tmp_path / "out.gpkg", layer=name)
        lines = [
            (shapely.get_coordinates(line) - (150000, 450000)).tolist() for line in shapely.from_wkb(shapes)
        ]
        return sorted(zip(lines, columns[list(meta["fields"]).index("GEBU")], strict=True))

    assert layer("sections") == [([[0, 0], [80, 0], [80, 120]], "tailor_made")]
    assert layer("stretches") == [
        ([[0, 0], [50, 0]], "pass"),
        ([[50, 0], [80, 0], [80, 20]], "tailor_made"),
        ([[80, 20], [80, 120]], "pass"),
    ]
    features = json.loads((tmp_path / "out.geojson").read_text(encoding="utf-8"))["features"]
    assert [feature["properties"]["section_verdict"] for feature in features] == ["tailor_made"] * 3


def test_a_cut_in_a_bend_does_not_contradict_the_sections_normal(tmp_path):
    sections = "{file: vakken.csv, constants: {dike_orientation: 100}}"
    assert not assess_project(tmp_path, SOD, sections=sections, zode=SODS, vakken=BENT).has_problems


def test_diff_names_the_source_that_changed_a_verdict(tmp_path, capsys):
    for name, rows in ("old", "van,tot,outer_sod,inner_sod\n0,300,closed,closed"), ("new", SODS):
        assess_project(tmp_path, SOD, zode=rows).write(tmp_path / f"{name}.json")
    for names, change in (("old", "new"), "closed → fragmentary"), (("new", "old"), "fragmentary → closed"):
        assert main(["diff", *(str(tmp_path / f"{name}.json") for name in names)]) == 0
        printed = capsys.readouterr().out
        assert printed.startswith("source zode.csv: ")
        assert "from 150 to 200 m" in printed
        assert f'input outer_sod: {change} (zode.csv, sheet "zode", cell C' in printed
        assert "vakken.csv" not in printed


def test_join_keeps_tables_paths_and_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "lijn.txt").write_text("3\n3.0 0.1\n3.9 0.001\n4.4 0.00001\n", encoding="utf-8")
    sources = f"{SOD}\n- {{file: punten.csv, table: profiles, match: {{vaknaam: naam}}}}"
    sections = "vaknaam,van,tot,loads_file,inner_slope\n=A,0,100,lijn.txt,1:0.8\nB,100,300,lijn.txt,1:x\n"
    points = "naam,x,z\n=A,0,0\n=A,19.5,6.5\nB,0,0\nB,26,6.5\n"
    path = write_project(
        tmp_path, sources, ["outer_slope", "water_level_10yr"], zode=SODS, vakken=sections, punten=points
    )
    assert main(["join", str(path), "-o", "uit/joined.xlsx"]) == 1
    own, joined = (
        as_json(wti.assess(source, suggest=False))["sections"] for source in (path, "uit/joined.xlsx")
    )
    assert [row["section_id"] for row in joined] == ["=A", "B (100-150)", "B (150-200)", "B (200-300)"]
    stretches = [stretch for section in own for stretch in section["stretches"]]
    assert [row["inputs"] for row in joined] == [
        row["inputs"] | {"loads_file": "../lijn.txt"} for row in stretches
    ]
