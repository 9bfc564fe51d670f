"""A blank document with the report's styles, its page and its language."""

import datetime as dt
from importlib.resources import files

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.section import Section
from docx.shared import Cm

from wti.base.text import Lang, Text
from wti.report.word.markup import add_field, add_text, element, printable

_A4 = Cm(21), Cm(29.7)
_MARGIN = Cm(2.2)
_LOCALE = Text("en-GB", "nl-NL")
_LONGEST_PROPERTY = 255
_HEADING_NUMBERS = 90  # as in styles.xml
_HEADING_LEVEL = """
<w:lvl w:ilvl="{level}">
  <w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="{style}"/><w:lvlText w:val="{text}"/>
  <w:pPr><w:ind w:left="680" w:hanging="680"/></w:pPr>
</w:lvl>"""


def blank_document(title: str, lang: Lang) -> Document:
    document = docx.Document()
    _set_styles(document, lang)
    _number_headings(document)
    _set_settings(document)
    _set_properties(document, title, lang)
    page = document.sections[0]
    set_page(page, landscape=False)
    page.different_first_page_header_footer = True
    footer = add_text(page.footer.paragraphs[0], f"{title}   |   ")
    add_field(footer, "PAGE", "")
    return document


def set_page(page: Section, *, landscape: bool) -> None:
    page.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
    page.page_width, page.page_height = reversed(_A4) if landscape else _A4
    page.left_margin = page.right_margin = page.bottom_margin = _MARGIN
    page.top_margin, page.footer_distance = Cm(1.8), Cm(1.1)


def text_width(*, landscape: bool) -> float:
    """In cm."""
    return float(_A4[landscape].cm - 2 * _MARGIN.cm)


def _set_styles(document: Document, lang: Lang) -> None:
    styles = document.styles.element
    for style in list(parse_xml(files(__package__).joinpath("styles.xml").read_bytes())):
        if (old := styles.get_by_id(style.styleId)) is not None:
            styles.remove(old)
        styles.append(style)
    styles.xpath("w:docDefaults//w:lang")[0].set(qn("w:val"), _LOCALE[lang])


def _number_headings(document: Document) -> None:
    levels = "".join(
        _HEADING_LEVEL.format(level=level, style=f"Heading{level + 1}", text=text)
        for level, text in enumerate(("%1", "%1.%2"))
    )
    scheme = f'<w:abstractNum {nsdecls("w")} w:abstractNumId="{_HEADING_NUMBERS}">{levels}</w:abstractNum>'
    numbering = document.part.numbering_part.element
    numbering.insert(0, parse_xml(scheme))
    numbering.add_num(_HEADING_NUMBERS).numId = _HEADING_NUMBERS


def _set_settings(document: Document) -> None:
    """Word is to fill in the page numbers of the contents, and not to open it as a document of 2010."""
    compatibility = document.settings.element.find(qn("w:compat"))
    compatibility.addprevious(element("updateFields", val="true"))
    for setting in compatibility:
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")


def _set_properties(document: Document, title: str, lang: Lang) -> None:
    properties, package = document.core_properties, document.part.package
    properties.title, properties.language = printable(title)[:_LONGEST_PROPERTY], _LOCALE[lang]
    properties.author = properties.comments = ""
    properties.created = properties.modified = dt.datetime.now(dt.UTC)
    # The blank document comes with a picture of an empty page.
    for key in [key for key, part in package.rels.items() if part.reltype.endswith("/thumbnail")]:
        del package.rels[key]
