# The loads at a location of a national hydraulic database, and how they are held against the section's own.
# The method is in docs/databases.md.

sources:
  hydra:
    title:
      en: >-
        The national hydraulic databases (HRD), with the statistics of HKV's pydra-core; checked against results of
        Hydra-NL and Hydra-Ring
      nl: >-
        De landelijke hydraulische databases (HRD), met de statistiek van pydra-core van HKV; vergeleken met
        uitkomsten van Hydra-NL en Hydra-Ring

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
  load_model_uncertainty:
    name: {en: model uncertainty in the loads, nl: modelonzekerheid in de belastingen}
    value: true
    source: hydra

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
      - when: >-
          region[database_region] in
          ('upper_rhine', 'upper_meuse', 'meuse_valley', 'lower_rhine', 'lower_meuse', 'ijssel_delta', 'vecht_delta')
        value: "'river'"
      - when: region[database_region] in ('ijsselmeer', 'markermeer', 'grevelingen', 'veluwe_lakes')
        value: "'lake'"
      - value: "'coast'"
    source: hydra

  database_water_level:
    name: {en: water level from the database, nl: waterstand uit de database}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    call: database.loads_at
    with: {database: database, years: 1 / norm}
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
    with: {database: database, years: exempt_return_period}
    formula: {en: the frequency line of the water level, nl: de frequentielijn van de waterstand}
    source: hydra

checks:
  location_is_named:
    entered: [database]
    require: given(location)
    proviso: nearest_location
  # No database of these regions was at hand.
  database_is_validated:
    entered: [database]
    require: >-
      database_region.is_plain and not region[database_region] in
      ('lower_meuse', 'ijssel_delta', 'vecht_delta', 'holland_coast_north', 'eastern_scheldt')
    proviso: unvalidated_database

  water_level_is_that_of_the_database:
    entered: [water_level, database]
    require: abs(water_level - database_water_level) <= own_level_tolerance
    proviso: differs_from_database
  ten_year_level_is_that_of_the_database:
    entered: [water_level_10yr, database]
    require: abs(water_level_10yr - database_water_level_10yr) <= own_level_tolerance
    proviso: differs_from_database
  waves_are_those_of_the_database:
    entered: [hm0, database]
    require: abs(hm0 - database_hm0) <= own_wave_tolerance * database_hm0
    proviso: differs_from_database
  period_is_that_of_the_database:
    entered: [tm10 or tp, database]
    require: abs(tm10 - database_tm10) <= own_wave_tolerance * database_tm10
    proviso: differs_from_database
  # On tidal rivers and in the deltas, a storm can have any of the three shapes.
  water_system_is_that_of_the_database:
    entered: [water_system, database]
    require: >-
      region[database_region] in ('lower_rhine', 'lower_meuse', 'ijssel_delta', 'vecht_delta')
      or water_system == database_water_system
    proviso: differs_from_database
