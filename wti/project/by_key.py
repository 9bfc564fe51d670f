"""The join `match`: a row holds wherever the sections, or another source, have its key."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Strings
from wti.base.text import Text, nearest, suggestion
from wti.base.yaml_file import Key
from wti.inventory.layout.positions import Heading
from wti.inventory.values.cells import says_unknown
from wti.inventory.values.outcomes import each_cell
from wti.project.keys import UNREADABLE, is_garbled
from wti.project.placing import Placing
from wti.project.sources import Source, padded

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
    sources: Sequence[Source], header: str, key: Key, asking: Source | None = None
) -> tuple[Source, Heading] | None:
    """The first source that has a header, and its column. None if a broken source may be the one.

    The cells of that column that cannot be read become problems.
    """
    others = [source for source in sources if source is not asking]
    for source in others:
        # A source that is itself joined by this column has nothing to add to it.
        if not (asking and source.entry.match.get(header) == header) and (heading := source.heading(header)):
            source.report(source.keys(heading) == UNREADABLE, heading, _UNREADABLE_CELL)
            return source, heading
    if any(source.fault for source in sources):
        return None
    hint = suggestion(
        nearest(header, [own.text for source in others for own in source.reader.layout.headings])
    )
    raise sources[0].project.error(key, _NO_SUCH_HEADER.format(header=header), hint)


@dataclass(frozen=True)
class KeyJoin:
    """For each part of the key: the number of the source that gives it, and the keys in that one's rows.

    `rows` has each `row` of this source that has a place, under the columns of its key.
    """

    placing: Placing
    givers: Sequence[int]
    given: Sequence[Strings]
    rows: pd.DataFrame

    @classmethod
    def of(cls, placing: Placing, sources: Sequence[Source]) -> "KeyJoin":
        source, givers, given, own = placing.source, [], [], {}
        for part, (theirs, header) in enumerate(placing.entry.match.items()):
            heading = placing.find(source.reader.layout.headings[0].text if source.is_database else header)
            own[f"key_{part}"] = keys = source.keys(heading)
            found = find_header(sources, theirs, (*source.key, "match", theirs), source)
            giver = found[0] if found else sources[0]
            wanted = giver.keys(found[1]) if found else np.full(giver.size, UNREADABLE, dtype=object)
            placing.unknown |= not found
            _set_aside(placing, heading, keys, wanted)
            if found and (source.has_values & ~placing.unplaced & ~pd.Index(keys).isin(wanted)).any():
                wanted = np.where(_without_key(*found, source), UNREADABLE, wanted)
            givers.append(giver.number)
            given.append(padded(wanted, UNREADABLE, ""))
        rows = pd.DataFrame({"group": placing.row_groups, **own, "row": np.arange(source.size)})
        return cls(placing, givers, given, rows.iloc[placing.placed])

    def wanted(self, pieces: pd.DataFrame) -> tuple[pd.DataFrame, Bools]:
        """The key of each piece under the same columns, and the pieces whose key is not known."""
        keys = pd.DataFrame({"group": self.placing.section_groups[pieces[0]]})
        is_unknown = self.placing.unknown[pieces[0]]
        for part, (giver, given) in enumerate(zip(self.givers, self.given, strict=True)):
            keys[f"key_{part}"] = given[pieces[giver]]
            is_unknown |= (given == UNREADABLE)[pieces[giver]]
        return keys, is_unknown


def _without_key(giver: Source, heading: Heading, source: Source) -> Bools:
    """The rows that give no key, each with a problem: a row that is left over in the source may be theirs."""
    lacks_key = each_cell(lambda key: not key or says_unknown(str(key)), giver.keys(heading)).astype(bool)
    rows: Bools = lacks_key & giver.has_values
    giver.report(rows, heading, _NO_KEY.format(file=source.name))
    return rows


def _set_aside(placing: Placing, heading: Heading, keys: Strings, wanted: Strings) -> None:
    """The rows whose key says nothing of where they belong."""
    placing.without_place(keys == "", heading)
    placing.without_place(keys == UNREADABLE, heading, _BAD_KEY)
    known = set(wanted.tolist()) - {"", UNREADABLE}
    if not known.isdisjoint(keys.tolist()):
        placing.unplaced |= is_garbled(keys, known)
