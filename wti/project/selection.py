"""Selects the rows of a file that `where` asks for."""

import re
from dataclasses import replace

import numpy as np

from wti.base.arrays import Bools
from wti.base.text import Text, nearest, some_of
from wti.errors import InventoryError
from wti.inventory.layout.headers import plain
from wti.inventory.values.cells import says_unknown
from wti.inventory.values.columns import SheetReader
from wti.inventory.values.outcomes import each_cell
from wti.project.declaration import FileEntry, listed
from wti.project.keys import UNREADABLE, is_garbled, key_of, parts_of
from wti.project.sources import find_heading, report_rows

_MARKUP = re.compile(r"<[^<>]*>|&\w+;?|\x1b\[[0-9;]*m")
_SLIP = 0.9  # how alike two words are, if one is a slip for the other
_SHORTEST_WORD = 4  # of a shorter code, every letter counts

_NONE_SELECTED = Text(
    'No row of {file} has "{wanted}" under "{header}". It has {found}.',
    'Geen rij van {file} heeft "{wanted}" onder "{header}". Er staat {found}.',
)
_LEFT_OUT = Text(
    'Sheet "{sheet}": {count} rows are left out, which have {found} under "{header}".',
    'Blad "{sheet}": {count} rijen zijn weggelaten, met {found} onder "{header}".',
)
_IN_DOUBT = Text(
    'The project uses the rows with "{wanted}" here, and cannot tell whether this is one.',
    'Het project gebruikt de rijen met hier "{wanted}", en kan niet zien of dit er een is.',
)


def select_rows(reader: SheetReader, entry: FileEntry) -> Bools:
    """Leaves the reader with the rows that are wanted, or may be. Gives the latter, each with a problem."""
    layout = reader.layout
    kept, doubts = np.ones(len(layout.rows), dtype=bool), []
    for header, wanted in entry.where.items():
        heading = find_heading(reader, header)
        assert heading
        keys, words = each_cell(key_of, layout.cells(heading)), set(map(key_of, listed(wanted)))
        is_wanted = np.isin(keys, list(words))
        doubtful = np.isin(keys, [UNREADABLE, *_slips(set(keys) - words, words)]) | layout.overlong
        left_out = kept & ~is_wanted & ~doubtful
        found = some_of(sorted(set(keys[left_out]))) or "-"
        values = {"header": header, "wanted": " / ".join(listed(wanted)), "found": found}
        if not (kept & is_wanted).any():
            raise InventoryError(_NONE_SELECTED.format(file=entry.file, **values))
        if left_out.any():
            reader.notice(_LEFT_OUT, count=int(left_out.sum()), **values)
        kept &= ~left_out
        doubts.append((heading, doubtful, _IN_DOUBT.format(**values)))
    in_doubt = np.zeros(len(kept), dtype=bool)
    for heading, doubtful, message in doubts:
        in_doubt |= doubtful
        report_rows(reader, doubtful & kept, heading, message)
    reader.layout = replace(layout, rows=layout.rows[kept])
    return in_doubt[kept]


def _slips(others: set[str], words: set[str]) -> list[str]:
    """The values that say nothing, or may be a wanted one that is misspelt or has a remark after it."""
    codes = {word for word in words if re.search("[0-9]", word)}
    spelt = set(map(plain, words - codes))
    numbers = {part for code in codes for part in parts_of(code) if part.isdecimal()}
    # Another code is no slip, but "12_3" and "12-mrt" are slips for "12-3".
    alike = np.array([other for other in others if numbers.intersection(parts_of(other))], dtype=object)

    def may_be_meant(other: str) -> bool:
        text = plain(other)
        if not text or says_unknown(other) or nearest(text, spelt, _SLIP):
            return True
        return plain(other.split()[0]) in spelt or any(_is_slip(text, word) for word in spelt)

    misspelt = [other for other in others if may_be_meant(_MARKUP.sub(" ", other))]
    return [*misspelt, *alike[is_garbled(alike, codes)]]


def _is_slip(text: str, word: str) -> bool:
    """Its letters are shuffled, or one is short for the other, as "buiten" is for "buitentalud"."""
    short, long = sorted((text, word), key=len)
    return len(short) >= _SHORTEST_WORD and (long.startswith(short) or sorted(text) == sorted(word))
