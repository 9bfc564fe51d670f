# Wave run-up and overtopping on the outer slope, after TAW (2002) as the kernel DikesOvertopping applies it.
# The formulas are in docs/models/overtopping.md. Slopes are the n of 1:n.

parameters:
  taw_gravity:
    name: {en: gravity in the TAW method, nl: zwaartekrachtversnelling in de TAW-methode}
    value: 9.80665
    unit: m/s²
    source: dikesovertopping

  # What a profile must meet
  taw_steepest_slope:
    name: {en: steepest slope, nl: steilste talud}
    value: 1
    source: dikesovertopping
  taw_gentlest_slope:
    name: {en: gentlest slope, nl: flauwste talud}
    value: 8
    source: dikesovertopping
  taw_steepest_berm:
    name: {en: steepest berm, nl: steilste berm}
    value: 15
    source: dikesovertopping
  taw_gradient_margin:
    name: {en: margin on the limits of tan α, nl: marge op de grenzen van tan α}
    value: 0.0025
    source: dikesovertopping
  taw_most_berms:
    name: {en: largest number of berms, nl: grootste aantal bermen}
    value: 2
    source: dikesovertopping
  taw_lowest_roughness:
    name: {en: lowest roughness factor γf, nl: laagste ruwheidsfactor γf}
    value: 0.5
    source: dikesovertopping

  # Oblique waves: γβ = 1 − effect·β
  taw_oblique_from:
    name: {en: angle from which oblique waves fade, nl: hoek vanaf waar scheve golven afnemen}
    value: 80
    unit: °
    source: taw2002
  taw_oblique_to:
    name: {en: angle at which oblique waves have gone, nl: hoek waarbij scheve golven verdwenen zijn}
    value: 110
    unit: °
    source: taw2002
  taw_runup_angle_effect:
    name: {en: effect of the wave angle on run-up, nl: invloed van de golfhoek op de oploop}
    value: 0.0022
    unit: 1/°
    source: taw2002
  overtopping_angle_effect:
    name: {en: effect of the wave angle on overtopping, nl: invloed van de golfhoek op de overslag}
    value: 0.0033
    unit: 1/°
    source: taw2002

  # The mean slope, berms and roughness
  taw_slope_depth:
    name: {en: depth of the mean slope in wave heights, nl: diepte van de gemiddelde helling in golfhoogten}
    value: 1.5
    source: taw2002
  taw_berm_depth:
    name: {en: largest depth of a berm in wave heights, nl: grootste diepte van een berm in golfhoogten}
    value: 2
    source: taw2002
  taw_lowest_berm_factor:
    name: {en: lowest berm factor γb, nl: laagste bermfactor γb}
    value: 0.6
    source: taw2002
  taw_roughness_below:
    name: {en: reach of roughness below the water in z2%, nl: bereik van de ruwheid onder water in z2%}
    value: 0.25
    source: taw2002
  taw_roughness_above:
    name: {en: reach of roughness above the water in z2%, nl: bereik van de ruwheid boven water in z2%}
    value: 0.5
    source: taw2002
  taw_roughness_fades_at:
    name: {en: γb·ξ from which roughness has no effect, nl: γb·ξ vanaf waar ruwheid geen invloed heeft}
    value: 10
    source: taw2002
  taw_lowest_combined_factor:
    name: {en: lowest product of the influence factors, nl: laagste product van de invloedsfactoren}
    value: 0.4
    source: taw2002

  # Wide berms and foreshores
  taw_wide_berm:
    name: {en: width of a wide berm in wavelengths, nl: breedte van een brede berm in golflengten}
    value: 0.25
    source: taw2002
  taw_foreshore_berm:
    name: {en: width of a foreshore in wavelengths, nl: breedte van een voorland in golflengten}
    value: 1
    source: taw2002
  taw_foreshore_wave_ratio:
    name: {en: ratio of wave height to depth over a foreshore, nl: verhouding van golfhoogte tot diepte boven een voorland}
    value: 0.5
    source: dikesovertopping

  # z2% = m·Hm0·γf·γβ·(breaking·γb·ξ, or surging − decay/√ξ)
  taw_runup_breaking:
    name: {en: run-up coefficient for breaking waves, nl: oploopcoëfficiënt voor brekende golven}
    value: 1.65
    source: taw2002
  taw_runup_surging:
    name: {en: run-up coefficient for surging waves, nl: oploopcoëfficiënt voor niet-brekende golven}
    value: 4
    source: taw2002
  taw_runup_surging_decay:
    name: {en: second run-up coefficient for surging waves, nl: tweede oploopcoëfficiënt voor niet-brekende golven}
    value: 1.5
    source: taw2002

  # The constants of Qb, Qn and Qs
  overtopping_breaking:
    name: {en: overtopping coefficient for breaking waves, nl: overslagcoëfficiënt voor brekende golven}
    value: 0.067
    source: taw2002
  overtopping_surging:
    name: {en: overtopping coefficient for surging waves, nl: overslagcoëfficiënt voor niet-brekende golven}
    value: 0.2
    source: taw2002
  overtopping_shallow_base:
    name: {en: overtopping constant for shallow water, nl: overslagconstante voor ondiep water}
    value: 0.33
    source: taw2002
  overtopping_shallow_growth:
    name: {en: growth of that constant with ξ, nl: toename van die constante met ξ}
    value: 0.022
    source: taw2002
  overtopping_shallow_from:
    name: {en: ξ from which shallow water starts to count, nl: ξ vanaf waar ondiep water gaat meetellen}
    value: 5
    source: taw2002
  overtopping_shallow_to:
    name: {en: ξ from which only shallow water counts, nl: ξ vanaf waar alleen ondiep water telt}
    value: 7
    source: taw2002

  # A deterministic calculation takes the model factors on the safe side of their means.
  design_runup_factor:
    name: {en: design value of the run-up factor m, nl: rekenwaarde van de oploopfactor m}
    value: 1.07
    source: pydra
  design_factor_breaking:
    name: {en: design value of fb, nl: rekenwaarde van fb}
    value: 4.3
    source: pydra
  design_factor_surging:
    name: {en: design value of fn, nl: rekenwaarde van fn}
    value: 2.3
    source: pydra
  design_factor_shallow:
    name: {en: design value of fs, nl: rekenwaarde van fs}
    value: 0.67778
    source: pydra

