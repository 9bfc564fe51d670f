# A slope or wall of sand mixed with polyester yarn (§II.3.3), with the overall safety factors of §II.4.3.5.

fields:
  foot_width:
    name: {en: foot width, nl: voetbreedte}
    symbol: b1
    unit: m
    min: 0.05
    max: 30
    usual: [0.4, 8]
    help: {en: "Composite: horizontal, at its base.", nl: "Composiet: horizontaal, aan de basis."}
  top_width:
    name: {en: top width, nl: topbreedte}
    symbol: b2
    unit: m
    min: 0.05
    max: 30
    usual: [0.3, 4]
    help: {en: "Composite: horizontal, at the crest.", nl: "Composiet: horizontaal, aan de kruin."}
  yarn_content:
    name: {en: yarn content, nl: garengehalte}
    unit: "%"
    min: 0
    max: 5
    usual: [0.1, 0.3]
    help: {en: "Composite: by weight.", nl: "Composiet: in gewichtsprocenten."}
  chart_cohesion:
    name: {en: cohesion from the chart, nl: cohesie uit de grafiek}
    unit: kPa
    min: 0
    max: 500
    usual: [10, 100]
    help:
      en: "Composite: from fig. II.42, for 0.2 % of yarn and the least favourable angle between slip surface and layers."
      nl: "Composiet: uit fig. II.42, bij 0,2 % garen en de ongunstigste hoek tussen glijvlak en lagen."
  prism_strength:
    name: {en: prism strength, nl: prismadruksterkte}
    unit: kPa
    above: 0
    max: 5000
    usual: [100, 1000]
    help: {en: "Composite wall over 8 m: from fig. II.24.", nl: "Composietwand hoger dan 8 m: uit fig. II.24."}
  sand_friction_angle:
    name: {en: sand friction angle, nl: wrijvingshoek zand}
    unit: °
    min: 10
    max: 60
    usual: [25, 42]
    help: {en: "Composite: of its sand.", nl: "Composiet: van het zand erin."}
  largest_grain:
    name: {en: largest grain of the sand, nl: grootste korrel van het zand}
    unit: mm
    above: 0
    max: 200
    usual: [1, 20]
    help: {en: "Composite: of its sand.", nl: "Composiet: van het zand erin."}
  fines_content:
    name: {en: fines content, nl: gehalte fijne delen}
    unit: "%"
    min: 0
    max: 100
    usual: [0.5, 20]
    help: {en: "Composite: the sand's share under 80 µm.", nl: "Composiet: het aandeel van het zand onder 80 µm."}
  crushed_content:
    name: {en: crushed sand content, nl: gehalte brekerzand}
    unit: "%"
    min: 0
    max: 100
    usual: [5, 100]
    help: {en: "Composite: the share of crushed sand over 2 mm.", nl: "Composiet: het aandeel brekerzand boven 2 mm."}
  dry_setting:
    name: {en: dry setting, nl: droog milieu}
    type: boolean
    default: false
    default_is: safe
    when_blank: {en: the setting may be wet, nl: het milieu kan nat zijn}
    help: {en: "Composite: allows more fines.", nl: "Composiet: staat meer fijne delen toe."}
  temporary:
    name: {en: temporary, nl: tijdelijk}
    type: boolean
    default: false
    default_is: safe
    when_blank: {en: it is permanent, nl: de constructie is permanent}
    help: {en: "Composite wall: lowers the safety asked of slip circles.", nl: "Composietwand: verlaagt de eis aan glijcirkels."}
  strict_deformation:
    name: {en: strict deformation limits, nl: strikte vervormingseisen}
    type: boolean
    help:
      en: "Composite: the top may move less than a hundredth of the height."
      nl: "Composiet: de bovenzijde mag minder dan een honderdste van de hoogte verplaatsen."
  compacted_backfill:
    name: {en: compacted backfill, nl: verdichte achtervulling}
    type: boolean
    help:
      en: "Composite wall: the soil behind is placed and compacted later, and presses harder than active."
      nl: "Composietwand: de grond erachter wordt later aangevuld en verdicht, en drukt meer dan actief."
  wall_friction_angle:
    name: {en: wall friction angle, nl: wandwrijvingshoek}
    symbol: δa
    unit: °
    min: 0
    max: 45
    usual: [0, 30]
    default: 0
    default_is: safe
    when_blank: {en: "the back is smooth, which is safe", nl: "de achterzijde is glad, wat veilig is"}
    help: {en: "Composite wall: between its back and the soil.", nl: "Composietwand: tussen de achterzijde en de grond."}

