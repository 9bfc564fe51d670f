"""A result is the same on any number of cores, whatever becomes of a worker, and whatever is remembered."""

import sys

import pytest

from tests.inventory.databases.lake import forget_answers, on_lake
from wti.base import parallel
from wti.inventory.databases import cache
from wti.physics.grass.loads.joint import batches, memory

pytest.importorskip("pydra_core")
pytestmark = pytest.mark.slow

OUTER_SLOPE = {
    "outer_sod": "closed",
    "grass_bottom_level": 0.8,
    "mean_water_level": -0.3,
    "gebu_probability": 1e-9,
}
SECTIONS = [OUTER_SLOPE | {"dike_orientation": 250 + 5 * number} for number in range(8)]
NAMES = ["failure_probability", "impact_damage", "runup_damage"]


def results(monkeypatch, cores):
    forget_answers()
    monkeypatch.setattr(parallel, "cores", lambda: cores)
    return on_lake(*SECTIONS, compute=NAMES).sections[NAMES]


def test_workers_give_exactly_what_one_core_does_and_are_not_needed(monkeypatch):
    alone = results(monkeypatch, 1)
    assert alone.notna().all(axis=None)
    assert results(monkeypatch, 3).equals(alone)
    assert parallel._idle

    parallel.stop_idle_workers()
    monkeypatch.setattr(sys, "executable", "no such python")
    assert results(monkeypatch, 3).equals(alone)


@pytest.fixture
def next_run(monkeypatch):
    """Assesses as a new process would. Gives the probabilities, and how many integrations that took."""
    asked, dike = [], batches.Dike
    monkeypatch.setattr(parallel, "cores", lambda: 1)
    monkeypatch.setattr(batches, "Dike", lambda *members: asked.append(1) or dike(*members))

    def run(*sections, **options):
        memory.MEMORY.clear()
        asked.clear()
        result = on_lake(*sections, compute=["failure_probability"], **options)
        return result.sections.failure_probability.tolist(), len(asked)

    forget_answers()
    return run


def test_the_next_run_works_out_only_what_has_changed(next_run):
    first, asked = next_run({}, {"crest_level": 4.5})
    assert asked == 4  # a failure probability and a discharge each
    assert next_run({}, {"crest_level": 4.5}) == (first, 0)
    (same, lower), asked = next_run({}, {"crest_level": 4.3})
    assert (same, asked) == (first[0], 2)
    assert lower > same
    assert next_run({}, parameters={"sd_runup_factor": 0.08})[1] == 1


def test_a_damaged_answer_is_worked_out_again(next_run):
    first, _ = next_run({})
    [file] = cache.folder().glob("*.answers")
    number = repr(first[0]).encode()
    assert number in file.read_bytes()
    file.write_bytes(file.read_bytes().replace(number, b"1e-12") + b"\n\xff half a li")
    assert next_run({}) == (first, 1)
    assert next_run({}) == (first, 0)


def test_another_version_of_the_physics_trusts_none_of_the_answers(next_run, monkeypatch, tmp_path):
    (tmp_path / "physics").mkdir()
    monkeypatch.setattr(cache, "_PACKAGE", tmp_path)
    monkeypatch.setattr(cache, "_program", cache._program.__wrapped__)
    next_run({})
    assert next_run({})[1] == 0
    (tmp_path / "physics" / "mended.py").write_text("factor = 2", encoding="utf-8")
    assert next_run({})[1] == 2
