# The tolerances of the checks, and the choices of the fit of a survey. No source gives them: they are this pack's own.

sources:
  wti:
    name: {en: own tolerance, nl: eigen tolerantie}
    title:
      en: A tolerance, or the threshold of a warning or a proviso, chosen for this pack
      nl: Een tolerantie, of de drempel van een waarschuwing of een voorbehoud, gekozen voor dit regelpakket
  profile_fit:
    name: {en: profile fit, nl: profielschematisering}
    title:
      en: A choice of this pack, for fitting surveys to the TAW method and for comparing them with other cells
      nl: Een keuze van dit regelpakket, om metingen voor de TAW-methode te schematiseren en met andere cellen te vergelijken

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

  # Larger differences between two sources
  level_tolerance:
    name: {en: allowed difference between two statements of a level, nl: toegestaan verschil tussen twee opgaven van een hoogte}
    value: 0.1
    unit: m
    source: wti
  own_level_tolerance:
    name: {en: usual difference between an entered level and the loads, nl: gebruikelijk verschil tussen een ingevulde waterstand en de belastingen}
    value: 0.15
    unit: m
    source: wti
  own_wave_tolerance:
    name: {en: usual relative difference between entered waves and the loads, nl: gebruikelijk relatief verschil tussen ingevulde golven en de belastingen}
    value: 0.15
    source: wti
  load_level_tolerance:
    name: {en: most that loads may lie below the section's water level, nl: meeste dat belastingen onder het toetspeil mogen liggen}
    value: 0.5
    unit: m
    source: wti
  load_wave_share:
    name: {en: least share of the section's waves that loads must reach, nl: kleinste deel van de golven van het vak dat belastingen moeten halen}
    value: 0.5
    source: wti
  load_mismatch_limit:
    name: {en: excess of the section's own loads that gives a warning, nl: overschot van de eigen belasting van het vak dat een waarschuwing geeft}
    value: 0.1
    unit: m
    source: wti
  slope_doubt_share:
    name: {en: relative difference from which a gentler slope is doubted, nl: relatief verschil vanaf waar een flauwere helling wordt betwijfeld}
    value: 0.05
    source: profile_fit
  slope_contradiction_share:
    name: {en: relative difference from which a slope contradicts its profile, nl: relatief verschil vanaf waar een helling het profiel tegenspreekt}
    value: 0.15
    source: profile_fit
  crest_above_profile_limit:
    name: {en: largest usual height of the crest above its profile, nl: grootste gebruikelijke hoogte van de kruin boven het profiel}
    value: 0.2
    unit: m
    source: profile_fit
  toe_above_profile_limit:
    name: {en: largest usual height of the toe above its profile's, nl: grootste gebruikelijke hoogte van de teen boven die van het profiel}
    value: 0.5
    unit: m
    source: profile_fit

  # A supplied result beside the calculated one. A berm or a rough slope can lower a discharge a hundredfold, so there
  # only a slip such as m³/s for l/s is certain.
  supplied_proviso_factor:
    name: {en: factor from which a supplied value is doubted, nl: factor vanaf waar een aangeleverde waarde wordt betwijfeld}
    value: 1.1
    source: wti
  supplied_problem_factor:
    name: {en: factor from which a supplied value is refused, nl: factor vanaf waar een aangeleverde waarde wordt geweigerd}
    value: 5
    source: wti
  supplied_discharge_factor:
    name: {en: factor from which a supplied discharge is far too low, nl: factor vanaf waar een aangeleverd debiet veel te laag is}
    value: 500
    source: wti

  # One place
  line_step:
    name: {en: length over which a line's direction is taken, nl: lengte waarover de richting van een lijn is bepaald}
    value: 50
    unit: m
    source: wti
  strip_length_ratio:
    name: {en: least ratio of length to width of a polygon that runs along the dike, nl: kleinste verhouding tussen lengte en breedte van een vlak dat langs de dijk loopt}
    value: 4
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
    name: {en: least share of the highest waves that faces the dike, nl: kleinste aandeel van de hoogste golven dat op de dijk staat}
    value: 0.6
    source: wti
  least_storm_share:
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

  # What an ordinary dike and its loads look like
  least_usual_object:
    name: {en: smallest usual object, nl: kleinste gebruikelijke object}
    value: 0.01
    unit: m
    source: wti
  usual_velocity_ratio:
    name: {en: largest usual ratio of a critical velocity to its sod's, nl: grootste gebruikelijke verhouding van een kritische stroomsnelheid tot die van de zode}
    value: 1.25
    source: wti
  least_usual_level:
    name: {en: least usual distance of the water level from NAP, nl: kleinste gebruikelijke afstand van het toetspeil tot NAP}
    value: 0.06
    unit: m
    source: wti
  least_usual_rise:
    name: {en: least usual rise from the 1/10-year level to the norm, nl: kleinste gebruikelijke stijging van de waterstand 1/10 tot het toetspeil}
    value: 0.1
    unit: m
    source: wti
  usual_freeboard:
    name: {en: largest usual freeboard without waves, nl: grootste gebruikelijke waakhoogte zonder golven}
    value: 5
    unit: m
    source: wti
  usual_freeboard_per_wave:
    name: {en: largest usual further freeboard in wave heights, nl: grootste gebruikelijke extra waakhoogte in golfhoogten}
    value: 3
    source: wti
  usual_period_ratio:
    name: {en: largest usual ratio between the two wave periods, nl: grootste gebruikelijke verhouding tussen de twee golfperioden}
    value: 1.5
    source: wti
  usual_steepness:
    name: {en: largest usual wave steepness, nl: grootste gebruikelijke golfsteilheid}
    value: 0.14
    source: wti
  steepest_wave:
    name: {en: wave steepness from which waves would have broken, nl: golfsteilheid vanaf waar golven gebroken zouden zijn}
    value: 0.14
    source: wti
  overflow_table_tolerance:
    name: {en: least room for waves in a design table in wave heights, nl: kleinste ruimte voor golven in een ontwerptabel in golfhoogten}
    value: 0.03
    source: wti
  overflow_table_waves:
    name: {en: wave height from which a design table needs that room, nl: golfhoogte vanaf waar een ontwerptabel die ruimte moet laten}
    value: 0.5
    unit: m
    source: wti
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

  # The fit of a survey, as docs/models/profiles.md describes it
  survey_outline_points:
    name: {en: most points of a survey that is not dense, nl: grootste aantal punten van een meting die niet dicht is}
    value: 20
    source: profile_fit
  survey_tolerance:
    name: {en: largest distance of the fitted line from a dense survey, nl: grootste afstand van de schematisering tot een dichte meting}
    value: 0.1
    unit: m
    source: profile_fit
  survey_spike_width:
    name: {en: largest width of a spike or a rounded corner, nl: grootste breedte van een uitschieter of een afgeronde hoek}
    value: 2
    unit: m
    source: profile_fit
  survey_corner_height:
    name: {en: largest height of a rounded corner in fitting distances, nl: grootste hoogte van een afgeronde hoek in schematiseringsafstanden}
    value: 3
    source: profile_fit
  survey_relief:
    name: {en: least drop beside a top, nl: kleinste daling naast een top}
    value: 0.5
    unit: m
    source: profile_fit
  survey_rival_share:
    name: {en: share of its depth by which a lower top must stand out, nl: deel van zijn diepte waarmee een lagere top moet uitsteken}
    value: 0.15
    source: profile_fit
  survey_crossing_angle:
    name: {en: largest angle with the normal of what crosses the dike, nl: grootste hoek met de normaal van wat de dijk kruist}
    value: 60
    unit: °
    source: profile_fit
  survey_same_slope:
    name: {en: relative difference within which two sides are equally steep, nl: relatief verschil waarbinnen twee zijden even steil zijn}
    value: 0.05
    source: profile_fit
  survey_gentler_side:
    name: {en: ratio of widths from which one side is far gentler, nl: breedteverhouding vanaf waar een zijde veel flauwer is}
    value: 1.5
    source: profile_fit
  survey_ditch_depth:
    name: {en: largest depth of a ditch, nl: grootste diepte van een sloot}
    value: 2
    unit: m
    source: profile_fit
  survey_foreland_rise:
    name: {en: largest rise of foreland, nl: grootste stijging van voorland}
    value: 1
    unit: m
    source: profile_fit
  survey_foreland_width:
    name: {en: width over which foreland is recognised, nl: breedte waarover voorland wordt herkend}
    value: 50
    unit: m
    source: profile_fit
  survey_longest_distance:
    name: {en: largest x that is a distance and no coordinate, nl: grootste x die een afstand is en geen coördinaat}
    value: 5000
    unit: m
    source: profile_fit

  # Probabilities and trajectories
  extrapolated_share_limit:
    name: {en: share of a probability from beyond the loads that gives a warning, nl: aandeel van een kans van buiten de belastingen dat een waarschuwing geeft}
    value: 0.1
    source: wti
  rarest_database_loads:
    name: {en: probability down to which a database is followed, nl: kans tot waar een database wordt gevolgd}
    value: 1e-7
    unit: 1/year
    source: wti
  chainage_rounding:
    name: {en: largest step between two sections that is rounding, nl: grootste stap tussen twee vakken die als afronding geldt}
    value: 0.5
    unit: m
    source: wti
  chainage_rounding_share:
    name: {en: largest share of a section that is rounding, nl: grootste deel van een vak dat als afronding geldt}
    value: 0.01
    source: wti
