# The ground under a slope, a composite wall or an embankment: its strength, slip circles and bearing capacity.
# A slope and an embankment use design values; a composite wall uses characteristic values and overall factors.

fields:
  cohesive_subsoil:
    name: {en: cohesive subsoil, nl: cohesieve ondergrond}
    type: boolean
    help:
      en: "Slope and composite: clay or peat, which is checked undrained as well as drained."
      nl: "Talud en composiet: klei of veen, dat zowel ongedraineerd als gedraineerd wordt getoetst."
  subsoil_friction_angle:
    name: {en: subsoil friction angle, nl: wrijvingshoek ondergrond}
    symbol: φ′o
    unit: °
    min: 5
    max: 50
    usual: [15, 40]
    help:
      en: "Of the weakest layer. Slope: the design value. Composite: the characteristic value."
      nl: "Van de zwakste laag. Talud: de rekenwaarde. Composiet: de karakteristieke waarde."
  subsoil_cohesion:
    name: {en: subsoil cohesion, nl: cohesie ondergrond}
    symbol: c′o
    unit: kPa
    min: 0
    max: 200
    usual: [0, 25]
    default: 0
    default_is: safe
    when_blank: {en: no cohesion is counted, nl: er is geen cohesie meegeteld}
    help:
      en: "Of the weakest layer. Slope: the design value. Composite: the characteristic value."
      nl: "Van de zwakste laag. Talud: de rekenwaarde. Composiet: de karakteristieke waarde."
  subsoil_unit_weight:
    name: {en: effective subsoil unit weight, nl: effectief volumegewicht ondergrond}
    symbol: γ′o
    unit: kN/m³
    min: 0
    max: 25
    usual: [0, 21]
    help:
      en: "Slope and composite: the submerged weight, if groundwater can come near the base."
      nl: "Talud en composiet: het gewicht onder water, als grondwater bij de basis kan komen."
  embedment:
    name: {en: embedment, nl: inbeddingsdiepte}
    unit: m
    min: 0
    max: 10
    usual: [0, 2]
    help:
      en: "Slope and composite: the depth of the base below the ground in front. It adds bearing capacity only."
      nl: "Talud en composiet: de diepte van de basis onder het maaiveld ervoor. Zij telt alleen mee in het draagvermogen."

parameters:
  undrained_strength_factor:
    name: {en: partial factor on su, nl: partiële factor op su}
    value: 1.5
    source: cur175 eq. II.48
  required_design_safety:
    name: {en: safety required with design values, nl: vereiste stabiliteitsfactor bij rekenwaarden}
    value: 1.0
    source: cur175 §II.2
  ngamma_coefficient:
    name: {en: coefficient in Nγ, nl: coëfficiënt in Nγ}
    value: 2
    source: EN1997 §D.4
  circle_search_accuracy:
    name: {en: accuracy of the search over circles, nl: nauwkeurigheid van het zoeken naar cirkels}
    value: 0.01
    source: search
  # The source distrusts a circle with a smaller mα. Here such a circle still counts, with the slice's strength capped.
  least_m_alpha:
    name: {en: least mα over cos α, nl: kleinste mα gedeeld door cos α}
    value: 0.2
    source: m_alpha

bundles:
  # The soils that a slip circle cuts
  drained_soils:
    surcharge: surcharge
    unit_weight: fill_unit_weight
    pore_pressure_ratio: pore_pressure_ratio
    friction: tan(fill_friction_angle)
    subsoil_weight: subsoil_unit_weight
    subsoil_cohesion: subsoil_cohesion
    subsoil_friction: tan(subsoil_friction_angle)
  undrained_soils:
    surcharge: surcharge
    unit_weight: fill_unit_weight
    pore_pressure_ratio: pore_pressure_ratio
    friction: tan(fill_friction_angle)
    subsoil_cohesion: design_undrained_strength
    strength_increase: strength_increase / applied_strength_factor

