"""A report that is written from top to bottom: headings, paragraphs, tables and figures."""

import gc
import io
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import BinaryIO, NamedTuple

from docx.enum.section import WD_SECTION
from docx.shared import Cm
from docx.table import Table
from docx.text.paragraph import Paragraph

from wti.base.text import Lang, Text
from wti.report.tables.listing import Listing
from wti.report.word import markup
from wti.report.word.pictures.canvas import Picture
from wti.report.word.tables import fill_table, narrow_enough
from wti.report.word.template import blank_document, set_page, text_width

ROWS_LISTED = 300

_TABLE, _FIGURE, _CONTENTS = Text("Table", "Tabel"), Text("Figure", "Figuur"), Text("Contents", "Inhoud")
_TO_WRITE = Text("[For the assessor to write: {what}]", "[In te vullen door de beoordelaar: {what}]")
_ROWS_LEFT_OUT = Text(
    "These are the first {listed} of {count} rows. The workbook of results has them all.",
    "Dit zijn de eerste {listed} van {count} rijen. De werkmap met resultaten bevat ze allemaal.",
)
_CONTINUED = Text("{title} (continued)", "{title} (vervolg)")
_LEVELS_IN_CONTENTS = 2
_FIGURES_IN_MEMORY = 10


class _Heading(NamedTuple):
    level: int
    number: str
    text: str
    bookmark: str


class Report:
    """Takes plain strings as they are, and a `Text` in the report's language."""

    def __init__(self, title: str, lang: Lang) -> None:
        self.lang: Lang = lang
        self._document = blank_document(title, lang)
        self._landscape = self._at_top = False
        self._headings: list[_Heading] = []
        self._numbers: list[int] = []
        self._captions: Counter[Text] = Counter()
        self._after_contents: Paragraph | None = None

    @property
    def width(self) -> float:
        """Of the text, in cm."""
        return text_width(landscape=self._landscape)

    def heading(
        self, text: Text | str, level: int = 1, *, new_page: bool = False, numbered: bool = True
    ) -> None:
        starts_page = new_page and not self._at_top
        paragraph = self.paragraph(text, f"Heading{level}")
        paragraph.paragraph_format.page_break_before = starts_page or None
        if level > _LEVELS_IN_CONTENTS:
            return
        if numbered:
            self._numbers = [*self._numbers, 0][:level]
            self._numbers[-1] += 1
        else:
            paragraph._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0
            paragraph.paragraph_format.left_indent = paragraph.paragraph_format.first_line_indent = Cm(0)
        number, position = ".".join(map(str, self._numbers)) if numbered else "", len(self._headings)
        self._headings.append(_Heading(level, number, paragraph.text, f"_Toc{position:09}"))
        markup.add_bookmark(paragraph, self._headings[-1].bookmark, position)

    def paragraph(self, text: Text | str, style: str = "") -> Paragraph:
        self._at_top = False
        return markup.add_text(self._document.add_paragraph(), self._words(text), style)

    def note(self, text: Text | str) -> None:
        self.paragraph(text, "Note")

    def bullets(self, texts: Iterable[Text | str]) -> None:
        for text in texts:
            self.paragraph(text, "ListBullet")

    def to_write(self, what: Text) -> None:
        """Marks a place for what only the assessor can say."""
        self.paragraph(_TO_WRITE.format(what=what), "ToWrite")

    def table(self, listing: Listing, repeated: int = 1) -> None:
        """Under a caption, without what is meant for programs. `repeated` columns tell its rows apart."""
        shown = replace(listing, rows=listing.rows[:ROWS_LISTED]).for_readers()
        for index, part in enumerate(narrow_enough(shown, repeated, self.width, self.lang)):
            title = _CONTINUED[self.lang].format(title=listing.title) if index else listing.title
            self._caption(_TABLE, title).paragraph_format.keep_with_next = True
            self.bare_table(part)
        if len(listing.rows) > ROWS_LISTED:
            self.note(_ROWS_LEFT_OUT.format(listed=ROWS_LISTED, count=len(listing.rows)))

    def bare_table(self, listing: Listing) -> Table:
        table: Table = self._document.add_table(0, len(listing.columns))
        fill_table(table, listing, self.width, self.lang)
        return table

    def figure(self, picture: Picture, caption: str) -> None:
        shape = self.paragraph("", "Figure").add_run().add_picture(io.BytesIO(picture.png), Cm(picture.width))
        shape._inline.attrib.update({"distL": "0", "distR": "0"})
        shape._inline.docPr.set("descr", markup.printable(caption))
        self._caption(_FIGURE, caption)
        # A figure of matplotlib refers to itself, so it keeps its pixels until the garbage is collected.
        if self._captions[_FIGURE] % _FIGURES_IN_MEMORY == 0:
            gc.collect()

    def turn_page(self, *, landscape: bool) -> None:
        page = self._document.add_section(WD_SECTION.NEW_PAGE)
        page.different_first_page_header_footer = False
        set_page(page, landscape=landscape)
        self._landscape, self._at_top = landscape, True

    def contents(self) -> None:
        """Keeps the place of the table of contents, which is filled when the report is saved."""
        self.paragraph(_CONTENTS, "TOCHeading")
        self._after_contents = self.paragraph("")

    def save(self, file: BinaryIO) -> None:
        if self._after_contents:
            self._fill_contents(self._after_contents)
        self._document.save(file)

    def _fill_contents(self, after: Paragraph) -> None:
        for index, (level, number, text, bookmark) in enumerate(self._headings):
            entry = markup.add_text(after.insert_paragraph_before(), "", f"TOC{level}")
            if not index:
                markup.begin_contents(entry, _LEVELS_IN_CONTENTS)
            markup.add_link(entry, f"{number}\t{text}\t" if number else f"{text}\t", bookmark)
            markup.add_field(entry, rf"PAGEREF {bookmark} \h", "")
        markup.end_contents(after)

    def _caption(self, kind: Text, text: str) -> Paragraph:
        self._captions[kind] += 1
        paragraph = self.paragraph(f"{kind[self.lang]} ", "Caption")
        markup.add_field(paragraph, rf"SEQ {kind[self.lang]} \* ARABIC", str(self._captions[kind]))
        return markup.add_text(paragraph, f". {text}")

    def _words(self, text: Text | str) -> str:
        return text[self.lang] if isinstance(text, Text) else text
