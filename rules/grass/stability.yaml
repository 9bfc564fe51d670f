# Appendix C: the stability of the inner slope. Safety factors include the partial factors.

parameters:
  gamma_friction:
    name: {en: "material factor γm,φ on friction", nl: "materiaalfactor γm,φ op wrijving"}
    value: 1.1
    source: wti2017 §C.1
  gamma_cohesion:
    name: {en: "material factor γm,c on cohesion", nl: "materiaalfactor γm,c op cohesie"}
    value: 1.25
    source: wti2017 §C.1
  gamma_density:
    name: {en: "material factor γm,ρ on density", nl: "materiaalfactor γm,ρ op dichtheid"}
    value: 1.0
    source: wti2017 §C.1
  gamma_model:
    name: {en: model factor γd, nl: modelfactor γd}
    value: 1.1
    source: wti2017 §C.1
  gamma_damage:
    name: {en: damage factor γn, nl: schadefactor γn}
    value: 1.1
    source: wti2017 §C.1
  # The example in C.4 (0.78) follows from 1.21, but its legend says 2.
  gamma_washout:
    name: {en: overall factor against wash-out of sand, nl: totale factor tegen uitspoelen van zand}
    value: 2
    source: wti2017 §C.3 §C.4
  critical_gradient:
    name: {en: critical gradient for wash-out, nl: kritisch verhang voor uitspoelen}
    value: 0.5
    source: wti2017 §C.2.2

provisos:
  full_water_pressure:
    name: {en: full water pressure, nl: volle waterdruk}
    text:
      en: the cover passes on sliding by the report's formula, but not with the water pressure summed along the slope (§C.2.3)
      nl: de bekleding voldoet op afschuiven volgens het rapport, maar niet als de waterdruk langs het talud wordt opgeteld (§C.2.3)

bundles:
  cover:
    slope: inner_slope
    thickness: inner_clay_thickness
    density: inner_clay_density
    water_density: water_density
  bare_sand:
    slope: inner_slope
    density: core_density
    water_density: water_density

