# Probabilities and classes as in BOI, and how sections add up to a trajectory. See docs/trajectories.md.
# None of this bears on a section's verdict.

sources:
  boi:
    title:
      en: Deltares, wbi-assemblage-rekenkern 23.1.1 (software), the classes and the assembly of BOI
      nl: Deltares, wbi-assemblage-rekenkern 23.1.1 (software), de klassen en de assemblage van het BOI

categories:
  boi_class:
    name: {en: class, nl: duidingsklasse}
    values:  # from best to worst; the colours are this pack's own choice
      NR: {en: NR, nl: NR, colour: "#c9ced3"}
      +III: {en: +III, nl: +III, colour: "#1a7f4b"}
      +II: {en: +II, nl: +II, colour: "#5cb370"}
      +I: {en: +I, nl: +I, colour: "#b3dd8f"}
      0: {en: "0", nl: "0", colour: "#f6e58d"}
      -I: {en: -I, nl: -I, colour: "#f5b061"}
      -II: {en: -II, nl: -II, colour: "#e0663c"}
      -III: {en: -III, nl: -III, colour: "#a31d2b"}

parameters:
  class_plus_3:
    name: {en: bound of class +III in signal norms, nl: grens van klasse +III in signaleringswaarden}
    value: 0.001
    source: boi
  class_plus_2:
    name: {en: bound of class +II in signal norms, nl: grens van klasse +II in signaleringswaarden}
    value: 0.01
    source: boi
  class_plus_1:
    name: {en: bound of class +I in signal norms, nl: grens van klasse +I in signaleringswaarden}
    value: 0.1
    source: boi
  class_minus_2:
    name: {en: bound of class -II in norms, nl: grens van klasse -II in normen}
    value: 10
    source: boi

bundles:
  # With these cells blank, the loads follow `norm` along their frequency lines. A supplied damage drops out by itself.
  without_loads_at_the_norm:
    water_level: blank
    hm0: blank
    tm10: blank
    tp: blank
    storms: blank
    waves: blank
    outside_taw: outside_taw if given  # a wall is there at any load

