import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from tests.helpers import PROJECT
from tests.inventory.databases.lake import DATABASE, FOLDER, MAKER, gekb, on_lake
from wti.base.progress import listening
from wti.inventory.databases import attaching
from wti.inventory.databases.hrd_file import read_hrd
from wti.inventory.databases.listing import locations_text

pytest.importorskip("pydra_core")


@pytest.fixture
def copy(tmp_path):
    return shutil.copyfile(DATABASE, tmp_path / "meer #1 (50%) é.sqlite")


def changed(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(statement)


def refusal(change):
    """The one problem of a section with this change; the section beside it is assessed as ever."""
    result = on_lake(change, {"crest_level": 5.5})
    assert [verdict for verdict, *_ in gekb(result)] == ["incomplete", "pass"]
    assert result.problems.section_id.tolist() == ["s0"]
    return result.problems.message[0]


def test_the_sample_is_what_its_script_writes(tmp_path):
    MAKER["write"](tmp_path / "new.sqlite")
    with (
        closing(sqlite3.connect(tmp_path / "new.sqlite")) as new,
        closing(sqlite3.connect(DATABASE)) as stored,
    ):
        assert list(new.iterdump()) == list(stored.iterdump())


def test_the_locations_are_listed_by_name():
    assert locations_text(DATABASE, "en").splitlines()[:2] == [
        "lake.sqlite: IJsselmeer, 3 location(s), with x and y in RD New",
        "lake_bay    160400  528800",
    ]


@pytest.mark.slow
def test_an_unknown_location_gets_the_nearest_names():
    message = refusal({"location": "lake_wets"})
    assert 'has no location "lake_wets". The nearest names are lake_west, ' in message


def test_a_database_needs_a_location_or_a_line():
    assert "needs a location" in refusal({"location": None})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.unlink(), "is not found"),
        (lambda path: path.write_text("VERSIE 4.0"), "not an SQLite file"),
        (lambda path: path.write_bytes(b""), "not an SQLite file"),
        (lambda path: path.write_bytes(path.read_bytes()[:70_000]), "cut off or damaged"),
        (lambda path: changed(path, "DROP TABLE HRDLocations"), "not a hydraulic database (no such table"),
        (lambda path: changed(path, "DROP TABLE UncertaintyModelFactor"), "no such table"),
        (
            lambda path: changed(path, "UPDATE General SET GeneralId = 17"),
            "Europoort, which is not supported",
        ),
        (
            lambda path: changed(path, "DELETE FROM HydroDynamicResultData WHERE rowid = 41"),
            "case 11 lacks a value",
        ),
    ],
)
def test_a_file_that_cannot_be_used_is_a_problem_for_its_sections_only(copy, spoil, message):
    spoil(copy)
    assert message in refusal({"database": str(copy)})


@pytest.mark.slow
def test_a_locked_file_is_a_problem(copy):
    with closing(sqlite3.connect(copy, isolation_level=None)) as connection:
        connection.execute("BEGIN EXCLUSIVE")
        assert "is locked" in refusal({"database": str(copy)})


def test_without_the_extra_the_message_says_how_to_get_it(copy, monkeypatch):
    on_lake()
    changed(copy, "UPDATE General SET NameRegion = 'Not in the cache'")
    monkeypatch.setitem(sys.modules, "pydra_core", None)
    assert 'the extra "hydra"' in refusal({"database": str(copy)})


@pytest.mark.slow
def test_the_cache_goes_by_content_and_is_rebuilt_if_damaged(copy, tmp_path, monkeypatch):
    def level(**changes):
        attaching._in_use.clear()
        return on_lake(changes, compute=["water_level"]).sections.water_level[0]

    expected, calls, call = level(), [], attaching.in_worker
    monkeypatch.setattr(attaching, "in_worker", lambda *arguments: calls.append(1) or call(*arguments))
    assert (level(database=str(copy)), calls) == (expected, [])

    monkeypatch.setenv("WTI_CACHE", str(tmp_path / "cache"))
    changed(copy, "UPDATE HRDLocations SET Name = '''t Zand' WHERE Name = 'lake_west'")
    changed(copy, "UPDATE HydroDynamicResultData SET Value = Value + 0.25 WHERE HRDResultColumnId = 1")
    before, other = copy.read_bytes(), {"database": str(copy), "location": "'t Zand"}
    raised = level(**other)
    assert raised == pytest.approx(expected + 0.25, abs=0.002)
    [entry] = (tmp_path / "cache").glob("*.npz")
    content = bytearray(entry.read_bytes())
    content[len(content) // 2] ^= 1
    entry.write_bytes(content)
    assert (level(**other), level(**other), len(calls)) == (raised, raised, 2)
    assert copy.read_bytes() == before


@pytest.mark.slow
def test_a_section_with_a_line_takes_the_nearest_location_under_a_proviso():
    north, far = "LINESTRING (161000 530500, 161000 531300)", "LINESTRING (260000 450000, 260000 450100)"
    high = {"crest_level": 5.5, "dike_orientation": 270}
    result = on_lake(
        high | {"location": None, "geometry": north},
        high | {"location": "lake_north", "geometry": north},
        high | {"location": "lake_north", "geometry": far},
        high | {"location": None, "geometry": far},
    )
    assert gekb(result) == [
        ("pass", "nearest_location"),
        ("pass",),
        ("pass", "distant_location"),
        ("incomplete",),
    ]
    assert result.sections.hm0[0] == result.sections.hm0[1]
    assert "The nearest location in lake.sqlite is lake_bay, 1269" in result.problems.message[0]


@pytest.mark.slow
def test_the_trace_names_the_file_its_hash_and_the_location():
    stages = []
    with listening(lambda stage, *_: stages.append(stage.en)):
        text = on_lake().explain("s0", "GEKB")
    assert f"location lake_west in lake.sqlite (SHA-256 {read_hrd(DATABASE).digest})" in text
    assert "governing wind direction = 270°" in text
    assert "Reading the loads at the locations" in stages


@pytest.mark.slow
def test_a_script_without_a_main_guard_can_use_a_database_from_a_thread(tmp_path, monkeypatch):
    monkeypatch.setenv("WTI_CACHE", str(tmp_path / "script.py" / "no place for a cache"))
    (tmp_path / "script.py").write_text(
        f"import sys; sys.path.insert(0, {str(PROJECT)!r})\n"
        "import concurrent.futures, wti\n"
        f"path = {str(FOLDER / 'sections.csv')!r}\n"
        "job = concurrent.futures.ThreadPoolExecutor().submit(wti.assess, path)\n"
        "print(job.result().has_problems, 'pydra_core' in sys.modules)\n"
    )
    done = subprocess.run(
        [sys.executable, tmp_path / "script.py"], capture_output=True, text=True, check=True
    )
    assert (done.stdout, done.stderr) == ("False False\n", "")
