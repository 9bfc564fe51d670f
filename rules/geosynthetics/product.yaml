# The durability of a geosynthetic, and its design strength as soil reinforcement.

categories:
  extrapolation:
    name: {en: extrapolation of the creep tests, nl: extrapolatie van de kruipproeven}
    values:
      one_decade: {en: up to one decade, nl: tot één decade, up_to: one_decade}
      two_decades: {en: up to two decades, nl: tot twee decades}

fields:
  reinforcement_length:
    name: {en: reinforcement length, nl: wapeningslengte}
    unit: m
    min: 0.1
    max: 1000
    usual: [1.5, 100]
    help:
      en: "Slope: of every layer, from the face. Embankment: from the toe; the whole base if it runs through."
      nl: "Talud: van elke laag, vanaf het taludvlak. Ophoging: vanaf de teen; de hele basis als zij doorloopt."
  long_term_strength:
    name: {en: long-term strength, nl: langeduursterkte}
    unit: kN/m
    above: 0
    max: 5000
    usual: [10, 1000]
    help:
      en: "Slope and embankment: the characteristic strength at the end of the design life, after creep."
      nl: "Talud en ophoging: de karakteristieke treksterkte aan het einde van de levensduur, na kruip."
  design_life:
    name: {en: design life, nl: levensduur}
    unit: year
    above: 0
    max: 500
    usual: [1, 120]
    help: {en: How long the reinforcement must work., nl: Hoe lang de wapening moet werken.}
  test_duration:
    name: {en: test duration, nl: beproevingsduur}
    unit: year
    above: 0
    max: 100
    usual: [0.1, 30]
    help: {en: Of the creep tests behind the long-term strength., nl: Van de kruipproeven achter de langeduursterkte.}
  embrittlement_time:
    name: {en: embrittlement time, nl: verbrossingstijd}
    unit: year
    above: 0
    max: 100000
    usual: [10, 1000]
    help: {en: "Polypropylene only: at the temperature of use.", nl: "Alleen polypropeen: bij de gebruikstemperatuur."}
  damage_factor:
    name: {en: factor for installation damage, nl: factor voor mechanische beschadiging}
    symbol: γm,mech
    min: 1
    max: 5
    usual: [1, 2]
    default: coarse_fill_damage_factor
    default_is: favourable
    when_blank: {en: "the handbook's highest value, for coarse fill", nl: "de hoogste richtwaarde, voor grof aanvulmateriaal"}
    help: {en: From the product's certificate., nl: Uit het certificaat van het product.}

parameters:
  lowest_ph:
    name: {en: lowest pH, nl: laagste pH}
    value: 4
    source: cur175 §I.2.1 tab. II.4
  highest_ph:
    name: {en: highest pH, nl: hoogste pH}
    value: 10
    source: cur175 §I.2.1 tab. II.4
  embrittlement_margin:
    name: {en: embrittlement time over design life, nl: verbrossingstijd gedeeld door levensduur}
    value: 3
    source: cur175 §II.4.2.1
  coarse_fill_damage_factor:
    name: {en: damage by coarse fill, nl: beschadiging door grof aanvulmateriaal}
    value: 1.6
    source: cur175 tab. II.4
  normal_environment_factor:
    name: {en: factor for a normal environment, nl: factor voor een normaal milieu}
    value: 1.1
    source: cur175 tab. II.4
  one_decade:
    name: {en: design life over test duration at one decade, nl: levensduur gedeeld door beproevingsduur bij één decade}
    value: 10
    source: cur175 tab. II.4
  two_decades:
    name: {en: design life over test duration at two decades, nl: levensduur gedeeld door beproevingsduur bij twee decades}
    value: 100
    source: cur175 tab. II.4
  no_extrapolation_factor:
    name: {en: factor without extrapolation, nl: factor zonder extrapolatie}
    value: 1.3
    source: cur175 tab. II.4
  extrapolation_factors:
    name: {en: factor for extrapolation, nl: factor voor extrapolatie}
    by: extrapolation
    table: {one_decade: 1.5, two_decades: 2.2}
    keys: "{extrapolation}_factor"
    source: cur175 tab. II.4
  polypropylene_extrapolation_factors:
    name: {en: factor for extrapolation of polypropylene, nl: factor voor extrapolatie bij polypropeen}
    by: extrapolation
    table: {one_decade: 1.7, two_decades: 2.9}
    keys: "{extrapolation}_factor_pp"
    source: cur175 tab. II.4

quantities:
  polymer_suits_soil:
    name: {en: the polymer withstands the soil, nl: het polymeer is bestand tegen de grond}
    type: boolean
    value: polymer != 'polyester' or lowest_ph < ph < highest_ph
    source: cur175 §I.2.1 tab. II.4

  suits_as_reinforcement:
    name: {en: the product suits as soil reinforcement, nl: het product is geschikt als grondwapening}
    type: boolean
    value: >-
      product != 'nonwoven' and polymer_suits_soil
      and (polymer != 'polypropylene' or embrittlement_time >= embrittlement_margin * design_life)
    source: cur175 §II.1.2 §II.4.2.1

  environment_factor:
    name: {en: factor for the environment, nl: factor voor milieu-invloeden}
    symbol: γm,mil
    min: 1
    max: 10
    usual: [1, 2]
    value: normal_environment_factor
    valid:
      - require: lowest_ph < ph < highest_ph
        reason:
          en: the handbook has no factor for this pH; enter the one from the product's certificate
          nl: het handboek geeft geen factor bij deze pH; vul die uit het certificaat van het product in
    source: cur175 tab. II.4

  extrapolation_factor:
    name: {en: factor for extrapolation, nl: factor voor extrapolatie}
    symbol: γm,extr
    min: 1
    max: 10
    usual: [1, 3]
    cases:
      - {when: design_life <= test_duration, value: no_extrapolation_factor}
      - when: polymer == 'polypropylene'
        value: polypropylene_extrapolation_factors[extrapolation[design_life / test_duration]]
      - value: extrapolation_factors[extrapolation[design_life / test_duration]]
    valid:
      - require: design_life <= two_decades * test_duration
        reason:
          en: the creep tests are too short for the handbook's factors; enter the one from the product's certificate
          nl: de kruipproeven zijn te kort voor de factoren uit het handboek; vul die uit het certificaat van het product in
    source: cur175 tab. II.4

  material_factor:
    name: {en: material factor of the reinforcement, nl: materiaalfactor van de wapening}
    min: 1
    usual: [1, 8]
    value: damage_factor * environment_factor * extrapolation_factor
    source: cur175 eq. II.44

  design_strength:
    name: {en: design strength, nl: rekenwaarde van de treksterkte}
    unit: kN/m
    min: 0
    usual: [4, 600]
    value: long_term_strength / material_factor
    source: cur175 eq. II.44

  required_force:
    name: {en: force in the reinforcement, nl: kracht in de wapening}
    unit: kN/m
    min: 0
    usual: [2, 600]
    value: layer_force if kind == 'slope' else max(spreading_force + subsoil_shear_force, circle_force)
    source: cur175 eq. II.3 §II.3.4.1

  required_long_term_strength:
    name: {en: required long-term strength, nl: vereiste langeduursterkte}
    unit: kN/m
    min: 0
    usual: [5, 1000]
    value: required_force * material_factor
    source: cur175 eq. II.44

  required_stiffness:
    name: {en: required stiffness, nl: vereiste stijfheidsmodulus}
    unit: kN/m
    min: 0
    usual: [50, 15000]
    better_if_supplied: true
    cases:
      - {when: kind == 'slope', value: required_force / slope_strain_limit}
      - {when: kind == 'embankment', value: required_force / embankment_strain_limit}
      - {when: acts_as_membrane, value: membrane_stiffness}
      - {value: houlsby_stiffness_factor * houlsby_tension / houlsby_strain_limit}
    source: cur175 §I.3.3.2 §I.3.3.3 §II.1.2 §II.3.4.5

  required_anchorage:
    name: {en: required anchorage length, nl: vereiste verankeringslengte}
    unit: m
    min: 0
    usual: [0.05, 20]
    cases:
      # Step III.3 anchors all that a layer can take, not only what it must.
      - when: kind == 'slope'
        value: design_strength / (2 * effective_overburden * bond_coefficient * tan(fill_friction_angle))
      - {when: kind == 'embankment', value: required_force / (effective_overburden * tan(interface_angle))}
      - {value: required_strength / membrane_friction}
    source: cur175 eq. I.6 II.6 II.22 II.36
