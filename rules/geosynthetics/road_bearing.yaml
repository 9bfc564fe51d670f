# The load on a road, and what the fill and its reinforcement can carry.

categories:
  loading:
    name: {en: kind of load, nl: soort belasting}
    values:
      wheel: {en: wheel, nl: wiel, aliases: [wheels, wielen, axiaalsymmetrisch]}
      strip: {en: strip, nl: strook, aliases: [tracks, rups, vlak]}
  aggregate:
    name: {en: fill material, nl: funderingsmateriaal}
    values:
      loose_sand: {en: loose sand, nl: onverdicht zand}
      loose_stone: {en: loose stone, nl: onverdichte steenfundering}
      hydraulic_sand: {en: compacted hydraulic sand, nl: verdicht opgespoten zand}
      cover_sand: {en: compacted cover sand, nl: verdicht dekzand}
      sand: {en: compacted sand, nl: verdicht zand}
      cemented_sand: {en: cement-bound sand, nl: zandcement}
      stone: {en: compacted stone, nl: verdichte steenfundering}
      slag: {en: bound slag, nl: hoogovenslakken}
  shear_share:
    name: {en: shear over undrained strength, nl: schuifspanning gedeeld door ongedraineerde sterkte}
    values:
      0: {en: τ/su = 0 %, nl: τ/su = 0 %}
      10: {en: τ/su = 10 %, nl: τ/su = 10 %}
      20: {en: τ/su = 20 %, nl: τ/su = 20 %}
      30: {en: τ/su = 30 %, nl: τ/su = 30 %}
      40: {en: τ/su = 40 %, nl: τ/su = 40 %}
      50: {en: τ/su = 50 %, nl: τ/su = 50 %}
      60: {en: τ/su = 60 %, nl: τ/su = 60 %}
      70: {en: τ/su = 70 %, nl: τ/su = 70 %}
      80: {en: τ/su = 80 %, nl: τ/su = 80 %}
      90: {en: τ/su = 90 %, nl: τ/su = 90 %}
      100: {en: τ/su = 100 %, nl: τ/su = 100 %}

