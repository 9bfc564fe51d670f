# A cell may differ a little from a second source of the same fact. If it is the more lenient of the two, the track is
# assessed again with the value under `instead`, and the proviso stays only if that loses the pass.
# Larger differences have their own checks, in loads_checks.yaml, loads_database.yaml and profile.yaml.

provisos:
  milder_than_the_loads:
    name: {en: milder than the loads, nl: lichter dan de belastingen}
    text:
      en: the pass rests on an entered load that is milder than that of the database or the sheet loads
      nl: de goedkeuring berust op een ingevulde belasting die lichter is dan die van de database of het blad belastingen
  inner_slope_gentler_than_profile:
    name: {en: inner slope gentler than the profile, nl: binnentalud flauwer dan het profiel}
    text:
      en: the inner slope is gentler than the steepest part of the surveyed one
      nl: het binnentalud is flauwer dan het steilste deel van het ingemeten binnentalud

checks:
  # Typed loads beside a database
  water_level_is_not_below_the_database:
    entered: [water_level, database]
    require: water_level >= database_water_level - level_rounding
    proviso: milder_than_the_loads
    instead: database_water_level
  ten_year_level_is_not_above_the_database:
    entered: [water_level_10yr, database]
    require: water_level_10yr <= database_water_level_10yr + level_rounding
    proviso: milder_than_the_loads
    instead: database_water_level_10yr
  waves_are_not_below_the_database:
    entered: [hm0, database]
    require: hm0 >= database_hm0 * (1 - wave_rounding)
    proviso: milder_than_the_loads
    instead: database_hm0
  period_is_not_below_the_database:
    entered: [tm10 or tp, database]
    require: tm10 >= database_tm10 * (1 - wave_rounding)
    proviso: milder_than_the_loads
    instead: database_tm10

  # Typed loads beside the sheet loads
  water_level_is_not_below_the_loads:
    entered: [water_level, loads.water_level]
    require: water_level >= loads_water_level - level_rounding
    proviso: milder_than_the_loads
    instead: loads_water_level
  ten_year_level_is_not_above_the_loads:
    entered: [water_level_10yr, loads.water_level]
    require: water_level_10yr <= loads_water_level_10yr + level_rounding
    proviso: milder_than_the_loads
    instead: loads_water_level_10yr
  waves_are_not_below_the_loads:
    entered: [hm0, loads.hm0]
    require: hm0 >= loads_hm0 * (1 - wave_rounding)
    proviso: milder_than_the_loads
    instead: loads_hm0
  period_is_not_below_the_loads:
    entered: [tm10 or tp]
    when: loads_give_period
    require: tm10 >= loads_tm10 * (1 - wave_rounding)
    proviso: milder_than_the_loads
    instead: loads_tm10

  # The shape of the dike beside its profile
  crest_is_not_higher:
    entered: [crest_level or profile_crest_level, profiles]
    require: crest_level <= lowest_profile_crest + level_rounding
    proviso: crest_above_profile
    instead: lowest_profile_crest
  outer_slope_is_not_gentler:
    entered: [outer_slope, profiles or profile_slope]
    require: outer_slope <= profile_slope * (1 + slope_rounding)
    proviso: slope_gentler_than_profile
    instead: profile_slope
  inner_slope_is_not_gentler:
    entered: [inner_slope, profiles]
    when: survey_shows_both_sides and not given(named_inner_slope)
    require: inner_slope <= surveyed_inner_slope * (1 + slope_rounding)
    proviso: inner_slope_gentler_than_profile
    instead: surveyed_inner_slope
  inner_slope_is_that_of_the_named_points:
    entered: [inner_slope, named_inner_slope]
    require: inner_slope <= named_inner_slope * (1 + slope_rounding)
    proviso: inner_slope_gentler_than_profile
    instead: named_inner_slope
  # If the two are far apart, the survey may be mirrored, and then its gentle side stands in for the outer slope.
  survey_is_not_mirrored:
    entered: [inner_slope, profiles]
    when: survey_shows_both_sides
    require: inner_slope <= surveyed_inner_slope * (1 + slope_contradiction_share)
    fields: [x_runs_landward]
    proviso: inner_slope_gentler_than_profile
    instead: not x_runs_landward
  normal_is_that_of_the_file:
    entered: [dike_orientation, profile_orientation]
    require: cos(dike_orientation - profile_orientation) >= cos(angle_rounding)
    proviso: other_orientation
    instead: profile_orientation

quantities:
  lowest_profile_crest:
    name: {en: lowest crest that the profile gives, nl: laagste kruin die het profiel geeft}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-1, 70]
    # A file states a crest level beside its points.
    value: min(fitted_profile.top_level, profile_crest_level) if given(profile_crest_level) else fitted_profile.top_level
    source: profile_fit
