"""The help sheet of the template."""

import textwrap
from collections.abc import Mapping

from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from wti.base.text import Lang, Text, sentences
from wti.engine.evaluation.usual import usual_range
from wti.engine.pack import CONFIRMED_COLUMN, Pack
from wti.engine.spec.values import Quantity, Variable
from wti.inventory.layout.headers import HELP_SHEET, plain
from wti.inventory.sources.grid import column_letters
from wti.inventory.template.styles import FIELD_COLOUR, put, put_header
from wti.inventory.values.wording import allowed_values, declared_provisos, when_blank

_LINE_HEIGHT = 15  # points

_SUPPLIED_HELP = Text(
    "Only for a result from elsewhere, which then replaces the calculation.",
    "Alleen voor een resultaat van elders, dat dan de berekening vervangt.",
)
_INSTRUCTIONS = (
    Text(
        "Fill in one row for each {subject} in sheet {sheet}. Leave blank what you do not know: "
        "the results say which values are still needed.",
        "Vul in blad {sheet} één rij per {subject} in. Laat leeg wat u niet weet: "
        "de resultaten melden welke waarden nog nodig zijn.",
    ),
    Text(
        "Green columns and the other sheets are optional. You may move or remove columns, and add your own.",
        "Groene kolommen en de andere bladen zijn optioneel. U mag kolommen verplaatsen, "
        "weghalen en toevoegen.",
    ),
    Text(
        "A pass that rests on a value outside the usual range, or on a favourable blank, has a proviso.",
        "Een voldoende die rust op een ongebruikelijke waarde, of op een gunstige aanname bij een lege cel, "
        "krijgt een voorbehoud.",
    ),
)
_PROVISOS = Text("other provisos", "overige voorbehouden")
_CONFIRMING = Text(
    'To vouch for a proviso, name it in the column "{column}".',
    'Wilt u voor een voorbehoud instaan, noem het dan in de kolom "{column}".',
)
_PROVISO_HEADERS = (Text("proviso", "voorbehoud"), Text("meaning", "betekenis"))
_HELP_HEADERS = {
    Text("column", "kolom"): 40,
    Text("meaning", "betekenis"): 80,
    Text("values", "waarden"): 36,
    Text("usual", "gebruikelijk"): 24,
    Text("when blank", "indien leeg"): 42,
}


def meaning_of(variable: Variable) -> Text:
    return sentences(variable.help, _SUPPLIED_HELP if isinstance(variable, Quantity) else None)


def start_help(guide: Worksheet, pack: Pack, lang: Lang) -> None:
    guide.title = HELP_SHEET[lang]
    guide.sheet_view.showGridLines = False
    guide.page_setup.orientation, guide.page_setup.fitToHeight = "landscape", 0
    guide.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    for number, width in enumerate(_HELP_HEADERS.values(), start=1):
        guide.column_dimensions[column_letters(number)].width = width
    put(guide, 1, 1, pack.header.title[lang]).font = Font(name="Calibri", bold=True, size=14)
    for row, words in enumerate(_INSTRUCTIONS, start=2):
        put(guide, row, 1, words.format(subject=pack.header.subject, sheet=pack.header.subjects)[lang])


def add_help(
    guide: Worksheet, pack: Pack, title: str, about: Text | None, columns: Mapping[str, Variable], lang: Lang
) -> None:
    """A block for one sheet, whose `columns` are by header."""
    lines = []
    for header, variable in columns.items():
        name, meaning = variable.name[lang], meaning_of(variable)[lang]
        if plain(name) not in plain(header):
            meaning = f"{name[:1].upper()}{name[1:]}. {meaning}"
        remarks = allowed_values(pack, variable), usual_range(variable), when_blank(pack, variable)
        lines.append([header, meaning, *(remark[lang] if remark else "" for remark in remarks)])
    _add_block(guide, title, about[lang] if about else "", [words[lang] for words in _HELP_HEADERS], lines)


def add_provisos(guide: Worksheet, pack: Pack, lang: Lang) -> None:
    if lines := [[name[lang], text[lang]] for name, text in declared_provisos(pack).values()]:
        about = _CONFIRMING.format(column=pack.label(CONFIRMED_COLUMN))[lang]
        _add_block(guide, _PROVISOS[lang], about, [words[lang] for words in _PROVISO_HEADERS], lines)


def _add_block(guide: Worksheet, title: str, about: str, headers: list[str], lines: list[list[str]]) -> None:
    top = guide.max_row + 2
    put(guide, top, 1, title).font = Font(name="Calibri", bold=True, size=12)
    if about:
        put(guide, top, 2, about)
    for column, header in enumerate(headers, start=1):
        put_header(guide, top + 1, column, header, FIELD_COLOUR)
    for row, line in enumerate(lines, start=top + 2):
        # LibreOffice does not fit the height by itself.
        wrapped = (
            textwrap.wrap(text, width - 4) for text, width in zip(line, _HELP_HEADERS.values(), strict=False)
        )
        guide.row_dimensions[row].height = _LINE_HEIGHT * max(map(len, wrapped))
        for column, text in enumerate(line, start=1):
            cell = put(guide, row, column, text)
            cell.alignment = Alignment(wrap_text=True, vertical="top")
            cell.border = Border(bottom=Side(style="thin", color="D9D9D9"))
