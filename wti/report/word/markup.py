"""What python-docx has no method for: fields, bookmarks and links. All text enters through `add_text`."""

from typing import Any

from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph

from wti.report.drawings.markup import NOT_IN_XML

# Markup compatibility (ECMA-376, part 3): the choice is for Word 2013 and later.
_FOR_WORD = (
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15"/><mc:Fallback/></mc:AlternateContent>'
)


def printable(text: str) -> str:
    """With a replacement sign for each character that a document cannot hold."""
    return NOT_IN_XML.sub("\ufffd", text.replace("\r\n", "\n"))


def element(tag: str, **attributes: object) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def add_text(paragraph: Paragraph, text: str, style: str = "") -> Paragraph:
    """`style` is a style's id. python-docx would look its name up anew for every paragraph."""
    if style:
        paragraph._p.style = style
    if text:
        paragraph.add_run(printable(text))
    return paragraph


def add_field(paragraph: Paragraph, instruction: str, shown: str) -> None:
    """It shows `shown` until the word processor works it out."""
    for part in _field_opening(instruction):
        paragraph.add_run()._r.append(part)
    add_text(paragraph, shown)
    paragraph.add_run()._r.append(element("fldChar", fldCharType="end"))


def begin_contents(paragraph: Paragraph, levels: int) -> None:
    """To Word, what follows is a table of contents. LibreOffice would leave its page numbers blank, so it
    is shown only the entries, and works out their references to pages as it does any other.
    """
    for part in _field_opening(rf'TOC \o "1-{levels}" \h \z'):
        _add_for_word(paragraph, part)


def end_contents(paragraph: Paragraph) -> None:
    _add_for_word(paragraph, element("fldChar", fldCharType="end"))


def add_bookmark(paragraph: Paragraph, name: str, number: int) -> None:
    """Around all that the paragraph holds."""
    paragraph._p.get_or_add_pPr().addnext(element("bookmarkStart", id=number, name=name))
    paragraph._p.append(element("bookmarkEnd", id=number))


def add_link(paragraph: Paragraph, text: str, bookmark: str) -> None:
    link = element("hyperlink", anchor=bookmark)
    link.append(paragraph.add_run(printable(text))._r)
    paragraph._p.append(link)


def _field_opening(instruction: str) -> list[Any]:
    code = element("instrText")
    code.text = instruction
    return [element("fldChar", fldCharType="begin"), code, element("fldChar", fldCharType="separate")]


def _add_for_word(paragraph: Paragraph, part: Any) -> None:
    alternatives = parse_xml(_FOR_WORD)
    alternatives[0].append(part)
    paragraph.add_run()._r.append(alternatives)
