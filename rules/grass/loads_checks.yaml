# Loads that contradict each other, or that are possible but unlikely. The tolerances are in tolerances.yaml.

provisos:
  zero_water_level:
    name: {en: water level of zero, nl: toetspeil van nul}
    text:
      en: the water level at the norm is about 0 m+NAP, as when a 0 stands for a blank or the unit is wrong
      nl: het toetspeil is ongeveer 0 m+NAP, zoals wanneer een 0 voor een lege cel staat of de eenheid niet klopt
  large_freeboard:
    name: {en: large freeboard, nl: grote waakhoogte}
    text:
      en: the crest stands unusually far above the water for these waves; check both levels and their datum
      nl: de kruin ligt bij deze golven ongewoon ver boven het water; controleer beide hoogtes en hun referentievlak
  calm_water:
    name: {en: no waves, nl: geen golven}
    text:
      en: the database or the sheet loads gives next to no waves at the norm
      nl: de database of het blad belastingen geeft bij de norm vrijwel geen golven
  ten_year_level_at_norm:
    name: {en: 1/10-year level at the norm, nl: waterstand 1/10 op het toetspeil}
    text:
      en: the 1/10-year level is about that at the norm, which exempts all grass in the impact zone
      nl: de waterstand 1/10 is ongeveer het toetspeil, waardoor al het gras in de golfklapzone buiten de toets valt
  compass_bearing:
    name: {en: compass bearing as wave angle, nl: kompasrichting als golfhoek}
    text:
      en: the wave angle equals the dike orientation, so it may be a compass bearing and not the angle with the normal
      nl: de golfhoek is gelijk aan de dijknormaal, dus het kan een kompasrichting zijn in plaats van de hoek met de normaal
  odd_wave_period:
    name: {en: odd wave period, nl: vreemde golfperiode}
    text:
      en: the wave period does not go with the wave height or with the peak period
      nl: de golfperiode past niet bij de golfhoogte of bij de piekperiode
  below_the_loads:
    name: {en: below the sheet loads, nl: lager dan het blad belastingen}
    text:
      en: the section's own water level or waves are lower than the sheet loads gives
      nl: de waterstand of de golven van het vak zijn lager dan het blad belastingen geeft
  table_of_water_levels:
    name: {en: design table of water levels, nl: ontwerptabel van waterstanden}
    text:
      en: the design table leaves no height for the waves, so it may be the one for water levels
      nl: de ontwerptabel laat geen hoogte voor de golven, dus het kan die voor waterstanden zijn

quantities:
  design_table_crest_level:
    name: {en: crest level at the norm in the design table, nl: kruinhoogte bij de norm in de ontwerptabel}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 60]
    needs: [design_table]
    call: loads.crest_at_probability
    with: {level: design_table.crest_level, probability: design_table.probability, wanted: norm}
    formula: {en: linear in the logarithm of the probability, nl: lineair in de logaritme van de kans}
    source: wti2017 §3.3.2

checks:
  water_level_is_not_zero:
    require: abs(water_level) >= least_usual_level
    fields: [water_level]
    proviso: zero_water_level
  freeboard_is_usual:
    when: known(crest_level)
    require: >-
      crest_level - water_level <= usual_freeboard
      or known(hm0) and crest_level - water_level <= usual_freeboard + usual_freeboard_per_wave * hm0
    fields: [water_level, crest_level]
    proviso: large_freeboard
  loads_have_waves:
    when: not given(hm0)
    require: hm0 >= least_usual_waves
    fields: [hm0]
    proviso: calm_water
  ten_year_level_is_well_below:
    require: water_level - water_level_10yr >= least_usual_rise
    fields: [water_level_10yr]
    proviso: ten_year_level_at_norm
  wave_angle_is_no_bearing:
    when: wave_angle != 0
    require: wave_angle != dike_orientation
    fields: [wave_angle]
    proviso: compass_bearing
  periods_agree:
    entered: [tm10, tp]
    require: tp / usual_period_ratio <= tm10 <= tp * usual_period_ratio
    proviso: odd_wave_period
  waves_are_not_too_steep:
    require: hm0 <= usual_steepness * g * tm10 ** 2 / (2 * pi)
    fields: [tm10]
    proviso: odd_wave_period
  mean_level_is_below_the_storm:
    entered: [mean_water_level]
    require: mean_water_level <= water_level
    message:
      en: The mean water level lies above the water level at the norm. Correct one of them.
      nl: De gemiddelde waterstand ligt boven het toetspeil. Verbeter een van beide.

  loads_reach_the_water_level:
    entered: [water_level, loads.water_level]
    require: loads_water_level >= water_level - load_level_tolerance
    message:
      en: At the norm the sheet loads gives a far lower water level than the section. Correct one of them.
      nl: Het blad belastingen geeft bij de norm een veel lagere waterstand dan het vak. Verbeter een van beide.
  loads_reach_the_waves:
    entered: [hm0, loads.hm0]
    require: loads_hm0 >= load_wave_share * hm0
    message:
      en: At the norm the sheet loads gives far lower waves than the section. Correct one of them.
      nl: Het blad belastingen geeft bij de norm veel lagere golven dan het vak. Verbeter een van beide.
  water_level_reaches_the_loads:
    entered: [water_level, loads.water_level]
    require: water_level >= loads_water_level - own_level_tolerance
    proviso: below_the_loads
  ten_year_level_keeps_to_the_loads:
    entered: [water_level_10yr, loads.water_level]
    require: water_level_10yr <= loads_water_level_10yr + load_level_tolerance
    message:
      en: At 10 years the sheet loads gives a far lower water level than the section. Correct one of them.
      nl: Het blad belastingen geeft bij 10 jaar een veel lagere waterstand dan het vak. Verbeter een van beide.
  waves_reach_the_loads:
    entered: [hm0, loads.hm0]
    require: hm0 >= (1 - own_wave_tolerance) * loads_hm0
    proviso: below_the_loads
  period_reaches_the_loads:
    entered: [tm10 or tp]
    when: loads_give_period
    require: tm10 >= (1 - own_wave_tolerance) * loads_tm10
    proviso: below_the_loads

  design_table_reaches_the_water_level:
    entered: [design_table]
    require: design_table_crest_level >= water_level - load_level_tolerance
    fields: [water_level, design_table]
    message:
      en: >-
        The design table meets the norm with a crest far below the water level at the norm.
        Check that it is this section's table for overtopping.
      nl: >-
        De ontwerptabel haalt de norm met een kruin ver onder het toetspeil.
        Controleer of het de overslagtabel van dit vak is.
  design_table_lies_above_the_loads:
    entered: [loads.water_level, design_table]
    require: design_table_crest_level >= loads_water_level - own_level_tolerance
    message:
      en: The crest that meets the norm in the design table lies below the water in the loads. Are the two swapped?
      nl: De kruin die in de ontwerptabel de norm haalt ligt onder het water in de belastingen. Zijn ze verwisseld?
  design_table_allows_for_waves:
    entered: [design_table]
    when: hm0 >= overflow_table_waves
    require: design_table_crest_level > water_level + overflow_table_tolerance * hm0
    proviso: table_of_water_levels
