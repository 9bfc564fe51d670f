import dataclasses
import datetime as dt
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.inventory.samples import GRASS, column, messages
from wti.inventory.layout.headers import suppliable
from wti.inventory.reading import read_records
from wti.inventory.values.cells import CellError, CellReader


def read(name, cell, decimal=""):
    return CellReader(GRASS, GRASS.variables[name], decimal=lambda: decimal).read(cell)


@pytest.mark.parametrize(
    ("name", "cells", "expected"),
    [
        ("crest_level", ["5.2", "5,20", "+5,20", " 5.2\u00a0", "NAP +5,20", "NAP+5.2 m", "nap + 5,2m"], 5.2),
        ("crest_level", ["5,2 m+NAP", "5.2 m NAP", "520 cm", "52E-1", "'5.2", "5,200", "\u200b5.2"], 5.2),
        ("crest_level", ["-0,5", "−0,5", "–0.5", "NAP -0,50", "NAP − 0,5 m", "-,5"], -0.5),
        ("chainage_end", ["1.250,5", "1,250.5", "1 250,5", "1\u202f250,5", "1,2505 km"], 1250.5),
        ("core_density", ["1.800", "1,800", "1,8 t/m³", "17,658 kN/m3"], 1800),
        (
            "outer_slope",
            [3.0, "3", "1:3", "1 : 3", "1 op 3", "1/3", "1 in 3", "1V:3H", "1:3.000", "1:3,0"],
            3,
        ),
        ("outer_slope", [dt.time(1, 3), dt.timedelta(minutes=63), "01:03:00", "01:03", "1:03:00 AM"], 3),
        ("outer_slope", ["1:2,5", dt.time(0, 1, 2, 500_000), "01:02,5", "00:01:02,50"], 2.5),
        ("outer_slope", ["1:0,5"], 0.5),
        ("norm", ["1:3000", "1/3000", "1:3.000", "1:3,000", "1 op 3 000", "3000", "3.000", 3000.0], 1 / 3000),
        (
            "norm",
            ["1/3000 per jaar", "3000 jaar", dt.timedelta(hours=51), "51:00:00", dt.date(3000, 1, 1)],
            1 / 3000,
        ),
        ("norm", ["0.0001", "1,0E-04", "1:10.000"], 1e-4),
        ("failure_probability", ["1/20.000", "5e-5", "0,005%"], 5e-5),
        ("sand_content", ["45", "45%", "45,0 %"], 45),
        ("road", ["ja", "JA", "j", "Yes", "WAAR", "true", True, 1.0, "1"], 1),
        ("road", ["nee", "N", "no", "ONWAAR", "False", False, 0.0], 0),
        ("outer_sod", ["closed", "Gesloten", " DICHT ", "gesloten  zode"], GRASS.codes["closed"]),
        ("outer_sod", ["none", "None", "geen"], GRASS.codes["none"]),
    ],
)
def test_ways_to_write_one_value(name, cells, expected):
    assert [read(name, cell) for cell in cells] == pytest.approx([expected] * len(cells), rel=1e-12)


@pytest.mark.parametrize("name", ["hm0", "outer_slope", "road", "outer_sod", "tailor_made_reference"])
@pytest.mark.parametrize(
    "cell", ["", "  ", "-", "–", "n.v.t.", "NVT", "n/a", "<Null>", "NULL", "(null)", "NA"]
)
def test_ways_to_leave_a_cell_blank(name, cell):
    assert read(name, cell) is None


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        (
            "hm0",
            ["nan", "inf", "1e999", math.inf, True, "?", "onbekend", "<0,5", "1-2", "1/2", "1 2", "1_0", "١"],
        ),
        ("hm0", ["ca. 1", "1,2,3", "1 s", "1 ft", "1 m+NAP", "50%", "0x1", "#N/B", dt.date(2024, 2, 1)]),
        ("crest_level", ["5 m-NAP", "5 -NAP", "5 m TAW", "5-", "(5)", "--5", -999.0]),
        (
            "outer_slope",
            ["3:1", "2:3", "18°", "33%", "1:0", "-3", "1:3-1:4", dt.time(2, 3), dt.date(2024, 3, 1)],
        ),
        ("outer_slope", [dt.timedelta(days=3), dt.time(1, 3, 20)]),
        ("norm", ["1:0", "0", "1", "1:5", dt.timedelta(days=3000), dt.date(1908, 3, 18)]),
        ("road", ["x", "2", "misschien", -1.0]),
        ("outer_sod", ["open/gesloten", 1.0, True]),
        ("trajectory", ["#VERW!", dt.date(2024, 1, 10), "?", "Onbekend"]),
        ("tailor_made_reference", ["??", "onbekend", "n.t.b.", "volgt", "geen", "ja", "x", "…", 0.0, -999.0]),
        ("chainage_end", ["-1", -0.001]),
    ],
)
def test_what_is_not_certain_is_refused(name, cells):
    for cell in cells:
        with pytest.raises(CellError):
            read(name, cell)


