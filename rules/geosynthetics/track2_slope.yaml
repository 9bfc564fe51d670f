# A steep slope with layers of geosynthetic: Jewell's steps (§II.3.2.3), then the block as a whole (§II.3.2.1).

fields:
  layer_spacing:
    name: {en: layer spacing, nl: laagafstand}
    unit: m
    min: 0.05
    max: 10
    usual: [0.15, 1.2]
    help: {en: "Slope: vertical, in the lower zone.", nl: "Talud: verticaal, in de onderste zone."}
  upper_spacing:
    name: {en: spacing in the upper zone, nl: laagafstand bovenste zone}
    unit: m
    min: 0.05
    max: 10
    usual: [0.15, 1.2]
    default: layer_spacing
    default_is: favourable
    when_blank: {en: there is one zone, nl: er is één zone}
    help: {en: "Slope: if the upper layers lie further apart.", nl: "Talud: als de bovenste lagen verder uiteen liggen."}
  upper_zone_depth:
    name: {en: depth of the upper zone, nl: diepte bovenste zone}
    unit: m
    above: 0
    max: 60
    usual: [0.5, 20]
    default: height
    default_is: safe
    when_blank: {en: the upper spacing counts down to the base, nl: de bovenste laagafstand telt tot aan de basis}
    help: {en: "Slope: from the crest.", nl: "Talud: vanaf de kruin."}
  wrapped_face:
    name: {en: wrapped face, nl: omgeslagen wapening}
    type: boolean
    help: {en: "Slope: the layers are folded back to form the face.", nl: "Talud: de lagen zijn omgeslagen en vormen de bekleding."}
  lives_at_risk:
    name: {en: lives at risk, nl: gevaar voor mensenlevens}
    type: boolean
    help: {en: "Slope: failure endangers lives or does great damage.", nl: "Talud: bezwijken is levensgevaarlijk of geeft aanzienlijke schade."}
  solid_share:
    name: {en: solid share of the geogrid, nl: dicht aandeel van het geogrid}
    symbol: αs
    above: 0
    max: 1
    usual: [0.1, 0.8]
    help: {en: "Slope, geogrid: the part of its plane that is polymer.", nl: "Talud, geogrid: het deel van het vlak dat kunststof is."}
  rib_share:
    name: {en: bearing share of the ribs, nl: dragend aandeel van de dwarsbalkjes}
    symbol: ρ
    min: 0
    max: 1
    usual: [0, 0.2]
    default: 0
    default_is: safe
    when_blank: {en: the ribs add no bond, nl: de dwarsbalkjes geven geen aanhechting}
    help: {en: "Slope, geogrid: αb·D/sh of eq. II.8.", nl: "Talud, geogrid: αb·D/sh uit formule II.8."}

parameters:
  flattest_face:
    name: {en: flattest face in the charts, nl: flauwste helling in de grafieken}
    value: 30
    unit: °
    source: cur175 §II.3.2.3
  lowest_chart_friction:
    name: {en: lowest φ in the charts, nl: laagste φ in de grafieken}
    value: 20
    unit: °
    source: cur175 fig. II.18
  highest_chart_friction:
    name: {en: highest φ in the charts, nl: hoogste φ in de grafieken}
    value: 50
    unit: °
    source: cur175 fig. II.18
  highest_pore_pressure_ratio:
    name: {en: highest ru in the charts, nl: hoogste ru in de grafieken}
    value: 0.5
    source: cur175 §II.3.2.3
  steep_face:
    name: {en: limit of a steep face, nl: grens van een steil talud}
    value: 80
    unit: °
    source: cur175 §II.3.2.3 §II.4.2.1
  high_slope:
    name: {en: limit of a high slope, nl: grens van een hoog talud}
    value: 5
    unit: m
    source: cur175 §II.4.2.1
  low_risk_factor:
    name: {en: factor for a low risk, nl: factor bij klein risico}
    value: 1.0
    source: cur175 tab. II.4
  high_risk_factor:
    name: {en: factor for a high risk, nl: factor bij hoog risico}
    value: 1.2
    source: cur175 tab. II.4
  crest_stress:
    name: {en: least stress at the crest, nl: minimale spanning bij de kruin}
    value: 10
    unit: kPa
    source: cur175 §II.3.2.3 (I.3)
  steep_crest_stress:
    name: {en: least stress at the crest of a steep face, nl: minimale spanning bij de kruin van een steil talud}
    value: 20
    unit: kPa
    source: cur175 §II.3.2.3 (I.3)
  fewest_layers:
    name: {en: fewest layers, nl: minimumaantal lagen}
    value: 8
    source: cur175 §II.3.2.3 (II.1)
  widest_spacing:
    name: {en: widest spacing, nl: grootste laagafstand}
    value: 1.0
    unit: m
    source: cur175 §II.3.2.3 (II.1)
  widest_wrapped_spacing:
    name: {en: widest spacing with a wrapped face, nl: grootste laagafstand bij omgeslagen wapening}
    value: 0.5
    unit: m
    source: cur175 §II.3.2.3 (II.1)
  chart_sliding_coefficient:
    name: {en: sliding coefficient of the charts, nl: wrijvingscoëfficiënt in de grafieken}
    value: 0.8
    source: cur175 §II.3.2.3 (III.1)
  largest_anchorage_share:
    name: {en: largest share of the anchorage, nl: grootste aandeel van de verankering}
    value: 0.1
    source: cur175 eq. II.22
  # The lower end of 5 to 6 %.
  slope_strain_limit:
    name: {en: largest strain in a slope, nl: grootste rek in een talud}
    value: 0.05
    source: cur175 §II.1.2
  # The middle third.
  slope_eccentricity_divisor:
    name: {en: least width over eccentricity of a slope, nl: kleinste breedte gedeeld door excentriciteit van een talud}
    value: 6
    source: cur175 §II.3.2.1

