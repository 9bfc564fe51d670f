# A dam or a foreshore in front of the dike. Each counts only where the section asks for it.
# The method is in docs/models/dams.md.

sources:
  damandforeshore:
    title:
      en: Deltares, DamAndForeshore (software), with Goda's transmission over a dam; checked against its results
      nl: Deltares, DamAndForeshore (software), met de transmissie over een dam volgens Goda; met de uitkomsten vergeleken

categories:
  dam_kind:
    name: {en: kind of dam, nl: soort dam}
    values:  # with the number of DAM in a .prfl file
      caisson: {en: caisson, nl: caisson, numbers: [1]}
      wall: {en: vertical wall, nl: verticale wand, aliases: [muur, wand], numbers: [2]}
      rubble: {en: rubble mound, nl: havendam, aliases: [stortsteen, breuksteen, stortstenen dam]}

fields:
  use_dam:
    name: {en: use dam, nl: dam gebruiken}
    aliases: [gebruik dam]
    type: boolean
    default: false
    default_is: safe
    help:
      en: Yes lowers the waves by the dam in the .prfl file, or by that of the next two columns.
      nl: Ja verlaagt de golven met de dam uit het .prfl-bestand, of met die uit de volgende twee kolommen.
  dam_type:
    name: {en: dam type, nl: damtype}
    type: dam_kind
    default: dam_kind[profile_dam_type]
    default_is: derived
    when_blank: {en: taken from the .prfl file, nl: overgenomen uit het .prfl-bestand}
    help: {en: The kind of dam in front of the dike., nl: Het soort dam vóór de dijk.}
  dam_level:
    name: {en: dam level, nl: damhoogte}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-3, 50]
    default: profile_dam_level
    default_is: derived
    when_blank: {en: taken from the .prfl file, nl: overgenomen uit het .prfl-bestand}
    help: {en: The level of the dam's crest., nl: De hoogte van de kruin van de dam.}
  use_foreshore:
    name: {en: use foreshore, nl: voorland gebruiken}
    aliases: [gebruik voorland]
    type: boolean
    default: false
    default_is: method
    help:
      en: Yes takes the waves across the foreshore in the .prfl file, which can also raise them. Needs the extra hydra.
      nl: Ja voert de golven over het voorland uit het .prfl-bestand, wat ze ook kan verhogen. Vereist de extra hydra.

parameters:
  goda_alpha:
    name: {en: Goda's α, nl: α van Goda}
    by: [dam_kind]
    table: {caisson: 2.2, wall: 1.8, rubble: 2.6}
    keys: "{dam_kind}_alpha"
    source: damandforeshore
  goda_beta:
    name: {en: Goda's β, nl: β van Goda}
    by: [dam_kind]
    table: {caisson: 0.4, wall: 0.1, rubble: 0.15}
    keys: "{dam_kind}_beta"
    source: damandforeshore
  dam_fades_from:
    name: {en: angle from which waves fade behind a dam, nl: hoek vanaf waar golven achter een dam uitdoven}
    value: 80
    unit: °
    source: damandforeshore
  dam_fades_to:
    name: {en: angle at which no waves are left behind a dam, nl: hoek waarbij achter een dam geen golven resten}
    value: 90
    unit: °
    source: damandforeshore

provisos:
  other_orientation:
    name: {en: other orientation, nl: andere dijknormaal}
    text:
      en: the dike orientation differs from that in the .prfl file
      nl: de dijknormaal wijkt af van die in het .prfl-bestand
  foreshore_left_out:
    name: {en: foreshore left out, nl: voorland weggelaten}
    text:
      en: the .prfl file has a foreshore, which can raise the load, and use_foreshore is blank; enter yes or no
      nl: het .prfl-bestand heeft een voorland, dat de belasting kan verhogen, en voorland gebruiken is leeg; vul ja of nee in
  dam_above_crest:
    name: {en: dam above the crest, nl: dam boven de kruin}
    text:
      en: the dam is higher than the dike behind it; check its level
      nl: de dam is hoger dan de dijk erachter; controleer de damhoogte

bundles:
  # What lies in front of the dike
  shelter:
    dam:
      when: behind_dam
      level: dam_level
      alpha: goda_alpha[dam_type]
      beta: goda_beta[dam_type]
    foreshore: profile if behind_foreshore
  # The section's own waves behind that. Calm water needs no period.
  waves_at_toe:
    hm0: hm0_at_toe if sheltered else hm0
    wave_angle: wave_angle_at_toe if sheltered else wave_angle
    tm10: tm10 if not (given(hm0) and hm0 == 0)

quantities:
  profile_orientation:
    name: {en: RICHTING in the .prfl file, nl: RICHTING in het .prfl-bestand}
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    source: damandforeshore
  profile_has_foreshore:
    name: {en: the .prfl file has a foreshore, nl: het .prfl-bestand heeft een voorland}
    type: boolean
    source: damandforeshore
  profile_dam_type:
    name: {en: DAM in the .prfl file, nl: DAM in het .prfl-bestand}
    min: 0
    max: 3
    usual: [0, 3]
    source: damandforeshore
  profile_dam_level:
    name: {en: DAMHOOGTE in the .prfl file, nl: DAMHOOGTE in het .prfl-bestand}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-3, 50]
    source: damandforeshore

  behind_dam:
    name: {en: a dam counts, nl: er telt een dam mee}
    type: boolean
    value: given(use_dam) and use_dam and (given(dam_type) or not given(profile_dam_type) or profile_dam_type > 0)
    source: damandforeshore
  behind_foreshore:
    name: {en: a foreshore counts, nl: een voorland telt mee}
    type: boolean
    value: given(use_foreshore) and use_foreshore
    notes:
      - {when: not given(use_foreshore) and given(profile_has_foreshore), proviso: foreshore_left_out}
    source: damandforeshore
  sheltered:
    name: {en: a dam or a foreshore counts, nl: er telt een dam of voorland mee}
    type: boolean
    value: behind_dam or behind_foreshore
    source: damandforeshore

  hm0_at_toe:
    name: {en: wave height behind the dam or foreshore, nl: golfhoogte achter de dam of het voorland}
    unit: m
    min: 0
    max: 15
    usual: [0.05, 7]
    better_if_supplied: true
    call: shelter.waves_at_toe
    with:
      shelter: shelter
      water_level: water_level
      hm0: hm0
      wave_angle: wave_angle
      tm10: tm10 if behind_foreshore and hm0 > 0
    formula:
      en: Goda's transmission over a dam, then the official kernel across a foreshore
      nl: transmissie over een dam volgens Goda, daarna de officiële rekenkern over een voorland
    outputs:
      wave_angle_at_toe:
        output: wave_angle
        name: {en: wave angle behind the dam or foreshore, nl: golfhoek achter de dam of het voorland}
        unit: °
    source: damandforeshore

checks:
  orientation_is_that_of_the_profile:
    entered: [dike_orientation, profile_orientation]
    require: cos(dike_orientation - profile_orientation) >= cos(orientation_tolerance)
    proviso: other_orientation
  dam_is_that_of_the_profile:
    entered: [dam_level, profile_dam_level]
    require: abs(dam_level - profile_dam_level) <= dam_level_tolerance
    fields: [dam_type, dam_level]
    message:
      en: The .prfl file gives another dam. Correct one of them, or leave these cells blank.
      nl: Het .prfl-bestand geeft een andere dam. Verbeter een van beide, of laat deze cellen leeg.
  dam_type_is_that_of_the_profile:
    entered: [dam_type, profile_dam_level]
    require: profile_dam_type > 0 and dam_type == dam_kind[profile_dam_type]
    fields: [dam_type, dam_level]
    message:
      en: The .prfl file gives another dam. Correct one of them, or leave these cells blank.
      nl: Het .prfl-bestand geeft een andere dam. Verbeter een van beide, of laat deze cellen leeg.
  dam_is_below_the_crest:
    when: behind_dam
    require: dam_level <= crest_level
    fields: [dam_level]
    proviso: dam_above_crest
