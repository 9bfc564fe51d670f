# The design load, and the shape of the plate.

parameters:
  gamma_load:
    name: {en: load-effect factor, nl: belastingeffectfactor}
    value: 1.1
    source: antea §6.2
  gamma_lde:
    name: {en: material factor on the LDE, nl: materiaalfactor LDE}
    value: 1.35
    source: antea §6.2
  influence_ratio:
    name: {en: depth of influence per plate length, nl: invloedsdiepte per plaatlengte}
    value: 1.5
    source: antea §2.3.3

quantities:
  design_prestress:
    name: {en: design prestress, nl: rekenwaarde voorspanning}
    unit: kN
    min: 0
    usual: [10, 600]
    value: prestress * gamma_load * factor_3d
    source: antea §6.2

  design_load:
    name: {en: design load on the plate, nl: rekenwaarde belasting kopplaat}
    symbol: Fd
    unit: kN
    min: 0
    usual: [10, 600]
    value: max(design_prestress - lde_friction / gamma_lde, 0)
    source: antea §6.2

  plate_area:
    name: {en: plate area, nl: oppervlak kopplaat}
    unit: m²
    above: 0
    usual: [0.15, 2.25]
    value: plate_width * plate_length
    source: antea §2.3.3

  side_ratio:
    name: {en: short side over long side, nl: korte zijde gedeeld door lange zijde}
    symbol: B/L
    above: 0
    max: 1
    usual: [0.4, 1]
    value: min(plate_width, plate_length) / max(plate_width, plate_length)
    source: EN1997 §D

  # A row of plates is a strip along the dike, whose breadth is the plate's length.
  influence_depth:
    name: {en: depth of influence, nl: invloedsdiepte}
    symbol: ze
    unit: m
    above: 0
    usual: [0.6, 2.25]
    value: influence_ratio * plate_length
    source: antea §2.3.3
