"""From the states of a location on their fine grids to the compact tables that the integration works with."""

from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.physics.grass.loads.joint.states import (
    WAVE_MARGIN,
    LevelTails,
    LoadStates,
    ModelErrors,
    SlowLevels,
    WaveTables,
    Winds,
    Winter,
)

_SPEED_STEP, _COASTAL_SPEED_STEP = 3.4, 1.3  # m/s; the most between two wave tables
_WAVE_POINTS = 97  # in a wave table, over the levels that occur
_TAIL_POINTS, _FEWER_TAIL_POINTS = 320, 64
_SPEEDS_IN_CLASS = 3  # where there are very many states
_NEGLIGIBLE = 1e-18  # a probability in one time step
_IMPOSSIBLE = 1e-40
_RISE = 1e-6  # m; keeps a level that stays the same invertible


class SlowVariable(NamedTuple):
    """A discharge or lake level. The trapezium with peak `values[i]` is `courses[i]` in `time` (steps)."""

    values: Floats
    peak_exceedance: Floats
    courses: Floats
    time: Floats
    computed: Floats  # the values for which the database has results


class Sector(NamedTuple):
    """One wind direction and state of the barrier.

    The axes of `probability`, which is per time step given the slow variables, and of the grids that `load`
    takes are the wind speed, the slow variables, and the `fast` ones, of which the sea level is the first.
    """

    direction: float
    closing: int
    computed_speeds: Floats
    computed_fast: list[Floats]
    fast: list[Floats]
    probability: Floats
    load: Callable[[str, list[Floats]], Floats]


class Statistics(NamedTuple):
    speeds: Floats
    slow: list[SlowVariable]
    peak_density: Floats | None  # of two slow variables together
    periods: float  # the trapezia in a winter, or without slow variables the time steps
    sectors: Iterable[Sector]


def tabulate(source: Statistics, errors: Mapping[int, tuple[float, ...]]) -> LoadStates:
    """`errors` gives the members of `ModelErrors` by state of the barrier; one without takes the widest."""
    winds: list[Winds] = []
    waves: list[WaveTables] = []
    closings: list[int] = []
    slow_parts: list[SlowLevels] = []
    tail_parts: list[LevelTails] = []
    winter = _winter(source)
    for sector in source.sectors:
        first = sum(len(part.speed) for part in winds)
        if sector.fast:
            speeds, tails = _level_tails(source, sector)
            tail_parts.append(tails._replace(wind=first + tails.wind))
        else:
            speeds, levels = _slow_levels(source, sector)
            slow_parts.append(levels._replace(wind=first + levels.wind))
        step = _SPEED_STEP if source.slow or len(sector.fast) > 1 else _COASTAL_SPEED_STEP
        tabled = _tabled_speeds(sector.computed_speeds, source.speeds[-1], step)
        position = np.interp(speeds, tabled, np.arange(len(tabled)))
        table = np.minimum(position.astype(np.intp), len(tabled) - 2)
        winds.append(
            Winds(np.full(len(speeds), sector.direction), speeds, len(closings) + table, position - table)
        )
        waves.append(_wave_tables(source, sector, tabled, winter.time_in_state()))
        closings += [sector.closing] * len(tabled)

    none, nothing = np.empty(0, dtype=np.intp), np.empty(0)
    slow = SlowLevels(none, nothing, np.empty((0, 1, 2)), np.zeros(2))
    if slow_parts:
        slow = SlowLevels(*_joined(slow_parts))._replace(position=slow_parts[0].position)
    tails = LevelTails(*_joined(tail_parts)) if tail_parts else LevelTails(none, nothing, nothing, nothing)
    widest = max(errors.values(), key=lambda own: own[1])
    by_table = ModelErrors(*np.array([errors.get(closing, widest) for closing in closings]).T.copy())
    return LoadStates(Winds(*_joined(winds)), WaveTables(*_joined(waves)), by_table, slow, tails, winter)


def signed_angle(degrees: Floats) -> Floats:
    """From −180° up to 180°."""
    return (degrees + 180) % 360 - 180


def _joined(parts: Iterable[Iterable[np.ndarray]]) -> list[np.ndarray]:
    return [np.concatenate(arrays) for arrays in zip(*parts, strict=True)]


def _within(computed: Floats, grid: Floats) -> Floats:
    """The ends of a grid and the computed values between them: the loads are linear from each to the next."""
    return np.unique(np.clip([grid[0], *computed, grid[-1]], grid[0], grid[-1]))


