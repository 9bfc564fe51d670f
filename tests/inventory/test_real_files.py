"""Expected figures are typed from the files themselves."""

import openpyxl
import pytest

from tests.inventory.samples import GRASS, column, runs
from wti.inventory.reading import read_inventory, read_records


def read_linked(field, path):
    inventory = read_records({"sections": [{"section_id": "a", field: str(path)}]}, GRASS)
    assert inventory.problems == []
    return inventory


def test_the_real_inventory_agrees_with_another_reader(reference_data):
    path = reference_data / "real" / "inventory.xlsx"
    inventory = read_inventory(path, GRASS)
    headers, *rows = openpyxl.load_workbook(path)["sections"].values
    assert inventory.section_ids == [row[0] for row in rows]
    assert len(rows) == 106
    for name, cells in zip(headers[1:], list(zip(*rows, strict=True))[1:], strict=True):
        if GRASS.variables[name].type in ("number", "slope"):
            assert column(inventory, name) == pytest.approx(["bad" if c == "inf" else c for c in cells])
    assert {(problem.field, problem.value) for problem in inventory.problems} == {
        ("failure_probability", "inf")
    }
    assert sum(map(bool, runs(inventory, "profiles", "x"))) == 15
    assert sum(map(bool, runs(inventory, "storms", "hm0"))) == 28


@pytest.mark.parametrize(
    ("name", "count", "toe", "top", "crest", "normal"),
    [
        ("13-6_0003", 7, (261.785, -3), (300.26, 4.873), 5, 358.4),
        ("Hoogte_HR02b", 2, (-7.25, 1.6), (-2.5, 3.7), 3.7, 142),
        ("RW000", 5, (-14.5, 5.128), (0.554, 10.849), 10.51, 46),
        ("WsNoo_008000", 5, (-40.48, -2), (-0.2, 8.3), 8.3, 140),
    ],
)
def test_real_profiles(reference_data, name, count, toe, top, crest, normal):
    inventory = read_linked("profile", reference_data / "real" / "profiles" / f"{name}.prfl")
    points = list(zip(runs(inventory, "profiles", "x")[0], runs(inventory, "profiles", "z")[0], strict=True))
    assert (len(points), points[0], points[-1]) == (count, toe, top)
    assert column(inventory, "profile_crest_level") + column(inventory, "dike_orientation") == [crest, normal]


@pytest.mark.parametrize(
    ("name", "count", "first", "last"),
    [
        ("hfreq.txt", 46, (2.3, 1 / 0.3597618), (3.2, 1 / 7.3930914e-06)),
        ("DESIGNTABLE_waterlevel_RW000.txt", 14, (7.5, 9.7619), (10.83, 635_140)),
    ],
)
def test_real_water_levels(reference_data, name, count, first, last):
    inventory = read_linked("loads_file", reference_data / "real" / "hydra" / name)
    [levels], [periods] = (runs(inventory, "loads", name) for name in ("water_level", "return_period"))
    assert len(levels) == count
    assert (levels[0], periods[0], levels[-1], periods[-1]) == pytest.approx((*first, *last))


def test_the_real_overtopping_table(reference_data):
    path = reference_data / "real" / "hydra" / "DESIGNTABLE_overtopping_RW000.txt"
    inventory = read_linked("overtopping_file", path)
    [levels], [probabilities] = (
        runs(inventory, "design_table", name) for name in ("crest_level", "probability")
    )
    assert (len(levels), probabilities[levels.index(10.51)]) == (13, 1.0225e-5)


@pytest.mark.slow
def test_a_file_of_surveys_is_an_inventory_with_a_map(reference_data):
    columns = {
        "sheets": {"voorbeelProfielen": "profiles"},
        "tables": {"profiles": {"columns": {"RFLNAAM": "section_id"}}},
    }
    inventory = read_inventory(reference_data / "real/tables/voorbeelProfielen.csv", GRASS, columns)
    assert (len(inventory.section_ids), inventory.section_ids[0], inventory.problems) == (79, "RB0.03", [])
    assert inventory.inputs.tables["profiles"].counts.sum() == 54_570
    assert [runs(inventory, "profiles", name)[0][0] for name in "xyz"] == [75537.81, 437432.11, -18]


@pytest.mark.parametrize(
    ("file", "headers", "first"),
    [
        (
            "Bekleding_default.csv",
            {
                "doorsnede": "section_id",
                "region": "water_system",
                "begin_grasbekleding": "grass_bottom_level",
            },
            {"water_system": GRASS.codes["river"], "tidal_amplitude": None, "grass_bottom_level": 1.671},
        ),
        (
            "HR_default.csv",
            {
                "doorsnede": "section_id",
                "dijkhoogte": "crest_level",
                "zodeklasse": ["outer_sod", "inner_sod"],
            },
            {"crest_level": 3.7, "inner_sod": None},
        ),
        (
            "input_ps_dsn.xlsx",
            {
                "Name": "section_id",
                "QHm0": "hm0",
                "Hour2": "storm_duration",
                "Fsand": "sand_content [fraction]",
            },
            {"hm0": 0.72, "storm_duration": 12, "sand_content": 40},
        ),
    ],
)
def test_tables_in_their_owners_layouts(reference_data, file, headers, first):
    columns = {"columns": headers, "blanks": [-999]}
    inventory = read_inventory(reference_data / "real/tables" / file, GRASS, columns)
    assert inventory.problems == []
    assert {name: column(inventory, name)[0] for name in first} == first