bundles:
  reinforced_slope:
    face_angle: face_angle
    friction_angle: fill_friction_angle
    pore_pressure_ratio: pore_pressure_ratio

quantities:
  risk_factor:
    name: {en: risk factor, nl: risicofactor}
    symbol: γrisk
    min: 1
    max: 2
    usual: [1, 1.2]
    value: high_risk_factor if height > high_slope or face_angle > steep_face or lives_at_risk else low_risk_factor
    source: cur175 §II.4.2.1

  # Force and spacing
  required_coefficient:
    name: {en: required earth-pressure coefficient, nl: vereiste gronddrukcoëfficiënt}
    symbol: Kreq
    min: 0
    max: 1
    usual: [0.02, 0.8]
    call: geosynthetics.spiral.demand
    with: {slope: reinforced_slope}
    formula:
      en: the largest that any logarithmic spiral through the toe needs
      nl: de grootste die een logaritmische spiraal door de teen vraagt
    outputs:
      overall_length_ratio:
        output: length_ratio
        name: {en: L/H for slip surfaces, nl: L/H voor glijvlakken}
        min: 0
        max: 10
        usual: [0.1, 2]
    source: cur175 fig. II.18–II.20
  least_stress:
    name: {en: least horizontal stress, nl: minimale horizontale spanning}
    symbol: σmin
    unit: kPa
    above: 0
    usual: [10, 20]
    value: steep_crest_stress if face_angle > steep_face else crest_stress
    source: cur175 §II.3.2.3 (I.3)
  base_stress:
    name: {en: horizontal stress needed at the base, nl: vereiste horizontale spanning aan de basis}
    symbol: σreq
    unit: kPa
    above: 0
    usual: [10, 250]
    value: max(least_stress, risk_factor * required_coefficient * fill_unit_weight * fictitious_height)
    source: cur175 eq. II.13 II.14
  upper_zone_stress:
    name: {en: horizontal stress needed in the upper zone, nl: vereiste horizontale spanning in de bovenste zone}
    symbol: σreq,2
    unit: kPa
    above: 0
    usual: [10, 250]
    value: max(least_stress, risk_factor * required_coefficient * (fill_unit_weight * min(upper_zone_depth, height) + surcharge))
    source: cur175 eq. II.13 II.14
  layer_force:
    name: {en: largest force in a layer, nl: grootste kracht in een laag}
    unit: kN/m
    min: 0
    usual: [2, 150]
    value: max(layer_spacing * base_stress, upper_spacing * upper_zone_stress)
    source: cur175 eq. II.15–II.17
  practical_spacing:
    name: {en: practical limit of the spacing, nl: praktische grens van de laagafstand}
    unit: m
    above: 0
    usual: [0.1, 1]
    value: min(height / fewest_layers, widest_wrapped_spacing if wrapped_face else widest_spacing)
    source: cur175 §II.3.2.3 (II.1)
  largest_spacing:
    name: {en: largest spacing for this product, nl: grootste laagafstand bij dit product}
    unit: m
    above: 0
    usual: [0.1, 1]
    value: min(practical_spacing, design_strength / base_stress)
    source: cur175 eq. II.17

  # Length
  skin_friction:
    name: {en: skin friction coefficient, nl: wrijvingscoëfficiënt geokunststof en grond}
    symbol: fsf
    above: 0
    max: 1
    usual: [0.4, 1]
    value: tan(interface_angle) / tan(fill_friction_angle)
    source: cur175 eq. II.7
  sliding_coefficient:
    name: {en: direct sliding coefficient, nl: wrijvingscoëfficiënt bij afschuiven}
    symbol: fds
    above: 0
    max: 1
    usual: [0.4, 1]
    value: solid_share * skin_friction + 1 - solid_share if product == 'geogrid' else skin_friction
    source: cur175 eq. II.7
  bond_coefficient:
    name: {en: bond coefficient, nl: aanhechtingscoëfficiënt}
    symbol: fb
    above: 0
    max: 1
    usual: [0.15, 1]
    better_if_supplied: true
    cases:
      # Only this factor of the ribs' resistance (eq. II.9) is readable; any other would raise the bond.
      - when: product == 'geogrid'
        value: min(1, solid_share * skin_friction + rib_share / 2 * tan(45 + fill_friction_angle / 2) / tan(fill_friction_angle))
      - value: skin_friction
    source: cur175 eq. II.8 II.9
  sliding_length_ratio:
    name: {en: L/H for direct sliding, nl: L/H voor horizontaal afschuiven}
    min: 0
    max: 10
    usual: [0.05, 2]
    call: geosynthetics.wedge.sliding_length
    with: {slope: reinforced_slope, sliding_coefficient: chart_sliding_coefficient}
    formula:
      en: the least at which a base with a sliding coefficient of {chart_sliding_coefficient} holds the active wedge
      nl: de kleinste waarbij een basis met wrijvingscoëfficiënt {chart_sliding_coefficient} de actieve wig houdt
    source: cur175 fig. II.18–II.20
  required_length:
    name: {en: required reinforcement length, nl: vereiste wapeningslengte}
    unit: m
    min: 0
    usual: [1, 30]
    value: >-
      risk_factor * fictitious_height
      * max(overall_length_ratio, sliding_length_ratio * max(1, chart_sliding_coefficient / sliding_coefficient))
    source: cur175 §II.3.2.3 (III)

  # The block as a whole; the rest is in ground.yaml
  slope_block:
    name: {en: thrust on the block over γ·H², nl: gronddruk op het massief gedeeld door γ·H²}
    symbol: Fh/γH²
    min: 0
    usual: [0.01, 0.6]
    call: geosynthetics.wedge.block
    with: {slope: reinforced_slope, length: reinforcement_length / height, surcharge: surcharge / (fill_unit_weight * height)}
    formula:
      en: the active wedge behind a smooth, vertical plane through the end of the lowest layer
      nl: de actieve wig achter een glad, verticaal vlak door het einde van de onderste laag
    outputs:
      slope_block_area:
        output: weight
        name: {en: area of the block over H², nl: oppervlak van het massief gedeeld door H²}
        symbol: A/H²
        above: 0
        usual: [0.05, 2]
      slope_block_arm:
        output: arm
        name: {en: distance from the toe to its centroid over H, nl: afstand van de teen tot het zwaartepunt gedeeld door H}
        symbol: xG/H
        above: 0
        usual: [0.1, 2]
    source: cur175 §II.3.2.1
  slope_circle_drained:
    name: {en: "safety of a circle around the block, drained", nl: "stabiliteitsfactor rond het massief, gedraineerd"}
    min: 0
    usual: [0.5, 5]
    call: geosynthetics.stability.around_block
    with:
      height: height
      run: face_run
      length: reinforcement_length
      soils: drained_soils
      least_m_alpha: least_m_alpha
    formula:
      en: Bishop's method, over circles below and behind the reinforced block
      nl: de methode Bishop, over cirkels onder en achter het gewapende massief
    outputs:
      slope_circle_drained_place:
        output: circle
        name: {en: "centre x, centre y and radius, drained", nl: "middelpunt x, middelpunt y en straal, gedraineerd"}
        type: series
        unit: m
        source: cur175 fig. II.13
    source: cur175 §II.3.2.1
  slope_circle_undrained:
    name: {en: "safety of a circle around the block, undrained", nl: "stabiliteitsfactor rond het massief, ongedraineerd"}
    min: 0
    usual: [0.5, 5]
    call: geosynthetics.stability.around_block
    with:
      height: height
      run: face_run
      length: reinforcement_length
      soils: undrained_soils
      least_m_alpha: least_m_alpha
    formula:
      en: Bishop's method, over circles below and behind the reinforced block
      nl: de methode Bishop, over cirkels onder en achter het gewapende massief
    outputs:
      slope_circle_undrained_place:
        output: circle
        name: {en: "centre x, centre y and radius, undrained", nl: "middelpunt x, middelpunt y en straal, ongedraineerd"}
        type: series
        unit: m
        source: cur175 fig. II.13
    source: cur175 §II.3.2.1

