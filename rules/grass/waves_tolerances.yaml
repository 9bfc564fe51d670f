# The tolerances for storms, dams and databases, and the steps of the calculations. They are this pack's own.

sources:
  own_choice:
    name: {en: own choice, nl: eigen keuze}
    title:
      en: A choice of this pack; the report leaves it open
      nl: Een keuze van dit regelpakket; het rapport laat dit open

parameters:
  # The steps of the calculations
  storm_time_step:
    name: {en: time step of a storm that is made, nl: tijdstap van een opgebouwde storm}
    value: 0.25
    unit: h
    source: own_choice
  wave_levels_per_decade:
    name: {en: water levels for each factor 10 in probability, nl: waterstanden per factor 10 in kans}
    value: 6
    source: own_choice

  # A given storm, or waves by level, may be this much milder or fiercer than the section's own loads
  storm_level_tolerance:
    name: {en: how far a given storm may stay under the water level, nl: hoever een opgegeven storm onder het toetspeil mag blijven}
    value: 0.3
    unit: m
    source: wti
  storm_level_excess:
    name: {en: how far a given storm may rise above the water level, nl: hoever een opgegeven storm boven het toetspeil mag komen}
    value: 1
    unit: m
    source: wti
  storm_wave_share:
    name: {en: least share of the section's waves in a given storm, nl: kleinste aandeel van de golven van het vak in een opgegeven storm}
    value: 0.75
    source: wti
  storm_wave_excess:
    name: {en: largest ratio of a given storm's waves to the section's, nl: grootste verhouding van de golven van een opgegeven storm tot die van het vak}
    value: 1.5
    source: wti
  shortest_usual_storm: {name: {en: shortest usual storm, nl: kortste gebruikelijke storm}, value: 5, unit: h, source: wti}
  # Its water and its waves stay within those limits this long. On the largest tides high water lasts under two hours.
  shortest_usual_high_water:
    name: {en: shortest usual high water in a storm, nl: kortste gebruikelijke hoogwater in een storm}
    value: 1
    unit: h
    source: wti
  shortest_usual_high_waves:
    name: {en: shortest usual spell of high waves in a storm, nl: kortste gebruikelijke duur van hoge golven in een storm}
    value: 2
    unit: h
    source: wti

  # A typed cell and the .prfl file agree if they differ by no more than this
  orientation_tolerance:
    name: {en: tolerance between two dike normals, nl: tolerantie tussen twee dijknormalen}
    value: 22.5
    unit: °
    source: wti
  dam_level_tolerance:
    name: {en: tolerance between two dam levels, nl: tolerantie tussen twee damhoogten}
    value: 0.1
    unit: m
    source: wti

  # A database's probability was at least 1/1.7 of Hydra-Ring's down to 1e-6, and 1/4 below that
  probability_margin:
    name: {en: margin on the probability from a database, nl: marge op de faalkans uit een database}
    value: 2
    source: wti
  rare_probability:
    name: {en: probability below which the wider margin holds, nl: faalkans waaronder de ruimere marge geldt}
    value: 1e-6
    unit: 1/year
    source: wti
  rare_probability_margin:
    name: {en: wider margin on a small probability from a database, nl: ruimere marge op een kleine faalkans uit een database}
    value: 4
    source: wti

  # The method for the waves by level is partly inferred, so a pass should stand with somewhat higher waves too.
  higher_waves_on_the_coast:
    name: {en: margin on the waves by level on the coast, nl: marge op de golven per waterstand aan de kust}
    value: 1.1
    source: own_choice
  higher_waves_elsewhere:
    name: {en: margin on the waves by level on rivers and lakes, nl: marge op de golven per waterstand op rivieren en meren}
    value: 1.2
    source: own_choice
