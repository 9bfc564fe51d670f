parameters:
  gabu_steepest_slope:
    name: {en: steepest slope for the detailed rule of GABU, nl: steilste talud voor de gedetailleerde rekenregel van GABU}
    value: 2.5
    source: wti2017 §3.2.2
  gabu_ratio_limit:
    name: {en: largest wave load on the clay layer, nl: grootste golfbelasting op de kleilaag}
    value: 3
    source: wti2017 §3.2.2

quantities:
  gabu_ratio:
    name: {en: wave load on the clay layer, nl: golfbelasting op de kleilaag}
    symbol: Hm0/(Δ·D·cos α)
    min: 0
    usual: [0.05, 50]
    call: clay_layer.wave_load_ratio
    with:
      hm0: hm0
      layer: {slope: outer_slope, thickness: outer_clay_thickness, density: outer_clay_density, water_density: water_density}
    formula: Hm0/((ρg − ρw)/ρw·D·cos α)
    source: wti2017 §3.2.2

tracks:
  GABU:
    name: {en: sliding of the outer slope, nl: afschuiven buitentalud}
    tailor_made: {result: gabu_tailor_made, reference: tailor_made_reference}
    steps:
      0:
        layer: 1
        ask:
          en: Is the impact zone without grass to assess?
          nl: Is de golfklapzone vrij van te toetsen gras?
        when: no_outer_grass or assessed_grass_bottom >= water_level
        then: not_applicable
        else: 1a
        source: wti2017 §2.1
      1a:
        layer: 1
        ask: {en: "Does the revetment lie directly on a clay core?", nl: "Ligt de bekleding direct op een kleikern?"}
        when: on_clay_core
        then: pass
        else: 1b
        source: wti2017 §3.2.1
      1b:
        layer: 1
        ask: {en: "Is there a sand wedge under the revetment?", nl: "Ligt er een zandscheg onder de bekleding?"}
        when: sand_wedge
        then: 2.1
        else: 1c
        source: wti2017 §3.2.1
      1c:
        layer: 1
        ask: {en: "Is the clay thicker than the waves are high?", nl: "Is de kleilaag dikker dan de golfhoogte?"}
        when: outer_clay_thickness > hm0
        then: pass
        else: 2.1
        source: wti2017 §3.2.1
      2.1:
        layer: 2
        ask: {en: "Does the detailed rule apply?", nl: "Is de gedetailleerde rekenregel toepasbaar?"}
        when: not sand_wedge and outer_slope > gabu_steepest_slope
        then: 2.2
        else: tailor_made
        source: wti2017 §3.2.2
      2.2:
        layer: 2
        ask: {en: "Is the clay layer heavy enough for the waves?", nl: "Is de kleilaag zwaar genoeg voor de golven?"}
        when: gabu_ratio <= gabu_ratio_limit
        then: pass
        else: tailor_made
        source: wti2017 §3.2.2
