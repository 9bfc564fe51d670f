# Erosion of the outer slope by wave impact, and the residual strength of the clay (§3.1.2).

sources:
  unconfirmed:
    name: {en: unconfirmed, nl: onbevestigd}
    title:
      en: >-
        No source. The report cites its clay model without giving it, and neither this form nor its coefficients
        have been checked against that model
      nl: >-
        Geen bron. Het rapport noemt zijn kleimodel zonder het te geven, en deze vorm en zijn coëfficiënten zijn
        niet met dat model vergeleken

parameters:
  impact_point_spacing:
    name: {en: spacing of the assessed points, nl: afstand tussen de getoetste punten}
    value: 0.1
    unit: m
    source: wti2017 §3.1.2
  impact_depth_ratio:
    name: {en: depth of a wave impact in wave heights, nl: diepte van een golfklap in golfhoogten}
    value: 0.5
    source: wti2017 §3.1.2

  # A sod stands t hours under waves of H = a·exp(b·t) + c.
  sod_a:
    name: {en: coefficient a of the standing time, nl: coëfficiënt a van de standtijd}
    unit: m
    by: [sod]
    table: {closed: 1.0, open: 0.8}
    keys: "{sod}_sod_a"
    source: dikernel
  sod_b:
    name: {en: coefficient b of the standing time, nl: coëfficiënt b van de standtijd}
    unit: 1/h
    by: [sod]
    table: {closed: -0.035, open: -0.07}
    keys: "{sod}_sod_b"
    source: dikernel
  sod_c:
    name: {en: coefficient c of the standing time, nl: coëfficiënt c van de standtijd}
    unit: m
    by: [sod]
    table: {closed: 0.25, open: 0.25}
    keys: "{sod}_sod_c"
    source: dikernel
  shortest_standing_time: {name: {en: shortest standing time, nl: kortste standtijd}, value: 0.001, unit: h, source: dikernel}
  longest_standing_time:
    name: {en: longest standing time of a sod, nl: langste standtijd van een zode}
    value: 1000
    unit: h
    source: dikernel

  impact_angle_reduction:
    name: {en: oblique waves strike less hard, nl: scheef invallende golven slaan minder hard in}
    value: true
    source: dikernel
  impact_angle_exponent:
    name: {en: exponent of the reduction for oblique impacts, nl: exponent van de hoekreductie bij golfklap}
    value: 0.666666666667
    source: dikernel
  impact_least_angle_factor:
    name: {en: least factor for oblique impacts, nl: kleinste hoekfactor bij golfklap}
    value: 0.35
    source: dikernel
  impact_angle_fade:
    name: {en: angle beyond 90° over which impacts fade, nl: hoek voorbij 90° waarover golfklappen uitdoven}
    value: 10
    unit: °
    source: dikernel

  thinnest_clay_layer:
    name: {en: thinnest clay in which a sod roots, nl: dunste kleilaag waarin een zode wortelt}
    value: 0.1
    unit: m
    source: wti

  # The clay under the sod
  provisional_clay_model:
    name: {en: provisional clay model, nl: voorlopig kleimodel}
    value: false
    source: own_choice
  clay_counted_depth:
    name: {en: depth to which the clay counts, nl: diepte tot waar de klei meetelt}
    value: 0.5
    unit: m
    source: unconfirmed
    provisional: true
  clay_sod_depth:
    name: {en: thickness of the sod in the clay, nl: dikte van de zode in de klei}
    value: 0.2
    unit: m
    source: unconfirmed
    provisional: true
  clay_erosion_base:
    name: {en: erosion coefficient of clay with little sand, nl: erosiecoëfficiënt van klei met weinig zand}
    value: 1.1
    unit: 1/h
    source: unconfirmed
    provisional: true
  clay_erosion_per_sand:
    name: {en: growth of the erosion coefficient with the sand, nl: toename van de erosiecoëfficiënt met het zand}
    value: 8
    unit: 1/h
    source: unconfirmed
    provisional: true
  clay_harmless_sand_share:
    name: {en: share of sand that does not weaken the clay, nl: zandaandeel dat de klei niet verzwakt}
    value: 0.7
    source: unconfirmed
    provisional: true
  clay_reference_slope:
    name: {en: slope in the clay model, nl: taludhelling in het kleimodel}
    value: 3
    source: unconfirmed
    provisional: true
  clay_slope_exponent:
    name: {en: exponent of the slope in the clay model, nl: exponent van de helling in het kleimodel}
    value: -1.5
    source: unconfirmed
    provisional: true
  clay_harmless_wave_height:
    name: {en: wave height that does not erode clay, nl: golfhoogte die klei niet erodeert}
    value: 0.5
    unit: m
    source: unconfirmed
    provisional: true
  clay_least_wave_excess:
    name: {en: least excess of wave height in the clay model, nl: kleinste golfhoogteoverschot in het kleimodel}
    value: 0.001
    unit: m
    source: unconfirmed
    provisional: true