parameters:
  highest_composite:
    name: {en: greatest height of a composite, nl: grootste hoogte van een composiet}
    value: 12
    unit: m
    source: cur175 §II.3.3.1
  usual_composite_height:
    name: {en: greatest usual height, nl: grootste gangbare hoogte}
    value: 8
    unit: m
    source: cur175 §II.3.3.2 §II.3.3.3
  wall_angle:
    name: {en: flattest face of a wall, nl: flauwste helling van een wand}
    value: 65
    unit: °
    source: cur175 §II.3.3.1
  narrowest_composite:
    name: {en: least width of a composite, nl: kleinste breedte van een composiet}
    value: 0.4
    unit: m
    source: cur175 §II.3.3.2
  least_embedment:
    name: {en: least embedment, nl: kleinste inbeddingsdiepte}
    value: 0.3
    unit: m
    source: cur175 §II.3.3.2
  highest_composite_cohesion:
    name: {en: highest cohesion without tests, nl: hoogste cohesie zonder proeven}
    value: 30
    unit: kPa
    source: cur175 §II.3.3.2 §II.4.3.3
  highest_composite_friction:
    name: {en: highest φ of a composite, nl: hoogste φ van een composiet}
    value: 30
    unit: °
    source: cur175 §II.3.3.2
  least_yarn:
    name: {en: least yarn content, nl: laagste garengehalte}
    value: 0.15
    unit: "%"
    source: cur175 §II.4.3.3
  chart_yarn:
    name: {en: yarn content of the chart, nl: garengehalte van de grafiek}
    value: 0.2
    unit: "%"
    source: cur175 fig. II.42
  most_yarn:
    name: {en: highest yarn content, nl: hoogste garengehalte}
    value: 0.25
    unit: "%"
    source: cur175 §II.4.3.3
  grain_limit:
    name: {en: largest grain, nl: grootste korrel}
    value: 10
    unit: mm
    source: cur175 §II.4.3.2
  fines_limit:
    name: {en: highest fines content, nl: hoogste gehalte fijne delen}
    value: 5
    unit: "%"
    source: cur175 §II.4.3.2
  dry_fines_limit:
    name: {en: highest fines content if dry, nl: hoogste gehalte fijne delen in droog milieu}
    value: 12
    unit: "%"
    source: cur175 §II.4.3.2
  least_crushed:
    name: {en: least crushed sand content, nl: laagste gehalte brekerzand}
    value: 15
    unit: "%"
    source: cur175 §II.4.3.2

  composite_slope_safety:
    name: {en: stability of a slope, nl: stabiliteit van een talud}
    value: 1.3
    source: cur175 §II.4.3.5
  permanent_wall_safety:
    name: {en: stability of a permanent wall, nl: stabiliteit van een permanente wand}
    value: 1.5
    source: cur175 tab. II.6
  temporary_wall_safety:
    name: {en: stability of a temporary wall, nl: stabiliteit van een tijdelijke wand}
    value: 1.3
    source: cur175 tab. II.6
  wall_bearing_safety:
    name: {en: safety of the bearing capacity, nl: veiligheid van het draagvermogen}
    value: 2.2
    source: cur175 §II.4.3.5
  wall_sliding_safety:
    name: {en: safety against sliding, nl: veiligheid tegen afschuiven}
    value: 1.2
    source: cur175 §II.4.3.5
  tipping_safety:
    name: {en: safety against tipping, nl: veiligheid tegen kantelen}
    value: 1.5
    source: cur175 §II.4.3.5
  strict_tipping_safety:
    name: {en: safety against tipping (strict), nl: veiligheid tegen kantelen (strikt)}
    value: 1.8
    source: cur175 §II.4.3.5
  wall_eccentricity_divisor:
    name: {en: least width over eccentricity of a wall, nl: kleinste breedte gedeeld door excentriciteit van een wand}
    value: 4
    source: cur175 §II.4.3.5
  strict_eccentricity_divisor:
    name: {en: least width over eccentricity (strict), nl: kleinste breedte gedeeld door excentriciteit (strikt)}
    value: 6
    source: cur175 §II.4.3.5
  internal_safety:
    name: {en: safety against crushing, nl: veiligheid van de inwendige sterkte}
    value: 2.0
    source: cur175 §II.4.3.5
  # The upper end of 2.5 to 3.0.
  strict_internal_safety:
    name: {en: safety against crushing (strict), nl: veiligheid van de inwendige sterkte (strikt)}
    value: 3.0
    source: cur175 §II.4.3.5

