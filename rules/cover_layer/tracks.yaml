parameters:
  required_safety:
    name: {en: required safety, nl: vereiste veiligheid}
    value: 1.1
    source: memo p. 5; 6

tracks:
  sliding:
    name: {en: sliding along the interfaces, nl: afschuiven langs de grensvlakken}
    tailor_made: {result: tailor_made_result, reference: tailor_made_reference}
    steps:
      1:
        layer: 1
        ask: {en: "Does the water stay within the drainage layer?", nl: "Blijft het water binnen de drainagelaag?"}
        when: water_height <= drain_thickness
        then: 2
        else: tailor_made
        notes:
          - exit: else
            warning:
              en: the method takes the cover soil to be dry; it does not hold with water above the drainage layer
              nl: de methode gaat uit van droge afdekgrond en geldt niet bij water boven de drainagelaag
        source: memo p. 7
      2:
        layer: 1
        ask: {en: "Is every interface safe against sliding?", nl: "Is elk grensvlak veilig tegen afschuiven?"}
        when: safety_factor >= required_safety or safety_without_berm >= required_safety
        then: 3
        else: fail
        show: [interface_safeties, berm_resistance_memo, berm_resistance_rankine, required_reinforcement]
        source: memo p. 6; 10
      3:
        layer: 1
        ask: {en: "Is it also safe without a support berm?", nl: "Is het ook veilig zonder steunberm?"}
        when: berm_resistance == 0 or safety_without_berm >= required_safety
        then: pass
        else: 4
        notes:
          - exit: then
            when: vehicle_weight > 0 and load_depth > layers_thickness and safety_without_berm < safety_needed_on_layers
            proviso: deep_spreading
        source: memo p. 10
      4:
        layer: 1
        ask:
          en: Does the passive wedge fit in the berm, or was its resistance chosen by hand?
          nl: Past de passieve wig in de steunberm, of is de tegendruk handmatig gekozen?
        when: berm_width >= passive_wedge_width or berm_method == 'memo' or given(berm_resistance)
        then: 5
        else: tailor_made
        notes:
          - exit: then
            when: >-
              berm_method == 'memo' and not given(berm_resistance)
              and (safety_without_berm + berm_resistance_rankine / driving_force < required_safety
              or berm_width < passive_wedge_width or slope_angle > steepest_supported_slope)
            proviso: memo_berm
          - exit: else
            warning:
              en: the cover depends on a berm that is too narrow to build up the passive force
              nl: de afdeklaag steunt op een berm die te smal is om de passieve kracht op te bouwen
        source: Rankine
      5:
        layer: 1
        ask:
          en: Does the friction under the berm give the support that the cover needs?
          nl: Levert de wrijving onder de steunberm de steun die de afdeklaag vraagt?
        when: given(berm_resistance) and not given(berm_width) or safety_on_sliding_berm >= required_safety
        then: pass
        else: tailor_made
        notes:
          - exit: then
            when: >-
              vehicle_weight > 0 and load_depth > layers_thickness
              and min(safety_factor, safety_on_sliding_berm) < safety_needed_on_layers
            proviso: deep_spreading
          - exit: then
            warning:
              en: the cover depends on the berm, so it must be placed from the bottom up, over the berm's full width
              nl: de afdeklaag steunt op de berm; breng de grond dus van onderaf aan, over de volle bermbreedte
          - exit: else
            warning:
              en: the cover depends on a berm that can slide away as a block
              nl: de afdeklaag steunt op een berm die als blok kan afschuiven
        source: memo p. 10
