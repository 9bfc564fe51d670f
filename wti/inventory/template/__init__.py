"""The workbook of `wti template`: every column of a pack, with its help and its checks."""

import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from wti.base.text import Lang, Text
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Quantity, Variable
from wti.inventory.layout.headers import SECTIONS, Vocabulary, id_header, plain, sheet_names, vocabulary
from wti.inventory.sources.grid import shown
from wti.inventory.template.guide import HEADER_STYLE, Guide
from wti.inventory.template.validation import validation_for
from wti.inventory.values.cells import CellError, CellReader
from wti.inventory.values.wording import figure, label_of, unit_words

Rows = Sequence[Mapping[str, object]]

_LAST_ROW = 1_048_575
_FIGURE_COLOUR, _OWN_COLOUR = "#4F6B3A", "#6B6B6B"

_ID_HELP = Text(
    "A name that no other row has. The only column that must be filled.",
    "Een naam die geen andere rij heeft. De enige kolom die ingevuld moet zijn.",
)
_OWNER_HELP = Text(
    "Whose row this is. Fill it in on every row.", "Bij wie deze rij hoort. Vul dit op elke rij in."
)
_FOLDED = Text("{sheet}, folded away", "{sheet}, ingeklapt")
_UNFOLDING = Text(
    "Most need none of these. To show them, click the + above the last column.",
    "Meestal zijn deze niet nodig. Klik op de + boven de laatste kolom om ze te tonen.",
)
_SHARED_HELP = Text(
    "In place of {id}: the rows then hold for all that have this name in sheet {sheet}.",
    "In plaats van {id}: de rijen gelden dan voor alles met deze naam in blad {sheet}.",
)


@dataclass(frozen=True)
class _Column:
    """`key` finds its value in a row. A column of the user's own has no `variable`."""

    key: str
    header: str
    variable: Variable | None = None
    is_folded: bool = False


def template_bytes(pack: Pack, lang: Lang, rows: Mapping[str, Rows] | None = None) -> bytes:
    """An empty inventory or, given `rows` as for `read_records`, one with just their sheets and columns."""
    by_sheet = {sheet_names(pack).get(plain(name), name): given for name, given in (rows or {}).items()}
    names = [SECTIONS, *(name for name in pack.rules.tables if rows is None or by_sheet.get(name))]
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"author": "wti"})
        sheets = {name: book.add_worksheet(_title(pack, name, lang)) for name in names}
        guide = Guide(book, pack, lang)
        for name, sheet in sheets.items():
            given = by_sheet.get(name, ())
            columns = _columns(pack, name, lang, None if rows is None else given)
            about = None if name == SECTIONS else pack.rules.tables[name].help
            guide.add_columns(sheet.name, about, _by_header(columns, is_folded=False))
            if folded := _by_header(columns, is_folded=True):
                guide.add_columns(_FOLDED.format(sheet=sheet.name)[lang], _UNFOLDING, folded)
            _write_sheet(book, sheet, pack, columns, given, lang)
            for index, column in enumerate(columns):
                if column.variable:
                    validation = validation_for(guide, pack, column.variable, lang)
                    sheet.data_validation(1, index, _LAST_ROW, index, validation)
        guide.add_provisos()
    return content.getvalue()


def _by_header(columns: list[_Column], is_folded: bool) -> dict[str, Variable]:
    return {c.header: c.variable for c in columns if c.variable and c.is_folded == is_folded}


def _title(pack: Pack, sheet: str, lang: Lang) -> str:
    title = (pack.header.subjects if sheet == SECTIONS else pack.rules.tables[sheet].name)[lang]
    is_valid = re.fullmatch(r"(?!')[^\\/?*\[\]:]{1,31}(?<!')", title)
    return title if is_valid and sheet_names(pack).get(plain(title)) == sheet else sheet[:31]


