"""A trial reading: what the reader itself would make of a column under some meaning."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wti.base.arrays import Floats
from wti.base.text import Text
from wti.engine.pack import Pack
from wti.inventory.layout.column_map import SheetMap
from wti.inventory.layout.headers import Vocabulary
from wti.inventory.layout.positions import Heading, Layout
from wti.inventory.log import ReadingLog
from wti.inventory.matching.own_sheet import OwnColumn, OwnSheet
from wti.inventory.values.columns import SheetReader
from wti.inventory.values.units import slope_unit_in


@dataclass(frozen=True)
class Trial:
    """`values` follows the column's distinct values. `unreadable` has the cause for each that gives none.

    `refusal` is why the column as a whole is not read.
    """

    column: OwnColumn
    values: Floats
    unreadable: dict[str, Text]
    refusal: Text | None

    @cached_property
    def unreadable_cells(self) -> int:
        counts = self.column.counts
        return self.column.filled if self.refusal else sum(counts.get(text, 0) for text in self.unreadable)


@dataclass(frozen=True)
class TrialReader:
    pack: Pack
    sheet: OwnSheet
    known: Vocabulary
    decimal: str

    def heading(self, column: OwnColumn, name: str, unit: str = "") -> Heading:
        """As if a column map gave it this name and unit."""
        said = slope_unit_in(column.header) if self.known.variables[name].type == "slope" else ""
        return Heading(column.index, column.header, name, tuple(filter(None, [unit, column.unit, said])))

    def read(self, column: OwnColumn, heading: Heading, words: Mapping[str, str]) -> Trial:
        """`words` are translated first."""
        log, layout = ReadingLog(), Layout(self.sheet.grid, self.sheet.header_row, [heading], column.rows)
        mapped = SheetMap(values={heading.name: words})
        reader = SheetReader(self.pack, layout, self.known, mapped, log, self.decimal)
        values = reader.read(heading.name).cells.values if len(column.rows) else np.empty(0)
        header = layout.header_place(heading)
        refusal = next((problem.message for problem in log.problems if problem.place == header), None)
        unreadable = {problem.value: problem.message for problem in log.problems if problem.place != header}
        return Trial(column, values, unreadable, refusal)

    def read_as(self, column: OwnColumn, name: str, unit: str = "") -> Trial:
        return self.read(column, self.heading(column, name, unit), {})
