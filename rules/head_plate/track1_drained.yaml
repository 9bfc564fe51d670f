# Brinch Hansen on level ground: the report takes the slope and the tilt of the force to cancel (§6.3).

parameters:
  water_weight:
    name: {en: unit weight of water γw, nl: volumegewicht van water γw}
    value: 10
    unit: kN/m³
    source: physics
  ngamma_coefficient:
    name: {en: coefficient in Nγ, nl: coëfficiënt in Nγ}
    value: 2
    source: antea §3.2.2 (NEN 9997-1)
  weight_shape_coefficient:
    name: {en: coefficient in sγ, nl: coëfficiënt in sγ}
    value: 0.3
    source: EN1997 §D.4
  nen3650_ngamma_coefficient:
    name: {en: coefficient in Nγ by NEN 3650, nl: coëfficiënt in Nγ volgens NEN 3650}
    value: 1.5
    source: antea §3.2.2 (NEN 3650-1)
  nen3650_factor:
    name: {en: reduction by NEN 3650, nl: reductie volgens NEN 3650}
    value: 0.95
    source: antea §3.2.2 (NEN 3650-1)

quantities:
  submerged_unit_weight:
    name: {en: submerged unit weight, nl: volumegewicht onder water}
    symbol: γsub
    unit: kN/m³
    min: 0
    usual: [0, 12]
    value: max(saturated_unit_weight - water_weight, 0)
    source: antea §6.3

  overburden:
    name: {en: effective stress at the level of the plate, nl: effectieve spanning op het niveau van de kopplaat}
    symbol: σ′v
    unit: kPa
    min: 0
    usual: [0, 30]
    value: unit_weight * min(groundwater_depth, plate_depth) + submerged_unit_weight * max(plate_depth - groundwater_depth, 0)
    source: antea §3.2.2

  dry_share:
    name: {en: dry share of the depth of influence, nl: droog deel van de invloedsdiepte}
    min: 0
    max: 1
    usual: [0, 1]
    value: min(max((groundwater_depth - plate_depth) / influence_depth, 0), 1)
    source: antea §3.2.2

  effective_unit_weight:
    name: {en: effective unit weight under the plate, nl: effectief volumegewicht onder de kopplaat}
    symbol: γ′gem
    unit: kN/m³
    min: 0
    usual: [0, 21]
    value: dry_share * unit_weight + (1 - dry_share) * submerged_unit_weight
    source: antea §3.2.2

  nc:
    name: {en: bearing factor for cohesion, nl: draagkrachtfactor cohesie}
    symbol: Nc
    above: 0
    usual: [5, 62]
    call: bearing.nc
    with: {friction_angle: friction_angle}
    formula: (Nq − 1)·cot φ′d
    source: EN1997 §D.4

  nq:
    name: {en: bearing factor for cover, nl: draagkrachtfactor gronddekking}
    symbol: Nq
    min: 1
    usual: [1, 50]
    call: bearing.nq
    with: {friction_angle: friction_angle}
    formula: exp(π·tan φ′d)·tan²(45° + φ′d/2)
    source: EN1997 §D.4

  ngamma:
    name: {en: bearing factor for weight, nl: draagkrachtfactor eigen gewicht}
    symbol: Nγ
    min: 0
    usual: [0, 75]
    call: bearing.ngamma
    with: {friction_angle: friction_angle, coefficient: ngamma_coefficient}
    formula: "{ngamma_coefficient}·(Nq − 1)·tan φ′d"
    source: antea §3.2.2

  # The annex writes (sq·Nq − 1) / (Nq − 1). This is the same, and has a value at φ = 0 too.
  cohesion_shape:
    name: {en: shape factor for cohesion, nl: vormfactor cohesie}
    symbol: sc
    min: 1
    usual: [1, 1.7]
    value: 1 + side_ratio * cos(friction_angle) * nq / nc
    source: EN1997 §D.4

  cover_shape:
    name: {en: shape factor for cover, nl: vormfactor gronddekking}
    symbol: sq
    min: 1
    usual: [1, 1.7]
    value: 1 + side_ratio * sin(friction_angle)
    source: EN1997 §D.4

  weight_shape:
    name: {en: shape factor for weight, nl: vormfactor eigen gewicht}
    symbol: sγ
    above: 0
    max: 1
    usual: [0.7, 1]
    value: 1 - weight_shape_coefficient * side_ratio
    source: EN1997 §D.4

  drained_strip_capacity:
    name: {en: drained capacity as a strip, nl: gedraineerde draagkracht als strook}
    unit: kN/m
    min: 0
    usual: [20, 1000]
    value: (cohesion * nc + overburden * nq + effective_unit_weight * plate_length / 2 * ngamma) * plate_length
    source: antea §3.2.2 §6.3

  drained_pad_capacity:
    name: {en: drained capacity as a pad, nl: gedraineerde draagkracht als poer}
    unit: kN
    min: 0
    usual: [20, 1000]
    value: >-
      (cohesion * nc * cohesion_shape + overburden * nq * cover_shape
      + effective_unit_weight * min(plate_width, plate_length) / 2 * ngamma * weight_shape) * plate_area
    source: antea §3.2.2 §6.3

  drained_capacity:
    name: {en: drained capacity, nl: gedraineerde draagkracht}
    unit: kN
    min: 0
    usual: [20, 1000]
    value: min(drained_pad_capacity, drained_strip_capacity * spacing)
    source: antea §6.3

  drained_unity_check:
    name: {en: drained unity check, nl: unity check gedraineerd}
    min: 0
    usual: [0.05, 5]
    value: design_load / drained_capacity
    source: antea §6.3

  # For comparison only: NEN 3650-1 has a smaller Nγ and takes 5 % off.
  ngamma_nen3650:
    name: {en: bearing factor for weight by NEN 3650, nl: draagkrachtfactor eigen gewicht volgens NEN 3650}
    symbol: Nγ,3650
    min: 0
    usual: [0, 57]
    call: bearing.ngamma
    with: {friction_angle: friction_angle, coefficient: nen3650_ngamma_coefficient}
    formula: "{nen3650_ngamma_coefficient}·(Nq − 1)·tan φ′d"
    source: antea §3.2.2

  strip_capacity_nen3650:
    name: {en: capacity as a strip by NEN 3650, nl: draagkracht als strook volgens NEN 3650}
    unit: kN/m
    min: 0
    usual: [20, 1000]
    value: >-
      nen3650_factor
      * (cohesion * nc + overburden * nq + effective_unit_weight * plate_length / 2 * ngamma_nen3650) * plate_length
    source: antea §3.2.2

  pad_capacity_nen3650:
    name: {en: capacity as a pad by NEN 3650, nl: draagkracht als poer volgens NEN 3650}
    unit: kN
    min: 0
    usual: [20, 1000]
    value: >-
      nen3650_factor * (cohesion * nc * cohesion_shape + overburden * nq * cover_shape
      + effective_unit_weight * min(plate_width, plate_length) / 2 * ngamma_nen3650 * weight_shape) * plate_area
    source: antea §3.2.2

  drained_capacity_nen3650:
    name: {en: drained capacity by NEN 3650, nl: gedraineerde draagkracht volgens NEN 3650}
    unit: kN
    min: 0
    usual: [20, 1000]
    value: min(pad_capacity_nen3650, strip_capacity_nen3650 * spacing)
    source: antea §3.2.2

  # The same calculation at the groundwater level of the works.
  tensioning_overburden:
    name: {en: effective stress at the plate during tensioning, nl: effectieve spanning bij de kopplaat tijdens het afspannen}
    unit: kPa
    min: 0
    usual: [0, 30]
    value: >-
      unit_weight * min(tensioning_groundwater_depth, plate_depth)
      + submerged_unit_weight * max(plate_depth - tensioning_groundwater_depth, 0)
    source: antea §3.2.2

  tensioning_unit_weight:
    name: {en: effective unit weight during tensioning, nl: effectief volumegewicht tijdens het afspannen}
    unit: kN/m³
    min: 0
    usual: [0, 21]
    value: >-
      submerged_unit_weight + (unit_weight - submerged_unit_weight)
      * min(max((tensioning_groundwater_depth - plate_depth) / influence_depth, 0), 1)
    source: antea §3.2.2

  tensioning_capacity:
    name: {en: drained capacity during tensioning, nl: gedraineerde draagkracht tijdens het afspannen}
    unit: kN
    min: 0
    usual: [20, 1000]
    value: >-
      min((cohesion * nc * cohesion_shape + tensioning_overburden * nq * cover_shape
      + tensioning_unit_weight * min(plate_width, plate_length) / 2 * ngamma * weight_shape) * plate_area,
      (cohesion * nc + tensioning_overburden * nq + tensioning_unit_weight * plate_length / 2 * ngamma)
      * plate_length * spacing)
    source: antea §2.2.2 §6.3

