# The categories Iv to VIIv of a section, and It to VIIt of a trajectory. See docs/trajectories.md.
# That an entered result gives IIv or Vv is sourced for GABU and GABI, and taken over for the other two.

categories:
  section_category:
    name: {en: category, nl: categorie}
    values:  # from best to worst; the colours are this pack's own choice
      NA: {en: NA, nl: n.v.t., colour: "#c9ced3"}
      Iv: {en: Iv, nl: Iv, colour: "#1a7f4b"}
      IIv: {en: IIv, nl: IIv, colour: "#7cc47f"}
      IIIv: {en: IIIv, nl: IIIv, colour: "#f6e58d"}
      IVv: {en: IVv, nl: IVv, colour: "#f5b061"}
      Vv: {en: Vv, nl: Vv, colour: "#e0663c"}
      VIv: {en: VIv, nl: VIv, colour: "#a31d2b"}
      VIIv: {en: VIIv, nl: VIIv, colour: "#6b7480"}
  trajectory_category:
    name: {en: category, nl: categorie}
    values:
      NA: {en: NA, nl: n.v.t.}
      It: {en: It, nl: It}
      IIt: {en: IIt, nl: IIt}
      IIIt: {en: IIIt, nl: IIIt}
      IVt: {en: IVt, nl: IVt}
      Vt: {en: Vt, nl: Vt}
      VIt: {en: VIt, nl: VIt}
      VIIt: {en: VIIt, nl: VIIt}

bundles:
  # What is entered for GEBU's requirement does not hold at another probability.
  at_another_bound:
    gebu_water_level: blank
    gebu_hm0: blank
    gebu_tm10: blank
    gebu_wave_angle: blank
    gebu_clay_standing_time: blank

