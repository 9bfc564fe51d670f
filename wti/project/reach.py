"""What each source of a project reached, and what it did not."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from wti.base.arrays import Bools
from wti.inventory.contents import Join, Place, SourceReach
from wti.inventory.sources.grid import shown
from wti.project.cutting import Cut
from wti.project.dike import DikeAxis
from wti.project.file import is_database
from wti.project.placing import Placing
from wti.project.sources import Source


def source_reach(
    dike: DikeAxis, cut: Cut, number: int, source: Source, placing: Placing | None, fields: Sequence[str]
) -> SourceReach:
    """The sections' own file has no `placing`."""
    is_reached = np.zeros(len(cut.segments), dtype=bool)
    is_reached[cut.pieces["segment"][cut.pieces[number] >= 0]] = True
    covered, gaps = (dike.spans(_runs(cut.segments, flags)) for flags in (is_reached, ~is_reached))
    is_unused = np.full(source.size, placing is not None)
    is_unplaced = placing.unplaced if placing else is_unused
    is_unused[placing.used if placing else []] = False
    return SourceReach(
        name=source.name,
        file=source.file,
        sheet=source.reader.layout.grid.sheet if source.sheet and not is_database(source.entry) else "",
        join=_join(placing),
        digest="" if source.fault else source.log.digest.hexdigest(),
        fields=fields,
        rows=int(source.has_values.sum()) if placing else source.size,
        unused=_places(placing, is_unused & ~is_unplaced),
        unplaced=_places(placing, is_unplaced),
        covered=covered,
        gaps=gaps,
        unreached=[dike.ids[section] for section in np.setdiff1d(gaps.section, covered.section).tolist()],
        fault=source.fault,
    )


def _join(placing: Placing | None) -> Join:
    if not placing:
        return "sections"
    entry = placing.entry
    if entry.match or entry.along or entry.at:
        return "match" if entry.match else "along" if entry.along else "at"
    return "database" if is_database(entry) else "near"


def _runs(segments: pd.DataFrame, flags: Bools) -> pd.DataFrame:
    """The flagged segments, with neighbours in one section taken together."""
    goes_on = flags[1:] & flags[:-1] & (np.diff(segments["section"]) == 0)
    ends = segments["end"].to_numpy()[flags & ~np.append(goes_on, False)]
    return segments.iloc[np.flatnonzero(flags & ~np.append(False, goes_on))].assign(end=ends)


def _places(placing: Placing | None, rows: Bools) -> list[Place]:
    """The cell that places each of these rows, with its text for a header."""
    if not placing or not placing.heading:
        return []
    source, heading = placing.source, placing.heading
    cells = source.reader.layout.cells(heading)
    places = (
        (source.place(row, heading), cells[row]) for row in np.flatnonzero(rows & source.has_values).tolist()
    )
    return [replace(place, header=shown(cell)[:40]) if place.cell else place for place, cell in places]
