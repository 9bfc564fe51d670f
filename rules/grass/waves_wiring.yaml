# How the storms, the waves and the grass of the outer slope are handed to the models. No rule stands here.

models:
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
