"""The unread columns of a source, whose place no constant or calculation may quietly take."""

import numpy as np

from wti.base.text import Text, sentences
from wti.engine.pack import ID_COLUMN
from wti.inventory.contents import Problem
from wti.inventory.layout.headers import header_key
from wti.inventory.layout.positions import Heading
from wti.inventory.sources.grid import BLANK
from wti.inventory.values.typed_column import TypedColumn
from wti.project.sheets import NO_HEADER
from wti.project.sources import Source

_IS_UNKNOWN = Text("What it would have given is unknown.", "Wat die zou hebben gegeven, is onbekend.")
_REPLACES = Text(
    "This column would replace the calculation of {name}, which is now unknown here. Under columns, "
    'write "{header}: {name}" if it should, or "{header}: null" to have it calculated.',
    "Deze kolom zou de berekening van {name} vervangen; dat is hier nu onbekend. Schrijf onder columns "
    '"{header}: {name}" als dat de bedoeling is, of "{header}: null" om het te laten berekenen.',
)


def doubt_unread_columns(source: Source, replacing: list[Heading]) -> None:
    """Makes the inputs unknown whose mapped header is lost, and those under the `replacing` headers."""
    reader, variables = source.reader, source.pack.variables
    for header in () if source.entry.table else source.entry.columns:
        names = {match.name for match in reader.mapped.columns[header_key(header)].matches}
        for name in () if source.heading(header) else sorted(names - {ID_COLUMN, *reader.layout.names}):
            message = sentences(NO_HEADER.format(file=source.entry.file, header=header), _IS_UNKNOWN)
            place = source.project.place((*source.key, "columns", header))
            source.log.problems.append(Problem(place, message, field=name))
            source.columns[name] = TypedColumn.unknown(variables[name], source.size)
    for heading in replacing:
        if (is_filled := reader.layout.cells(heading) != BLANK).any():
            name, place = heading.name, reader.layout.header_place(heading)
            source.log.problems.append(
                Problem(place, _REPLACES.format(header=heading.text, name=name), field=name)
            )
            source.columns.setdefault(name, TypedColumn.blank(variables[name], source.size)).enter(
                is_filled, np.nan
            )