def _columns(pack: Pack, sheet: str, lang: Lang, rows: Rows | None) -> list[_Column]:
    known = vocabulary(pack, sheet)
    variables = dict(known.variables)
    shared_by = None if sheet == SECTIONS else pack.rules.tables[sheet].shared_by
    if shared_by:
        words = _SHARED_HELP.format(id=id_header(pack), sheet=pack.header.subjects)
        name = variables[shared_by].name
        variables[shared_by] = Variable.model_construct(name=name, type="text", help=words)
    used = dict.fromkeys(key for row in rows or () for key, value in row.items() if value is not None)
    if rows is None:
        figures = pack.header.key_figures
        used = {key: None for key, v in variables.items() if not isinstance(v, Quantity) or key in figures}

    id_help = _ID_HELP if sheet == SECTIONS else _OWNER_HELP
    ids = Variable.model_construct(name=pack.header.subject, type="text", help=id_help)
    folds = rows is None and sheet == SECTIONS and any(variable.essential for variable in variables.values())
    declared = [
        _Column(key, _header(key, variable, known, lang), variable, folds and not variable.essential)
        for key, variable in variables.items()
        if key in used or (folds and variable.essential)
    ]
    return [
        _Column(ID_COLUMN, id_header(pack)[lang], ids),
        *sorted(declared, key=lambda column: column.is_folded),
        *(_Column(key, key) for key in used if key not in variables and key != ID_COLUMN),
    ]


def _header(key: str, variable: Variable, known: Vocabulary, lang: Lang) -> str:
    """The key in English and the name in Dutch, unless another column has that name too."""
    match = known.match(variable.name.nl)
    name = variable.name.nl if lang == "nl" and match and match.name == key else key
    unit = "1:n" if variable.type == "slope" else unit_words(variable.unit)[lang]
    return f"{name} [{unit}]" if unit else name


def _write_sheet(
    book: Workbook, sheet: Worksheet, pack: Pack, columns: list[_Column], rows: Rows, lang: Lang
) -> None:
    # The button of the folded columns stands above the column before them.
    button = next((index - 1 for index, column in enumerate(columns) if column.is_folded), None)
    for index, column in enumerate(columns):
        values = [_cell_value(pack, column.variable, row.get(column.key), lang) for row in rows]
        longest = max([*map(len, column.header.split()), *(len(shown(v)) for v in values if v is not None)])
        width = min(max(longest, len(column.header) / 2.4, 9) + 4, 60)
        header_format, cell_format = map(book.add_format, _styles(column.variable))
        folding = {"level": int(column.is_folded), "hidden": column.is_folded, "collapsed": index == button}
        sheet.set_column(index, index, width, cell_format, folding)
        sheet.write_string(0, index, column.header, header_format)
        for row, value in enumerate(values, start=1):
            if value is not None:
                (sheet.write_string if isinstance(value, str) else sheet.write_number)(row, index, value)
    sheet.outline_settings(symbols_right=False)
    sheet.set_row(0, 48)
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
    sheet.repeat_columns(0)
    sheet.set_landscape()


def _styles(variable: Variable | None) -> tuple[Mapping[str, object], Mapping[str, object]]:
    """Of a column's header, and of its cells."""
    side = {"align": "center" if variable and variable.type not in TEXT_TYPES else "left"}
    header = HEADER_STYLE | side
    if not variable or isinstance(variable, Quantity):
        header["bg_color"] = _FIGURE_COLOUR if variable else _OWN_COLOUR
    # Excel makes a time of 1:3, a date of 10-1 and 7 of 007, unless the cell is text beforehand.
    is_text = variable and variable.type in (*TEXT_TYPES, "slope", "frequency")
    return header, side | {"num_format": "@" if is_text else "General"}


def _cell_value(pack: Pack, variable: Variable | None, typed: object, lang: Lang) -> str | float | None:
    """A number as a number and a word in the workbook's language. What cannot be read stays as typed."""
    if typed is None:
        return None
    text = shown(typed)
    if variable is None or variable.type in TEXT_TYPES:
        return typed if variable is None and isinstance(typed, int | float) else text
    try:
        value = CellReader(pack, variable, decimal=lambda: ".").read(text)
    except CellError:
        return text
    if value is None:
        return None
    if variable.type in ("slope", "frequency"):
        n = 1 / value if variable.type == "frequency" else value
        return f"1:{figure(n, 15)[lang]}" if variable.type == "slope" or round(n, 6) % 1 == 0 else value
    return value if variable.type in NUMERIC_TYPES else label_of(pack, variable, value)[lang]