def _edges(values: Floats) -> Floats:
    """Of the classes about `values`, along the last axis."""
    padded = np.pad(values, [(0, 0)] * (values.ndim - 1) + [(1, 1)], mode="reflect", reflect_type="odd")
    return (padded[..., 1:] + padded[..., :-1]) / 2


def _widths(values: Floats) -> Floats:
    """Of the classes about `values`, of which the first and the last end at their value."""
    return np.diff(np.clip(_edges(values), values[0], values[-1]))


def _slow_nodes(variable: SlowVariable) -> Floats:
    return _within(variable.computed, _edges(variable.values))


def _tabled_speeds(computed: Floats, highest: float, step: float) -> Floats:
    ends = _within(computed, np.array([0.0, highest]))
    pieces = (np.linspace(a, b, int(np.ceil((b - a) / step)), endpoint=False) for a, b in pairwise(ends))
    return np.concatenate([*pieces, [highest]])


def _rising(level: Floats) -> Floats:
    rising: Floats = np.maximum.accumulate(level, axis=-1) + _RISE * np.arange(level.shape[-1])
    return rising


def _wave_tables(source: Statistics, sector: Sector, speeds: Floats, time_in_state: Floats) -> WaveTables:
    """Under one wind the waves follow from the local water level, whatever has raised it."""
    is_joint = len(source.slow) + len(sector.fast) > 1
    if is_joint:
        grids = [*(variable.values for variable in source.slow), *sector.fast]
    else:
        grids = [*map(_slow_nodes, source.slow), *map(_within, sector.computed_fast, sector.fast)]
    level, hm0, tm10, direction = (
        sector.load(result, [speeds, *grids]).reshape(len(speeds), -1)
        for result in ("water_level", "hm0", "tm10", "direction")
    )
    low, step = level.min(axis=1), np.maximum(np.ptp(level, axis=1), 0.1) / (_WAVE_POINTS - 1)
    place = (level - low[:, None]) / step[:, None]
    rows = list(np.stack([place, hm0, tm10, direction - sector.direction], axis=1))
    if is_joint:
        nearest = np.abs(source.speeds - speeds[:, None]).argmin(axis=1)
        chances = sector.probability[nearest].reshape(len(speeds), len(time_in_state), -1)
        rows = list(map(_mean_by_level, rows, chances * time_in_state[:, None]))
    # Carried on smoothly, since critical levels are interpolated between tables with different ranges.
    hm0, tm10, turn = np.pad(
        np.stack([_at_whole_places(row) for row in rows], axis=1),
        [(0, 0), (0, 0), (WAVE_MARGIN, WAVE_MARGIN)],
        mode="reflect",
        reflect_type="odd",
    )
    return WaveTables(
        low - WAVE_MARGIN * step, step, np.maximum(hm0, 0), np.maximum(tm10, 0), sector.direction + turn
    )


def _mean_by_level(states: Floats, chances: Floats) -> Floats:
    """A river and the sea can raise one level in many ways, with other waves. Each counts by its chance."""
    *others, turn = states
    point, weights = np.rint(states[0]).astype(np.intp), np.maximum(chances.ravel(), _IMPOSSIBLE)
    total = np.bincount(point, weights)
    *means, across, along = (
        np.bincount(point, weights * values)[total > 0] / total[total > 0]
        for values in (*others, np.sin(np.radians(turn)), np.cos(np.radians(turn)))
    )
    return np.array([*means, np.degrees(np.arctan2(across, along))])


def _at_whole_places(states: Floats) -> Floats:
    """Hm0, Tm−1,0 and the waves' turn from the wind. The first row has each state's place in the table."""
    place, hm0, tm10, turn = states[:, np.argsort(states[0], kind="stable")]
    waves = hm0, tm10, np.unwrap(signed_angle(turn), period=360)
    return np.array([np.interp(np.arange(_WAVE_POINTS), place, values) for values in waves])


def _slow_levels(source: Statistics, sector: Sector) -> tuple[Floats, SlowLevels]:
    probability = sector.probability.reshape(len(source.speeds), -1)[:, 0]
    occurs = probability > _NEGLIGIBLE
    *across, along = source.slow
    nodes = _slow_nodes(along)
    level = sector.load("water_level", [source.speeds, *(variable.values for variable in across), nodes])
    level = _rising(level.reshape(len(source.speeds), -1, len(nodes))[occurs])
    position = np.interp(nodes, _edges(along.values), np.arange(len(along.values) + 1) - 0.5)
    return source.speeds[occurs], SlowLevels(np.arange(len(level)), probability[occurs], level, position)


