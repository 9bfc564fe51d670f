parameters:
  clay_core_wave_limit:
    name: {en: highest waves for a pass on a clay core, nl: hoogste golven voor goedkeuring op een kleikern}
    value: 0.6
    unit: m
    source: wti2017 §3.1.1
  clay_core_freeboard:
    name: {en: least height of a clay core above the water, nl: kleinste hoogte van een kleikern boven het toetspeil}
    value: 0.5
    unit: m
    source: wti2017 §3.1.1
  harmless_wave_height:
    name: {en: wave height that does not harm a sod, nl: golfhoogte die een zode niet beschadigt}
    value: 0.25
    unit: m
    source: wti2017 §3.1.1
  impact_steepest_slope:
    name: {en: steepest slope for the wave impact model, nl: steilste talud voor het golfklapmodel}
    value: 2.5
    source: wti2017 §3.1.2
  critical_damage:
    name: {en: damage at which the grass fails, nl: faalfractie waarbij het gras faalt}
    value: 1
    source: wti2017 §3.1.2

provisos:
  runup_untested:
    name: {en: run-up zone not tested, nl: golfoploopzone niet getoetst}
    text:
      en: the run-up damage cannot be worked out; the report takes impact to govern (§3.1.1), which is not always so
      nl: de faalfractie golfoploop is niet te berekenen; het rapport acht golfklap maatgevend (§3.1.1), wat niet altijd zo is

tracks:
  GEBU:
    name: {en: erosion of the outer slope, nl: erosie buitentalud}
    tailor_made: {result: gebu_tailor_made, reference: tailor_made_reference}
    steps:
      0:
        layer: 1
        ask:
          en: Is the outer slope without grass above the 1/10-year level?
          nl: Ontbreekt gras op het buitentalud boven de waterstand 1/10?
        when: no_outer_grass
        then: not_applicable
        else: 1a
        source: wti2017 §2.1
      1a:
        layer: 1
        ask:
          en: Does all grass lie at or above the level of a negligible load?
          nl: Ligt al het gras op of boven het niveau met een verwaarloosbare belasting?
        when: assessed_grass_bottom >= level_q01
        then: pass
        else: 1b
        source: wti2017 §3.1.1
      1b:
        layer: 1
        ask:
          en: Are the waves low, and does a clay core reach well above the water?
          nl: Zijn de golven laag en reikt een kleikern tot ruim boven het toetspeil?
        when: >-
          hm0 <= clay_core_wave_limit
          and (clay_core_top_level >= water_level + clay_core_freeboard if given(clay_core_top_level)
               else core == 'clay' and crest_level >= water_level + clay_core_freeboard)
        then: pass
        else: 1c
        source: wti2017 §3.1.1
      1c:
        layer: 1
        ask: {en: "Is the sod fragmentary?", nl: "Is de zode fragmentarisch?"}
        when: outer_sod == 'fragmentary'
        then: 2.1
        else: 1d  # the report points to 1c itself
        source: wti2017 §3.1.1
      1d:
        layer: 1
        ask: {en: "Are the waves too low to harm a sod?", nl: "Zijn de golven te laag om een zode te beschadigen?"}
        when: hm0 < harmless_wave_height
        then: pass
        else: 2.1
        source: wti2017 §3.1.1
      2.1:
        layer: 2
        ask: {en: "Is the sod fragmentary?", nl: "Is de zode fragmentarisch?"}
        when: outer_sod == 'fragmentary'
        then: 2.1a
        else: 2.2
        source: wti2017 §3.1.2
      2.1a:
        layer: 2
        ask:
          en: Does all grass lie in the impact zone, on a slope that the model covers?
          nl: Ligt al het gras in de golfklapzone, op een helling waarvoor het model geldt?
        when: >-
          grass_top_level <= water_level and outer_slope >= impact_steepest_slope
          and (not given(storms) or storm_reaches_grass)
        then: 2.4
        else: tailor_made
        source: wti2017 §3.1.2
      2.2:
        layer: 2
        ask: {en: "Does the grass start in the impact zone?", nl: "Begint het gras in de golfklapzone?"}
        # A given storm may rise above the level at the norm, and then strikes the grass up there too.
        when: assessed_grass_bottom < water_level or given(storms) and assessed_grass_bottom < highest(storms.water_level)
        then: 2.2a
        else: 2.3b
        source: wti2017 §3.1.2
      2.2a:
        layer: 2
        ask: {en: "Does the model cover this slope and storm?", nl: "Geldt het model voor dit talud en deze storm?"}
        when: outer_slope >= impact_steepest_slope and (not given(storms) or storm_reaches_grass)
        then: 2.3a
        else: tailor_made
        source: wti2017 §3.1.2
      2.3a:
        layer: 2
        ask: {en: "Does the sod withstand the wave impacts?", nl: "Weerstaat de zode de golfklappen?"}
        when: impact_damage < critical_damage
        then: 2.5
        else: 2.4
        show: [storm_length]
        source: wti2017 §3.1.2
      2.4:
        layer: 2
        ask:
          en: Is the clay shown to withstand the rest of the storm?
          nl: Is aangetoond dat de klei de rest van de storm weerstaat?
        when: residual_strength_known and impact_damage_with_clay < critical_damage
        then: 2.6
        else: tailor_made
        show: [clay_time_required, storm_length]
        source: wti2017 §3.1.2
      2.3b:
        layer: 2
        ask: {en: "Does the sod withstand the wave run-up?", nl: "Weerstaat de zode de golfoploop?"}
        when: runup_is_withstood
        then: pass
        else: tailor_made
        show: [storm_length]
        notes:
          - {exit: then, when: waves_from_database and not holds_in_higher_waves, proviso: waves_near_limit}
        source: wti2017 §3.1.2
      # The report lets the run-up zone go here, as impact "always governs". By the models it does not, for grass
      # that starts just below the water.
      2.5:
        layer: 2
        ask:
          en: Is any grass above the water sound as well, as far as that can be worked out?
          nl: Houdt ook het gras boven het toetspeil stand, voor zover dat te berekenen is?
        when: >-
          grass_top_level <= water_level
          or not known(runup_damage) and not given(shallow_runup_damage)
          or runup_is_withstood
        then: pass
        else: tailor_made
        notes:
          - {exit: then, when: grass_top_level > water_level and not known(runup_damage), proviso: runup_untested}
          - {exit: then, when: waves_from_database and not holds_in_higher_waves, proviso: waves_near_limit}
        source: wti2017 §3.1.1 §3.1.2
      # The sod has failed, and the run-up zone has no residual strength.
      2.6:
        layer: 2
        ask:
          en: Does any grass above the water withstand the wave run-up?
          nl: Weerstaat het gras boven het toetspeil, als dat er ligt, de golfoploop?
        when: grass_top_level <= water_level or runup_is_withstood
        then: pass
        else: tailor_made
        notes:
          - {exit: then, when: waves_from_database and not holds_in_higher_waves, proviso: waves_near_limit}
        source: wti2017 §2.1 §3.1.2
