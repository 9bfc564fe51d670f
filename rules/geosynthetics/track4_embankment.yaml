# An embankment on soft, undrained soil with one layer of reinforcement at its base (§II.3.4).

fields:
  side_slope:
    name: {en: side slope, nl: taludhelling}
    symbol: n
    type: slope
    min: 0.2
    max: 30
    usual: [1, 6]
    help: {en: "Embankment: the n of 1:n, on both sides.", nl: "Ophoging: de n van 1:n, aan beide zijden."}
  crest_width:
    name: {en: crest width, nl: kruinbreedte}
    unit: m
    min: 0
    max: 1000
    usual: [2, 60]
    help: {en: "Embankment: between the edges of the crest.", nl: "Ophoging: tussen de kruinlijnen."}
  water_filled_cracks:
    name: {en: water-filled cracks, nl: met water gevulde scheuren}
    type: boolean
    help:
      en: "Embankment: water pressure can build up over its full height."
      nl: "Ophoging: waterdruk kan zich over de volle hoogte opbouwen."
  embankment_nc:
    name: {en: bearing factor under the embankment, nl: draagkrachtfactor onder de ophoging}
    min: 2
    max: 30
    usual: [5.14, 15]
    default: pi + 2
    default_is: method
    when_blank: {en: "deep, uniform soil", nl: "een dik, homogeen pakket"}
    help:
      en: "Embankment: Nc from fig. II.25 or II.29, for a thin layer or one that gains strength with depth."
      nl: "Ophoging: Nc uit fig. II.25 of II.29, bij een dunne laag of een laag die met de diepte sterker wordt."
  rough_base:
    name: {en: rough base, nl: ruw contactvlak}
    type: boolean
    default: embankment_nc > pi + 2 and base_pressure > (pi + 2) * design_undrained_strength
    default_is: derived
    when_blank: {en: rough only if a raised bearing factor is needed, nl: alleen ruw als een verhoogde draagkrachtfactor nodig is}
    help:
      en: "Embankment: the bearing factor counts on the reinforcement holding the subsoil in."
      nl: "Ophoging: de draagkrachtfactor rekent erop dat de wapening de ondergrond vasthoudt."

parameters:
  embankment_strain_limit:
    name: {en: largest strain under an embankment, nl: grootste rek onder een ophoging}
    value: 0.06
    source: cur175 §II.3.4.5
  water_unit_weight:
    name: {en: unit weight of water γw, nl: volumegewicht van water γw}
    value: 9.81
    unit: kN/m³
    source: physics

bundles:
  embankment_outline:
    height: height
    run: face_run
    far_toe: 2 * face_run + crest_width
    depth: firm_depth

quantities:
  # A shallow slide parallel to the slope, which no layer at the base can stop. Here cos²β = n²/(1 + n²).
  side_slope_safety:
    name: {en: safety of the side slope itself, nl: stabiliteitsfactor van het talud zelf}
    usual: [0.5, 6]
    value: (side_slope - pore_pressure_ratio * (side_slope + 1 / side_slope)) * tan(fill_friction_angle)
    source: cur175 §II.3.4.1 eq. II.11
  active_coefficient:
    name: {en: active earth-pressure coefficient, nl: actieve gronddrukcoëfficiënt}
    symbol: Ka
    above: 0
    max: 1
    usual: [0.17, 0.5]
    value: (1 - sin(fill_friction_angle)) / (1 + sin(fill_friction_angle))
    source: cur175 eq. II.32
  water_pressure_gradient:
    name: {en: water pressure for each metre of fill, nl: waterdruk per meter ophoging}
    unit: kPa/m
    min: 0
    usual: [0, 12]
    value: max(pore_pressure_ratio * fill_unit_weight, water_unit_weight if water_filled_cracks else 0)
    source: cur175 eq. II.10 II.32a
  spreading_force:
    name: {en: horizontal force in the fill, nl: horizontale kracht in de ophoging}
    unit: kN/m
    min: 0
    usual: [2, 600]
    value: >-
      active_coefficient * fill_unit_weight * fictitious_height**2 / 2
      + (1 - active_coefficient) * water_pressure_gradient * height**2 / 2
    source: cur175 eq. II.32 II.32a
  side_slope_friction:
    name: {en: friction under the side slope, nl: wrijving onder het talud}
    unit: kN/m
    min: 0
    usual: [5, 2000]
    value: effective_overburden * face_run / 2 * tan(interface_angle)
    source: cur175 eq. II.33
  subsoil_shear_force:
    name: {en: shear force from the subsoil, nl: schuifkracht uit de ondergrond}
    unit: kN/m
    min: 0
    usual: [0, 600]
    value: design_undrained_strength * face_run if rough_base else 0
    source: cur175 eq. II.37
  circle_force:
    name: {en: force needed against slip circles, nl: benodigde kracht tegen glijcirkels}
    unit: kN/m
    min: 0
    usual: [1, 600]
    call: geosynthetics.stability.basal_force
    with:
      outline: embankment_outline
      soils: undrained_soils
      safety: required_design_safety
      least_m_alpha: least_m_alpha
    formula:
      en: the largest horizontal force that any Bishop circle through the subsoil needs
      nl: de grootste horizontale kracht die een Bishop-cirkel door de ondergrond vraagt
    outputs:
      circle_force_distance:
        output: distance
        name: {en: distance from the toe to that force, nl: afstand van de teen tot die kracht}
        unit: m
        usual: [0.5, 50]
        source: cur175 fig. II.36
    source: cur175 eq. II.38
  embankment_circle:
    name: {en: safety of a circle through the reinforcement, nl: stabiliteitsfactor door de onderwapening}
    min: 0
    usual: [0.5, 5]
    call: geosynthetics.stability.on_basal_layer
    with:
      outline: embankment_outline
      soils: undrained_soils
      basal: {length: reinforcement_length, strength: design_strength, friction: tan(interface_angle)}
      least_m_alpha: least_m_alpha
    formula:
      en: Bishop's method, with the least of the layer's strength and its anchorage on either side of each circle
      nl: de methode Bishop, met per cirkel de kleinste van de sterkte van de wapening en haar verankering aan weerszijden
    outputs:
      embankment_circle_place:
        output: circle
        name: {en: "centre x, centre y and radius", nl: "middelpunt x, middelpunt y en straal"}
        type: series
        unit: m
        source: cur175 fig. II.13
    source: cur175 eq. II.38 II.39
  far_slope_length:
    name: {en: reinforcement under the far slope, nl: wapening onder het andere talud}
    unit: m
    min: 0
    usual: [0, 60]
    value: min(face_run, max(0, reinforcement_length - face_run - crest_width))
    source: cur175 fig. II.28
  available_anchorage:
    name: {en: anchorage length available, nl: beschikbare verankeringslengte}
    unit: m
    usual: [1, 100]
    # Under the far slope a metre counts for less, as the fill above it thins.
    value: min(crest_width, reinforcement_length - face_run) + far_slope_length * (1 - far_slope_length / (2 * face_run))
    source: cur175 eq. II.35

