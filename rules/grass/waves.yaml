# The waves that belong to each water level, from a database. The method is in docs/models/waves-by-level.md.
# A wave's load is S = Hs^a · Tp^b · cos(β)^c. At a level z the waves count for which P(h ≥ z and S > s) is the norm.

sources:
  q_variant:
    name: Q-variant
    title:
      en: >-
        Deltares, Riskeer and VRSuiteUtils (software), the exponents of Hydra-Ring's Q-variant; the method is inferred
        from Hydra-Ring's results, and compared with them on the coast only
      nl: >-
        Deltares, Riskeer en VRSuiteUtils (software), de exponenten van de Q-variant van Hydra-Ring; de methode is
        afgeleid uit uitkomsten van Hydra-Ring, en alleen aan de kust daarmee vergeleken

parameters:
  database_waves_by_level:
    name: {en: a database gives waves by level, nl: een database geeft golven per waterstand}
    value: true  # false holds the highest waves from any side at every level, which is more cautious
    source: q_variant

  impact_load_a:
    name: {en: exponent of Hs for impact, nl: exponent van Hs voor golfklap}
    value: 1
    source: q_variant
  impact_load_b:
    name: {en: exponent of Tp for impact, nl: exponent van Tp voor golfklap}
    value: 0.67
    source: q_variant
  impact_load_c:
    name: {en: exponent of cos β for impact, nl: exponent van cos β voor golfklap}
    value: 0
    source: q_variant
  runup_load_a:
    name: {en: exponent of Hs for run-up, nl: exponent van Hs voor golfoploop}
    value: 1
    source: q_variant
  runup_load_b:
    name: {en: exponent of Tp for run-up, nl: exponent van Tp voor golfoploop}
    value: 1.7
    source: q_variant
  runup_load_c:
    name: {en: exponent of cos β for run-up, nl: exponent van cos β voor golfoploop}
    value: 0.3
    source: q_variant

  widest_wave_angle:
    name: {en: most oblique waves that count, nl: scheefste golven die meetellen}
    value: 110
    unit: °
    source: own_choice  # as in the TAW method

provisos:
  waves_near_limit:
    name: {en: waves near their limit, nl: golven dicht bij de grens}
    text:
      en: the grass would not withstand somewhat higher waves by level, and Hydra-Ring's could be that much higher; check them in Riskeer
      nl: het gras weerstaat iets hogere golven per waterstand niet, en die van Hydra-Ring kunnen zoveel hoger zijn; controleer ze in Riskeer

