# How cells and parameters are handed to the models of surveys, overtopping and its probability. No rule stands here.

models:
  survey.crest_level: {tolerances: survey_tolerances, coefficients: taw_coefficients}
  survey.water_side: {tolerances: survey_tolerances, coefficients: taw_coefficients}
  survey.outer_slope:
    roughness: profiles.roughness
    skew: survey_skew if survey_is_on_grid and known(survey_skew)
    tolerances: survey_tolerances
    coefficients: taw_coefficients
  exposure.storm_share: {storm: facing_storm}
  exposure.worst_normal: {storm: facing_storm}
  taw.has_wall: {coefficients: taw_coefficients}
  # Calm water needs no wave period, and for overtopping neither does a dike that overflows.
  taw.runup_2pct:
    load:
      - waves_at_toe
      - water_level: water_level
        tm10: tm10 if not (given(hm0) and hm0 == 0)
    runup_factor: design_runup_factor
    coefficients: taw_coefficients
  taw.overtopping:
    load:
      - waves_at_toe
      - water_level: water_level
        tm10: tm10 if not (given(hm0) and hm0 == 0) and not (known(water_level, crest_level) and water_level >= crest_level)
    runup_factor: design_runup_factor
    model_factors: design_factors
    coefficients: taw_coefficients
    discharge: discharge_coefficients
  failure_probability.from_loads:
    shelter: shelter
    own:  # the section's own waves stand in for a column that the sheet loads lacks
      hm0: hm0 if not given(loads.hm0)
      tm10: tm10 if not loads_give_period
      wave_angle: wave_angle if loads_lack_waves
    alternative: {when: buildings_discharge_counts, discharge: buildings_discharge}
    method: uncertain_overtopping

bundles:
  # A survey's points, and the choices of its fit
  survey:
    x: profiles.x
    y: profiles.y if given
    z: profiles.z
  survey_tolerances:
    outline_points: survey_outline_points
    level: survey_tolerance
    spike_width: survey_spike_width
    corner_height: survey_corner_height
    relief: survey_relief
    rival_share: survey_rival_share
    crossing_angle: survey_crossing_angle
    same_slope: survey_same_slope
    gentler_side: survey_gentler_side
    ditch_depth: survey_ditch_depth
    foreland_width: survey_foreland_width
    foreland_rise: survey_foreland_rise

  # The fitted points if there is a survey, and otherwise one smooth, straight slope.
  outer_profile:
    x: fitted_profile.x if given(profiles)
    z: fitted_profile if given(profiles)
    roughness: fitted_profile.roughness if given(profiles)
    slope: straight_slope if not given(profiles)
    crest_level: crest_level
    toe_level: outer_toe_level
    wave_base: wave_base if given(profiles) and profile_wall_level > outer_toe_level
    fit: true
  # The run-up on a straight slope does not depend on where that slope ends.
  runup_profile:
    x: fitted_profile.x if given(profiles)
    z: fitted_profile if given(profiles)
    roughness: fitted_profile.roughness if given(profiles)
    slope: straight_slope if not given(profiles)
    crest_level: crest_level if given(crest_level) or given(profiles)
    toe_level: outer_toe_level
    wave_base: wave_base if given(profiles) and profile_wall_level > outer_toe_level
    fit: true

  # The storm in which the two sides of a dike are compared
  facing_storm: {years: facing_level_period, probability: facing_storm_probability}

  # The sheet loads, as far as it is filled
  loads_by_return_period:
    return_period: loads.return_period
    water_level: loads.water_level
    hm0: loads.hm0 if given
    tm10: loads.tm10 if loads_give_period
    wave_angle: loads.wave_angle if not loads_lack_waves

  # The constants of overtopping.yaml
  taw_coefficients:
    gravity: taw_gravity
    steepest_slope: taw_steepest_slope
    gentlest_slope: taw_gentlest_slope
    steepest_berm: taw_steepest_berm
    gradient_margin: taw_gradient_margin
    most_berms: taw_most_berms
    lowest_roughness: taw_lowest_roughness
    oblique_from: taw_oblique_from
    oblique_to: taw_oblique_to
    runup_angle_effect: taw_runup_angle_effect
    slope_depth: taw_slope_depth
    berm_depth: taw_berm_depth
    lowest_berm_factor: taw_lowest_berm_factor
    roughness_below: taw_roughness_below
    roughness_above: taw_roughness_above
    roughness_fades_at: taw_roughness_fades_at
    lowest_combined_factor: taw_lowest_combined_factor
    runup_breaking: taw_runup_breaking
    runup_surging: taw_runup_surging
    runup_surging_decay: taw_runup_surging_decay
    wide_berm: taw_wide_berm
    foreshore_berm: taw_foreshore_berm
    foreshore_wave_ratio: taw_foreshore_wave_ratio
  discharge_coefficients:
    angle_effect: overtopping_angle_effect
    breaking: overtopping_breaking
    surging: overtopping_surging
    shallow_base: overtopping_shallow_base
    shallow_growth: overtopping_shallow_growth
    shallow_from: overtopping_shallow_from
    shallow_to: overtopping_shallow_to
  design_factors:
    breaking: design_factor_breaking
    surging: design_factor_surging
    shallow: design_factor_shallow

  # The strength and the model factors of probability.yaml. An entered critical discharge goes before the table.
  critical_discharge:
    mean: critical_discharge_mean if own_critical_discharge else tabled_discharge_mean
    sd: critical_discharge_sd if own_critical_discharge else tabled_discharge_sd
  buildings_discharge: {mean: buildings_discharge_mean, sd: buildings_discharge_sd}
  uncertain_overtopping:
    runup_factor: probabilistic_runup_factor
    mean: {breaking: mean_factor_breaking, surging: mean_factor_surging, shallow: mean_factor_shallow}
    sd: {breaking: sd_factor_breaking, surging: sd_factor_surging, shallow: sd_factor_shallow}
    coefficients: taw_coefficients
    discharge: discharge_coefficients

  # With these cells blank, the loads follow `norm` along their frequency lines. A supplied damage drops out by itself.
  without_loads_at_the_norm:
    water_level: blank
    hm0: blank
    tm10: blank
    tp: blank
    storms: blank
    waves: blank
    outside_taw: outside_taw if given  # a wall is there at any load
