# The short-term capacity while the stabiliser is tensioned, from hand soundings.

parameters:
  soft_cone_factor:
    name: {en: cone factor of soft clay, nl: conusfactor slappe klei}
    value: 15
    source: antea bijlage 1 §4.3 (CUR 162)
  stiff_cone_factor:
    name: {en: cone factor of stiff clay, nl: conusfactor stevige klei}
    value: 20
    source: antea bijlage 1 §4.3 (CUR 162)
  stiff_cone_resistance:
    name: {en: qc of clay that is not soft, nl: qc van klei die niet slap is}
    value: 1.0
    unit: MPa
    source: antea bijlage 1 tab. 4-1
  characteristic_share:
    name: {en: characteristic over mean strength, nl: karakteristieke gedeeld door gemiddelde sterkte}
    value: 0.64
    source: antea bijlage 1 §4.3
  gamma_undrained:
    name: {en: material factor γm on the undrained strength, nl: materiaalfactor γm op de ongedraineerde sterkte}
    value: 1.35
    source: antea bijlage 1 §4.2
  strength_exponent:
    name: {en: strength increase exponent m, nl: sterktetoename-exponent m}
    value: 0.84
    source: antea bijlage 1 §4.4
  wet_stress_ratio:
    name: {en: stress in winter over summer, nl: spanning in de winter gedeeld door zomer}
    value: 0.5
    source: antea bijlage 1 §4.5
  wet_season_factor:
    name: {en: correction for a wet season, nl: correctie voor een nat seizoen}
    value: 0.9
    source: antea bijlage 1 §4.5
  undrained_shape_coefficient:
    name: {en: gain of a square plate, nl: winst van een vierkante plaat}
    value: 0.2
    source: antea bijlage 1 §4.2
  run_in_depth:
    name: {en: run-in depth, nl: inregeldiepte}
    value: 0.128
    unit: m
    source: antea bijlage 1 §4.5
  soft_cone_resistance:
    name: {en: qc of a soft layer, nl: qc van een slappe laag}
    value: 0.5
    unit: MPa
    source: antea bijlage 1 tab. 5-1

