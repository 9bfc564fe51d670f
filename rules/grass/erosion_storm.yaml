# The storm for the erosion of the outer slope (§3.1.2): given step by step, or made for the water system.

sources:
  lunar_tide:
    name: {en: lunar tide, nl: maansgetij}
    title:
      en: The principal lunar tide M2, whose period is half a lunar day
      nl: Het maansgetij M2, waarvan de periode een halve maansdag is
  revetment_manuals:
    name: {en: revetment manuals, nl: schematiseringshandleidingen}
    title:
      en: The WBI 2017 manuals for stone (§5.3) and asphalt (§4.3); that this holds for grass is not confirmed
      nl: De handleidingen van het WBI 2017 voor steen (§5.3) en asfalt (§4.3); dat dit voor gras geldt is niet bevestigd

parameters:
  storm_durations:
    name: {en: duration of a storm that is made, nl: duur van een opgebouwde storm}
    unit: h
    by: [system]
    table: {river: 12, lake: 36, coast: 36}
    keys: "{system}_storm_duration"
    source: vrsuite
  wadden_storm_duration:
    name: {en: storm duration on the Wadden Sea, nl: stormduur op de Waddenzee}
    value: 45
    unit: h
    source: revetment_manuals
  lake_top_duration:
    name: {en: duration of the top of a lake storm, nl: duur van de top van een storm op een meer}
    value: 4
    unit: h
    source: vrsuite
  lake_top_height:
    name: {en: height of the top of a lake storm, nl: hoogte van de top van een storm op een meer}
    value: 0.1
    unit: m
    source: vrsuite
  surge_top_duration:
    name: {en: duration of the top of a surge, nl: duur van de top van de stormopzet}
    value: 4
    unit: h
    source: vrsuite
  tidal_period: {name: {en: tidal period, nl: getijperiode}, value: 12.42, unit: h, source: lunar_tide}

provisos:
  mild_storm:
    name: {en: mild storm, nl: lichte storm}
    text:
      en: the given storm or the waves by level are much lower or shorter than the section's own loads, or miss the grass
      nl: de opgegeven storm of de golven per waterstand zijn veel lager of korter dan de belasting van het vak, of missen het gras
  below_the_storm:
    name: {en: below the storm, nl: lager dan de storm}
    text:
      en: the section's own water level or waves are much lower than those of its storm or its waves by level
      nl: de waterstand of de golven van het vak zijn veel lager dan die van zijn storm of zijn golven per waterstand

checks:
  # The damage of such a storm is rightly 0, so it stays. It is the scheme that cannot go on.
  storm_is_for_this_grass:
    entered: [storms]
    when: not no_outer_grass and assessed_grass_bottom < water_level
    require: storm_reaches_grass
    fields: [storm_reaches_grass]
    message:
      en: The given storm stays below or above the grass, which lies in the impact zone. Check the levels of both.
      nl: De opgegeven storm blijft onder of boven het gras, dat in de golfklapzone ligt. Controleer de niveaus van beide.
  water_level_reaches_the_storm:
    entered: [storms]
    require: water_level >= highest(storms.water_level) - storm_level_excess
    fields: [water_level]
    proviso: below_the_storm
  waves_reach_the_storm:
    entered: [storms or waves]
    require: hm0 * storm_wave_excess >= storm_highest_hm0
    fields: [hm0]
    proviso: below_the_storm

bundles:
  # A storm is given step by step, or else made for the water system. A made storm has the waves of the sheet waves,
  # or else the section's own. Where a calculation also names `database_waves`, those take their place.
  storm:
    steps: storms if given
    river:
      when: storm_is_made and water_system == 'river'
      water_level: water_level
      duration: storm_duration
    lake:
      when: storm_is_made and water_system == 'lake'
      water_level: water_level
      duration: storm_duration
      mean_water_level: mean_water_level
    coast:
      when: storm_is_made and water_system == 'coast'
      water_level: water_level
      duration: storm_duration
      mean_water_level: mean_water_level
      tidal_amplitude: tidal_amplitude
    waves_by_level: waves if given(waves) and not given(storms)
    waves: waves_at_toe if not given(storms or waves)

