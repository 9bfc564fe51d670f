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
  load_tolerance:
    name: {en: rounding allowed in a supplied design load, nl: toegestane afronding van een ingevulde rekenbelasting}
    value: 0.05
    source: own
  sounding_tolerance:
    name: {en: excess allowed over the mean of the sounding, nl: toegestane overschrijding van het gemiddelde van de sondering}
    value: 0.1
    source: own
  groundwater_tolerance:
    name: {en: rounding allowed between groundwater levels, nl: toegestane afronding tussen grondwaterstanden}
    value: 0.15
    unit: m
    source: own
  lightest_sand:
    name: {en: lowest unit weight of sand, nl: laagste volumegewicht van zand}
    value: 14
    unit: kN/m³
    source: own
  heaviest_peat:
    name: {en: highest unit weight of peat, nl: hoogste volumegewicht van veen}
    value: 14
    unit: kN/m³
    source: own
  least_sand_friction:
    name: {en: lowest design friction angle of sand, nl: laagste rekenwaarde van de wrijvingshoek van zand}
    value: 20
    unit: °
    source: own
  # This allows a run-in between readings 0.1 m apart.
  largest_reading_gap:
    name: {en: largest gap in a sounding, nl: grootste hiaat in een sondering}
    value: 0.3
    unit: m
    source: own
