"""Drafting a project from a folder. The folders here are made up, but for that of 31-1."""

import re
import shutil

import pytest

from tests.inventory.formats.test_named_points import lines_text, points_text, towards
from tests.inventory.samples import GRASS, column, save_csv, save_xlsx
from wti.errors import InventoryError
from wti.packs.finding import find_pack
from wti.project.draft.folder import draft_project, draft_sources
from wti.project.draft.tables import named_table
from wti.project.draft.text import draft_text
from wti.project.file import load_project
from wti.project.joining import join_project

LINE = "LINESTRING (155{}00 463000, 155{}00 463000)"
SECTIONS = [
    ["OBJECTID", "vaknaam", "m_van", "m_tot", "dp_van", "dp_tot", "som", "lijn"],
    *(
        [n + 1, f"V{n + 1}", 100 * n, 100 * n + 100, 20 + n, 21 + n, 40 + 7 * n, LINE.format(n, n + 1)]
        for n in range(4)
    ),
]
BORINGS = [
    ["boring", "metrering", "zijde", "kleidikte [cm]", "kern"],
    *(
        [f"B{n}{side[:2]}", 100 + 200 * n, side, depth + n, "klei"]
        for n in (0, 1)
        for side, depth in (("buiten", 90), ("binnen", 60))
    ),
]
DESIGN_TABLE = "Value Failure probability Return period (year) Beta\n3 0.1 10 1.28\n4 0.001 1000 3.09\n"


def drafted(folder, **tables):
    for name, rows in {"vakken": SECTIONS, **tables}.items():
        save_csv(folder / f"{name}.csv", rows)
    return draft_project(folder, GRASS)


def accepted(text):
    """As a user would: one # goes from each line that has no more."""
    return re.sub(r"(?m)^( *)# ", r"\1", text)


def joined(folder, draft):
    return join_project(
        load_project(folder / "x.wti.yaml", accepted(draft_text(draft, "en"))), draft.pack
    ).inventory()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rows", "join", "reach"),
    [
        ([["doorsnede", "hk"], [40, 6], [47, 7], [54, 8], [99, 9]], {"match": {"som": "doorsnede"}}, (3, 3)),
        ([["Dijkvak", "hk"], ["v2", 6]], {"match": {"vaknaam": "Dijkvak"}}, (1, 1)),
        ([["van km", "tot km", "hk"], [0, 0.15, 6], [5, 6, 7]], {"along": ["van km", "tot km"]}, (1, 2)),
        (
            [["van", "tot", "jaar", "vak", "hk"], [0, 50, 2024, "V1", 6], [50, 90, 2025, "V1", 7]],
            {"along": ["van", "tot"], "latest": "jaar"},
            (2, 1),
        ),
        (
            [["van dp", "tot dp", "hk"], [20.5, 22.5, 6]],
            {"along": ["van dp", "tot dp"], "against": ["dp_van", "dp_tot"]},
            (1, 3),
        ),
        ([["km", "hk"], [0.1, 6], [0.3, 7]], {"at": "km", "reach": 100}, (2, 4)),
        (
            [["X_RD", "Y_RD", "hk"], [155100, 463010, 6], [155300, 464000, 7]],
            {"near": 30, "reach": 100, "coordinates": ["X_RD", "Y_RD"]},
            (1, 2),
        ),
        ([["wkt", "hk"], ["LINESTRING (155010 463005, 155190 463005)", 6]], {"near": 30}, (1, 2)),
    ],
)
def test_each_kind_of_join_is_found_and_counted(tmp_path, rows, join, reach):
    draft = drafted(tmp_path, bron=rows)
    [source] = draft.sources
    assert (draft.sections.file, source.joins[0].entry) == ("vakken.csv", join)
    assert (source.joins[0].rows, len(source.joins[0].reached)) == reach
    assert 6 in column(joined(tmp_path, draft), "crest_level")


