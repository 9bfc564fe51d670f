"""Validation of storms: why one cannot be used, and what to know about one that can."""

import numpy as np

from wti.base.arrays import Bools, Floats, Series
from wti.base.model import Remark, model
from wti.base.text import Text
from wti.physics.grass.loads.storms import SLACK, CoastStorm, LakeStorm, Storm, WavesByLevel
from wti.physics.numerics.ragged import first_row, spread, totals

MOST_ENTRIES = 1_000_000  # steps or points of one section; more would only exhaust the memory

BAD_STEP = Text(
    "Step {number} of the storm has a blank or impossible duration, water level, wave height or angle.",
    "Stap {number} van de storm heeft een lege of onmogelijke duur, waterstand, golfhoogte of golfhoek.",
)
BAD_STEP_PERIOD = Text(
    "Step {number} of the storm has no usable wave period.",
    "Stap {number} van de storm heeft geen bruikbare golfperiode.",
)
NO_DURATION = Text("The storm has no duration.", "De storm heeft geen duur.")
NO_SYSTEM = Text(
    "No storm is given, and none can be made without a water system and a water level.",
    "Er is geen storm opgegeven, en zonder watersysteem en waterstand is er geen op te stellen.",
)
BAD_SHAPE = Text(
    "The storm cannot be made with this time step, tidal period or top.",
    "Met deze tijdstap, getijperiode of top is de storm niet op te stellen.",
)
BAD_TIDE = Text("The tidal amplitude must be zero or more.", "De getijamplitude moet nul of groter zijn.")
MEAN_TOO_HIGH = Text(
    "The mean water level, with the tide if any, lies {number} m above the water level at the norm.",
    "De gemiddelde waterstand ligt, met het eventuele getij, {number} m boven het toetspeil.",
)
BAD_WAVES = Text(
    "The section's wave height or angle is impossible.",
    "De golfhoogte of golfhoek van het vak is onmogelijk.",
)
BAD_PERIOD = Text("The section has no usable wave period.", "Het vak heeft geen bruikbare golfperiode.")
BAD_ROW = Text(
    "Row {number} of the waves by level has a blank or impossible water level, wave height or angle.",
    "Rij {number} van de golven per waterstand heeft een lege of onmogelijke waterstand, golfhoogte of "
    "golfhoek.",
)
BAD_ROW_PERIOD = Text(
    "Row {number} of the waves by level has no usable wave period.",
    "Rij {number} van de golven per waterstand heeft geen bruikbare golfperiode.",
)
ONE_LEVEL = Text(
    "The waves by level cover one water level only. Give at least two, or leave the rows out.",
    "De golven per waterstand beslaan maar één waterstand. Geef er ten minste twee, of laat de rijen weg.",
)
ABOVE_TABLE = Text(
    "The storm rises {number} m above the waves by level; the waves of the highest row are used there.",
    "De storm komt {number} m boven de golven per waterstand uit; daar gelden de golven van de hoogste rij.",
)
LEVEL_TWICE = Text(
    "A water level occurs twice in the waves by level; the higher wave is used.",
    "Een waterstand komt tweemaal voor in de golven per waterstand; de hoogste golf is gebruikt.",
)


def storm_refusals(storm: Storm) -> tuple[Remark, ...]:
    """Why these storms cannot be used. Their periods are checked apart, by `period_refusals`."""
    if (steps := storm.steps) and not storm.made:
        step = first_row(_is_bad_step, steps.duration, steps.water_level, steps.hm0, steps.wave_angle)
        lasts = steps.duration.reduce(np.maximum) > 0
        return Remark(BAD_STEP, step > 0, step), Remark(NO_DURATION, (step == 0) & ~lasts)
    if storm.steps or not storm.made or not (storm.waves or storm.by_level):
        return (Remark(NO_SYSTEM, np.ones(storm.size, dtype=bool)),)
    refusals = [
        Remark(NO_DURATION, ~(storm.made.duration > 0)),
        Remark(NO_SYSTEM, ~np.isfinite(storm.made.water_level)),
    ]
    if storm.peaked:
        refusals += _shape_refusals(storm.peaked)
    if storm.by_level:
        refusals += _table_refusals(storm.by_level)
    elif storm.waves:
        refusals.append(Remark(BAD_WAVES, _is_bad_wave(storm.waves.hm0, storm.waves.wave_angle)))
    return tuple(refusals)


