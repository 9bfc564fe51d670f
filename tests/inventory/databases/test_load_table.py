"""A location whose load table is incomplete gives loads that are too low, so it must be refused."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.inventory.databases.lake import DATABASE, MAKER, gekb, on_lake
from wti.errors import InventoryError
from wti.inventory.databases.hrd_file import read_hrd

WESTERLY = "HRDWindDirectionId IN (11, 12, 13)"
SECOND_STATE = "INSERT INTO ClosingSituations VALUES (2, 'closed');"


def spoilt(folder, script):
    path = shutil.copyfile(DATABASE, folder / "lake.sqlite")
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
    return path


def without_cases(column, value, where="1"):
    """Deletes the cases whose input in this column (1 is the wind) passes a test such as `> 30`."""
    chosen = f"SELECT HydroDynamicDataId FROM HydroDynamicInputData WHERE HRDInputColumnId = {column}"
    return f"DELETE FROM HydroDynamicData WHERE {where} AND rowid IN ({chosen} AND Value {value})"


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (f"DELETE FROM HydroDynamicData WHERE {WESTERLY}", "it lacks the wind from 247.5°, 270°, 292.5°"),
        (
            f"DELETE FROM HydroDynamicData WHERE {WESTERLY}; DELETE FROM HRDWindDirections WHERE {WESTERLY}",
            "it lacks the wind from 247.5°, 270°, 292.5°",
        ),
        ("DELETE FROM HydroDynamicData WHERE HRDWindDirectionId % 2", "it lacks the wind from 22.5°, 67.5°"),
        (f"DELETE FROM HRDWindDirections WHERE {WESTERLY}", "case 151 lacks a value"),
        ("UPDATE HRDWindDirections SET Direction = Direction / 22.5", "are not 12 or 16 equal sectors"),
        ("DELETE FROM HydroDynamicData WHERE HRDLocationId = 1", "it has no computed cases"),
        (SECOND_STATE, "barrier state 2 lacks the wind from 22.5°, 45°"),
        ("UPDATE General SET GeneralId = 5", "barrier state 2 lacks the wind from 22.5°, 45°"),
        (
            f"UPDATE HydroDynamicData SET ClosingSituationId = 2 WHERE {WESTERLY}",
            "state 1 lacks the wind from 247.5°",
        ),
        (without_cases(1, "> 30", WESTERLY), "the wind from 247.5° goes no higher than 22 m/s"),
        (without_cases(2, "> 1", WESTERLY), "with wind from 247.5°, cases are missing"),
        (without_cases(2, "> 0"), "with wind from 22.5°, cases are missing"),
        (
            "DELETE FROM HydroDynamicData WHERE HydroDynamicDataId = 170",
            "with wind from 270°, cases are missing",
        ),
        (
            "UPDATE HydroDynamicInputData SET Value = 0 WHERE rowid = 339",
            "with wind from 270°, cases are missing or occur twice",
        ),
        ("DELETE FROM HydroDynamicInputData WHERE rowid = 7", "case 4 lacks a value"),
        ("UPDATE HydroDynamicResultData SET Value = NULL WHERE rowid = 6", "case 2 lacks a value"),
        ("UPDATE HydroDynamicResultData SET Value = '1,5' WHERE rowid = 6", "case 2 lacks a value"),
        (
            "UPDATE HydroDynamicResultData SET Value = -999 WHERE rowid = 6",
            "case 2 has the impossible result -999",
        ),
        ("DELETE FROM HRDResultVariables WHERE ResultVariableId = 6", "it lacks the wave period"),
        ("DELETE FROM HRDResultVariables WHERE ResultVariableId = 1", "it lacks the water level"),
        ("DELETE FROM HRDInputVariables WHERE InputVariableId = 9", "it lacks the wind speed"),
        ("ALTER TABLE HRDInputVariables ADD UnitFactor DEFAULT 0.01", "an input has the unit factor 0.01"),
        ("UPDATE HRDLocations SET Name = 'lake_west'", "another location has the same name"),
    ],
)
def test_what_is_missing_or_not_understood_is_named(tmp_path, script, cause):
    with pytest.raises(InventoryError) as refusal:
        read_hrd(spoilt(tmp_path, script)).check_location("lake_west")
    assert "The location lake_west in lake.sqlite cannot be used: " in refusal.value.text.en
    assert cause in refusal.value.text.en


@pytest.mark.parametrize(
    "script",
    [
        "DELETE FROM UncertaintyModelFactor WHERE HRDResultColumnId = 1",
        "UPDATE UncertaintyModelFactor SET Standarddeviation = 0 WHERE HRDResultColumnId = 1",
        "DELETE FROM UncertaintyModelFactor WHERE HRDResultColumnId = 3",
        "UPDATE UncertaintyModelFactor SET ClosingSituationId = 2",
    ],
)
def test_a_location_without_one_of_its_uncertainties_is_not_plain(tmp_path, script):
    assert read_hrd(DATABASE).uncertainties("lake_west").is_plain
    assert not read_hrd(spoilt(tmp_path, script)).uncertainties("lake_west").is_plain


def test_a_tidal_river_needs_only_one_sea_level_for_easterly_wind(tmp_path):
    inputs = {9: (0, 20, 42), 6: (1, 4), 1: (600, 8000, 20_000)}
    MAKER["write"](tmp_path / "river.sqlite", region=1, inputs=inputs, loads=lambda *_: (3, 1, 4, 270))
    for last, is_sound in ((9, True), (10, False)):
        with closing(sqlite3.connect(tmp_path / "river.sqlite")) as connection:
            connection.executescript(without_cases(2, "> 1", f"HRDWindDirectionId <= {last}"))
        assert is_usable(tmp_path / "river.sqlite", "lake_west") == is_sound


def is_usable(path, location):
    try:
        read_hrd(path).check_location(location)
    except InventoryError:
        return False
    return True


@pytest.mark.slow
def test_a_fault_concerns_its_own_location_and_a_lacking_uncertainty_is_a_proviso(tmp_path):
    pytest.importorskip("pydra_core")
    script = f"DELETE FROM HydroDynamicData WHERE HRDLocationId = 1 AND {WESTERLY};"
    path = spoilt(tmp_path, script + "DELETE FROM UncertaintyModelFactor WHERE HRDResultColumnId = 1")
    high = {"database": str(path), "crest_level": 5.5}
    result = on_lake(high, high | {"location": "lake_north"})
    assert gekb(result) == [("incomplete",), ("pass", "unvalidated_database")]
    assert result.problems.section_id.tolist() == ["s0"]


@pytest.mark.slow
def test_every_national_location_is_accepted_and_plain(reference_data):
    files = [read_hrd(path) for path in (reference_data / "databases").rglob("*.sqlite")]
    assert len(files) == 16
    for file in files:
        for location in file.locations:
            file.check_location(location)
            assert file.uncertainties(location).is_plain, location
