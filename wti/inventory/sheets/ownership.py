"""Which sections own which rows of an optional sheet.

A row whose owner is in doubt is never just left out, since a storm without its peak could pass. The sections
that may own it lose the whole table instead.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Ints
from wti.base.text import Text, nearest, sentences, some_of
from wti.engine.pack import ID_COLUMN
from wti.inventory.layout.headers import plain
from wti.inventory.sheets.sections import Sections, read_ids
from wti.inventory.values.columns import SheetReader

NO_GROUP = -1

_NO_OWNER = Text(
    "The row does not say whose it is. Fill in the name on every row.",
    "De rij vermeldt niet waar zij bij hoort. Vul op elke rij de naam in.",
)
_UNKNOWN_OWNER = Text('"{name}" is not in sheet "{sheet}".', '"{name}" staat niet in blad "{sheet}".')
_WITHHELD = Text(
    "It may belong to {ids}, for which this sheet is therefore not used.",
    "De rij kan bij {ids} horen; daarvoor wordt dit blad daarom niet gebruikt.",
)
_UNUSED = Text(
    'Sheet "{sheet}": nothing refers to the rows of {names}.',
    'Blad "{sheet}": niets verwijst naar de rijen van {names}.',
)
_SEVERAL_SETS = Text(
    'Sheet "{sheet}" has more than one set of rows for it, under its id or under "{name}". Keep one.',
    'Blad "{sheet}" heeft er meer dan één reeks rijen voor, onder de eigen naam of onder "{name}". '
    "Houd er één over.",
)
_REPEATED_ID = Text(
    'The rows of "{name}" in sheet "{sheet}" are not used, because that id is not unique.',
    'De rijen van "{name}" in blad "{sheet}" worden niet gebruikt, omdat die naam niet uniek is.',
)


class _Key(NamedTuple):
    """What a row calls its owner: in the column of ids, or else in that of the shared names."""

    name: str
    is_shared: bool = False


@dataclass(frozen=True)
class Ownership:
    """Rows with one key form a group. `names` are the shared names that the sheet has rows for."""

    group_of_row: Ints
    group_of_section: Ints
    doubtful: Bools
    names: frozenset[str]


def find_owners(reader: SheetReader, sections: Sections, shared_by: str | None) -> Ownership:
    ids, faults = read_ids(reader)
    reader.owners = ids
    names = [""] * len(ids)
    if shared_by and (texts := reader.read(shared_by).texts) is not None:
        names = texts.tolist()
    wanted = sections.texts[shared_by].tolist() if shared_by in sections.texts else [""] * len(sections.ids)

    keys = [
        None if row in faults or not (own or name) else _Key(own or name, is_shared=not own)
        for row, (own, name) in enumerate(zip(ids, names, strict=True))
    ]
    groups = {key: group for group, key in enumerate(dict.fromkeys(key for key in keys if key))}
    group_of_row = np.array([groups[key] if key else NO_GROUP for key in keys], dtype=np.intp)
    by_name = _groups_by_name(names, group_of_row, groups, wanted)

    chosen = np.array([groups.get(_Key(name), NO_GROUP) for name in sections.typed], dtype=np.intp)
    doubtful = sections.repeated & (chosen != NO_GROUP)
    sheet = reader.layout.grid.sheet
    for row in np.flatnonzero(doubtful).tolist():
        sections.report(row, ID_COLUMN, _REPEATED_ID.format(name=sections.typed[row], sheet=sheet))
    claims: dict[int, list[int]] = defaultdict(list)
    for row, (own, name) in enumerate(zip(chosen.tolist(), wanted, strict=True)):
        options = by_name.get(name, set())
        if own != NO_GROUP:  # rows under other ids are not this section's, whatever name they also carry
            options = {own, groups.get(_Key(name, is_shared=True), own), groups.get(_Key(name), own)}
        for group in options:
            claims[group].append(row)
        chosen[row] = min(options, default=NO_GROUP)
        if len(options) > 1:
            doubtful[row] = True
            sections.report(row, shared_by or ID_COLUMN, _SEVERAL_SETS.format(sheet=sheet, name=name))

    strays = _Strays(reader, sections, shared_by, wanted, group_of_row, claims, chosen == NO_GROUP)
    doubtful[strays.report(keys, faults)] = True
    return Ownership(group_of_row, chosen, doubtful, frozenset(by_name))


def _groups_by_name(
    names: Sequence[str], group_of_row: Ints, groups: Mapping[_Key, int], wanted: Sequence[str]
) -> dict[str, set[int]]:
    """The groups that carry each shared name. One that sections ask for may also stand in the id column."""
    by_name: dict[str, set[int]] = defaultdict(set)
    for name, group in {*zip(names, group_of_row.tolist(), strict=True)}:
        if name and group != NO_GROUP:
            by_name[name].add(group)
    for name in set(wanted).difference(by_name):
        if _Key(name) in groups:
            by_name[name].add(groups[_Key(name)])
    return by_name


@dataclass(frozen=True)
class _Strays:
    """The rows that no section claims. `claims` lists the sections of each group that has any."""

    reader: SheetReader
    sections: Sections
    shared_by: str | None
    wanted: Sequence[str]
    group_of_row: Ints
    claims: Mapping[int, list[int]]
    rowless: Bools

    def report(self, keys: Sequence[_Key | None], faults: Mapping[int, Text]) -> list[int]:
        """Name each stretch of them, and give the sections that may own one."""
        starts = np.flatnonzero(np.diff(self.group_of_row, prepend=NO_GROUP - 1))
        owned = np.isin(self.group_of_row[starts], list(self.claims))
        owners = self.group_of_row[starts[owned]].tolist()
        interleaved = len(list(groupby(owners))) >= 1.5 * len(set(owners)) > 0
        everyone = sorted({row for rows in self.claims.values() for row in rows}.union(self._nameless))
        sizes = np.bincount(self.group_of_row + 1)[self.group_of_row + 1]
        one_row_each = len(owners) > 2 and sizes.max() == 1
        suspects: set[int] = set()
        unused, anyone = [], False
        for start, passed in zip(starts[~owned].tolist(), np.cumsum(owned)[~owned].tolist(), strict=True):
            key = keys[start]
            above = self.claims[owners[passed - 1]] if passed else []
            below = self.claims[owners[passed]] if passed < len(owners) else []
            # Rows under a name of their own are a section that was left out, unless one row is the odd one.
            odd = sizes[start] == 1 and not one_row_each
            slip = key is None or above == below or (odd and self._is_slip(key.name, above + below))
            if (slip or odd) and interleaved:
                found, anyone = everyone, True
            else:
                likely = self._resembling(key.name) if key else self._between(above, below)
                found = sorted({*likely, *(above + below if slip else []), *self._nameless})
                suspects.update(found)
            if key and key.is_shared and not found:
                unused.append(key.name)
            else:
                self._report_stretch(start, key, faults.get(start, _NO_OWNER), found)
        if unused:
            self.reader.notice(_UNUSED, names=some_of(unused))
        return sorted(suspects.union(everyone if anyone else []))

    def _report_stretch(self, row: int, key: _Key | None, fault: Text, suspects: list[int]) -> None:
        layout = self.reader.layout
        by_id, by_name = layout.named(ID_COLUMN), layout.named(self.shared_by or ID_COLUMN)
        heading = (by_name + by_id if key and key.is_shared else by_id + by_name)[0]
        sheet = self.sections.reader.layout.grid.sheet
        cause = _UNKNOWN_OWNER.format(name=key.name, sheet=sheet) if key else fault
        ids = some_of(suspects, self.sections.ids.__getitem__)
        self.reader.report(row, heading, sentences(cause, _WITHHELD.format(ids=ids) if suspects else None))

    def _between(self, above: list[int], below: list[int]) -> list[int]:
        """The sections without rows that are listed between the owners on either side."""
        if above and above == below:
            return []
        first, last = sorted([min(above, default=0), max(below, default=len(self.rowless))])
        return [first + int(row) for row in np.flatnonzero(self.rowless[first:last])]

    def _is_slip(self, name: str, neighbours: list[int]) -> bool:
        """Whether a name is no name at all, or could be a mistyped neighbour's."""
        theirs = [_loose(text) for row in neighbours for text in (self.sections.typed[row], self.wanted[row])]
        return len(_loose(name)) < 2 or bool(nearest(_loose(name), theirs, cutoff=0.5))

    def _resembling(self, name: str) -> list[int]:
        """Sections with nearly this name, and sections without rows whose name is one slip away."""
        alike, slips = self._index
        loose = _loose(name)
        return [*alike.get(loose, []), *(row for form in _shortened(loose) for row in slips.get(form, []))]

    @cached_property
    def _index(self) -> tuple[dict[str, list[int]], dict[str, list[int]]]:
        alike, slips = defaultdict(list), defaultdict(list)
        for row, names in enumerate(zip(self.sections.typed, self.wanted, strict=True)):
            for name in map(_loose, filter(None, names)):
                alike[name].append(row)
                for form in _shortened(name) if self.rowless[row] else ():
                    slips[form].append(row)
        return alike, slips

    @cached_property
    def _nameless(self) -> list[int]:
        return [row for row, name in enumerate(self.sections.typed) if not name]


def _loose(name: str) -> str:
    """Equal for `Vak 07` and `vak7`."""
    return plain(re.sub(r"(?<![0-9])0+(?=[0-9])", "", name))


def _shortened(name: str) -> Iterable[str]:
    """Two names are one slip apart if they share one of these. Very short names are all that close."""
    return {name, *(name[:i] + name[i + 1 :] for i in range(len(name)))} if 3 < len(name) < 100 else ()
