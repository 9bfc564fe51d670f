# The failure probability of GEKB (§3.3.2).
# The method is in docs/models/failure-probability.md.

sources:
  wti: A tolerance, or the threshold of a warning or a proviso, chosen for this pack

parameters:
  # m, and the means and standard deviations of the normally distributed fb, fn and fs
  probabilistic_runup_factor: {value: 1, source: riskeer}
  mean_factor_breaking: {value: 4.75, source: riskeer}
  mean_factor_surging: {value: 2.6, source: riskeer}
  mean_factor_shallow: {value: 0.92, source: riskeer}
  sd_factor_breaking: {value: 0.5, source: riskeer}
  sd_factor_surging: {value: 0.35, source: riskeer}
  sd_factor_shallow: {value: 0.24, source: riskeer}

  # A warning is given where more of the probability than this comes from beyond the table of loads
  extrapolated_share_limit: {value: 0.1, source: wti}
  # ... and where the section's own water level or wave height is this much above that of the loads at the norm
  load_mismatch_limit: {value: 0.1, unit: m, source: wti}

  # The highest Hm0 at the norm in each wave class
  wave_class_1: {value: 1, unit: m, source: vrsuite}
  wave_class_2: {value: 2, unit: m, source: vrsuite}
  wave_class_3: {value: 3, unit: m, source: vrsuite}

  # The lognormal critical discharge by situation and wave class: its own mean and standard deviation
  closed_sod_1_mean: {value: 225, unit: l/s/m, source: vrsuite WBI 2017}
  closed_sod_1_sd: {value: 250, unit: l/s/m, source: vrsuite WBI 2017}
  closed_sod_2_mean: {value: 100, unit: l/s/m, source: vrsuite WBI 2017}
  closed_sod_2_sd: {value: 120, unit: l/s/m, source: vrsuite WBI 2017}
  closed_sod_3_mean: {value: 70, unit: l/s/m, source: vrsuite WBI 2017}
  closed_sod_3_sd: {value: 80, unit: l/s/m, source: vrsuite WBI 2017}

  open_sod_1_mean: {value: 100, unit: l/s/m, source: vrsuite WBI 2017}
  open_sod_1_sd: {value: 120, unit: l/s/m, source: vrsuite WBI 2017}
  open_sod_2_mean: {value: 70, unit: l/s/m, source: vrsuite WBI 2017}
  open_sod_2_sd: {value: 80, unit: l/s/m, source: vrsuite WBI 2017}
  open_sod_3_mean: {value: 40, unit: l/s/m, source: vrsuite WBI 2017}
  open_sod_3_sd: {value: 50, unit: l/s/m, source: vrsuite WBI 2017}

  closed_transition_1_mean: {value: 7.6, unit: l/s/m, source: vrsuite BOI}
  closed_transition_1_sd: {value: 3.7, unit: l/s/m, source: vrsuite BOI}
  closed_transition_2_mean: {value: 4.6, unit: l/s/m, source: vrsuite BOI}
  closed_transition_2_sd: {value: 1.2, unit: l/s/m, source: vrsuite BOI}
  closed_transition_3_mean: {value: 4.5, unit: l/s/m, source: vrsuite BOI}
  closed_transition_3_sd: {value: 0.9, unit: l/s/m, source: vrsuite BOI}

  open_transition_1_mean: {value: 2.9, unit: l/s/m, source: vrsuite BOI}
  open_transition_1_sd: {value: 1.0, unit: l/s/m, source: vrsuite BOI}
  open_transition_2_mean: {value: 2.8, unit: l/s/m, source: vrsuite BOI}
  open_transition_2_sd: {value: 0.6, unit: l/s/m, source: vrsuite BOI}
  open_transition_3_mean: {value: 3.0, unit: l/s/m, source: vrsuite BOI}
  open_transition_3_sd: {value: 0.5, unit: l/s/m, source: vrsuite BOI}

  buildings_discharge_mean: {value: 10, unit: l/s/m, source: vrsuite BOI}
  buildings_discharge_sd: {value: 15, unit: l/s/m, source: vrsuite BOI}

provisos:
  design_table_sod:
    name: {en: sod of the design table, nl: zode van de ontwerptabel}
    text:
      en: the sod is not closed, and the design table does not say for which sod it was made
      nl: de zode is niet gesloten, en de ontwerptabel vermeldt niet voor welke zode ze is gemaakt
  screening_probability:
    name: {en: screening probability, nl: indicatieve faalkans}
    text:
      en: >-
        the probability comes from the sheet loads, and is on the safe side only if each load there follows its own
        frequency line with model uncertainty; without that, or with mean waves, it can be over 100 times too low
      nl: >-
        de faalkans komt uit het blad belastingen en is alleen veilig als elke belasting daar haar eigen frequentielijn
        met modelonzekerheid volgt; zonder die onzekerheid, of met gemiddelde golven, kan ze ruim 100 keer te laag zijn

