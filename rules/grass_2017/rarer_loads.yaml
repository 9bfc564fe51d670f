# GEBU's loads at its own requirement, ω·L/N, and the erosion under them.
# The usual ranges and the tolerances are this pack's own choice.

parameters:
  gebu_share: {name: {en: share of the norm for GEBU, nl: faalkansruimte voor GEBU}, value: 0.05, source: riskeer}

fields:
  gebu_water_level:
    name: {en: water level at GEBU's requirement, nl: waterstand bij de eis voor GEBU}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    essential: true
    default: gebu_line_water_level
    default_is: derived
    when_blank: {en: read from the loads or the database, nl: afgelezen uit de belastingen of de database}
    help:
      en: At the yearly probability 0.05 · norm / N. The water level at the norm never stands in for it.
      nl: Bij de kans 0,05 · norm / N per jaar. Het toetspeil komt er nooit voor in de plaats.
  gebu_hm0:
    name: {en: wave height at GEBU's requirement, nl: golfhoogte bij de eis voor GEBU}
    unit: m
    min: 0
    max: 15
    usual: [0.05, 8]
    essential: true
    default: gebu_line_hm0
    default_is: derived
    when_blank: {en: read from the loads or the database, nl: afgelezen uit de belastingen of de database}
    help: {en: "Hm0 at the yearly probability 0.05 · norm / N.", nl: "Hm0 bij de kans 0,05 · norm / N per jaar."}
  gebu_tm10:
    name: {en: wave period at GEBU's requirement, nl: golfperiode bij de eis voor GEBU}
    unit: s
    min: 0
    max: 60
    usual: [1, 18]
    essential: true
    default: gebu_line_tm10
    default_is: derived
    when_blank: {en: read from the loads or the database, nl: afgelezen uit de belastingen of de database}
    help: {en: "Tm-1,0 at the yearly probability 0.05 · norm / N.", nl: "Tm-1,0 bij de kans 0,05 · norm / N per jaar."}
  gebu_wave_angle:
    name: {en: wave angle at GEBU's requirement, nl: golfhoek bij de eis voor GEBU}
    unit: °
    min: -180
    max: 180
    usual: [-90, 90]
    slip: {en: "a compass bearing?", nl: "een kompasrichting?"}
    default: 0
    default_is: safe
    when_blank: {en: the waves come square to the dike, nl: de golven vallen loodrecht in}
    help: {en: The angle between these waves and the dike normal., nl: De hoek tussen deze golven en de dijknormaal.}
  gebu_clay_standing_time:
    name: {en: clay standing time at GEBU's requirement, nl: standtijd klei bij de eis voor GEBU}
    unit: h
    min: 0
    max: 500
    usual: [0, 48]
    help:
      en: How long the clay under the sod withstands these waves, which is shorter than at the norm.
      nl: Hoe lang de klei onder de zode deze golven weerstaat; dat is korter dan bij de norm.

provisos:
  lighter_than_the_norm:
    name: {en: lighter than at the norm, nl: lichter dan bij de norm}
    text:
      en: a load or a damage at GEBU's requirement is less than at the norm, or the water is no higher, though that event is far rarer
      nl: een belasting of faalfractie bij de eis voor GEBU is kleiner dan bij de norm, of het water staat niet hoger, terwijl die gebeurtenis veel zeldzamer is
  below_the_frequency_line:
    name: {en: below the frequency line, nl: onder de frequentielijn}
    text:
      en: a load that is entered for GEBU's requirement is lower than the sheet loads or the database gives
      nl: een belasting die voor de eis van GEBU is ingevuld is lager dan het blad belastingen of de database geeft
  shorter_than_the_given_storm:
    name: {en: shorter than the given storm, nl: korter dan de opgegeven storm}
    text:
      en: the storm that is made for GEBU's requirement is shorter than the one given for the norm; enter a storm duration
      nl: de storm die voor de eis van GEBU is opgebouwd is korter dan de opgegeven storm bij de norm; vul een stormduur in

checks:
  rarer_water_is_higher:
    entered: [gebu_water_level]
    require: gebu_water_level >= water_level - level_tolerance
    fields: [gebu_water_level, water_level]
    message:
      en: The water level at GEBU's requirement lies below that at the norm. Swap or correct them.
      nl: De waterstand bij de eis voor GEBU ligt onder het toetspeil. Verwissel of verbeter ze.
  rarer_water_is_plausible:
    entered: [gebu_water_level]
    when: known(crest_level)
    require: gebu_water_level <= crest_level + usual_freeboard
    message:
      en: This water level lies far above the crest. Check its unit.
      nl: Deze waterstand ligt ver boven de kruin. Controleer de eenheid.
  rarer_water_reaches_its_line:
    entered: [gebu_water_level]
    require: gebu_water_level >= gebu_line_water_level - own_level_tolerance
    proviso: below_the_frequency_line
  rarer_waves_reach_their_line:
    entered: [gebu_hm0]
    require: gebu_hm0 >= (1 - own_wave_tolerance) * gebu_line_hm0
    proviso: below_the_frequency_line
  rarer_period_reaches_its_line:
    entered: [gebu_tm10]
    require: gebu_tm10 >= (1 - own_wave_tolerance) * gebu_line_tm10
    proviso: below_the_frequency_line
  rarer_water_is_not_that_of_the_norm:
    entered: [gebu_water_level]
    require: gebu_water_level > water_level
    proviso: lighter_than_the_norm
  rarer_waves_are_higher:
    entered: [gebu_hm0]
    require: gebu_hm0 >= hm0
    proviso: lighter_than_the_norm
  rarer_period_is_longer:
    entered: [gebu_tm10]
    require: gebu_tm10 >= tm10
    proviso: lighter_than_the_norm
  # The storm and the waves by level drop out at the rarer loads, so these must be no lighter than those either.
  rarer_water_reaches_the_storm:
    entered: [storms]
    require: gebu_water_level >= highest(storms.water_level)
    fields: [gebu_water_level]
    proviso: lighter_than_the_norm
  rarer_waves_reach_the_storm:
    entered: [storms or waves]
    require: gebu_hm0 >= storm_highest_hm0
    fields: [gebu_hm0]
    proviso: lighter_than_the_norm
  rarer_waves_by_level_reach_the_storm:
    entered: [storms or waves]
    when: gebu_waves_from_database
    require: gebu_highest_hm0 >= storm_highest_hm0
    fields: [gebu_water_level]
    proviso: lighter_than_the_norm
  rarer_waves_wear_the_clay_sooner:
    entered: [gebu_clay_standing_time]
    require: gebu_clay_standing_time <= clay_standing_time
    proviso: lighter_than_the_norm
  rarer_impacts_do_more_damage:
    entered: [gebu_impact_damage]
    require: gebu_impact_damage >= impact_damage
    proviso: lighter_than_the_norm
  rarer_impacts_do_more_damage_with_clay:
    entered: [gebu_impact_damage_with_clay]
    require: gebu_impact_damage_with_clay >= impact_damage_with_clay
    proviso: lighter_than_the_norm
  rarer_runup_does_more_damage:
    entered: [gebu_runup_damage]
    require: gebu_runup_damage >= runup_damage
    proviso: lighter_than_the_norm

bundles:
  at_gebu_requirement:
    norm: gebu_required_probability
  # A given storm, waves by level and a standing time of the clay belong to the norm. So does a supplied damage.
  rarer_loads:
    norm: gebu_required_probability
    waves_from_database: gebu_waves_from_database
    wave_height_factor: wave_height_factor
    water_level: gebu_water_level
    hm0: gebu_hm0
    tm10: gebu_tm10
    tp: blank
    wave_angle: gebu_wave_angle
    storms: blank
    waves: blank
    outside_taw: outside_taw if given
    clay_standing_time: gebu_clay_standing_time if given(gebu_clay_standing_time) or not provisional_clay_model

quantities:
  gebu_required_probability:
    name: {en: GEBU's required probability, nl: faalkanseis GEBU}
    unit: 1/year
    above: 0
    max: 1
    usual: [1e-8, 0.0005]
    value: gebu_share * norm / length_factor
    source: helpdesk

  gebu_line_water_level:
    name: {en: water level of the frequency line at GEBU's requirement, nl: waterstand van de frequentielijn bij de eis voor GEBU}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    repeat: water_level
    with: [without_loads_at_the_norm, at_gebu_requirement]
    formula: {en: read from the loads or the database, nl: afgelezen uit de belastingen of de database}
    notes:
      - {when: given(water_level) and gebu_line_water_level <= water_level, proviso: lighter_than_the_norm}
    source: helpdesk
  gebu_line_hm0:
    name: {en: wave height of the frequency line at GEBU's requirement, nl: golfhoogte van de frequentielijn bij de eis voor GEBU}
    unit: m
    min: 0
    max: 15
    usual: [0.05, 8]
    repeat: hm0
    with: [without_loads_at_the_norm, at_gebu_requirement]
    formula: {en: read from the loads or the database, nl: afgelezen uit de belastingen of de database}
    notes:
      - {when: given(hm0) and gebu_line_hm0 < hm0, proviso: lighter_than_the_norm}
    source: helpdesk
  gebu_line_tm10:
    name: {en: wave period of the frequency line at GEBU's requirement, nl: golfperiode van de frequentielijn bij de eis voor GEBU}
    unit: s
    min: 0
    max: 60
    usual: [1, 18]
    repeat: tm10
    with: [without_loads_at_the_norm, at_gebu_requirement]
    formula: {en: read from the loads or the database, nl: afgelezen uit de belastingen of de database}
    source: helpdesk

  gebu_waves_from_database:
    name: {en: the database gives the waves by level at GEBU's requirement, nl: de database geeft de golven per waterstand bij de eis voor GEBU}
    type: boolean
    value: database_gives_waves and not given(gebu_hm0 or gebu_tm10)
    source: q_variant
  gebu_highest_hm0:
    name: {en: highest waves of the storm at GEBU's requirement, nl: hoogste golven van de storm bij de eis voor GEBU}
    unit: m
    min: 0
    max: 15
    usual: [0.05, 8]
    repeat: storm_highest_hm0
    with: rarer_loads
    formula: {en: the highest waves in a storm that is made from the rarer loads, nl: de hoogste golven in een storm die uit de zeldzamere belastingen is opgebouwd}
    source: helpdesk

  gebu_impact_damage:
    name: {en: impact damage at GEBU's requirement, nl: faalfractie golfklap bij de eis voor GEBU}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [0.002, 1e5]
    better_if_supplied: true
    repeat: impact_damage
    with: rarer_loads
    formula: {en: "max Σ Δt/t, in a storm that is made from the rarer loads", nl: "max Σ Δt/t, in een storm die uit de zeldzamere belastingen is opgebouwd"}
    notes:
      - {when: given(storms) and storm_length > storm_duration, proviso: shorter_than_the_given_storm}
    source: helpdesk
  gebu_impact_damage_with_clay:
    name: {en: impact damage with clay at GEBU's requirement, nl: faalfractie met reststerkte bij de eis voor GEBU}
    unit_in_words: {en: × what sod and clay can stand, nl: × wat zode en klei aankunnen}
    min: 0
    usual: [0.002, 1e5]
    better_if_supplied: true
    repeat: impact_damage_with_clay
    with: rarer_loads
    formula: {en: "max Σ Δt/(t + tk), in a storm that is made from the rarer loads", nl: "max Σ Δt/(t + tk), in een storm die uit de zeldzamere belastingen is opgebouwd"}
    notes:
      - {when: given(storms) and storm_length > storm_duration, proviso: shorter_than_the_given_storm}
    source: helpdesk
  gebu_runup_damage:
    name: {en: run-up damage at GEBU's requirement, nl: faalfractie golfoploop bij de eis voor GEBU}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [0.002, 1e4]
    better_if_supplied: true
    repeat: runup_damage
    with: rarer_loads
    formula: {en: "the cumulative overload, in a storm that is made from the rarer loads", nl: "de cumulatieve overbelasting, in een storm die uit de zeldzamere belastingen is opgebouwd"}
    notes:
      - {when: given(storms) and storm_length > storm_duration, proviso: shorter_than_the_given_storm}
    source: helpdesk
  gebu_shallow_runup_damage:
    name: {en: run-up damage behind a shallow foreshore at GEBU's requirement, nl: faalfractie golfoploop achter een ondiep voorland bij de eis voor GEBU}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [0.002, 1e4]
    better_if_supplied: true
    repeat: shallow_runup_damage
    with: rarer_loads
    formula: {en: "the cumulative overload, in a storm that is made from the rarer loads", nl: "de cumulatieve overbelasting, in een storm die uit de zeldzamere belastingen is opgebouwd"}
    source: helpdesk

  gebu_sod_holds:
    name: {en: the sod withstands the rarer impacts, nl: de zode weerstaat de zeldzamere golfklappen}
    type: boolean
    value: >-
      assessed_grass_bottom >= gebu_water_level
      or outer_sod != 'fragmentary' and outer_slope >= impact_steepest_slope and gebu_impact_damage < critical_damage
    source: helpdesk
  gebu_clay_holds:
    name: {en: the clay withstands the rarer impacts, nl: de klei weerstaat de zeldzamere golfklappen}
    type: boolean
    value: >-
      (residual_strength_known or given(gebu_impact_damage_with_clay or gebu_clay_standing_time))
      and outer_slope >= impact_steepest_slope and gebu_impact_damage_with_clay < critical_damage
    source: helpdesk
  gebu_runup_zone_holds:
    name: {en: the run-up zone withstands the rarer loads, nl: de golfoploopzone weerstaat de zeldzamere belastingen}
    type: boolean
    value: >-
      grass_top_level <= water_level or grass_top_level <= gebu_water_level
      or outer_sod != 'fragmentary' and gebu_runup_damage <= critical_damage and (given(gebu_runup_damage) or not outside_taw)
      and (gebu_shallow_runup_damage <= critical_damage
           if given(foreshore_level or foreshore_slope or shallow_runup_damage or gebu_shallow_runup_damage) else true)
    source: helpdesk
  gebu_holds_in_higher_waves:
    name: {en: both zones withstand the rarer loads with higher waves too, nl: beide zones weerstaan de zeldzamere belastingen ook met hogere golven}
    type: boolean
    repeat: gebu_zones_hold
    with:
      wave_height_factor: higher_wave_factor
      # A damage that is supplied does not rest on these waves.
      gebu_impact_damage: gebu_impact_damage if given
      gebu_impact_damage_with_clay: gebu_impact_damage_with_clay if given
      gebu_runup_damage: gebu_runup_damage if given
      gebu_shallow_runup_damage: gebu_shallow_runup_damage if given
    formula: {en: the detailed test with the margin on the wave height, nl: de gedetailleerde toets met de marge op de golfhoogte}
    source: own_choice

  # Evidence for a tailor-made argument
  gebu_level_q01:
    name: {en: reach of the waves in the simple test at GEBU's requirement, nl: golfbereik in de eenvoudige toets bij de eis voor GEBU}
    aliases: [level of the negligible discharge at GEBU's requirement, hydraulisch belastingniveau bij de eis voor GEBU]
    unit: m+NAP
    min: -70
    max: 90
    usual: [0.1, 60]
    better_if_supplied: true
    repeat: level_q01
    with: {water_level: gebu_water_level, hm0: gebu_hm0}
    formula:
      en: eq. 1.2 with the rarer loads; a fragmentary sod above it has a tailor-made argument
      nl: vgl. 1.2 met de zeldzamere belastingen; een fragmentarische zode daarboven is een argument voor een toets op maat
    source: helpdesk
  gekb_level_q01:
    name: {en: reach of the waves in the simple test at GEKB's requirement, nl: golfbereik in de eenvoudige toets bij de eis voor GEKB}
    aliases: [level of the negligible discharge at GEKB's requirement, hydraulisch belastingniveau bij de eis voor GEKB]
    unit: m+NAP
    min: -70
    max: 90
    usual: [0.1, 60]
    better_if_supplied: true
    repeat: level_q01
    with: [without_loads_at_the_norm, {norm: required_probability}]
    formula:
      en: eq. 1.2 with the loads at the required probability; a crest above it has a tailor-made argument
      nl: vgl. 1.2 met de belastingen bij de faalkanseis; een kruin daarboven is een argument voor een toets op maat
    source: helpdesk