quantities:
  gebu_zones_hold:
    name: {en: both zones withstand the rarer loads, nl: beide zones weerstaan de zeldzamere belastingen}
    type: boolean
    value: (gebu_sod_holds or gebu_clay_holds) and gebu_runup_zone_holds
    source: helpdesk
  gebu_holds_at_bound_1:
    name: {en: GEBU holds at the bound of Iv, nl: GEBU voldoet bij de grens van Iv}
    type: boolean
    repeat: gebu_zones_hold
    with: [at_another_bound, {gebu_required_probability: gebu_share * signal_norm / (category_factor * length_factor)}]
    formula: {en: "the detailed test at {gebu_share}·S/({category_factor}·N)", nl: "de gedetailleerde toets bij {gebu_share}·S/({category_factor}·N)"}
    source: assembly
  gebu_holds_at_bound_2:
    name: {en: GEBU holds at the bound of IIv, nl: GEBU voldoet bij de grens van IIv}
    type: boolean
    repeat: gebu_zones_hold
    with: [at_another_bound, {gebu_required_probability: gebu_share * signal_norm / length_factor}]
    formula: {en: "the detailed test at {gebu_share}·S/N", nl: "de gedetailleerde toets bij {gebu_share}·S/N"}
    source: assembly
  gebu_holds_at_bound_5:
    name: {en: GEBU holds at the bound of Vv, nl: GEBU voldoet bij de grens van Vv}
    type: boolean
    repeat: gebu_zones_hold
    with:
      - at_another_bound
      - gebu_required_probability: min(1, category_factor * norm)
        # Under these lighter waves the clay stands at least as long as at the norm.
        gebu_clay_standing_time: clay_standing_time if given
    formula: {en: "the detailed test at {category_factor}·L", nl: "de gedetailleerde toets bij {category_factor}·L"}
    source: assembly

  # The track itself has tested the bounds of IIIv (from step 2.7) and IVv (before it).
  gebu_category:
    name: {en: GEBU category, nl: categorie GEBU}
    type: section_category
    show_when: true
    cases:
      - {when: "ended(GEBU, 'not_applicable')", value: "'NA'"}
      - {when: "ended(GEBU, 'pass in layer 1')", value: "'Iv'"}
      - {when: "ended(GEBU, 'pass in layer 3')", value: "'IIv'"}
      - {when: "ended(GEBU, 'pass') and known(gebu_holds_at_bound_1) and gebu_holds_at_bound_1", value: "'Iv'"}
      - {when: "ended(GEBU, 'pass') and known(gebu_holds_at_bound_2) and gebu_holds_at_bound_2", value: "'IIv'"}
      - {when: "ended(GEBU, 'pass') and signal_norm == norm", value: "'IIv'"}
      - {when: "ended(GEBU, 'pass')", value: "'IIIv'"}
      - {when: "ended(GEBU, 'fail')", value: "'Vv'"}
      - {when: "ended(GEBU, 'incomplete') or ended(GEBU, 'tailor_made at 2.1a') or ended(GEBU, 'tailor_made at 2.2a')", value: "'VIIv'"}
      - {when: not gebu_fails_at_the_norm, value: "'IVv'"}
      - {when: not known(gebu_holds_at_bound_5), value: "'VIIv'"}
      - {when: gebu_holds_at_bound_5, value: "'Vv'"}
      - {value: "'VIv'"}
    notes:
      - when: ended(GEBU, 'pass in layer 2') and not known(gebu_holds_at_bound_1)
        assumption:
          en: the loads do not reach every bound, so the category may be better
          nl: de belastingen reiken niet tot elke grens, dus de categorie kan beter zijn
    source: assembly
  gebu_fails_at_the_norm:
    name: {en: GEBU is not shown to hold at the norm, nl: GEBU voldoet niet aantoonbaar bij de norm}
    type: boolean
    value: >-
      ended(GEBU, 'tailor_made at 2.3b') or ended(GEBU, 'tailor_made at 2.4')
      or ended(GEBU, 'tailor_made at 2.5') or ended(GEBU, 'tailor_made at 2.6')
    source: assembly

  gabu_category:
    name: {en: GABU category, nl: categorie GABU}
    type: section_category
    show_when: true
    cases:
      - {when: "ended(GABU, 'not_applicable')", value: "'NA'"}
      - {when: "ended(GABU, 'pass in layer 1')", value: "'Iv'"}
      - {when: "ended(GABU, 'pass')", value: "'IIv'"}
      - {when: "ended(GABU, 'fail') or ended(GABU, 'tailor_made at 2.2')", value: "'Vv'"}
      - {value: "'VIIv'"}
    source: assembly

  gekb_category:
    type: section_category
    show_when: true
    needs: []
    valid: []
    cases:
      - {when: "ended(GEKB, 'not_applicable')", value: "'NA'"}
      - {when: "ended(GEKB, 'pass in layer 3')", value: "'IIv'"}
      - {when: "ended(GEKB, 'fail')", value: "'Vv'"}
      - {when: "ended(GEKB, 'incomplete') or not ended(GEKB, 'pass') and not ended(GEKB, 'tailor_made at 2.2')", value: "'VIIv'"}
      - {when: not (gekb_probability_counts and known(failure_probability)), value: "'VIIv'"}
      - {when: failure_probability > category_factor * norm, value: "'VIv'"}
      - {when: failure_probability > norm, value: "'Vv'"}
      - {when: failure_probability > required_probability, value: "'IVv'"}
      - {when: failure_probability > gekb_share * signal_norm / length_factor, value: "'IIIv'"}
      - {when: failure_probability > gekb_share * signal_norm / (category_factor * length_factor), value: "'IIv'"}
      - {value: "'Iv'"}
    source: assembly

  gabi_category:
    name: {en: GABI category, nl: categorie GABI}
    type: section_category
    show_when: true
    cases:
      - {when: "ended(GABI, 'not_applicable')", value: "'NA'"}
      - {when: "ended(GABI, 'pass in layer 1')", value: "'Iv'"}
      - {when: "ended(GABI, 'pass')", value: "'IIv'"}
      # A dike of peat has no detailed test that it could fail.
      - {when: "ended(GABI, 'fail') or ended(GABI, 'tailor_made at 2.2') and core != 'peat'", value: "'Vv'"}
      - {value: "'VIIv'"}
    source: assembly

rollup:
  categories:
    GEBU: {sections: gebu_category, type: trajectory_category, source: assembly}
    GABU: {sections: gabu_category, type: trajectory_category, source: assembly}
    GEKB:
      sections: gekb_category
      type: trajectory_category
      bounds:
        It: gekb_share * signal_norm / category_factor
        IIt: gekb_share * signal_norm
        IIIt: required_trajectory_probability
        IVt: norm
        Vt: category_factor * norm
        VIt: 1
      source: assembly
    GABI: {sections: gabi_category, type: trajectory_category, source: assembly}
