# Erosion of the outer slope by wave run-up: the cumulative overload (§3.1.2).

parameters:
  critical_overload:
    name: {en: critical cumulative overload, nl: kritieke cumulatieve overbelasting}
    value: 7000
    unit: m²/s²
    source: wti2017 §3.1.2
  sod_critical_velocities:
    name: {en: critical velocity of a sod, nl: kritische stroomsnelheid van een zode}
    unit: m/s
    by: [sod]
    table: {closed: 6.6, open: 4.3}
    keys: "{sod}_sod_critical_velocity"
    source: dikernel
  front_velocity_factor:
    name: {en: factor on the front velocity of the run-up, nl: factor op de frontsnelheid van de oploop}
    value: 1.1
    source: dikernel
  front_tip_share:
    name: {en: share of the run-up in which the front slows, nl: deel van de oploop waarin het front vertraagt}
    value: 0.25
    source: dikernel
  mean_period_ratio:
    name: {en: mean wave period over the spectral period, nl: gemiddelde golfperiode gedeeld door de spectrale}
    value: 0.92
    source: dikernel
  erosion_runup_factor:
    name: {en: model factor on the run-up for erosion, nl: modelfactor op de oploop voor erosie}
    value: 1.0
    source: dikernel
  runup_exceedance:
    name: {en: share of the waves above the 2 % run-up, nl: aandeel van de golven boven de 2%-oploop}
    value: 0.02
    source: taw2002

quantities:
  sod_critical_velocity:
    name: {en: critical velocity of the sod, nl: kritische stroomsnelheid van de zode}
    unit: m/s
    min: 0
    max: 15
    usual: [2, 8.5]
    value: sod_critical_velocities[outer_sod]
    valid:
      - require: outer_sod in ('closed', 'open')
        reason:
          en: only a closed or an open sod has a critical velocity
          nl: alleen een gesloten of open zode heeft een kritische stroomsnelheid
    notes:
      - {when: not sod_on_clay, proviso: sod_on_sand}
    source: dikernel

  runup_damage:
    name: {en: run-up damage, nl: faalfractie golfoploop}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [1e-6, 1e4]
    better_if_supplied: true
    call: runup.damage
    with:
      storm: storm
      database_waves: runup_waves if waves_from_database
      profile: runup_profile
      bottom_level: runup_point_level
      top_level: grass_top_level if given
      critical_velocity: critical_velocity
      alpha_m: alpha_m
      alpha_s: alpha_s
    formula: Σ max(αM·U² − αS·Uc², 0) / {critical_overload}
    outputs:
      runup_overload:
        output: overload
        name: {en: cumulative overload, nl: cumulatieve overbelasting}
        symbol: D
        unit: m²/s²
        min: 0
      runup_governing_level:
        output: governing_level
        name: {en: water level of the heaviest run-up load, nl: waterstand bij de zwaarste oploopbelasting}
        unit: m+NAP
      runup_governing_height:
        output: governing_runup
        name: {en: 2 % run-up of the heaviest run-up load, nl: 2%-golfoploop bij de zwaarste oploopbelasting}
        unit: m
        min: 0
        source: taw2002
      runup_wind_direction:
        output: wind_direction
        name: {en: governing wind direction for run-up, nl: maatgevende windrichting golfoploop}
        unit: °
      runup_wind_speed:
        output: wind_speed
        name: {en: governing wind speed for run-up, nl: maatgevende windsnelheid golfoploop}
        unit: m/s
      runup_time_of_failure:
        output: time_of_failure
        name: {en: time at which the sod fails under run-up, nl: faaltijdstip van de zode bij golfoploop}
        unit: h
        min: 0
    notes:
      - {when: given(storms or waves) and (storm_is_mild or storm_periods_are_short), proviso: mild_storm}
      - when: not sheltered or given(storms or waves)
        assumption:
          en: no dam or foreshore is taken into account; a dam lowers the waves, but a foreshore can also raise them
          nl: er is niet met een dam of voorland gerekend; een dam verlaagt de golven, maar een voorland kan ze ook verhogen
      - when: >-
          not (given(storms or waves) or waves_from_database)
          and hm0 > steepest_wave * taw_gravity * tm10 ** 2 / (2 * pi)
        warning:
          en: the wave period is too short for waves of this height, which understates the load; check both
          nl: de golfperiode is te kort voor golven van deze hoogte, wat de belasting onderschat; controleer beide
    source: wti2017 §3.1.2