quantities:
  influence_bottom:
    name: {en: bottom of the loaded soil, nl: onderkant van de belaste grond}
    unit: m
    above: 0
    usual: [0.6, 4]
    value: plate_depth + influence_depth
    source: antea §3.5, bijlage 1 §4.5

  sounding_mean:
    name: {en: mean of the sounding, nl: gemiddelde van de sondering}
    unit: MPa
    min: 0
    max: 10
    usual: [0.1, 4]
    needs: [soundings]
    call: head_plate.read_sounding
    with:
      sounding: soundings
      top: plate_depth
      bottom: influence_bottom
      run_in: run_in_depth
      largest_gap: largest_reading_gap
      soft_below: soft_cone_resistance
    formula:
      en: the mean over the loaded soil, without the first {run_in_depth} m of each push
      nl: het gemiddelde over de belaste grond, zonder de eerste {run_in_depth} m van elk sondeerdeel
    outputs:
      soft_thickness:
        output: soft_thickness
        name: {en: thickness of soft layers, nl: dikte slappe lagen}
        unit: m
        min: 0
        usual: [0, 5]
        source: antea bijlage 1 tab. 5-1
    source: antea bijlage 1 §4.5

  # Peat takes the factor of clay: the report sets aside the more favourable ones for peat. Just under the qc
  # of stiff clay the factor rises with qc, or a weaker sounding would give a higher strength.
  cone_factor:
    name: {en: cone factor, nl: conusfactor}
    symbol: A
    above: 0
    usual: [10, 25]
    cases:
      - {when: soil == 'stiff_clay' or cone_resistance >= stiff_cone_resistance, value: stiff_cone_factor}
      - value: max(soft_cone_factor, stiff_cone_factor * cone_resistance / stiff_cone_resistance)
    source: antea bijlage 1 §4.3; tab. 4-1

  # For a halved stress the formula gives 0.895, which the report rounds to 0.9.
  season_factor:
    name: {en: correction for the season, nl: seizoenscorrectie}
    above: 0
    max: 1
    usual: [0.8, 1]
    cases:
      - {when: stress_ratio == wet_stress_ratio, value: wet_season_factor}
      - value: min(stress_ratio, 1) ** (1 - strength_exponent)
    source: antea bijlage 1 §4.4 §4.5

  undrained_strength:
    name: {en: design undrained shear strength, nl: rekenwaarde ongedraineerde schuifsterkte}
    symbol: cu,d
    unit: kPa
    min: 0
    usual: [3, 100]
    value: 1000 * cone_resistance / cone_factor * characteristic_share * season_factor / gamma_undrained
    source: antea bijlage 1 §4.2–§4.4

  undrained_strip_capacity:
    name: {en: undrained capacity as a strip, nl: ongedraineerde draagkracht als strook}
    unit: kN/m
    min: 0
    usual: [15, 600]
    value: (pi + 2) * undrained_strength * plate_length
    source: antea bijlage 1 §4.2

  undrained_shape:
    name: {en: undrained shape factor, nl: vormfactor ongedraineerd}
    min: 1
    usual: [1, 1.2]
    value: 1 + undrained_shape_coefficient * side_ratio
    source: antea bijlage 1 §4.2

  undrained_pad_capacity:
    name: {en: undrained capacity as a pad, nl: ongedraineerde draagkracht als poer}
    unit: kN
    min: 0
    usual: [15, 600]
    value: (pi + 2) * undrained_strength * undrained_shape * plate_area
    source: antea bijlage 1 §4.2

  undrained_capacity:
    name: {en: undrained capacity, nl: ongedraineerde draagkracht}
    unit: kN
    min: 0
    usual: [15, 600]
    value: min(undrained_pad_capacity, undrained_strip_capacity * spacing)
    source: antea §6.3, bijlage 1 §4.2

  undrained_load:
    name: {en: short-term load, nl: kortetermijnbelasting}
    unit: kN
    min: 0
    usual: [10, 600]
    value: max(tensioning_load, design_load)
    source: antea §6.5, bijlage 1 §4.7

  undrained_unity_check:
    name: {en: undrained unity check, nl: unity check ongedraineerd}
    min: 0
    usual: [0.05, 5]
    value: undrained_load / undrained_capacity
    source: antea §6.5

  # The same calculation backwards, so that the requirement is known before anything has been sounded.
  required_mean_strength:
    name: {en: mean shear strength needed, nl: benodigde gemiddelde schuifsterkte}
    symbol: cu,min
    unit: kPa
    min: 0
    usual: [5, 200]
    value: >-
      undrained_load / ((pi + 2) * min(undrained_shape * plate_area, plate_length * spacing))
      * gamma_undrained / (characteristic_share * season_factor)
    source: antea bijlage 1 §4.7

  required_cone_resistance:
    name: {en: cone resistance needed, nl: benodigde conusweerstand}
    symbol: qc,min
    unit: MPa
    min: 0
    usual: [0.1, 4]
    cases:
      - when: soil == 'stiff_clay' or required_mean_strength * stiff_cone_factor / 1000 > stiff_cone_resistance
        value: required_mean_strength * stiff_cone_factor / 1000
      - value: required_mean_strength * soft_cone_factor / 1000
    source: antea bijlage 1 §4.7

tracks:
  undrained:
    name: {en: undrained capacity during tensioning, nl: ongedraineerde draagkracht bij afspannen}
    tailor_made: {result: undrained_result, reference: tailor_made_reference}
    steps:
      1:
        layer: 1
        ask: {en: "Does the soil under the plate drain freely?", nl: "Is de grond onder de kopplaat goed doorlatend?"}
        when: soil in ('sand', 'ripened_clay')
        then: not_applicable
        else: 2
        notes:
          - exit: then
            when: soil == 'sand' and (unit_weight < lightest_sand or friction_angle < least_sand_friction)
            proviso: atypical_soil
        source: antea §2.2.2 §6.5
      2:
        layer: 1
        ask:
          en: Does the loaded soil lie above the groundwater during tensioning?
          nl: Ligt de belaste grond bij het afspannen boven het grondwater?
        when: tensioning_groundwater_depth >= influence_bottom
        then: not_applicable
        else: 3
        source: antea §3.5 §6.5
      3:
        layer: 1
        ask: {en: "Does the soil carry the short-term load?", nl: "Draagt de grond de kortetermijnbelasting?"}
        when: undrained_load <= undrained_capacity
        then: pass
        else: fail
        show: [undrained_unity_check, required_cone_resistance]
        notes:
          - exit: then
            when: cone_resistance < soft_cone_resistance or given(soundings) and soft_thickness > 0
            warning:
              en: there is soft soil under the plate, so some deformation may occur
              nl: er zit slappe grond onder de kopplaat, dus er is enig risico op vervormingen
        source: antea §6.5, bijlage 1 §4.7
