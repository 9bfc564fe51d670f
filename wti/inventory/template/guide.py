"""The help sheet of the template."""

import textwrap
from collections.abc import Mapping, Sequence

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range_abs

from wti.base.text import Lang, Text, sentences
from wti.engine.evaluation.usual import usual_range
from wti.engine.pack import CONFIRMED_COLUMN, Pack
from wti.engine.spec.values import Quantity, Variable
from wti.inventory.layout.headers import HELP_SHEET, plain
from wti.inventory.values.wording import allowed_values, declared_provisos, when_blank

HEADER_STYLE = {
    "bold": True,
    "font_color": "#FFFFFF",
    "bg_color": "#1F4E79",
    "text_wrap": True,
    "valign": "vcenter",
    "right": 1,
    "right_color": "#FFFFFF",
}

_LINE_STYLE = {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#D9D9D9"}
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


class Guide:
    """It is written from the top down."""

    def __init__(self, book: Workbook, pack: Pack, lang: Lang) -> None:
        self._book, self._pack, self._lang = book, pack, lang
        self._sheet = sheet = book.add_worksheet(HELP_SHEET[lang])
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(_HELP_HEADERS.values()):
            sheet.set_column(column, column, width)
        self._row = 0
        self._add_row([pack.header.title[lang]], {"bold": True, "font_size": 14})
        for words in _INSTRUCTIONS:
            self._add_row([words.format(subject=pack.header.subject, sheet=pack.header.subjects)[lang]], {})

    def add_columns(self, title: str, about: Text | None, columns: Mapping[str, Variable]) -> None:
        """A block for one sheet, whose `columns` are by header."""
        pack, lang, lines = self._pack, self._lang, []
        for header, variable in columns.items():
            name, meaning = variable.name[lang], meaning_of(variable)[lang]
            if plain(name) not in plain(header):
                meaning = f"{name[:1].upper()}{name[1:]}. {meaning}"
            remarks = allowed_values(pack, variable), usual_range(variable), when_blank(pack, variable)
            lines.append([header, meaning, *(remark[lang] if remark else "" for remark in remarks)])
        self._add_block(title, about, list(_HELP_HEADERS), lines)

    def add_provisos(self) -> None:
        pack, lang = self._pack, self._lang
        if lines := [[name[lang], text[lang]] for name, text in declared_provisos(pack).values()]:
            about = _CONFIRMING.format(column=pack.label(CONFIRMED_COLUMN))
            self._add_block(_PROVISOS[lang], about, _PROVISO_HEADERS, lines)

    def add_hidden(self, words: list[str]) -> str:
        """A hidden row. Gives the formula that refers to it."""
        row = self._row
        self._sheet.set_row(row, options={"hidden": True})
        self._add_row(words, {})
        return f"={self._sheet.name}!{xl_range_abs(row, 0, row, len(words) - 1)}"

    def _add_block(
        self, title: str, about: Text | None, headers: Sequence[Text], lines: list[list[str]]
    ) -> None:
        self._row += 1
        if about:
            self._sheet.write_string(self._row, 1, about[self._lang])
        self._add_row([title], {"bold": True, "font_size": 12})
        self._add_row([header[self._lang] for header in headers], HEADER_STYLE)
        for line in lines:
            # LibreOffice does not fit the height by itself.
            widths = zip(line, _HELP_HEADERS.values(), strict=False)
            height = max(len(textwrap.wrap(text, width - 4)) for text, width in widths)
            self._sheet.set_row(self._row, _LINE_HEIGHT * height)
            self._add_row(line, _LINE_STYLE)

    def _add_row(self, texts: list[str], style: Mapping[str, object]) -> None:
        for column, text in enumerate(texts):
            self._sheet.write_string(self._row, column, text, self._book.add_format(style))
        self._row += 1
