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
  water_level_is_not_lower:
    when: given(water_level) and (given(database) or given(loads.water_level))
    require: water_level >= (database_water_level if given(database) else loads_water_level) - level_rounding
    fields: [water_level]
    proviso: milder_than_the_loads
    instead: database_water_level if given(database) else loads_water_level
  ten_year_level_is_not_higher:
    when: given(water_level_10yr) and (given(database) or given(loads.water_level))
    require: water_level_10yr <= (database_water_level_10yr if given(database) else loads_water_level_10yr) + level_rounding
    fields: [water_level_10yr]
    proviso: milder_than_the_loads
    instead: database_water_level_10yr if given(database) else loads_water_level_10yr
  waves_are_not_lower:
    when: given(hm0) and (given(database) or given(loads.hm0))
    require: hm0 >= (database_hm0 if given(database) else loads_hm0) * (1 - wave_rounding)
    fields: [hm0]
    proviso: milder_than_the_loads
    instead: database_hm0 if given(database) else loads_hm0
  period_is_not_shorter:
    when: (given(tm10) or given(tp)) and (given(database) or loads_give_period)
    require: tm10 >= (database_tm10 if given(database) else loads_tm10) * (1 - wave_rounding)
    fields: [tm10]
    proviso: milder_than_the_loads
    instead: database_tm10 if given(database) else loads_tm10

  crest_is_not_higher:
    when: given(crest_level, profiles)
    require: crest_level <= fitted_profile.top_level + level_rounding
    fields: [crest_level]
    proviso: crest_above_profile
    instead: fitted_profile.top_level
  outer_slope_is_not_gentler:
    when: given(outer_slope) and (given(profiles) or given(profile_slope))
    require: outer_slope <= profile_slope * (1 + slope_rounding)
    fields: [outer_slope]
    proviso: slope_gentler_than_profile
    instead: profile_slope
  inner_slope_is_not_gentler:
    when: given(inner_slope) and (given(named_inner_slope) or given(profiles) and survey_shows_both_sides)
    require: inner_slope <= (named_inner_slope if given(named_inner_slope) else surveyed_inner_slope) * (1 + slope_rounding)
    fields: [inner_slope]
    proviso: inner_slope_gentler_than_profile
    instead: named_inner_slope if given(named_inner_slope) else surveyed_inner_slope
  # If the two are far apart, the survey may be mirrored, and then its gentle side stands in for the outer slope.
  survey_is_not_mirrored:
    when: given(inner_slope, profiles) and survey_shows_both_sides
    require: inner_slope <= surveyed_inner_slope * (1 + slope_contradiction_share)
    fields: [x_runs_landward]
    proviso: inner_slope_gentler_than_profile
    instead: not x_runs_landward
  normal_is_that_of_the_file:
    when: given(dike_orientation, profile_orientation)
    require: cos(dike_orientation - profile_orientation) >= cos(angle_rounding)
    fields: [dike_orientation]
    proviso: other_orientation
    instead: profile_orientation