def test_row_numbers_and_equal_measures_are_no_keys(tmp_path):
    rows = [["OBJECTID", "nr", "hk"], *([n, n, 39 + 7 * n - 6] for n in range(1, 5))]
    draft = drafted(tmp_path, bron=rows)
    assert (draft.sources, list(draft.skipped)) == ([], ["bron.csv"])


def test_a_key_may_come_from_another_source(tmp_path):
    link = [["vak", "paal"], ["V1", "noord"], ["V2", "zuid"]]
    draft = drafted(tmp_path, a=[["plek", "hk"], ["noord", 6], ["zuid", 7]], koppel=link)
    assert column(joined(tmp_path, draft), "crest_level") == [6, 7, None, None]


def test_rows_of_both_slopes_become_two_sources_that_give_each_input_once(tmp_path):
    draft = drafted(tmp_path, boringen=BORINGS)
    inventory = joined(tmp_path, draft)
    assert [source.where for source in draft.sources] == [{"zijde": "buiten"}, {"zijde": "binnen"}]
    assert column(inventory, "outer_clay_thickness") == [0.9, 0.9, 0.91, 0.91]
    assert column(inventory, "inner_clay_thickness") == [0.6, 0.6, 0.61, 0.61]
    assert "kern: null  # boringen.csv (buiten) gives core; choose one" in draft_text(draft, "en")


def test_two_sources_give_the_same_input_only_in_different_places(tmp_path):
    north, south, again = ([["van", "tot", "hk"], row] for row in ([0, 200, 6], [200, 400, 7], [0, 150, 8]))
    draft = drafted(tmp_path, a=north, b=south, c=again)
    assert column(joined(tmp_path, draft), "crest_level") == [6, 6, 7, 7]
    assert "has crest_level, but so has a.csv" in draft.skipped["c.csv"].en


def test_the_files_of_dam_are_joined_by_where_they_cross_the_dike(tmp_path):
    placed = towards(0, 1)
    (tmp_path / "dam").mkdir()
    (tmp_path / "dam" / "surfacelines.csv").write_text(
        lines_text(placed).partition("P2")[0], encoding="utf-8"
    )
    (tmp_path / "dam" / "characteristicpoints.csv").write_text(points_text(placed), encoding="utf-8")
    draft = drafted(tmp_path)
    inventory = joined(tmp_path, draft)
    assert [source.joins[0].entry for source in draft.sources] == [{"near": 30, "reach": 200}]
    assert (column(inventory, "profile_crest_level"), inventory.problems) == ([6, 6, None, None], [])
    assert column(inventory, "inner_slope") == [2, 2, None, None]


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "nl"])
def test_nothing_counts_until_it_is_accepted(tmp_path, lang):
    text = draft_text(drafted(tmp_path, boringen=BORINGS), lang)
    with pytest.raises(InventoryError, match="sections"):
        load_project(tmp_path / "x.wti.yaml", text)
    declared = load_project(tmp_path / "x.wti.yaml", text.replace("# file:", "file:")).declared
    assert (declared.sources, declared.sections.columns, declared.constants) == ([], {}, {})


@pytest.mark.slow
def test_every_sheet_is_looked_at_and_the_lines_may_stand_in_another_file(tmp_path):
    sheets = {"Lees mij": [["Versie"], ["drie"]], "boringen": BORINGS, "Indeling": [r[:-1] for r in SECTIONS]}
    save_xlsx(tmp_path / "legger.xlsx", sheets)
    save_csv(tmp_path / "lijnen.csv", [["code", "wkt"], *([row[1], row[-1]] for row in SECTIONS[1:])])
    save_csv(tmp_path / "uitkomst.csv", [["section_id", "verdict", "hk"], ["V1", "pass", 9]])
    (tmp_path / "stuk.xlsx").write_bytes(b"PK")
    (tmp_path / "~$legger.xlsx").write_bytes(b"")
    draft = draft_project(tmp_path, GRASS)
    assert (draft.sections.sheet, draft.geometry) == ("Indeling", "lijnen.csv")
    assert [source.sheet for source in draft.sources] == ["boringen"] * 2
    assert set(draft.skipped) == {"legger.xlsx (Lees mij)", "uitkomst.csv", "stuk.xlsx"}
    assert all(joined(tmp_path, draft).geometry)


