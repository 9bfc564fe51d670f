"""What each source of a project reached, and what it did not."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from wti.base.arrays import Bools
from wti.inventory.contents import Place, SourceReach
from wti.project.cutting import Cut
from wti.project.placing import Placing


def source_reach(placing: Placing, cut: Cut, fields: Sequence[str]) -> SourceReach:
    dike, source = placing.dike, placing.source
    is_reached = np.zeros(len(cut.segments), dtype=bool)
    is_reached[cut.pieces["segment"][cut.pieces[source.number] >= 0]] = True
    covered, gaps = (dike.spans(_runs(cut.segments, flags)) for flags in (is_reached, ~is_reached))
    is_unused = ~placing.unplaced & ~np.isin(np.arange(source.size), placing.used)
    return SourceReach(
        name=source.name,
        file=source.file,
        sheet=source.reader.layout.grid.sheet if source.sheet and not source.is_database else "",
        join=source.join,
        digest="" if source.fault else source.log.digest.hexdigest(),
        fields=fields,
        rows=int(source.has_values.sum()),
        unused=_places(placing, is_unused),
        unplaced=_places(placing, placing.unplaced),
        covered=covered,
        gaps=gaps,
        unreached=[dike.ids[section] for section in np.setdiff1d(gaps.section, covered.section).tolist()],
        fault=source.fault,
    )


def _runs(segments: pd.DataFrame, flags: Bools) -> pd.DataFrame:
    """The flagged segments, with neighbours in one section taken together."""
    goes_on = flags[1:] & flags[:-1] & (np.diff(segments["section"]) == 0)
    ends = segments["end"].to_numpy()[flags & ~np.append(goes_on, False)]
    return segments.iloc[np.flatnonzero(flags & ~np.append(False, goes_on))].assign(end=ends)


def _places(placing: Placing, rows: Bools) -> list[Place]:
    """The cell that places each of these rows, with its text for a header."""
    if not (heading := placing.heading):
        return []
    source, layout = placing.source, placing.source.reader.layout
    return [
        source.located(replace(layout.place(row, heading), header=layout.text(row, heading)[:40]))
        for row in np.flatnonzero(rows & source.has_values).tolist()
    ]