quantities:
  database_gives_waves:
    name: {en: the database gives the waves, nl: de database geeft de golven}
    type: boolean
    # Typed waves win over a database's.
    value: >-
      given(database) and database_waves_by_level
      and not given(hm0 or tm10 or tp or hm0_at_toe)
    source: q_variant
  waves_from_database:
    name: {en: the waves by level come from the database, nl: de golven per waterstand komen uit de database}
    type: boolean
    value: database_gives_waves and not given(storms or waves)
    source: q_variant

  wave_height_factor:
    name: {en: factor on the waves by level, nl: factor op de golven per waterstand}
    min: 1
    max: 3
    usual: [1, 1.5]
    value: 1
    source: own_choice

  impact_waves:
    name: {en: wave height for impact, nl: golfhoogte voor golfklap}
    type: series
    unit: m
    call: database.waves_by_level
    with:
      database: database
      orientation: dike_orientation if known
      probability: norm
      water_level: water_level
      shelter: shelter
      height_factor: wave_height_factor
      load: {height_exponent: impact_load_a, period_exponent: impact_load_b, angle_exponent: impact_load_c}
    formula:
      en: at each level z, the waves at the s for which P(h ≥ z and Hs^{impact_load_a}·Tp^{impact_load_b}·cos(β)^{impact_load_c} > s) is the norm
      nl: bij elke waterstand z de golven bij de s waarvoor P(h ≥ z en Hs^{impact_load_a}·Tp^{impact_load_b}·cos(β)^{impact_load_c} > s) de norm is
    outputs:
      impact_wave_levels:
        output: water_level
        name: {en: water level for impact, nl: waterstand voor golfklap}
        type: series
        unit: m+NAP
      impact_wave_periods:
        output: tm10
        name: {en: wave period for impact, nl: golfperiode voor golfklap}
        type: series
        unit: s
      impact_wave_angles:
        output: wave_angle
        name: {en: wave angle for impact, nl: golfhoek voor golfklap}
        type: series
        unit: °
      impact_wind_directions:
        output: wind_direction
        name: {en: wind direction for impact, nl: windrichting voor golfklap}
        type: series
        unit: °
      impact_wind_speeds:
        output: wind_speed
        name: {en: wind speed for impact, nl: windsnelheid voor golfklap}
        type: series
        unit: m/s
    source: q_variant

  runup_waves:
    name: {en: wave height for run-up, nl: golfhoogte voor golfoploop}
    type: series
    unit: m
    call: database.waves_by_level
    with:
      database: database
      orientation: dike_orientation if known
      probability: norm
      water_level: water_level
      shelter: shelter
      height_factor: wave_height_factor
      load: {height_exponent: runup_load_a, period_exponent: runup_load_b, angle_exponent: runup_load_c}
    formula:
      en: at each level z, the waves at the s for which P(h ≥ z and Hs^{runup_load_a}·Tp^{runup_load_b}·cos(β)^{runup_load_c} > s) is the norm
      nl: bij elke waterstand z de golven bij de s waarvoor P(h ≥ z en Hs^{runup_load_a}·Tp^{runup_load_b}·cos(β)^{runup_load_c} > s) de norm is
    outputs:
      runup_wave_levels:
        output: water_level
        name: {en: water level for run-up, nl: waterstand voor golfoploop}
        type: series
        unit: m+NAP
      runup_wave_periods:
        output: tm10
        name: {en: wave period for run-up, nl: golfperiode voor golfoploop}
        type: series
        unit: s
      runup_wave_angles:
        output: wave_angle
        name: {en: wave angle for run-up, nl: golfhoek voor golfoploop}
        type: series
        unit: °
      runup_wind_directions:
        output: wind_direction
        name: {en: wind direction for run-up, nl: windrichting voor golfoploop}
        type: series
        unit: °
      runup_wind_speeds:
        output: wind_speed
        name: {en: wind speed for run-up, nl: windsnelheid voor golfoploop}
        type: series
        unit: m/s
    source: q_variant

  higher_wave_factor:
    name: {en: margin on the waves by level, nl: marge op de golven per waterstand}
    min: 1
    max: 3
    usual: [1, 1.5]
    value: higher_waves_on_the_coast if database_water_system == 'coast' else higher_waves_elsewhere
    source: own_choice
  both_zones_hold:
    name: {en: both zones withstand the storm, nl: beide zones weerstaan de storm}
    type: boolean
    value: >-
      (assessed_grass_bottom >= water_level
       or outer_sod != 'fragmentary' and impact_damage < critical_damage
       or residual_strength_known and impact_damage_with_clay < critical_damage)
      and (grass_top_level <= water_level or not known(runup_damage) or runup_is_withstood)
    source: wti2017 §3.1.2
  holds_in_higher_waves:
    name: {en: both zones withstand higher waves too, nl: beide zones weerstaan ook hogere golven}
    type: boolean
    repeat: both_zones_hold
    with:
      wave_height_factor: higher_wave_factor
      # A damage that is supplied does not rest on these waves.
      impact_damage: impact_damage if given
      impact_damage_with_clay: impact_damage_with_clay if given
      runup_damage: runup_damage if given
      shallow_runup_damage: shallow_runup_damage if given
    formula: {en: the detailed test with the margin on the wave height, nl: de gedetailleerde toets met de marge op de golfhoogte}
    source: own_choice
