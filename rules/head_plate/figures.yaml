# The figure of the reports. No verdict depends on it.

figures:
  sounding:
    name: {en: Hand sounding, nl: Handsondering}
    caption:
      en: Every reading is drawn, also those at the start of a push, which do not count in the mean.
      nl: Alle metingen zijn getekend, ook die binnen de inregeldiepte, die niet meetellen in het gemiddelde.
    track: undrained
    calculated: [sounding_mean]
    x: {name: {en: depth, nl: diepte}, unit: m, from_zero: true}
    y: {name: {en: cone resistance, nl: conusweerstand}, unit: MPa, from_zero: true}
    lines:
      - {name: {en: readings, nl: metingen}, xs: soundings.depth, ys: soundings.cone_resistance}
    levels:
      - {name: {en: mean, nl: gemiddelde}, at: sounding_mean}
      - {name: {en: needed, nl: benodigd}, at: required_cone_resistance}
    limits:
      - {name: {en: plate, nl: kopplaat}, at: plate_depth}
      - {name: {en: depth of influence, nl: invloedsdiepte}, at: influence_bottom}