fields:
  load_shape:
    name: {en: load shape, nl: belastingsvorm}
    type: loading
    help:
      en: "Road: a wheel is taken as a circle, a crawler track as a long strip."
      nl: "Weg: een wiel geldt als cirkel, een rupsband als lange strook."
  axle_load:
    name: {en: axle load, nl: aslast}
    symbol: F
    unit: kN
    above: 0
    max: 2000
    usual: [20, 300]
    help: {en: "Road, wheels: the heaviest axle.", nl: "Weg, wielen: de zwaarste as."}
  contact_width:
    name: {en: contact width, nl: contactbreedte}
    symbol: b
    aliases: [bandbreedte]
    unit: m
    min: 0.02
    max: 5
    usual: [0.15, 1.2]
    help: {en: "Road: of the tyre, the set of tyres or the strip.", nl: "Weg: van de band, de bandenset of de strook."}
  contact_length:
    name: {en: contact length, nl: belaste bandlengte}
    symbol: a
    unit: m
    min: 0.02
    max: 2
    usual: [0.1, 0.6]
    help: {en: "Road, wheels: along the road.", nl: "Weg, wielen: in de rijrichting."}
  strip_pressure:
    name: {en: strip pressure, nl: strookbelasting}
    unit: kPa
    above: 0
    max: 5000
    usual: [20, 400]
    help: {en: "Road, strip: the pressure on the fill.", nl: "Weg, strook: de druk op de fundering."}
  passes:
    name: {en: passes, nl: lastovergangen}
    min: 1
    max: 100000000
    usual: [1, 100000]
    help:
      en: "Road: during construction. Enter 1 to design for the heaviest load, once."
      nl: "Weg: tijdens de uitvoering. Vul 1 in om op de eenmalig grootste last te ontwerpen."
  fatigue_exponent:
    name: {en: fatigue exponent, nl: vermoeiingsexponent}
    above: 0
    max: 1
    usual: [0.05, 0.5]
    help:
      en: "Road, more than one pass: the m in Fe = F·N^m, from eq. I.7 of the handbook."
      nl: "Weg, meer dan één lastovergang: de m in Fe = F·N^m, uit formule I.7 van het handboek."
  unreinforced_load_ratio:
    name: {en: unreinforced load ratio, nl: lastverhouding ongewapend}
    above: 0
    max: 1
    usual: [0.1, 1]
    help:
      en: "Road, more than one pass: allowable over static load without reinforcement, from fig. I.C17."
      nl: "Weg, meer dan één lastovergang: toelaatbare gedeeld door statische last zonder wapening, uit fig. I.C17."
  fill_thickness:
    name: {en: fill thickness, nl: funderingsdikte}
    symbol: D
    unit: m
    min: 0.01
    max: 10
    usual: [0.2, 1.5]
    help: {en: "Road: above the geosynthetic, without pavement.", nl: "Weg: boven de geokunststof, zonder verharding."}
  pavement_fill_thickness:
    name: {en: fill thickness for the pavement, nl: funderingsdikte voor de verharding}
    symbol: H1
    unit: m
    min: 0
    max: 10
    usual: [0, 1.5]
    default: 0
    default_is: favourable
    when_blank: {en: the road stays unpaved, nl: de weg blijft onverhard}
    help: {en: "Road: from the design of the pavement.", nl: "Weg: uit het ontwerp van de verharding."}
  fill_material:
    name: {en: fill material, nl: funderingsmateriaal}
    type: aggregate
    help: {en: "Road: gives the load spread, if that is blank.", nl: "Weg: geeft de belastingspreidingsfactor, als die leeg is."}
  load_spread:
    name: {en: load spread, nl: belastingspreidingsfactor}
    symbol: e
    min: 0.05
    max: 1.2
    usual: [0.25, 0.7]
    default: tabled_load_spread
    default_is: derived
    when_blank: {en: the guide value for the fill material, nl: de richtwaarde voor het funderingsmateriaal}
    help: {en: "Road: the tangent of the angle of spread.", nl: "Weg: de tangens van de spreidingshoek."}
  allowed_rut:
    name: {en: allowed rut depth, nl: toelaatbare spoordiepte}
    unit: m
    min: 0
    max: 0.5
    usual: [0.005, 0.25]
    help: {en: "Road, wheels: in the subsoil.", nl: "Weg, wielen: in de ondergrond."}
  channelled_traffic:
    name: {en: channelled traffic, nl: sporend verkeer}
    type: boolean
    help: {en: "Road, wheels: all wheels keep to the same ruts.", nl: "Weg, wielen: alle wielen rijden in hetzelfde spoor."}
  track_width:
    name: {en: track width, nl: spoorbreedte}
    unit: m
    min: 0.5
    max: 10
    usual: [1.2, 2.6]
    help: {en: "Road, membrane: between the centres of the wheels.", nl: "Weg, membraan: hart op hart van de wielen."}
  road_width:
    name: {en: road width, nl: wegbreedte}
    unit: m
    min: 1
    max: 50
    usual: [2.5, 15]
    help: {en: "Road, membrane: the vehicle drives in the middle.", nl: "Weg, membraan: het voertuig rijdt in het midden."}
  membrane_nc:
    name: {en: bearing factor under the membrane, nl: draagkrachtfactor onder het membraan}
    min: 2
    max: 5.142
    usual: [5, 5.142]
    default: sellmeijer_nc
    default_is: method
    when_blank: {en: the value in the handbook's text, nl: de waarde uit de tekst van het handboek}
    help: {en: "Road, membrane: Nc, at most 2 + π.", nl: "Weg, membraan: Nc, ten hoogste 2 + π."}
  anchorage_length:
    name: {en: anchorage length, nl: verankeringslengte}
    unit: m
    min: 0
    max: 50
    usual: [0, 8]
    help: {en: "Road, membrane: beside the rut, with any fold.", nl: "Weg, membraan: naast het wielspoor, inclusief omslag."}
  edge_anchored:
    name: {en: anchored at the edge, nl: aan de rand verankerd}
    type: boolean
    default: false
    default_is: safe
    when_blank: {en: only friction holds it, nl: alleen wrijving houdt het vast}
    help: {en: "Road, membrane: fixed at the edge of the road.", nl: "Weg, membraan: vastgezet aan de rand van de weg."}
  tensile_strength:
    name: {en: tensile strength, nl: treksterkte}
    unit: kN/m
    above: 0
    max: 5000
    usual: [5, 400]
    help: {en: "Road: short-term, in the weaker direction.", nl: "Weg: korteduur, in de zwakste richting."}
  breaking_strain:
    name: {en: breaking strain, nl: breukrek}
    unit: "%"
    min: 1
    max: 500
    usual: [2, 100]
    help: {en: "Road: from the grab test.", nl: "Weg: uit de grab test."}

parameters:
  soft_subsoil_limit:
    name: {en: highest su of soft soil, nl: hoogste su van slappe grond}
    value: 60
    unit: kPa
    source: cur175 §I.4.1
  thinnest_fill:
    name: {en: thinnest fill, nl: dunste fundering}
    value: 0.4
    unit: m
    source: cur175 §I.4.1
  thickest_fill:
    name: {en: thickest fill, nl: dikste fundering}
    value: 1
    unit: m
    source: cur175 §I.4.1
  small_rut:
    name: {en: deepest rut (Houlsby), nl: grootste spoordiepte (Houlsby)}
    value: 0.025
    unit: m
    source: cur175 §I.4.2.6
  least_bond:
    name: {en: least bond coefficient, nl: kleinste aanhechtingscoëfficiënt}
    value: 0.6
    source: cur175 §I.3.3.4
  least_breaking_strain:
    name: {en: least breaking strain, nl: kleinste breukrek}
    value: 9
    unit: "%"
    source: cur175 §I.3.3.2
  houlsby_strain_limit:
    name: {en: largest strain (Houlsby), nl: grootste rek (Houlsby)}
    value: 0.03
    source: cur175 §I.3.3.2
  houlsby_strength_factor:
    name: {en: factor on strength (Houlsby), nl: factor op de sterkte (Houlsby)}
    value: 2
    source: cur175 §I.4.1
  houlsby_stiffness_factor:
    name: {en: factor on stiffness (Houlsby), nl: factor op de stijfheid (Houlsby)}
    value: 1.5
    source: cur175 §I.4.1
  sellmeijer_strength_factor:
    name: {en: factor for creep (Sellmeijer), nl: factor voor kruip (Sellmeijer)}
    value: 3
    source: cur175 §I.4.1
  sellmeijer_nc:
    name: {en: bearing factor (Sellmeijer), nl: draagkrachtfactor (Sellmeijer)}
    value: 5
    source: cur175 §I.3.3.3
  vesic_coefficient:
    name: {en: coefficient in Nγ of the fill, nl: coëfficiënt in Nγ van de fundering}
    value: 2
    source: cur175 eq. I.C9

  load_spreads:
    name: {en: guide value of the load spread, nl: richtwaarde van de spreidingsfactor}
    by: aggregate
    table:
      loose_sand: 0.25
      loose_stone: 0.30
      hydraulic_sand: 0.30
      cover_sand: 0.35
      sand: 0.35
      cemented_sand: 0.40
      stone: 0.45
      slag: 0.50
    keys: spread_{aggregate}
    source: cur175 tab. I.A2
  circle_bearing_factors:
    name: {en: bearing factor Nc under a circle, nl: draagkrachtfactor Nc onder een cirkel}
    by: shear_share
    table:
      0: 5.694
      10: 5.590
      20: 5.478
      30: 5.351
      40: 5.208
      50: 5.046
      60: 4.859
      70: 4.638
      80: 4.366
      90: 4.002
      100: 3.071
    keys: circle_nc_{shear_share}
    source: cur175 tab. I.B1

bundles:
  loaded_road:
    circular: wheeled
    size: load_radius
    spread: load_spread
    friction_angle: fill_friction_angle
    unit_weight: fill_unit_weight
    undrained_strength: undrained_strength

quantities:
  tabled_load_spread:
    name: {en: guide value of the load spread, nl: richtwaarde van de spreidingsfactor}
    min: 0.05
    max: 1.2
    usual: [0.25, 0.5]
    value: load_spreads[fill_material]
    source: cur175 tab. I.A2

  # The load
  wheeled:
    name: {en: the load is a wheel, nl: de belasting is een wiel}
    type: boolean
    value: load_shape == 'wheel'
    source: cur175 §I.3.3.2
  load_radius:
    name: {en: radius or half-width of the load, nl: straal of halve breedte van de belasting}
    symbol: R
    unit: m
    above: 0
    usual: [0.07, 0.6]
    value: sqrt(contact_length * contact_width / pi) if wheeled else contact_width / 2
    source: cur175 §I.4.2.2
  contact_pressure:
    name: {en: contact pressure, nl: contactdruk}
    unit: kPa
    above: 0
    usual: [20, 1200]
    value: axle_load / 2 / (contact_length * contact_width) if wheeled else strip_pressure
    source: cur175 eq. I.B19
  repetition_factor:
    name: {en: factor for repeated passes, nl: factor voor herhaalde lastovergangen}
    min: 1
    usual: [1, 10]
    value: passes**fatigue_exponent if passes > 1 else 1
    source: cur175 eq. I.7
  equivalent_axle_load:
    name: {en: equivalent axle load, nl: equivalente aslast}
    symbol: Fe
    unit: kN
    above: 0
    usual: [20, 1000]
    value: axle_load * repetition_factor
    source: cur175 eq. I.7
  design_pressure:
    name: {en: equivalent pressure on reinforced fill, nl: equivalente druk op de gewapende fundering}
    unit: kPa
    above: 0
    usual: [20, 2000]
    value: equivalent_axle_load / 2 / (contact_length * contact_width) if wheeled else strip_pressure * repetition_factor
    source: cur175 eq. I.7
  unreinforced_design_pressure:
    name: {en: equivalent pressure on plain fill, nl: equivalente druk op de ongewapende fundering}
    unit: kPa
    above: 0
    usual: [20, 4000]
    value: contact_pressure / unreinforced_load_ratio if passes > 1 else contact_pressure
    source: cur175 §I.4.2.2 fig. I.C17

  # Houlsby
  unreinforced_capacity:
    name: {en: capacity without reinforcement, nl: draagvermogen zonder wapening}
    unit: kPa
    min: 0
    usual: [30, 2000]
    call: geosynthetics.houlsby.unreinforced_capacity
    with:
      road: loaded_road
      thickness: fill_thickness
      factors: {when: wheeled}  # the table of Nc under a circle
    formula:
      en: the pressure at which the subsoil, weakened by the outward shear of the fill, gives way
      nl: de druk waarbij de ondergrond, verzwakt door de buitenwaartse schuifspanning van de fundering, bezwijkt
    outputs:
      unreinforced_nc:
        output: bearing_factor
        name: {en: bearing factor without reinforcement, nl: draagkrachtfactor zonder wapening}
        usual: [2.5, 5.7]
        source: cur175 eq. I.B13 tab. I.B1
    source: cur175 eq. I.B13–I.B15 I.B19
  unreinforced_thickness:
    name: {en: fill needed without reinforcement, nl: benodigde dikte zonder wapening}
    symbol: H2
    unit: m
    min: 0
    usual: [0, 2]
    call: geosynthetics.houlsby.unreinforced_thickness
    with:
      road: loaded_road
      pressure: unreinforced_design_pressure
      factors: {when: wheeled}  # the table of Nc under a circle
    formula:
      en: the thickness from which the capacity without reinforcement is enough
      nl: de dikte vanaf welke het draagvermogen zonder wapening volstaat
    source: cur175 §I.4.2.4
  reinforced_capacity:
    name: {en: capacity with reinforcement, nl: draagvermogen met wapening}
    unit: kPa
    min: 0
    usual: [30, 3000]
    cases:
      - {when: wheeled, value: circle_nc_0 * undrained_strength * (1 + load_spread * fill_thickness / load_radius)**2}
      - {value: (2 + pi) * undrained_strength * (1 + load_spread * fill_thickness / load_radius)}
    source: cur175 eq. I.B16 tab. I.B1
  reinforced_thickness:
    name: {en: fill needed with reinforcement (Houlsby), nl: benodigde dikte met wapening (Houlsby)}
    symbol: H3
    unit: m
    min: 0
    usual: [0, 1.5]
    cases:
      - when: wheeled
        value: load_radius / load_spread * max(0, sqrt(design_pressure / (circle_nc_0 * undrained_strength)) - 1)
      - value: load_radius / load_spread * max(0, design_pressure / ((2 + pi) * undrained_strength) - 1)
    source: cur175 eq. I.B16 tab. I.B1
  houlsby_tension:
    name: {en: tension under the load (Houlsby), nl: optredende trekkracht (Houlsby)}
    unit: kN/m
    min: 0
    usual: [1, 60]
    call: geosynthetics.houlsby.tension
    with: {road: loaded_road, pressure: design_pressure, thickness: fill_thickness}
    formula:
      en: the active thrust under the load, less the passive pressure beside it
      nl: de actieve druk onder de belasting, verminderd met de passieve druk ernaast
    source: cur175 eq. I.B17 I.B19
  tension_at_capacity:
    name: {en: tension at full capacity (Houlsby), nl: trekkracht bij volledig draagvermogen (Houlsby)}
    unit: kN/m
    min: 0
    usual: [1, 100]
    call: geosynthetics.houlsby.tension
    with: {road: loaded_road, pressure: reinforced_capacity, thickness: fill_thickness}
    formula:
      en: the active thrust under the load, less the passive pressure beside it
      nl: de actieve druk onder de belasting, verminderd met de passieve druk ernaast
    source: cur175 eq. I.C14
  fill_nq:
    name: {en: bearing factor Nq of the fill, nl: draagkrachtfactor Nq van de fundering}
    usual: [6, 135]
    call: bearing.nq
    with: {friction_angle: fill_friction_angle}
    formula: exp(π·tan φ)·tan²(45° + φ/2)
    source: cur175 eq. I.C10
  fill_capacity:
    name: {en: capacity of the fill itself, nl: draagvermogen van de fundering zelf}
    unit: kPa
    min: 0
    usual: [30, 2000]
    value: fill_unit_weight * load_radius * vesic_coefficient * (fill_nq + 1) * tan(fill_friction_angle)
    source: cur175 eq. I.C8 I.C9

  # Sellmeijer
  acts_as_membrane:
    name: {en: membrane action counts, nl: membraanwerking telt mee}
    type: boolean
    value: wheeled and allowed_rut > small_rut and channelled_traffic
    source: cur175 §I.4.1 §I.4.2.6
  spread_width:
    name: {en: loaded width at the subsoil, nl: belaste breedte op de ondergrond}
    symbol: b′
    unit: m
    above: 0
    usual: [0.3, 3]
    value: contact_width + 2 * load_spread * fill_thickness
    source: cur175 eq. I.B11
  spread_length:
    name: {en: loaded length at the subsoil, nl: belaste lengte op de ondergrond}
    symbol: a′
    unit: m
    above: 0
    usual: [0.2, 2.5]
    value: contact_length + 2 * load_spread * fill_thickness
    source: cur175 eq. I.B11
  plastic_width:
    name: {en: width of the plastic zone, nl: breedte van de plastische zone}
    unit: m
    above: 0
    usual: [0.2, 5]
    value: equivalent_axle_load / 2 / (membrane_nc * undrained_strength * spread_length)
    source: cur175 eq. I.B9 I.B10
  membrane_friction:
    name: {en: friction on both faces, nl: wrijving aan beide zijden}
    unit: kPa
    above: 0
    usual: [2, 40]
    value: fill_thickness * fill_unit_weight * (tan(interface_angle) + tan(subsoil_interface_angle))
    source: cur175 eq. I.6
  membrane_tension:
    name: {en: tension in the membrane (Sellmeijer), nl: trekkracht in het membraan (Sellmeijer)}
    unit: kN/m
    min: 0
    usual: [2, 100]
    call: geosynthetics.sellmeijer.membrane
    with:
      loaded_width: spread_width
      plastic_width: plastic_width
      track_width: track_width
      road_width: road_width
      depth: allowed_rut
      reaction: membrane_nc * undrained_strength
      friction: membrane_friction
    formula:
      en: the equilibrium of a membrane between the spread load and the yielding subsoil, at the allowed rut depth
      nl: het evenwicht van een membraan tussen de gespreide last en de plastische ondergrond, bij de toelaatbare spoordiepte
    notes:
      - when: plastic_width <= spread_width
        warning:
          en: the subsoil does not yield, so the membrane needs no strength; the geosynthetic must still hold the fill together
          nl: de ondergrond bezwijkt niet, dus het membraan vraagt geen sterkte; de geokunststof moet de fundering wel bijeenhouden
    outputs:
      membrane_stiffness:
        output: stiffness
        name: {en: stiffness of the membrane (Sellmeijer), nl: stijfheid van het membraan (Sellmeijer)}
        unit: kN/m
        min: 0
        usual: [50, 5000]
    source: cur175 §I.B4
  force_at_small_strain:
    name: {en: force that the product takes at a small strain, nl: kracht die het product bij kleine rek opneemt}
    unit: kN/m
    above: 0
    usual: [1, 200]
    value: min(tensile_strength, houlsby_strain_limit * stiffness)
    source: cur175 §I.3.3.2

  required_strength:
    name: {en: required tensile strength, nl: vereiste treksterkte}
    unit: kN/m
    min: 0
    usual: [5, 300]
    better_if_supplied: true
    value: sellmeijer_strength_factor * membrane_tension if acts_as_membrane else houlsby_strength_factor * houlsby_tension
    source: cur175 §I.4.1