provisos:
  oblique_reduction:
    name: {en: reduction for oblique waves, nl: hoekreductie}
    text:
      en: the impact zone holds only by DiKErnel's reduction for oblique waves, which the report does not have
      nl: de golfklapzone houdt alleen stand door de hoekreductie van DiKErnel, die het rapport niet kent
  sod_on_sand:
    name: {en: sod on sand, nl: zode op zand}
    text:
      en: nothing shows that the sod roots in clay, yet it has the strength of one that does (§3.1.2)
      nl: niets toont aan dat de zode in klei wortelt, en toch heeft ze de sterkte van een zode op klei (§3.1.2)

bundles:
  sod_standing_time:
    a: sod_a[outer_sod]
    b: sod_b[outer_sod]
    c: sod_c[outer_sod]

quantities:
  sod_on_clay:
    name: {en: the sod roots in clay, nl: de zode wortelt in klei}
    type: boolean
    value: outer_clay_thickness >= thinnest_clay_layer if given(outer_clay_thickness) else core == 'clay'
    source: wti2017 §3.1.2

  # Every calculation of wave impact asks this, so the limits of the model stand here.
  sod_resists_impacts:
    name: {en: the sod has strength against wave impact, nl: de zode heeft sterkte tegen golfklappen}
    type: boolean
    value: outer_sod != 'fragmentary'
    valid:
      - require: outer_sod != 'none'
        reason: {en: there is no grass on the outer slope, nl: op het buitentalud ligt geen gras}
      - when: given(outer_slope or profiles)
        require: outer_slope >= impact_steepest_slope
        reason:
          en: the outer slope is too steep for the wave impact model
          nl: het buitentalud is te steil voor het golfklapmodel
    notes:
      - when: outer_sod == 'fragmentary'
        assumption: {en: a fragmentary sod counts for nothing, nl: een fragmentarische zode heeft geen sterkte}
      - {when: outer_sod != 'fragmentary' and not sod_on_clay, proviso: sod_on_sand}
    source: wti2017 §3.1.2

  impact_damage:
    name: {en: impact damage, nl: faalfractie golfklap}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [0.002, 1e5]
    better_if_supplied: true
    call: impact.damage
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
      bottom_level: assessed_grass_bottom
      top_level: grass_top_level
      sod: sod_standing_time if sod_resists_impacts
    formula: max Σ Δt/t, t = ln((H − c)/a)/b
    outputs:
      impact_governing_level:
        output: governing_level
        name: {en: governing level for wave impact, nl: maatgevend niveau golfklap}
        unit: m+NAP
      impact_wind_direction:
        output: wind_direction
        name: {en: governing wind direction for wave impact, nl: maatgevende windrichting golfklap}
        unit: °
      impact_wind_speed:
        output: wind_speed
        name: {en: governing wind speed for wave impact, nl: maatgevende windsnelheid golfklap}
        unit: m/s
      impact_load_duration:
        output: load_duration
        name: {en: load duration at the governing level, nl: belastingduur op het maatgevende niveau}
        unit: h
        min: 0
      impact_time_of_failure:
        output: time_of_failure
        name: {en: time at which the sod fails at the governing level, nl: faaltijdstip van de zode op het maatgevende niveau}
        unit: h
        min: 0
      unreduced_impact_damage:
        output: unreduced_damage
        name: {en: impact damage without the reduction for oblique waves, nl: faalfractie golfklap zonder hoekreductie}
        min: 0
    notes:
      - {when: given(storms or waves) and storm_is_mild, proviso: mild_storm}
      - {when: given(storms) and impact_damage.load_duration == 0, proviso: mild_storm}
      - when: known(impact_damage.unreduced_damage) and impact_damage.unreduced_damage >= critical_damage
        proviso: oblique_reduction
      - when: known(impact_damage.unreduced_damage)
        assumption:
          en: oblique waves strike less hard, as in DiKErnel; the report has no such reduction
          nl: scheef invallende golven slaan minder hard in, zoals in DiKErnel; het rapport kent die reductie niet
    source: wti2017 §3.1.2

  # The clay under the sod
  residual_strength_known:
    name: {en: a residual strength is known, nl: er is een reststerkte bekend}
    type: boolean
    value: given(impact_damage_with_clay or clay_standing_time) or provisional_clay_model
    source: wti2017 §3.1.2

  provisional_clay_erosion:
    name: {en: provisional erosion coefficient of the clay, nl: voorlopige erosiecoëfficiënt van de klei}
    symbol: cd
    unit: 1/h
    above: 0
    usual: [0.5, 5]
    value: clay_erosion_base + max(0, clay_erosion_per_sand * (sand_content / 100 - clay_harmless_sand_share))
    source: unconfirmed
  provisional_clay_time:
    name: {en: provisional standing time of the clay, nl: voorlopige standtijd van de klei}
    unit: h
    min: 0
    usual: [0, 48]
    value: >-
      0 if outer_clay_thickness <= clay_sod_depth
      else max(0, min(outer_clay_thickness, clay_counted_depth) - clay_sod_depth)
      / (provisional_clay_erosion * clay_reference_slope ** clay_slope_exponent
         * max(storm_highest_hm0 - clay_harmless_wave_height, clay_least_wave_excess))
    source: unconfirmed
  counted_clay_time:
    name: {en: standing time of the clay that is counted, nl: meegetelde standtijd van de klei}
    symbol: tk
    unit: h
    min: 0
    usual: [0, 48]
    value: provisional_clay_time if provisional_clay_model and not given(clay_standing_time) else clay_standing_time
    notes:
      - when: provisional_clay_model and not given(clay_standing_time)
        warning:
          en: the clay's strength comes from a provisional model whose form and coefficients are not confirmed
          nl: de sterkte van de klei komt uit een voorlopig model waarvan vorm en coëfficiënten niet zijn bevestigd
    source: wti2017 §3.1.2

  impact_damage_with_clay:
    name: {en: impact damage with clay, nl: faalfractie met reststerkte}
    unit_in_words: {en: × what sod and clay can stand, nl: × wat zode en klei aankunnen}
    min: 0
    usual: [0.002, 1e5]
    better_if_supplied: true
    call: impact.damage
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
      bottom_level: assessed_grass_bottom
      top_level: grass_top_level
      sod: sod_standing_time if sod_resists_impacts
      clay_time: counted_clay_time
    formula: max Σ Δt/(t + tk)
    outputs:
      clay_governing_level:
        output: governing_level
        name: {en: governing level with the clay, nl: maatgevend niveau met reststerkte}
        unit: m+NAP
      clay_wind_direction:
        output: wind_direction
        name: {en: governing wind direction for wave impact with the clay, nl: maatgevende windrichting golfklap met reststerkte}
        unit: °
      clay_wind_speed:
        output: wind_speed
        name: {en: governing wind speed for wave impact with the clay, nl: maatgevende windsnelheid golfklap met reststerkte}
        unit: m/s
      clay_time_of_failure:
        output: time_of_failure
        name: {en: time at which the clay fails at the governing level, nl: faaltijdstip van de klei op het maatgevende niveau}
        unit: h
        min: 0
      unreduced_damage_with_clay:
        output: unreduced_damage
        name: {en: impact damage with clay without the reduction for oblique waves, nl: faalfractie met reststerkte zonder hoekreductie}
        min: 0
    notes:
      - {when: given(storms or waves) and storm_is_mild, proviso: mild_storm}
      - {when: given(storms) and impact_damage_with_clay.load_duration == 0, proviso: mild_storm}
      - when: known(impact_damage_with_clay.unreduced_damage) and impact_damage_with_clay.unreduced_damage >= critical_damage
        proviso: oblique_reduction
      - when: known(impact_damage_with_clay.unreduced_damage)
        assumption:
          en: oblique waves strike less hard, as in DiKErnel; the report has no such reduction
          nl: scheef invallende golven slaan minder hard in, zoals in DiKErnel; het rapport kent die reductie niet
    source: wti2017 §3.1.2

  clay_time_required:
    name: {en: required clay standing time, nl: benodigde standtijd klei}
    unit: h
    min: 0
    better_if_supplied: true
    call: impact.required_clay_time
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
      bottom_level: assessed_grass_bottom
      top_level: grass_top_level
      sod: sod_standing_time if sod_resists_impacts
    formula:
      en: the tk at which max Σ Δt/(t + tk) = 1; a pass needs longer
      nl: de tk waarbij max Σ Δt/(t + tk) = 1; voor goedkeuring is meer nodig
    source: wti2017 §3.1.2

  # Lines for the report's figures
  impact_fractions:
    name: {en: failure fraction by level, nl: faalfractie per niveau}
    type: series
    call: impact.fraction_by_level
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
      bottom_level: assessed_grass_bottom
      top_level: grass_top_level
      sod: sod_standing_time if sod_resists_impacts
    outputs:
      impact_levels:
        output: level
        name: {en: levels of the failure fractions, nl: niveaus van de faalfracties}
        type: series
        unit: m+NAP
    source: wti2017 §3.1.2
  impact_fractions_with_clay:
    name: {en: failure fraction by level with clay, nl: faalfractie per niveau met reststerkte}
    type: series
    call: impact.fraction_by_level
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
      bottom_level: assessed_grass_bottom
      top_level: grass_top_level
      sod: sod_standing_time if sod_resists_impacts
      clay_time: counted_clay_time
    source: wti2017 §3.1.2
