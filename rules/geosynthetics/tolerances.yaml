# This pack's own choices, which tell a slip from an ordinary value. None of them comes from the source.

parameters:
  supplied_tolerance:
    name: {en: factor by which a supplied value may differ, nl: factor waarmee een ingevulde waarde mag afwijken}
    value: 1.5
    source: own
  supplied_slip_factor:
    name: {en: factor that shows a slip in a supplied value, nl: factor die op een vergissing in een ingevulde waarde wijst}
    value: 10
    source: own
  correlation_scatter:
    name:
      en: factor by which a measured strength may exceed its estimate
      nl: factor waarmee een gemeten sterkte haar schatting mag overtreffen
    value: 2
    source: own
  spread_tolerance:
    name:
      en: excess allowed over the guide value of the load spread
      nl: toegestane overschrijding van de richtwaarde van de spreidingsfactor
    value: 0.1
    source: own
  angle_tolerance:
    name:
      en: rounding allowed between a face angle and a side slope
      nl: toegestane afronding tussen hellingshoek en taludhelling
    value: 2
    unit: °
    source: own
  lightest_surcharge:
    name: {en: smallest surcharge, nl: kleinste bovenbelasting}
    value: 1
    unit: kPa
    source: own
  least_pore_pressure_ratio:
    name: {en: smallest pore pressure ratio, nl: kleinste waterspanningsfactor}
    value: 0.01
    source: own
  thinnest_pavement_fill:
    name: {en: thinnest fill for a pavement, nl: dunste fundering voor een verharding}
    value: 0.05
    unit: m
    source: own