quantities:
  # GEKB
  gekb_probability_counts:
    name: {en: the failure probability of GEKB counts, nl: de faalkans van GEKB telt}
    type: boolean
    # Our own probability is that of the detailed test, which covers neither a wall nor thin clay on a steep slope.
    value: >-
      given(failure_probability or design_table)
      or given(loads or database) and inner_clay_suffices and not (known(outside_taw) and outside_taw)
    source: wti2017 §3.3.2
  inner_clay_suffices:
    name: {en: nothing shows that the inner clay is too thin, nl: niets wijst op te dunne klei op het binnentalud}
    type: boolean
    value: not known(clay_or_gentle_slope) or clay_or_gentle_slope
    source: wti2017 §3.3.2

  gekb_class:
    name: {en: GEKB class, nl: klasse GEKB}
    type: boi_class
    show_when: given(signal_norm) and (gekb_probability_counts or ended(GEKB, 'not_applicable'))
    needs: [signal_norm]
    valid:
      - require: ended(GEKB, 'not_applicable') or gekb_probability_counts and gekb_probability_fits_verdict
        reason:
          en: a class follows only from a probability that holds for this section
          nl: een klasse volgt alleen uit een faalkans die voor dit vak geldt
    cases:
      - {when: "ended(GEKB, 'not_applicable')", value: "'NR'"}
      # A list of probabilities writes 0 for a section without grass.
      - {when: "given(failure_probability) and failure_probability == 0 and not known(inner_sod)", value: "'NR'"}
      - {when: failure_probability <= class_plus_3 * signal_norm, value: "'+III'"}
      - {when: failure_probability <= class_plus_2 * signal_norm, value: "'+II'"}
      - {when: failure_probability <= class_plus_1 * signal_norm, value: "'+I'"}
      - {when: failure_probability <= signal_norm, value: "'0'"}
      - {when: failure_probability <= norm, value: "'-I'"}
      - {when: failure_probability <= class_minus_2 * norm, value: "'-II'"}
      - {value: "'-III'"}
    source: boi

  # GEBU
  loads_have_frequency_lines:
    name: {en: water levels and waves are known by return period, nl: waterstanden en golven zijn per terugkeertijd bekend}
    type: boolean
    value: given(loads.hm0 or database)
    source: wti

  rarest_loads:
    name: {en: probability of the rarest loads, nl: kans van de zeldzaamste belastingen}
    unit: 1/year
    above: 0
    max: 1
    usual: [1e-15, 0.01]
    value: rarest_database_loads if given(database) else 1 / highest(loads.return_period)
    source: wti
  commonest_loads:
    name: {en: probability of the commonest loads, nl: kans van de meest voorkomende belastingen}
    unit: 1/year
    above: 0
    max: 1
    usual: [1e-6, 0.1]
    value: 1 / (exempt_return_period if given(database) else max(exempt_return_period, lowest(loads.return_period)))
    source: wti

  outer_sod_holds:
    name: {en: the outer sod withstands the storm, nl: de zode van het buitentalud weerstaat de storm}
    type: boolean
    cases:
      - {when: outer_sod == 'fragmentary', value: assessed_grass_bottom >= level_q01}
      - value: >-
          (assessed_grass_bottom >= water_level or impact_damage < critical_damage)
          and (grass_top_level <= water_level or runup_is_withstood)
    source: wti2017 §3.1

  outer_sod_probability:
    name: {en: probability of the loads that the outer sod just withstands, nl: kans van de belasting die de zode net weerstaat}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-15, 1]
    better_if_supplied: true
    repeat: outer_sod_holds
    with: without_loads_at_the_norm
    search: {vary: norm, between: [rarest_loads, commonest_loads]}
    formula:
      en: the smallest yearly probability whose water level and waves give a damage below 1, by impact and by run-up
      nl: de kleinste kans per jaar waarvan waterstand en golven een faalfractie onder 1 geven, door golfklap en golfoploop
    source: vrsuite

  gebu_probability:
    name: {en: GEBU probability (screening), nl: faalkans GEBU (indicatief)}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    better_if_supplied: true
    show_when: loads_have_frequency_lines
    valid:
      - require: >-
          ended(GEBU, 'not_applicable')
          or outer_sod_probability < commonest_loads or commonest_loads > class_minus_2 * norm
        reason:
          en: the sod fails under the commonest loads that are known; add shorter return periods
          nl: de zode faalt al bij de meest voorkomende belasting die bekend is; voeg kortere terugkeertijden toe
    value: 0 if ended(GEBU, 'not_applicable') else outer_sod_probability
    notes:
      - warning:
          en: >-
            this is a screening value, not BOI's model: it leaves out the clay, and takes water level and waves
            at the same return period, with the section's own wave angle
          nl: >-
            dit is een indicatieve waarde, niet het model van het BOI: de klei telt niet mee, en waterstand en golven
            zijn bij dezelfde terugkeertijd genomen, met de golfhoek van het vak
      - when: 0 < gebu_probability < norm and not outer_sod_holds
        warning:
          en: the probability follows the frequency lines; with the section's own loads or damage the sod fails at the norm
          nl: de faalkans volgt de frequentielijnen; met de eigen belasting of faalfractie van het vak faalt de zode bij de norm
      - when: gebu_probability == rarest_loads
        warning:
          en: the sod withstands the rarest loads that are known, so the probability is at most theirs
          nl: de zode weerstaat de zeldzaamste belasting die bekend is, dus de faalkans is hoogstens de kans daarvan
      - when: gebu_probability == commonest_loads
        warning:
          en: the sod fails under the commonest loads that are known, so the probability is at least theirs
          nl: de zode faalt bij de meest voorkomende belasting die bekend is, dus de faalkans is minstens de kans daarvan
    source: vrsuite

  gebu_probability_fits_verdict:
    name: {en: the GEBU probability is no more lenient than the verdict, nl: de faalkans GEBU is niet gunstiger dan het oordeel}
    type: boolean
    cases:
      - {when: "ended(GEBU, 'tailor_made')", value: given(gebu_probability) or gebu_probability >= norm or outer_sod_holds}
      - {when: "ended(GEBU, 'incomplete')", value: "given(gebu_probability) and not known(outer_sod, hm0)"}
      - {value: "not ended(GEBU, 'fail')"}
    source: wti

  gebu_class:
    name: {en: GEBU class, nl: klasse GEBU}
    type: boi_class
    show_when: given(signal_norm) and (given(gebu_probability) or loads_have_frequency_lines or ended(GEBU, 'not_applicable'))
    needs: [signal_norm]
    valid:
      - require: gebu_probability_fits_verdict
        reason:
          en: a class follows only from a probability that holds for this section
          nl: een klasse volgt alleen uit een faalkans die voor dit vak geldt
    cases:
      - {when: "ended(GEBU, 'not_applicable')", value: "'NR'"}
      - {when: "given(gebu_probability) and gebu_probability == 0 and not known(outer_sod)", value: "'NR'"}
      - {when: gebu_probability <= class_plus_3 * signal_norm, value: "'+III'"}
      - {when: gebu_probability <= class_plus_2 * signal_norm, value: "'+II'"}
      - {when: gebu_probability <= class_plus_1 * signal_norm, value: "'+I'"}
      - {when: gebu_probability <= signal_norm, value: "'0'"}
      - {when: gebu_probability <= norm, value: "'-I'"}
      - {when: gebu_probability <= class_minus_2 * norm, value: "'-II'"}
      - {value: "'-III'"}
    source: boi

rollup:
  name: {en: trajectory, nl: traject}
  group: trajectory
  start: chainage_start
  end: chainage_end
  uniform: [norm, signal_norm]
  rounding: min(chainage_rounding, chainage_rounding_share * (chainage_end - chainage_start))
  probabilities:
    GEKB:
      probability: failure_probability
      when: gekb_probability_counts
      length_factor: length_factor
      required: required_trajectory_probability
      source: riskeer
    GEBU:
      probability: gebu_probability
      length_factor: length_factor
      source: boi
