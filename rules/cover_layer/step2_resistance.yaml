# What holds the cover: the friction along its interfaces, a support berm and any reinforcement.

parameters:
  gamma_friction:
    name: {en: partial factor γφ on friction, nl: partiële factor γφ op wrijving}
    value: 1.25
    source: memo p. 5
  gamma_adhesion:
    name: {en: partial factor γc on adhesion, nl: partiële factor γc op adhesie}
    value: 1.25
    source: memo p. 5
  test_confidence:
    name: {en: confidence of a characteristic value, nl: betrouwbaarheid van een karakteristieke waarde}
    value: 0.95
    source: memo p. 2 (NEN 9997-1 §2.4.5.2)
  # The memo's shortest series.
  fewest_tests:
    name: {en: fewest tests, nl: minimumaantal proeven}
    value: 3
    source: memo p. 2
  # The memo adds the berm's horizontal force in full, though the steeper the slope, the less of it acts along it.
  steepest_supported_slope:
    name: {en: steepest slope on a berm, nl: steilste talud op een steunberm}
    value: 45
    unit: °
    source: memo p. 5

quantities:
  # The interfaces. Each list runs from interface 1 upwards.
  interface_friction_angles:
    name: {en: characteristic friction angles, nl: karakteristieke wrijvingshoeken}
    symbol: δk
    type: series
    unit: °
    valid:
      - when: not given(shear_tests)
        require: lowest(interfaces.interface) == 1
        reason: {en: the interfaces are not numbered from 1, nl: de grensvlakken zijn niet vanaf 1 genummerd}
    call: cover_layer.characteristic_strengths
    with: {entered: interfaces, tested: shear_tests, confidence: test_confidence}
    formula:
      en: for each interface, the lower of the entered value and mean − t·s/√n of its tests (Student, {test_confidence})
      nl: per grensvlak de laagste van de ingevulde waarde en gemiddelde − t·s/√n van de proeven (Student, {test_confidence})
    outputs:
      interface_adhesions:
        output: adhesions
        name: {en: characteristic adhesions, nl: karakteristieke adhesiewaarden}
        symbol: ak
        type: series
        unit: kPa
    source: memo p. 2

  normal_force:
    name: {en: force normal to the liner, nl: kracht loodrecht op de afdichting}
    symbol: Nk
    unit: kN/m
    min: 0
    usual: [20, 5000]
    value: (soil_weight + traffic_load) * cos(slope_angle)
    source: memo p. 9

  shear_resistance:
    name: {en: shear resistance of the weakest interface, nl: schuifweerstand zwakste grensvlak}
    symbol: Rmin
    unit: kN/m
    min: 0
    usual: [10, 3000]
    call: cover_layer.shear_resistance
    with:
      friction_angles: interface_friction_angles
      adhesions: interface_adhesions
      normal_force: normal_force
      length: slope_length
    formula:
      en: the lowest of Nk·tan δk / {gamma_friction} + ak·L / {gamma_adhesion}
      nl: de laagste van Nk·tan δk / {gamma_friction} + ak·L / {gamma_adhesion}
    outputs:
      interface_shear:
        output: each
        name: {en: shear resistance of each interface, nl: schuifweerstand per grensvlak}
        type: series
        unit: kN/m
      weakest_interface:
        output: interface
        name: {en: weakest interface, nl: zwakste grensvlak}
        usual: [1, 12]
        source: memo p. 6
    source: memo p. 9

  # The support berm
  berm_kp:
    name: {en: passive earth-pressure coefficient, nl: passieve gronddrukcoëfficiënt}
    symbol: Kph
    min: 1
    usual: [1.6, 4.7]
    value: tan(45 + berm_friction_angle / 2) ** 2
    source: memo p. 9

  # This multiplies a horizontal pressure by the berm's width, which is not the face that it acts on.
  berm_resistance_memo:
    name: {en: berm resistance by the memo, nl: tegendruk steunberm volgens het memo}
    symbol: Ep,memo
    unit: kN/m
    min: 0
    usual: [0, 3000]
    value: gamma_permanent * berm_unit_weight * berm_height * berm_kp * berm_width if berm_height > 0 else 0
    source: memo p. 9

  berm_resistance_rankine:
    name: {en: berm resistance by Rankine, nl: tegendruk steunberm volgens Rankine}
    symbol: Ep,Rankine
    unit: kN/m
    min: 0
    usual: [0, 1000]
    value: gamma_permanent * berm_unit_weight * berm_height ** 2 / 2 * berm_kp if berm_height > 0 else 0
    source: Rankine

  berm_resistance:
    name: {en: berm resistance counted, nl: meegetelde tegendruk steunberm}
    symbol: Ep,d
    unit: kN/m
    min: 0
    usual: [0, 1000]
    cases:
      - {when: berm_height == 0, value: 0}
      - {when: berm_method == 'memo', value: berm_resistance_memo}
      - value: min(berm_resistance_memo, berm_resistance_rankine)
    valid:
      - when: berm_height > 0 and berm_method != 'memo'
        require: slope_angle <= steepest_supported_slope
        reason:
          en: the slope is steeper than the memo's, so little of the berm's horizontal force acts along it; enter that part
          nl: het talud is steiler dan in het memo, zodat weinig van de horizontale tegendruk langs het talud werkt; vul dat deel in
    notes:
      - when: berm_height > 0 and berm_method == 'memo' and berm_resistance_memo > berm_resistance_rankine
        warning:
          en: the memo's berm formula was chosen; it gives more than the soil can resist by Rankine
          nl: de bermformule uit het memo is gekozen; die geeft meer dan de grond volgens Rankine kan leveren
    source: memo p. 9

  passive_wedge_width:
    name: {en: width of the passive wedge, nl: breedte passieve wig}
    unit: m
    min: 0
    usual: [0.5, 13]
    value: berm_height * tan(45 + berm_friction_angle / 2)
    source: Rankine

  # The memo does not check this. The berm passes on no more than the friction under it, factored like any friction.
  berm_base_friction:
    name: {en: friction under the berm, nl: wrijving onder de steunberm}
    unit: kN/m
    min: 0
    usual: [5, 1000]
    value: berm_unit_weight * berm_height * berm_width * tan(berm_friction_angle) / gamma_friction
    source: own

  # The balance
  safety_factor:
    name: {en: safety factor, nl: veiligheidsfactor}
    symbol: η
    min: 0
    usual: [0.3, 15]
    value: (shear_resistance + berm_resistance + reinforcement_strength) / driving_force
    source: memo p. 6; 10

  safety_without_berm:
    name: {en: safety factor without the berm, nl: veiligheidsfactor zonder steunberm}
    min: 0
    usual: [0.3, 5]
    value: (shear_resistance + reinforcement_strength) / driving_force
    source: memo p. 6

  safety_on_sliding_berm:
    name: {en: safety factor if the berm slides, nl: veiligheidsfactor als de steunberm afschuift}
    min: 0
    usual: [0.3, 15]
    value: safety_without_berm + berm_base_friction / driving_force
    source: memo p. 6

  required_reinforcement:
    name: {en: reinforcement force needed, nl: benodigde wapeningskracht}
    unit: kN/m
    min: 0
    usual: [0, 400]
    value: max(required_safety * driving_force - shear_resistance - berm_resistance, 0)
    source: memo p. 6

  interface_safeties:
    name: {en: safety at each interface, nl: veiligheid per grensvlak}
    type: series
    call: cover_layer.safeties
    with:
      shear: interface_shear
      berm: berm_resistance
      reinforcement: reinforcement_strength
      driving_force: driving_force
    formula: (Rt,d + RB,d) / Ed
    outputs:
      interface_resistances:
        output: resistances
        name: {en: resistance at each interface with the berm, nl: weerstand per grensvlak met steunberm}
        symbol: Rt,d
        type: series
        unit: kN/m
        source: memo p. 9; 10
    source: memo p. 10
