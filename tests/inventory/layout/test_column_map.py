import jsonschema
import pytest
import yaml

from tests.inventory.samples import GRASS, assert_reads_as, column, notices, read_sheets, runs
from wti.errors import InventoryError
from wti.inventory.reading import read_records
from wti.inventory.template.schema import column_map_schema

MAP = """
sheets:
  Legger: sections
  Reeksen: storms
columns:
  CODE: section_id
  DIKTE: outer_clay_thickness [cm]
  KRUIN: kruinhoogte
  ZODE_BU: outer_sod
  Kern: null
values:
  outer_sod: {G: closed, 2: open}
  crest_level: {-999: null}
constants:
  water_system: rivier
  norm: 1:3000
tables:
  storms:
    columns: {CODE: section_id, H: hm0}
    constants: {duration: 12}
"""
THEIRS = {
    "Legger": [
        ["vak", "CODE", "Dikte", "KRUIN [cm]", "ZODE_BU", "Kern", "norm"],
        [1, "a", 80, 520, "g", "Tiel", None],
        [2, "b", 120, -999, 2, "Ochten", "1:1000"],
    ],
    "Reeksen": [["CODE", "H"], ["a", 0.5]],
}
OURS = {
    "sections": [
        {"section_id": "a", "outer_clay_thickness": "0.8", "crest_level": "5.2", "outer_sod": "closed",
         "water_system": "river", "norm": "3000"},
        {"section_id": "b", "outer_clay_thickness": "1.2", "outer_sod": "open",
         "water_system": "river", "norm": "1000"},
    ],
    "storms": [{"section_id": "a", "hm0": "0.5", "duration": "12"}],
}  # fmt: skip


@pytest.fixture
def mapped(tmp_path):
    def read(text):
        (tmp_path / "map.yaml").write_text(text, encoding="utf-8")
        return read_sheets(tmp_path, columns=tmp_path / "map.yaml", **THEIRS)

    return read


def test_a_water_boards_own_layout(mapped):
    inventory = mapped(MAP)
    assert_reads_as(inventory, read_records(OURS, GRASS))
    assert inventory.extras == {"vak": [1, 2], "Kern": ["Tiel", "Ochten"]}
    assert [path.name for path in inventory.files] == ["dijk.xlsx", "map.yaml"]


def test_the_map_as_a_dict(tmp_path):
    columns = yaml.safe_load(MAP.replace("1:3000", "3000"))
    assert_reads_as(read_sheets(tmp_path, columns=columns, **THEIRS), read_records(OURS, GRASS))


def test_the_schema_accepts_a_map_and_refuses_a_misspelt_key():
    validator = jsonschema.Draft202012Validator(column_map_schema())
    assert validator.is_valid(yaml.safe_load(MAP))
    assert not validator.is_valid({"colums": {}})


def test_the_map_can_settle_the_decimal_mark(tmp_path):
    inventory = read_sheets(tmp_path, columns={"decimal": ","}, vakken=[["vak", "tot"], ["a", "1.250"]])
    assert column(inventory, "chainage_end") == [1250]


def test_a_header_that_the_sheet_lacks_is_noted(mapped):
    inventory = mapped(MAP.replace("DIKTE:", "KLEI:"))
    assert 'Sheet "Legger" lacks these headers of the column map: KLEI.' in notices(inventory)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "kruinhoogte",
            "crest_levl",
            'line 8: The pack has no column "crest_levl" here. Did you mean "crest_level"',
        ),
        ("[cm]", "[s]", 'line 7: The unit "s" cannot be converted to m.'),
        ("G: closed", "G: goed", 'line 12: "goed" is not a sod quality.'),
        ("rivier", "beek", 'line 15: "beek" is not a water system.'),
        ("Reeksen: storms", "Reeksen: gales", 'line 4: The pack has no sheet "gales".'),
        ("Kern: null", "Kruin: null", 'line 10: "Kruin" is given twice.'),
        ("constants:\n  water", "constanten:\n  water", "line 14: A column map has the keys"),
        ("{G: closed,", "{G: closed]", "line 12: this is not valid YAML"),
    ],
)
def test_a_mistake_in_the_map_stops_the_run_with_its_line(mapped, old, new, message):
    with pytest.raises(InventoryError) as raised:
        mapped(MAP.replace(old, new))
    assert str(raised.value).startswith(f"map.yaml, {message}")


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        (["CODE"], "^columns: A column map has the keys .* and decimal.$"),
        ({"columns": {"section_id": "CODE"}}, "your header goes before the colon"),
        ({"columns": {"X": "core"}, "values": {"X": {"K": "clay"}}}, "values and constants go by ours"),
    ],
)
def test_a_map_in_another_shape_is_told_the_right_one(tmp_path, columns, words):
    with pytest.raises(InventoryError, match=words):
        read_sheets(tmp_path, columns=columns, vakken=[["vak"], ["a"]])


