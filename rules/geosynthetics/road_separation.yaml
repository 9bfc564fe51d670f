# What a geosynthetic under a road needs to keep fill and subsoil apart, and how its sheets overlap.

fields:
  groundwater_depth:
    name: {en: groundwater depth, nl: grondwaterdiepte}
    unit: m
    min: -5
    max: 100
    usual: [-1, 5]
    help:
      en: "Road: the highest groundwater level, below the geosynthetic."
      nl: "Weg: de hoogste grondwaterstand, onder de geokunststof."
  cbr:
    name: {en: CBR, nl: CBR-waarde}
    unit: "%"
    above: 0
    max: 100
    usual: [0.2, 5]
    default: undrained_strength / (dry_strength_per_cbr if low_groundwater else wet_strength_per_cbr)
    default_is: derived
    when_blank: {en: estimated from the undrained strength, nl: geschat uit de ongedraineerde schuifweerstand}
    help: {en: "Road: of the subsoil.", nl: "Weg: van de ondergrond."}
  subsoil_d50:
    name: {en: subsoil d50, nl: d50 ondergrond}
    unit: mm
    above: 0
    max: 10
    usual: [0.001, 0.1]
    help: {en: "Road, high groundwater: grain size.", nl: "Weg, hoog grondwater: korreldiameter."}
  subsoil_d90:
    name: {en: subsoil d90, nl: d90 ondergrond}
    unit: mm
    above: 0
    max: 50
    usual: [0.005, 0.5]
    help: {en: "Road, high groundwater: grain size.", nl: "Weg, hoog grondwater: korreldiameter."}
  stone_size:
    name: {en: largest stone, nl: grootste korreldiameter}
    unit: mm
    above: 0
    max: 1000
    usual: [2, 200]
    help:
      en: "Road: in the fill on the geosynthetic. The handbook's example of fig. I.7 corresponds to 85 mm."
      nl: "Weg: in de fundering op de geokunststof. Het voorbeeld bij fig. I.7 van het handboek komt overeen met 85 mm."
  stone_tip:
    name: {en: tip of a stone, nl: diameter korrelpunt}
    unit: mm
    min: 0
    max: 1000
    usual: [0, 50]
    default: 0
    default_is: safe
    when_blank: {en: the stones are sharp, nl: de korrels zijn scherp}
    help: {en: "Road: the diameter on which a stone bears.", nl: "Weg: de diameter waarop een korrel draagt."}
  permeability:
    name: {en: permeability, nl: waterdoorlatendheid}
    unit: m/s
    min: 0
    max: 10
    usual: [0.00001, 0.05]
    help:
      en: "Road: of the geotextile, or of the filter cloth under a geogrid."
      nl: "Weg: van het geotextiel, of van het filterdoek onder een geogrid."
  opening_size:
    name: {en: opening size, nl: karakteristieke openingsgrootte}
    symbol: O90
    unit: mm
    min: 0.001
    max: 200
    usual: [0.03, 70]
    help:
      en: "Road: of the geotextile, or of the filter cloth under a geogrid."
      nl: "Weg: van het geotextiel, of van het filterdoek onder een geogrid."
  puncture_strength:
    name: {en: puncture strength, nl: doorponssterkte}
    unit: kN
    above: 0
    max: 100
    usual: [0.3, 15]
    help:
      en: "Road: of the geotextile, or of the filter cloth under a geogrid."
      nl: "Weg: van het geotextiel, of van het filterdoek onder een geogrid."
  tear_strength:
    name: {en: tear strength, nl: scheursterkte}
    unit: kN
    above: 0
    max: 50
    usual: [0.05, 3]
    help: {en: "Road: of the geosynthetic.", nl: "Weg: van de geokunststof."}
  tabled_deformation_capacity:
    name: {en: required deformation capacity, nl: benodigde vervormingscapaciteit}
    unit: kN/m
    above: 0
    max: 10
    usual: [0.5, 10]
    help:
      en: "Road, CBR over 1 %: from Table I.4. Needed only for a product with less than 4.8 kN/m."
      nl: "Weg, CBR boven 1 %: uit tabel I.4. Alleen nodig bij een product met minder dan 4,8 kN/m."
  overlap:
    name: {en: overlap, nl: overlap}
    unit: m
    min: 0
    max: 10
    usual: [0.2, 2]
    help: {en: "Road: of joints parallel to the force.", nl: "Weg: van naden evenwijdig aan de krachtsrichting."}
  cross_joints:
    name: {en: joints across the force, nl: naden loodrecht op de kracht}
    type: boolean
    help: {en: "Road, reinforced: overlaps that must pass on the tension.", nl: "Weg, gewapend: overlappen die de trekkracht moeten overbrengen."}
  cross_overlap:
    name: {en: overlap across the force, nl: overlap loodrecht op de kracht}
    unit: m
    min: 0
    max: 50
    usual: [0.5, 10]
    help: {en: "Road: the length of those overlaps.", nl: "Weg: de lengte van die overlappen."}
  joint_friction_angle:
    name: {en: friction angle between sheets, nl: wrijvingshoek tussen de banen}
    unit: °
    min: 1
    max: 60
    usual: [8, 35]
    help: {en: "Road: in those overlaps.", nl: "Weg: in die overlappen."}

