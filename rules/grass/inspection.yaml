# Sod classes from an inspection (appendix A) and clay classes from the laboratory (appendix B).

categories:
  rooting:
    name: {en: result of the spade test, nl: uitkomst van de spadeproef}
    values:
      closed: {en: closed, nl: gesloten, aliases: [dicht, dense]}
      open: {en: open, nl: open}
      fragmentary: {en: fragmentary, nl: fragmentarisch}

parameters:
  # The sod
  sod_plant_spacing:
    name: {en: plant spacing below which a grass mat is continuous, nl: plantafstand waaronder een grasmat aaneengesloten is}
    value: 0.1
    unit: m
    source: wti2017 §A.2
  closed_sod_thin_share:
    name: {en: largest open area of a closed sod, nl: grootste open oppervlak van een gesloten zode}
    value: 10
    unit: "%"
    source: wti2017 §A.2
  closed_sod_widest_spacing:
    name: {en: widest plant spacing in a closed sod, nl: grootste plantafstand in een gesloten zode}
    value: 0.2
    unit: m
    source: wti2017 §A.2
  closed_sod_micro_relief:
    name: {en: largest micro-relief of a closed sod, nl: grootste microreliëf van een gesloten zode}
    value: 0.1
    unit: m
    source: wti2017 §A.2
  open_sod_thin_share:
    name: {en: largest open area of an open sod, nl: grootste open oppervlak van een open zode}
    value: 25
    unit: "%"
    source: wti2017 §A.2
  open_sod_widest_spacing:
    name: {en: widest plant spacing in an open sod, nl: grootste plantafstand in een open zode}
    value: 0.25
    unit: m
    source: wti2017 §A.2
  sod_damages_per_m2:
    name: {en: most damages per m², nl: hoogste aantal beschadigingen per m²}
    value: 2
    source: wti2017 §A.2
  sod_damages_per_25m2:
    name: {en: most damages per 25 m², nl: hoogste aantal beschadigingen per 25 m²}
    value: 5
    source: wti2017 §A.2
  sod_damage_depth:
    name: {en: depth that a damage must stay under, nl: diepte waar een beschadiging onder moet blijven}
    value: 0.1
    unit: m
    source: wti2017 §A.2

  # The clay
  firm_clay_liquid_limit:
    name: {en: lowest liquid limit of firm clay, nl: laagste vloeigrens van stevige klei}
    value: 40
    unit: "%"
    source: wti2017 §B
  firm_clay_sand_content:
    name: {en: highest sand content of firm clay, nl: hoogste zandgehalte van stevige klei}
    value: 40
    unit: "%"
    source: wti2017 §B
  firm_clay_organic_content:
    name: {en: limit on the organic content of firm clay, nl: grens aan de organische stof in stevige klei}
    value: 5
    unit: "%"
    source: wti2017 §B
  firm_clay_hcl_loss:
    name: {en: limit on the HCl loss of firm clay, nl: grens aan het HCl-verlies van stevige klei}
    value: 25
    unit: "%"
    source: wti2017 §B
  plasticity_line_minimum:
    name: {en: lowest plasticity index on the plasticity line, nl: laagste plasticiteitsindex op de A-lijn}
    value: 18
    unit: "%"
    source: wti2017 §B
  plasticity_line_gradient:
    name: {en: gradient of the plasticity line, nl: helling van de A-lijn}
    value: 0.73
    source: wti2017 §B
  plasticity_line_offset:
    name: {en: liquid limit at which the plasticity line starts, nl: vloeigrens waarbij de A-lijn begint}
    value: 20
    unit: "%"
    source: wti2017 §B