quantities:
  usual_storm_duration:
    name: {en: usual storm duration, nl: gebruikelijke stormduur}
    unit: h
    above: 0
    max: 1000
    usual: [6, 72]
    cases:
      - when: water_system == 'coast' and given(database) and region[database_region] in ('wadden_sea_east', 'wadden_sea_west')
        value: max(wadden_storm_duration, storm_durations[water_system])
      - value: storm_durations[water_system]
    source: vrsuite

  storm_is_made:
    name: {en: the storm is made from the water system, nl: de storm is opgebouwd uit het watersysteem}
    type: boolean
    value: not given(storms)
    notes:
      - when: storm_is_made and water_system == 'river'
        assumption:
          en: no storm is given, so the water level is constant, at the worst level up to that at the norm
          nl: er is geen storm opgegeven, dus de waterstand is constant, op het ongunstigste niveau tot aan het toetspeil
      - when: storm_is_made and water_system == 'lake'
        assumption:
          en: no storm is given, so the lake rises from its mean level to the level at the norm and falls back
          nl: er is geen storm opgegeven, dus het meer stijgt van de gemiddelde stand tot het toetspeil en daalt weer
      - when: storm_is_made and water_system == 'coast'
        assumption:
          en: no storm is given, so a surge and the tide peak together at the level at the norm
          nl: er is geen storm opgegeven, dus stormopzet en getij bereiken tegelijk hun top op het toetspeil
      - when: not (given(storms or waves) or waves_from_database)
        assumption:
          en: no waves by level are given, so the section's own waves hold throughout the storm
          nl: er zijn geen golven per waterstand opgegeven, dus de golven van het vak gelden de hele storm
      - when: waves_from_database and not known(dike_orientation)
        assumption:
          en: the dike orientation is not known, so the waves from every side come square to the dike
          nl: de dijknormaal is niet bekend, dus de golven van alle kanten vallen loodrecht in
      - when: waves_from_database and given(wave_angle)
        assumption:
          en: the database gives the waves with their angles, so the section's wave angle is not used
          nl: de database geeft de golven met hun hoek, dus de golfhoek van het vak telt niet mee
      - when: given(storms, storm_duration)
        assumption:
          en: the given storm is used as it stands, and the section's storm duration is not
          nl: de opgegeven storm is ongewijzigd gebruikt; de stormduur van het vak telt niet mee
    source: vrsuite

  storm_length:
    name: {en: length of the storm used, nl: duur van de gebruikte storm}
    unit: h
    above: 0
    call: storm.summary
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
    formula: {en: the sum of the storm's steps, nl: de som van de stappen van de storm}
    outputs:
      storm_highest_level:
        output: highest_level
        name: {en: highest water of the storm, nl: hoogste waterstand van de storm}
        unit: m+NAP
        min: -70
        max: 90
        usual: [-0.5, 55]
      storm_highest_hm0:
        output: highest_hm0
        name: {en: highest waves of the storm, nl: hoogste golven van de storm}
        unit: m
        min: 0
        max: 15
        usual: [0.05, 7]
    source: wti2017 §3.1.2

  storm_reaches_grass:
    name: {en: the given storm reaches the grass, nl: de opgegeven storm bereikt het gras}
    type: boolean
    value: >-
      highest(storms.water_level) >= assessed_grass_bottom
      and lowest(storms.water_level) - impact_depth_ratio * highest(storms.hm0) <= grass_top_level
    source: wti2017 §3.1.2

  # The highest step of a given storm says little if it is over in a moment.
  storm_high_water:
    name: {en: level that a given storm should reach, nl: waterstand die een opgegeven storm hoort te halen}
    unit: m+NAP
    min: -70
    max: 90
    cases:
      # A river may stand below the level at the norm, where its waves strike hardest.
      - when: known(water_system) and water_system == 'river' and assessed_grass_bottom < water_level
        value: min(assessed_grass_bottom, water_level - storm_level_tolerance)
      - {value: water_level - storm_level_tolerance}
    source: wti
  storm_high_water_time:
    name: {en: time of high water in the given storm, nl: duur van het hoogwater in de opgegeven storm}
    unit: h
    min: 0
    needs: [storms]
    call: storm.time_at_or_above
    with: {duration: storms.duration, load: storms.water_level, threshold: storm_high_water}
    formula: {en: the sum of the steps at or above that level, nl: de som van de stappen op of boven die waterstand}
    source: wti
  storm_high_waves_time:
    name: {en: time of high waves in the given storm, nl: duur van de hoge golven in de opgegeven storm}
    unit: h
    min: 0
    needs: [storms]
    call: storm.time_at_or_above
    with: {duration: storms.duration, load: storms.hm0, threshold: storm_wave_share * hm0}
    formula:
      en: the sum of the steps with at least {storm_wave_share} times the section's wave height
      nl: de som van de stappen met ten minste {storm_wave_share} maal de golfhoogte van het vak
    source: wti
  storm_long_waves_time:
    name: {en: time of long waves in the given storm, nl: duur van de lange golven in de opgegeven storm}
    unit: h
    min: 0
    needs: [storms]
    call: storm.time_at_or_above
    with: {duration: storms.duration, load: storms.tm10, threshold: storm_wave_share * tm10}
    formula:
      en: the sum of the steps with at least {storm_wave_share} times the section's wave period
      nl: de som van de stappen met ten minste {storm_wave_share} maal de golfperiode van het vak
    source: wti

  storm_is_mild:
    name: {en: the storm is milder than the section's loads, nl: de storm is lichter dan de belasting van het vak}
    type: boolean
    value: >-
      known(hm0) and storm_highest_hm0 < storm_wave_share * hm0
      or given(storms) and (
      storm_length < shortest_usual_storm
      or storm_high_water_time < shortest_usual_high_water
      or known(hm0) and storm_high_waves_time < shortest_usual_high_waves)
    source: wti

  storm_periods_are_short:
    name: {en: the storm's periods are too short for its waves, nl: de perioden van de storm zijn te kort voor zijn golven}
    type: boolean
    value: >-
      storm_highest_hm0 > steepest_wave * g * storm_longest_period ** 2 / (2 * pi)
      or known(tm10) and storm_longest_period < storm_wave_share * tm10
      or given(storms) and known(tm10) and storm_long_waves_time < shortest_usual_high_waves
    source: wti
  storm_longest_period:
    name: {en: longest wave period of the storm, nl: langste golfperiode van de storm}
    unit: s
    min: 0
    max: 60
    usual: [1, 16]
    value: highest(storms.tm10) if given(storms) else highest(waves.tm10)
    source: wti

  # Lines for the report's figures
  storm_times:
    name: {en: time in the storm, nl: tijd in de storm}
    type: series
    unit: h
    call: storm.course
    with:
      storm: storm
      database_waves: impact_waves if waves_from_database
    outputs:
      storm_levels:
        output: water_level
        name: {en: water level through the storm, nl: waterstandsverloop}
        type: series
        unit: m+NAP
      storm_wave_heights:
        output: hm0
        name: {en: wave height through the storm, nl: golfhoogteverloop}
        type: series
        unit: m
    source: wti2017 §3.1.2
