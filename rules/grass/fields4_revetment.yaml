# The columns for the grass and what lies under it.

fields:
  grass_bottom_level:
    name: {en: bottom of the grass, nl: ondergrens gras}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-2, 55]
    essential: true
    help: {en: Where the grass on the outer slope starts., nl: Waar het gras op het buitentalud begint.}
  grass_top_level:
    name: {en: top of the grass, nl: bovengrens gras}
    unit: m+NAP
    min: -70
    max: 90
    usual: [0.5, 60]
    default: crest_level
    default_is: derived
    when_blank: {en: the grass runs up to the crest, nl: het gras loopt door tot de kruin}
    ask_for_inputs: true
    help: {en: Where the grass on the outer slope ends., nl: Waar het gras op het buitentalud eindigt.}

  # Sod and soil
  outer_sod:
    name: {en: outer sod, nl: zode buitentalud}
    aliases: [zodekwaliteit buitentalud]
    type: sod
    essential: true
    default: outer_sod_inspected
    default_is: derived
    when_blank: {en: classed from the inspection, nl: ingedeeld op grond van de inspectie}
    help:
      en: The sod on the outer slope; none for another revetment. Bare ground is fragmentary.
      nl: De zode op het buitentalud; geen bij een andere bekleding. Kale grond is fragmentarisch.
  inner_sod:
    name: {en: inner sod, nl: zode binnentalud}
    aliases: [zodekwaliteit binnentalud]
    type: sod
    essential: true
    default: inner_sod_inspected
    default_is: derived
    when_blank: {en: classed from the inspection, nl: ingedeeld op grond van de inspectie}
    help:
      en: The sod on the crest and inner slope; none for another revetment. Bare ground is fragmentary.
      nl: De zode op kruin en binnentalud; geen bij een andere bekleding. Kale grond is fragmentarisch.
  core:
    name: {en: core, nl: kern}
    aliases: [dijkkern, kernmateriaal]
    type: soil
    essential: true
    help: {en: What the dike is made of., nl: Waaruit de dijk bestaat.}
  clay_core_top_level:
    name: {en: top of the clay core, nl: bovenkant kleikern}
    unit: m+NAP
    min: -70
    max: 90
    usual: [0.5, 60]
    help:
      en: If it is blank, a core of clay counts as clay up to the crest.
      nl: Is dit leeg, dan geldt een kern van klei als klei tot aan de kruin.
  on_clay_core:
    name: {en: directly on a clay core, nl: direct op kleikern}
    type: boolean
    default: core == 'clay' and not sand_wedge
    default_is: derived
    when_blank: {en: so only with a clay core and no sand wedge, nl: alleen het geval bij een kleikern zonder zandscheg}
    ask_for_inputs: true
    help: {en: Whether the outer revetment lies directly on a clay core., nl: Of de buitenbekleding direct op een kleikern ligt.}
  sand_wedge:
    name: {en: sand wedge, nl: zandscheg}
    type: boolean
    essential: true
    help: {en: Whether a wedge of sand lies just under the outer revetment., nl: Of vlak onder de buitenbekleding een zandscheg ligt.}
  toe_drain:
    name: {en: toe drain, nl: drainage}
    type: boolean
    essential: true
    help: {en: Whether the inner toe has a drain that works well., nl: Of de binnenteen een goed werkende drainage heeft.}
  road:
    name: {en: road, nl: weg}
    type: boolean
    essential: true
    help: {en: Whether there is a road or cycle path on the dike., nl: Of er een weg of fietspad op de dijk ligt.}
  peat_in_slope:
    name: {en: peat in the slope, nl: veen in talud}
    type: boolean
    essential: true
    default: core == 'peat'
    default_is: favourable
    when_blank: {en: the slope holds peat only if the core is peat, nl: het talud bevat alleen veen als de kern van veen is}
    ask_for_inputs: true
    help: {en: Whether the inner slope holds peat., nl: Of het binnentalud veen bevat.}
  object_size:
    name: {en: object size, nl: objectgrootte}
    unit: m
    min: 0
    max: 500
    usual: [0, 100]
    essential: true
    help:
      en: The largest cut that an object makes through the sod; 0 for none.
      nl: De grootste snede van een object door de zode; 0 als er geen is.
  clay_quality:
    name: {en: clay quality, nl: kleikwaliteit}
    type: clay_class
    essential: true
    default: clay_quality_tested
    default_is: derived
    when_blank: {en: classed from the laboratory values, nl: ingedeeld op grond van de laboratoriumwaarden}
    help: {en: The class of appendix B; firm is category I., nl: De klasse volgens bijlage B; stevig is categorie I.}
  outer_clay_thickness:
    name: {en: outer clay thickness, nl: kleidikte buiten}
    unit: m
    min: 0
    max: 15
    usual: [0, 4]
    essential: true
    help: {en: The sod included; 0 for none., nl: Inclusief de zode; 0 als er geen klei ligt.}
  inner_clay_thickness:
    name: {en: inner clay thickness, nl: kleidikte binnen}
    unit: m
    min: 0
    max: 15
    usual: [0, 4]
    essential: true
    help: {en: The sod included; 0 for none., nl: Inclusief de zode; 0 als er geen klei ligt.}
  outer_clay_density:
    name: {en: outer clay density, nl: dichtheid klei buiten}
    unit: kg/m³
    min: 900
    max: 2700
    usual: [1300, 2150]
    help: {en: Of the wet clay., nl: Van de natte klei.}
  inner_clay_density:
    name: {en: inner clay density, nl: dichtheid klei binnen}
    unit: kg/m³
    min: 900
    max: 2700
    usual: [1300, 2150]
    help: {en: Of the wet clay; in a clay dike of the layer that could slide., nl: Van de natte klei; bij een kleidijk van de laag die kan afschuiven.}
  core_density:
    name: {en: core density, nl: dichtheid kern}
    unit: kg/m³
    min: 900
    max: 2700
    usual: [1600, 2250]
    help: {en: Of the wet sand of the core., nl: Van het natte zand van de kern.}
  inner_cohesion:
    name: {en: inner clay cohesion, nl: cohesie binnen}
    symbol: c'
    unit: kPa
    min: 0
    max: 200
    usual: [0, 15]
    help: {en: "Effective, without a partial factor.", nl: "Effectief, zonder partiële factor."}
  inner_friction_angle:
    name: {en: inner clay friction angle, nl: wrijvingshoek binnen}
    symbol: φ'
    unit: °
    min: 0
    max: 60
    usual: [12, 38]
    help: {en: "Effective, without a partial factor.", nl: "Effectief, zonder partiële factor."}
  core_friction_angle:
    name: {en: core friction angle, nl: wrijvingshoek kern}
    unit: °
    above: 0
    max: 60
    usual: [25, 43]
    help: {en: "Of the sand, without a partial factor.", nl: "Van het zand, zonder partiële factor."}
  sliding_depth:
    name: {en: sliding depth, nl: afschuifdiepte}
    unit: m
    above: 0
    max: 15
    usual: [0.15, 4]
    default: inner_clay_thickness
    default_is: favourable
    when_blank: {en: equal to the inner clay thickness, nl: gelijk aan de kleidikte binnen}
    ask_for_inputs: true
    help: {en: The weathered layer of a clay dike., nl: De verweerde laag van een kleidijk.}
  phreatic_head:
    name: {en: phreatic head, nl: stijghoogte kern}
    symbol: (h − z)
    unit: m
    min: -30
    max: 30
    usual: [0.01, 6]
    help:
      en: The height of the water in the sand core above the inner toe.
      nl: De hoogte van het water in de zandkern boven de binnenteen.
  holes_excluded:
    name: {en: holes excluded, nl: gaten uitgesloten}
    type: boolean
    default: false
    default_is: safe
    when_blank: {en: the clay may have holes, nl: de klei kan gaten hebben}
    help:
      en: Whether inspection rules out cracks and burrows through the inner clay.
      nl: Of inspectie scheuren en graverij door de klei van het binnentalud uitsluit.

  # Strength in the detailed test
  clay_standing_time:
    name: {en: clay standing time, nl: standtijd klei}
    unit: h
    min: 0
    max: 500
    usual: [0, 48]
    help:
      en: How long the clay stands the storm's highest waves. If it is blank, no residual strength is counted.
      nl: Hoe lang de klei de hoogste golven van de storm weerstaat. Is dit leeg, dan telt geen reststerkte mee.
  alpha_m:
    name: {en: load factor of a transition, nl: belastingfactor overgang}
    aliases: [αM]
    symbol: αM
    min: 1
    max: 5
    usual: [1, 2.5]
    default: 1
    default_is: favourable
    when_blank: {en: no transition raises the load, nl: er is geen overgang die de belasting verhoogt}
    help: {en: αM in the cumulative overload; 1 without a transition., nl: αM in de cumulatieve overbelasting; 1 zonder overgang.}
  alpha_s:
    name: {en: strength factor of a transition, nl: sterktefactor overgang}
    aliases: [αS]
    symbol: αS
    min: 0
    max: 1
    usual: [0.4, 1]
    default: 1
    default_is: favourable
    when_blank: {en: no transition lowers the strength, nl: er is geen overgang die de sterkte verlaagt}
    help: {en: αS in the cumulative overload; 1 without a transition., nl: αS in de cumulatieve overbelasting; 1 zonder overgang.}
  critical_velocity:
    name: {en: critical velocity, nl: kritische stroomsnelheid}
    symbol: Uc
    unit: m/s
    min: 0
    max: 15
    usual: [2, 8.5]
    default: sod_critical_velocity
    default_is: derived
    when_blank: {en: the value for this sod, nl: de waarde voor deze zode}
    ask_for_inputs: true
    help: {en: The strength of the outer sod under run-up., nl: De sterkte van de zode op het buitentalud bij oploop.}
  critical_discharge_mean:
    name: {en: mean critical discharge, nl: kritiek debiet gemiddelde}
    unit: l/s/m
    above: 0
    max: 900
    usual: [0.1, 250]
    help:
      en: With its standard deviation, replaces the table by sod and wave class.
      nl: Vervangt met de standaardafwijking de tabel per zode en golfklasse.
  critical_discharge_sd:
    name: {en: deviation of the critical discharge, nl: kritiek debiet standaardafwijking}
    unit: l/s/m
    min: 0
    max: 900
    usual: [0.05, 300]
    help: {en: "The standard deviation of the discharge itself, not of its logarithm.", nl: "De standaardafwijking van het debiet zelf, niet van de logaritme."}

  # Results of tailor-made tests
  gebu_tailor_made:
    name: {en: GEBU tailor-made, nl: GEBU toets op maat}
    type: result
    help:
      en: With a reference, a pass settles GEBU and a fail overrules any verdict.
      nl: Met een verwijzing keurt voldoet GEBU goed, en gaat voldoet niet boven elk oordeel.
  gabu_tailor_made:
    name: {en: GABU tailor-made, nl: GABU toets op maat}
    type: result
    help:
      en: With a reference, a pass settles GABU and a fail overrules any verdict.
      nl: Met een verwijzing keurt voldoet GABU goed, en gaat voldoet niet boven elk oordeel.
  gekb_tailor_made:
    name: {en: GEKB tailor-made, nl: GEKB toets op maat}
    type: result
    help:
      en: With a reference, a pass settles GEKB and a fail overrules any verdict.
      nl: Met een verwijzing keurt voldoet GEKB goed, en gaat voldoet niet boven elk oordeel.
  gabi_tailor_made:
    name: {en: GABI tailor-made, nl: GABI toets op maat}
    type: result
    help:
      en: With a reference, a pass settles GABI and a fail overrules any verdict.
      nl: Met een verwijzing keurt voldoet GABI goed, en gaat voldoet niet boven elk oordeel.
  tailor_made_reference:
    name: {en: tailor-made reference, nl: verwijzing toets op maat}
    type: text
    help: {en: The report that holds the tailor-made test., nl: Het rapport met de toets op maat.}
