"""The computed cases of one location, and what is missing from them or not understood.

pydra-core takes what it finds: it leaves out the probability of a wind direction or barrier state without
cases, and fills gaps by interpolation. The loads then come out too low, without a word.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from wti.base.numerals import number
from wti.base.text import Text

_SECTORS = (12, 16)  # the wind directions of the national statistics
_OPEN_AND_CLOSED = {1, 2}
_BEHIND_A_BARRIER = {3, 4, 5, 6}  # the water systems of the tidal rivers and the deltas
_EASTERN_SCHELDT = 14  # its levels and its waves are separate cases, so only its directions are checked
_LEAST_STORM = 30.0  # m/s; the national databases reach at least this wind speed from every direction
_WESTERLY_FROM = 225.0  # °; with wind from further east, a tidal river is computed at one sea level


class Input(IntEnum):
    """By InputVariableId. The other inputs are discharges, lake levels and properties of a surge."""

    MAASMOND = 6
    WIND_SPEED = 9
    LOCAL_SEA = 10


class ResultVariable(IntEnum):
    """By ResultVariableId."""

    LEVEL = 1
    HEIGHT = 2
    PEAK_PERIOD = 4
    SPECTRAL_PERIOD = 6
    DIRECTION = 7


_POSSIBLE: dict[int, tuple[float, float]] = {
    ResultVariable.LEVEL: (-70, 90),
    ResultVariable.HEIGHT: (0, 15),
    ResultVariable.PEAK_PERIOD: (0, 60),
    ResultVariable.SPECTRAL_PERIOD: (0, 60),
    ResultVariable.DIRECTION: (-360, 720),
}

_NO_CASES = Text("it has no computed cases", "de locatie heeft geen berekende gevallen")
_UNIT_FACTOR = Text(
    "an input has the unit factor {factor}, which wti cannot apply",
    "een invoervariabele heeft de eenheidsfactor {factor}, die wti niet kan toepassen",
)
_NO_VARIABLE = Text("it lacks {what}", "{what} ontbreekt")
_WIND_SPEED = Text("the wind speed", "de windsnelheid")
_RESULT_NAMES = {
    (ResultVariable.LEVEL,): Text("the water level", "de waterstand"),
    (ResultVariable.HEIGHT,): Text("the wave height", "de golfhoogte"),
    (ResultVariable.PEAK_PERIOD, ResultVariable.SPECTRAL_PERIOD): Text("the wave period", "de golfperiode"),
    (ResultVariable.DIRECTION,): Text("the wave direction", "de golfrichting"),
}
_NO_VALUE = Text("case {case} lacks a value", "in geval {case} ontbreekt een waarde")
_IMPOSSIBLE = Text(
    "case {case} has the impossible result {value}", "geval {case} heeft de onmogelijke uitkomst {value}"
)
_NO_CIRCLE = Text(
    "its wind directions ({directions}) are not 12 or 16 equal sectors",
    "de windrichtingen ({directions}) zijn geen 12 of 16 gelijke sectoren",
)
_NO_DIRECTIONS = Text("it lacks the wind from {directions}", "de wind uit {directions} ontbreekt")
_NO_STATE = Text(
    "barrier state {state} lacks the wind from {directions}",
    "bij keringtoestand {state} ontbreekt de wind uit {directions}",
)
_NO_STORM = Text(
    "the wind from {directions} goes no higher than {speed} m/s",
    "de wind uit {directions} gaat niet verder dan {speed} m/s",
)
_GAPS = Text(
    "with wind from {directions}, cases are missing or occur twice",
    "bij wind uit {directions} ontbreken gevallen, of komen ze tweemaal voor",
)


class LoadCase(NamedTuple):
    """One run of the hydraulic models, with its inputs and results by variable. NaN is no number."""

    id: int
    direction: float  # of the wind, above 0° and up to 360°
    state: int
    inputs: dict[int, float]
    results: dict[int, float]


class StoredLoads(NamedTuple):
    """A location's cases, with the variables and barrier states that its file declares."""

    region: int
    inputs: set[int]
    unit_factors: set[float]  # of the inputs
    results: set[int]
    states: set[int]
    cases: list[LoadCase]

    def fault(self) -> Text | None:
        """The first reason, as a clause, why the loads cannot be worked out from this table."""
        checks = [self._variables, self._values, self._directions, self._states, self._grids]
        if self.region == _EASTERN_SCHELDT:
            checks = [self._variables, self._directions]
        return next((fault for check in checks for fault in check()), None)

    def _variables(self) -> Iterator[Text]:
        if not self.cases:
            yield _NO_CASES
        for factor in self.unit_factors - {1}:
            yield _UNIT_FACTOR.format(factor=_in_words(factor))
        if Input.WIND_SPEED not in self.inputs:
            yield _NO_VARIABLE.format(what=_WIND_SPEED)
        # On the coast the level is an input.
        present = self.results | ({ResultVariable.LEVEL} if Input.LOCAL_SEA in self.inputs else set())
        for alternatives, name in _RESULT_NAMES.items():
            if present.isdisjoint(alternatives):
                yield _NO_VARIABLE.format(what=name)

    def _values(self) -> Iterator[Text]:
        results = self.results & _POSSIBLE.keys()
        for case in self.cases:
            values = [case.direction, *(case.inputs.get(variable, math.nan) for variable in self.inputs)]
            values += [case.results.get(result, math.nan) for result in results]
            if not all(map(math.isfinite, values)):
                yield _NO_VALUE.format(case=case.id)
            for result in results:
                lowest, highest = _POSSIBLE[result]
                if not lowest <= case.results[result] <= highest:
                    yield _IMPOSSIBLE.format(case=case.id, value=_in_words(case.results[result]))

    def _directions(self) -> Iterator[Text]:
        own = {case.direction for case in self.cases}
        circles = ({360 / count * (sector + 1) for sector in range(count)} for count in _SECTORS)
        circle = next((circle for circle in circles if own <= circle), None)
        if circle is None:
            yield _NO_CIRCLE.format(directions=_listed(own))
        elif own != circle:
            yield _NO_DIRECTIONS.format(directions=_listed(circle - own))

    def _states(self) -> Iterator[Text]:
        directions = {case.direction for case in self.cases}
        states = self.states | {case.state for case in self.cases}
        for state in sorted(states | (_OPEN_AND_CLOSED if self.region in _BEHIND_A_BARRIER else set())):
            if lacking := directions - {case.direction for case in self.cases if case.state == state}:
                yield _NO_STATE.format(state=state, directions=_listed(lacking))

    def _grids(self) -> Iterator[Text]:
        """Each wind has every combination of its inputs. Only speeds and sea levels differ between winds."""
        sectors: dict[tuple[float, int], list[LoadCase]] = defaultdict(list)
        for case in self.cases:
            sectors[case.direction, case.state].append(case)
        slow = {variable: _taken(self.cases, variable) for variable in self.inputs - set(Input)}
        for (direction, _), cases in sectors.items():
            grid = {variable: _taken(cases, variable) for variable in self.inputs}
            if (speed := max(grid[Input.WIND_SPEED])) < _LEAST_STORM:
                yield _NO_STORM.format(directions=_listed([direction]), speed=_in_words(speed))
            distinct = {tuple(case.inputs[variable] for variable in grid) for case in cases}
            is_full = len(cases) == len(distinct) == math.prod(map(len, grid.values()))
            varied = grid.keys() - ({Input.MAASMOND} if direction < _WESTERLY_FROM else set())
            if not is_full or any(len(grid[own]) < 2 or grid[own] < slow.get(own, set()) for own in varied):
                yield _GAPS.format(directions=_listed([direction]))


def _taken(cases: Iterable[LoadCase], variable: int) -> set[float]:
    return {case.inputs[variable] for case in cases}


def _in_words(value: float) -> Text:
    return Text(number(value, "en", 6), number(value, "nl", 6))


def _listed(directions: Iterable[float]) -> Text:
    words = [_in_words(direction) for direction in sorted(directions)]
    return Text(", ".join(f"{own.en}°" for own in words), "; ".join(f"{own.nl}°" for own in words))
