# Erosion of the outer slope by wave run-up: the cumulative overload (§3.1.2).

parameters:
  critical_overload: {value: 7000, unit: m²/s², source: wti2017 §3.1.2}
  closed_sod_critical_velocity: {value: 6.6, unit: m/s, source: dikernel}
  open_sod_critical_velocity: {value: 4.3, unit: m/s, source: dikernel}
  front_velocity_factor: {value: 1.1, source: dikernel}
  front_tip_share: {value: 0.25, source: dikernel}
  mean_period_ratio: {value: 0.92, source: dikernel}
  erosion_runup_factor: {value: 1.0, source: dikernel}
  runup_exceedance: {value: 0.02, source: taw2002}

bundles:
  runup_grass:
    bottom_level: runup_point_level
    top_level: {value: grass_top_level, when: given(grass_top_level)}
    critical_velocity: critical_velocity
    alpha_m: alpha_m
    alpha_s: alpha_s
  runup_front: {velocity_factor: front_velocity_factor, tip_share: front_tip_share, exceedance: runup_exceedance, gravity: g}
  overload_method: {critical_overload: critical_overload, period_ratio: mean_period_ratio, runup_factor: erosion_runup_factor}

quantities:
  sod_critical_velocity:
    name: {en: critical velocity of the sod, nl: kritische stroomsnelheid van de zode}
    unit: m/s
    min: 0
    max: 15
    usual: [2, 8.5]
    value: closed_sod_critical_velocity if outer_sod == 'closed' else open_sod_critical_velocity
    valid:
      - require: outer_sod == 'closed' or outer_sod == 'open'
        reason:
          en: only a closed or an open sod has a critical velocity
          nl: alleen een gesloten of open zode heeft een kritische stroomsnelheid
    notes:
      - {when: not sod_on_clay, proviso: sod_on_sand}
    source: dikernel

  runup_damage:
    name: {en: run-up damage, nl: faalfractie golfoploop}
    min: 0
    usual: [1e-6, 1e4]
    better_if_supplied: true
    call: runup.damage
    with:
      storm: runup_storm
      profile: runup_profile
      grass: runup_grass
      front: runup_front
      method: overload_method
      coefficients: taw_coefficients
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
      - {when: (given(storms) or given(waves)) and (storm_is_mild or storm_periods_are_short), proviso: mild_storm}
      - when: not sheltered or given(storms) or given(waves)
        assumption:
          en: no dam or foreshore is taken into account; a dam lowers the waves, but a foreshore can also raise them
          nl: er is niet met een dam of voorland gerekend; een dam verlaagt de golven, maar een voorland kan ze ook verhogen
      - when: >-
          not (given(storms) or given(waves) or waves_from_database)
          and hm0 > steepest_wave * taw_gravity * tm10 ** 2 / (2 * pi)
        warning:
          en: the wave period is too short for waves of this height, which understates the load; check both
          nl: de golfperiode is te kort voor golven van deze hoogte, wat de belasting onderschat; controleer beide
    source: wti2017 §3.1.2
