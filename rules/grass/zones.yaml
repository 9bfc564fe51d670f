# Loads and zones of the simple test (§2), and the geometry that all tracks share.

parameters:
  g:
    name: {en: gravity, nl: zwaartekrachtversnelling}
    value: 9.81
    unit: m/s²
    source: wti2017 §C.2.1
  simple_overtopping_scale:
    name: {en: coefficient of the simple discharge, nl: coëfficiënt van het vereenvoudigde debiet}
    value: 0.2
    source: wti2017 eq. 1.1
  simple_overtopping_decay:
    name: {en: exponent of the simple discharge, nl: exponent van het vereenvoudigde debiet}
    value: 2.6
    source: wti2017 eq. 1.1
  negligible_discharge:
    name: {en: negligible discharge, nl: verwaarloosbaar debiet}
    value: 0.1
    unit: l/s/m
    source: wti2017 §3.1.1 §3.3.1 §3.4.2
  exempt_return_period:
    name: {en: return period of the level below which grass is not assessed, nl: terugkeertijd van het niveau waaronder gras niet wordt getoetst}
    value: 10
    unit: year
    source: wti2017 §2.1
  peak_period_ratio:
    name: {en: ratio of Tp to the spectral period, nl: verhouding van Tp tot de spectrale periode}
    value: 1.1
    source: taw2002
  default_water_density:
    name: {en: density of sea water, nl: dichtheid van zeewater}
    value: 1025
    unit: kg/m³
    source: wti2017 §C.2.1 example 2

quantities:
  q_simple:
    name: {en: simplified overtopping discharge, nl: vereenvoudigd overslagdebiet}
    symbol: q
    unit: l/s/m
    min: 0
    usual: [1e-9, 10000]
    better_if_supplied: true  # checks.yaml holds it to the formula
    call: simple_loads.discharge
    with:
      hm0: hm0
      water_level: water_level
      crest_level: crest_level
      a: simple_overtopping_scale
      b: simple_overtopping_decay
    formula: 1000·{simple_overtopping_scale}·√(g·Hm0³)·exp(−{simple_overtopping_decay}·(hk − h)/Hm0)
    notes:
      - when: water_level >= crest_level
        warning:
          en: the water stands at or above the crest, so the dike overflows
          nl: het water staat op of boven de kruin, dus de dijk loopt over
    source: wti2017 eq. 1.1

  level_q01:
    name: {en: reach of the waves in the simple test, nl: golfbereik in de eenvoudige toets}
    aliases: [hydraulisch belastingniveau, level of the negligible discharge]
    help:
      en: The level at which the simple test's discharge is negligible. It is a cautious bound, and not the required crest level (HBN).
      nl: Het niveau waarop het debiet van de eenvoudige toets verwaarloosbaar is. Het is een voorzichtige grens, en niet de benodigde kruinhoogte (HBN).
    symbol: z(0.1)
    unit: m+NAP
    min: -70
    max: 90
    usual: [0.1, 60]
    better_if_supplied: true  # checks.yaml holds it to the formula
    call: simple_loads.discharge_level
    with:
      hm0: hm0
      water_level: water_level
      q: negligible_discharge
      a: simple_overtopping_scale
      b: simple_overtopping_decay
    formula: h + max(0, Hm0/{simple_overtopping_decay}·ln(1000·{simple_overtopping_scale}·√(g·Hm0³)/{negligible_discharge}))
    source: wti2017 eq. 1.2

  low_grass_exempt:
    name: {en: the 1/10-year level is known, nl: de waterstand 1/10 is bekend}
    type: boolean
    value: known(water_level_10yr)
    source: wti2017 §2.1

  assessed_grass_bottom:
    name: {en: bottom of the assessed grass, nl: ondergrens van het getoetste gras}
    symbol: z0
    unit: m+NAP
    min: -70
    max: 90
    usual: [-2, 55]
    better_if_supplied: true  # checks.yaml holds it to the formula
    value: max(grass_bottom_level, water_level_10yr) if low_grass_exempt else grass_bottom_level
    notes:
      - when: not low_grass_exempt
        assumption:
          en: the 1/10-year water level is not known, so all grass is assessed
          nl: de waterstand 1/10 is niet bekend, dus al het gras wordt getoetst
    source: wti2017 §2.1

  no_outer_grass:
    name: {en: there is no grass to assess on the outer slope, nl: op het buitentalud ligt geen te toetsen gras}
    type: boolean
    value: outer_sod == 'none' or low_grass_exempt and grass_top_level <= water_level_10yr
    source: wti2017 §2.1

  runup_point_level:
    name: {en: lowest grass in the run-up zone, nl: laagste gras in de golfoploopzone}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    value: max(assessed_grass_bottom, water_level if known(water_level) or not given(storms) else highest(storms.water_level))
    source: wti2017 §3.1.2
