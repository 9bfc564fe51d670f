"""A foreshore from a profile file, with the official kernel, which runs in a worker process."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from wti.base.extras import has_extra, missing_extra
from wti.base.parallel import WorkerError, in_worker
from wti.base.text import Text, sentences
from wti.inventory.databases.pydra_adapter import across_foreshore
from wti.physics.grass.overtopping.solver import Load

_NO_KERNEL = Text(
    "The kernel for foreshores cannot be used.", "De rekenkern voor voorlanden is niet te gebruiken."
)
_DOES_NOT_RUN = Text(
    "The kernel for foreshores does not run ({cause}). "
    "There is none for macOS; on Debian it needs libgfortran5.",
    "De rekenkern voor voorlanden draait niet ({cause}). "
    "Voor macOS is er geen; op Debian is libgfortran5 nodig.",
)
_REFUSED = Text(
    'The kernel for foreshores refuses this foreshore: "{cause}"',
    'De rekenkern voor voorlanden weigert dit voorland: "{cause}"',
)
_ONE_POINT = Text("The foreshore has only one point.", "Het voorland heeft maar één punt.")
_MOST_HALVINGS = 12


@dataclass(frozen=True)
class KernelForeshore:
    """The points of the bed, towards the land."""

    x: tuple[float, ...]
    z: tuple[float, ...]

    @property
    def is_absent(self) -> bool:
        return not self.x

    def obstacle(self) -> Text | None:
        if self.is_absent:
            return None
        if len(self.x) == 1:
            return _ONE_POINT
        if not has_extra("hydra"):
            return sentences(_NO_KERNEL, missing_extra("hydra"))
        try:
            return _refusal(self)
        except WorkerError as error:
            return _DOES_NOT_RUN.format(cause=error.text)

    def crossed(self, load: Load) -> Load:
        hm0, angle = self._crossed(np.array(load))
        return load._replace(hm0=hm0, wave_angle=angle)

    def _crossed(self, loads: np.ndarray, halvings: int = 0) -> np.ndarray:
        """One load that is refused spoils the whole call, so the others are tried again without it."""
        try:
            result = in_worker(across_foreshore, self.x, self.z, loads)
        except WorkerError:
            return np.full_like(loads[:2], np.nan)
        if not isinstance(result, str):
            return np.array(result)
        if loads.shape[1] == 1 or halvings == _MOST_HALVINGS:
            return np.full_like(loads[:2], np.nan)
        return np.hstack([self._crossed(half, halvings + 1) for half in np.array_split(loads, 2, axis=1)])


@lru_cache(maxsize=4096)
def _refusal(bed: KernelForeshore) -> Text | None:
    """What the kernel says to an ordinary load."""
    result = in_worker(across_foreshore, bed.x, bed.z, np.array([[max(bed.z) + 3], [1.0], [4.0], [0.0]]))
    return _REFUSED.format(cause=result) if isinstance(result, str) else None
