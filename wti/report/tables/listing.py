"""A table without a look: what the workbook and the page both show, each in its own way."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import isnan
from typing import Literal, NamedTuple

from wti.base.numerals import fixed, number, probability
from wti.base.text import Lang
from wti.engine.verdicts import Verdict

# "prose" may be wrapped, and "lines" is a tuple of texts that each start a line.
# A "key" is a name for programs and files, which is the same in every language.
EntryKind = Literal[
    "text", "key", "prose", "lines", "count", "number", "kilometres", "probability", "verdict"
]

_EXACT_DIGITS = 12


class Link(NamedTuple):
    """A text that stands for one section, or for the sections of a trajectory, missing input or proviso."""

    text: str
    target: Literal["section", "trajectory", "missing", "proviso"]
    name: str


# None, NaN and an empty text are all blank.
Entry = str | int | float | Verdict | Link | tuple[str, ...] | None


class Caption(NamedTuple):
    """The title of a column, and what its entries are."""

    title: str
    kind: EntryKind = "text"


@dataclass(frozen=True)
class Listing:
    """Each row holds its entries under the keys of `columns`. One that it leaves out is blank."""

    title: str
    columns: Mapping[str, Caption]
    rows: Sequence[Mapping[str, Entry]]

    def without(self, *keys: str) -> "Listing":
        return replace(self, columns={key: c for key, c in self.columns.items() if key not in keys})

    def filled(self) -> "Listing":
        """Without the columns that are blank throughout."""
        return self.without(
            *(key for key in self.columns if all(is_blank(row.get(key)) for row in self.rows))
        )

    def for_readers(self) -> "Listing":
        """As `filled`, and without the columns of keys."""
        return self.filled().without(*(key for key, caption in self.columns.items() if caption.kind == "key"))


def is_blank(entry: Entry) -> bool:
    return entry in (None, "", ()) or (isinstance(entry, float) and isnan(entry))


def entry_text(entry: Entry, kind: EntryKind, lang: Lang) -> str:
    match entry:
        case _ if is_blank(entry):
            return ""
        case Verdict():
            return entry.text[lang]
        case Link():
            return entry.text
        case tuple():
            return "\n".join(entry)
        case float() if kind == "kilometres":
            return fixed(entry, lang)
        case float():
            return probability(entry, lang) if kind == "probability" else number(entry, lang, _EXACT_DIGITS)
    return str(entry)
