pack:
  format: 1
  name: cover_layer
  version: "1.2"
  title: {en: Soil cover on a geosynthetic liner (EBGEO), nl: Afdeklaag op een folieconstructie (EBGEO)}
  subject: {en: cover, nl: afdeklaag}
  subjects: {en: covers, nl: afdeklagen}
  notice:
    en: >-
      These rules check sliding along the interfaces that are entered, in the finished state. They take the
      ground under the liner, and the slopes of any support berm, to be stable in themselves.
    nl: >-
      Deze regels toetsen afschuiven langs de ingevoerde grensvlakken, in de eindsituatie. Ze gaan ervan uit dat
      de ondergrond van de afdichting en de taluds van een eventuele steunberm zelf stabiel zijn.
  supplied: {proviso_beyond: supplied_tolerance, problem_beyond: supplied_slip_factor}
  key_figures:
    - driving_force
    - weakest_interface
    - shear_resistance
    - berm_resistance_memo
    - berm_resistance_rankine
    - berm_resistance
    - safety_factor
    - required_reinforcement

sources:
  memo:
    title:
      en: Memo "Stabiliteitsberekening afdichtingsconstructie AVI terp te A4 Steenbergen", 2013, after EBGEO chapter 8
      nl: Memo "Stabiliteitsberekening afdichtingsconstructie AVI terp te A4 Steenbergen", 2013, naar hoofdstuk 8 van EBGEO
  Rankine:
    title:
      en: Rankine's passive earth pressure
      nl: De passieve gronddruk volgens Rankine
  own:
    name: {en: own choice, nl: eigen keuze}
    title:
      en: This pack's own choice, as are the usual ranges of its columns
      nl: Een eigen keuze van dit regelpakket, net als de gebruikelijke bereiken van de kolommen

remedies:
  reinforcement_strength: {step: 1, at_most: 2000}
  berm_height: {step: 0.05, at_most: 5, when: given(berm_width)}
  berm_width: {step: 0.1, at_most: 20, when: berm_height > 0}
