"""A result is the same on any number of cores, and whatever becomes of a worker."""

import sys

import pytest

from tests.inventory.databases.lake import on_lake
from wti.base import parallel
from wti.physics.grass.loads.joint import memory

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
    memory.MEMORY.clear()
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


def test_a_second_run_works_out_only_the_section_that_changed(monkeypatch):
    on_lake(*SECTIONS[:2])
    asked, answer = [], memory.Question.answer
    monkeypatch.setattr(
        memory.Question, "answer", lambda question: asked.append(question) or answer(question)
    )
    on_lake(*SECTIONS[:2])
    assert asked == []
    on_lake(SECTIONS[0], SECTIONS[1] | {"crest_level": 4.321})
    assert len(asked) == 2  # its failure probability and its discharge
