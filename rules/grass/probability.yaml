# The failure probability of GEKB (§3.3.2).
# The method is in docs/models/failure-probability.md.

categories:
  wave_class:
    name: {en: wave class, nl: golfklasse}
    values:
      1: {en: wave class 1, nl: golfklasse 1, up_to: wave_class_1}
      2: {en: wave class 2, nl: golfklasse 2, up_to: wave_class_2}
      3: {en: wave class 3, nl: golfklasse 3, up_to: wave_class_3}

parameters:
  # The critical discharge is lognormal. These are its own mean and standard deviation, not those of its logarithm.
  sod_discharge_means:
    name: {en: mean critical discharge of a sod, nl: gemiddeld kritiek debiet van een zode}
    unit: l/s/m
    by: [sod, wave_class]
    table:
      closed: {1: 225, 2: 100, 3: 70}
      open:   {1: 100, 2:  70, 3: 40}
    keys: "{sod}_sod_{wave_class}_mean"
    source: vrsuite WBI 2017
  sod_discharge_sds:
    name: {en: deviation of the critical discharge of a sod, nl: standaardafwijking van het kritieke debiet van een zode}
    unit: l/s/m
    by: [sod, wave_class]
    table:
      closed: {1: 250, 2: 120, 3: 80}
      open:   {1: 120, 2:  80, 3: 50}
    keys: "{sod}_sod_{wave_class}_sd"
    source: vrsuite WBI 2017
  transition_discharge_means:
    name: {en: mean critical discharge at a transition, nl: gemiddeld kritiek debiet bij een overgang}
    unit: l/s/m
    by: [sod, wave_class]
    table:
      closed: {1: 7.6, 2: 4.6, 3: 4.5}
      open:   {1: 2.9, 2: 2.8, 3: 3.0}
    keys: "{sod}_transition_{wave_class}_mean"
    source: vrsuite BOI
  transition_discharge_sds:
    name: {en: deviation of the critical discharge at a transition, nl: standaardafwijking van het kritieke debiet bij een overgang}
    unit: l/s/m
    by: [sod, wave_class]
    table:
      closed: {1: 3.7, 2: 1.2, 3: 0.9}
      open:   {1: 1.0, 2: 0.6, 3: 0.5}
    keys: "{sod}_transition_{wave_class}_sd"
    source: vrsuite BOI
  buildings_discharge_mean:
    name: {en: mean critical discharge for buildings, nl: gemiddeld kritiek debiet bij bebouwing}
    value: 10
    unit: l/s/m
    source: vrsuite BOI
  buildings_discharge_sd:
    name: {en: deviation of the critical discharge for buildings, nl: standaardafwijking van het kritieke debiet bij bebouwing}
    value: 15
    unit: l/s/m
    source: vrsuite BOI

  # The wave classes go by Hm0 at the norm.
  wave_class_1:
    name: {en: highest waves of class 1, nl: hoogste golven van klasse 1}
    value: 1
    unit: m
    source: vrsuite
  wave_class_2:
    name: {en: highest waves of class 2, nl: hoogste golven van klasse 2}
    value: 2
    unit: m
    source: vrsuite
  wave_class_3:
    name: {en: highest waves of class 3, nl: hoogste golven van klasse 3}
    value: 3
    unit: m
    source: vrsuite

  # The model factors fb, fn and fs are normally distributed.
  probabilistic_runup_factor:
    name: {en: mean of the run-up factor m, nl: gemiddelde van de oploopfactor m}
    value: 1
    source: riskeer
  mean_factor_breaking:
    name: {en: mean of fb, nl: gemiddelde van fb}
    value: 4.75
    source: riskeer
  mean_factor_surging:
    name: {en: mean of fn, nl: gemiddelde van fn}
    value: 2.6
    source: riskeer
  mean_factor_shallow:
    name: {en: mean of fs, nl: gemiddelde van fs}
    value: 0.92
    source: riskeer
  sd_factor_breaking:
    name: {en: deviation of fb, nl: standaardafwijking van fb}
    value: 0.5
    source: riskeer
  sd_factor_surging:
    name: {en: deviation of fn, nl: standaardafwijking van fn}
    value: 0.35
    source: riskeer
  sd_factor_shallow:
    name: {en: deviation of fs, nl: standaardafwijking van fs}
    value: 0.24
    source: riskeer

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
  # An entered critical discharge goes before the tables.
  critical_discharge:
    mean: critical_discharge_mean if own_critical_discharge else tabled_discharge_mean
    sd: critical_discharge_sd if own_critical_discharge else tabled_discharge_sd
  buildings_discharge:
    mean: buildings_discharge_mean
    sd: buildings_discharge_sd

quantities:
  failure_probability:
    name: {en: failure probability, nl: faalkans}
    unit: 1/year
    min: 0
    max: 1
    usual: [1e-30, 1]
    better_if_supplied: true
    # A class or a trajectory needs it too, also of a section that a simple test passes.
    show_when: given(signal_norm or trajectory) and gekb_probability_counts and not ended(GEKB, 'not_applicable')
    cases:
      - {when: given(design_table), value: design_table_probability}
      - {when: given(database), value: database_probability}
      - {value: computed_probability}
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
      - when: given(loads) and known(norm)
        require: highest(loads.return_period) >= 1 / norm
        reason:
          en: the table of loads ends before the norm, so the probability would rest on extrapolation alone
          nl: de belastingtabel eindigt vóór de norm, dus de faalkans zou alleen op extrapolatie berusten
    call: failure_probability.from_loads
    with:
      profile: outer_profile
      shelter: shelter
      critical: critical_discharge
      alternative: {when: buildings_discharge_counts, discharge: buildings_discharge}
      table:
        return_period: loads.return_period
        water_level: loads.water_level
        hm0: loads.hm0 if given
        tm10: loads.tm10 if loads_give_period
        wave_angle: loads.wave_angle if not loads_lack_waves
      # The section's own waves stand in for a column that the sheet loads lacks.
      own:
        hm0: hm0 if not given(loads.hm0)
        tm10: tm10 if not loads_give_period
        wave_angle: wave_angle if loads_lack_waves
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
          or given(hm0, loads.hm0) and hm0 > loads_hm0 + load_mismatch_limit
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
    value: given(loads.tm10 or loads.tp)
    source: wti2017 §2.2

  loads_lack_waves:
    name: {en: the loads give water levels only, nl: de belastingen geven alleen waterstanden}
    type: boolean
    value: not given(loads.hm0 or loads.wave_angle)
    source: wti2017 §2.2

  own_critical_discharge:
    name: {en: a critical discharge is entered, nl: er is een kritiek debiet ingevuld}
    type: boolean
    value: given(critical_discharge_mean or critical_discharge_sd)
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
      - when: without_objects
        value: sod_discharge_means[inner_sod, wave_class[hm0]]
      - value: transition_discharge_means[inner_sod, wave_class[hm0]]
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
      - when: without_objects
        value: sod_discharge_sds[inner_sod, wave_class[hm0]]
      - value: transition_discharge_sds[inner_sod, wave_class[hm0]]
    source: vrsuite