quantities:
  sf_clay_sliding:
    name: {en: safety against sliding of a clay dike, nl: veiligheidsfactor afschuiven kleidijk}
    min: 0
    usual: [0.1, 20]
    call: clay_layer.sliding_on_clay
    with:
      layer: {slope: inner_slope, thickness: sliding_depth, density: inner_clay_density, water_density: water_density}
      strength: {cohesion: inner_cohesion, friction_angle: inner_friction_angle}
    valid:
      - require: sliding_depth > 0
        reason: {en: fill in a sliding depth above 0 for this clay dike, nl: vul voor deze kleidijk een afschuifdiepte groter dan 0 in}
    # The Z form; the printed SF form lacks γm,φ.
    formula: (tan φ'/γm,φ·(ρg − ρw)·g·cos α/γm,ρ + c'/(γm,c·d)) / (γd·γn·ρg·g·sin α/γm,ρ)
    source: wti2017 §C.1

  sf_uplift_simple:
    name: {en: simple safety against uplift, nl: veiligheidsfactor opdrukken zonder wrijving}
    min: 0
    usual: [0.1, 20]
    call: clay_layer.uplift_simple
    with:
      layer: cover
      head: phreatic_head
      factors: {model: gamma_model, damage: gamma_damage, density: gamma_density}
    valid:
      - require: inner_clay_thickness > 0
        reason: {en: there is no clay cover, nl: er is geen kleibekleding}
    formula: cos α·d·ρg / (γm,ρ·γd·γn·(h − z)·ρw)
    source: wti2017 §C.2.1

  sf_uplift:
    name: {en: safety against uplift, nl: veiligheidsfactor opdrukken}
    min: 0
    usual: [0.1, 20]
    call: clay_layer.uplift
    with:
      layer: cover
      strength: {cohesion: inner_cohesion, friction_angle: inner_friction_angle}
      head: phreatic_head
    valid:
      - require: inner_clay_thickness > 0
        reason: {en: there is no clay cover, nl: er is geen kleibekleding}
    formula: min (A + B·Δx)/(C·Δx + D·Δx²)
    outputs:
      uplift_a: {output: a, name: {en: uplift term A, nl: opdrukterm A}, unit: N/m}
      uplift_b: {output: b, name: {en: uplift term B, nl: opdrukterm B}, unit: N/m²}
      uplift_c: {output: c, name: {en: uplift term C, nl: opdrukterm C}, unit: N/m²}
      uplift_d: {output: d, name: {en: uplift term D, nl: opdrukterm D}, unit: N/m³}
      uplift_length: {output: length, name: {en: critical uplift length, nl: kritische opdruklengte}, symbol: Δx, unit: m}
    source: wti2017 §C.2.1

  sf_washout:
    name: {en: safety against wash-out through the cover, nl: veiligheidsfactor uitspoelen door de bekleding}
    min: 0
    usual: [0.1, 20]
    call: clay_layer.washout
    with: {slope: inner_slope, thickness: inner_clay_thickness, head: phreatic_head}
    valid:
      - require: inner_clay_thickness > 0
        reason: {en: there is no clay cover, nl: er is geen kleibekleding}
    formula: "{critical_gradient}·cos α / ((h − z)/d − cos α)"
    outputs:
      washout_gradient:
        output: gradient
        name: {en: gradient over the cover, nl: verhang over de bekleding}
      washout_critical_head:
        output: critical_head
        name: {en: critical head for wash-out, nl: kritische stijghoogte voor uitspoelen}
        unit: m
      sf_washout_vertical:
        output: safety_vertical
        name: {en: safety against wash-out through a vertical hole, nl: veiligheidsfactor uitspoelen door een verticaal gat}
      washout_critical_head_vertical:
        output: critical_head_vertical
        name: {en: critical head for a vertical hole, nl: kritische stijghoogte bij een verticaal gat}
        unit: m
    source: wti2017 §C.2.2

  sf_cover_sliding:
    name: {en: safety against sliding of the cover, nl: veiligheidsfactor afschuiven bekleding}
    min: 0
    usual: [0.1, 20]
    call: clay_layer.sliding_on_sand
    with:
      layer: cover
      strength: {cohesion: inner_cohesion, friction_angle: inner_friction_angle}
      sand_friction_angle: core_friction_angle
      head: phreatic_head
    valid:
      - require: inner_clay_thickness > 0
        reason: {en: there is no clay cover, nl: er is geen kleibekleding}
    formula: (min F2 + F3) / (γd·γn·G∥)
    outputs:
      sf_cover_sliding_full_pressure:
        output: safety_full_pressure
        name: {en: safety against sliding under the full water pressure, nl: veiligheidsfactor afschuiven bij de volle waterdruk}
        help:
          en: With the water force ½·ρw·g·Δh²/sin α in place of the report's ½·sin α·ρw·g·Δh².
          nl: Met de waterkracht ½·ρw·g·Δh²/sin α in plaats van ½·sin α·ρw·g·Δh² uit het rapport.
      sliding_f1: {output: f1, name: {en: "tension F1, not counted", nl: "trekkracht F1, niet meegeteld"}, unit: N/m}
      sliding_f2_clay: {output: f2_clay, name: {en: friction F2 in the clay, nl: wrijving F2 in de klei}, unit: N/m}
      sliding_f2_sand: {output: f2_sand, name: {en: friction F2 in the sand, nl: wrijving F2 in het zand}, unit: N/m}
      sliding_f3: {output: f3, name: {en: toe reaction F3, nl: teenreactie F3}, unit: N/m}
      sliding_weight: {output: weight, name: {en: weight G∥ along the slope, nl: gewicht G∥ langs het talud}, unit: N/m}
    notes:
      - {when: sf_cover_sliding.safety_full_pressure < required_safety, proviso: full_water_pressure}
    source: wti2017 §C.2.3

  sf_sand_washout:
    name: {en: safety against wash-out of bare sand, nl: veiligheidsfactor uitspoelen zandtalud}
    min: 0
    usual: [0.1, 20]
    call: sand_slope.washout
    with: {sand: bare_sand, overall_factor: gamma_washout, density_factor: gamma_density}
    formula: √((ρg − ρw)/(ρw·{gamma_washout}·γm,ρ)) / tan α
    source: wti2017 §C.3 eq. 3.1

  sf_sand_sliding:
    name: {en: safety against sliding of bare sand, nl: veiligheidsfactor afschuiven zandtalud}
    min: 0
    usual: [0.1, 20]
    call: sand_slope.sliding
    with:
      sand: bare_sand
      friction_angle: core_friction_angle
      factors: {model: gamma_model, damage: gamma_damage, friction: gamma_friction}
    formula: tan φ'/(γm,φ·γd·γn)·(ρg·cos α − ρw/cos α)/(ρg·sin α)
    source: wti2017 §C.3 eq. 3.4

  # C.4, a sand slope under water, is no part of GABI. Ask for these with --compute.
  underwater_washout_gradient:
    name: {en: critical gradient for wash-out under water, nl: kritisch verhang voor uitspoelen onder water}
    call: sand_slope.washout_gradient
    with: {sand: bare_sand, overall_factor: gamma_washout, density_factor: gamma_density}
    formula: (ρg − ρw)·cos α / (ρw·{gamma_washout}·γm,ρ)
    source: wti2017 §C.4

  underwater_sliding_gradient:
    name: {en: critical gradient for sliding under water, nl: kritisch verhang voor afschuiven onder water}
    call: sand_slope.sliding_gradient
    with:
      sand: bare_sand
      friction_angle: core_friction_angle
      factors: {model: gamma_model, damage: gamma_damage, friction: gamma_friction}
    formula: (ρg − ρw)/ρw·(cos α − γd·γn·γm,φ·sin α/tan φ')
    source: wti2017 §C.4