bundles:
  composite_facing:
    foot: foot_width
    lean: back_lean
    cohesion: composite_cohesion
    friction: tan(composite_friction_angle)

quantities:
  composite_cohesion:
    name: {en: cohesion of the composite, nl: cohesie van het composiet}
    unit: kPa
    min: 0
    max: 500
    usual: [10, 100]
    better_if_supplied: true
    value: min(highest_composite_cohesion, chart_cohesion * yarn_content / chart_yarn)
    valid:
      - require: pore_pressure_ratio == 0
        reason:
          en: water pressure weakens the grip on the yarn; drain the composite or enter its cohesion from tests
          nl: waterspanning vermindert de verankering van het garen; draineer het composiet of vul de cohesie uit proeven in
      - require: yarn_content <= most_yarn
        reason:
          en: the chart does not hold for so much yarn; enter the cohesion from tests
          nl: de grafiek geldt niet bij zoveel garen; vul de cohesie uit proeven in
    source: cur175 §II.4.3.3
  composite_friction_angle:
    name: {en: friction angle of the composite, nl: wrijvingshoek van het composiet}
    unit: °
    min: 10
    max: 60
    usual: [25, 45]
    value: min(highest_composite_friction, sand_friction_angle)
    source: cur175 §II.3.3.2 §II.4.3.3
  back_lean:
    name: {en: lean of the back towards the soil, nl: helling van de achterzijde naar de grond}
    symbol: m
    usual: [-0.5, 1.5]
    value: (face_run + top_width - foot_width) / height
    source: cur175 fig. II.23

  wall_circle_drained:
    name: {en: "safety of a circle at the composite, drained", nl: "stabiliteitsfactor bij het composiet, gedraineerd"}
    min: 0
    usual: [0.5, 5]
    call: geosynthetics.stability.through_facing
    with:
      height: height
      run: face_run
      depth: firm_depth
      facing: composite_facing
      soils: drained_soils
      least_m_alpha: least_m_alpha
    formula:
      en: Bishop's method, over circles through and around the composite
      nl: de methode Bishop, over cirkels door en buiten het composiet
    outputs:
      wall_circle_drained_place:
        output: circle
        name: {en: "centre x, centre y and radius, drained", nl: "middelpunt x, middelpunt y en straal, gedraineerd"}
        type: series
        unit: m
        source: cur175 fig. II.13
    source: cur175 §II.3.3.2
  wall_circle_undrained:
    name: {en: "safety of a circle at the composite, undrained", nl: "stabiliteitsfactor bij het composiet, ongedraineerd"}
    min: 0
    usual: [0.5, 5]
    call: geosynthetics.stability.through_facing
    with:
      height: height
      run: face_run
      depth: firm_depth
      facing: composite_facing
      soils: undrained_soils
      least_m_alpha: least_m_alpha
    formula:
      en: Bishop's method, over circles through and around the composite
      nl: de methode Bishop, over cirkels door en buiten het composiet
    outputs:
      wall_circle_undrained_place:
        output: circle
        name: {en: "centre x, centre y and radius, undrained", nl: "middelpunt x, middelpunt y en straal, ongedraineerd"}
        type: series
        unit: m
        source: cur175 fig. II.13
    source: cur175 §II.3.3.2
  required_circle_safety:
    name: {en: required safety of a slip circle, nl: vereiste stabiliteitsfactor}
    min: 1
    usual: [1.3, 1.5]
    cases:
      - {when: face_angle < wall_angle, value: composite_slope_safety}
      - {value: temporary_wall_safety if temporary else permanent_wall_safety}
    source: cur175 §II.4.3.5

  # The wall as a block; the rest is in ground.yaml
  thrust_inclination:
    name: {en: inclination of the thrust, nl: helling van de gronddruk}
    symbol: ψ
    unit: °
    usual: [-30, 50]
    value: wall_friction_angle - atan(back_lean)
    source: cur175 §II.3.3.3
  wall_pressure_coefficient:
    name: {en: earth-pressure coefficient on the wall (Coulomb), nl: gronddrukcoëfficiënt tegen de wand (Coulomb)}
    symbol: Kw
    above: 0
    max: 5
    usual: [0.1, 1]
    value: >-
      cos(fill_friction_angle + atan(back_lean))**2 / (cos(atan(back_lean))**2 * cos(thrust_inclination))
      / (1 + sqrt(sin(fill_friction_angle + wall_friction_angle) * sin(fill_friction_angle)
      / (cos(thrust_inclination) * cos(atan(back_lean)))))**2
    valid:
      - require: not compacted_backfill
        reason:
          en: compacted backfill presses harder than Coulomb's active wedge; enter the coefficient
          nl: verdichte achtervulling drukt harder dan de actieve wig van Coulomb; vul de coëfficiënt in
      - require: back_lean >= -tan(45 - fill_friction_angle / 2)
        reason:
          en: the back of the wall is too flat for Coulomb's wedge; enter the coefficient
          nl: de achterzijde van de wand is te flauw voor de wig van Coulomb; vul de coëfficiënt in
    source: cur175 §II.3.3.3
  wall_soil_force:
    name: {en: force of the soil on the wall, nl: kracht van de grond op de wand}
    symbol: Ea
    unit: kN/m
    min: 0
    usual: [2, 800]
    value: wall_pressure_coefficient * height * (effective_overburden / 2 + surcharge)
    source: cur175 §II.3.3.3
  wall_water_force:
    name: {en: horizontal force of the water on the wall, nl: horizontale waterdruk op de wand}
    symbol: U
    unit: kN/m
    min: 0
    usual: [0, 500]
    value: pore_pressure_ratio * fill_unit_weight * height**2 / 2
    source: cur175 eq. II.10
  wall_thrust:
    name: {en: horizontal force on the wall, nl: horizontale kracht op de wand}
    unit: kN/m
    min: 0
    usual: [2, 1000]
    value: wall_soil_force * cos(thrust_inclination) + wall_water_force
    source: cur175 fig. II.23
  wall_drag:
    name: {en: downward force on the back of the wall, nl: neerwaartse kracht op de achterzijde van de wand}
    symbol: Ev
    unit: kN/m
    usual: [-200, 400]
    value: wall_soil_force * sin(thrust_inclination) - wall_water_force * back_lean
    source: cur175 fig. II.23
  wall_centroid:
    name: {en: distance from the toe to the wall's centroid, nl: afstand van de teen tot het zwaartepunt van de wand}
    unit: m
    above: 0
    usual: [0.2, 8]
    value: >-
      (face_run * (foot_width + 2 * top_width) + foot_width**2 + foot_width * top_width + top_width**2)
      / (3 * (foot_width + top_width))
    source: cur175 eq. II.26

  safety_against_tipping:
    name: {en: safety against tipping, nl: veiligheid tegen kantelen}
    min: 0
    usual: [0.5, 20]
    value: restoring_moment / overturning_moment if overturning_moment > 0 else infinity
    source: cur175 eq. II.26
  safety_against_sliding:
    name: {en: safety against sliding, nl: veiligheid tegen horizontaal afschuiven}
    usual: [0.5, 10]
    value: sliding_resistance / horizontal_thrust
    source: cur175 eq. II.24
  safety_of_bearing:
    name: {en: safety of the bearing capacity, nl: veiligheid van het draagvermogen}
    usual: [0.5, 30]
    value: (bearing_capacity - ground_pressure) / (base_pressure - ground_pressure) if base_pressure > ground_pressure else infinity
    source: cur175 eq. II.23

tracks:
  composite:
    name: {en: sand and yarn composite, nl: zand/garencomposiet}
    tailor_made: {result: study_result, reference: study_reference}
    steps:
      0:
        layer: 1
        ask: {en: "Is the structure of sand and yarn?", nl: "Is de constructie van zand/garencomposiet?"}
        when: kind == 'composite'
        then: 1
        else: not_applicable
        source: cur175 §II.3.1
      1:
        layer: 1
        ask: {en: "Does the handbook cover this height and load?", nl: "Geldt het handboek bij deze hoogte en belasting?"}
        when: kind == 'composite' and height <= highest_composite and not concentrated_load
        then: 2a
        else: tailor_made
        source: cur175 §II.3.3.1
      2a:
        layer: 1
        ask: {en: "Can it be built and compacted?", nl: "Is het composiet uitvoerbaar en te verdichten?"}
        when: top_width >= narrowest_composite and embedment >= least_embedment
        then: 2b
        else: fail
        show: [circle_safety]
        source: cur175 §II.3.3.2
      2b:
        layer: 1
        ask: {en: "Do the sand and the yarn meet the specification?", nl: "Voldoen het zand en het garen aan de eisen?"}
        when: >-
          yarn_content >= least_yarn and largest_grain <= grain_limit and crushed_content >= least_crushed
          and (fines_content <= fines_limit or dry_setting and fines_content <= dry_fines_limit)
          and lowest_ph < ph < highest_ph
        then: 3
        else: fail
        source: cur175 §II.4.3.2 §II.4.3.3 tab. II.4
      3:
        layer: 1
        ask: {en: "Is every slip circle safe?", nl: "Is elke glijcirkel veilig?"}
        when: circle_safety >= required_circle_safety
        then: 4
        else: fail
        notes:
          - exit: then
            when: not given(circle_safety) and circle_safety < required_circle_safety * (1 + circle_search_accuracy)
            proviso: marginal_circle
        source: cur175 §II.3.3.2
      4:
        layer: 1
        ask: {en: "Is it so steep that it counts as a wall (design II)?", nl: "Is het zo steil dat het als wand geldt (ontwerp II)?"}
        when: face_angle >= wall_angle
        then: 5a
        else: 6
        source: cur175 §II.3.3.1
      5a:
        layer: 1
        ask: {en: "Does the wall resist tipping?", nl: "Is de wand veilig tegen kantelen?"}
        when: >-
          eccentricity < base_width / (strict_eccentricity_divisor if strict_deformation else wall_eccentricity_divisor)
          and safety_against_tipping >= (strict_tipping_safety if strict_deformation else tipping_safety)
        then: 5b
        else: fail
        show: [safety_against_tipping, safety_against_sliding, safety_of_bearing]
        source: cur175 eq. II.25 II.26
      5b:
        layer: 1
        ask: {en: "Does the wall resist sliding?", nl: "Is de wand veilig tegen horizontaal afschuiven?"}
        when: safety_against_sliding >= wall_sliding_safety
        then: 5c
        else: fail
        source: cur175 eq. II.24
      5c:
        layer: 1
        ask: {en: "Does the subsoil carry the wall?", nl: "Draagt de ondergrond de wand?"}
        when: safety_of_bearing >= wall_bearing_safety
        then: 5d
        else: fail
        source: cur175 eq. II.23
      5d:
        layer: 1
        ask: {en: "Is the wall low, or does its composite resist crushing?", nl: "Is de wand laag, of is de inwendige sterkte voldoende?"}
        when: >-
          height <= usual_composite_height
          or base_pressure <= prism_strength / (strict_internal_safety if strict_deformation else internal_safety)
        then: tailor_made
        else: fail
        notes:
          - exit: then
            warning:
              en: the wall meets every French safety factor; in the Netherlands the handbook also asks for a closer study, with measurements on site
              nl: de wand voldoet aan alle Franse veiligheidsfactoren; in Nederland vraagt het handboek ook een nadere beschouwing, met metingen in situ
        source: cur175 eq. II.27 §II.4.3.5
      6:
        layer: 1
        ask:
          en: Are slip circles enough, without other slip surfaces or a study of deformations?
          nl: Volstaan glijcirkels, zonder andere glijvlakken of een vervormingsanalyse?
        when: height <= usual_composite_height and not strict_deformation
        then: pass
        else: tailor_made
        source: cur175 §II.3.3.2 §II.3.3.4