tracks:
  embankment:
    name: {en: embankment with basal reinforcement, nl: ophoging met onderwapening}
    tailor_made: {result: study_result, reference: study_reference}
    steps:
      0:
        layer: 1
        ask: {en: "Is the structure an embankment?", nl: "Is de constructie een ophoging?"}
        when: kind == 'embankment'
        then: 1
        else: not_applicable
        source: cur175 §II.3.1
      1:
        layer: 1
        ask:
          en: Do its side slopes stand by themselves, and is its load spread evenly?
          nl: Zijn de taluds op zichzelf stabiel, en is de belasting gelijkmatig verdeeld?
        when: kind == 'embankment' and side_slope_safety > required_design_safety and not concentrated_load
        then: 2
        else: tailor_made
        source: cur175 §II.3.4.1
      2:
        layer: 1
        ask: {en: "Does the product suit as soil reinforcement here?", nl: "Is het product hier geschikt als grondwapening?"}
        when: suits_as_reinforcement
        then: 3
        else: fail
        show: [required_long_term_strength, required_stiffness, required_anchorage]
        source: cur175 §II.1.2 §II.4.2.1
      3:
        layer: 1
        ask: {en: "Does the subsoil carry the embankment?", nl: "Draagt de ondergrond de ophoging?"}
        when: base_pressure <= bearing_capacity
        then: 4
        else: fail
        source: cur175 §II.3.4.3
      4:
        layer: 1
        ask: {en: "Does the fill resist sliding over the reinforcement?", nl: "Is de ophoging veilig tegen afschuiven over de wapening?"}
        when: side_slope_friction >= spreading_force
        then: 5
        else: fail
        source: cur175 §II.3.4.2
      5:
        layer: 1
        ask: {en: "Is the reinforcement strong and stiff enough?", nl: "Is de wapening sterk en stijf genoeg?"}
        when: design_strength >= required_force and stiffness >= required_stiffness
        then: 6
        else: fail
        source: cur175 §II.3.4.1 §II.3.4.5
      6:
        layer: 1
        ask: {en: "Is it anchored behind the edge of the crest?", nl: "Is de wapening achter de kruinlijn verankerd?"}
        when: available_anchorage >= required_anchorage
        then: 7
        else: fail
        source: cur175 eq. II.36
      7:
        layer: 1
        ask:
          en: Is every slip circle safe, with the force that the reinforcement can anchor there?
          nl: Is elke glijcirkel veilig, met de kracht die de wapening daar kan verankeren?
        when: circle_safety >= required_design_safety
        then: pass
        else: fail
        notes:
          - exit: then
            when: not given(circle_safety) and circle_safety < required_design_safety * (1 + circle_search_accuracy)
            proviso: marginal_circle
        source: cur175 §II.3.4.4