parameters:
  least_permeability:
    name: {en: least permeability, nl: kleinste waterdoorlatendheid}
    value: 1e-4
    unit: m/s
    source: cur175 eq. I.1
  dry_groundwater_depth:
    name: {en: least depth of low groundwater, nl: kleinste diepte van laag grondwater}
    value: 0.5
    unit: m
    source: cur175 §I.3.2.1
  dry_opening_size:
    name: {en: largest O90 at low groundwater, nl: grootste O90 bij laag grondwater}
    value: 0.75
    unit: mm
    source: cur175 eq. I.2
  wet_opening_size:
    name: {en: largest O90 at high groundwater, nl: grootste O90 bij hoog grondwater}
    value: 0.1
    unit: mm
    source: cur175 eq. I.3
  opening_per_d50:
    name: {en: largest O90 over d50, nl: grootste O90 gedeeld door d50}
    value: 10
    source: cur175 eq. I.3
  dry_strength_per_cbr:
    name: {en: su per % CBR at low groundwater, nl: su per % CBR bij laag grondwater}
    value: 30
    unit: kPa
    source: cur175 eq. I.A2
  wet_strength_per_cbr:
    name: {en: su per % CBR at high groundwater, nl: su per % CBR bij hoog grondwater}
    value: 20
    unit: kPa
    source: cur175 eq. I.A2

  supple_breaking_strain:
    name: {en: breaking strain of a supple product, nl: breukrek van een soepel product}
    value: 50
    unit: "%"
    source: cur175 §I.3.2.2
  puncture_factor:
    name: {en: safety against puncture, nl: veiligheid tegen doorponsen}
    value: 2.5
    source: cur175 §I.3.2.2
  puncture_rotation:
    name: {en: slope of the geosynthetic around a stone, nl: hoekverdraaiing rond een korrel}
    value: 0.5
    source: cur175 §I.B1

  very_soft_strength:
    name: {en: highest su of very soft soil, nl: hoogste su van zeer slappe grond}
    value: 20
    unit: kPa
    source: cur175 eq. I.4
  very_soft_tear_strength:
    name: {en: tear strength on very soft soil, nl: scheursterkte op zeer slappe grond}
    value: 0.2
    unit: kN
    source: cur175 eq. I.4
  soft_tear_strength:
    name: {en: tear strength on soft soil, nl: scheursterkte op slappe grond}
    value: 0.1
    unit: kN
    source: cur175 eq. I.4
  tear_share:
    name: {en: half the width of a tear, nl: halve breedte van een scheur}
    value: 0.01
    unit: m
    source: cur175 eq. I.5

  very_soft_cbr:
    name: {en: highest CBR of very soft soil, nl: hoogste CBR van zeer slappe grond}
    value: 1
    unit: "%"
    source: cur175 tab. I.4
  very_soft_deformation_capacity:
    name: {en: deformation capacity at that CBR, nl: vervormingscapaciteit bij die CBR}
    value: 10
    unit: kN/m
    source: cur175 tab. I.4
  # The table's rows for a CBR over 1 % are unreadable. The example shows that this value meets them.
  example_deformation_capacity:
    name: {en: deformation capacity in the example, nl: vervormingscapaciteit in het voorbeeld}
    value: 4.8
    unit: kN/m
    source: cur175 §I.3.2.2

  # Table I.7 gives a range for geotextiles, of which these are the upper ends, and no row between 20 and 30 kPa.
  firmer_subsoil_strength:
    name: {en: lowest su of firmer soil, nl: laagste su van stevigere grond}
    value: 30
    unit: kPa
    source: cur175 tab. I.7
  soft_textile_overlap:
    name: {en: overlap of a geotextile on soft soil, nl: overlap geotextiel op slappe grond}
    value: 0.85
    unit: m
    source: cur175 tab. I.7
  firmer_textile_overlap:
    name: {en: overlap of a geotextile on firmer soil, nl: overlap geotextiel op stevigere grond}
    value: 0.65
    unit: m
    source: cur175 tab. I.7
  soft_grid_overlap:
    name: {en: overlap of a geogrid on soft soil, nl: overlap geogrid op slappe grond}
    value: 0.5
    unit: m
    source: cur175 tab. I.7
  firmer_grid_overlap:
    name: {en: overlap of a geogrid on firmer soil, nl: overlap geogrid op stevigere grond}
    value: 0.3
    unit: m
    source: cur175 tab. I.7
  least_cross_overlap:
    name: {en: least overlap of a cross joint, nl: kleinste overlap van een dwarsnaad}
    value: 1.5
    unit: m
    source: cur175 §I.6.3