tracks:
  drained:
    name: {en: drained capacity, nl: gedraineerde draagkracht}
    tailor_made: {result: drained_result, reference: tailor_made_reference}
    steps:
      1:
        layer: 1
        ask:
          en: Does the soil carry the design load at high water, both as a pad and as a strip?
          nl: Draagt de grond de rekenwaarde van de belasting bij hoogwater, als poer én als strook?
        when: design_load <= drained_capacity
        then: 2
        else: fail
        show:
          - drained_unity_check
          - drained_capacity_nen3650
          - contact_pressure
          - strip_share_2to1
          - strip_share_boussinesq
          - strip_share_buisman
          - pad_share_2to1
          - pad_share_boussinesq
        notes:
          - {when: given(lde_friction) and design_load == 0, proviso: unloaded_plate}
          - {when: given(soil) and soil == 'peat' and unit_weight > heaviest_peat, proviso: atypical_soil}
        source: antea §6.3
      2:
        layer: 1
        ask: {en: "Does it also carry the force during tensioning, drained?", nl: "Draagt de grond gedraineerd ook de kracht bij afspannen?"}
        when: not given(tensioning_load) or tensioning_load <= drained_capacity or tensioning_load <= tensioning_capacity
        then: pass
        else: 3
        notes:
          - {when: not given(tensioning_load), proviso: tensioning_unchecked}
        source: antea §2.2.2 §6.4 (3)
      3:
        layer: 1
        ask:
          en: Does the soil respond undrained to that force, so that the undrained capacity counts instead?
          nl: Reageert de grond ongedraineerd op die kracht, zodat de ongedraineerde draagkracht telt?
        when: soil not in ('sand', 'ripened_clay') and tensioning_groundwater_depth < influence_bottom
        then: pass
        else: fail
        notes:
          - {exit: then, proviso: brief_tensioning}
        source: antea §2.2.2 §3.5
