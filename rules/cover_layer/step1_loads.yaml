# The forces that drive the cover down the slope. The partial factors are those of DIN 1054, load case 1, GZ 1C.

parameters:
  gamma_permanent:
    name: {en: partial factor γG on permanent loads, nl: partiële factor γG op permanente belasting}
    value: 1.0
    source: memo p. 5
  gamma_variable:
    name: {en: partial factor γQ on variable loads, nl: partiële factor γQ op variabele belasting}
    value: 1.3
    source: memo p. 5
  water_weight:
    name: {en: unit weight of water γw, nl: volumegewicht van water γw}
    value: 10
    unit: kN/m³
    source: memo p. 8
  spreading_angle:
    name: {en: spreading angle, nl: spreidingshoek}
    value: 30
    unit: °
    source: memo p. 8
  impact_at_surface:
    name: {en: impact factor at the surface, nl: stootfactor aan het maaiveld}
    value: 1.4
    source: memo p. 8
  impact_decay:
    name: {en: decrease of the impact factor with depth, nl: afname stootfactor met de diepte}
    value: 0.1
    unit: 1/m
    source: memo p. 8

quantities:
  slope_angle:
    name: {en: slope angle, nl: hellingshoek}
    symbol: β
    unit: °
    above: 0
    below: 90
    usual: [5, 45]
    value: atan(1 / slope)
    source: memo p. 5

  # The water is taken to rise evenly along the slope, so half its height counts.
  soil_weight:
    name: {en: characteristic weight of the soil, nl: karakteristiek gewicht grond}
    symbol: Gk
    unit: kN/m
    above: 0
    usual: [20, 5000]
    value: >-
      (drain_unit_weight * (drain_thickness - water_height / 2) + drain_submerged_weight * water_height / 2
      + cover_unit_weight * cover_thickness) * slope_length
    source: memo p. 7

  design_soil_weight:
    name: {en: design weight of the soil, nl: rekenwaarde gewicht grond}
    symbol: Gd
    unit: kN/m
    above: 0
    usual: [20, 5000]
    value: gamma_permanent * soil_weight
    source: memo p. 7

  spread_width:
    name: {en: width over which the vehicle spreads, nl: gespreide invloedsbreedte}
    symbol: bi
    unit: m
    above: 0
    usual: [1, 16]
    value: 2 * (track_width + 2 * load_depth * tan(spreading_angle))
    source: memo p. 8

  traffic_load:
    name: {en: characteristic traffic load, nl: karakteristieke verkeersbelasting}
    symbol: Pk
    unit: kN/m
    min: 0
    usual: [1, 200]
    value: vehicle_weight / spread_width if vehicle_weight > 0 else 0
    source: memo p. 8

  design_traffic_load:
    name: {en: design traffic load, nl: rekenwaarde verkeersbelasting}
    symbol: Pd
    unit: kN/m
    min: 0
    usual: [1, 260]
    value: gamma_variable * traffic_load
    source: memo p. 8

  # Under more than 4 m of soil the memo's factor drops below 1, and braking would hold the cover up.
  impact_factor:
    name: {en: impact factor, nl: stootfactor}
    min: 1
    usual: [1, 1.4]
    value: max(impact_at_surface - impact_decay * load_depth, 1)
    source: memo p. 8

  braking_force:
    name: {en: braking force, nl: remkracht}
    symbol: Pdt
    unit: kN/m
    min: 0
    usual: [0.1, 50]
    value: design_traffic_load * sin(slope_angle) * (impact_factor - 1)
    source: memo p. 8

  seepage_force:
    name: {en: seepage force, nl: stromingskracht}
    symbol: Sd
    unit: kN/m
    min: 0
    usual: [0.01, 100]
    value: gamma_permanent * water_weight * sin(slope_angle) * water_height / 2 * slope_length
    source: memo p. 8

  driving_force:
    name: {en: driving force, nl: aandrijvende kracht}
    symbol: Ed
    unit: kN/m
    above: 0
    usual: [10, 2000]
    value: (design_soil_weight + design_traffic_load) * sin(slope_angle) + braking_force + seepage_force
    source: memo p. 7; 9