@pytest.mark.parametrize(
    ("name", "cell", "english", "dutch"),
    [
        (
            "outer_sod",
            "dichtt",
            '"dichtt" is not a sod quality. Use closed, open, fragmentary or none.',
            '"dichtt" is geen zodekwaliteit. Gebruik gesloten, open, fragmentarisch of geen.',
        ),
        (
            "hm0",
            25.5,
            "25.5 m is outside the valid range: 0 to 15 m.",
            "25,5 m ligt buiten het geldige bereik: 0 tot en met 15 m.",
        ),
        (
            "hm0",
            "hoog",
            '"hoog" is not a number. Expected: 0 to 15 m.',
            '"hoog" is geen getal. Verwacht: 0 tot en met 15 m.',
        ),
        (
            "outer_slope",
            0.33,
            "A slope of 0.33 can mean 1:3 or 1:0.33. Write it as 1:n.",
            "Een helling van 0,33 kan 1:3 of 1:0,33 betekenen. Schrijf haar als 1:n.",
        ),
        (
            "chainage_end",
            "1.250",
            '"1.250" can mean 1.25 or 1250. Write the one that is meant.',
            '"1.250" kan 1,25 of 1250 betekenen. Schrijf het bedoelde getal.',
        ),
    ],
)
def test_messages(name, cell, english, dutch):
    with pytest.raises(CellError) as raised:
        read(name, cell)
    assert (raised.value.text.en, raised.value.text.nl) == (english, dutch)


@pytest.mark.parametrize(
    ("cell", "typed"), [(2.125, 3000), ("2.125", 3000), ("2,125", 3000), ("3,375", 4800)]
)
def test_a_norm_that_excel_made_a_number_of_days_is_explained(cell, typed):
    with pytest.raises(CellError, match=f"Excel may have made this number of 1:{typed}"):
        read("norm", cell)


@pytest.mark.parametrize("cell", ["1.250", "1:1.250", "1:2.125"])
def test_a_norm_with_a_thousands_mark_is_no_time(cell):
    assert read("norm", cell, decimal=",") == 1 / int(cell.removeprefix("1:").replace(".", ""))


@pytest.mark.parametrize(
    ("cell", "decimal", "expected"), [("1.250", ".", 1.25), ("1.250", ",", 1250), ("1,250", ",", 1.25)]
)
def test_the_file_decides_between_thousands_and_decimals(cell, decimal, expected):
    assert read("chainage_end", cell, decimal) == expected


def test_a_norm_of_ten_thousand_never_becomes_ten():
    assert read("norm", "10.000", decimal=",") == 1e-4
    with pytest.raises(CellError, match="can mean 10 or 10000"):
        read("norm", "10.000", decimal=".")


@pytest.mark.parametrize(
    ("cells", "expected"), [(["ja", "-"], [1, "bad"]), (["ja", "-", "nee"], [1, None, 0]), (["-"], [None])]
)
def test_a_dash_that_may_mean_no_does_not_take_a_default_of_yes(cells, expected):
    rows = [{"section_id": f"s{row}", "on_clay_core": cell} for row, cell in enumerate(cells)]
    assert column(read_records({"sections": rows}, GRASS), "on_clay_core") == expected


PIECES = st.sampled_from([*"0123456789.,:/-+ e%", "1:", "NAP", "m", "cm", " op ", "000", "−", "²", "kN/m³"])
CELLS = st.one_of(
    st.text(),
    st.lists(PIECES).map("".join),
    st.floats(),
    st.booleans(),
    st.datetimes(),
    st.times(),
    st.timedeltas(),
)
NAMES = [
    "crest_level",
    "chainage_end",
    "outer_slope",
    "norm",
    "failure_probability",
    "road",
    "core",
    "location",
]


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
@given(CELLS)
def test_any_cell_gives_a_valid_value_or_our_own_error(name, cell):
    variable = GRASS.variables[name]
    try:
        value = read(name, cell)
    except CellError:
        return
    if value is not None:
        assert math.isfinite(value)
        assert variable.min is None or value >= variable.min
        assert variable.above is None or value > variable.above
        assert variable.max is None or value <= variable.max


@pytest.mark.slow
@given(st.sampled_from(NAMES), st.lists(CELLS, min_size=1, max_size=5))
def test_a_column_reads_as_its_cells_do_and_each_bad_cell_is_reported(name, cells):
    cells = [cell for cell in cells if cell == cell and not isinstance(cell, dt.date)]
    rows = [{"section_id": f"s{row}", name: cell} for row, cell in enumerate([None, *cells])]
    inventory = read_records({"sections": rows}, GRASS)

    def alone(cell):
        try:
            value = read(name, cell, decimal=".")
        except CellError:
            return "bad"
        return value if value is None else pytest.approx(value)

    assert column(inventory, name)[1:] == [alone(cell) for cell in cells]
    assert len(messages(inventory)) == column(inventory, name).count("bad")


@given(st.integers(0, 100_000_000), st.sampled_from([",.", ".,", " ,", "'."]))
def test_grouped_numbers_come_back(hundredths, marks):
    text = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read("chainage_end", text) == hundredths / 100


def test_what_a_program_writes_for_no_text_is_blank_and_a_short_reference_counts():
    assert [read("tailor_made_reference", cell) for cell in ("nan", "None", "R12", 1.0)] == [None, None, 0, 0]
    assert read("location", 0.0) == 0


@pytest.mark.parametrize(("unit", "gravity"), [("m/s²", 10), ("kN/m²", 9.80665), ("", 9.80665)])
def test_only_an_acceleration_called_g_is_gravity(unit, gravity):
    g = GRASS.rules.parameters["g"].model_copy(update={"value": 10.0, "unit": unit})
    rules = GRASS.rules.model_copy(update={"parameters": GRASS.rules.parameters | {"g": g}})
    reader = CellReader(dataclasses.replace(GRASS, rules=rules), GRASS.variables["core_density"])
    assert reader.read("18 kN/m³") == pytest.approx(18_000 / gravity)


def test_a_series_cannot_be_supplied():
    series = {name for name, variable in GRASS.variables.items() if variable.type == "series"}
    assert series
    assert not series & set(suppliable(GRASS))
