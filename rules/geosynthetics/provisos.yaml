# What a pass can rest on, and the cells that must agree with each other.

provisos:
  marginal_circle:
    name: {en: marginal slip circle, nl: glijcirkel op de grens}
    text:
      en: the safety of the circles is too near its limit for the search to decide; check it in another program
      nl: de veiligheid van de cirkels ligt binnen de zoeknauwkeurigheid van de grens; reken haar na met een ander programma
  wide_spread:
    name: {en: wide load spread, nl: ruime belastingspreiding}
    text:
      en: the load spread is well above the handbook's guide value for the fill material
      nl: de spreidingsfactor ligt ruim boven de richtwaarde van het handboek voor het funderingsmateriaal
  stiffer_than_strong:
    name: {en: stiffness beyond the strength, nl: stijfheid boven de sterkte}
    text:
      en: at this stiffness the product would break before it reaches the strain at which the stiffness is measured
      nl: bij deze stijfheid zou het product breken vóór de rek waarbij de stijfheid wordt gemeten
  slight_load:
    name: {en: very small load, nl: zeer kleine belasting}
    text:
      en: a load is so small that it may have been entered in another unit
      nl: een belasting is zo klein dat zij in een andere eenheid kan zijn ingevuld

checks:
  interface_is_no_rougher_than_fill:
    require: interface_angle <= fill_friction_angle
    fields: [interface_angle, fill_friction_angle]
    message:
      en: The friction with the fill cannot exceed the fill's own friction angle.
      nl: De wrijving met de aanvulling kan niet groter zijn dan de wrijvingshoek van de aanvulling zelf.
  grain_sizes_rise:
    require: subsoil_d50 <= subsoil_d90
    fields: [subsoil_d50, subsoil_d90]
    message: {en: The d50 is larger than the d90., nl: De d50 is groter dan de d90.}
  tip_is_smaller_than_stone:
    require: stone_tip < stone_size
    fields: [stone_tip, stone_size]
    message: {en: The tip must be smaller than the stone., nl: De korrelpunt moet kleiner zijn dan de korrel.}
  wall_narrows_upwards:
    require: top_width <= foot_width
    fields: [top_width, foot_width]
    message: {en: The top of the composite is wider than its foot., nl: Het composiet is aan de top breder dan aan de voet.}
  wall_is_no_rougher_than_soil:
    require: wall_friction_angle <= fill_friction_angle
    fields: [wall_friction_angle, fill_friction_angle]
    message:
      en: The wall friction cannot exceed the friction angle of the soil behind.
      nl: De wandwrijving kan niet groter zijn dan de wrijvingshoek van de grond erachter.
  strength_fits_the_cone:
    entered: [undrained_strength]
    require: undrained_strength <= correlation_scatter * 1000 * cone_resistance / cone_factor
    fields: [undrained_strength, cone_resistance]
    message:
      en: The undrained shear strength is far higher than the cone resistance gives.
      nl: De ongedraineerde schuifweerstand is veel hoger dan uit de conusweerstand volgt.
  cbr_fits_the_strength:
    entered: [cbr]
    require: cbr <= correlation_scatter * undrained_strength / wet_strength_per_cbr
    fields: [cbr, undrained_strength]
    message:
      en: The CBR is far higher than the undrained shear strength gives.
      nl: De CBR-waarde is veel hoger dan uit de ongedraineerde schuifweerstand volgt.
  undrained_soil_is_cohesive:
    entered: [undrained_strength]
    when: kind in ('slope', 'composite')
    require: cohesive_subsoil
    fields: [cohesive_subsoil, undrained_strength]
    message:
      en: The subsoil is not cohesive, yet it has an undrained shear strength.
      nl: De ondergrond is niet cohesief, maar heeft wel een ongedraineerde schuifweerstand.
  face_has_one_slope:
    require: abs(face_angle - atan(1 / side_slope)) <= angle_tolerance
    fields: [face_angle, side_slope]
    message:
      en: The face angle and the side slope describe different slopes.
      nl: De hellingshoek en de taludhelling beschrijven een verschillend talud.
  upper_zone_lies_in_the_slope:
    entered: [upper_zone_depth]
    require: upper_zone_depth <= height
    fields: [upper_zone_depth, height]
    message:
      en: The upper zone is deeper than the slope is high.
      nl: De bovenste zone is dieper dan het talud hoog is.
  vehicle_fits_on_the_road:
    require: track_width <= road_width
    fields: [track_width, road_width]
    message:
      en: The wheels lie further apart than the road is wide.
      nl: De wielen staan verder uiteen dan de weg breed is.
  creep_takes_strength:
    require: long_term_strength <= tensile_strength
    fields: [long_term_strength, tensile_strength]
    message:
      en: The long-term strength is higher than the short-term strength.
      nl: De langeduursterkte is hoger dan de korteduursterkte.
  strength_is_below_stiffness:
    require: long_term_strength < stiffness
    fields: [long_term_strength, stiffness]
    message:
      en: The strength is not below the stiffness, which would take a strain of 100 % or more. Are they swapped?
      nl: De sterkte is niet kleiner dan de stijfheid, wat een rek van 100 % of meer zou vragen. Zijn ze verwisseld?
  stiffness_fits_the_strength:
    when: kind == 'road'
    require: houlsby_strain_limit * stiffness <= tensile_strength
    fields: [stiffness]
    proviso: stiffer_than_strong
  spread_fits_the_fill:
    entered: [load_spread]
    require: load_spread <= tabled_load_spread + spread_tolerance
    proviso: wide_spread
  surcharge_has_weight:
    when: surcharge > 0
    require: surcharge >= lightest_surcharge
    fields: [surcharge]
    proviso: slight_load
  water_has_pressure:
    when: pore_pressure_ratio > 0
    require: pore_pressure_ratio >= least_pore_pressure_ratio
    fields: [pore_pressure_ratio]
    proviso: slight_load
  pavement_needs_fill:
    when: pavement_fill_thickness > 0
    require: pavement_fill_thickness >= thinnest_pavement_fill
    fields: [pavement_fill_thickness]
    proviso: slight_load
