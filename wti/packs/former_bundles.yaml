# Bundles that the built-in packs had in version 0.2.0. A pack that extends one of those may still name them.
# They are kept as they were released, and no built-in rule takes them.

geosynthetics:
  loaded_fill:
    surcharge: surcharge
    unit_weight: fill_unit_weight
    pore_pressure_ratio: pore_pressure_ratio
    friction: tan(fill_friction_angle)
  drained_subsoil:
    subsoil_weight: subsoil_unit_weight
    subsoil_cohesion: subsoil_cohesion
    subsoil_friction: tan(subsoil_friction_angle)
  undrained_subsoil:
    subsoil_cohesion: design_undrained_strength
    strength_increase: strength_increase / applied_strength_factor
  wheel_bearing_factors: [circle_*, {when: wheeled}]

grass:
  impact_zone:
    bottom_level: assessed_grass_bottom
    top_level: grass_top_level
    spacing: impact_point_spacing
    depth_ratio: impact_depth_ratio
    reduce_for_angle: impact_angle_reduction
    angle_exponent: impact_angle_exponent
    least_angle_factor: impact_least_angle_factor
    angle_fade: impact_angle_fade
  sod_alone:
    shortest_time: shortest_standing_time
    sod:
      when: sod_resists_impacts
      a: closed_sod_a if outer_sod == 'closed' else open_sod_a
      b: closed_sod_b if outer_sod == 'closed' else open_sod_b
      c: closed_sod_c if outer_sod == 'closed' else open_sod_c
      longest_time: longest_standing_time
  runup_grass:
    bottom_level: runup_point_level
    top_level: {value: grass_top_level, when: given(grass_top_level)}
    critical_velocity: critical_velocity
    alpha_m: alpha_m
    alpha_s: alpha_s
  runup_front: {velocity_factor: front_velocity_factor, tip_share: front_tip_share, exceedance: runup_exceedance, gravity: g}
  overload_method:
    critical_overload: critical_overload
    period_ratio: mean_period_ratio
    runup_factor: erosion_runup_factor
  storm_with_periods:
    steps: [storm_steps, {tm10: storms.tm10}]
    river: river_storm
    lake: lake_storm
    coast: coast_storm
    waves: [steady_waves, waves_at_toe, {tm10: {value: tm10, when: not (given(hm0) and hm0 == 0)}}]
    waves_by_level: [waves_by_level, {tm10: waves.tm10}]
  storm_steps:
    when: given(storms)
    duration: storms.duration
    water_level: storms.water_level
    hm0: storms.hm0
    wave_angle: storms.wave_angle
  river_storm: {when: storm_is_made and water_system == 'river', water_level: water_level, duration: storm_duration}
  lake_storm:
    when: storm_is_made and water_system == 'lake'
    water_level: water_level
    duration: storm_duration
    mean_water_level: mean_water_level
    time_step: storm_time_step
    top_duration: lake_top_duration
    top_height: lake_top_height
  coast_storm:
    when: storm_is_made and water_system == 'coast'
    water_level: water_level
    duration: storm_duration
    mean_water_level: mean_water_level
    tidal_amplitude: tidal_amplitude
    time_step: storm_time_step
    top_duration: surge_top_duration
    tidal_period: tidal_period
  steady_waves: {when: not given(storms) and not given(waves)}
  waves_by_level:
    when: not given(storms) and given(waves)
    water_level: waves.water_level
    hm0: waves.hm0
    wave_angle: waves.wave_angle
  at_location:
    database: database
    shelter: shelter
    model_uncertainty: load_model_uncertainty
    orientation: {value: dike_orientation, when: known(dike_orientation)}
  design_overtopping:
    runup_factor: design_runup_factor
    model_factors: design_factors
    coefficients: taw_coefficients
    discharge: discharge_coefficients
  uncertain_strength:
    critical: critical_discharge
    alternative: [buildings_discharge, {when: buildings_discharge_counts}]
    method: [uncertain_overtopping, {coefficients: [taw_coefficients, {steepest_berm: probabilistic_steepest_berm}]}]
    runup_factor_sd: sd_runup_factor
  taw_coefficients: [taw_*]
  discharge_coefficients:
    angle_effect: overtopping_angle_effect
    breaking: overtopping_breaking
    surging: overtopping_surging
    shallow_base: overtopping_shallow_base
    shallow_growth: overtopping_shallow_growth
    shallow_from: overtopping_shallow_from
    shallow_to: overtopping_shallow_to
  design_factors: [design_factor_*]
  uncertain_overtopping:
    runup_factor: probabilistic_runup_factor
    mean: {breaking: mean_factor_breaking, surging: mean_factor_surging, shallow: mean_factor_shallow}
    sd: {breaking: sd_factor_breaking, surging: sd_factor_surging, shallow: sd_factor_shallow}
    coefficients: taw_coefficients
    discharge: discharge_coefficients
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
  clay_strength: {cohesion: inner_cohesion, friction_angle: inner_friction_angle}
  overall_factors: {model: gamma_model, damage: gamma_damage}
  partial_factors:
    friction: gamma_friction
    cohesion: gamma_cohesion
    density: gamma_density
    model: gamma_model
    damage: gamma_damage
  sand_washout: {sand: bare_sand, overall_factor: gamma_washout, density_factor: gamma_density}
  sand_sliding:
    sand: bare_sand
    friction_angle: core_friction_angle
    factors: [overall_factors, {friction: gamma_friction}]
