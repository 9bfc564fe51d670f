# The vertical load on the geotextile, by the two-dimensional Concentric Arches model.

parameters:
  arch_foot_width:
    name: {en: width of the arch's foot, nl: fictieve breedte drukboog}
    value: 0.5
    unit: m
    source: article tab. 2 (beq)
  extra_span:
    name: {en: extra span, nl: extra overspanning}
    value: 0.2
    unit: m
    source: article tab. 2 (sx)
  full_arching_gap:
    name: {en: gap for full arching, nl: spouwbreedte voor volle boogwerking}
    value: 0.7
    unit: m
    source: article eq. 9

quantities:
  kp:
    name: {en: passive earth-pressure coefficient, nl: passieve gronddrukcoëfficiënt}
    symbol: Kp
    min: 1
    usual: [2.4, 5.9]
    value: tan(45 + friction_angle / 2) ** 2
    source: article tab. 1

  arch_span:
    name: {en: notional span, nl: fictieve overspanning}
    symbol: sx
    unit: m
    above: 0
    usual: [0.8, 3.7]
    value: gap_width + extra_span + arch_foot_width
    source: article tab. 2

  clear_span:
    name: {en: clear span of the arch, nl: vrije overspanning drukboog}
    unit: m
    above: 0
    usual: [0.3, 3.2]
    value: arch_span - arch_foot_width
    source: article eq. 3

  arch_height:
    name: {en: height of the arch, nl: hoogte drukboog}
    symbol: Hg2D
    unit: m
    above: 0
    usual: [0.4, 1.85]
    value: min(fill_height, arch_span / 2)
    source: article eq. 4

  arch_length:
    name: {en: length loaded by the arches, nl: lengte belast door de drukbogen}
    symbol: L2D
    unit: m
    above: 0
    usual: [0.3, 3.2]
    value: min(2 * arch_height, clear_span)
    source: article eq. 3

  q2d:
    name: {en: weight term of the arch, nl: gewichtsterm drukboog}
    symbol: Q2D
    unit: kN/m³
    usual: [20, 120]
    value: kp * unit_weight / (kp - 2)
    source: article eq. 5

  p2d:
    name: {en: crown term of the arch, nl: kruinterm drukboog}
    symbol: P2D
    usual: [-5000, 5000]
    value: kp * arch_height ** (1 - kp) * unit_weight * (fill_height - arch_height * (kp - 1) / (kp - 2))
    source: article eq. 2

  force_beside_arch:
    name: {en: weight outside a partial arch, nl: gewicht buiten een onvolledige drukboog}
    symbol: FGRstr2
    unit: kN/m
    min: 0
    usual: [0, 100]
    value: unit_weight * fill_height * (clear_span - arch_length)
    source: article eq. 6

  strip_force:
    name: {en: force on the geotextile without surcharge, nl: kracht op het geotextiel zonder bovenbelasting}
    symbol: FGRstr
    unit: kN/m
    above: 0
    usual: [1, 250]
    value: 2 * p2d / kp * (arch_length / 2) ** kp + q2d * arch_length ** 2 / 4 + force_beside_arch
    source: article eq. 1

  load_with_arching:
    name: {en: load with arching, nl: belasting met boogwerking}
    symbol: qboog
    unit: kPa
    above: 0
    usual: [5, 150]
    value: (1 + surcharge / (unit_weight * fill_height)) * strip_force / clear_span + initial_sag * unit_weight
    source: article eq. 7

  load_without_arching:
    name: {en: load without arching, nl: belasting zonder boogwerking}
    symbol: σv
    unit: kPa
    above: 0
    usual: [7, 160]
    value: (fill_height + initial_sag) * unit_weight + surcharge
    source: article eq. 8

  geotextile_load:
    name: {en: load on the geotextile, nl: belasting op het geotextiel}
    symbol: qaverage
    unit: kPa
    above: 0
    usual: [5, 160]
    cases:
      - when: gap_width >= full_arching_gap
        value: load_with_arching
      - value: load_without_arching - (load_without_arching - load_with_arching) * gap_width / full_arching_gap
    notes:
      - {when: gap_width <= validated_gap, proviso: narrow_gap}
      - {when: not thinnest_fill <= fill_height <= thickest_fill or surcharge > largest_surcharge, proviso: unstudied_load}
    source: article eq. 9