def period_refusals(storm: Storm) -> tuple[Remark, ...]:
    """Why these storms cannot be used by a model that needs the wave period."""
    if table := storm.steps or storm.by_level:
        if table.tm10 is None:
            row = first_row(lambda hm0: hm0 != 0, table.hm0)
        else:
            row = first_row(_lacks_period, table.hm0, table.tm10)
        return (Remark(BAD_STEP_PERIOD if storm.steps else BAD_ROW_PERIOD, row > 0, row),)
    if waves := storm.waves:
        tm10 = np.zeros(storm.size) if waves.tm10 is None else waves.tm10
        return (Remark(BAD_PERIOD, _lacks_period(waves.hm0, tm10)),)
    return ()


def storm_warnings(storm: Storm) -> tuple[Remark, ...]:
    if not (storm.made and storm.by_level):
        return ()
    levels = storm.by_level.water_level
    # To the millimetre, as tables give their levels.
    beyond = (storm.made.water_level - levels.reduce(np.maximum)).round(3)
    return Remark(ABOVE_TABLE, beyond > 0, beyond), Remark(LEVEL_TWICE, _repeats_a_value(levels))


@model("storm.time_at_or_above")
def time_at_or_above(duration: Series, load: Series, threshold: Floats) -> Floats:
    """The total duration of the steps whose load reaches the threshold."""
    owner, _ = spread(duration.counts)
    reached = load.flat() >= threshold[owner] - SLACK
    return totals(duration.flat()[reached], owner[reached], len(threshold))


def stated_excess(metres: Floats) -> Floats:
    """For a message: to the millimetre, and never the 0 m that would deny it."""
    return np.maximum(metres.round(3), 0.001)


def _shape_refusals(storm: LakeStorm | CoastStorm) -> tuple[Remark, ...]:
    if isinstance(storm, CoastStorm):
        tide = storm.tidal_amplitude
        sound = storm.time_step > 0 and storm.tidal_period > 0 and storm.top_duration >= 0
    else:
        tide = np.zeros_like(storm.water_level)
        sound = storm.time_step > 0 and storm.top_duration > 0 and storm.top_height >= 0
    excess = storm.mean_water_level + tide - storm.water_level
    return (
        Remark(BAD_SHAPE, (storm.duration > MOST_ENTRIES * storm.time_step) | (not sound)),
        Remark(BAD_TIDE, tide < 0),
        Remark(MEAN_TOO_HIGH, ~(excess <= SLACK), stated_excess(excess)),
    )


def _table_refusals(table: WavesByLevel) -> tuple[Remark, ...]:
    row = first_row(_is_bad_load, table.water_level, table.hm0, table.wave_angle)
    one_level = table.water_level.reduce(np.minimum) == table.water_level.reduce(np.maximum)
    return Remark(BAD_ROW, row > 0, row), Remark(ONE_LEVEL, one_level | (table.water_level.counts == 0))


def _is_bad_wave(hm0: Floats, angle: Floats) -> Bools:
    return ~(np.isfinite(hm0) & (hm0 >= 0) & np.isfinite(angle))


def _is_bad_load(level: Floats, hm0: Floats, angle: Floats) -> Bools:
    return ~np.isfinite(level) | _is_bad_wave(hm0, angle)


def _is_bad_step(hours: Floats, level: Floats, hm0: Floats, angle: Floats) -> Bools:
    return ~(np.isfinite(hours) & (hours >= 0)) | _is_bad_load(level, hm0, angle)


def _lacks_period(hm0: Floats, tm10: Floats) -> Bools:
    """Only calm water may have a period of zero."""
    calm: Bools = (tm10 == 0) & (hm0 == 0)
    return ~(calm | (np.isfinite(tm10) & (tm10 > 0)))


def _repeats_a_value(column: Series) -> Bools:
    owner, _ = spread(column.counts)
    values = column.flat()
    values = values[np.lexsort((values, owner))]
    repeats = np.zeros(len(column), dtype=bool)
    repeats[owner[1:][(values[1:] == values[:-1]) & (owner[1:] == owner[:-1])]] = True
    return repeats
