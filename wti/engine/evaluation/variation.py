"""The one way to ask what would come of other inputs: `Evaluation.varied(Variation(...))`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.engine.calls import Replacement
from wti.engine.inputs import Inputs


@dataclass(frozen=True)
class Variation:
    """The sections at `rows` once more, with some changes. A section may occur several times.

    - `cleared` names the cells and tables whose content no longer holds.
    - `cells` enters values, one for each of `rows`. NaN leaves a cell as it is.
    - `replaced` fills cleared cells from expressions, which are read from the section as it stands.
    - `confirmed` vouches for provisos.
    - `doubting` takes every value under an open proviso for unknown, or for what another source gives.
    - Without `notes`, no warning, assumption or proviso of a note is looked for.
    """

    rows: Ints
    cleared: frozenset[str] = frozenset()
    cells: Mapping[str, Floats] = field(default_factory=dict)
    replaced: Mapping[str, Replacement] = field(default_factory=dict)
    confirmed: Mapping[str, Bools] = field(default_factory=dict)
    doubting: bool = False
    notes: bool = True

    def applied_to(self, inputs: Inputs) -> Inputs:
        inputs = inputs.without(self.cleared).take(self.rows).confirming(self.confirmed)
        for name, values in self.cells.items():
            inputs = inputs.changed(name, values, ~np.isnan(values))
        return inputs

    def changes(self) -> Iterator[tuple[frozenset[str], Bools]]:
        """The names that are changed, and where."""
        yield self.cleared, np.ones(len(self.rows), dtype=bool)
        for name, values in self.cells.items():
            yield frozenset([name]), ~np.isnan(values)
