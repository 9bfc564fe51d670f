# Cells that state one fact twice. With a message they contradict each other; with a proviso they are only unlikely.
# The checks on loads, storms and profiles stand with those subjects. The tolerances are in tolerances.yaml.

provisos:
  grass_without_height:
    name: {en: grass without height, nl: gras zonder hoogte}
    text:
      en: the grass ends where it starts, or below the outer toe
      nl: het gras eindigt waar het begint, of onder de buitenteen
  grass_above_crest:
    name: {en: grass above the crest, nl: gras boven de kruin}
    text:
      en: the grass starts above the crest; check both levels, their unit and their datum
      nl: het gras begint boven de kruin; controleer beide hoogten, hun eenheid en hun referentievlak
  mixed_core:
    name: {en: clay core in another dike, nl: kleikern in een andere dijk}
    text:
      en: the revetment is said to lie on a clay core, but the core is not clay and no top of a clay core is given
      nl: de bekleding zou op een kleikern liggen, maar de kern is geen klei en een bovenkant van de kleikern ontbreekt
  tiny_object:
    name: {en: tiny object, nl: minuscuul object}
    text:
      en: the object is smaller than anyone measures; is it in metres?
      nl: het object is kleiner dan iemand meet; staat het in meters?
  strong_sod:
    name: {en: stronger than its sod, nl: sterker dan de zode}
    text:
      en: the critical velocity is well above that of this sod
      nl: de kritische stroomsnelheid ligt ruim boven die van deze zode
  milder_than_formula:
    name: {en: milder than the formula, nl: gunstiger dan de formule}
    text:
      en: the supplied value is more favourable than the report's formula gives for the other cells
      nl: de ingevulde waarde is gunstiger dan de formule van het rapport geeft voor de andere cellen
  far_below_the_database:
    name: {en: supplied probability far below the database's, nl: aangeleverde faalkans ver onder die uit de database}
    text:
      en: the supplied failure probability is far below what the database gives for the other cells
      nl: de aangeleverde faalkans ligt ver onder wat de database geeft bij de andere cellen
  far_below_taw:
    name: {en: supplied discharge far below TAW's, nl: aangeleverd debiet ver onder dat van TAW}
    text:
      en: the supplied discharge is far below what the TAW method gives for the other cells; is it in l/s/m?
      nl: het aangeleverde debiet ligt ver onder wat de TAW-methode geeft bij de andere cellen; staat het in l/s/m?

checks:
  # Levels
  grass_runs_upward:
    require: grass_bottom_level <= grass_top_level
    fields: [grass_bottom_level, grass_top_level]
    message:
      en: The grass starts above its top, or above the crest. Correct one of these levels.
      nl: Het gras begint boven zijn bovengrens, of boven de kruin. Verbeter een van deze hoogten.
  grass_starts_below_the_crest:
    entered: [grass_top_level]
    require: grass_bottom_level <= crest_level + level_tolerance
    fields: [grass_bottom_level]
    proviso: grass_above_crest
  grass_has_height:
    entered: [grass_top_level]
    require: grass_top_level > grass_bottom_level and grass_top_level > outer_toe_level
    proviso: grass_without_height
  ten_year_level_is_lower:
    # Either level may come from the loads. If both do, they cannot disagree.
    when: given(water_level_10yr) or given(water_level) and low_grass_exempt
    require: water_level_10yr <= water_level
    fields: [water_level_10yr, water_level]
    message:
      en: The 1/10-year water level lies above the water level at the norm. Correct one of them, or the loads.
      nl: De waterstand 1/10 ligt boven het toetspeil. Verbeter een van beide, of de belastingen.
  clay_core_ends_at_the_crest:
    entered: [clay_core_top_level]
    require: clay_core_top_level <= crest_level + level_tolerance
    fields: [clay_core_top_level, crest_level]
    message:
      en: The clay core reaches above the crest. Correct one of these levels.
      nl: De kleikern steekt boven de kruin uit. Verbeter een van deze hoogten.

  # The build
  clay_core_or_sand_wedge:
    entered: [on_clay_core]
    when: on_clay_core
    require: not sand_wedge
    fields: [on_clay_core, sand_wedge]
    message:
      en: The revetment cannot lie both directly on a clay core and on a sand wedge. Correct one of them.
      nl: De bekleding kan niet direct op een kleikern en tegelijk op een zandscheg liggen. Verbeter een van beide.
  clay_core_exists:
    entered: [on_clay_core]
    when: on_clay_core
    require: core == 'clay' or given(clay_core_top_level)
    proviso: mixed_core
  peat_dike_holds_peat:
    entered: [peat_in_slope]
    when: core == 'peat'
    require: peat_in_slope
    fields: [peat_in_slope, core]
    message:
      en: A dike with a core of peat has peat in its slope. Correct one of them.
      nl: Een dijk met een kern van veen heeft veen in het talud. Verbeter een van beide.
  residual_strength_needs_clay:
    entered: [clay_standing_time]
    when: clay_standing_time > 0
    require: outer_clay_thickness > 0 or core == 'clay'
    fields: [clay_standing_time, outer_clay_thickness]
    message:
      en: The clay has a standing time, but there is no clay on this core. Correct one of them.
      nl: De klei heeft een standtijd, maar op deze kern ligt geen klei. Verbeter een van beide.
  damage_with_clay_needs_clay:
    entered: [impact_damage_with_clay]
    require: outer_clay_thickness >= thinnest_clay_layer or core == 'clay'
    proviso: sod_on_sand
  damages_are_no_holes:
    entered: [inner_damage_depth]
    when: holes_excluded
    require: not 0 < inner_clay_thickness <= inner_damage_depth
    fields: [holes_excluded, inner_damage_depth]
    message:
      en: Holes are excluded, but a damage goes right through the inner clay. Correct one of them.
      nl: Gaten zijn uitgesloten, maar een beschadiging gaat dwars door de klei van het binnentalud. Verbeter een van beide.
  object_is_measurable:
    when: object_size > 0
    require: object_size >= least_usual_object
    fields: [object_size]
    proviso: tiny_object

  # Classes and the observations behind them. A class may be entered lower than it was observed.
  outer_sod_fits_spade_test:
    entered: [outer_sod, outer_spade_test]
    require: >-
      outer_sod == 'fragmentary'
      or outer_sod == 'open' and outer_spade_test != 'fragmentary'
      or outer_sod == 'closed' and outer_spade_test == 'closed'
    message:
      en: The sod is better than its spade test shows (A.3), or is said to be absent. Correct or clear one of them.
      nl: De zode is beter dan de spadeproef uitwijst (A.3), of zou ontbreken. Verbeter of wis een van beide.
  outer_sod_fits_inspection:
    entered: [outer_sod]
    when: not given(outer_spade_test)
    require: >-
      outer_sod == 'fragmentary'
      or outer_sod == 'open' and outer_sod_looks_open and outer_sod_inspected != 'fragmentary'
      or outer_sod == 'closed' and outer_sod_looks_closed and outer_sod_inspected == 'closed'
      or outer_sod == 'none' and not known(outer_sod_inspected)
    fields: [outer_sod, outer_sod_inspected, outer_plant_spacing, outer_open_area, outer_widest_spacing,
      outer_damages_per_m2, outer_damages_per_25m2, outer_damage_depth, outer_micro_relief]
    message:
      en: The sod is better than its inspection shows (A.2), or is said to be absent. Correct it, or add a spade test.
      nl: De zode is beter dan de inspectie uitwijst (A.2), of zou ontbreken. Verbeter dat, of voeg een spadeproef toe.
  inner_sod_fits_spade_test:
    entered: [inner_sod, inner_spade_test]
    require: >-
      inner_sod == 'fragmentary'
      or inner_sod == 'open' and inner_spade_test != 'fragmentary'
      or inner_sod == 'closed' and inner_spade_test == 'closed'
    message:
      en: The sod is better than its spade test shows (A.3), or is said to be absent. Correct or clear one of them.
      nl: De zode is beter dan de spadeproef uitwijst (A.3), of zou ontbreken. Verbeter of wis een van beide.
  inner_sod_fits_inspection:
    entered: [inner_sod]
    when: not given(inner_spade_test)
    require: >-
      inner_sod == 'fragmentary'
      or inner_sod == 'open' and inner_sod_looks_open and inner_sod_inspected != 'fragmentary'
      or inner_sod == 'closed' and inner_sod_looks_closed and inner_sod_inspected == 'closed'
      or inner_sod == 'none' and not known(inner_sod_inspected)
    fields: [inner_sod, inner_sod_inspected, inner_plant_spacing, inner_open_area, inner_widest_spacing,
      inner_damages_per_m2, inner_damages_per_25m2, inner_damage_depth, inner_micro_relief]
    message:
      en: The sod is better than its inspection shows (A.2), or is said to be absent. Correct it, or add a spade test.
      nl: De zode is beter dan de inspectie uitwijst (A.2), of zou ontbreken. Verbeter dat, of voeg een spadeproef toe.
  critical_velocity_fits_the_sod:
    entered: [critical_velocity]
    require: critical_velocity <= usual_velocity_ratio * sod_critical_velocity
    proviso: strong_sod
  plasticity_within_liquid_limit:
    require: plasticity_index <= liquid_limit
    fields: [plasticity_index, liquid_limit]
    message:
      en: The plasticity index is above the liquid limit. Swap or correct them.
      nl: De plasticiteitsindex is hoger dan de vloeigrens. Verwissel of verbeter ze.
  firm_clay_fits_the_laboratory:
    entered: [clay_quality]
    when: clay_quality == 'firm'
    require: clay_meets_firm_limits and plasticity_index >= plasticity_line_minimum and clay_quality_tested == 'firm'
    fields: [clay_quality, clay_quality_tested, liquid_limit, plasticity_index, sand_content, organic_content, hcl_loss]
    message:
      en: The clay is called firm, but its laboratory values do not meet appendix B. Correct one or the other.
      nl: De klei heet stevig, maar de laboratoriumwaarden voldoen niet aan bijlage B. Verbeter het een of het ander.

  # A supplied discharge or level is held to its formula on the favourable side only, and in its own measure.
  # `q_simple.value` is what the formula gives, whatever the cell holds.
  supplied_discharge_fits_formula:
    entered: [q_simple]
    when: water_level < crest_level and q_simple.value >= negligible_discharge
    require: q_simple * supplied_discharge_factor >= q_simple.value
    message:
      en: The discharge is far below what eq. 1.1 gives for this water, these waves and this crest. Is it in l/s/m?
      nl: Het debiet ligt ver onder wat formule 1.1 geeft bij dit water, deze golven en deze kruin. Staat het in l/s/m?
  supplied_discharge_is_not_milder:
    entered: [q_simple]
    when: q_simple.value >= negligible_discharge
    require: q_simple * supplied_proviso_factor >= q_simple.value
    proviso: milder_than_formula
  supplied_detailed_discharge_is_in_litres:
    entered: [q_detailed]
    when: not given(database) and discharge_at_norm >= negligible_discharge
    require: q_detailed * supplied_discharge_factor >= discharge_at_norm
    proviso: far_below_taw
  supplied_discharge_fits_the_database:
    entered: [q_detailed, database]
    when: database_discharge >= negligible_discharge
    require: q_detailed * supplied_discharge_factor >= database_discharge
    proviso: far_below_taw
  supplied_probability_fits_the_database:
    entered: [failure_probability, database]
    require: failure_probability * supplied_problem_factor >= database_probability
    proviso: far_below_the_database
    instead: database_probability
  supplied_load_level_fits_formula:
    entered: [level_q01]
    require: >-
      level_q01 + level_tolerance >= water_level
      and (level_q01 + level_tolerance - water_level) * supplied_problem_factor >= level_q01.value - water_level
    message:
      en: This level is far below what eq. 1.2 gives for this water and these waves. Is it in m+NAP?
      nl: Dit niveau ligt ver onder wat formule 1.2 geeft bij dit water en deze golven. Staat het in m+NAP?
  supplied_load_level_is_not_milder:
    entered: [level_q01]
    require: level_q01 + level_tolerance >= level_q01.value
    proviso: milder_than_formula
  supplied_runup_point_is_not_higher:
    entered: [runup_point_level]
    require: runup_point_level <= max(assessed_grass_bottom, water_level) + level_tolerance
    message:
      en: This level lies above both the assessed grass's bottom and the water level at the norm. Correct or clear it.
      nl: Dit niveau ligt boven zowel de ondergrens van het getoetste gras als het toetspeil. Verbeter of wis het.
  supplied_grass_bottom_is_not_higher:
    entered: [assessed_grass_bottom]
    require: >-
      assessed_grass_bottom <= grass_bottom_level + level_tolerance
      or low_grass_exempt and assessed_grass_bottom <= water_level_10yr + level_tolerance
    message:
      en: The assessed grass starts above both the bottom of the grass and the 1/10-year level. Correct or clear it.
      nl: Het getoetste gras begint boven zowel de ondergrens van het gras als de waterstand 1/10. Verbeter of wis het.
