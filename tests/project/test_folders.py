"""Whole folders: the sample project, and a real trajectory as its owner keeps it."""

import runpy
import shutil
from pathlib import Path

import pytest

import wti
from tests.helpers import PROJECT
from tests.project.folders import along, sources_of, verdicts_of, write_project
from wti.cli import main
from wti.project.file import load_project
from wti.project.joining import join_project

SAMPLE = PROJECT / "sample_sections" / "project" / "meerdijk.wti.yaml"


def joined_values(path, *names):
    """Of each stretch, without working out the loads of a database."""
    project = load_project(path)
    rows = join_project(project, project.pack()).rows()
    columns = (rows.texts[name] if name in rows.texts else rows.columns[name].values for name in names)
    return list(zip(*columns, strict=True))


def test_the_sample_is_what_its_script_writes(tmp_path):
    pytest.importorskip("pyogrio")
    runpy.run_path(str(SAMPLE.with_name("make.py")))["write_all"](tmp_path)
    names = "chainage_start", "location", "profile", "outer_clay_thickness", "grass_bottom_level"
    assert joined_values(Path(shutil.copy(SAMPLE, tmp_path)), *names) == joined_values(SAMPLE, *names)


def test_each_stretch_gets_the_nearest_location_of_all_databases(tmp_path):
    write = runpy.run_path(str(PROJECT / "sample_sections" / "lake" / "make_database.py"))["write"]
    for file, places in {"a": {"west": 150_020, "east": 150_260}, "b": {"middle": 150_100}}.items():
        write(tmp_path / f"{file}.sqlite", {name: (x, 450_030, 0, 1) for name, x in places.items()})
    line = 'vaknaam,van,tot,wkt,punt\nA,0,400,"LINESTRING (150000 450000, 150400 450000)",EAST\n'
    names = "chainage_start", "chainage_end", "database", "location"
    path = write_project(tmp_path, "- {file: a.sqlite, near: 50}\n- {file: b.sqlite}", vakken=line)
    assert joined_values(path, *names) == [
        (0, 60, "a.sqlite", "west"),
        (60, 180, "b.sqlite", "middle"),
        (180, 220, "", ""),
        (220, 300, "a.sqlite", "east"),
        (300, 400, "", ""),
    ]
    project = load_project(path)
    near, far = (source.log.notices for source in join_project(project, project.pack()).merger.sources[1:])
    assert [sum("holds up to 2000 m" in notice.en for notice in own) for own in (near, far)] == [0, 1]
    path = write_project(tmp_path, "- {file: a.sqlite, match: {punt: location}}", vakken=line)
    assert joined_values(path, *names) == [(0, 400, "a.sqlite", "east")]


def test_a_draft_counts_for_nothing_until_it_is_accepted(tmp_path, capsys):
    (tmp_path / "vakken.csv").write_text("vaknaam,van,tot,hm0\nA,0,100,1\nB,100,300,1\n", encoding="utf-8")
    path = tmp_path / "dike.wti.yaml"
    assert [main(["project", str(tmp_path), "-o", str(path)]) for _ in range(2)] == [0, 2]
    assert main(["assess", str(path), "-o", str(tmp_path / "out.json")]) == 2
    assert "If this is a draft" in capsys.readouterr().err
    path.write_text(path.read_text(encoding="utf-8").replace("  # ", "  ", 1), encoding="utf-8")
    assert wti.assess(path).sections.section_id.tolist() == ["A", "B"]


@pytest.mark.slow
def test_the_sample_has_a_mix_of_verdicts_and_joins_to_the_same(tmp_path):
    pytest.importorskip("pyogrio")
    pytest.importorskip("pydra_core")
    result = wti.assess(SAMPLE, suggest=False)
    assert not result.has_problems
    verdicts = verdicts_of(result)
    # A bare sod, a low crest, and a stretch that the inspectors could not reach; all else is sound.
    assert [verdicts[name] for name in ("Rietland", "De Hoek", "Noorderkom", "Gemaal")] == [
        "tailor_made",
        "tailor_made",
        "incomplete",
        "pass",
    ]
    assert main(["join", str(SAMPLE), "-o", str(tmp_path / "joined.xlsx")]) == 0
    columns = ["start", "end", "track", "verdict", "path", "provisos"]
    assert (
        wti.assess(tmp_path / "joined.xlsx", suggest=False)
        .stretches[columns]
        .equals(result.stretches[columns])
    )


@pytest.mark.slow
def test_trajectory_31_1_is_assessed_from_its_owners_files(reference_data):
    pytest.importorskip("pyogrio")
    text = Path(__file__).with_name("31-1.wti.yaml").read_text(encoding="utf-8")
    result = wti.assess(load_project(reference_data / "real" / "31-1" / "31-1.wti.yaml", text), suggest=False)
    assert len(result.sections) == 18
    assert "incomplete" not in verdicts_of(result, "GEKB").values()
    assert [source["kilometres"] for source in sources_of(result)] == pytest.approx([19.3127] * 6)
    # The first borings on the outer slope lie at 280, 890, 1521 and 2182 m, and hold for 400 m at most.
    clay = {(start, value) for _, start, _, value in along(result, "outer_clay_thickness")}
    assert {(0, 1.5), (1205.5, 1.0), (1851.5, 0.6)} <= clay
    # Only three profiles are at hand, and nothing says how heavy the clay is or where the grass starts.
    assert (result.problems.field == "profile").sum() == 15
    missing = {name for names in result.stretches.missing for name in names.split(", ")}
    in_the_folder = {"outer_sod", "inner_sod", "core", "clay_quality", "crest_level", "water_level", "hm0"}
    in_the_folder |= {"outer_slope", "inner_slope", "outer_clay_thickness", "inner_clay_thickness"}
    assert missing & in_the_folder == set()
    assert {"grass_bottom_level", "outer_clay_density"} <= missing
