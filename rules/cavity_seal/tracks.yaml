# The range that the article has studied, and the two checks: strength and pull-out.

parameters:
  validated_gap:
    name: {en: narrowest validated gap, nl: kleinste gevalideerde spouwbreedte}
    value: 1.0
    unit: m
    source: article §Conclusie
  # The end of that figure's axis.
  widest_gap:
    name: {en: widest gap studied, nl: grootste onderzochte spouwbreedte}
    value: 3.0
    unit: m
    source: article fig. 7
  thinnest_fill:
    name: {en: thinnest fill studied, nl: dunste onderzochte aanvulling}
    value: 1
    unit: m
    source: article fig. 7
  thickest_fill:
    name: {en: thickest fill studied, nl: dikste onderzochte aanvulling}
    value: 2
    unit: m
    source: article fig. 7
  largest_surcharge:
    name: {en: largest surcharge studied, nl: grootste onderzochte bovenbelasting}
    value: 30
    unit: kPa
    source: article fig. 7
  least_stiffness:
    name: {en: least stiffness studied, nl: kleinste onderzochte stijfheid}
    value: 700
    unit: kN/m
    source: article fig. 7
  greatest_stiffness:
    name: {en: greatest stiffness studied, nl: grootste onderzochte stijfheid}
    value: 2100
    unit: kN/m
    source: article fig. 7
  # The article sets no limit. Its geotextile, of 700 kN/m, reaches its strength of 50 kN/m at this strain.
  largest_strain:
    name: {en: largest strain in the example, nl: grootste rek in het rekenvoorbeeld}
    value: 7.14
    unit: "%"
    source: article tab. 1

tracks:
  strength:
    name: {en: strength of the geotextile, nl: sterkte van het geotextiel}
    tailor_made: {result: tailor_made_result, reference: tailor_made_reference}
    steps:
      1:
        layer: 1
        ask: {en: "Does the arching model apply?", nl: "Is het boogwerkingsmodel toepasbaar?"}
        when: kp > 2 and gap_width <= widest_gap
        then: 2
        else: tailor_made
        notes:
          - when: kp <= 2
            warning:
              en: the fill has too little friction for the arching formulas, which need Kp > 2 (φ over 19.5°)
              nl: de aanvulling heeft te weinig wrijving voor de boogformules, die Kp > 2 vragen (φ boven 19,5°)
          - when: gap_width > widest_gap
            warning:
              en: the gap is wider than any that the article studied
              nl: de spouw is breder dan in het artikel is onderzocht
        source: article eq. 5, fig. 7
      2:
        layer: 1
        ask: {en: "Is the geotextile strong enough?", nl: "Is het geotextiel sterk genoeg?"}
        when: max_tension < tensile_strength
        then: 3
        else: fail
        show: [strength_unity_check, max_strain, load_without_arching, initial_length, loaded_length, soil_reaction]
        notes:
          - {exit: then, when: max_strain > largest_strain, proviso: large_strain}
        source: article tab. 1
      3:
        layer: 1
        ask:
          en: Is it strong enough without the stretch of a surplus of anchorage?
          nl: Is het ook sterk genoeg zonder de rek van een overmaat aan verankering?
        when: max_tension_without_surplus < tensile_strength
        then: pass
        else: tailor_made
        notes:
          - exit: else
            warning:
              en: the geotextile holds only if its whole anchorage stretches, but friction takes the force away well before the end
              nl: het geotextiel houdt alleen als de hele verankering meerekt, maar de wrijving neemt de kracht al vóór het einde op
        source: article eq. 18; 20

  pull_out:
    name: {en: pull-out of the anchorage, nl: uittrekken van de verankering}
    tailor_made: {result: tailor_made_result, reference: tailor_made_reference}
    steps:
      1:
        layer: 1
        ask: {en: "Does the arching model apply?", nl: "Is het boogwerkingsmodel toepasbaar?"}
        when: kp > 2 and gap_width <= widest_gap
        then: 2
        else: tailor_made
        notes:
          - when: kp <= 2
            warning:
              en: the fill has too little friction for the arching formulas, which need Kp > 2 (φ over 19.5°)
              nl: de aanvulling heeft te weinig wrijving voor de boogformules, die Kp > 2 vragen (φ boven 19,5°)
          - when: gap_width > widest_gap
            warning:
              en: the gap is wider than any that the article studied
              nl: de spouw is breder dan in het artikel is onderzocht
        source: article eq. 5, fig. 7
      2:
        layer: 1
        ask: {en: "Does the anchorage hold the horizontal tension?", nl: "Houdt de verankering de horizontale trekkracht?"}
        when: horizontal_tension < pull_out_resistance
        then: pass
        else: fail
        show: [pull_out_unity_check]
        source: article eq. 20
