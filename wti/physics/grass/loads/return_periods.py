"""Frequency lines as tables: loads by return period, and failure probabilities by crest level."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Series
from wti.base.model import Remark, accepted, model
from wti.base.text import Text
from wti.physics.grass.loads.interpolation import between
from wti.physics.numerics.ragged import first_row, spread

_ROUNDING = 1e-9

_LOADS = Text("table of loads", "belastingtabel")
_DESIGN = Text("design table", "ontwerptabel")

_TOO_SHORT = Text("The {table} needs at least two rows.", "De {table} moet ten minste twee rijen hebben.")
_BAD_ROW = Text(
    "Row {number} of the {table} has a blank or impossible {column}.",
    "Rij {number} van de {table} heeft een lege of onmogelijke {column}.",
)
_PERIOD_TWICE = Text(
    "The table of loads gives the return period of {number} years twice.",
    "De belastingtabel geeft de terugkeertijd van {number} jaar twee keer.",
)
_LEVEL_TWICE = Text(
    "The design table gives the level of {number} m+NAP twice.",
    "De ontwerptabel geeft het niveau van {number} m+NAP twee keer.",
)
_WATER_FALLS = Text(
    "In the table of loads the water level falls as the return period rises to {number} years.",
    "In de belastingtabel daalt de waterstand terwijl de terugkeertijd stijgt naar {number} jaar.",
)
_PROBABILITY_RISES = Text(
    "In the design table the failure probability rises as the level rises to {number} m+NAP.",
    "In de ontwerptabel stijgt de faalkans terwijl het niveau stijgt naar {number} m+NAP.",
)
_OUTSIDE_LOADS = Text(
    "The table of loads does not cover the return period of {number} years, and is not extrapolated.",
    "De terugkeertijd van {number} jaar valt buiten de belastingtabel, en die wordt niet geëxtrapoleerd.",
)
_BELOW_DESIGN = Text(
    "The crest lies below the design table, which starts at {number} m+NAP.",
    "De kruin ligt onder de ontwerptabel, die begint bij {number} m+NAP.",
)
_BEYOND_DESIGN = Text(
    "The design table does not reach so small a probability.",
    "De ontwerptabel reikt niet tot zo'n kleine kans.",
)
_ABOVE_DESIGN = Text(
    "The crest lies above the design table, so the probability at its top ({number} m+NAP) is used.",
    "De kruin ligt boven de ontwerptabel; de faalkans bij het hoogste niveau ({number} m+NAP) is gebruikt.",
)


class TableValue(NamedTuple):
    value: Floats
    refusals: tuple[Remark, ...]
    warnings: tuple[Remark, ...] = ()


class SortedRows(NamedTuple):
    """A ragged array of table rows: those of each section, sorted by `key`."""

    key: Floats
    owner: Ints
    order: Ints  # where each row stood in the tables as given
    first: Ints
    last: Ints

    @classmethod
    def by(cls, key: Series) -> "SortedRows":
        owner, _ = spread(key.counts)
        keys = key.flat()
        order = np.lexsort((keys, owner))
        ends = np.cumsum(key.counts)
        return cls(keys[order], owner, order, ends - key.counts, ends - 1)

    def column(self, values: Series) -> Floats:
        return values.flat()[self.order]

    def locate(self, sections: Ints, key: Floats) -> tuple[Ints, Floats]:
        """The row below each `key`, and its share of the way to the next: outside 0 to 1 beyond the table."""
        # Complex numbers sort by their real part first, so one search serves all tables.
        above = np.searchsorted(self.owner + 1j * self.key, sections + 1j * key)
        row = np.minimum(np.maximum(above - 1, self.first[sections]), self.last[sections] - 1)
        return row, (key - self.key[row]) / (self.key[row + 1] - self.key[row])

    def refuse_step(self, text: Text, bad_step: Bools) -> Remark:
        """Refuse the tables with a bad step from one row to the next, naming the key where it ends."""
        rows = np.flatnonzero(bad_step & (np.diff(self.owner) == 0))[::-1] + 1
        number = np.full(len(self.first), np.nan)
        number[self.owner[rows]] = self.key[rows]
        return Remark(text, ~np.isnan(number), number)


def bad_rows(values: Series, column: Text, above: float = -np.inf, table: Text = _LOADS) -> Remark:
    """Refuse the tables in which a value is blank, infinite, or not above `above`."""
    row = first_row(lambda value: ~(np.isfinite(value) & (value > above)), values)
    return Remark(_BAD_ROW.format(number="{number}", table=table, column=column), row > 0, row)


def bad_heights(hm0: Series) -> Remark:
    return bad_rows(hm0, Text("wave height", "golfhoogte"), above=-_ROUNDING)


def bad_periods(tm10: Series) -> Remark:
    return bad_rows(tm10, Text("wave period", "golfperiode"), above=-_ROUNDING)


def check_loads(return_period: Series, water_level: Series | None) -> tuple[Remark, ...]:
    """Why a table of loads cannot be used."""
    rows = SortedRows.by(return_period)
    refusals = (
        Remark(_TOO_SHORT.format(table=_LOADS), return_period.counts < 2),
        bad_rows(return_period, Text("return period", "terugkeertijd"), above=0),
        rows.refuse_step(_PERIOD_TWICE, _is_period_twice(rows)),
    )
    if water_level is None:
        return refusals
    return (
        *refusals,
        bad_rows(water_level, Text("water level", "waterstand")),
        _falling_levels(rows, water_level),
    )


def _is_period_twice(rows: SortedRows) -> Bools:
    with np.errstate(invalid="ignore"):
        return np.diff(rows.key) <= _ROUNDING * np.abs(rows.key[1:])


def _falling_levels(rows: SortedRows, water_level: Series) -> Remark:
    with np.errstate(invalid="ignore"):
        falls = np.diff(rows.column(water_level)) < -_ROUNDING
    return rows.refuse_step(_WATER_FALLS, falls & ~_is_period_twice(rows))


def by_log_period(return_period: Series) -> SortedRows:
    """Sound tables of loads, with ln T for their key."""
    rows = SortedRows.by(return_period)
    return rows._replace(key=np.log(rows.key))


@model("loads.water_level_at")
def water_level_at(return_period: Series, water_level: Series, years: Floats) -> TableValue:
    """The water level with a return period of `years`, linear in its logarithm. Never extrapolated."""
    return _read_loads(return_period, water_level, years, check_loads(return_period, water_level))


@model("loads.levels_rise")
def levels_rise(return_period: Series, water_level: Series) -> Bools:
    """Whether the water level nowhere falls as the return period rises."""
    return ~_falling_levels(SortedRows.by(return_period), water_level).where


@model("loads.wave_height_at")
def wave_height_at(
    return_period: Series, hm0: Series, years: Floats, water_level: Series | None = None
) -> TableValue:
    """As `water_level_at`, for Hm0. Water levels are only checked to rise."""
    refusals = (*check_loads(return_period, water_level), bad_heights(hm0))
    return _read_loads(return_period, hm0, years, refusals)


@model("loads.wave_period_at")
def wave_period_at(
    return_period: Series, tm10: Series, years: Floats, water_level: Series | None = None
) -> TableValue:
    """As `water_level_at`, for the wave period."""
    refusals = (*check_loads(return_period, water_level), bad_periods(tm10))
    return _read_loads(return_period, tm10, years, refusals)


def _read_loads(
    return_period: Series, values: Series, years: Floats, refusals: tuple[Remark, ...]
) -> TableValue:
    sections = np.flatnonzero(accepted(refusals))
    rows = by_log_period(return_period[sections])
    row, share = rows.locate(np.arange(len(sections)), np.log(years[sections]))
    inside = np.abs(share - 0.5) <= 0.5 + _ROUNDING
    value, outside = np.full(len(years), np.nan), np.zeros(len(years), dtype=bool)
    value[sections] = np.where(
        inside, between(rows.column(values[sections]), row, np.clip(share, 0, 1)), np.nan
    )
    outside[sections] = ~inside
    return TableValue(value, (*refusals, Remark(_OUTSIDE_LOADS, outside, np.round(years, 1))))


@model("loads.probability_at_crest")
def probability_at_crest(level: Series, probability: Series, crest_level: Floats) -> TableValue:
    """The failure probability that a design table gives at the crest, its logarithm linear in the level.

    A crest above the table takes the probability of the highest level, which is on the safe side.
    """
    bottom, top = level.reduce(np.minimum), level.reduce(np.maximum)
    too_low = (level.counts > 1) & (crest_level < bottom - _ROUNDING)
    refusals = (*_check_design_table(level, probability), Remark(_BELOW_DESIGN, too_low, bottom))
    sections = np.flatnonzero(accepted(refusals))
    rows = SortedRows.by(level[sections])
    row, share = rows.locate(np.arange(len(sections)), crest_level[sections])
    value = np.full(len(crest_level), np.nan)
    value[sections] = np.exp(between(np.log(rows.column(probability[sections])), row, np.clip(share, 0, 1)))
    return TableValue(value, refusals, (Remark(_ABOVE_DESIGN, crest_level > top + _ROUNDING, top),))


@model("loads.crest_at_probability")
def crest_at_probability(level: Series, probability: Series, wanted: Floats) -> TableValue:
    """The inverse of `probability_at_crest`. A probability above the table takes its lowest level."""
    refusals = _check_design_table(level, probability)
    sections = np.flatnonzero(accepted(refusals))
    rows = SortedRows.by(level[sections])
    rarity = rows._replace(key=-np.log(rows.column(probability[sections])))
    with np.errstate(divide="ignore", invalid="ignore"):  # two rows may have one probability
        row, share = rarity.locate(np.arange(len(sections)), -np.log(wanted[sections]))
    value = np.full(len(wanted), np.nan)
    value[sections] = between(rows.key, row, np.clip(np.nan_to_num(share), 0, 1))
    ends_early = wanted < probability.reduce(np.minimum) * (1 - _ROUNDING)
    return TableValue(value, (*refusals, Remark(_BEYOND_DESIGN, ends_early)))


def _check_design_table(level: Series, probability: Series) -> tuple[Remark, ...]:
    rows = SortedRows.by(level)
    with np.errstate(invalid="ignore"):
        twice, rises = np.diff(rows.key) <= _ROUNDING, np.diff(rows.column(probability)) > 0
    too_high = first_row(lambda value: value > 1, probability)
    impossible = bad_rows(probability, Text("failure probability", "faalkans"), above=0, table=_DESIGN)
    return (
        Remark(_TOO_SHORT.format(table=_DESIGN), level.counts < 2),
        bad_rows(level, Text("level", "hoogte"), table=_DESIGN),
        impossible,
        Remark(impossible.text, too_high > 0, too_high),
        rows.refuse_step(_LEVEL_TWICE, twice),
        rows.refuse_step(_PROBABILITY_RISES, ~twice & rises),
    )
