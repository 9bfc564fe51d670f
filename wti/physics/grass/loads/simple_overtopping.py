"""The simplified overtopping formula of the simple test (WTI 2017 report, §2.2)."""

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import model

LITRES_PER_M3 = 1000.0


@model("simple_loads.discharge")
def discharge(hm0: Floats, water_level: Floats, crest_level: Floats, a: float, b: float, g: float) -> Floats:
    """Eq. 1.1: q = a·√(g·Hm0³)·exp(−b·(hk − h)/Hm0), in l/s/m. A dike that overflows has no finite q."""
    freeboard = crest_level - water_level
    decay = np.exp(-b * np.maximum(freeboard, 0) / np.where(hm0 > 0, hm0, 1))
    return np.where(freeboard > 0, _at_water_level(hm0, a, g) * decay, np.inf)


@model("simple_loads.discharge_level")
def discharge_level(hm0: Floats, water_level: Floats, q: float, a: float, b: float, g: float) -> Floats:
    """Eq. 1.2: the level (m+NAP) that a discharge of `q` l/s/m passes, never below the water."""
    return water_level + hm0 / b * np.log(np.maximum(_at_water_level(hm0, a, g) / q, 1))


def _at_water_level(hm0: Floats, a: float, g: float) -> Floats:
    """The discharge (l/s/m) without any freeboard."""
    return LITRES_PER_M3 * a * np.sqrt(g * hm0**3)
