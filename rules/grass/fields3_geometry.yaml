# The columns for the shape of the dike.

fields:
  crest_level:
    name: {en: crest level, nl: kruinhoogte}
    symbol: hk
    unit: m+NAP
    min: -70
    max: 90
    usual: [-1, 70]
    essential: true
    default: profile_crest_level
    default_is: derived
    when_blank: {en: taken from the profile, nl: overgenomen uit het profiel}
    help: {en: The level of the outer crest line., nl: De hoogte van de buitenkruinlijn.}
  outer_slope:
    name: {en: outer slope, nl: buitentalud}
    aliases: [helling buitentalud]
    type: slope
    above: 0
    max: 200
    usual: [1, 12]
    essential: true
    default: profile_slope
    default_is: derived
    when_blank: {en: the steepest part of the profile under grass, nl: het steilste deel van het profiel onder gras}
    help: {en: "The n of 1:n, as 3 or 1:3.", nl: "De n van 1:n, als 3 of 1:3."}
  inner_slope:
    name: {en: inner slope, nl: binnentalud}
    aliases: [helling binnentalud]
    type: slope
    above: 0
    max: 200
    usual: [1, 12]
    essential: true
    default: named_inner_slope
    default_is: derived
    when_blank: {en: taken from the named points of the profile, nl: overgenomen uit de benoemde punten van het profiel}
    help: {en: "The n of 1:n, as 3 or 1:3.", nl: "De n van 1:n, als 3 of 1:3."}
  outer_toe_level:
    name: {en: outer toe level, nl: buitenteen}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-50, 65]
    essential: true
    default: fitted_toe_level if given(profiles) else -infinity
    default_is: derived
    when_blank: {en: "taken from the profile, or else deep water", nl: "overgenomen uit het profiel, of anders diep water"}
    ask_for_inputs: true
    help: {en: The depth at the toe limits the wave height., nl: De diepte bij de teen begrenst de golfhoogte.}
  x_runs_landward:
    name: {en: x runs landward, nl: x loopt landwaarts}
    type: boolean
    default: >-
      landward_by_file if given(landward_by_file) else landward_by_map if known(landward_by_map) else landward_by_shape
    default_is: derived
    when_blank:
      en: taken from the profile's file, from the map, or else from the shape of the survey
      nl: afgeleid uit het profielbestand, uit de kaart, of anders uit de vorm van de meting
    ask_for_inputs: true
    help:
      en: Whether x rises from the water to the land. Needed only for a survey that shows both sides of the dike.
      nl: Of x van het water naar het land toeneemt. Alleen nodig bij een meting die beide zijden van de dijk toont.
  profile:
    name: {en: profile, nl: profiel}
    type: file
    table: profiles
    formats: [prfl, named_points]
    fills:
      crest_level: profile_crest_level
      orientation: dike_orientation
      stated_orientation: profile_orientation
      foreshore: profile_has_foreshore
      dam_type: profile_dam_type
      dam_level: profile_dam_level
      wall: outside_taw
      x_runs_landward: landward_by_file
      inner_slope: named_inner_slope
    help:
      en: The path of a .prfl file, a profile in a file of DAM (surfacelines.csv#NAME), or a name in the sheet profiles.
      nl: Het pad van een .prfl-bestand, een profiel in een bestand van DAM (surfacelines.csv#NAAM), of een naam in het blad profielen.
