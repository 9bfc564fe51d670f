# The steps that differ from the 2015 schemes.

tracks:
  GEBU:
    steps:
      # A fragmentary sod above the level of a negligible load is left to the tailor-made test.
      1a:
        ask:
          en: Is it an open or closed sod, all at or above the level of a negligible load?
          nl: Is het een open of gesloten zode, geheel op of boven het niveau met een verwaarloosbare belasting?
        when: outer_sod != 'fragmentary' and assessed_grass_bottom >= level_q01
        source: helpdesk
      2.1a: {evidence: [gebu_level_q01]}
      # The detailed test takes rarer loads. What fails under those at the norm is not tried under them.
      2.3b: {then: 2.7}
      2.5: {then: 2.7}
      2.6: {then: 2.7}
      2.7:
        layer: 2
        ask:
          en: Does the sod also withstand the wave impacts at GEBU's required probability?
          nl: Weerstaat de zode ook de golfklappen bij de faalkanseis voor GEBU?
        when: gebu_sod_holds
        then: 2.9a
        else: 2.8
        source: helpdesk
      2.8:
        layer: 2
        ask:
          en: Is the clay shown to withstand the rest of that storm?
          nl: Is aangetoond dat de klei de rest van die storm weerstaat?
        when: gebu_clay_holds
        then: 2.9b
        else: tailor_made
        source: helpdesk
      2.9a:
        layer: 2
        ask:
          en: Does any grass above that water level withstand the wave run-up?
          nl: Weerstaat het gras boven die waterstand, als dat er ligt, de golfoploop?
        when: gebu_runup_zone_holds
        then: pass
        else: tailor_made
        notes:
          - {exit: then, when: gebu_waves_from_database and not gebu_holds_in_higher_waves, proviso: waves_near_limit}
        source: helpdesk
      # As 2.9a, for a pass that counts on the clay: the fault tree tells them apart.
      2.9b:
        layer: 2
        ask:
          en: Does any grass above that water level withstand the wave run-up?
          nl: Weerstaat het gras boven die waterstand, als dat er ligt, de golfoploop?
        when: gebu_runup_zone_holds
        then: pass
        else: tailor_made
        notes:
          - {exit: then, when: gebu_waves_from_database and not gebu_holds_in_higher_waves, proviso: waves_near_limit}
        source: helpdesk

  # No simple test can pass it, and the detailed test has no values for grass on sand.
  GEKB:
    steps:
      0: {else: 2.1}
      1a: null
      1b: null
      1c: null
      1d: null
      2.1:
        when: inner_sod in ('open', 'closed') and hm0 <= gekb_wave_limit and inner_clay_thickness >= gekb_clay_thickness
        evidence: [overtopping_damage, gekb_level_q01]
        source: helpdesk
      # The category now follows the verdict, so the step cannot show it.
      2.2: {show: [], evidence: [overtopping_damage, gekb_level_q01]}

  # The simple test takes the discharge on the detailed profile, so 2.1 would ask the same again.
  GABI:
    steps:
      1a:
        when: q_detailed < negligible_discharge and (given(q_detailed) or not outside_taw)
        source: microstability
      1d: {else: 2.2}
      2.1: null

quantities:
  inner_clay_suffices:
    value: not known(inner_clay_thickness) or inner_clay_thickness >= gekb_clay_thickness
    source: helpdesk

fault_tree:
  events:
    impact_erosion:
      unless: impact_zone_ruled_out and (gebu_sod_holds or gebu_clay_holds)
      left_open_by: [1b, 2.9b]
    clay_erosion:
      unless: impact_zone_ruled_out and (gebu_sod_holds or gebu_clay_holds)
      left_open_by: [1a, 1d, 2.9a]
