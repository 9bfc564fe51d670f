categories:
  assembly_category:
    name: {en: category, nl: categorie}
    values:
      Iv: {en: Iv, nl: Iv}
      IIv: {en: IIv, nl: IIv}
      IIIv: {en: IIIv, nl: IIIv}
      IVv: {en: IVv, nl: IVv}
      Vv: {en: Vv, nl: Vv}
      VIv: {en: VIv, nl: VIv}

parameters:
  small_discharge:
    name: {en: small discharge, nl: klein debiet}
    value: 1
    unit: l/s/m
    source: wti2017 §3.3.1
  moderate_discharge:
    name: {en: moderate discharge, nl: matig debiet}
    value: 5
    unit: l/s/m
    source: wti2017 §3.3.1
  gekb_wave_limit:
    name: {en: highest waves for GEKB, nl: hoogste golven voor GEKB}
    value: 3
    unit: m
    source: wti2017 §3.3.1 §3.3.2
  gekb_clay_thickness:
    name: {en: thickness of thick clay, nl: dikte van een dikke kleilaag}
    value: 0.4
    unit: m
    source: wti2017 §3.3.1 §3.3.2
  gekb_gentle_slope:
    name: {en: gentle inner slope for GEKB, nl: flauw binnentalud voor GEKB}
    value: 4
    source: wti2017 §3.3.1 §3.3.2
  object_size_limit:
    name: {en: size from which an object counts, nl: grootte vanaf waar een object meetelt}
    value: 0.15
    unit: m
    source: wti2017 §3.3.1 §3.3.2
  gekb_share:
    name: {en: share of the norm for GEKB, nl: faalkansruimte voor GEKB}
    value: 0.24
    source: riskeer
  default_length_factor:
    name: {en: length factor where none is entered, nl: lengte-effectfactor als er geen is ingevuld}
    value: 3  # the largest N of the trajectories tabled there
    source: vrsuite
  category_factor:
    name: {en: factor of the outermost categories, nl: factor van de buitenste categorieën}
    value: 30
    source: riskeer

quantities:
  clay_or_gentle_slope:
    name: {en: thick clay or a gentle inner slope, nl: dikke klei of een flauw binnentalud}
    type: boolean
    value: inner_clay_thickness >= gekb_clay_thickness or inner_slope > gekb_gentle_slope
    source: wti2017 §3.3.1 §3.3.2

  without_objects:
    name: {en: no objects or roads of note, nl: geen noemenswaardige objecten of wegen}
    type: boolean
    value: object_size < object_size_limit and not road
    source: wti2017 §3.3.1 §3.3.2

  required_trajectory_probability:
    name: {en: required probability of the trajectory, nl: faalkanseis traject}
    min: 0
    max: 1
    unit: 1/year
    usual: [1e-8, 0.005]
    value: gekb_share * norm
    source: riskeer

  required_probability:
    name: {en: required probability, nl: faalkanseis}
    min: 0
    max: 1
    unit: 1/year
    usual: [1e-8, 0.005]
    value: gekb_share * norm / length_factor
    source: riskeer

  # The models' bare results are read, since a simple test does not rest on the provisos of their methods.
  probability_exceeds_requirement:
    name: {en: the failure probability is above the requirement, nl: de faalkans ligt boven de eis}
    type: boolean
    cases:
      - {when: not given(norm), value: false}
      - {when: given(failure_probability), value: failure_probability > required_probability}
      - when: given(design_table)
        value: known(design_table_probability.value) and design_table_probability.value > required_probability
      - when: given(database)
        value: known(database_probability.value) and database_probability.value > required_probability
      - value: given(loads) and known(computed_probability.value) and computed_probability.value > required_probability
    source: wti2017 §3.3.2

  # An inventory of probabilities alone has no verdicts, and can still be classed and added up.
  gekb_probability_fits_verdict:
    name: {en: the failure probability is no more lenient than the verdict, nl: de faalkans is niet gunstiger dan het oordeel}
    type: boolean
    cases:
      - {when: "ended(GEKB, 'tailor_made')", value: failure_probability > required_probability}
      - when: ended(GEKB, 'incomplete')
        value: given(failure_probability) and not known(inner_sod, hm0, clay_or_gentle_slope)
      - {value: "not ended(GEKB, 'fail')"}
    source: wti

  # A pack that extends this one with categories of its own does not inherit this condition.
  graded_probability:
    name: {en: failure probability that gets a category, nl: faalkans die een categorie krijgt}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    value: failure_probability
    valid:
      - require: gekb_probability_fits_verdict
        reason:
          en: a category follows only from a probability that holds for this section
          nl: een categorie volgt alleen uit een faalkans die voor dit vak geldt
    source: wti

  gekb_category:
    name: {en: GEKB category, nl: categorie GEKB}
    type: assembly_category
    show_when: given(signal_norm) and (ended(GEKB, 'pass at 2.2') or ended(GEKB, 'tailor_made at 2.2'))
    needs: [signal_norm]
    cases:
      - {when: graded_probability <= gekb_share * signal_norm / (category_factor * length_factor), value: "'Iv'"}
      - {when: graded_probability <= gekb_share * signal_norm / length_factor, value: "'IIv'"}
      - {when: graded_probability <= required_probability, value: "'IIIv'"}
      - {when: graded_probability <= norm, value: "'IVv'"}
      - {when: graded_probability <= category_factor * norm, value: "'Vv'"}
      - {value: "'VIv'"}
    source: riskeer