quantities:
  low_groundwater:
    name: {en: the groundwater stays well below the fill, nl: het grondwater blijft ruim onder de fundering}
    type: boolean
    value: groundwater_depth >= dry_groundwater_depth
    source: cur175 §I.3.2.1
  grain_opening_size:
    name: {en: opening size that the grains allow, nl: openingsgrootte die de korrels toelaten}
    unit: mm
    above: 0
    usual: [0.005, 0.5]
    value: min(opening_per_d50 * subsoil_d50, subsoil_d90)
    source: cur175 eq. I.3
  largest_opening_size:
    name: {en: largest opening size, nl: grootste toelaatbare openingsgrootte}
    unit: mm
    above: 0
    usual: [0.005, 0.75]
    value: dry_opening_size if low_groundwater else min(wet_opening_size, grain_opening_size)
    source: cur175 eq. I.2 I.3

  pressure_on_geosynthetic:
    name: {en: pressure on the geosynthetic, nl: druk op de geokunststof}
    unit: kPa
    above: 0
    usual: [15, 400]
    cases:
      - when: wheeled
        value: fill_unit_weight * fill_thickness + axle_load / 2 / (spread_length * spread_width)
      - value: fill_unit_weight * fill_thickness + strip_pressure * contact_width / spread_width
    source: cur175 eq. I.B1
  required_puncture_strength:
    name: {en: required puncture strength, nl: vereiste doorponssterkte}
    unit: kN
    above: 0
    usual: [0.05, 10]
    value: >-
      puncture_factor * pressure_on_geosynthetic * pi / 4 * ((stone_size / 1000)**2 - (stone_tip / 1000)**2)
      * sqrt(1 + puncture_rotation**2)
    source: cur175 eq. I.B2

  least_tear_strength:
    name: {en: least tear strength, nl: minimale scheursterkte}
    unit: kN
    above: 0
    usual: [0.1, 0.2]
    value: very_soft_tear_strength if undrained_strength <= very_soft_strength else soft_tear_strength
    source: cur175 eq. I.4
  deformation_capacity:
    name: {en: deformation capacity, nl: vervormingscapaciteit}
    unit: kN/m
    above: 0
    usual: [1, 50]
    value: tensile_strength * breaking_strain / 100
    source: cur175 §I.3.2.2

  required_overlap:
    name: {en: required overlap, nl: benodigde overlap}
    unit: m
    min: 0
    usual: [0.3, 1]
    cases:
      - {when: undrained_strength < firmer_subsoil_strength, value: soft_grid_overlap if product == 'geogrid' else soft_textile_overlap}
      - {value: firmer_grid_overlap if product == 'geogrid' else firmer_textile_overlap}
    source: cur175 tab. I.7
  required_cross_overlap:
    name: {en: required overlap across the force, nl: benodigde overlap loodrecht op de kracht}
    unit: m
    min: 0
    usual: [1.5, 15]
    value: max(least_cross_overlap, required_strength / (fill_thickness * fill_unit_weight * tan(joint_friction_angle)))
    source: cur175 §I.6.3
