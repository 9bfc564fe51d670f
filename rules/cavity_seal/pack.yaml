pack:
  format: 1
  name: cavity_seal
  version: "1.2"
  title: {en: Geotextile seal over a cavity, nl: Bovenafdichting van een spouw}
  subject: {en: seal, nl: afdichting}
  subjects: {en: seals, nl: afdichtingen}
  notice:
    en: >-
      The article applies no partial factors, and neither do these rules: enter design values for a design
      check. The fixing to the panel is not checked; the forces on it are given.
    nl: >-
      Het artikel past geen partiële factoren toe, en deze regels ook niet: vul rekenwaarden in voor een
      ontwerptoets. De bevestiging aan het paneel wordt niet getoetst; de krachten erop zijn vermeld.
  supplied: {proviso_beyond: supplied_tolerance, problem_beyond: supplied_slip_factor}
  key_figures:
    - gap_width
    - geotextile_load
    - loaded_sag
    - horizontal_tension
    - panel_reaction
    - max_tension
    - max_strain
    - strength_unity_check
    - pull_out_resistance
    - pull_out_unity_check

sources:
  article:
    name: {en: article, nl: artikel}
    title:
      en: Article "Bovenafdichting passieve wandconstructie", after the Concentric Arches model of Van Eekelen (2015)
      nl: Artikel "Bovenafdichting passieve wandconstructie", naar het Concentric Arches-model van Van Eekelen (2015)
  own:
    name: {en: own choice, nl: eigen keuze}
    title:
      en: This pack's own choice, as are the usual ranges of its columns
      nl: Een eigen keuze van dit regelpakket, net als de gebruikelijke bereiken van de kolommen

remedies:
  tensile_strength: {step: 1, at_most: 1000}
  # A longer anchorage stretches more and so eases the tension too, but that is no way to save a weak geotextile.
  anchor_length: {step: 0.1, at_most: 15, when: horizontal_tension >= pull_out_resistance}
  initial_sag: {step: 0.01, at_most: 0.3}
