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
  lightest_surcharge:
    name: {en: smallest surcharge, nl: kleinste bovenbelasting}
    value: 1
    unit: kPa
    source: own
