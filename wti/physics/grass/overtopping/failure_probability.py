"""The screening probability: the yearly probability of too much overtopping, or of overflow.

All loads are taken at one return period T. With u = ln T the probability is ∫ p(u)·e^(−u) du from T = 1 year
on, where p(u) is the probability of failure under the loads at u.
"""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Series
from wti.base.model import Remark, accepted, model
from wti.base.text import Text, sentences
from wti.physics.grass import overtopping as taw
from wti.physics.grass.loads import return_periods as loads
from wti.physics.grass.loads.interpolation import between
from wti.physics.grass.loads.shelter import Shelter
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.grass.overtopping.exceedance import CriticalDischarge, Normal, UncertainModel, exceedance
from wti.physics.numerics.quadrature import refined
from wti.physics.numerics.ragged import blocks, first_row, take, totals

_LAST = np.log(1e20)  # anything rarer counts as a failure, so no result is below 1e-20

_OR_KERNEL = Text(
    "Or the kernel for foreshores refuses one of the loads.",
    "Of de rekenkern voor voorlanden weigert een van de belastingen.",
)
_NO_PERIOD = Text(
    "Row {number} of the table of loads has waves without a period.",
    "Rij {number} van de belastingtabel heeft golven zonder periode.",
)


class LoadTable(NamedTuple):
    """The loads by return period (years), in any order. The section's own waves fill a column left out."""

    return_period: Series
    water_level: Series
    hm0: Series | None = None
    tm10: Series | None = None
    wave_angle: Series | None = None


class OwnWaves(NamedTuple):
    """The section's own values. Each holds throughout where the table lacks its column, or `for_` says so."""

    hm0: Floats | None = None
    tm10: Floats | None = None
    wave_angle: Floats | None = None
    for_hm0: Bools | None = None
    for_tm10: Bools | None = None
    for_wave_angle: Bools | None = None


class Alternative(NamedTuple):
    """A second critical discharge: the one with the larger probability governs. `counts` can limit where."""

    discharge: CriticalDischarge
    counts: Bools | None = None


class Probability(NamedTuple):
    value: Floats
    overflow: Floats  # the yearly probability that the water reaches the crest
    beyond_table: Floats  # the share of the result that rests on extrapolated loads
    critical_mean: Floats  # of the critical discharge that governs
    critical_sd: Floats
    refusals: tuple[Remark, ...]


class _FullTable(NamedTuple):
    return_period: Series
    water_level: Series
    hm0: Series
    tm10: Series
    wave_angle: Series


@model("failure_probability.from_loads")
def from_loads(
    profile: taw.Profile,
    table: LoadTable,
    own: OwnWaves,
    critical: CriticalDischarge,
    method: UncertainModel,
    alternative: Alternative | None = None,
    shelter: Shelter | None = None,
) -> Probability:
    """The yearly probability of failure by overtopping or overflow."""
    profiles, shelter = taw.prepare(profile, method.coefficients), shelter or Shelter()
    size, rows = len(critical.mean), table.return_period.counts
    full = _FullTable(
        table.return_period,
        table.water_level,
        hm0=_filled(table.hm0, own.hm0, own.for_hm0, rows),
        tm10=_filled(table.tm10, own.tm10, own.for_tm10, rows),
        wave_angle=_filled(table.wave_angle, own.wave_angle, own.for_wave_angle, rows),
    )
    discharges = [critical, alternative.discharge] if alternative else [critical]
    refusals = (*profiles.refusals, *_check(full), *(d.refusal() for d in discharges), *shelter.refusals())
    sound = accepted(refusals)

    value, overflow, beyond, mean, sd = np.full((5, size), np.nan)
    unsettled = np.zeros(size, dtype=bool)
    for discharge in discharges:
        counts = alternative.counts if alternative and discharge is not critical else None
        sections = np.flatnonzero(sound if counts is None else sound & counts)
        for block in blocks(sections, rows[sections]):
            curve = _LoadCurve(take(full, block), profiles.crest_level[block])
            found = _integrate(curve, profiles, shelter, block, take(discharge, block).logarithm(), method)
            unsettled[block] |= np.isnan(found.probability)
            governs = ~(found.probability <= value[block])
            chosen = block[governs]
            value[chosen], overflow[chosen], beyond[chosen] = take(found, governs)
            mean[chosen], sd[chosen] = take(discharge, chosen)
    value[unsettled] = np.nan
    failure = sentences(taw.NOT_CONVERGED, _OR_KERNEL) if shelter.foreshore else taw.NOT_CONVERGED
    return Probability(value, overflow, beyond, mean, sd, (*refusals, Remark(failure, unsettled)))


