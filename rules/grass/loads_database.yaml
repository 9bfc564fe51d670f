# The loads at a location of a national hydraulic database, and how they are held against the section's own.
# The method is in docs/databases.md.

sources:
  hydra: >-
    The national hydraulic databases (HRD), with the statistics of HKV's pydra-core; checked against results of
    Hydra-NL and Hydra-Ring

categories:
  region:
    name: {en: region of the database, nl: regio van de database}
    values:  # by the national number; a database of any other region is refused
      upper_rhine: {en: Upper Rhine, nl: Bovenrijn, numbers: [1]}
      upper_meuse: {en: Upper Meuse, nl: Bovenmaas, numbers: [2]}
      lower_rhine: {en: Lower Rhine, nl: Benedenrijn, numbers: [3]}
      lower_meuse: {en: Lower Meuse, nl: Benedenmaas, numbers: [4]}
      ijssel_delta: {en: IJssel delta, nl: IJsseldelta, numbers: [5]}
      vecht_delta: {en: Vecht delta, nl: Vechtdelta, numbers: [6]}
      ijsselmeer: {en: IJsselmeer, nl: IJsselmeer, numbers: [7]}
      markermeer: {en: Markermeer, nl: Markermeer, numbers: [8]}
      wadden_sea_east: {en: Wadden Sea east, nl: Waddenzee Oost, numbers: [9]}
      wadden_sea_west: {en: Wadden Sea west, nl: Waddenzee West, numbers: [10]}
      holland_coast_north: {en: Holland coast north, nl: Hollandse Kust Noord, numbers: [11]}
      holland_coast_middle: {en: Holland coast middle, nl: Hollandse Kust Midden, numbers: [12]}
      holland_coast_south: {en: Holland coast south, nl: Hollandse Kust Zuid, numbers: [13]}
      eastern_scheldt: {en: Eastern Scheldt, nl: Oosterschelde, numbers: [14]}
      western_scheldt: {en: Western Scheldt, nl: Westerschelde, numbers: [15]}
      meuse_valley: {en: Meuse valley, nl: Maasvallei, numbers: [18]}
      grevelingen: {en: Grevelingen, nl: Grevelingen, numbers: [19]}
      veluwe_lakes: {en: Veluwe lakes, nl: Veluwerandmeren, numbers: [20]}

parameters:
  load_model_uncertainty: {value: true, name: {en: model uncertainty in the loads, nl: modelonzekerheid in de belastingen}, source: hydra}

provisos:
  nearest_location:
    name: {en: nearest location, nl: dichtstbijzijnde locatie}
    text:
      en: no location is given, so the nearest in the database is taken; it may lie across the water or round a bend
      nl: er is geen locatie opgegeven, dus de dichtstbijzijnde is genomen; die kan aan de overkant of om een bocht liggen
  unvalidated_database:
    name: {en: database not validated, nl: database niet gevalideerd}
    text:
      en: >-
        results have not been compared with Hydra-NL for this water system, or for a database that lacks model
        uncertainties or asks for a correction, which is not applied
      nl: >-
        de uitkomsten zijn niet met Hydra-NL vergeleken voor dit watersysteem, of voor een database die
        modelonzekerheden mist of om een correctie vraagt, die niet wordt toegepast
  differs_from_database:
    name: {en: differs from the database, nl: wijkt af van de database}
    text:
      en: a load or water system that is entered differs from that of the database
      nl: een ingevulde belasting of het ingevulde watersysteem wijkt af van de database

quantities:
  database_region:
    name: {en: number of the database's water system, nl: nummer van het watersysteem van de database}
    usual: [1, 23]
    call: database.location
    with: {database: database}
    formula: {en: GeneralId in the database, nl: GeneralId in de database}
    source: hydra

  database_water_system:
    name: {en: water system of the database, nl: watersysteem van de database}
    type: system
    cases:
      - {when: database_region <= 6 or database_region == 18, value: "'river'"}
      - {when: 9 <= database_region <= 15, value: "'coast'"}
      - {value: "'lake'"}
    source: hydra

  database_water_level:
    name: {en: water level from the database, nl: waterstand uit de database}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    call: database.loads_at
    with: {database: database, years: 1 / norm, model_uncertainty: load_model_uncertainty}
    formula: {en: each load's own frequency line at the norm, nl: de eigen frequentielijn van elke belasting bij de norm}
    outputs:
      database_hm0:
        output: hm0
        name: {en: wave height from the database, nl: golfhoogte uit de database}
        unit: m
        usual: [0.05, 7]
      database_tm10:
        output: tm10
        name: {en: wave period from the database, nl: golfperiode uit de database}
        unit: s
        usual: [1, 16]
    source: hydra

  database_water_level_10yr:
    name: {en: 1/10-year level from the database, nl: waterstand 1/10 uit de database}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    call: database.loads_at
    with: {database: database, years: exempt_return_period, model_uncertainty: load_model_uncertainty}
    formula: {en: the frequency line of the water level, nl: de frequentielijn van de waterstand}
    source: hydra

checks:
  location_is_named:
    require: not given(database) or given(location)
    fields: [database]
    proviso: nearest_location
  # No database of the Lower Meuse, the deltas, the north of the Holland coast or the Eastern Scheldt was at hand.
  database_is_validated:
    require: >-
      not given(database)
      or database_region.is_plain and not 4 <= database_region <= 6 and database_region != 11 and database_region != 14
    fields: [database]
    proviso: unvalidated_database

  water_level_is_that_of_the_database:
    require: not given(database) or not given(water_level) or abs(water_level - database_water_level) <= own_level_tolerance
    fields: [water_level]
    proviso: differs_from_database
  ten_year_level_is_that_of_the_database:
    require: >-
      not given(database) or not given(water_level_10yr)
      or abs(water_level_10yr - database_water_level_10yr) <= own_level_tolerance
    fields: [water_level_10yr]
    proviso: differs_from_database
  waves_are_those_of_the_database:
    require: not given(database) or not given(hm0) or abs(hm0 - database_hm0) <= own_wave_tolerance * database_hm0
    fields: [hm0]
    proviso: differs_from_database
  period_is_that_of_the_database:
    require: >-
      not given(database) or not (given(tm10) or given(tp))
      or abs(tm10 - database_tm10) <= own_wave_tolerance * database_tm10
    fields: [tm10]
    proviso: differs_from_database
  # On tidal rivers and in the deltas, a storm can have any of the three shapes.
  water_system_is_that_of_the_database:
    require: >-
      not given(database) or not given(water_system) or 3 <= database_region <= 6
      or water_system == database_water_system
    fields: [water_system]
    proviso: differs_from_database
