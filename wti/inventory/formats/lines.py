"""What the readers of the field's text files share."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from wti.base.text import Text, sentences
from wti.errors import WtiError
from wti.inventory.values.notation import tidy

_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eEdD][+-]?[0-9]{1,2})?")
_LONGEST_NUMBER = 40

RAGGED = Text(
    "It has {found} cells, but there are {width} headers.", "Er staan {found} cellen bij {width} koppen."
)
_NOT_NUMBERS = Text(
    'Expected {count} number(s), but found "{text}".', 'Verwacht: {count} getal(len), maar er staat "{text}".'
)


class FormatError(WtiError):
    """A file that a section refers to cannot be used."""


class OtherFormatError(FormatError):
    """The file is not of this format at all, so the next one can be tried."""


@dataclass(frozen=True)
class FileContents:
    """The columns of a table, single values by name, and what is worth telling about the reading.

    `attachment` is whatever else the file holds for a model, as in `Inputs.attachments`.
    """

    columns: Mapping[str, Sequence[float]]
    values: Mapping[str, float] = field(default_factory=dict)
    notices: Sequence[Text] = ()
    attachment: object = None

    @property
    def size(self) -> int:
        return len(next(iter(self.columns.values())))


class Line(NamedTuple):
    number: int
    words: list[str]

    def numbers(self, count: int) -> list[float]:
        """These files have no thousands separators, so a comma can only be a decimal mark."""
        if len(self.words) != count or not all(map(is_number, self.words)):
            raise self.error(_NOT_NUMBERS.format(count=count, text=" ".join(self.words)[:80]))
        return [float(word.replace(",", ".").lower().replace("d", "e")) for word in self.words]

    def error(self, message: Text) -> FormatError:
        return FormatError(sentences(Text("Line {n}:", "Regel {n}:").format(n=self.number), message))


def is_number(word: str) -> bool:
    return len(word) <= _LONGEST_NUMBER and bool(_NUMBER.fullmatch(word))


def lines_of(text: str) -> list[Line]:
    """The lines that hold something other than a comment, split at white space."""
    lines = (Line(number, tidy(line).split()) for number, line in enumerate(text.splitlines(), start=1))
    return [line for line in lines if line.words and not line.words[0].startswith(("*", "#", "%"))]
