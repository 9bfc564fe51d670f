# Overtopping with the joint statistics of a hydraulic database. The method is in docs/databases.md.

parameters:
  default_hbn_discharge:
    name: {en: usual discharge for the required crest level, nl: gebruikelijk HBN-debiet}
    value: 1
    unit: l/s/m
    source: vrsuite
  sd_runup_factor:
    name: {en: standard deviation of the model factor on the run-up, nl: standaardafwijking van de modelfactor op de oploop}
    value: 0.07
    source: riskeer
  # Hydra-Ring's results for a real profile agree only if its segment of 1:13.9 is a berm. The discharge and the
  # crest level stay on the safe side, and take such a segment as a slope if that is worse.
  probabilistic_steepest_berm:
    name: {en: steepest berm for the probability from a database, nl: steilste berm voor de faalkans uit een database}
    value: 14
    source: hydra

provisos:
  probability_near_limit:
    name: {en: probability near its limit, nl: faalkans dicht bij de eis}
    text:
      en: the probability is so near the requirement that Hydra-Ring could find it too large; check it in Riskeer
      nl: de faalkans ligt zo dicht bij de eis dat Hydra-Ring haar te groot kan vinden; controleer haar in Riskeer

quantities:
  database_counts:
    name: {en: the database is that of the section, nl: de database is die van het vak}
    type: boolean
    value: >-
      (not given(water_level) or database_water_level >= water_level - load_level_tolerance)
      and (not given(hm0) or database_hm0 >= load_wave_share * hm0)
    notes:
      - when: >-
          given(water_level) and abs(water_level - database_water_level) > own_level_tolerance
          or given(hm0) and abs(hm0 - database_hm0) > own_wave_tolerance * database_hm0
        warning:
          en: overtopping follows the database, which at the norm gives other loads than the section's own
          nl: de overslag volgt de database, die bij de norm andere belastingen geeft dan het vak zelf
      - when: not known(dike_orientation)
        assumption:
          en: the dike orientation is not known, so the waves from every side come square to the dike
          nl: de dijknormaal is niet bekend, dus de golven van alle kanten vallen loodrecht in
      - when: not sheltered
        assumption:
          en: no dam or foreshore is taken into account; a dam lowers the waves, but a foreshore can also raise them
          nl: er is niet met een dam of voorland gerekend; een dam verlaagt de golven, maar een voorland kan ze ook verhogen
    source: wti

  database_probability:
    name: {en: failure probability from the database, nl: faalkans uit de database}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    better_if_supplied: true
    valid:
      - require: database_counts
        reason:
          en: the database gives far lower loads than the section's own; correct one of them
          nl: de database geeft veel lagere belastingen dan die van het vak zelf; verbeter een van beide
    call: database.failure_probability
    with:
      database: database
      orientation: dike_orientation if known
      profile: outer_profile
      shelter: shelter
      critical: critical_discharge
      alternative: buildings_discharge if buildings_discharge_counts
      steepest_berm: probabilistic_steepest_berm
    formula:
      en: P(q > qc, or h ≥ hk) over the joint statistics of wind, water level and waves, with q after TAW
      nl: P(q > qc, of h ≥ hk) over de gecombineerde statistiek van wind, waterstand en golven, met q volgens TAW
    outputs:
      governing_wind_direction:
        output: wind_direction
        name: {en: governing wind direction, nl: maatgevende windrichting}
        unit: °
      governing_wind_speed:
        output: wind_speed
        name: {en: governing wind speed, nl: maatgevende windsnelheid}
        unit: m/s
      governing_water_level:
        output: water_level
        name: {en: governing water level, nl: maatgevende waterstand}
        unit: m+NAP
      governing_hm0:
        output: hm0
        name: {en: governing wave height, nl: maatgevende golfhoogte}
        unit: m
      governing_tm10:
        output: tm10
        name: {en: governing wave period, nl: maatgevende golfperiode}
        unit: s
      governing_wave_angle:
        output: wave_angle
        name: {en: governing wave angle, nl: maatgevende golfhoek}
        unit: °
      database_discharge_mean:
        output: critical_mean
        name: {en: mean of the critical discharge that governs, nl: gemiddelde van het kritieke debiet dat maatgevend is}
        unit: l/s/m
    notes:
      - when: >-
          database_probability * (probability_margin if database_probability >= rare_probability else rare_probability_margin)
          > required_probability
        proviso: probability_near_limit
    source: wti2017 §3.3.2

  database_discharge:
    name: {en: discharge from the database, nl: debiet uit de database}
    unit: l/s/m
    min: 0
    usual: [1e-9, 1e4]
    better_if_supplied: true
    valid:
      - require: database_counts
        reason:
          en: the database gives far lower loads than the section's own; correct one of them
          nl: de database geeft veel lagere belastingen dan die van het vak zelf; verbeter een van beide
    call: database.discharge
    with:
      database: database
      orientation: dike_orientation if known
      profile: outer_profile
      shelter: shelter
      years: 1 / norm
    formula:
      en: the discharge after TAW that is exceeded as often as the norm, over the joint statistics
      nl: het debiet volgens TAW dat zo vaak als de norm wordt overschreden, over de gecombineerde statistiek
    source: hydra

  required_crest_level:
    name: {en: required crest level, nl: benodigde kruinhoogte}
    aliases: [HBN]
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 60]
    better_if_supplied: true
    needs: [database]
    valid:
      - require: database_counts
        reason:
          en: the database gives far lower loads than the section's own; correct one of them
          nl: de database geeft veel lagere belastingen dan die van het vak zelf; verbeter een van beide
    call: database.crest_level
    with:
      database: database
      orientation: dike_orientation if known
      profile: runup_profile
      shelter: shelter
      discharge: hbn_discharge
      years: 1 / norm
    formula:
      en: the crest level over which this discharge comes as often as the norm, over the joint statistics
      nl: de kruinhoogte waarover dit debiet zo vaak als de norm komt, over de gecombineerde statistiek
    source: hydra

  probability_by_crest:
    name: {en: failure probability by crest level, nl: faalkans per kruinhoogte}
    type: series
    unit: 1/year
    call: database.probability_by_crest
    with:
      database: database
      orientation: dike_orientation if known
      profile: outer_profile
      shelter: shelter
      critical: critical_discharge
      alternative: buildings_discharge if buildings_discharge_counts
      steepest_berm: probabilistic_steepest_berm
      probability: database_probability
      wanted: required_probability
    source: wti2017 §3.3.2

figures:
  probability_by_crest:
    name: {en: Failure probability by crest level, nl: Faalkans per kruinhoogte}
    caption:
      en: The points beside the section's own crest are worked out with fewer draws.
      nl: De punten naast de eigen kruin van het vak zijn met minder trekkingen berekend.
    track: GEKB
    calculated: [database_probability]
    x: {name: {en: crest level, nl: kruinhoogte}, unit: m+NAP}
    y: {name: {en: failure probability, nl: faalkans}, unit: 1/year, log: true}
    lines:
      - {name: {en: failure probability, nl: faalkans}, xs: probability_by_crest.crest_level, ys: probability_by_crest}
    levels:
      - {name: {en: requirement, nl: faalkanseis}, at: required_probability}
    limits:
      - {name: {en: crest, nl: kruin}, at: crest_level}
