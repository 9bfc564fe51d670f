# What a pass can rest on, and the cells that must agree with each other.

provisos:
  unloaded_plate:
    name: {en: plate without a load, nl: onbelaste kopplaat}
    text:
      en: the friction along the LDE takes all the prestress, so the plate is checked without a load
      nl: de wrijving langs het LDE neemt de hele voorspanning op, zodat de kopplaat onbelast is getoetst
  tensioning_unchecked:
    name: {en: tensioning not checked, nl: afspannen niet getoetst}
    text:
      en: the force during tensioning is blank, so the plate is checked for its design load only
      nl: de kracht bij afspannen is leeg, zodat de kopplaat alleen op de rekenwaarde van de belasting is getoetst
  brief_tensioning:
    name: {en: brief tensioning, nl: kortdurend afspannen}
    text:
      en: the force during tensioning exceeds the drained capacity, so it must fall before the soil has drained
      nl: de kracht bij afspannen is groter dan de gedraineerde draagkracht, en moet dus afnemen voordat de grond is gedraineerd
  heavy_tensioning:
    name: {en: heavy tensioning, nl: zwaar afspannen}
    text:
      en: the situation is simple by its design load, but the force during tensioning is over that limit
      nl: de situatie is eenvoudig naar de rekenwaarde van de belasting, maar de kracht bij afspannen ligt boven die grens
  atypical_soil:
    name: {en: atypical soil, nl: afwijkende grondsoort}
    text:
      en: the weight or the friction angle does not fit the kind of soil
      nl: het gewicht of de wrijvingshoek past niet bij de grondsoort

checks:
  plates_do_not_overlap:
    require: spacing >= plate_width
    fields: [spacing, plate_width]
    message:
      en: The spacing is less than the plate width, so the plates would overlap.
      nl: De hart-op-hartafstand is kleiner dan de breedte, zodat de kopplaten zouden overlappen.
  water_adds_weight:
    require: saturated_unit_weight >= unit_weight and saturated_unit_weight - water_weight <= unit_weight
    fields: [unit_weight, saturated_unit_weight]
    message:
      en: Saturated soil weighs at least as much as the soil above the groundwater, and at most the water's weight more.
      nl: Verzadigde grond weegt minstens zoveel als de grond boven het grondwater, en hoogstens het gewicht van water meer.
  design_load_follows_from_prestress:
    entered: [design_load]
    require: design_load >= (1 - load_tolerance) * (design_prestress - lde_friction / gamma_lde)
    fields: [design_load, prestress]
    message:
      en: The design load is lower than the prestress gives.
      nl: De rekenwaarde van de belasting is lager dan uit de voorspanning volgt.
  mean_follows_from_sounding:
    entered: [cone_resistance, soundings]
    require: cone_resistance <= (1 + sounding_tolerance) * sounding_mean
    message:
      en: The mean cone resistance is higher than the readings of the sounding give.
      nl: De gemiddelde conusweerstand is hoger dan uit de metingen van de sondering volgt.
  high_water_is_highest:
    require: groundwater_depth <= tensioning_groundwater_depth + groundwater_tolerance
    fields: [groundwater_depth, tensioning_groundwater_depth]
    message:
      en: The groundwater stands higher during tensioning than at design high water. Are they swapped?
      nl: Het grondwater staat bij het afspannen hoger dan bij maatgevend hoogwater. Zijn ze verwisseld?
  draining_soil_is_not_soft:
    when: soil in ('sand', 'ripened_clay')
    require: cone_resistance >= soft_cone_resistance
    fields: [soil, cone_resistance]
    message:
      en: The cone resistance is that of a soft layer, not of sand or ripened clay.
      nl: De conusweerstand is die van een slappe laag, niet van zand of gerijpte klei.
