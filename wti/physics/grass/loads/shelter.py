"""Wave transformation: from the load in front of a dam or a foreshore to that at the toe of the dike."""

from typing import NamedTuple, Protocol

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.base.model import Attached, Remark, accepted, model, parameters
from wti.base.text import Text
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.grass.overtopping.solver import Load
from wti.physics.numerics.ragged import take

KERNEL_REFUSES = Text(
    "The official kernel for foreshores refuses this load on this foreshore.",
    "De officiële rekenkern voor voorlanden weigert deze belasting op dit voorland.",
)
_NO_FILE = Text(
    "Only a .prfl file gives a foreshore, and this section's profile is not one.",
    "Alleen een .prfl-bestand geeft een voorland, en het profiel van dit vak is dat niet.",
)


class ForeshoreBed(Protocol):
    """The bed in front of a dike, with the kernel that takes waves across it."""

    @property
    def is_absent(self) -> bool:
        """Whether the profile says that there is no foreshore."""

    def obstacle(self) -> Text | None:
        """Why the kernel cannot be used on it, if that is so."""

    def crossed(self, load: Load) -> Load:
        """The load at the toe, very oblique waves faded. Hm0 is NaN where the kernel refuses."""


@parameters("dam_")
class Dam(NamedTuple):
    """A breakwater: its crest (m+NAP), Goda's α and β, and the angles (°) between which waves fade."""

    level: Floats
    alpha: Floats
    beta: Floats
    fades_from: float
    fades_to: float


class Shelter(NamedTuple):
    """What lies in front of each section. The waves meet the dam first."""

    dam: Dam | None = None
    foreshore: Attached | None = None

    def refusals(self) -> tuple[Remark, ...]:
        obstacles = [bed.obstacle() if bed else _NO_FILE for bed in self.foreshore or ()]
        texts = [text for text in dict.fromkeys(obstacles) if text]
        return tuple(Remark(text, np.array([found == text for found in obstacles])) for text in texts)

    def at_toe(self, sections: Ints, load: Load) -> Load:
        """Load i behind the shelter of `sections[i]`, which are not refused. Level and period stay."""
        hm0, angle = load.hm0.copy(), load.wave_angle.copy()
        if self.dam:
            dam = take(self.dam, sections)
            hm0 *= transmission(dam.level - load.water_level, hm0, dam.alpha, dam.beta)
        crossed = np.zeros(len(sections), dtype=bool)
        for bed, own in self._foreshores(sections):
            _, hm0[own], _, angle[own] = bed.crossed(take(load._replace(hm0=hm0), own))
            crossed |= own
        if self.dam:
            left = (self.dam.fades_to - obliqueness(angle)) / (self.dam.fades_to - self.dam.fades_from)
            hm0 *= np.where(crossed, 1.0, np.clip(left, 0.0, 1.0))
        return load._replace(hm0=hm0, wave_angle=angle)

    def _foreshores(self, sections: Ints) -> list[tuple[ForeshoreBed, Bools]]:
        if self.foreshore is None:
            return []
        beds = dict.fromkeys(self.foreshore[section] for section in np.unique(sections).tolist())
        return [
            (bed, np.array([own == bed for own in self.foreshore])[sections])
            for bed in beds
            if not bed.is_absent
        ]


def transmission(freeboard: Floats, hm0: Floats, alpha: Floats, beta: Floats) -> Floats:
    """Goda's transmission coefficient Kt = ½·(1 − sin(π·(x + β)/(2α))), with x = freeboard/Hm0.

    It is 1 for x ≤ −α − β and 0 for x ≥ α − β.
    """
    x = np.divide(freeboard, hm0, out=np.zeros_like(hm0), where=hm0 > 0)
    sine: Floats = np.sin(np.pi / 2 * np.clip((x + beta) / alpha, -1.0, 1.0))
    return 0.5 * (1 - sine)


class WavesAtToe(NamedTuple):
    hm0: Floats
    wave_angle: Floats
    refusals: tuple[Remark, ...]


@model("shelter.waves_at_toe")
def waves_at_toe(
    shelter: Shelter, water_level: Floats, hm0: Floats, wave_angle: Floats, tm10: Floats | None = None
) -> WavesAtToe:
    """Hm0 (m) and the wave angle (°) behind a dam, a foreshore or both. A dam alone needs no period."""
    refusals = shelter.refusals()
    usable = np.broadcast_to(accepted(refusals), len(hm0))
    sections = np.flatnonzero(usable)
    load = Load(water_level, hm0, np.zeros_like(hm0) if tm10 is None else tm10, wave_angle)
    height, angle = np.full((2, len(hm0)), np.nan)
    _, height[sections], _, angle[sections] = shelter.at_toe(sections, take(load, sections))
    return WavesAtToe(height, angle, (*refusals, Remark(KERNEL_REFUSES, usable & np.isnan(height))))
