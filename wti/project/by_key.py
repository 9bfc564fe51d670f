"""The join `match`: a row holds wherever the sections, or another source, have its key."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Ints, Strings
from wti.base.text import Text, nearest, suggestion
from wti.base.yaml_file import Key
from wti.inventory.layout.positions import Heading
from wti.inventory.values.cells import says_unknown
from wti.inventory.values.outcomes import each_cell
from wti.project.declaration import SourceEntry
from wti.project.file import ProjectFile, is_database
from wti.project.keys import UNREADABLE, is_garbled
from wti.project.placing import Placing
from wti.project.sources import NO_ROW, UNKNOWN, Source, padded

_NO_SUCH_HEADER = Text(
    'Neither the sections nor another source has the header "{header}".',
    'De vakken en de andere bronnen hebben geen kop "{header}".',
)
_UNREADABLE_CELL = Text(
    "The cell cannot be read, so what the project finds by it is unknown.",
    "De cel is onleesbaar; wat het project ermee opzoekt, is dus onbekend.",
)
_NO_KEY = Text(
    "There is no key here, and {file} has rows that match nothing. What it would give here is unknown.",
    "Hier staat geen sleutel, en {file} heeft rijen die nergens bij horen. Wat hier geldt, is onbekend.",
)
_BAD_KEY = Text(
    "The key cannot be read, so the row has no place on the dike. It may lie anywhere.",
    "De sleutel is onleesbaar, dus de rij heeft geen plaats op de dijk. Zij kan overal liggen.",
)


def find_header(
    project: ProjectFile, sources: Sequence[Source], header: str, key: Key, skip: Source | None = None
) -> tuple[int, Heading] | None:
    """The first source that has a header, and its column. None if a broken source may be the one.

    The cells of that column that cannot be read become problems.
    """
    for number, source in enumerate(sources):
        # A source that is itself joined by this column has nothing to add to it.
        own = source.entry.match if skip and isinstance(source.entry, SourceEntry) else {}
        if source is not skip and own.get(header) != header and (heading := source.heading(header)):
            for row in np.flatnonzero(source.keys(heading) == UNREADABLE).tolist():
                source.report(row, heading, _UNREADABLE_CELL)
            return number, heading
    if any(source.fault for source in sources):
        return None
    known = [
        heading.text for source in sources if source is not skip for heading in source.reader.layout.headings
    ]
    raise project.error(key, _NO_SUCH_HEADER.format(header=header), suggestion(nearest(header, known)))


@dataclass(frozen=True)
class KeyJoin:
    """For each part of the key: which source gives it, and its codes there and in this source's rows."""

    placing: Placing
    givers: Sequence[int]
    given: Sequence[Ints]
    own: Sequence[Ints]

    @classmethod
    def of(cls, placing: Placing, sources: Sequence[Source]) -> "KeyJoin":
        source, givers, given, own = placing.source, [], [], []
        for theirs, header in placing.entry.match.items():
            heading = placing.find(
                source.reader.layout.headings[0].text if is_database(source.entry) else header
            )
            found = find_header(placing.project, sources, theirs, (*source.key, "match", theirs), source)
            if not found:
                placing.unknown[:] = True
            giver = found[0] if found else 0
            wanted = sources[giver].keys(found[1]) if found else np.full(len(placing.dike), "", dtype=object)
            keys = source.keys(heading)
            _set_aside(placing, heading, keys, wanted)
            index = pd.Index(pd.unique(np.concatenate([wanted, keys])))
            codes = index.get_indexer(pd.Index(wanted))
            codes[wanted == ""], codes[wanted == UNREADABLE] = NO_ROW, UNKNOWN
            if found and (source.has_values & ~placing.unplaced & ~pd.Index(keys).isin(wanted)).any():
                codes[_without_key(sources[giver], found[1], source)] = UNKNOWN
            givers.append(giver)
            given.append(padded(codes, UNKNOWN, NO_ROW))
            own.append(index.get_indexer(pd.Index(keys)))
        return cls(placing, givers, given, own)

    @cached_property
    def rows(self) -> pd.DataFrame:
        """Each `row` that has a place, under the columns of its key."""
        placed = self.placing.placed
        keys = {f"key_{part}": codes[placed] for part, codes in enumerate(self.own)}
        return pd.DataFrame({"group": self.placing.row_groups[placed], **keys, "row": placed})

    def wanted(self, pieces: pd.DataFrame) -> tuple[pd.DataFrame, Bools]:
        """The key of each piece under the same columns, and the pieces whose key is not known."""
        sections = pieces[0].to_numpy()
        keys = {
            f"key_{part}": codes[pieces[giver].to_numpy()]
            for part, (giver, codes) in enumerate(zip(self.givers, self.given, strict=True))
        }
        is_unknown = self.placing.unknown[sections] | np.any(
            [codes == UNKNOWN for codes in keys.values()], axis=0
        )
        return pd.DataFrame({"group": self.placing.section_groups[sections], **keys}), is_unknown


def _without_key(giver: Source, heading: Heading, source: Source) -> Ints:
    """The rows that give no key, each with a problem: a row that is left over in the source may be theirs."""
    lacks_key = each_cell(lambda key: not key or says_unknown(str(key)), giver.keys(heading)).astype(bool)
    rows = np.flatnonzero(lacks_key & (giver.has_values | (not isinstance(giver.entry, SourceEntry))))
    for row in rows.tolist():
        giver.report(row, heading, _NO_KEY.format(file=source.name))
    return rows


def _set_aside(placing: Placing, heading: Heading, keys: Strings, wanted: Strings) -> None:
    """The rows whose key says nothing of where they belong."""
    placing.without_place(keys == "", heading)
    placing.without_place(keys == UNREADABLE, heading, _BAD_KEY)
    known = set(wanted.tolist()) - {"", UNREADABLE}
    if not known.isdisjoint(keys.tolist()):
        placing.unplaced |= is_garbled(keys, known)
