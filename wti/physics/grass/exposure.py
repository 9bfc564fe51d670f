"""How exposed a dike is to the storms at a database's location, by the direction that it faces."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import Attached, model, parameters
from wti.physics.grass.loads.joint.location import Location

_NORMALS_TRIED = 13


class Storms(NamedTuple):
    """The waves of every wind, and its probability in one time step."""

    probability: Floats
    hm0: Floats
    direction: Floats

    @classmethod
    def at(cls, location: Location, years: float) -> "Storms":
        """With the water at its level of once in `years`."""
        states, winds = location.states, location.states.winds
        probability = np.zeros(len(winds.speed))
        probability[states.slow.wind] = states.slow.probability
        if len(states.tails.wind):
            probability[states.tails.wind] = np.exp(states.tails.log_tail[:, :, 0]).mean(axis=1)
        level = np.nan_to_num(location.lines.water_level.at(np.full(len(probability), years), False))
        hm0, _, direction = states.waves.at(winds.table, level)
        next_hm0, _, _ = states.waves.at(winds.table + (winds.share > 0), level)
        return cls(probability, hm0 + winds.share * (next_hm0 - hm0), direction)

    def exposure(self, normal: float, probability: float) -> float:
        """The Hm0·cos β (m) that is exceeded with this probability in one time step."""
        onshore = self.hm0 * np.maximum(np.cos(np.radians(self.direction - normal)), 0)
        order = np.argsort(-onshore)
        return float(np.interp(probability, np.cumsum(self.probability[order]), onshore[order]))


@parameters(years="facing_level_period", probability="facing_storm_probability")
class StormChoice(NamedTuple):
    years: float
    probability: float

    def storms(self, database: Attached) -> list[Storms]:
        found = {
            location: Storms.at(location, self.years) for location in {site.location for site in database}
        }
        return [found[site.location] for site in database]


@model("exposure.storm_share")
def storm_share(database: Attached, orientation: Floats, storm: StormChoice) -> Floats:
    """The exposure of a dike, as a share of that of both its sides together; a half without waves."""
    front, back = np.transpose(
        [
            [storms.exposure(normal + turn, storm.probability) for turn in (0, 180)]
            for storms, normal in zip(storm.storms(database), orientation, strict=True)
        ]
    )
    shares: Floats = np.divide(front, front + back, out=np.full(len(front), 0.5), where=front + back > 0)
    return shares


@model("exposure.worst_normal")
def worst_normal(database: Attached, first: Floats, last: Floats, storm: StormChoice) -> Floats:
    """The most exposed of the normals (° from north) from `first` clockwise to `last`."""
    normals = np.linspace(first, last, _NORMALS_TRIED, axis=1) % 360
    return np.array(
        [
            max(own, key=lambda normal: storms.exposure(normal, storm.probability))
            for storms, own in zip(storm.storms(database), normals, strict=True)
        ]
    )
