# The tolerances of the checks, and the choices of the fit of a survey. No source gives them: they are this pack's own.

parameters:
  # Two sources agree if they differ by no more than this
  level_rounding:
    name: {en: rounding of a level, nl: afronding van een hoogte}
    value: 0.01
    unit: m
    source: wti
  wave_rounding:
    name: {en: relative rounding of a wave height or period, nl: relatieve afronding van een golfhoogte of golfperiode}
    value: 0.01
    source: wti
  slope_rounding:
    name: {en: relative accuracy of a surveyed slope, nl: relatieve nauwkeurigheid van een ingemeten helling}
    value: 0.02
    source: wti
  angle_rounding:
    name: {en: rounding of a dike orientation, nl: afronding van een dijknormaal}
    value: 5
    unit: °
    source: wti

  # One place
  line_step:
    name: {en: length over which a line's direction is taken, nl: lengte waarover de richting van een lijn is bepaald}
    value: 50
    unit: m
    source: wti
  straight_line_turn:
    name: {en: largest turn of a line that counts as straight, nl: grootste draaiing van een lijn die als recht geldt}
    value: 10
    unit: °
    source: wti
  location_distance_limit:
    name: {en: largest distance from the dike to its location or survey, nl: grootste afstand van de dijk tot de locatie of de meting}
    value: 1000
    unit: m
    source: wti
  least_location_offset:
    name: {en: least distance at which a location shows the side of the water, nl: kleinste afstand waarop een locatie de waterzijde aangeeft}
    value: 10
    unit: m
    source: wti
  location_front_angle:
    name: {en: angle with the normal within which a location proves the side of the water, nl: hoek met de normaal waarbinnen een locatie de waterzijde bewijst}
    value: 60
    unit: °
    source: wti
  location_side_angle:
    name: {en: angle with the normal within which a location suggests the side of the water, nl: hoek met de normaal waarbinnen een locatie de waterzijde aangeeft}
    value: 85
    unit: °
    source: wti
  survey_reach:
    name: {en: distance within which a survey meets the line, nl: afstand waarbinnen een meting de lijn raakt}
    value: 50
    unit: m
    source: wti
  least_facing_share:
    name: {en: least share of the storm waves on the water side, nl: kleinste aandeel van de stormgolven aan de waterzijde}
    value: 0.45
    source: wti
  facing_storm_probability:
    name: {en: probability in twelve hours of the storm that compares two sides, nl: kans per twaalf uur van de storm die twee zijden vergelijkt}
    value: 1e-5
    source: wti
  facing_level_period:
    name: {en: return period of the water level in that storm, nl: terugkeertijd van de waterstand in die storm}
    value: 1000
    unit: year
    source: wti

  # What an ordinary dike looks like
  least_usual_waves:
    name: {en: lowest usual wave height, nl: laagste gebruikelijke golfhoogte}
    value: 0.05
    unit: m
    source: wti
  gentlest_usual_slope:
    name: {en: gentlest usual slope, nl: flauwste gebruikelijke helling}
    value: 12
    source: wti
  usual_toe_depth:
    name: {en: least usual depth at the toe in wave heights, nl: kleinste gebruikelijke diepte bij de teen in golfhoogten}
    value: 1.5
    source: wti
  deep_toe_depth:
    name: {en: depth in wave heights of a toe that limits no waves, nl: diepte in golfhoogten van een teen die geen golven begrenst}
    value: 4
    source: wti
  least_top_width:
    name: {en: least width of a dike just under its crest, nl: kleinste breedte van een dijk vlak onder de kruin}
    value: 2.5
    unit: m
    source: profile_fit
  steepest_top_slope:
    name: {en: steepest slope in the upper half of a dike, nl: steilste helling in de bovenste helft van een dijk}
    value: 1.2
    source: profile_fit
