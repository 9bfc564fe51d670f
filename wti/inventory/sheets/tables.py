"""The optional sheets, as rows that sections point at."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from wti.base.arrays import Floats, Ints, Series
from wti.base.text import Text, some_of
from wti.engine.inputs import Cells, TableRows
from wti.engine.spec.values import Table
from wti.inventory.contents import Place
from wti.inventory.guards.limits import MAX_ROWS_PER_SECTION
from wti.inventory.sheets.own_columns import own_columns
from wti.inventory.sheets.ownership import NO_GROUP, find_owners
from wti.inventory.sheets.sections import Sections, report_line_lengths
from wti.inventory.values.columns import SheetReader

TOO_MANY_ROWS = Text(
    "There are {count} rows for one section, and the limit is {limit}. They are not used.",
    "Er zijn {count} rijen voor één vak, en de grens is {limit}. Ze worden niet gebruikt.",
)
_TURNED = Text(
    'Sheet "{sheet}": the rows of {ids} were listed from high to low {column}. '
    "They are turned round, each row keeping its own values.",
    'Blad "{sheet}": de rijen van {ids} stonden van hoge naar lage {column}. '
    "Ze zijn omgedraaid; elke rij houdt haar eigen waarden.",
)


@dataclass(frozen=True)
class SheetRows:
    """`names` are the shared names that the sheet has rows for. `place` finds one of its rows."""

    rows: TableRows
    names: frozenset[str] = frozenset()
    near_headers: Mapping[str, str] = field(default_factory=dict)
    place: Callable[[int], Place] | None = None


def no_rows(size: int, unusable: bool = False) -> TableRows:
    return TableRows(0, {}, np.zeros(size, np.intp), np.zeros(size, np.intp), np.full(size, unusable))


def read_table(reader: SheetReader, table: Table, sections: Sections) -> SheetRows:
    owners = find_owners(reader, sections, table.shared_by)
    report_line_lengths(reader)
    near_headers = own_columns(reader).near_headers
    columns = {name: reader.read(name).cells for name in table.columns if name in reader.given}

    # One more group, without rows, serves the sections that have none.
    order = np.flatnonzero(owners.group_of_row != NO_GROUP)
    order = order[np.argsort(owners.group_of_row[order], kind="stable")]
    counts = np.append(np.bincount(owners.group_of_row[order]), 0)
    starts = np.cumsum(counts) - counts
    if table.ascending in columns:
        turned = _turn_round(order, starts, counts, columns[table.ascending].values)
        if ids := [sections.ids[row] for row in np.flatnonzero(np.isin(owners.group_of_section, turned))]:
            reader.notice(_TURNED, ids=some_of(ids), column=table.columns[table.ascending].name)

    too_long = counts > MAX_ROWS_PER_SECTION
    layout = reader.layout
    first = next(heading for heading in layout.headings if heading.name)
    for group in np.flatnonzero(too_long):
        message = TOO_MANY_ROWS.format(count=counts[group], limit=MAX_ROWS_PER_SECTION)
        reader.report(int(order[starts[group]]), first, message)

    groups = owners.group_of_section
    unusable = owners.doubtful | too_long[groups]
    ordered = {name: Cells(cells.values[order], cells.filled[order]) for name, cells in columns.items()}
    rows = TableRows(len(order), ordered, starts[groups], np.where(unusable, 0, counts[groups]), unusable)
    return SheetRows(
        rows, owners.names, near_headers, lambda row: layout.place_of(int(order[row]), first.name)
    )


def _turn_round(order: Ints, starts: Ints, counts: Ints, values: Floats) -> Ints:
    """Reverse, in `order`, the groups that start at their top. A whole cross-section is left as it is."""
    series = Series(values[order], starts, counts)
    groups = np.flatnonzero(counts > 1)
    first, last = series.values[starts[groups]], series.values[starts[groups] + counts[groups] - 1]
    turned: Ints = groups[(first > last) & (first == series.reduce(np.fmax)[groups])]
    for start, stop in zip(starts[turned], (starts + counts)[turned], strict=True):
        order[start:stop] = order[start:stop][::-1]
    return turned
