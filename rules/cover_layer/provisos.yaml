# What a pass can rest on, and the cells that must agree with each other.

quantities:
  layers_thickness:
    name: {en: thickness of both layers, nl: dikte van beide lagen}
    unit: m
    min: 0
    usual: [0.3, 4]
    value: drain_thickness + cover_thickness
    source: memo p. 8

  # The memo spreads its vehicle over more soil than its layers hold. This tells whether that can matter.
  safety_needed_on_layers:
    name: {en: safety needed with the vehicle on the layers, nl: benodigde veiligheid met het voertuig op de lagen}
    min: 0
    usual: [1, 2]
    value: >-
      required_safety / driving_force * (design_soil_weight * sin(slope_angle) + seepage_force
      + gamma_variable * vehicle_weight / (2 * (track_width + 2 * layers_thickness * tan(spreading_angle)))
      * sin(slope_angle) * max(impact_at_surface - impact_decay * layers_thickness, 1))
    source: memo p. 7; 8

provisos:
  memo_berm:
    name: {en: the memo's berm formula, nl: bermformule uit het memo}
    text:
      en: the cover holds only by the memo's berm formula, which gives more than the soil can resist by Rankine
      nl: de afdeklaag houdt alleen met de bermformule uit het memo, die meer geeft dan de grond volgens Rankine kan leveren
  deep_spreading:
    name: {en: spreading below the layers, nl: spreiding dieper dan de lagen}
    text:
      en: the vehicle's load is spread over more soil than the drainage layer and the cover together
      nl: de voertuiglast is over meer grond gespreid dan de drainagelaag en de afdekgrond samen
  slight_load:
    name: {en: very small load, nl: zeer kleine belasting}
    text:
      en: a load is so small that it may have been entered in another unit
      nl: een belasting is zo klein dat zij in een andere eenheid kan zijn ingevuld

checks:
  drain_is_lighter_under_water:
    require: drain_submerged_weight <= drain_unit_weight
    fields: [drain_unit_weight, drain_submerged_weight]
    message:
      en: The drainage layer weighs more under water than above it. Is that its saturated weight?
      nl: De drainagelaag weegt onder water meer dan erboven. Is dat het verzadigde gewicht?
  vehicle_has_weight:
    when: vehicle_weight > 0
    require: vehicle_weight >= lightest_vehicle
    fields: [vehicle_weight]
    proviso: slight_load
  water_has_depth:
    when: water_height > 0
    require: water_height >= thinnest_seepage
    fields: [water_height]
    proviso: slight_load