def _level_tails(source: Statistics, sector: Sector) -> tuple[Floats, LevelTails]:
    slow = [variable.values for variable in source.slow]
    level = sector.load("water_level", [source.speeds, *slow, *sector.fast])
    shape = (len(source.speeds), int(np.prod([len(values) for values in slow])), len(sector.fast[0]), -1)
    # The axes become: slow state, wind speed, other fast variables, sea level.
    level, probability = (part.reshape(shape).transpose(1, 0, 3, 2) for part in (level, sector.probability))
    many = len(level) * level.shape[2] > 1
    size, points = (_SPEEDS_IN_CLASS, _FEWER_TAIL_POINTS) if many else (1, _TAIL_POINTS)
    classes = [slice(start, start + size) for start in range(0, len(source.speeds), size)]
    classes = [own for own in classes if probability[:, own].sum(axis=(1, 2, 3)).max() > _NEGLIGIBLE]

    low, step = np.empty((2, len(classes), len(level)))
    log_tail = np.empty((len(classes), len(level), points), dtype=np.float32)
    for wind, own in enumerate(classes):
        levels, masses = (
            part[:, own].reshape(len(level), -1, level.shape[-1]) for part in (level, probability)
        )
        low[wind], step[wind], log_tail[wind] = _tail(levels, masses, points)
    speeds = np.array([source.speeds[own].mean() for own in classes])
    return speeds, LevelTails(np.arange(len(classes)), low, step, log_tail)


def _tail(level: Floats, probability: Floats, points: int) -> tuple[Floats, Floats, Floats]:
    """For each slow state, the exceedance curve of the level, summed over lines along the sea level."""
    edges = _rising(_edges(level))
    tail = np.zeros_like(edges)
    tail[..., :-1] = np.maximum(probability, 0)[..., ::-1].cumsum(axis=-1)[..., ::-1]
    low = edges[..., 0].min(axis=1)
    high = np.where(tail[..., :-1] > _NEGLIGIBLE, edges[..., 1:], edges[..., :1]).max(axis=(1, 2))
    step = np.maximum(high - low, _RISE) / (points - 2)
    grid = (low[:, None] + step[:, None] * np.arange(points))[:, None, :]
    lift = 1000.0 * np.arange(edges[..., 0].size).reshape(*edges.shape[:2], 1)
    asked = np.clip(grid, edges[..., :1], edges[..., -1:]) + lift
    found = np.interp(asked, (edges + lift).ravel(), np.log(np.maximum(tail, _IMPOSSIBLE)).ravel())
    log_tail = np.log(np.exp(found).sum(axis=1))
    log_tail[:, -1] = np.log(_IMPOSSIBLE)
    # A closed barrier gives the curve a cliff. Interpolation cuts its corner, so the mean level is restored.
    mass = np.maximum(probability, _IMPOSSIBLE)
    mean = np.average((edges[..., 1:] + edges[..., :-1]) / 2, axis=(1, 2), weights=mass)
    return mean - step * _area(log_tail - log_tail[:, :1]), step, log_tail


def _area(log_curves: Floats) -> Floats:
    """Under each falling curve, whose logarithm is linear between its points, which lie 1 apart."""
    fall = np.maximum(-np.diff(log_curves), 1e-9)
    area: Floats = (np.exp(log_curves[:, :-1]) * -np.expm1(-fall) / fall).sum(axis=1)
    return area


def _winter(source: Statistics) -> Winter:
    periods = np.array(float(source.periods))
    if not source.slow:
        only = np.zeros(1, dtype=np.intp)
        return Winter(np.ones(1), only, only, np.ones(1), periods)
    if source.peak_density is None:
        exceedance = source.slow[0].peak_exceedance
        probability = -np.diff(
            np.concatenate([exceedance[:1], np.sqrt(exceedance[1:] * exceedance[:-1]), [0.0]])
        )
    else:
        widths = [_widths(variable.values) for variable in source.slow]
        probability = (source.peak_density * reduce(np.multiply.outer, widths)).ravel()

    time = source.slow[0].time
    state = np.zeros((1, len(time)), dtype=np.intp)
    for variable in source.slow:
        own = np.searchsorted(_edges(variable.values)[1:-1], variable.courses)
        state = (state[:, None, :] * len(variable.values) + own).reshape(-1, len(time))
    duration = _widths(time)
    pairs, pair = np.unique(np.arange(len(state))[:, None] * len(state) + state, return_inverse=True)
    steps = np.bincount(pair.ravel(), np.tile(duration, len(state))).astype(float)
    return Winter(probability, pairs // len(state), pairs % len(state), steps, periods)