quantities:
  face_run:
    name: {en: horizontal length of the face, nl: horizontale lengte van het talud}
    symbol: Lt
    unit: m
    min: 0
    usual: [0, 60]
    value: height * side_slope if kind == 'embankment' else height * tan(90 - face_angle)
    source: cur175 fig. II.10 II.28
  fictitious_height:
    name: {en: fictitious height, nl: fictieve hoogte}
    symbol: H′
    unit: m
    above: 0
    usual: [1, 24]
    value: height + surcharge / fill_unit_weight
    source: cur175 eq. II.12
  effective_overburden:
    name: {en: effective stress at the base, nl: korrelspanning op de basis}
    symbol: σ′v
    unit: kPa
    above: 0
    usual: [10, 450]
    value: (1 - pore_pressure_ratio) * fill_unit_weight * height
    source: cur175 eq. II.11
  applied_strength_factor:
    name: {en: factor on the undrained strength, nl: factor op de ongedraineerde schuifweerstand}
    min: 1
    usual: [1, 1.5]
    value: 1 if kind == 'composite' else undrained_strength_factor
    source: cur175 eq. II.48 §II.4.3
  design_undrained_strength:
    name: {en: undrained strength in the calculation, nl: ongedraineerde schuifweerstand in de berekening}
    symbol: su,d
    unit: kPa
    above: 0
    usual: [2.5, 200]
    value: undrained_strength / applied_strength_factor
    source: cur175 eq. II.48

  circle_safety:
    name: {en: safety on the critical slip circle, nl: stabiliteitsfactor maatgevende glijcirkel}
    min: 0
    usual: [0.5, 5]
    cases:
      - {when: kind == 'embankment', value: embankment_circle}
      - when: kind == 'slope'
        value: min(slope_circle_drained, slope_circle_undrained) if cohesive_subsoil else slope_circle_drained
      - value: min(wall_circle_drained, wall_circle_undrained) if cohesive_subsoil else wall_circle_drained
    source: cur175 §II.3.2.1 §II.3.3.2 §II.3.4.4

  # A slope or a composite wall as one block. Moments are about the toe; the surcharge never holds the block.
  base_width:
    name: {en: width of the block's base, nl: breedte van de basis van het massief}
    symbol: B
    unit: m
    above: 0
    usual: [0.4, 25]
    value: reinforcement_length if kind == 'slope' else foot_width
    source: cur175 §II.3.2.1 §II.3.3.3
  block_weight:
    name: {en: weight of the block, nl: gewicht van het massief}
    symbol: G
    unit: kN/m
    above: 0
    usual: [15, 8000]
    cases:
      - when: kind == 'slope'
        value: fill_unit_weight * height**2 * slope_block_area
      - value: fill_unit_weight * height * (foot_width + top_width) / 2
    source: cur175 §II.3.2.1 §II.3.3.3
  horizontal_thrust:
    name: {en: horizontal thrust on the block, nl: horizontale gronddruk op het massief}
    unit: kN/m
    min: 0
    usual: [2, 2000]
    value: fill_unit_weight * height**2 * slope_block if kind == 'slope' else wall_thrust
    source: cur175 eq. II.1 II.24
  base_load:
    name: {en: effective load on the base, nl: effectieve verticale kracht op de basis}
    symbol: V
    unit: kN/m
    usual: [15, 8000]
    cases:
      - when: kind == 'slope'
        value: (1 - pore_pressure_ratio) * block_weight
      - value: (1 - pore_pressure_ratio) * block_weight + wall_drag
    source: cur175 eq. II.2 II.24
  thrust_height:
    name: {en: height of the thrust, nl: aangrijpingshoogte van de gronddruk}
    symbol: zh
    unit: m
    min: 0
    usual: [0.2, 10]
    value: back_height * (back_height * fill_unit_weight + 3 * surcharge) / (3 * back_height * fill_unit_weight + 6 * surcharge)
    source: cur175 fig. II.11 II.23
  back_height:
    name: {en: height of the block's back, nl: hoogte van de achterzijde van het massief}
    symbol: Hb
    unit: m
    above: 0
    usual: [0.5, 20]
    value: height * base_width / max(base_width, face_run) if kind == 'slope' else height
    source: cur175 fig. II.11 II.23
  restoring_moment:
    name: {en: restoring moment, nl: tegenwerkend moment}
    symbol: Mr
    unit: kNm/m
    usual: [10, 100000]
    cases:
      - when: kind == 'slope'
        value: (1 - pore_pressure_ratio) * block_weight * height * slope_block_arm
      - value: (1 - pore_pressure_ratio) * block_weight * wall_centroid
    source: cur175 §II.3.2.1 eq. II.26
  overturning_moment:
    name: {en: overturning moment, nl: aandrijvend moment}
    symbol: Ma
    unit: kNm/m
    usual: [1, 20000]
    cases:
      - when: kind == 'slope'
        value: horizontal_thrust * thrust_height
      - value: horizontal_thrust * thrust_height - wall_drag * (foot_width + back_lean * thrust_height)
    source: cur175 §II.3.2.1 eq. II.26
  eccentricity:
    name: {en: eccentricity towards the toe, nl: excentriciteit naar de teen}
    unit: m
    min: 0
    usual: [0.01, 4]
    value: max(0, base_width / 2 - (restoring_moment - overturning_moment) / base_load) if base_load > 0 else base_width / 2
    source: cur175 §II.3.2.1 eq. II.25
  effective_width:
    name: {en: effective width of the base, nl: effectieve breedte van de basis}
    symbol: B′
    unit: m
    min: 0
    usual: [0.4, 25]
    value: max(0, base_width - 2 * eccentricity)
    source: EN1997 §D

  # Neither the drained cohesion nor passive pressure is counted.
  sliding_resistance:
    name: {en: sliding resistance of the base, nl: schuifweerstand van de basis}
    unit: kN/m
    usual: [5, 4000]
    cases:
      - {when: cohesive_subsoil, value: "min(base_load * base_friction, effective_width * design_undrained_strength)"}
      - {value: base_load * base_friction}
    source: cur175 eq. II.2 II.24
  base_friction:
    name: {en: friction coefficient of the base, nl: wrijvingscoëfficiënt van de basis}
    min: 0
    usual: [0.15, 0.85]
    cases:
      - when: kind == 'slope'
        value: min(sliding_coefficient * tan(fill_friction_angle), tan(subsoil_interface_angle), tan(subsoil_friction_angle))
      - value: tan(min(composite_friction_angle, subsoil_friction_angle))
    source: cur175 eq. II.2 II.5 II.24

  subsoil_nc:
    name: {en: bearing factor Nc of the subsoil, nl: draagkrachtfactor Nc van de ondergrond}
    symbol: Nc,o
    usual: [10, 76]
    call: bearing.nc
    with: {friction_angle: subsoil_friction_angle}
    formula: (Nq,o − 1)·cot φ′o
    source: EN1997 §D.4
  subsoil_nq:
    name: {en: bearing factor Nq of the subsoil, nl: draagkrachtfactor Nq van de ondergrond}
    symbol: Nq,o
    usual: [3.9, 65]
    call: bearing.nq
    with: {friction_angle: subsoil_friction_angle}
    formula: exp(π·tan φ′o)·tan²(45° + φ′o/2)
    source: EN1997 §D.4
  subsoil_ngamma:
    name: {en: bearing factor Nγ of the subsoil, nl: draagkrachtfactor Nγ van de ondergrond}
    symbol: Nγ,o
    usual: [1.5, 107]
    call: bearing.ngamma
    with: {friction_angle: subsoil_friction_angle, coefficient: ngamma_coefficient}
    formula: "{ngamma_coefficient}·(Nq,o − 1)·tan φ′o"
    source: EN1997 §D.4
  ground_pressure:
    name: {en: stress beside the base, nl: korrelspanning naast de basis}
    symbol: q0
    unit: kPa
    min: 0
    usual: [0, 42]
    value: subsoil_unit_weight * embedment
    source: cur175 eq. II.23
  uprightness:
    name: {en: reduction for an inclined load, nl: reductie voor de helling van de belasting}
    symbol: i
    min: 0
    max: 1
    usual: [0.3, 1]
    value: max(0, 1 - horizontal_thrust / (base_load + effective_width * subsoil_cohesion / tan(subsoil_friction_angle)))
    source: EN1997 §D.4
  drained_capacity:
    name: {en: drained bearing capacity, nl: gedraineerd draagvermogen}
    unit: kPa
    min: 0
    usual: [30, 3000]
    value: >-
      subsoil_cohesion * subsoil_nc * max(0, (subsoil_nq * uprightness**2 - 1) / (subsoil_nq - 1))
      + ground_pressure * subsoil_nq * uprightness**2
      + subsoil_unit_weight * effective_width / 2 * subsoil_ngamma * uprightness**3
    source: EN1997 §D.4
  undrained_capacity:
    name: {en: undrained bearing capacity, nl: ongedraineerd draagvermogen}
    unit: kPa
    min: 0
    usual: [20, 1000]
    cases:
      - {when: horizontal_thrust > effective_width * design_undrained_strength, value: 0}
      - value: >-
          ground_pressure + (pi + 2) * design_undrained_strength
          * (1 + sqrt(max(0, 1 - horizontal_thrust / (effective_width * design_undrained_strength)))) / 2
    source: EN1997 §D.3
  bearing_capacity:
    name: {en: bearing capacity of the subsoil, nl: draagvermogen van de ondergrond}
    unit: kPa
    min: 0
    usual: [20, 3000]
    cases:
      - {when: kind == 'embankment', value: embankment_nc * design_undrained_strength}
      - {when: cohesive_subsoil, value: "min(drained_capacity, undrained_capacity)"}
      - {value: drained_capacity}
    source: cur175 §II.3.2.1 eq. II.23 II.29
  base_pressure:
    name: {en: pressure on the subsoil, nl: funderingsdruk}
    unit: kPa
    min: 0
    usual: [15, 700]
    cases:
      - {when: kind == 'embankment', value: fill_unit_weight * fictitious_height}
      - when: kind == 'slope'
        value: (block_weight + surcharge * max(0, base_width - face_run)) / effective_width
      # The stress at three quarters of the compressed width, whether or not the heel lifts.
      - value: >-
          (block_weight + wall_drag + surcharge * top_width)
          * max((1 + 3 * eccentricity / base_width) / base_width, 1 / effective_width)
    source: cur175 §II.3.2.1 §II.3.4.3 eq. II.23
