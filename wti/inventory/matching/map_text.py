"""A draft as the text of a column map: what is accepted as entries, and each guess as a comment."""

from collections.abc import Iterator, Mapping

from wti.base.text import Lang, Text
from wti.inventory.layout.headers import SECTIONS
from wti.inventory.matching.choices import MapData, Matching
from wti.inventory.matching.yaml_text import DOUBTFUL, comment, examples, listed, scalar

Key = tuple[str, ...]

_INTRODUCTION = Text(
    "A column map for the rule pack {pack}; use it with --columns.\n"
    "A guess is a comment. It counts only once you remove the '# ' before it.",
    "Een kolomtoewijzing voor het regelpakket {pack}; gebruik haar met --columns.\n"
    "Een voorstel staat er als commentaar. Het telt pas als u de '# ' ervoor weghaalt.",
)
_UNMATCHED = Text(
    'Sheet "{sheet}": no guess for these columns.', 'Blad "{sheet}": geen voorstel voor deze kolommen.'
)
_UNTRANSLATED = Text(
    'Sheet "{sheet}": these values under "{header}" cannot be read: {values}',
    'Blad "{sheet}": deze waarden onder "{header}" zijn niet te lezen: {values}',
)
_ORDER = ("sheets", "columns", "values", "blanks", "constants", "decimal", "tables")


def map_text(matching: Matching, lang: Lang) -> str:
    remarks: dict[Key, str] = {}
    unmatched: list[str] = []
    for sheet in (sheet for sheet in matching.sheets if sheet.role):
        at = () if sheet.role == SECTIONS else ("tables", sheet.role)
        for column in sheet.columns:
            if column.status == "guess":
                doubt = [] if column.sure else [f"({DOUBTFUL[lang]})"]
                remarks[*at, "columns", column.own.header] = " ".join([examples(column), *doubt])
        if unused := [column for column in sheet.columns if column.status == "unused" and column.own.header]:
            unmatched += ["", _UNMATCHED[lang].format(sheet=sheet.name)]
            unmatched += [f"- {column.own.header} ({examples(column)})" for column in unused]
        for column in sheet.columns:
            if words := [word.theirs for word in column.words if word.status == "unused"]:
                about = {"sheet": sheet.name, "header": column.own.header, "values": listed(words, 10)}
                unmatched += ["", _UNTRANSLATED[lang].format(**about)]

    introduction = _INTRODUCTION[lang].format(pack=matching.pack.header.name).splitlines()
    entries = _entries(matching.with_guesses(), matching.accepted, (), remarks)
    return "\n".join([*map(comment, introduction), "", *entries, *map(comment, unmatched), ""])


def _entries(guessed: MapData, accepted: MapData, at: Key, remarks: Mapping[Key, str]) -> Iterator[str]:
    """A key with entries below it is never a comment, so that each guess is one line to accept."""
    indent = "  " * len(at)
    is_outline = not at or (at[0] == "tables" and len(at) == 2)
    for key in sorted(guessed, key=_place_in_outline) if is_outline else guessed:
        value = guessed[key]
        if isinstance(value, dict):
            if below := list(_entries(value, accepted.get(key) or {}, (*at, key), remarks)):
                yield f"{indent}{scalar(key)}:"
                yield from below
        elif value is not None or not is_outline:
            mark = "" if key in accepted else "# "
            remark = comment(remarks.get((*at, key), ""))
            yield f"{indent}{mark}{scalar(key)}: {scalar(value)}  {remark}".rstrip()


def _place_in_outline(key: str) -> int:
    return _ORDER.index(key) if key in _ORDER else len(_ORDER)
