# The figure of the reports. No verdict depends on it.

figures:
  safeties:
    name: {en: Safety at each interface, nl: Veiligheid per grensvlak}
    track: sliding
    calculated: [interface_safeties]
    when: count(interface_safeties) > 1
    x: {name: {en: interface, nl: grensvlak}}
    y: {name: {en: safety factor, nl: veiligheidsfactor}, from_zero: true}
    lines:
      - {name: {en: calculated, nl: berekend}, xs: interface_safeties.interfaces, ys: interface_safeties}
    levels:
      - {name: {en: required, nl: vereist}, at: required_safety}
