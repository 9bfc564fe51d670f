# Two models of the tailor-made test, after DiKErnel: the cumulative overload on the crest and the inner slope,
# and the run-up behind a shallow foreshore. See docs/models/overload.md.

sources:
  dikernel_overload:
    name: DiKErnel
    title:
      en: Deltares, DiKErnel (software), grass wave overtopping (Rayleigh) and grass wave run-up (Battjes and Groenendijk), analytical
      nl: Deltares, DiKErnel (software), gras golfoverslag (Rayleigh) en gras golfoploop (Battjes en Groenendijk), analytisch

categories:
  runup_model:
    name: {en: run-up model, nl: oploopmodel}
    values:
      report: {en: that of the report, nl: dat van het rapport}
      both: {en: the worse of two, nl: het ongunstigste van twee}

fields:
  foreshore_level:
    name: {en: foreshore level, nl: bodemhoogte voorland}
    aliases: [voorlandhoogte, hoogte voorland]
    unit: m+NAP
    min: -100
    max: 90
    usual: [-30, 65]
    help:
      en: The bed of a shallow foreshore. With its slope, the run-up is also tested as BM Gras does it.
      nl: De bodem van een ondiep voorland. Met de helling erbij wordt de oploop ook getoetst zoals BM Gras dat doet.
  foreshore_slope:
    name: {en: foreshore slope, nl: helling voorland}
    aliases: [voorlandhelling]
    type: slope
    above: 0
    max: 10000
    usual: [20, 250]
    slip: {en: the method holds from 1:20 to 1:250, nl: de methode geldt van 1:20 tot 1:250}
    help: {en: "The n of 1:n, from 20 to 250.", nl: "De n van 1:n, van 20 tot 250."}
  inner_critical_velocity:
    name: {en: inner critical velocity, nl: kritische stroomsnelheid binnentalud}
    unit: m/s
    min: 0
    max: 15
    usual: [2, 9]
    default: inner_sod_critical_velocity
    default_is: derived
    when_blank: {en: the value for this sod, nl: de waarde voor deze zode}
    ask_for_inputs: true
    help: {en: The strength of the sod on the crest and the inner slope., nl: De sterkte van de zode op kruin en binnentalud.}
  inner_alpha_m:
    name: {en: inner load factor of a transition, nl: belastingfactor overgang binnentalud}
    min: 1
    max: 5
    usual: [1, 2.5]
    default: 1
    default_is: favourable
    when_blank: {en: no transition raises the load, nl: er is geen overgang die de belasting verhoogt}
    help: {en: αM on the inner slope; 1 without a transition., nl: αM op het binnentalud; 1 zonder overgang.}
  inner_alpha_s:
    name: {en: inner strength factor of a transition, nl: sterktefactor overgang binnentalud}
    min: 0
    max: 1
    usual: [0.4, 1]
    default: 1
    default_is: favourable
    when_blank: {en: no transition lowers the strength, nl: er is geen overgang die de sterkte verlaagt}
    help: {en: αS on the inner slope; 1 without a transition., nl: αS op het binnentalud; 1 zonder overgang.}
  inner_acceleration:
    name: {en: acceleration on the inner slope, nl: versnellingsfactor binnentalud}
    symbol: αa
    min: 1
    max: 3
    usual: [1, 2]
    default: inner_slope_acceleration
    default_is: method
    when_blank: {en: the inner slope is assessed, nl: het binnentalud wordt beoordeeld}
    help: {en: Enter 1 to assess the crest., nl: Vul 1 in om de kruin te beoordelen.}

parameters:
  overtopping_velocity_factor:
    name: {en: factor on the velocity of an overtopping wave, nl: factor op de stroomsnelheid van een overslaande golf}
    value: 1.45
    source: dikernel_overload
  inner_slope_acceleration:
    name: {en: acceleration factor on an inner slope, nl: versnellingsfactor op een binnentalud}
    value: 1.4
    source: dikernel_overload

  # The curves meet at (transition + gain·i)·(d/H)·z2%/ratio; the rms is (rms + gain·H/d)·z2%/ratio
  shallow_transition:
    name: {en: constant in the transition height on a foreshore, nl: constante in de overgangshoogte op een voorland}
    value: 0.35
    source: dikernel_overload
  shallow_transition_gain:
    name:
      en: gain of the transition height with the foreshore's gradient
      nl: toename van de overgangshoogte met de helling van het voorland
    value: 5.8
    source: dikernel_overload
  shallow_rms:
    name: {en: constant in the rms height on a foreshore, nl: constante in de rms-hoogte op een voorland}
    value: 0.6725
    source: dikernel_overload
  shallow_rms_gain:
    name:
      en: gain of the rms height with wave height over depth
      nl: toename van de rms-hoogte met golfhoogte gedeeld door diepte
    value: 0.2025
    source: dikernel_overload
  shallow_runup_ratio:
    name: {en: 2 % run-up over significant run-up, nl: 2%-golfoploop gedeeld door significante golfoploop}
    value: 1.4
    source: dikernel_overload
  steepest_foreshore:
    name: {en: "n of the steepest foreshore 1:n", nl: "n van het steilste voorland 1:n"}
    value: 20
    source: dikernel_overload
  gentlest_foreshore:
    name: {en: "n of the gentlest foreshore 1:n", nl: "n van het flauwste voorland 1:n"}
    value: 250
    source: dikernel_overload

