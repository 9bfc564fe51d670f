"""Linear interpolation of wave conditions in the water level, in each section's own table."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.numerics.ragged import first_entries, subdivided, take


class WaveConditions(NamedTuple):
    """Hm0 (m), Tm-1,0 (s) and the angle with the dike normal (°, of either sign)."""

    hm0: Floats
    tm10: Floats
    angle: Floats


class WaveTable(NamedTuple):
    """The rows of several sections end to end, each section's by rising level and each level once."""

    owner: Ints
    level: Floats
    waves: WaveConditions

    @classmethod
    def of(cls, owner: Ints, levels: Floats, waves: WaveConditions) -> "WaveTable":
        """Where a level occurs twice the higher wave counts; of equal waves the longer, then the squarer."""
        order = np.lexsort((obliqueness(waves.angle), -waves.tm10, -waves.hm0, levels, owner))
        is_new = np.diff(levels[order], prepend=-np.inf) != 0
        is_new[first_entries(owner)] = True
        kept = order[is_new]
        return cls(owner[kept], levels[kept], take(waves, kept))

    def divided(self, share: float, degrees: float) -> tuple[Ints, Floats]:
        """Owners and levels: the rows, and levels between them.

        From one to the next, height and period change by at most `share` of the larger row's, and the
        angle by at most `degrees`.
        """
        row = np.flatnonzero(np.diff(self.owner) == 0)
        low, high = take(self.waves, row), take(self.waves, row + 1)
        change = np.maximum(_relative_change(low.hm0, high.hm0), _relative_change(low.tm10, high.tm10))
        parts = np.maximum(change / share, obliqueness(high.angle - low.angle) / degrees).astype(np.intp) + 1
        stretch, levels = subdivided(self.level[row], self.level[row + 1], parts)
        return self.owner[row[stretch]], levels

    def at(self, owner: Ints, level: Floats) -> WaveConditions:
        """Linear in the level between two rows, and constant beyond the ends of the owner's table."""
        # Complex numbers sort by their real part first, so one search serves all tables.
        above = np.searchsorted(self.owner + 1j * self.level, owner + 1j * level)
        below, above = np.maximum(above - 1, 0), np.minimum(above, len(self.owner) - 1)
        below = np.where(self.owner[below] == owner, below, above)
        above = np.where(self.owner[above] == owner, above, below)
        gap = self.level[above] - self.level[below]
        share = np.divide(level - self.level[below], gap, out=np.zeros(len(gap)), where=gap > 0)
        low, high = take(self.waves, below), take(self.waves, above)
        return WaveConditions(
            low.hm0 + share * (high.hm0 - low.hm0),
            low.tm10 + share * (high.tm10 - low.tm10),
            low.angle + share * shortest_turn(high.angle - low.angle),
        )


def obliqueness(angle: Floats) -> Floats:
    """The angle with the dike normal as 0° to 180°, whichever side the waves come from."""
    return np.abs(shortest_turn(angle))


def _relative_change(one: Floats, other: Floats) -> Floats:
    return np.divide(np.abs(other - one), np.maximum(one, other), out=np.zeros(len(one)), where=one != other)


def shortest_turn(degrees: Floats) -> Floats:
    turns: Floats = np.rint(degrees / 360)
    return degrees - 360 * turns
