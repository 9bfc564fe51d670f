pack:
  format: 1
  name: head_plate
  version: "1.2"
  title: {en: Soil under the head plate of a JLD dike stabiliser, nl: Draagkracht onder de kopplaat van een JLD-Dijkstabilisator}
  subject: {en: plate, nl: kopplaat}
  subjects: {en: plates, nl: kopplaten}
  notice:
    en: >-
      The drained check treats the plate as a footing on level ground. Against Plaxis, for a plate at 45° in a
      1:3 slope, the report found it off by a factor of 1.4 on average, either way: it is a first approximation.
    nl: >-
      De gedraineerde toets ziet de kopplaat als een fundering op een vlak maaiveld. Ten opzichte van Plaxis, bij een
      plaat onder 45° in een talud van 1:3, week zij in het rapport gemiddeld een factor 1,4 af, naar beide kanten:
      het is een eerste benadering.
  supplied: {proviso_beyond: supplied_tolerance, problem_beyond: supplied_slip_factor}
  key_figures:
    - situation
    - design_load
    - drained_capacity
    - drained_unity_check
    - drained_capacity_nen3650
    - cone_resistance
    - required_cone_resistance
    - undrained_capacity
    - undrained_unity_check
    - plaxis_line_load

sources:
  antea: "Antea Group, Pilot JLD-Dijkstabilisator Watergraafsmeer, onderzoeksvraag 5: draagkracht kopplaat, 2019"
  EN1997: EN 1997-1, Eurocode 7, Geotechnical design
  physics:
    name: {en: physical constant, nl: natuurconstante}
    title:
      en: A physical constant, rounded up
      nl: Een natuurconstante, naar boven afgerond
  own:
    name: {en: own choice, nl: eigen keuze}
    title:
      en: This pack's own choice, as are the usual ranges of its columns
      nl: Een eigen keuze van dit regelpakket, net als de gebruikelijke bereiken van de kolommen

remedies:
  plate_length: {step: 0.05, at_most: 1}
  plate_depth: {step: 0.05, at_most: 1}
  prestress: {step: -1, at_most: 200}
  tensioning_load: {step: -1, at_most: 200}
