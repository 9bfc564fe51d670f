# The grass pack, with what is known of the changes in WBI 2017. See docs/which-pack.md.

pack:
  format: 1
  name: grass_2017
  extends: grass
  version: "1.1"
  title: {en: Grass revetments (with the known changes of WBI 2017), nl: Grasbekledingen (met de bekende wijzigingen van het WBI 2017)}
  notice:
    en: >-
      These rules are the 2015 schemes (Deltares report 1220086-001) with the known changes of WBI 2017.
      They are not that regulation, whose own schemes could not be had, nor BOI, which has replaced it.
    nl: >-
      Deze regels zijn de schema's uit 2015 (Deltares-rapport 1220086-001) met de bekende wijzigingen van het WBI 2017.
      Ze zijn niet die regeling, waarvan de schema's niet te verkrijgen waren, en ook niet het BOI, dat haar heeft vervangen.
  key_figures:
    - water_level
    - hm0
    - crest_level
    - level_q01
    - impact_damage
    - runup_damage
    - gebu_required_probability
    - gebu_water_level
    - gebu_hm0
    - gebu_impact_damage
    - gebu_impact_damage_with_clay
    - gebu_runup_damage
    - gebu_category
    - gebu_probability
    - gebu_class
    - gabu_ratio
    - gabu_category
    - failure_probability
    - required_probability
    - gekb_category
    - gekb_class
    - q_detailed
    - sf_clay_sliding
    - sf_uplift_simple
    - sf_uplift
    - sf_washout
    - sf_cover_sliding
    - sf_sand_washout
    - sf_sand_sliding
    - gabi_category

sources:
  helpdesk:
    name: Helpdesk Water
    title:
      en: Helpdesk Water, questions and answers on grass under WBI 2017
      nl: Helpdesk Water, vragen en antwoorden over gras onder het WBI 2017
  assembly:
    name: {en: assembly kernel, nl: assemblagerekenkern}
    title:
      en: Deltares, wbi-assemblage-rekenkern 19.1 (software), the categories and the assembly of WBI 2017
      nl: Deltares, wbi-assemblage-rekenkern 19.1 (software), de categorieën en de assemblage van het WBI 2017
  microstability:
    name: {en: manual on micro-stability, nl: handleiding microstabiliteit}
    title: Schematiseringshandleiding microstabiliteit, 2016
