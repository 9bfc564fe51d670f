"""A verdict holds however its blanks are filled, and depends on its own section alone."""

import json
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.helpers import as_json, assessed
from tests.packs.grass.random_sections import random_section
from wti.engine.evaluation import invocation
from wti.engine.verdicts import Verdict

SEEDS = st.integers(0, 10**9)


def outcomes(assessment):
    return np.array([assessment.tree.verdicts, *(route.verdicts for route in assessment.routes.values())])


def rounded(section):
    return json.loads(json.dumps(section), parse_float=lambda text: f"{float(text):.9g}")


@pytest.mark.slow
@settings(max_examples=15)
@given(SEEDS)
def test_a_verdict_despite_blanks_holds_however_they_are_filled(seed):
    row, draw = random_section(seed), random.Random(seed)
    free = [name for name in row if "level" not in name and name != "clay_standing_time"]
    blanks = draw.sample(free, 5)
    fillings = [row | {name: random_section(seed + k)[name] for name in blanks} for k in range(1, 40)]
    results = np.maximum(outcomes(assessed(row | dict.fromkeys(blanks), *fillings))[1:], Verdict.PASS)
    for with_blanks, *filled in results:
        assert with_blanks == Verdict.INCOMPLETE or set(filled) == {with_blanks}


@pytest.mark.slow
@settings(max_examples=6)
@given(SEEDS, st.integers(1, 40))
def test_row_order_and_batch_size_change_nothing(seed, batch):
    rows = [random_section(seed + k) | {"section_id": f"v{k}"} for k in range(40)]
    whole = {section["section_id"]: section for section in as_json(assessed(*rows))["sections"]}
    random.Random(seed).shuffle(rows)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(invocation, "BLOCK_SIZE", 7)
        parts = [as_json(assessed(*rows[start : start + batch])) for start in range(0, len(rows), batch)]
    for section in (section for part in parts for section in part["sections"]):
        expected = whole[section["section_id"]]
        assert rounded(section) == rounded(expected)


def test_the_random_sections_reach_every_step():
    assessment = assessed(*map(random_section, range(600)))
    assert not assessment.problems
    for route in assessment.routes.values():
        reached = dict(zip(route.steps, route.answers.any(axis=1), strict=True))
        assert all(reached.values()), (route.track, reached)
