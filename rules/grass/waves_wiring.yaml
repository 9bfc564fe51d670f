# How cells and parameters are handed to the models of storms, erosion, dams and databases. No rule stands here.

models:
  impact.damage: {zone: impact_zone}
  impact.required_clay_time: {zone: impact_zone}
  impact.fraction_by_level: {zone: impact_zone}
  runup.damage: {front: runup_front, method: overload_method, coefficients: taw_coefficients}
  database.loads_at: {model_uncertainty: load_model_uncertainty}
  database.discharge: {method: design_overtopping}
  database.crest_level: {method: design_overtopping}
  database.waves_by_level:
    database: database
    orientation: dike_orientation if known
    probability: norm
    water_level: water_level
    shelter: shelter
    height_factor: wave_height_factor
    levels_per_decade: wave_levels_per_decade
    model_uncertainty: load_model_uncertainty

bundles:
  # The storm for wave impact, for run-up, and for overtopping. A section passes on only the parts whose `when` holds.
  storm:
    - made_storm
    - steps: storm_steps
      waves: [waves_at_toe, {when: not (given(storms) or given(waves) or waves_from_database)}]
      waves_by_level:
        when: waves_from_database or given(waves) and not given(storms)
        water_level: impact_wave_levels if waves_from_database else waves.water_level
        hm0: impact_waves if waves_from_database else waves.hm0
        wave_angle: impact_wave_angles if waves_from_database else waves.wave_angle
        wind_direction: impact_wind_directions if waves_from_database
        wind_speed: impact_wind_speeds if waves_from_database
  runup_storm:
    - storm_with_periods
    - waves: [waves_with_period, {when: not (given(storms) or given(waves) or waves_from_database)}]
      waves_by_level:
        when: waves_from_database or given(waves) and not given(storms)
        water_level: runup_wave_levels if waves_from_database else waves.water_level
        hm0: runup_waves if waves_from_database else waves.hm0
        wave_angle: runup_wave_angles if waves_from_database else waves.wave_angle
        tm10: runup_wave_periods if waves_from_database else waves.tm10
        wind_direction: runup_wind_directions if waves_from_database
        wind_speed: runup_wind_speeds if waves_from_database
  storm_with_periods:
    - made_storm
    - steps: [storm_steps, {tm10: storms.tm10}]
      waves: [waves_with_period, {when: not (given(storms) or given(waves))}]
      waves_by_level:
        when: given(waves) and not given(storms)
        water_level: waves.water_level
        hm0: waves.hm0
        wave_angle: waves.wave_angle
        tm10: waves.tm10

  # The course of the water: from the sheet storms, or else made for the water system
  storm_steps:
    when: given(storms)
    duration: storms.duration
    water_level: storms.water_level
    hm0: storms.hm0
    wave_angle: storms.wave_angle
  made_storm:
    river:
      when: storm_is_made and water_system == 'river'
      water_level: water_level
      duration: storm_duration
    lake:
      when: storm_is_made and water_system == 'lake'
      water_level: water_level
      duration: storm_duration
      mean_water_level: mean_water_level
      time_step: storm_time_step
      top_duration: lake_top_duration
      top_height: lake_top_height
    coast:
      when: storm_is_made and water_system == 'coast'
      water_level: water_level
      duration: storm_duration
      mean_water_level: mean_water_level
      tidal_amplitude: tidal_amplitude
      time_step: storm_time_step
      top_duration: surge_top_duration
      tidal_period: tidal_period

  # What lies in front of the dike, and the section's own waves behind it. Calm water needs no period.
  shelter:
    dam:
      when: behind_dam
      level: dam_level
      alpha: goda_alpha[dam_type]
      beta: goda_beta[dam_type]
      fades_from: dam_fades_from
      fades_to: dam_fades_to
    foreshore: profile if behind_foreshore
  waves_at_toe:
    hm0: hm0_at_toe if sheltered else hm0
    wave_angle: wave_angle_at_toe if sheltered else wave_angle
  waves_with_period:
    - waves_at_toe
    - tm10: tm10 if not (given(hm0) and hm0 == 0)

  # The grass under wave impact, and its strength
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
      a: sod_a[outer_sod]
      b: sod_b[outer_sod]
      c: sod_c[outer_sod]
      longest_time: longest_standing_time
  sod_and_clay: [sod_alone, {clay_time: counted_clay_time}]

  # The grass under run-up, and the constants of erosion_runup.yaml
  runup_grass:
    bottom_level: runup_point_level
    top_level: grass_top_level if given
    critical_velocity: critical_velocity
    alpha_m: alpha_m
    alpha_s: alpha_s
  runup_front: {velocity_factor: front_velocity_factor, tip_share: front_tip_share, exceedance: runup_exceedance, gravity: g}
  overload_method: {critical_overload: critical_overload, period_ratio: mean_period_ratio, runup_factor: erosion_runup_factor}

  # The dike at its location in the database. The required crest level needs only its slope.
  dike_at_location:
    database: database
    profile: outer_profile
    shelter: shelter
    model_uncertainty: load_model_uncertainty
    orientation: dike_orientation if known
  slope_at_location: [dike_at_location, {profile: runup_profile}]

  # Overtopping with fixed model factors, and with uncertain ones
  design_overtopping:
    runup_factor: design_runup_factor
    model_factors: design_factors
    coefficients: taw_coefficients
    discharge: discharge_coefficients
  uncertain_strength:
    critical: critical_discharge
    alternative: [buildings_discharge, {when: buildings_discharge_counts}]
    method:
      - uncertain_overtopping
      - coefficients: [taw_coefficients, {steepest_berm: probabilistic_steepest_berm}]
    runup_factor_sd: sd_runup_factor

  # The measure by which the waves at a level are chosen
  impact_load:
    height_exponent: impact_load_a
    period_exponent: impact_load_b
    angle_exponent: impact_load_c
    peak_period_ratio: peak_period_ratio
    widest_angle: widest_wave_angle
  runup_load:
    height_exponent: runup_load_a
    period_exponent: runup_load_b
    angle_exponent: runup_load_c
    peak_period_ratio: peak_period_ratio
    widest_angle: widest_wave_angle
