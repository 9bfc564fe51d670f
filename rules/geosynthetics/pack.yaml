pack:
  format: 1
  name: geosynthetics
  version: "1.2"
  title:
    en: Geosynthetics in roads and as soil reinforcement (CUR 175)
    nl: Geokunststoffen in de wegenbouw en als grondwapening (CUR 175)
  subject: {en: structure, nl: constructie}
  subjects: {en: structures, nl: constructies}
  notice:
    en: >-
      These rules follow the handbook of 1995, not later guidelines. What its charts plot is computed;
      where a chart is empirical, its value is entered by the user.
    nl: >-
      Deze regels volgen het handboek uit 1995, niet de latere richtlijnen. Wat de grafieken weergeven wordt berekend;
      waar een grafiek empirisch is, vult de gebruiker de waarde in.
  supplied: {proviso_beyond: supplied_tolerance, problem_beyond: supplied_slip_factor}
  key_figures:
    - kind
    - unreinforced_thickness
    - reinforced_thickness
    - required_strength
    - required_stiffness
    - required_anchorage
    - largest_opening_size
    - required_coefficient
    - required_long_term_strength
    - largest_spacing
    - required_length
    - circle_safety

sources:
  cur175: CUR/NGO 175, Geokunststoffen in de wegenbouw en als grondwapening, 1995
  EN1997: EN 1997-1, Eurocode 7, Geotechnical design
  m_alpha:
    name: {en: Whitman and Bailey, nl: Whitman en Bailey}
    title:
      en: The m-alpha check after Whitman and Bailey (1967), as the program OGR Slip2D documents it
      nl: De controle op m-alfa volgens Whitman en Bailey (1967), zoals het programma OGR Slip2D die beschrijft
  physics:
    name: {en: physical constant, nl: natuurconstante}
    title:
      en: A physical constant
      nl: Een natuurconstante
  search:
    name: {en: own measurement, nl: eigen meting}
    title:
      en: The measured accuracy of this pack's search over slip circles
      nl: De gemeten nauwkeurigheid waarmee dit regelpakket glijcirkels zoekt
  own:
    name: {en: own choice, nl: eigen keuze}
    title:
      en: This pack's own choice, as are the usual ranges of its columns
      nl: Een eigen keuze van dit regelpakket, net als de gebruikelijke bereiken van de kolommen

remedies:
  fill_thickness: {step: 0.01, at_most: 0.6, when: kind == 'road'}
  tensile_strength: {step: 1, at_most: 200, when: kind == 'road'}
  stiffness: {step: 10, at_most: 10000, when: kind != 'composite'}
  long_term_strength: {step: 1, at_most: 1000, when: "kind in ('slope', 'embankment')"}
  reinforcement_length: {step: 0.1, at_most: 20, when: "kind in ('slope', 'embankment')"}
  layer_spacing: {step: -0.05, at_most: 1, when: kind == 'slope'}
  foot_width: {step: 0.05, at_most: 4, when: kind == 'composite'}
