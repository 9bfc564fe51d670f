"""Any storm that an inventory can hold gives a damage or a reason, never neither and never a crash."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.physics.grass.erosion.erosion_cases import Section, column, impact_inputs, runup_inputs, said
from wti.physics.grass.erosion.flat_storms import impact_damage, required_clay_time, runup_damage


def between(low, high):
    return st.floats(low, high).map(lambda number: round(number, 12))


LEVEL = st.one_of(between(2, 6), between(-70, 90))
LOAD = (LEVEL, between(0, 15), between(0, 60), between(-180, 180))
SECTIONS = st.builds(
    Section,
    system=st.sampled_from(["river", "lake", "coast"]),
    h=LEVEL,
    mean=between(-70, 2),
    tide=between(0, 3),
    duration=between(0, 1000),
    hm0=LOAD[1],
    tm10=LOAD[2],
    angle=LOAD[3],
    steps=st.one_of(st.just(()), st.lists(st.tuples(between(0, 1000), *LOAD), max_size=4)),
    table=st.lists(st.tuples(*LOAD), max_size=4),
    bottom=LEVEL,
    top=st.one_of(st.just(90), LEVEL),
    sod=st.sampled_from(["closed", "open"]),
    clay=between(0, 500),
    alpha_m=between(1, 5),
    alpha_s=between(0, 1),
    profile=st.sampled_from([(), ((-30, -5), (0, 3.9), (20, 4.1), (38, 10))]),
)


@pytest.mark.slow
@given(st.lists(SECTIONS, min_size=1, max_size=4))
def test_a_damage_or_a_reason(sections):
    impact = impact_damage(*impact_inputs(sections), column(sections, "clay"))
    for result in (
        impact,
        required_clay_time(*impact_inputs(sections)),
        runup_damage(*runup_inputs(sections)),
    ):
        for case, number in enumerate(result[0]):
            assert np.isnan(number) if said(result.refusals, case) else 0 <= number < math.inf
    for case in np.flatnonzero(impact.damage == 0):
        assert said(impact.warnings, case)