quantities:
  q_detailed:
    name: {en: detailed overtopping discharge, nl: gedetailleerd overslagdebiet}
    unit: l/s/m
    min: 0
    usual: [1e-9, 1e4]
    better_if_supplied: true
    value: database_discharge if given(database) else discharge_at_norm
    source: taw2002

  discharge_at_norm:
    name: {en: discharge under the loads at the norm, nl: debiet onder de belastingen bij de norm}
    unit: l/s/m
    min: 0
    usual: [1e-9, 1e4]
    call: taw.overtopping
    with:
      profile: outer_profile
      water_level: water_level
      load: waves_at_toe
      # Calm water needs no period, and neither does a dike that overflows.
      tm10: tm10 if not (given(hm0) and hm0 == 0) and not (known(water_level, crest_level) and water_level >= crest_level)
    formula:
      en: TAW overtopping with fb = {design_factor_breaking}, fn = {design_factor_surging} and fs = {design_factor_shallow}
      nl: golfoverslag volgens TAW met fb = {design_factor_breaking}, fn = {design_factor_surging} en fs = {design_factor_shallow}
    outputs:
      q_detailed_hm0:
        output: hm0
        name: {en: wave height on the slope for overtopping, nl: golfhoogte op het talud bij overslag}
        unit: m
      q_detailed_gradient:
        output: gradient
        name: {en: mean gradient tan α for overtopping, nl: gemiddelde helling tan α bij overslag}
      q_detailed_xi:
        output: xi
        name: {en: breaker parameter ξ for overtopping, nl: brekerparameter ξ bij overslag}
      q_detailed_berm_factor:
        output: berm_factor
        name: {en: berm factor γb for overtopping, nl: bermfactor γb bij overslag}
      q_detailed_roughness_factor:
        output: roughness_factor
        name: {en: roughness factor γf for overtopping, nl: ruwheidsfactor γf bij overslag}
      q_detailed_angle_factor:
        output: angle_factor
        name: {en: angle factor γβ for overtopping, nl: hoekfactor γβ bij overslag}
      q_detailed_foreshore_weight:
        output: foreshore_weight
        name: {en: weight of a wide berm as a foreshore for overtopping, nl: gewicht van een brede berm als voorland bij overslag}
    notes:
      - when: water_level >= crest_level
        warning:
          en: the water stands at or above the crest, so the dike overflows
          nl: het water staat op of boven de kruin, dus de dijk loopt over
      - when: not sheltered
        assumption:
          en: no dam or foreshore is taken into account; a dam lowers the waves, but a foreshore can also raise them
          nl: er is niet met een dam of voorland gerekend; een dam verlaagt de golven, maar een voorland kan ze ook verhogen
      - when: given(profiles) and outer_toe_level < fitted_toe_level
        assumption:
          en: the profile starts above the outer toe, so its first slope is extended
          nl: het profiel begint boven de buitenteen, dus het eerste talud is doorgetrokken
      - when: hm0 > steepest_wave * taw_gravity * tm10 ** 2 / (2 * pi)
        warning:
          en: the wave period is too short for waves of this height, which understates the load; check both
          nl: de golfperiode is te kort voor golven van deze hoogte, wat de belasting onderschat; controleer beide
    source: taw2002

  runup_2pct:
    name: {en: 2 % wave run-up, nl: 2%-golfoploop}
    symbol: z2%
    unit: m
    min: 0
    usual: [0.1, 15]
    better_if_supplied: true
    call: taw.runup_2pct
    with: {profile: runup_profile, water_level: water_level, load: waves_at_toe}
    formula:
      en: TAW run-up with m = {design_runup_factor}
      nl: golfoploop volgens TAW met m = {design_runup_factor}
    outputs:
      runup_2pct_hm0:
        output: hm0
        name: {en: wave height on the slope for the 2 % run-up, nl: golfhoogte op het talud bij de 2%-oploop}
        unit: m
      runup_2pct_gradient:
        output: gradient
        name: {en: mean gradient tan α for the 2 % run-up, nl: gemiddelde helling tan α bij de 2%-oploop}
      runup_2pct_xi:
        output: xi
        name: {en: breaker parameter ξ for the 2 % run-up, nl: brekerparameter ξ bij de 2%-oploop}
      runup_2pct_berm_factor:
        output: berm_factor
        name: {en: berm factor γb for the 2 % run-up, nl: bermfactor γb bij de 2%-oploop}
      runup_2pct_roughness_factor:
        output: roughness_factor
        name: {en: roughness factor γf for the 2 % run-up, nl: ruwheidsfactor γf bij de 2%-oploop}
      runup_2pct_angle_factor:
        output: angle_factor
        name: {en: angle factor γβ for the 2 % run-up, nl: hoekfactor γβ bij de 2%-oploop}
      runup_2pct_foreshore_weight:
        output: foreshore_weight
        name: {en: weight of a wide berm as a foreshore for the 2 % run-up, nl: gewicht van een brede berm als voorland bij de 2%-oploop}
    notes:
      - when: not sheltered
        assumption:
          en: no dam or foreshore is taken into account; a dam lowers the waves, but a foreshore can also raise them
          nl: er is niet met een dam of voorland gerekend; een dam verlaagt de golven, maar een voorland kan ze ook verhogen
      - when: given(profiles) and outer_toe_level < fitted_toe_level
        assumption:
          en: the profile starts above the outer toe, so its first slope is extended
          nl: het profiel begint boven de buitenteen, dus het eerste talud is doorgetrokken
      - when: hm0 > steepest_wave * taw_gravity * tm10 ** 2 / (2 * pi)
        warning:
          en: the wave period is too short for waves of this height, which understates the load; check both
          nl: de golfperiode is te kort voor golven van deze hoogte, wat de belasting onderschat; controleer beide
    source: taw2002
