import numpy as np
import pytest

from tests.physics.geosynthetics import plain_bishop
from tests.physics.geosynthetics.plain_bishop import Earthwork
from wti.physics.geosynthetics import stability
from wti.physics.geosynthetics.bishop import Facing, Soils
from wti.physics.geosynthetics.circles import EarthworkOutline


def columns(works, *names):
    return [np.array([getattr(work, name) for work in works], dtype=float) for name in names]


def soils(works):
    return Soils(*columns(works, *Soils._fields))


def outline(works):
    height, run, crest, depth = columns(works, "height", "run", "crest", "depth")
    return EarthworkOutline(height, run, 2 * run + crest, depth)


def block_safety(*works):
    return stability.around_block(*columns(works, "height", "run", "block"), soils(works)).safety


def wall_safety(*works):
    facing = Facing(*columns(works, "facing")[0].T)
    return stability.through_facing(*columns(works, "height", "run", "depth"), soils(works), facing).safety


def embankment_safety(*works):
    basal = stability.Basal(*columns(works, "basal")[0].T)
    return stability.on_basal_layer(outline(works), soils(works), basal).safety


def basal_force(*works):
    return stability.basal_force(outline(works), soils(works), 1.0).force


def random_ground(random):
    clay = {"subsoil_cohesion": random.uniform(8, 60)}
    sand = {"subsoil_cohesion": random.choice([0, 5]), "subsoil_friction": random.uniform(0.3, 0.7)}
    return {
        "surcharge": random.choice([0, 20]),
        "friction": random.uniform(0.5, 0.9),
        "pore_pressure_ratio": random.choice([0, 0, 0.3]),
        **(clay if random.random() < 0.5 else sand),
    }


def random_block(seed):
    random = np.random.default_rng(seed)
    height = random.uniform(2, 10)
    run = height * random.choice([0, 0.3, 1, 1.7])
    return Earthwork(height, run, 1e3, block=height * random.uniform(0.4, 1.5), **random_ground(random))


def random_wall(seed):
    random = np.random.default_rng(seed)
    height, top = random.uniform(2, 10), random.uniform(0.4, 1)
    run, foot = height * random.choice([0.1, 0.4, 0.7, 1.2]), top + height * random.uniform(0, 0.35)
    facing = (foot, (run + top - foot) / height, random.uniform(5, 30), 0.577)
    return Earthwork(height, run, random.choice([0.5, 3, 15]), facing=facing, **random_ground(random))


def random_embankment(seed):
    random = np.random.default_rng(seed)
    height, crest = random.uniform(1.5, 7), random.uniform(3, 30)
    run = height * random.uniform(1.6, 4)
    return Earthwork(
        height,
        run,
        random.choice([1, 3, 6, 15]),
        crest,
        surcharge=random.choice([0, 15]),
        friction=random.uniform(0.62, 0.8),
        subsoil_cohesion=height * random.uniform(1.5, 4),
        strength_increase=random.choice([0, 0, 1.5]),
        basal=(run + (run + crest) * random.choice([0.4, 1]), random.choice([30, 150, 600]), 0.45),
    )


def clay_slope(angle, depth):
    run = 5 / np.tan(np.radians(angle))
    return Earthwork(5, run, depth, unit_weight=20, cohesion=20, subsoil_cohesion=20, facing=(0, 0, 20, 0))


@pytest.mark.parametrize(
    ("angle", "taylor"), [(15, 0.181), (30, 0.181), (45, 0.181), (60, 0.191), (75, 0.219), (90, 0.261)]
)
def test_deep_undrained_clay_gives_taylors_stability_number(angle, taylor):
    assert 20 / (20 * 5 * wall_safety(clay_slope(angle, depth=100))[0]) == pytest.approx(taylor, rel=0.01)


def test_circles_around_a_block_also_tend_to_taylors_number():
    work = clay_slope(45, depth=None)
    work.block = 3
    assert 20 / (20 * 5 * block_safety(work)[0]) == pytest.approx(0.181, rel=0.01)


def test_a_dry_sand_slope_is_as_safe_as_an_endless_one():
    work = Earthwork(5, 10, 5, friction=0.7, subsoil_friction=0.7, facing=(0, 0, 0, 0.7))
    assert wall_safety(work)[0] == pytest.approx(0.7 / 0.5, rel=0.005)


SEARCHES = [(block_safety, random_block), (wall_safety, random_wall), (embankment_safety, random_embankment)]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(("search", "made_up"), SEARCHES)
def test_brute_force_finds_no_worse_circle(search, made_up, seed):
    work = made_up(seed)
    assert 0.96 < search(work)[0] / plain_bishop.lowest(plain_bishop.safety, work) < 1.005


@pytest.mark.slow
@pytest.mark.parametrize(
    ("search", "work"),
    [
        pytest.param(embankment_safety, random_embankment(155), id="just past the end of the layer"),
        pytest.param(wall_safety, random_wall(352), id="just past the foot of the facing"),
        pytest.param(wall_safety, random_wall(123), id="entering on the face"),
        pytest.param(wall_safety, random_wall(144), id="in the second-best corner of the grid"),
        pytest.param(block_safety, random_block(152), id="vertical at its entry"),
    ],
)
def test_a_circle_that_is_easy_to_miss_is_found(search, work):
    assert search(work)[0] < 1.003 * plain_bishop.lowest(plain_bishop.safety, work)


def test_the_circle_that_is_reported_has_the_safety_that_is_reported():
    work = random_block(3)
    found = stability.around_block(*columns([work], "height", "run", "block"), soils([work]))
    x, y, radius = found.circle.flat()
    arc = found.xs.flat() + 1j * found.ys.flat()
    assert abs(arc - (x + 1j * y)) == pytest.approx(radius)
    assert arc.imag[[0, -1]] == pytest.approx([0, work.height], abs=1e-6)
    driving, resisting, *_ = plain_bishop.moments(work, arc[:1], arc[-1:], np.array([radius]), 3000)
    assert resisting(found.safety) / driving == pytest.approx(found.safety, rel=0.001)


@pytest.mark.parametrize("seed", range(8))
def test_brute_force_finds_no_circle_that_needs_more_force(seed):
    work = random_embankment(seed)
    needed = max(-plain_bishop.lowest(plain_bishop.force_shortage, work), 0)
    assert 0.98 * needed - 2 <= basal_force(work)[0] <= 1.1 * needed + 2


def test_the_force_needed_gives_a_safety_of_one():
    work = Earthwork(4, 10, 4, 20, friction=0.6, subsoil_cohesion=11)
    (force,) = basal_force(work)
    work.basal = (40, force, 100)
    assert force > 20
    assert embankment_safety(work)[0] == pytest.approx(1, abs=0.003)


@pytest.mark.parametrize(("search", "made_up"), [*SEARCHES, (basal_force, random_embankment)])
def test_a_case_does_not_depend_on_the_others(search, made_up):
    works = [made_up(seed) for seed in range(30)]
    assert search(*works)[[0, 17, 29]] == pytest.approx([search(works[n])[0] for n in (0, 17, 29)], rel=1e-12)
