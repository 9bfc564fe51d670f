"""The hydrograph of a section's storm, and its key figures, for the audit trail and the report."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Series
from wti.base.model import Remark, accepted, model
from wti.physics.grass.loads.storm_checks import storm_refusals
from wti.physics.grass.loads.storm_steps import Steps, StormBlock, storm_blocks
from wti.physics.grass.loads.storms import StormWithoutPeriods
from wti.physics.numerics.ragged import first_entries, joined_blocks, spread, take


class StormSummary(NamedTuple):
    hours: Floats
    highest_level: Floats
    highest_hm0: Floats
    refusals: tuple[Remark, ...]


class StormCourse(NamedTuple):
    """Two entries for each step, at its start and at its end, so that a line through them draws the steps."""

    time: Series
    water_level: Series
    hm0: Series
    refusals: tuple[Remark, ...]


@model("storm.summary")
def storm_summary(storm: StormWithoutPeriods) -> StormSummary:
    """The length (h), the highest water (m+NAP) and the highest waves (m) of the storm that is used."""
    refusals = storm_refusals(storm)
    hours, level, hm0 = np.full((3, storm.size), np.nan)
    for block in storm_blocks(storm, accepted(refusals)):
        made = block.storm.made
        hours[block.rows] = made.duration if made else block.total(block.steps(), block.steps().hours)
        level[block.rows] = block.highest_level
        hm0[block.rows] = _highest_waves(block)
    return StormSummary(hours, level, hm0, refusals)


@model("storm.course")
def storm_course(storm: StormWithoutPeriods) -> StormCourse:
    """Time (h), water level (m+NAP) and Hm0 (m) through the storm. A river is shown at its highest level."""
    refusals = storm_refusals(storm)
    time, level, hm0 = [], [], []
    for block in storm_blocks(storm, accepted(refusals)):
        steps = block.steps()
        if block.storm.peaked:
            steps = _with_fall(steps, block.storm.peaked.duration)
        row = np.repeat(block.rows[steps.owner], 2)
        time.append((row, np.column_stack([steps.start, steps.start + steps.hours]).ravel()))
        level.append((row, np.repeat(steps.level, 2)))
        hm0.append((row, np.repeat(steps.hm0, 2)))
    size = storm.size
    return StormCourse(
        joined_blocks(time, size), joined_blocks(level, size), joined_blocks(hm0, size), refusals
    )


def _highest_waves(block: StormBlock) -> Floats:
    if block.storm.waves and not block.table:
        return block.storm.waves.hm0
    steps = block.steps()
    highest: Floats = np.maximum.reduceat(steps.hm0, first_entries(steps.owner))
    if block.storm.river and (table := block.table):  # a river may stand at any lower level too
        lower = table.level <= block.highest_level[table.owner]
        np.maximum.at(highest, table.owner[lower], table.waves.hm0[lower])
    return highest


def _with_fall(rise: Steps, duration: Floats) -> Steps:
    counts = np.bincount(rise.owner)
    owner, place = spread(2 * counts)
    falling = place >= counts[owner]
    place_in_rise = np.where(falling, 2 * counts[owner] - 1 - place, place)
    steps = take(rise, first_entries(rise.owner)[owner] + place_in_rise)
    mirrored = duration[owner] - steps.start - steps.hours
    return steps._replace(start=np.where(falling, mirrored, steps.start))
