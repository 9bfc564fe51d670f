# Made-up sections that overtopping and the failure probability decide. Run-up and discharge are those of
# DikesOvertopping; the probabilities come from a sample (tests/physics/grass/overtopping/brute_force_probability.py), and the
# smallest from a fine grid.

cases:
  overtopping berm:
    about: Made up. The simple formula gives 12.7 l/s/m; with the berm and the real slopes little is left.
    given:
      water_level: 5
      hm0: 2
      tm10: 5.2
      wave_angle: 20
      outer_sod: none
      inner_sod: closed
      inner_slope: 2.5
      core: clay
      clay_quality: lean
      failure_probability: 2e-6
      norm: 1:1000
      inner_clay_thickness: 0.8
    tables:
      profiles:
        - {x: 0, z: 0, roughness: 0.9}
        - {x: 18, z: 4.5}
        - {x: 26, z: 4.8}
        - {x: 40, z: 8.8}
    tracks: {GABI: pass at 2.1}
    verdict: pass
    values: {q_detailed: 0.032173, runup_2pct: 2.8440, q_detailed_angle_factor: 0.934}
    tolerance: 0.005
  overtopping crest above the profile:
    like: overtopping berm
    given: {crest_level: 9.6}
    values: {q_detailed: 0.0036632}
    tolerance: 0.005
  overtopping segment between slope and berm:
    about: Made up. The second segment, at 1:10, does worst as a slope of 1:8.
    like: overtopping berm
    tables:
      profiles: [{x: 0, z: 0}, {x: 18, z: 4.5}, {x: 26, z: 5.3}, {x: 40, z: 8.8}]
    values: {q_detailed: 0.24591, runup_2pct: 3.4488}
    tolerance: 0.005
  overtopping gentle slope:
    about: Made up. A slope of 1:9 counts as 1:8.
    like: overtopping berm
    given: {crest_level: 8.8, outer_slope: 9}
    tables: {profiles: []}
    values: {q_detailed: 0.00023338, runup_2pct: 1.9383}
    tolerance: 0.005

  overtopping survey:
    about: Made up. The same dike in the national grid, surveyed from the polder to the foreland.
    like: overtopping berm
    given: {inner_slope: 2.35}
    tables:
      profiles:
        - {x: 100036, y: 400048, z: 2}
        - {x: 100026.4, y: 400035.2, z: 8.8}
        - {x: 100024, y: 400032, z: 8.8}
        - {x: 100015.6, y: 400020.8, z: 4.8}
        - {x: 100010.8, y: 400014.4, z: 4.5}
        - {x: 100000, y: 400000, z: 0, roughness: 0.9}
        - {x: 99988, y: 399984, z: 0}
    tracks: {GABI: pass at 2.1}
    provisos: {GABI: [water_side_guessed]}
    values: {q_detailed: 0.032173, crest_level: 8.8, outer_toe_level: 0}
    tolerance: 0.005
  overtopping wall:
    about: Made up. Nothing that can be measured gives a wall a discharge.
    like: overtopping berm
    given: {core: peat}
    tables:
      profiles: [{x: 0, z: 0}, {x: 18, z: 4.5}, {x: 18, z: 6}, {x: 28, z: 8.8}]
    tracks: {GABI: tailor_made at 2.2}
    values: {q_detailed: null}

  probability from loads:
    about: Made up. The water level and the waves at the norm are read from the loads too.
    given:
      norm: 1:1000
      crest_level: 8.4
      outer_slope: 4
      inner_slope: 4
      outer_sod: none
      inner_sod: closed
      inner_clay_thickness: 0.8
      core: clay
      road: false
      object_size: 0
    tables:
      loads:
        - {return_period: 10, water_level: 3.6, hm0: 1.4, tm10: 4.4}
        - {return_period: 100, water_level: 4.2, hm0: 1.7, tm10: 4.8}
        - {return_period: 1000, water_level: 4.8, hm0: 2.0, tm10: 5.2}
        - {return_period: 10000, water_level: 5.4, hm0: 2.3, tm10: 5.6}
        - {return_period: 100000, water_level: 6.0, hm0: 2.6, tm10: 6.0}
    tracks: {GEKB: pass at 2.2}
    verdict: pass
    values: {failure_probability: 1.793e-5, water_level: 4.8, water_level_10yr: 3.6, hm0: 2, tm10: 5.2}
    tolerance: 0.02
  probability open sod:
    like: probability from loads
    given: {inner_sod: open}
    tracks: {GEKB: pass at 2.2}
    values: {failure_probability: 2.638e-5}
    tolerance: 0.02
  probability with a road:
    about: Made up. On a closed sod the critical discharge for buildings governs.
    like: probability from loads
    given: {road: true}
    tracks: {GEKB: tailor_made at 2.2}
    values: {failure_probability: 3.477e-4}
    tolerance: 0.02
  critical discharge for buildings:
    like: probability with a road
    values: {governing_discharge_mean: 10, governing_discharge_sd: 15}
  probability open sod with an object:
    about: Made up. Here the critical discharge for a transition governs.
    like: probability open sod
    given: {object_size: 0.15}
    tracks: {GEKB: tailor_made at 2.2}
    values: {failure_probability: 4.259e-4, governing_discharge_mean: 2.8}
    tolerance: 0.02
  probability own critical discharge:
    like: probability with a road
    given: {critical_discharge_mean: 20, critical_discharge_sd: 10}
    tracks: {GEKB: pass at 2.2}
    values: {failure_probability: 5.609e-5}
    tolerance: 0.02
  probability half a critical discharge:
    like: probability from loads
    given: {critical_discharge_mean: 20}
    tracks: {GEKB: incomplete}
    missing: {GEKB: [critical_discharge_sd]}
  probability from water levels only:
    like: probability from loads
    given: {hm0: 2, tm10: 5.2, wave_angle: 30}
    tables:
      loads: [{return_period: 10, water_level: 3.6}, {return_period: 100000, water_level: 6.0}]
    tracks: {GEKB: pass at 2.2}
    values: {failure_probability: 1.045e-6}
    tolerance: 0.02
  probability without loads:
    like: probability from loads
    given: {water_level: 4.8, hm0: 2, tm10: 5.2}
    tables: {loads: []}
    tracks: {GEKB: incomplete}
    missing: {GEKB: [loads]}
  probability from a design table:
    about: Made up. The crest lies halfway between two rows, and the design table goes before the loads.
    like: probability from loads
    tables:
      design_table: [{crest_level: 8.15, probability: 9e-5}, {crest_level: 8.65, probability: 1e-5}]
    tracks: {GEKB: pass at 2.2}
    values: {failure_probability: 3e-5}