quantities:
  inner_sod_critical_velocity:
    name: {en: critical velocity of the inner sod, nl: kritische stroomsnelheid van de zode op het binnentalud}
    unit: m/s
    min: 0
    max: 15
    usual: [2, 9]
    value: sod_critical_velocities[inner_sod]
    valid:
      - require: inner_sod in ('closed', 'open')
        reason:
          en: only a closed or an open sod has a critical velocity
          nl: alleen een gesloten of open zode heeft een kritische stroomsnelheid
    source: dikernel_overload

  # Evidence for the assessor: the report leaves layer 3 open, so no step tests it.
  overtopping_damage:
    name: {en: overtopping damage, nl: faalfractie golfoverslag}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [1e-6, 1e4]
    better_if_supplied: true
    call: overload.overtopping
    with:
      storm: storm
      profile: outer_profile
      critical_velocity: inner_critical_velocity
      alpha_m: inner_alpha_m
      alpha_s: inner_alpha_s
      acceleration: inner_acceleration
    formula: Σ max(αM·U² − αS·Uc², 0) / {critical_overload}, U = {overtopping_velocity_factor}·αa·√(g·(Ru − Rc))
    valid:
      - when: known(water_level)
        require: water_level <= crest_level
        reason:
          en: the water at the norm stands above the crest, and overflow lies outside the overload model
          nl: het toetspeil ligt boven de kruin, en overloop valt buiten het overbelastingsmodel
    outputs:
      overtopping_time_of_failure:
        output: time_of_failure
        name: {en: time at which the sod fails under overtopping, nl: faaltijdstip van de zode bij golfoverslag}
        unit: h
        min: 0
    notes:
      - when: not given(inner_critical_velocity) and inner_clay_thickness < thinnest_clay_layer and core != 'clay'
        warning:
          en: the overtopping damage takes the strength of a sod on clay, but this sod roots in sand or peat
          nl: de faalfractie door overslag rekent met de sterkte van een zode op klei, maar deze zode wortelt in zand of veen
      # The crest is loaded most at high water, so here a river storm too must reach the level at the norm.
      - when: >-
          given(storms or waves) and storm_is_mild
          or given(storms) and storm_highest_level < water_level - storm_level_tolerance
        warning:
          en: the overtopping damage is that of a storm that is much milder than the section's own loads
          nl: de faalfractie door overslag hoort bij een storm die veel lichter is dan de eigen belasting van het vak
    source: dikernel_overload

  shallow_runup_damage:
    name: {en: run-up damage behind a shallow foreshore, nl: faalfractie golfoploop achter een ondiep voorland}
    unit_in_words: {en: × what the sod can stand, nl: × wat de zode aankan}
    min: 0
    usual: [1e-6, 1e4]
    better_if_supplied: true
    call: overload.shallow_runup
    with:
      storm: storm
      database_waves: runup_waves if waves_from_database
      profile: runup_profile
      foreshore: {level: foreshore_level, slope: foreshore_slope}
      # A given storm needs no level at the norm.
      bottom_level: runup_point_level if known(water_level) else assessed_grass_bottom
      top_level: grass_top_level if given
      critical_velocity: critical_velocity
      alpha_m: alpha_m
      alpha_s: alpha_s
    formula:
      en: the overload after Battjes and Groenendijk, as BM Gras sums it, over {critical_overload}
      nl: de overbelasting volgens Battjes en Groenendijk, zoals BM Gras die optelt, gedeeld door {critical_overload}
    valid:
      - require: steepest_foreshore <= foreshore_slope <= gentlest_foreshore
        reason:
          en: the foreshore is steeper or gentler than the method of Battjes and Groenendijk allows
          nl: het voorland is steiler of flauwer dan de methode van Battjes en Groenendijk toestaat
    outputs:
      shallow_runup_time_of_failure:
        output: time_of_failure
        name: {en: time at which the sod fails behind a shallow foreshore, nl: faaltijdstip van de zode achter een ondiep voorland}
        unit: h
        min: 0
    source: dikernel_overload

  # With a foreshore the larger of the two damages counts.
  runup_model:
    name: {en: run-up model, nl: oploopmodel}
    type: runup_model
    cases:
      - {when: given(foreshore_level or foreshore_slope or shallow_runup_damage), value: "'both'"}
      - {value: "'report'"}
    source: dikernel_overload
  runup_is_withstood:
    name: {en: the sod withstands the run-up, nl: de zode weerstaat de golfoploop}
    type: boolean
    value: >-
      runup_damage <= critical_damage and (runup_model == 'report' or shallow_runup_damage <= critical_damage)
      and (given(runup_damage) or not outside_taw)
    source: wti2017 §3.1.2
