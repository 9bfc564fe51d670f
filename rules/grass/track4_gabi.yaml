parameters:
  gabi_gentle_slope:
    name: {en: gentle inner slope for GABI, nl: flauw binnentalud voor GABI}
    value: 4
    source: wti2017 §3.4.2
  gabi_firm_clay_slope:
    name: {en: steepest inner slope of a dike of firm clay, nl: steilste binnentalud van een dijk van stevige klei}
    value: 3
    source: wti2017 §3.4.2
  required_safety:
    name: {en: required safety factor, nl: vereiste veiligheidsfactor}
    value: 1
    source: wti2017 §C.1
  hole_free_thickness:
    name: {en: clay thickness that no hole goes through, nl: kleidikte waar geen gat doorheen gaat}
    value: 0.8
    unit: m
    source: wti2017 §C.2

quantities:
  clay_cover_holds:
    name: {en: the clay cover is stable, nl: de kleibekleding is stabiel}
    type: boolean
    value: >-
      (sf_uplift_simple >= required_safety or sf_uplift >= required_safety)
      and (inner_clay_thickness >= hole_free_thickness or holes_excluded or sf_washout >= required_safety)
      and sf_cover_sliding >= required_safety
      or cover_is_unloaded
    source: wti2017 §C.2

  # Then every safety factor is infinite, and no laboratory value is needed. One that is supplied still counts.
  cover_is_unloaded:
    name: {en: no water presses on the clay cover, nl: er staat geen waterdruk onder de kleibekleding}
    type: boolean
    value: >-
      phreatic_head <= 0
      and not given(sf_uplift_simple or sf_uplift or sf_washout or sf_cover_sliding)
    source: wti2017 §C.2

  bare_sand_holds:
    name: {en: the sand slope is stable, nl: het zandtalud is stabiel}
    type: boolean
    value: sf_sand_washout >= required_safety and sf_sand_sliding >= required_safety
    source: wti2017 §C.3

provisos:
  peat_in_clay_dike:
    name: {en: peat in a clay dike, nl: veen in een kleidijk}
    text:
      en: the dike passes as one of firm clay, yet its inner slope holds peat
      nl: de dijk is goedgekeurd als een dijk van stevige klei, maar het binnentalud bevat veen

checks:
  supplied_detailed_discharge_is_possible:
    entered: [q_detailed]
    when: water_level >= crest_level
    require: q_detailed >= negligible_discharge
    message:
      en: The water stands at or above the crest, so the discharge cannot be this small. Correct one of these values.
      nl: Het water staat op of boven de kruin, dus het debiet kan niet zo klein zijn. Verbeter een van deze waarden.

tracks:
  GABI:
    name: {en: sliding of the inner slope, nl: afschuiven binnentalud}
    tailor_made: {result: gabi_tailor_made, reference: tailor_made_reference}
    steps:
      0:
        layer: 1
        ask: {en: "Is the inner slope without grass?", nl: "Ontbreekt gras op het binnentalud?"}
        when: inner_sod == 'none'
        then: not_applicable
        else: 1a
        notes:
          - {exit: then, when: water_level >= crest_level, proviso: overflow}
        source: wti2017 §2.1
      1a:
        layer: 1
        ask: {en: "Is the overtopping discharge negligible?", nl: "Is het overslagdebiet verwaarloosbaar?"}
        when: q_simple < negligible_discharge
        then: pass
        else: 1b
        notes:
          - exit: then
            warning:
              en: with so little overtopping, micro-instability must be checked instead (§3.4.1)
              nl: bij zo weinig overslag moet in plaats hiervan micro-instabiliteit worden getoetst (§3.4.1)
        source: wti2017 §3.4.2
      1b:
        layer: 1
        ask: {en: "Is the slope gentle and free of peat?", nl: "Is het talud flauw en vrij van veen?"}
        when: inner_slope >= gabi_gentle_slope and not peat_in_slope
        then: pass
        else: 1c
        source: wti2017 §3.4.2
      1c:
        layer: 1
        ask:
          en: Is it a dike of firm clay, with a slope that is not steep?
          nl: Is het een dijk van stevige klei, met een talud dat niet steil is?
        when: inner_slope >= gabi_firm_clay_slope and core == 'clay' and clay_quality == 'firm'
        then: pass
        else: 1d
        notes:
          - {exit: then, when: peat_in_slope, proviso: peat_in_clay_dike}
        source: wti2017 §3.4.2
      1d:
        layer: 1
        ask:
          en: Is it a sand dike with a working toe drain?
          nl: Is het een zanddijk met een goed werkende drainage in de binnenteen?
        when: core == 'sand' and toe_drain
        then: pass
        else: 2.1
        source: wti2017 §3.4.2
      2.1:
        layer: 2
        ask:
          en: Is the discharge negligible on a closer calculation?
          nl: Is het debiet bij een nauwkeuriger berekening verwaarloosbaar?
        when: q_detailed < negligible_discharge and (given(q_detailed) or not outside_taw)
        then: pass
        else: 2.2
        notes:
          - exit: then
            warning:
              en: with so little overtopping, micro-instability must be checked instead (§3.4.1)
              nl: bij zo weinig overslag moet in plaats hiervan micro-instabiliteit worden getoetst (§3.4.1)
        source: wti2017 §3.4.3
      2.2:
        layer: 2
        ask:
          en: Is the revetment stable in every check for this build?
          nl: Voldoet de bekleding aan alle stabiliteitscontroles voor deze dijkopbouw?
        # The report has no formula for a dike of peat.
        when: >-
          core == 'clay' and sf_clay_sliding >= required_safety
          or core == 'sand' and (clay_cover_holds if inner_clay_thickness > 0 else bare_sand_holds)
        then: pass
        else: tailor_made
        source: wti2017 §3.4.3