def test_headers_of_only_punctuation_stay_apart(tmp_path):
    rows = [["#", "[-]", "?"], [1, 1.1, "x"], [2, 1.1, "x"]]
    inventory = read_sheets(tmp_path, columns={"columns": {"#": "section_id", "?": None}}, vakken=rows)
    assert (inventory.section_ids, list(inventory.extras)) == (["1", "2"], ["[-]", "?"])


def test_several_targets_fractions_and_blanks(tmp_path):
    columns = {
        "columns": {"zode": ["outer_sod", "inner_sod"], "F": "sand_content [fraction]"},
        "blanks": [-999],
        "values": {"hm0": {99: None}, "inner_sod": {"G": "closed"}, "outer_sod": {"G": "open"}},
    }
    rows = [["vak", "zode", "F", "hm0"], ["a", "G", 0.4, "-999,00"], ["-999", -999, -999, 99]]
    inventory = read_sheets(tmp_path, columns=columns, vakken=rows)
    found = [column(inventory, name) for name in ("outer_sod", "inner_sod", "sand_content", "hm0")]
    assert found == [[GRASS.codes["open"], None], [GRASS.codes["closed"], None], [40, None], [None, None]]
    assert (inventory.section_ids, inventory.problems) == (["a", "-999"], [])


def test_a_key_with_only_comments_under_it_is_absent(tmp_path):
    columns = {"values": {"outer_sod": None}, "tables": {"storms": None, "waves": {"columns": None}}}
    assert read_sheets(tmp_path, columns=columns, vakken=[["vak"], ["a"]]).section_ids == ["a"]


@pytest.mark.parametrize("key", ["section_id", "profile"])
def test_a_lone_table_names_its_own_sections(tmp_path, key):
    columns = {
        "sheets": {"metingen": "profiles"},
        "constants": {"hm0": 0.8},
        "tables": {"profiles": {"columns": {"NAAM": key}}},
    }
    points = [["X", "Z", "NAAM"], [0, 0, "P9"], [9, 3, "P9"], [0, 1, "P1"], [8, 3, "P1"]]
    inventory = read_sheets(tmp_path, columns=columns, metingen=points)
    assert (inventory.section_ids, column(inventory, "hm0"), inventory.problems) == (
        ["P9", "P1"],
        [0.8] * 2,
        [],
    )
    assert runs(inventory, "profiles", "x") == [[0, 9], [0, 8]]


def test_a_constant_does_not_hide_a_column_with_a_misspelt_header(tmp_path):
    rows = [["vak", "outer_sodd"], ["a", "open"], ["b", None], ["c", "-"]]
    closed, columns = GRASS.codes["closed"], {"constants": {"outer_sod": "closed"}}
    inventory = read_sheets(tmp_path, columns=columns, vakken=rows)
    assert column(inventory, "outer_sod") == ["bad", closed, closed]
    (problem,) = inventory.problems
    assert (problem.place.cell, problem.field) == ("B1", "outer_sod")
    assert problem.message.en.startswith("This may be outer_sod misspelt")

    declined = read_sheets(tmp_path, columns=columns | {"columns": {"outer_sodd": None}}, vakken=rows)
    assert (column(declined, "outer_sod"), declined.problems) == ([closed] * 3, [])


def test_nor_does_a_constant_of_a_further_sheet(tmp_path):
    storms = [["vak", "duraton", "hm0"], ["a", 30, 1], ["a", None, 1]]
    columns = {"tables": {"storms": {"constants": {"duration": 12}}}}
    inventory = read_sheets(tmp_path, columns=columns, vakken=[["vak"], ["a"]], storms=storms)
    assert runs(inventory, "storms", "duration") == [["bad", 12]]


@pytest.mark.parametrize(("cell", "norm"), [(4.2, 0.001), ("1:3000", "bad")])
def test_a_header_that_is_only_somewhat_like_ours_is_judged_by_its_cells(tmp_path, cell, norm):
    rows = [["vak", "ondergrens"], ["a", cell]]  # near the header "ondergrens norm"
    inventory = read_sheets(tmp_path, columns={"constants": {"norm": "1:1000"}}, vakken=rows)
    assert column(inventory, "norm") == [norm]
