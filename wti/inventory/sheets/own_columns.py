"""The columns of a sheet that are not the pack's, and the headers that came close."""

from typing import NamedTuple

from wti.base.text import Text, one_of, sentences
from wti.inventory.layout.headers import header_key, id_header
from wti.inventory.layout.positions import Heading
from wti.inventory.sources.grid import BLANK, Damaged, Formatted, column_letters
from wti.inventory.values.columns import SheetReader

_NOT_READ = Text(
    'Sheet "{sheet}": the column "{header}" plays no part in the assessment.',
    'Blad "{sheet}": de kolom "{header}" speelt geen rol in de beoordeling.',
)
_OWN_COLUMNS = Text(
    'Sheet "{sheet}": these columns play no part in the assessment: {headers}.',
    'Blad "{sheet}": deze kolommen spelen geen rol in de beoordeling: {headers}.',
)
_NOT_IN_SHEET = Text(
    'Sheet "{sheet}" lacks these headers of the column map: {headers}.',
    'In blad "{sheet}" ontbreken deze koppen uit de kolomtoewijzing: {headers}.',
)
_CUT = Text(
    'Sheet "{sheet}": the header "{header}", which the shapefile has cut short, is read as {name}.',
    'Blad "{sheet}": de kop "{header}", die de shapefile heeft afgekapt, is gelezen als {name}.',
)
_MEANT = Text("Did you mean {headers}?", "Bedoelt u {headers}?")


class OwnColumns(NamedTuple):
    """`values` are by header, with None for a blank. `near_headers` is as in `Inputs`."""

    values: dict[str, list[object]]
    near_headers: dict[str, str]


def own_columns(reader: SheetReader) -> OwnColumns:
    """Notices list them."""
    layout = reader.layout
    own = OwnColumns({}, {})
    unremarkable = []
    for heading in layout.headings:
        if heading.is_cut:
            reader.notice(_CUT, header=heading.text, name=column_name(reader, heading.name))
        if heading.name or heading == layout.geometry:
            continue
        if not heading.text and (layout.cells(heading)[~layout.overlong] == BLANK).all():
            continue
        header = _free_header(reader, heading, own.values)
        own.values[header] = [_own_value(cell) for cell in layout.cells(heading).tolist()]
        if heading.is_key:
            continue
        near = reader.near_columns.get(heading, {})
        own.near_headers.update({reader.prefix + name: header for name in near if name not in layout.names})
        if near:
            meant = one_of([_quoted(reader, name, spelling) for name, spelling in near.items()])
            reader.notice(sentences(_NOT_READ, _MEANT), header=header, headers=meant)
        else:
            unremarkable.append(header)
    if unremarkable:
        reader.notice(_OWN_COLUMNS, headers=", ".join(unremarkable))
    _notice_absent_headers(reader)
    return own


def column_name(reader: SheetReader, name: str) -> Text:
    """The key of a column, and in Dutch its Dutch name. Both work as a header."""
    variable = reader.known.variables.get(name)
    return Text(name, variable.name.nl if variable else id_header(reader.pack).nl)


def _quoted(reader: SheetReader, name: str, spelling: str) -> Text:
    variable = reader.known.variables.get(name)
    is_english = spelling == name or (variable and spelling == variable.name.en)
    return Text(f'"{spelling}"', f'"{column_name(reader, name).nl if is_english else spelling}"')


def _notice_absent_headers(reader: SheetReader) -> None:
    present = {header_key(heading.text) for heading in reader.layout.headings}
    given = {heading.name for heading in reader.layout.headings if heading.rank < 0}
    absent = [
        entry.header
        for key, entry in reader.mapped.columns.items()
        if key not in present and any(match.name not in given for match in entry.matches)
    ]
    if absent:
        reader.notice(_NOT_IN_SHEET, headers=", ".join(absent))


def _free_header(reader: SheetReader, heading: Heading, taken: dict[str, list[object]]) -> str:
    header = heading.text
    while not header or header in taken:
        header = f"{header} ({column_letters(int(reader.layout.grid.columns[heading.column]))})".strip()
    return header


def _own_value(cell: object) -> object:
    match cell:
        case str():
            return cell or None
        case float() if cell.is_integer() and abs(cell) < 2**53:
            return int(cell)
        case Damaged() | Formatted():
            return cell.text
    return cell