def _filled(column: Series | None, own: Floats | None, by_own: Bools | None, rows: Ints) -> Series:
    """A column of the table, with the section's own value in its place. With neither it is blank."""
    repeated = np.full(rows.sum(), np.nan) if own is None else np.repeat(own, rows)
    if column is None:
        return Series.packed(repeated, rows)
    if by_own is None:
        return column
    return Series.packed(np.where(np.repeat(by_own, rows), repeated, column.flat()), rows)


def _check(table: _FullTable) -> tuple[Remark, ...]:
    no_period = first_row(lambda hm0, tm10: (hm0 > 0) & (tm10 == 0), table.hm0, table.tm10)
    return (
        *loads.check_loads(table.return_period, table.water_level),
        loads.bad_heights(table.hm0),
        loads.bad_periods(table.tm10),
        loads.bad_rows(table.wave_angle, Text("wave angle", "golfhoek")),
        Remark(_NO_PERIOD, no_period > 0, no_period),
    )


class _LoadCurve:
    """The loads of each section as a function of u = ln T, up to where the water reaches the crest."""

    def __init__(self, table: _FullTable, crest_level: Floats) -> None:
        self._rows = rows = loads.by_log_period(table.return_period)
        self._level = rows.column(table.water_level)
        self._hm0, self._tm10 = rows.column(table.hm0), rows.column(table.tm10)
        self._angle = obliqueness(rows.column(table.wave_angle))
        self._crest_level = crest_level
        self.table_start, self.table_end = rows.key[rows.first], rows.key[rows.last]
        self.end = np.clip(self._reaches_crest(), 0.0, _LAST)

    def _reaches_crest(self) -> Floats:
        rows, level, crest = self._rows, self._level, self._crest_level
        dry_rows = np.add.reduceat(level < crest[rows.owner], rows.first, dtype=np.intp)
        row = np.clip(rows.first + dry_rows - 1, rows.first, rows.last - 1)
        rise = level[row + 1] - level[row]
        never_or_always = np.where(level[row] < crest, np.inf, -np.inf)
        return between(
            rows.key, row, np.divide(crest - level[row], rise, out=never_or_always, where=rise > 0)
        )

    def at(self, sections: Ints, u: Floats) -> taw.Load:
        """Linear in u, also beyond the table; but there the angle is held, lest it turn the waves away."""
        row, share = self._rows.locate(sections, u)
        return taw.Load(
            np.minimum(between(self._level, row, share), self._crest_level[sections]),
            np.maximum(between(self._hm0, row, share), 0.0),
            np.maximum(between(self._tm10, row, share), 0.0),
            between(self._angle, row, np.clip(share, 0.0, 1.0)),
        )

    def knots(self) -> tuple[Ints, Floats]:
        """Sorted (section, u): 0, `end`, the table's ends, and the rows around which the waves change."""
        rows = self._rows
        changes = (np.diff(self._hm0) != 0) | (np.diff(self._tm10) != 0) | (np.diff(self._angle) != 0)
        matters = np.append(changes, True) | np.append(True, changes)
        matters[rows.first] = matters[rows.last] = True
        matters &= (rows.key > 0) & (rows.key < self.end[rows.owner])
        everyone = np.arange(len(self.end))
        section = np.concatenate([everyone, rows.owner[matters], everyone])
        order = np.argsort(section, kind="stable")
        return section[order], np.concatenate([np.zeros(len(everyone)), rows.key[matters], self.end])[order]


class _Integral(NamedTuple):
    probability: Floats
    overflow: Floats
    beyond_table: Floats


def _integrate(
    curve: _LoadCurve,
    profiles: taw.Prepared,
    shelter: Shelter,
    index: Ints,
    critical: Normal,
    method: UncertainModel,
) -> _Integral:
    def failure(sections: Ints, u: Floats) -> Floats:
        load = shelter.at_toe(index[sections], curve.at(sections, u))
        p = exceedance(profiles, index[sections], load, take(critical, sections), method)
        return np.where(np.isnan(load.hm0), np.nan, p)

    overflow = np.exp(-curve.end)
    panels = refined(failure, *curve.knots(), overflow)
    amounts, middle = panels.integral(), (panels.start + panels.end) / 2
    probability = np.minimum(overflow + totals(amounts, panels.section, len(index)), 1.0)

    in_table = (middle > curve.table_start[panels.section]) & (middle < curve.table_end[panels.section])
    overflow_in_table = np.exp(-np.maximum(curve.end, curve.table_start)) - np.exp(-curve.table_end)
    within = totals(np.where(in_table, amounts, 0.0), panels.section, len(index))
    within += np.maximum(overflow_in_table, 0.0)
    return _Integral(probability, overflow, np.clip(1 - within / probability, 0.0, 1.0))