def test_paths_that_follow_from_a_key_and_a_project_file_elsewhere(tmp_path):
    for key in 40, 47, 54:
        for kind in "Waterstand", "Overslag", "Overig":
            (tmp_path / "data" / kind / str(key)).mkdir(parents=True)
            (tmp_path / "data" / kind / str(key) / f"T_{key}.txt").write_text(DESIGN_TABLE, encoding="ascii")
    save_csv(tmp_path / "data" / "vakken.csv", SECTIONS)
    (tmp_path / "elders").mkdir()
    draft = draft_project(tmp_path / "data", GRASS, relative_to=tmp_path / "elders")
    assert draft.sections.file == "../data/vakken.csv"
    assert {name: path for name, (path, _) in draft.constants.items()} == {
        "loads_file": "../data/Waterstand/{som}/T_{som}.txt",
        "overtopping_file": "../data/Overslag/{som}/T_{som}.txt",
    }


@pytest.mark.slow
@pytest.mark.parametrize("header", ["a: b #c", "x, y}", "twee\nregels", "null", "42"])
def test_any_header_stays_text(tmp_path, header):
    draft = drafted(tmp_path, bron=[[header, "hk", "nog\nsources: []"], ["V1", 6, "x"], ["V2", 7, "y"]])
    assert column(joined(tmp_path, draft), "crest_level") == [6, 7, None, None]


def test_a_pack_without_a_chainage_is_joined_by_key(tmp_path):
    save_csv(tmp_path / "platen.csv", [["id", "plate_width", "plate_length"], ["P1", 0.5, 1], ["P2", 0.6, 1]])
    save_csv(tmp_path / "grond.csv", [["plaat", "van", "tot", "cohesion"], ["P1", 0, 9, 2], ["P2", 9, 20, 3]])
    [source] = draft_project(tmp_path, find_pack("head_plate")).sources
    assert [join.entry for join in source.joins] == [{"match": {"id": "plaat"}}]


def test_a_folder_without_sections(tmp_path):
    with pytest.raises(InventoryError, match="none can hold the sections"):
        draft_project(tmp_path, GRASS)
    with pytest.raises(InventoryError, match="is not a folder"):
        draft_project(tmp_path / "weg", GRASS)


def test_one_file_is_drafted_against_the_sections_of_a_project(tmp_path):
    save_csv(tmp_path / "vakken.csv", SECTIONS)
    _, inner = draft_sources(
        save_csv(tmp_path / "b.csv", BORINGS), {"sections": {"file": "vakken.csv"}}, GRASS, tmp_path
    )
    assert inner.entry() == {
        "file": "b.csv",
        "where": {"zijde": "binnen"},
        "at": "metrering",
        "reach": 100,
        "columns": {"kleidikte [cm]": "inner_clay_thickness", "kern": "core"},
    }
    guessed = named_table(inner.entry(), GRASS, tmp_path).matching(inner.where).with_guesses()["columns"]
    assert (guessed["kleidikte [cm]"], "boring" in guessed) == ("inner_clay_thickness", False)


@pytest.mark.slow
def test_the_real_trajectory(reference_data, tmp_path):
    pytest.importorskip("pyogrio")
    folder = shutil.copytree(reference_data / "real" / "31-1", tmp_path / "31-1")
    draft = draft_project(folder, GRASS)
    assert draft.sections.file == "GIS/Vakindeling_31-1.geojson"
    assert [(source.joins[0].entry, len(source.joins[0].reached)) for source in draft.sources] == [
        ({"along": ["Van (m)", "Tot (m)"], "latest": "Datum"}, 18),
        *[({"at": "Metrering (m)", "reach": 350}, 18)] * 2,
        ({"match": {"overslag": "doorsnede"}}, 18),
        ({"match": {"vaknaam": "vaknaam"}}, 18),
    ]
    assert len(joined(folder, draft).project.section_ids) == 18