bundles:
  critical_discharge:
    mean: critical_discharge_mean if own_critical_discharge else tabled_discharge_mean
    sd: critical_discharge_sd if own_critical_discharge else tabled_discharge_sd
  buildings_discharge: {mean: buildings_discharge_mean, sd: buildings_discharge_sd}
  uncertain_overtopping:
    runup_factor: probabilistic_runup_factor
    mean: {breaking: mean_factor_breaking, surging: mean_factor_surging, shallow: mean_factor_shallow}
    sd: {breaking: sd_factor_breaking, surging: sd_factor_surging, shallow: sd_factor_shallow}
    coefficients: taw_coefficients
    discharge: discharge_coefficients

quantities:
  failure_probability:
    name: {en: failure probability, nl: faalkans}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    better_if_supplied: true
    # A class or a trajectory needs it too, also of a section that a simple test passes.
    show_when: (given(signal_norm) or given(trajectory)) and gekb_probability_counts and not ended(GEKB, 'not_applicable')
    value: >-
      design_table_probability if given(design_table)
      else database_probability if given(database)
      else computed_probability
    source: wti2017 §3.3.2

  design_table_probability:
    name: {en: failure probability from the design table, nl: faalkans uit de ontwerptabel}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    better_if_supplied: true
    needs: [design_table]
    call: loads.probability_at_crest
    with: {level: design_table.crest_level, probability: design_table.probability, crest_level: crest_level}
    formula:
      en: read at the crest level, linear in the logarithm of the probability
      nl: afgelezen bij de kruinhoogte, lineair in de logaritme van de kans
    notes:
      - assumption:
          en: this probability does not follow the sod, the objects or the profile; the design table must have been made for them
          nl: deze faalkans volgt de zode, de objecten en het profiel niet; de ontwerptabel moet daarvoor gemaakt zijn
      - {when: "known(inner_sod) and inner_sod != 'closed'", proviso: design_table_sod}
    source: wti2017 §3.3.2

  computed_probability:
    name: {en: failure probability from the loads, nl: faalkans uit de belastingen}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    better_if_supplied: true
    needs: [loads]
    valid:
      - require: not given(loads) or not known(norm) or highest(loads.return_period) >= 1 / norm
        reason:
          en: the table of loads ends before the norm, so the probability would rest on extrapolation alone
          nl: de belastingtabel eindigt vóór de norm, dus de faalkans zou alleen op extrapolatie berusten
    call: failure_probability.from_loads
    with:
      profile: outer_profile
      shelter: shelter
      table:
        return_period: loads.return_period
        water_level: loads.water_level
        hm0: {value: loads.hm0, when: given(loads.hm0)}
        tm10: {value: loads.tm10, when: loads_give_period}
        wave_angle: {value: loads.wave_angle, when: not loads_lack_waves}
      own:
        hm0: {value: hm0, when: not given(loads.hm0)}
        tm10: {value: tm10, when: not loads_give_period}
        wave_angle: {value: wave_angle, when: loads_lack_waves}
      critical: critical_discharge
      alternative: {when: buildings_discharge_counts, discharge: buildings_discharge}
      method: uncertain_overtopping
    formula:
      en: P(q > qc, or h ≥ hk), integrated over the return period, with q after TAW
      nl: P(q > qc, of h ≥ hk), geïntegreerd over de terugkeertijd, met q volgens TAW
    outputs:
      overflow_probability:
        output: overflow
        name: {en: probability that the water reaches the crest, nl: kans dat het water de kruin bereikt}
        unit: 1/year
      extrapolated_share:
        output: beyond_table
        name: {en: share of the probability from beyond the loads, nl: aandeel van de kans van buiten de belastingtabel}
      governing_discharge_mean:
        output: critical_mean
        name: {en: mean of the governing critical discharge, nl: gemiddelde van het maatgevende kritieke debiet}
        unit: l/s/m
      governing_discharge_sd:
        output: critical_sd
        name: {en: deviation of the governing critical discharge, nl: standaardafwijking van het maatgevende kritieke debiet}
        unit: l/s/m
    notes:
      - proviso: screening_probability
      - warning:
          en: >-
            this is a screening value, not the joint statistics of Hydra-Ring: water level and waves are taken
            at the same return period
          nl: >-
            dit is een indicatieve waarde, niet de gecombineerde statistiek van Hydra-Ring: waterstand en golven
            zijn bij dezelfde terugkeertijd genomen
      - when: extrapolated_share > extrapolated_share_limit
        warning:
          en: a large share of the probability comes from beyond the table of loads, and rests on extrapolation
          nl: een groot deel van de kans komt van buiten de belastingtabel en berust op extrapolatie
      - when: >-
          given(water_level) and water_level > loads_water_level + load_mismatch_limit
          or given(hm0) and given(loads.hm0) and hm0 > loads_hm0 + load_mismatch_limit
        warning:
          en: the probability follows the loads, which at the norm are lower than the section's own
          nl: de faalkans volgt het blad belastingen, dat bij de norm lagere waarden geeft dan het vak zelf
      - when: not given(loads.hm0)
        assumption:
          en: the loads give no wave height, so the section's own holds at every return period
          nl: de belastingen geven geen golfhoogte, dus die van het vak geldt bij elke terugkeertijd
      - when: not loads_give_period
        assumption:
          en: the loads give no wave period, so the section's own holds at every return period
          nl: de belastingen geven geen golfperiode, dus die van het vak geldt bij elke terugkeertijd
      - when: not sheltered
        assumption:
          en: no dam or foreshore is taken into account; a dam lowers the waves, but a foreshore can also raise them
          nl: er is niet met een dam of voorland gerekend; een dam verlaagt de golven, maar een voorland kan ze ook verhogen
    source: wti2017 §3.3.2

  loads_give_period:
    name: {en: the loads give a wave period, nl: de belastingen geven een golfperiode}
    type: boolean
    value: given(loads.tm10) or given(loads.tp)
    source: wti2017 §2.2

  loads_lack_waves:
    name: {en: the loads give water levels only, nl: de belastingen geven alleen waterstanden}
    type: boolean
    value: not given(loads.hm0) and not given(loads.wave_angle)
    source: wti2017 §2.2

  own_critical_discharge:
    name: {en: a critical discharge is entered, nl: er is een kritiek debiet ingevuld}
    type: boolean
    value: given(critical_discharge_mean) or given(critical_discharge_sd)
    source: wti2017 §3.3.2

  # For roads and objects §3.3.2 asks for the most unfavourable case, and gives no number. So the
  # probability is the larger of those for a transition and for buildings.
  buildings_discharge_counts:
    name: {en: the critical discharge for buildings counts too, nl: het kritieke debiet voor bebouwing telt ook}
    type: boolean
    value: not own_critical_discharge and not without_objects
    notes:
      - when: buildings_discharge_counts
        assumption:
          en: with a road or an object, the worse of the critical discharges for transitions and buildings counts
          nl: bij een weg of object telt het ongunstigste van de kritieke debieten voor overgangen en bebouwing
    source: wti2017 §3.3.2

  tabled_discharge_mean:
    name: {en: tabled mean critical discharge, nl: gemiddeld kritiek debiet volgens de tabel}
    unit: l/s/m
    above: 0
    usual: [0.1, 225]
    valid:
      - require: inner_sod in ('open', 'closed')
        reason:
          en: a critical discharge is tabled only for an open or a closed sod
          nl: alleen voor een open of gesloten zode is een kritiek debiet vastgesteld
      - require: hm0 <= wave_class_3
        reason:
          en: the waves are higher than those of the highest wave class
          nl: de golven zijn hoger dan die van de hoogste golfklasse
    cases:
      - when: without_objects and inner_sod == 'closed'
        value: >-
          closed_sod_1_mean if hm0 <= wave_class_1
          else closed_sod_2_mean if hm0 <= wave_class_2
          else closed_sod_3_mean
      - when: without_objects
        value: >-
          open_sod_1_mean if hm0 <= wave_class_1
          else open_sod_2_mean if hm0 <= wave_class_2
          else open_sod_3_mean
      - when: inner_sod == 'closed'
        value: >-
          closed_transition_1_mean if hm0 <= wave_class_1
          else closed_transition_2_mean if hm0 <= wave_class_2
          else closed_transition_3_mean
      - value: >-
          open_transition_1_mean if hm0 <= wave_class_1
          else open_transition_2_mean if hm0 <= wave_class_2
          else open_transition_3_mean
    source: vrsuite

  tabled_discharge_sd:
    name: {en: tabled deviation of the critical discharge, nl: standaardafwijking van het kritieke debiet volgens de tabel}
    unit: l/s/m
    min: 0
    usual: [0.1, 250]
    valid:
      - require: inner_sod in ('open', 'closed')
        reason:
          en: a critical discharge is tabled only for an open or a closed sod
          nl: alleen voor een open of gesloten zode is een kritiek debiet vastgesteld
      - require: hm0 <= wave_class_3
        reason:
          en: the waves are higher than those of the highest wave class
          nl: de golven zijn hoger dan die van de hoogste golfklasse
    cases:
      - when: without_objects and inner_sod == 'closed'
        value: >-
          closed_sod_1_sd if hm0 <= wave_class_1
          else closed_sod_2_sd if hm0 <= wave_class_2
          else closed_sod_3_sd
      - when: without_objects
        value: >-
          open_sod_1_sd if hm0 <= wave_class_1
          else open_sod_2_sd if hm0 <= wave_class_2
          else open_sod_3_sd
      - when: inner_sod == 'closed'
        value: >-
          closed_transition_1_sd if hm0 <= wave_class_1
          else closed_transition_2_sd if hm0 <= wave_class_2
          else closed_transition_3_sd
      - value: >-
          open_transition_1_sd if hm0 <= wave_class_1
          else open_transition_2_sd if hm0 <= wave_class_2
          else open_transition_3_sd
    source: vrsuite
