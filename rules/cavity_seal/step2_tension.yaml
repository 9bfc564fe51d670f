# The geotextile as a cable under a uniform load, and its anchorage.

parameters:
  example_anchor_length:
    name: {en: anchorage of the worked example, nl: verankeringslengte in het rekenvoorbeeld}
    value: 3
    unit: m
    source: article tab. 1

quantities:
  initial_length:
    name: {en: length before loading, nl: initiële lengte}
    symbol: Linit
    unit: m
    above: 0
    usual: [0.1, 3.5]
    call: cavity_seal.cable_length
    with: {span: gap_width, drop: mounting_height, sag: initial_sag}
    formula: {en: the length of the parabola with the initial sag, nl: de lengte van de parabool met de initiële doorbuiging}
    source: article eq. 13; 14

  horizontal_tension:
    name: {en: horizontal tension, nl: horizontale trekkracht}
    symbol: Th
    unit: kN/m
    above: 0
    usual: [2, 200]
    call: cavity_seal.horizontal_tension
    with:
      span: gap_width
      drop: mounting_height
      initial_sag: initial_sag
      stiffness: stiffness
      load: geotextile_load
      anchor_length: anchor_length
    formula:
      en: the force at which the sagging geotextile is as long as that force has stretched it, anchorage included
      nl: de kracht waarbij het doorhangende geotextiel even lang is als het door die kracht is uitgerekt, met de verankering
    notes:
      - {when: not least_stiffness <= stiffness <= greatest_stiffness, proviso: unstudied_stiffness}
    source: article eq. 10–18

  loaded_sag:
    name: {en: sag under load, nl: doorbuiging na belasten}
    symbol: f
    unit: m
    above: 0
    usual: [0.01, 1]
    value: geotextile_load * gap_width ** 2 / (8 * horizontal_tension)
    source: article eq. 10

  loaded_length:
    name: {en: length under load, nl: lengte na belasten}
    symbol: Lgeo
    unit: m
    above: 0
    usual: [0.1, 4]
    call: cavity_seal.cable_length
    with: {span: gap_width, drop: mounting_height, sag: loaded_sag}
    formula: {en: the length of the parabola with the sag under load, nl: de lengte van de parabool met de doorbuiging na belasten}
    source: article eq. 13; 14

  panel_reaction:
    name: {en: vertical force on the fixing, nl: verticale kracht op de bevestiging}
    symbol: Tv(0)
    unit: kN/m
    above: 0
    usual: [2, 200]
    value: horizontal_tension * (4 * loaded_sag + mounting_height) / gap_width
    source: article eq. 13; 19

  soil_reaction:
    name: {en: vertical force on the reinforced soil, nl: verticale kracht op de gewapende grond}
    symbol: Tv(B)
    unit: kN/m
    usual: [0, 200]
    value: horizontal_tension * (4 * loaded_sag - mounting_height) / gap_width
    source: article eq. 13; 19

  # The fixing is the higher support, so the cable is steepest there.
  max_tension:
    name: {en: largest tension, nl: grootste trekkracht}
    symbol: Tmax
    unit: kN/m
    above: 0
    usual: [3, 250]
    value: sqrt(horizontal_tension ** 2 + panel_reaction ** 2)
    source: article eq. 16

  max_strain:
    name: {en: largest strain, nl: grootste rek}
    unit: "%"
    min: 0
    usual: [0.2, 15]
    value: 100 * max_tension / stiffness
    source: article eq. 15

  strength_unity_check:
    name: {en: unity check on strength, nl: unity check sterkte}
    min: 0
    usual: [0.05, 5]
    value: max_tension / tensile_strength
    source: article tab. 1

  # The surcharge may be absent, so it does not count towards the friction.
  pull_out_resistance:
    name: {en: pull-out resistance, nl: uittrekweerstand}
    symbol: Ra
    unit: kN/m
    min: 0
    usual: [5, 400]
    value: unit_weight * fill_height * interaction_factor * tan(friction_angle) * anchor_length
    source: article eq. 20

  pull_out_unity_check:
    name: {en: unity check on pull-out, nl: unity check uittrekken}
    min: 0
    usual: [0.05, 5]
    value: horizontal_tension / pull_out_resistance
    source: article eq. 20

  # Eq. 18 lets the whole anchorage stretch, so any tension can be eased by adding length that carries nothing.
  stretching_length:
    name: {en: anchorage that may stretch, nl: verankeringslengte die mag meerekken}
    unit: m
    above: 0
    usual: [1, 12]
    value: max(example_anchor_length, anchor_length * pull_out_unity_check)
    source: article eq. 18; 20

  tension_without_surplus:
    name: {en: horizontal tension without surplus anchorage, nl: horizontale trekkracht zonder overmaat aan verankering}
    symbol: Th,net
    unit: kN/m
    above: 0
    usual: [2, 200]
    call: cavity_seal.horizontal_tension
    with:
      span: gap_width
      drop: mounting_height
      initial_sag: initial_sag
      stiffness: stiffness
      load: geotextile_load
      anchor_length: stretching_length
    formula: {en: "as Th, with only that length stretching", nl: "als Th, waarbij alleen die lengte meerekt"}
    source: article eq. 10–18

  max_tension_without_surplus:
    name: {en: largest tension without surplus anchorage, nl: grootste trekkracht zonder overmaat aan verankering}
    symbol: Tmax,net
    unit: kN/m
    above: 0
    usual: [3, 250]
    cases:
      - {when: anchor_length <= stretching_length or given(horizontal_tension or max_tension), value: max_tension}
      - value: >-
          sqrt(tension_without_surplus ** 2
          + (geotextile_load * gap_width / 2 + tension_without_surplus * mounting_height / gap_width) ** 2)
    source: article eq. 16
