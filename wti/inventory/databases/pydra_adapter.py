"""The one module that uses pydra-core (GPL-3). Call it only in a worker process. It gives plain arrays."""

import contextlib
import io
import sqlite3
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from wti.base.arrays import Floats
from wti.inventory.databases.hrd_file import read_only_address
from wti.inventory.databases.tabulation import Sector, SlowVariable, Statistics, signed_angle, tabulate
from wti.physics.grass.loads.joint.lines import FrequencyLines, frequency_lines
from wti.physics.grass.loads.joint.states import LoadStates

_ORDER = ("u", "q", "a", "m", "d", "p")  # of the variables in pydra-core's arrays of probabilities
_PEAK_PERIOD_RATIO = 1.1  # Tp over Tm−1,0, the convention for databases that give only Tp
_SLOW_STATES = 240  # where the level follows from one slow variable alone
_DELTA_STATES = 48  # of each slow variable, where there are two
_SPEED_STEP = 0.5  # m/s, as for the other water systems
_HIGHER_SEA = 3.0  # m; pydra-core's own sea levels end too low for the rarest storms


def location_loads(
    path: str, name: str, errors: dict[int, tuple[float, ...]]
) -> tuple[LoadStates, FrequencyLines]:
    with _databases_read_only():
        states = tabulate(_statistics(path, name), errors)
    if not all(np.isfinite(array).all() for part in states for array in part):
        raise ValueError("the location's results have gaps")
    return states, frequency_lines(states)


@contextlib.contextmanager
def _databases_read_only() -> Iterator[None]:
    connect = sqlite3.connect
    sqlite3.connect = lambda path: connect(read_only_address(Path(path)), uri=True)  # type: ignore[assignment]
    try:
        yield
    finally:
        sqlite3.connect = connect


def _statistics(path: str, name: str) -> Statistics:
    """The load states of a location, with their probabilities but without model uncertainties."""
    from pydra_core.location.location import Location
    from pydra_core.location.settings.settings import Settings

    settings = Settings(name.replace("'", "''"), path)  # it puts the name in its SQL as it is
    _refine_grids(settings)
    model = Location(settings).get_model()
    source = model.get_statistics()
    slow = [variable for variable in _ORDER if variable in source.stochastics_slow]
    grids = {
        key: np.asarray(grid, float)
        for key, grid in (source.stochastics_fast | source.stochastics_slow).items()
    }
    loadings = [loading for _, loading in sorted(model.get_loading().iter_models(), key=lambda item: item[0])]
    variables = [_slow_variable(source, variable, loadings, settings.block_duration) for variable in slow]
    return Statistics(
        grids["u"],
        variables,
        source.density_aq_peak.T if len(slow) == 2 else None,
        settings.periods_base_duration if slow else settings.periods_block_duration,
        _sectors(source, loadings, grids, slow),
    )


def _refine_grids(settings: Any) -> None:
    has_sea = settings.m_max is not None
    slow = [variable for variable in ("q", "a") if getattr(settings, f"{variable}_max") is not None]
    if has_sea and not slow:
        settings.m_max, settings.u_step = settings.m_max + _HIGHER_SEA, _SPEED_STEP
    for variable in () if has_sea else slow:
        extent = getattr(settings, f"{variable}_max") - getattr(settings, f"{variable}_min")
        # A hair longer, so that rounding cannot add a last step of no length.
        setattr(
            settings,
            f"{variable}_step",
            extent / (_SLOW_STATES if len(slow) == 1 else _DELTA_STATES) * (1 + 1e-9),
        )


def _slow_variable(source: Any, variable: str, loadings: list[Any], time_step: float) -> SlowVariable:
    own = source.discharge if variable == "q" else source.lake_level
    shapes = own.get_wave_shape()
    return SlowVariable(
        values=np.asarray(source.stochastics_slow[variable], float),
        peak_exceedance=own.epqpeak if variable == "q" else own.epapeak,
        courses=shapes.get_wave_shapes().T,
        time=np.asarray(shapes.time) / time_step,
        computed=np.unique(np.concatenate([getattr(loading, variable) for loading in loadings])),
    )


def _sectors(source: Any, loadings: list[Any], grids: dict[str, Floats], slow: list[str]) -> Iterator[Sector]:
    for loading in loadings:
        variables = [variable for variable in _ORDER if variable in loading.input_variables]
        fast = [variable for variable in variables[1:] if variable not in slow]
        probability = source.calculate_probability(loading.direction, loading.closing_situation, given=slow)
        yield Sector(
            direction=float(loading.direction),
            closing=int(loading.closing_situation),
            computed_speeds=np.asarray(loading.u, float),
            computed_fast=[np.asarray(getattr(loading, variable), float) for variable in fast],
            fast=[grids[variable] for variable in fast],
            probability=probability,
            load=_Loads(loading, variables),
        )


class _Loads:
    """Gives one result on a grid, with the axes in `_ORDER`."""

    def __init__(self, loading: Any, variables: list[str]) -> None:
        self._loading, self._variables = loading, variables

    def __call__(self, result: str, grids: list[Floats]) -> Floats:
        own = {"water_level": "h", "hm0": "hs", "tm10": "tspec", "direction": "dir"}[result]
        divisor = 1.0
        if own == "tspec" and own not in self._loading.result_variables:
            own, divisor = "tp", _PEAK_PERIOD_RATIO
        values = self._loading.refine(own, dict(zip(self._variables, grids, strict=True)))
        axes = [self._loading.input_variables.index(variable) for variable in self._variables]
        return np.asarray(np.transpose(values, axes) / divisor, float)


def across_foreshore(x: Sequence[float], z: Sequence[float], load: Floats) -> tuple[Floats, Floats] | str:
    """Hm0 and the angle at the toe, for rows of level, Hm0, Tm−1,0 and angle; or why the kernel refuses."""
    from pydra_core.location.profile.profile import Profile

    profile = Profile()
    profile.set_dike_orientation(0.0)
    profile.set_foreshore_geometry(np.array(x), np.array(z))
    # The kernel refuses by printing a line, and then goes on with the unchanged waves.
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        level, hm0, tm10, angle = load
        _, hm0, _, angle = profile.transform_wave_conditions(level, hm0, tm10, angle % 360, force_array=True)
    if printed.getvalue():
        return printed.getvalue().splitlines()[0].partition(" - Using")[0]
    return hm0, signed_angle(angle)
