# The figures of the reports. No verdict depends on them.

quantities:
  design_table_required_crest_level:
    name: {en: required crest level from the design table, nl: benodigde kruinhoogte uit de ontwerptabel}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 60]
    needs: [design_table]
    call: loads.crest_at_probability
    with: {level: design_table.crest_level, probability: design_table.probability, wanted: required_probability}
    formula:
      en: read at the required probability, linear in the logarithm of the probability
      nl: afgelezen bij de faalkanseis, lineair in de logaritme van de kans
    source: wti2017 §3.3.2

figures:
  longitudinal_profile:
    name: {en: Longitudinal profile, nl: Lengteprofiel}
    caption:
      en: >-
        The required crest level is drawn where a database or a design table gives it, or where it was entered.
        From a database it is the HBN at the chosen discharge; from a design table it meets the requirement of GEKB.
      nl: >-
        De benodigde kruinhoogte is getekend waar een database of ontwerptabel haar geeft, of waar ze is ingevuld.
        Uit een database is dat het HBN bij het gekozen debiet; uit een ontwerptabel haalt ze de faalkanseis van GEKB.
    along: true
    x: {name: {en: chainage, nl: metrering}, unit: m}
    y: {name: {en: level, nl: niveau}, unit: m+NAP}
    levels:
      - {name: {en: crest, nl: kruin}, at: crest_level}
      - name: {en: required crest level, nl: benodigde kruinhoogte}
        at: >-
          design_table_required_crest_level if given(design_table) and not given(required_crest_level)
          else required_crest_level
      - {name: {en: water level at the norm, nl: toetspeil}, at: water_level, water: true}
    zones:
      - name: {en: assessed grass on the outer slope, nl: getoetst gras op het buitentalud}
        bottom: assessed_grass_bottom
        top: grass_top_level
        when: not given(outer_sod) or outer_sod != 'none'

  cross_section:
    name: {en: Cross-section, nl: Dwarsprofiel}
    caption:
      en: >-
        A sketch, not to scale, that ends where a slope is not known. The crest's width is arbitrary, and so is a
        toe that was neither surveyed nor entered.
      nl: >-
        Schets, niet op schaal, die ophoudt waar een helling onbekend is. De kruinbreedte is willekeurig, net als
        een teen die niet is ingemeten of ingevoerd.
    x: {name: {en: distance, nl: afstand}, unit: m}
    y: {name: {en: level, nl: niveau}, unit: m+NAP}
    ground:
      - {xs: fitted_profile.x, ys: fitted_profile, when: given(profiles)}
      - instead: true
        x: 0
        y: >-
          outer_toe_level if given(outer_toe_level)
          else min(water_level, crest_level, grass_bottom_level if given(grass_bottom_level) else water_level) - 1
      - {slope: outer_slope, y: crest_level}
      - {run: 4}
      - {slope: inner_slope, y: surveyed_inner_foot, when: given(profiles)}
      - {instead: true, slope: inner_slope, y: crest_level - 2}
    lines:
      - name: {en: survey, nl: meting}
        xs: fitted_profile.survey_x if known(fitted_profile) else survey_distances
        ys: profiles.z
        dots: true
        when: given(profiles) and (not known(fitted_profile) or fitted_profile.changed)
      - name: {en: fitted outer slope, nl: geschematiseerd buitentalud}
        xs: fitted_profile.x
        ys: fitted_profile
        when: given(profiles) and fitted_profile.changed
    levels:
      - {name: {en: crest, nl: kruin}, at: crest_level}
      - name: {en: reach of the waves (simple test), nl: golfbereik (eenvoudige toets)}
        at: level_q01
        calculated: [level_q01]
      - {name: {en: water level, nl: toetspeil}, at: water_level, water: true}
      - {name: {en: 1/10-year level, nl: waterstand 1/10}, at: water_level_10yr}
    zones:
      - name: {en: grass in the impact zone, nl: gras in de golfklapzone}
        bottom: assessed_grass_bottom
        top: min(water_level, grass_top_level)
        when: not given(outer_sod) or outer_sod != 'none'
      - name: {en: grass in the run-up zone, nl: gras in de golfoploopzone}
        bottom: max(water_level, assessed_grass_bottom)
        top: grass_top_level
        when: not given(outer_sod) or outer_sod != 'none'

  waves_at_each_level:
    name: {en: Wave height by water level, nl: Golfhoogte per waterstand}
    caption:
      en: The waves that belong to each water level, before any dam or foreshore.
      nl: De golven die bij elke waterstand horen, vóór een eventuele dam of voorland.
    track: GEBU
    calculated: [impact_damage, impact_damage_with_clay, runup_damage]
    x: {name: {en: wave height Hm0, nl: golfhoogte Hm0}, unit: m, from_zero: true}
    y: {name: {en: water level, nl: waterstand}, unit: m+NAP}
    lines:
      - {name: {en: for impact, nl: voor golfklap}, xs: impact_waves, ys: impact_wave_levels, calculated: [impact_waves]}
      - {name: {en: for run-up, nl: voor golfoploop}, xs: runup_waves, ys: runup_wave_levels, calculated: [runup_waves]}
      - {name: {en: as entered, nl: zoals ingevoerd}, xs: waves.hm0, ys: waves.water_level, when: given(waves)}
    levels:
      - {name: {en: water level at the norm, nl: toetspeil}, at: water_level, water: true}
    zones:
      - {name: {en: assessed grass, nl: getoetst gras}, bottom: assessed_grass_bottom, top: grass_top_level}

  failure_fraction:
    name: {en: Failure fraction by level, nl: Faalfractie per niveau}
    track: GEBU
    x: {name: {en: failure fraction, nl: faalfractie}, from_zero: true}
    y: {name: {en: level, nl: niveau}, unit: m+NAP}
    lines:
      - name: {en: the sod, nl: de zode}
        xs: impact_fractions
        ys: impact_levels
        calculated: [impact_damage]
      - name: {en: the sod and the clay, nl: de zode en de klei}
        xs: impact_fractions_with_clay
        ys: impact_fractions_with_clay.level
        calculated: [impact_damage_with_clay]
    limits:
      - {name: {en: limit, nl: grens}, at: critical_damage}

  storm_level:
    name: {en: Water level through the storm, nl: Waterstand tijdens de storm}
    track: GEBU
    calculated: [impact_damage, impact_damage_with_clay, runup_damage]
    x: {name: {en: time, nl: tijd}, unit: h}
    y: {name: {en: level, nl: niveau}, unit: m+NAP}
    lines:
      - {name: {en: water level, nl: waterstand}, xs: storm_times, ys: storm_levels}
    levels:
      - {name: {en: bottom of the grass, nl: ondergrens gras}, at: assessed_grass_bottom}

  storm_waves:
    name: {en: Waves through the storm, nl: Golven tijdens de storm}
    track: GEBU
    calculated: [impact_damage, impact_damage_with_clay, runup_damage]
    x: {name: {en: time, nl: tijd}, unit: h}
    y: {name: Hm0, unit: m, from_zero: true}
    lines:
      - {name: {en: wave height, nl: golfhoogte}, xs: storm_times, ys: storm_wave_heights}