provisos:
  probability_too_high:
    name: {en: probability above the requirement, nl: faalkans boven de eis}
    text:
      en: the simple test passes, as the report allows, but the failure probability is above the requirement
      nl: de eenvoudige toets keurt goed, zoals het rapport toestaat, maar de faalkans ligt boven de eis
  overflow:
    name: {en: overflow, nl: overloop}
    text:
      en: nothing shows that the crest lies above the water at the norm
      nl: niets toont aan dat de kruin boven het toetspeil ligt

checks:
  signal_norm_is_stricter:
    require: signal_norm <= norm
    fields: [signal_norm]
    message:
      en: The signal norm is a larger probability than the norm. Swap or correct them.
      nl: De signaleringswaarde is een grotere kans dan de norm. Verwissel of verbeter ze.
  supplied_discharge_is_possible:
    entered: [q_simple]
    when: water_level >= crest_level
    require: q_simple > moderate_discharge
    message:
      en: The water stands at or above the crest, so the discharge cannot be this small. Correct one of these values.
      nl: Het water staat op of boven de kruin, dus het debiet kan niet zo klein zijn. Verbeter een van deze waarden.
  probability_fits_the_design_table:
    entered: [failure_probability, design_table]
    require: failure_probability * supplied_problem_factor >= design_table_probability
    message:
      en: The failure probability is far smaller than the design table gives at this crest. Correct or clear one of them.
      nl: De faalkans is veel kleiner dan de ontwerptabel bij deze kruin geeft. Verbeter of wis een van beide.
  probability_allows_for_overflow:
    entered: [failure_probability or design_table]
    when: water_level >= crest_level
    require: failure_probability >= norm
    fields: [failure_probability, crest_level]
    message:
      en: The water at the norm stands at or above the crest, so the failure probability is at least the norm.
      nl: Het toetspeil ligt op of boven de kruin, dus de faalkans is ten minste gelijk aan de norm.

tracks:
  GEKB:
    name: {en: erosion of crest and inner slope, nl: erosie kruin en binnentalud}
    tailor_made: {result: gekb_tailor_made, reference: tailor_made_reference}
    steps:
      0:
        layer: 1
        ask: {en: "Are the crest and inner slope without grass?", nl: "Ontbreekt gras op kruin en binnentalud?"}
        when: inner_sod == 'none'
        then: not_applicable
        else: 1a
        notes:
          - {exit: then, when: water_level >= crest_level, proviso: overflow}
        source: wti2017 §2.1
      1a:
        layer: 1
        ask: {en: "Is the overtopping discharge negligible?", nl: "Is het overslagdebiet verwaarloosbaar?"}
        when: q_simple <= negligible_discharge
        then: pass
        else: 1b
        notes:
          - {exit: then, when: probability_exceeds_requirement, proviso: probability_too_high}
        source: wti2017 §3.3.1
      1b:
        layer: 1
        ask: {en: "Is the sod fragmentary?", nl: "Is de zode fragmentarisch?"}
        when: inner_sod == 'fragmentary'
        then: 2.1
        else: 1c
        source: wti2017 §3.3.1
      1c:
        layer: 1
        ask:
          en: Is the discharge small, on a closed sod or an open sod on thick clay?
          nl: Is het debiet klein, bij een gesloten zode of een open zode op dikke klei?
        when: >-
          q_simple <= small_discharge
          and (inner_sod == 'closed' or inner_sod == 'open' and inner_clay_thickness >= gekb_clay_thickness)
        then: pass
        else: 1d
        notes:
          - {exit: then, when: probability_exceeds_requirement, proviso: probability_too_high}
        source: wti2017 §3.3.1
      1d:
        layer: 1
        ask:
          en: Are all five conditions for a moderate discharge met?
          nl: Is aan alle vijf voorwaarden voor een matig debiet voldaan?
        when: >-
          inner_sod == 'closed'
          and q_simple <= moderate_discharge
          and hm0 < gekb_wave_limit
          and clay_or_gentle_slope
          and without_objects
        then: pass
        else: 2.1
        notes:
          - {exit: then, when: probability_exceeds_requirement, proviso: probability_too_high}
        source: wti2017 §3.3.1
      2.1:
        layer: 2
        ask: {en: "Does the detailed test apply?", nl: "Is de gedetailleerde toets toepasbaar?"}
        when: inner_sod in ('open', 'closed') and hm0 <= gekb_wave_limit and clay_or_gentle_slope
        then: 2.2
        else: tailor_made
        evidence: [overtopping_damage]
        source: wti2017 §3.3.2
      2.2:
        layer: 2
        ask: {en: "Is the failure probability small enough?", nl: "Is de faalkans klein genoeg?"}
        when: >-
          failure_probability <= required_probability
          and (given(failure_probability or design_table) or not outside_taw)
        then: pass
        else: tailor_made
        evidence: [overtopping_damage]
        notes:
          - {exit: then, when: "known(water_level, crest_level) and water_level >= crest_level", proviso: overflow}
        source: wti2017 §3.3.2
