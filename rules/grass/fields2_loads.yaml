# The columns for the water and the waves. The usual ranges are this pack's own choice.

fields:
  water_level:
    name: {en: water level, nl: toetspeil}
    aliases: [waterstand bij norm]
    symbol: h
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    essential: true
    default: database_water_level if given(database) else loads_water_level
    default_is: derived
    when_blank: {en: read from the loads at the norm, nl: afgelezen uit de belastingen bij de norm}
    help: {en: The water level at the norm., nl: De waterstand bij de norm.}
  water_level_10yr:
    name: {en: 1/10-year water level, nl: waterstand 1/10}
    symbol: h10
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    essential: true
    default: database_water_level_10yr if given(database) else loads_water_level_10yr
    default_is: derived
    when_blank: {en: read from the loads, nl: afgelezen uit de belastingen}
    help:
      en: Grass below this level is not assessed. If it is not known, all grass is.
      nl: Gras onder dit niveau wordt niet getoetst. Is het niet bekend, dan wordt al het gras getoetst.
  hm0:
    name: {en: wave height, nl: golfhoogte}
    aliases: [Hs, significante golfhoogte]
    symbol: Hm0
    unit: m
    min: 0
    max: 15
    usual: [0.05, 7]
    essential: true
    default: database_hm0 if given(database) else loads_hm0
    default_is: derived
    when_blank: {en: read from the loads at the norm, nl: afgelezen uit de belastingen bij de norm}
    help: {en: The significant wave height at the norm., nl: De significante golfhoogte bij de norm.}
  tm10:
    name: {en: spectral wave period, nl: spectrale golfperiode}
    aliases: ["Tm-1,0"]
    symbol: Tm-1,0
    unit: s
    min: 0
    max: 60
    usual: [1, 16]
    essential: true
    default: tp / peak_period_ratio if given(tp) else database_tm10 if given(database) else loads_tm10
    default_is: derived
    when_blank: {en: "taken from Tp, or else from the loads", nl: "afgeleid uit Tp, of anders uit de belastingen"}
    help: {en: "The spectral wave period Tm-1,0 at the norm.", nl: "De spectrale golfperiode Tm-1,0 bij de norm."}
  tp:
    name: {en: peak period, nl: piekperiode}
    aliases: [golfperiode (Tp)]
    symbol: Tp
    unit: s
    min: 0
    max: 60
    usual: [1, 18]
    help: {en: "Used where Tm-1,0 is blank.", nl: "Wordt gebruikt als Tm-1,0 leeg is."}
  wave_angle:
    name: {en: wave angle, nl: golfhoek}
    aliases: [golfrichting t.o.v. dijknormaal, hoek van golfinval, golfhoek (° t.o.v. dijknormaal), wave angle (° from the dike normal)]
    symbol: β
    unit: °
    min: -180
    max: 180
    usual: [-90, 90]
    slip: {en: "a compass bearing?", nl: "een kompasrichting?"}
    default: 0
    default_is: safe
    when_blank: {en: the waves come square to the dike, nl: de golven vallen loodrecht in}
    help: {en: The angle between the waves and the dike normal., nl: De hoek tussen de golven en de dijknormaal.}
  dike_orientation:
    name: {en: dike orientation, nl: dijknormaal}
    aliases: [dijknormaal (° t.o.v. noord), dike orientation (° from north)]
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    default: normal_from_line
    default_is: derived
    when_blank: {en: "square to the section's line, towards the location", nl: "haaks op de lijn van het vak, naar de locatie toe"}
    help: {en: "The direction of the dike normal towards the water, from north.", nl: "De richting van de dijknormaal naar het water, ten opzichte van noord."}
  water_system:
    name: {en: water system, nl: watersysteem}
    type: system
    essential: true
    default: database_water_system
    default_is: derived
    when_blank: {en: that of the database, nl: dat van de database}
    help:
      en: Decides the shape of the storm where the sheet storms has none.
      nl: Bepaalt het stormverloop als het blad stormen er geen geeft.
  mean_water_level:
    name: {en: mean water level, nl: gemiddelde waterstand}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.6, 1]
    help: {en: The level from which a lake or coast storm rises., nl: Het niveau van waaraf een storm op een meer of aan de kust stijgt.}
  tidal_amplitude:
    name: {en: tidal amplitude, nl: getijamplitude}
    unit: m
    min: 0
    max: 10
    usual: [0.1, 3]
    help: {en: Half the tidal range., nl: De helft van het tijverschil.}
  storm_duration:
    name: {en: storm duration, nl: stormduur}
    unit: h
    above: 0
    max: 1000
    usual: [6, 100]
    default: usual_storm_duration
    default_is: method
    when_blank: {en: the usual duration for the water system, nl: de gebruikelijke duur voor het watersysteem}
    ask_for_inputs: true
    help: {en: The base duration of a storm that is made., nl: De basisduur van een opgebouwde storm.}
  water_density:
    name: {en: water density, nl: dichtheid water}
    symbol: ρw
    unit: kg/m³
    min: 990
    max: 1100
    usual: [998, 1030]
    default: default_water_density
    default_is: method
    help: {en: 1000 for fresh water and 1025 for sea water., nl: 1000 voor zoet water en 1025 voor zeewater.}
  location:
    name: {en: location, nl: locatie}
    aliases: [HB locatie]
    type: text
    help:
      en: The location in the database, or a name through which sections share rows of the sheets loads, waves and storms.
      nl: De locatie in de database, of een naam waarmee vakken rijen van de bladen belastingen, golven en stormen delen.
  database:
    name: {en: database, nl: database}
    aliases: [hydraulische database, hydraulic database, HRD, HB database]
    type: database
    located_by: location
    help:
      en: The path of a national hydraulic database (.sqlite), which gives all loads. Needs the extra hydra.
      nl: Het pad van een landelijke hydraulische database (.sqlite), die alle belastingen geeft. Vereist de extra hydra.
  hbn_discharge:
    name: {en: discharge for the required crest level, nl: HBN-debiet}
    aliases: [debiet voor HBN]
    unit: l/s/m
    above: 0
    max: 900
    usual: [0.1, 100]
    default: default_hbn_discharge
    default_is: method
    help:
      en: The discharge that may come over the required crest level as often as the norm.
      nl: Het debiet dat zo vaak als de norm over de benodigde kruinhoogte mag komen.
  loads_file:
    name: {en: water level file, nl: waterstandsbestand}
    type: file
    table: loads
    formats: [hydra_nl_frequencies, hydra_ring_water_levels]
    help:
      en: The path of a Hydra-NL hfreq.txt, or of a Hydra-Ring design table of water levels.
      nl: Het pad van een hfreq.txt uit Hydra-NL, of van een ontwerptabel met waterstanden uit Hydra-Ring.
  overtopping_file:
    name: {en: overtopping file, nl: overslagbestand}
    type: file
    table: design_table
    formats: [hydra_ring_crest_levels]
    help:
      en: The path of a Hydra-Ring design table for overtopping.
      nl: Het pad van een ontwerptabel voor overslag uit Hydra-Ring.
  waves_file:
    name: {en: wave conditions file, nl: golfconditiebestand}
    type: file
    table: waves
    formats: [riskeer_waves]
    help:
      en: The path of a CSV export of wave conditions from Riskeer.
      nl: Het pad van een CSV-export met golfcondities uit Riskeer.
