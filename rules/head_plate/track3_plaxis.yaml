# Which design situations need finite elements besides the hand calculations, and the load to enter there.

categories:
  design_situation:
    name: {en: design situation, nl: ontwerpsituatie}
    values:
      simple: {en: simple, nl: eenvoudig}
      normal: {en: normal, nl: normaal}
      complex: {en: complex, nl: complex}

parameters:
  simple_load:
    name: {en: largest simple load, nl: grootste eenvoudige belasting}
    value: 100
    unit: kN
    source: antea §6.1
  strip_spacing_ratio:
    name: {en: largest spacing in plate widths, nl: grootste afstand in plaatbreedtes}
    value: 2
    source: antea §6.1
  strip_spacing:
    name: {en: largest spacing, nl: grootste afstand}
    value: 2
    unit: m
    source: antea §2.3.3 §6.3
  spacing_gain:
    name: {en: gain per plate width, nl: winst per plaatbreedte}
    value: 0.35
    source: antea §6.4

quantities:
  situation:
    name: {en: design situation, nl: ontwerpsituatie}
    type: design_situation
    cases:
      - {when: spacing > strip_spacing_ratio * plate_width or spacing > strip_spacing, value: "'complex'"}
      - {when: design_load > simple_load or design_phase != 'preliminary', value: "'normal'"}
      - {value: "'simple'"}
    source: antea §6.1 §6.3

  line_load:
    name: {en: load per metre of plate, nl: belasting per meter kopplaat}
    unit: kN/m
    min: 0
    usual: [10, 600]
    value: design_load / plate_width
    source: antea §6.4

  # Beyond two plate widths the report keeps the value at two, as a first estimate.
  spacing_reduction:
    name: {en: reduction for the spacing, nl: reductiefactor hart-op-hartafstand}
    symbol: α
    above: 0
    max: 1
    usual: [0.65, 1]
    value: 1 - (min(spacing / plate_width, strip_spacing_ratio) - 1) * spacing_gain
    source: antea §6.4

  plaxis_line_load:
    name: {en: line load for Plaxis 2D, nl: lijnlast voor Plaxis 2D}
    unit: kN/m
    min: 0
    usual: [10, 600]
    value: line_load * spacing_reduction
    source: antea §6.4

tracks:
  plaxis:
    name: {en: verification in Plaxis, nl: verificatie in Plaxis}
    tailor_made: {result: plaxis_result, reference: plaxis_reference}
    steps:
      1:
        layer: 1
        ask: {en: "Is the design situation simple?", nl: "Is de ontwerpsituatie eenvoudig?"}
        when: situation == 'simple'
        then: not_applicable
        else: tailor_made
        show: [plaxis_line_load]
        notes:
          - {exit: then, when: not given(tensioning_load), proviso: tensioning_unchecked}
          - exit: then
            when: given(tensioning_load) and tensioning_load > simple_load
            proviso: heavy_tensioning
          - when: situation == 'normal' and not given(plaxis_result)
            warning:
              en: this needs Plaxis 2D with the line load given, for high water and for tensioning
              nl: dit vraagt Plaxis 2D met de gegeven lijnlast, voor hoogwater en voor het afspannen
          - when: situation == 'complex' and not given(plaxis_result)
            warning:
              en: the plates act apart, which needs Plaxis 2D and 3D; the line load is only a first estimate
              nl: de kopplaten werken los van elkaar, wat Plaxis 2D en 3D vraagt; de lijnlast is slechts een eerste schatting
          - when: situation == 'complex' and given(plaxis_result)
            assumption:
              en: the entered result includes Plaxis 3D
              nl: de ingevoerde uitkomst omvat ook Plaxis 3D
        source: antea §6.1 §6.4