tracks:
  slope:
    name: {en: reinforced slope, nl: gewapend talud}
    tailor_made: {result: study_result, reference: study_reference}
    steps:
      0:
        layer: 1
        ask: {en: "Is the structure a reinforced slope?", nl: "Is de constructie een gewapend talud?"}
        when: kind == 'slope'
        then: 1
        else: not_applicable
        source: cur175 §II.3.1
      1:
        layer: 1
        ask: {en: "Do Jewell's charts cover the slope?", nl: "Valt het talud binnen de grafieken van Jewell?"}
        when: >-
          kind == 'slope' and face_angle >= flattest_face and not concentrated_load
          and lowest_chart_friction <= fill_friction_angle <= highest_chart_friction
          and pore_pressure_ratio <= highest_pore_pressure_ratio
        then: 2
        else: tailor_made
        source: cur175 §II.3.2.3
      2:
        layer: 1
        ask: {en: "Does the product suit as soil reinforcement here?", nl: "Is het product hier geschikt als grondwapening?"}
        when: suits_as_reinforcement
        then: 3a
        else: fail
        show: [required_long_term_strength, required_stiffness, largest_spacing, required_length, required_anchorage]
        source: cur175 §II.1.2 §II.4.2.1
      3a:
        layer: 1
        ask: {en: "Do the layers lie close enough together?", nl: "Liggen de lagen dicht genoeg bij elkaar?"}
        when: max(layer_spacing, upper_spacing) <= practical_spacing
        then: 3b
        else: fail
        source: cur175 §II.3.2.3 (II.1)
      3b:
        layer: 1
        ask: {en: "Are the layers strong and stiff enough?", nl: "Zijn de lagen sterk en stijf genoeg?"}
        when: design_strength >= required_force and stiffness >= required_stiffness
        then: 3c
        else: fail
        source: cur175 eq. II.15 §II.1.2
      3c:
        layer: 1
        ask: {en: "Are the layers long enough?", nl: "Zijn de lagen lang genoeg?"}
        when: reinforcement_length >= required_length
        then: 4a
        else: fail
        source: cur175 §II.3.2.3 (III.2)
      4a:
        layer: 1
        ask: {en: "Does the resultant stay clear of the front third of the base?", nl: "Blijft de resultante buiten het voorste derde deel van de basis?"}
        when: eccentricity <= base_width / slope_eccentricity_divisor
        then: 4b
        else: fail
        source: cur175 §II.3.2.1
      4b:
        layer: 1
        ask: {en: "Does the block resist sliding?", nl: "Is het massief veilig tegen horizontaal afschuiven?"}
        when: sliding_resistance > horizontal_thrust
        then: 4c
        else: fail
        source: cur175 eq. II.1
      4c:
        layer: 1
        ask: {en: "Does the subsoil carry the block?", nl: "Draagt de ondergrond het massief?"}
        when: base_pressure <= bearing_capacity
        then: 4d
        else: fail
        source: cur175 §II.3.2.1
      4d:
        layer: 1
        ask: {en: "Is every deep slip circle safe?", nl: "Is elke diepe glijcirkel veilig?"}
        when: circle_safety >= required_design_safety
        then: 5
        else: fail
        notes:
          - exit: then
            when: not given(circle_safety) and circle_safety < required_design_safety * (1 + circle_search_accuracy)
            proviso: marginal_circle
        source: cur175 §II.3.2.1
      5:
        layer: 1
        ask:
          en: Is the anchorage as small a part of the length as the charts assume?
          nl: Is de verankering zo'n klein deel van de lengte als de grafieken aannemen?
        when: required_anchorage <= largest_anchorage_share * reinforcement_length
        then: pass
        else: tailor_made
        notes:
          - exit: else
            warning:
              en: the anchorage takes more of the length than the charts allow for; use longer layers or check slip surfaces layer by layer
              nl: de verankering neemt meer van de lengte in dan de grafieken toelaten; kies langere lagen of toets de glijvlakken per laag
        source: cur175 eq. II.22