fields:
  outer_spade_test:
    name: {en: outer spade test, nl: spadeproef buiten}
    type: rooting
    help:
      en: The rooting of a cut sod (A.3). It prevails over the visual inspection.
      nl: De doorworteling van een gestoken plag (A.3). Gaat voor op de visuele inspectie.
  outer_plant_spacing:
    name: {en: outer plant spacing, nl: plantafstand buiten}
    unit: m
    min: 0
    max: 5
    usual: [0.005, 0.5]
    help: {en: The representative distance between plants., nl: De representatieve afstand tussen de planten.}
  outer_open_area:
    name: {en: outer open area, nl: open oppervlak buiten}
    unit: "%"
    min: 0
    max: 100
    usual: [0, 100]
    help:
      en: The share of the area where the plants stand wider apart.
      nl: Het deel van het oppervlak waar de planten verder uit elkaar staan.
  outer_widest_spacing:
    name: {en: outer widest plant spacing, nl: grootste plantafstand buiten}
    unit: m
    min: 0
    max: 5
    usual: [0.02, 1]
    help: {en: The distance between plants in that open area., nl: De afstand tussen de planten in dat open oppervlak.}
  outer_damages_per_m2:
    name: {en: outer damages per m², nl: beschadigingen per m² buiten}
    min: 0
    max: 50
    usual: [0, 10]
    help:
      en: The most damages larger than 0.15 × 0.15 m in one square metre.
      nl: Het hoogste aantal beschadigingen groter dan 0,15 × 0,15 m in één vierkante meter.
  outer_damages_per_25m2:
    name: {en: outer damages per 25 m², nl: beschadigingen per 25 m² buiten}
    min: 0
    max: 900
    usual: [0, 100]
    help: {en: The mean number of such damages in 25 m²., nl: Het gemiddelde aantal van zulke beschadigingen op 25 m².}
  outer_damage_depth:
    name: {en: outer damage depth, nl: diepte beschadigingen buiten}
    unit: m
    min: 0
    max: 5
    usual: [0.01, 0.5]
    help:
      en: The deepest of these damages, if there are any.
      nl: De diepste van deze beschadigingen, als die er zijn.
  outer_micro_relief:
    name: {en: outer micro-relief, nl: microreliëf buiten}
    unit: m
    min: 0
    max: 5
    usual: [0.005, 0.5]
    help:
      en: The height differences within 0.1 m².
      nl: De hoogteverschillen binnen 0,1 m².

  inner_spade_test:
    name: {en: inner spade test, nl: spadeproef binnen}
    type: rooting
    help:
      en: The rooting of a cut sod (A.3). It prevails over the visual inspection.
      nl: De doorworteling van een gestoken plag (A.3). Gaat voor op de visuele inspectie.
  inner_plant_spacing:
    name: {en: inner plant spacing, nl: plantafstand binnen}
    unit: m
    min: 0
    max: 5
    usual: [0.005, 0.5]
    help: {en: The representative distance between plants., nl: De representatieve afstand tussen de planten.}
  inner_open_area:
    name: {en: inner open area, nl: open oppervlak binnen}
    unit: "%"
    min: 0
    max: 100
    usual: [0, 100]
    help:
      en: The share of the area where the plants stand wider apart.
      nl: Het deel van het oppervlak waar de planten verder uit elkaar staan.
  inner_widest_spacing:
    name: {en: inner widest plant spacing, nl: grootste plantafstand binnen}
    unit: m
    min: 0
    max: 5
    usual: [0.02, 1]
    help: {en: The distance between plants in that open area., nl: De afstand tussen de planten in dat open oppervlak.}
  inner_damages_per_m2:
    name: {en: inner damages per m², nl: beschadigingen per m² binnen}
    min: 0
    max: 50
    usual: [0, 10]
    help:
      en: The most damages larger than 0.15 × 0.15 m in one square metre.
      nl: Het hoogste aantal beschadigingen groter dan 0,15 × 0,15 m in één vierkante meter.
  inner_damages_per_25m2:
    name: {en: inner damages per 25 m², nl: beschadigingen per 25 m² binnen}
    min: 0
    max: 900
    usual: [0, 100]
    help: {en: The mean number of such damages in 25 m²., nl: Het gemiddelde aantal van zulke beschadigingen op 25 m².}
  inner_damage_depth:
    name: {en: inner damage depth, nl: diepte beschadigingen binnen}
    unit: m
    min: 0
    max: 5
    usual: [0.01, 0.5]
    help:
      en: The deepest of these damages, if there are any.
      nl: De diepste van deze beschadigingen, als die er zijn.
  inner_micro_relief:
    name: {en: inner micro-relief, nl: microreliëf binnen}
    unit: m
    min: 0
    max: 5
    usual: [0.005, 0.5]
    help:
      en: The height differences within 0.1 m².
      nl: De hoogteverschillen binnen 0,1 m².

  liquid_limit:
    name: {en: liquid limit, nl: vloeigrens}
    unit: "%"
    min: 0
    max: 500
    usual: [15, 150]
    help:
      en: The Atterberg limit, from field-moist clay.
      nl: De Atterbergse grens, van veldvochtige klei.
  plasticity_index:
    name: {en: plasticity index, nl: plasticiteitsindex}
    unit: "%"
    min: 0
    max: 500
    usual: [2, 100]
    help: {en: The liquid limit less the plastic limit., nl: De vloeigrens min de uitrolgrens.}
  sand_content:
    name: {en: sand content, nl: zandgehalte}
    unit: "%"
    min: 0
    max: 100
    usual: [1, 100]
    help: {en: Grains over 63 µm., nl: Korrels groter dan 63 µm.}
  organic_content:
    name: {en: organic content, nl: organische stof}
    unit: "%"
    min: 0
    max: 100
    usual: [0.2, 30]
    help: {en: By the hydrogen peroxide method., nl: Volgens de waterstofperoxidemethode.}
  hcl_loss:
    name: {en: HCl loss, nl: HCl-verlies}
    unit: "%"
    min: 0
    max: 100
    usual: [0.5, 50]
    help: {en: The loss of weight under hydrochloric acid., nl: Het gewichtsverlies bij behandeling met zoutzuur.}

