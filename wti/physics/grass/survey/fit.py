"""The fit of one survey: from a transect and a crest level to an outer slope."""

from typing import NamedTuple

from wti.base.arrays import Floats
from wti.physics.grass.overtopping.coefficients import Coefficients
from wti.physics.grass.survey import tops, transect
from wti.physics.grass.survey.outline import Outline, outline
from wti.physics.grass.survey.transect import Tolerances, Transect


class Fit(NamedTuple):
    outline: Outline
    top_level: float
    mirrored: bool
    side_is_guessed: bool
    has_gaps: bool
    cut_at_crest: bool


def dike_sides(line: Transect, crest: float, t: Tolerances) -> tops.Sides:
    """The two flanks of the highest top that lies near `crest`."""
    ground = transect.without_spikes(transect.without_gaps(line, t), t)
    candidates = tops.at_level(ground, tops.find_tops(ground, t), crest, t)
    return tops.sides(ground, max(candidates, key=lambda place: ground.z[place]), t)


def fit_survey(
    line: Transect, roughness: Floats, crest: float, water_first: bool | None, t: Tolerances, c: Coefficients
) -> Fit | None:
    """The flank that faces the water, of the top that is nearest to `crest`. None if it has no height."""
    measured = transect.without_gaps(line, t)
    ground = transect.without_spikes(measured, t)
    found = tops.find_tops(ground, t)
    candidates, is_sure = tops.at_level(ground, found, crest, t), True
    if water_first is None:
        water_first, is_sure = tops.first_faces_water(dike_sides(line, crest, t), t)
    top = candidates[0] if water_first else candidates[-1]
    both = tops.sides(ground, top, t, found.major)
    flank = both.first if water_first else both.second
    if flank.z[-1] - flank.z[0] <= t.level:
        return None
    fitted = outline(flank, roughness, crest, t, c)
    last = line.distance[-1] if water_first else -line.distance[0]
    return Fit(
        outline=fitted,
        top_level=tops.top_level(ground, top, t),
        mirrored=not water_first,
        side_is_guessed=not is_sure,
        has_gaps=len(measured.z) < len(line.z),
        cut_at_crest=bool(last > fitted.x[-1]),
    )
