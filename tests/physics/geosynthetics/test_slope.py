import numpy as np
import pytest

from wti.physics.geosynthetics import spiral, wedge
from wti.physics.geosynthetics.slope import Slope

SLOPES = [(35, 20, 0), (45, 30, 0.25), (60, 25, 0.5), (60, 40, 0), (70, 30, 0), (80, 45, 0.25), (30, 45, 0.5)]


def slope(face, friction, pore_pressure=0):
    return Slope(*np.array([[face], [friction], [pore_pressure]], dtype=float))


def rankine(friction):
    return np.tan(np.radians(45 - friction / 2)) ** 2


def spirals(face, friction, pore_pressure):
    """For many spirals, by vertical slices: the moment to hold, and each layer's reach and moment."""
    run, tan_phi = 1 / np.tan(np.radians(face)), np.tan(np.radians(friction))
    levels = (np.arange(200) + 0.5) / 200
    for first in np.radians(np.linspace(friction, face + friction, 45)):
        for sweep in np.radians(np.linspace(0.5, 110, 45)):
            angle = first + np.linspace(0, sweep, 300) - 2 * np.radians(friction)
            # The angle is measured at the pole, from straight down.
            radius = np.exp(-tan_phi * (angle - angle[0]))
            x, y = radius * np.sin(angle), -radius * np.cos(angle)
            x, y = x / (y[-1] - y[0]), y / (y[-1] - y[0])
            if min(np.diff(x).min(), np.diff(y).min()) <= 0 or x[-1] - x[0] < run:
                continue
            depth = np.minimum((x - x[0]) / run, 1) - (y - y[0])
            water = pore_pressure * (np.trapezoid(depth * x, x) + np.trapezoid(depth * y, y))
            reach = np.interp(levels, y - y[0], x - x[0]) - levels * run
            yield np.trapezoid(depth * x, x) - water, reach, (1 - levels) * (-y[0] - levels) / 200


@pytest.mark.parametrize("pore_pressure", [0, 0.25, 0.5])
@pytest.mark.parametrize("friction", [20, 30, 35, 40, 50])
def test_a_vertical_face_needs_rankines_coefficient(friction, pore_pressure):
    expected = rankine(friction) * (1 - pore_pressure) + pore_pressure
    assert spiral.demand(slope(90, friction, pore_pressure)).coefficient[0] == pytest.approx(
        expected, rel=0.002
    )


@pytest.mark.parametrize(("face", "friction"), [(30, 30), (37.5, 37.5), (50, 50), (30, 45)])
def test_a_slope_that_stands_by_itself_needs_nothing(face, friction):
    assert spiral.demand(slope(face, friction)) == (0, 0)
    assert wedge.sliding_length(slope(face, friction), 0.8)[0] == pytest.approx(0, abs=1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("case", SLOPES)
def test_brute_force_finds_no_spiral_that_needs_more(case):
    (coefficient,), (length,) = spiral.demand(slope(*case))
    tried = list(spirals(*case))
    assert max(moment / layers.sum() for moment, _, layers in tried) == pytest.approx(coefficient, abs=0.001)

    def all_hold(share):
        return all(
            1.003 * coefficient * layers[reach <= share * length].sum() >= m for m, reach, layers in tried
        )

    assert all_hold(1.02)
    assert not all_hold(0.93)


@pytest.mark.parametrize("pore_pressure", [0, 0.5])
def test_behind_the_crest_the_thrust_is_rankines(pore_pressure):
    thrust, weight, arm = wedge.block(slope(45, 30, pore_pressure), np.array([2.0]), np.array([0.3]))
    assert thrust[0] == pytest.approx((1 - pore_pressure) / 6 + pore_pressure / 2 + 0.3 / 3, rel=0.001)
    assert (weight[0], arm[0]) == pytest.approx((1.5, (0.5 * 2 / 3 + 1.5) / 1.5))


def test_under_a_long_face_the_thrust_is_coulombs_for_sloping_ground():
    phi, beta, height = np.radians(40), np.radians(30), 0.1
    coulomb = np.cos(phi) ** 2 / (1 + np.sqrt(np.sin(phi) * np.sin(phi - beta) / np.cos(beta))) ** 2
    thrust = wedge.block(slope(30, 40), np.array([height / np.tan(beta)]), np.array([0.0])).thrust
    assert thrust[0] == pytest.approx(coulomb * height**2 / 2, rel=0.001)


def test_a_vertical_block_slides_when_its_friction_equals_rankines_thrust():
    expected = rankine(30) / 2 / (0.8 * np.tan(np.radians(30)))
    assert wedge.sliding_length(slope(90, 30), 0.8)[0] == pytest.approx(expected, rel=0.001)


def test_a_slope_does_not_depend_on_the_others():
    together = spiral.demand(Slope(*np.array(SLOPES * 20, dtype=float).T))
    assert np.array(together)[:, -3] == pytest.approx(np.ravel(spiral.demand(slope(*SLOPES[-3]))), rel=1e-9)