quantities:
  outer_mat_continuous:
    name: {en: the outer grass mat is continuous, nl: de grasmat buiten is aaneengesloten}
    type: boolean
    value: >-
      outer_plant_spacing < sod_plant_spacing
      and outer_damages_per_m2 <= sod_damages_per_m2
      and outer_damages_per_25m2 <= sod_damages_per_25m2
      and (outer_damages_per_m2 + outer_damages_per_25m2 == 0 or outer_damage_depth < sod_damage_depth)
    source: wti2017 §A.2
  outer_sod_looks_closed:
    name: {en: the outer sod meets the description of a closed one, nl: de zode buiten voldoet aan de beschrijving van gesloten}
    type: boolean
    value: >-
      outer_mat_continuous
      and outer_open_area <= closed_sod_thin_share
      and (outer_open_area == 0 or outer_widest_spacing <= closed_sod_widest_spacing)
      and outer_micro_relief <= closed_sod_micro_relief
    source: wti2017 §A.2
  outer_sod_looks_open:
    name: {en: the outer sod meets the description of an open one, nl: de zode buiten voldoet aan de beschrijving van open}
    type: boolean
    value: >-
      outer_mat_continuous
      and outer_open_area <= open_sod_thin_share
      and (outer_open_area == 0 or outer_widest_spacing <= open_sod_widest_spacing)
    source: wti2017 §A.2
  outer_sod_inspected:
    name: {en: outer sod by inspection, nl: zode buitentalud volgens inspectie}
    type: sod
    cases:
      # A spade test prevails over the look of the sod.
      - {when: given(outer_spade_test), value: outer_spade_test}
      - {when: outer_sod_looks_closed, value: "'closed'"}
      - {when: outer_sod_looks_open, value: "'open'"}
      - {value: "'fragmentary'"}
    source: wti2017 §A.2 §A.3

  inner_mat_continuous:
    name: {en: the inner grass mat is continuous, nl: de grasmat binnen is aaneengesloten}
    type: boolean
    value: >-
      inner_plant_spacing < sod_plant_spacing
      and inner_damages_per_m2 <= sod_damages_per_m2
      and inner_damages_per_25m2 <= sod_damages_per_25m2
      and (inner_damages_per_m2 + inner_damages_per_25m2 == 0 or inner_damage_depth < sod_damage_depth)
    source: wti2017 §A.2
  inner_sod_looks_closed:
    name: {en: the inner sod meets the description of a closed one, nl: de zode binnen voldoet aan de beschrijving van gesloten}
    type: boolean
    value: >-
      inner_mat_continuous
      and inner_open_area <= closed_sod_thin_share
      and (inner_open_area == 0 or inner_widest_spacing <= closed_sod_widest_spacing)
      and inner_micro_relief <= closed_sod_micro_relief
    source: wti2017 §A.2
  inner_sod_looks_open:
    name: {en: the inner sod meets the description of an open one, nl: de zode binnen voldoet aan de beschrijving van open}
    type: boolean
    value: >-
      inner_mat_continuous
      and inner_open_area <= open_sod_thin_share
      and (inner_open_area == 0 or inner_widest_spacing <= open_sod_widest_spacing)
    source: wti2017 §A.2
  inner_sod_inspected:
    name: {en: inner sod by inspection, nl: zode binnentalud volgens inspectie}
    type: sod
    cases:
      # A spade test prevails over the look of the sod.
      - {when: given(inner_spade_test), value: inner_spade_test}
      - {when: inner_sod_looks_closed, value: "'closed'"}
      - {when: inner_sod_looks_open, value: "'open'"}
      - {value: "'fragmentary'"}
    source: wti2017 §A.2 §A.3

  plasticity_line:
    name: {en: plasticity line, nl: A-lijn}
    unit: "%"
    value: max(plasticity_line_minimum, plasticity_line_gradient * (liquid_limit - plasticity_line_offset))
    source: wti2017 §B

  clay_meets_firm_limits:
    name: {en: the clay meets the other limits of category I, nl: de klei voldoet aan de overige eisen van categorie I}
    type: boolean
    value: >-
      liquid_limit >= firm_clay_liquid_limit
      and sand_content <= firm_clay_sand_content
      and organic_content < firm_clay_organic_content
      and hcl_loss < firm_clay_hcl_loss
    source: wti2017 §B

  clay_quality_tested:
    name: {en: clay quality by laboratory, nl: kleikwaliteit volgens laboratorium}
    type: clay_class
    cases:
      - {when: plasticity_index < plasticity_line, value: "'unsuitable'"}
      - {when: clay_meets_firm_limits, value: "'firm'"}
      - {value: "'lean'"}
    source: wti2017 §B
