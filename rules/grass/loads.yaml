# The sheets of loads by return period and of failure probabilities by crest level, and the loads at the norm.

tables:
  loads:
    name: {en: loads, nl: belastingen}
    aliases: [hydraulische belastingen]
    help:
      en: >-
        A row gives the loads at one return period, up to the norm at least. Take each load from its own frequency
        line, with model uncertainty. Mean waves at each water level give far too low a failure probability.
      nl: >-
        Een rij geeft de belastingen bij één terugkeertijd, ten minste tot de norm. Neem elke belasting van haar eigen
        frequentielijn, met modelonzekerheid. Gemiddelde golven per waterstand geven een veel te lage faalkans.
    shared_by: location
    columns:
      return_period:
        name: {en: return period, nl: terugkeertijd}
        aliases: [herhalingstijd]
        unit: year
        above: 0
        max: 1e15
        usual: [0.01, 1e15]
        help: {en: "In years, so 3000 for a norm of 1:3000.", nl: "In jaren, dus 3000 bij een norm van 1:3000."}
      water_level:
        name: {en: water level, nl: waterstand}
        unit: m+NAP
        min: -70
        max: 90
        usual: [-0.5, 55]
        help: {en: "From its frequency line, with model uncertainty.", nl: "Van de frequentielijn, met modelonzekerheid."}
      hm0:
        name: {en: wave height, nl: golfhoogte}
        aliases: [Hs, significante golfhoogte]
        unit: m
        min: 0
        max: 15
        usual: [0.05, 8]
        help:
          en: Hm0 from its own frequency line, with model uncertainty; not the mean at this water level.
          nl: Hm0 van de eigen frequentielijn, met modelonzekerheid; niet het gemiddelde bij deze waterstand.
      tm10:
        name: {en: spectral wave period, nl: spectrale golfperiode}
        aliases: ["Tm-1,0"]
        unit: s
        min: 0
        max: 60
        usual: [1, 18]
        default: tp / peak_period_ratio
        default_is: derived
        when_blank: {en: taken from Tp, nl: afgeleid uit Tp}
        help: {en: "Tm-1,0 from its own frequency line.", nl: "Tm-1,0 van de eigen frequentielijn."}
      tp:
        name: {en: peak period, nl: piekperiode}
        aliases: [golfperiode (Tp)]
        unit: s
        min: 0
        max: 60
        usual: [1, 20]
        help: {en: "Used where Tm-1,0 is blank.", nl: "Wordt gebruikt als Tm-1,0 leeg is."}
      wave_angle:
        name: {en: wave angle, nl: golfhoek}
        aliases: [golfrichting t.o.v. dijknormaal, hoek van golfinval]
        unit: °
        min: -180
        max: 180
        usual: [-90, 90]
        slip: {en: "a compass bearing?", nl: "een kompasrichting?"}
        default: 0
        default_is: safe
        when_blank: {en: the waves come square to the dike, nl: de golven vallen loodrecht in}
        help: {en: The angle between the waves and the dike normal., nl: De hoek tussen de golven en de dijknormaal.}

  design_table:
    name: {en: design table, nl: ontwerptabel}
    help:
      en: A row gives the yearly failure probability by overtopping at one crest level.
      nl: Een rij geeft de faalkans per jaar door overslag bij één kruinhoogte.
    columns:
      crest_level:
        name: {en: crest level, nl: kruinhoogte}
        unit: m+NAP
        min: -70
        max: 90
        usual: [-0.5, 60]
      probability:
        name: {en: probability, nl: faalkans}
        unit: 1/year
        min: 0
        max: 1
        usual: [1e-30, 1]

quantities:
  loads_water_level:
    name: {en: water level from the loads, nl: waterstand uit de belastingen}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    needs: [loads]
    call: loads.water_level_at
    with: {return_period: loads.return_period, water_level: loads.water_level, years: 1 / norm}
    formula: {en: linear in the logarithm of the return period, nl: lineair in de logaritme van de terugkeertijd}
    source: wti2017 §2.2

  loads_water_level_10yr:
    name: {en: 1/10-year level from the loads, nl: waterstand 1/10 uit de belastingen}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-0.5, 55]
    needs: [loads]
    call: loads.water_level_at
    with: {return_period: loads.return_period, water_level: loads.water_level, years: exempt_return_period}
    formula: {en: linear in the logarithm of the return period, nl: lineair in de logaritme van de terugkeertijd}
    source: wti2017 §2.1

  # Falling levels show that the rows are mixed up, and then the waves are no better.
  loads_levels_rise:
    name: {en: the water levels of the loads rise, nl: de waterstanden van de belastingen lopen op}
    type: boolean
    needs: [loads]
    call: loads.levels_rise
    with: {return_period: loads.return_period, water_level: loads.water_level}
    formula: {en: no level lies below that of a shorter return period, nl: geen waterstand ligt onder die van een kortere terugkeertijd}
    source: wti2017 §2.2

  loads_hm0:
    name: {en: wave height from the loads, nl: golfhoogte uit de belastingen}
    unit: m
    min: 0
    max: 15
    usual: [0.05, 7]
    needs: [loads]
    valid:
      - when: given(loads.water_level)
        require: loads_levels_rise
        reason:
          en: in the loads the water level falls as the return period rises
          nl: in de belastingen daalt de waterstand terwijl de terugkeertijd stijgt
    call: loads.wave_height_at
    with: {return_period: loads.return_period, hm0: loads.hm0, years: 1 / norm}
    formula: {en: linear in the logarithm of the return period, nl: lineair in de logaritme van de terugkeertijd}
    source: wti2017 §2.2

  loads_tm10:
    name: {en: wave period from the loads, nl: golfperiode uit de belastingen}
    unit: s
    min: 0
    max: 60
    usual: [1, 16]
    needs: [loads]
    valid:
      - when: given(loads.water_level)
        require: loads_levels_rise
        reason:
          en: in the loads the water level falls as the return period rises
          nl: in de belastingen daalt de waterstand terwijl de terugkeertijd stijgt
    call: loads.wave_period_at
    with: {return_period: loads.return_period, tm10: loads.tm10, years: 1 / norm}
    formula: {en: linear in the logarithm of the return period, nl: lineair in de logaritme van de terugkeertijd}
    source: wti2017 §2.2
