# The line, the load location, the dike normal and the survey describe one place, so they are held against each other.
# Bearings are in degrees from north. The tolerances are in tolerances.yaml, and docs/provisos.md has examples.

provisos:
  distant_location:
    name: {en: distant location, nl: verre locatie}
    text:
      en: the location lies far from the section's line or from its survey
      nl: de locatie ligt ver van de lijn van het vak of van de meting
  distant_survey:
    name: {en: distant survey, nl: verre meting}
    text:
      en: the survey lies far from the section's line
      nl: de meting ligt ver van de lijn van het vak
  normal_not_square:
    name: {en: normal not square, nl: dijknormaal niet haaks}
    text:
      en: the dike orientation is not square to the line at the location, or does not run along the survey
      nl: de dijknormaal staat bij de locatie niet haaks op de lijn, of loopt niet langs de meting
  bent_line:
    name: {en: bend in the line, nl: bocht in de lijn}
    text:
      en: the normal is taken at the location, but the line bends towards higher waves; cut the section, or enter the normal
      nl: de dijknormaal is bij de locatie genomen, maar de lijn buigt naar hogere golven; splits het vak, of vul de dijknormaal in
  facing_away:
    name: {en: dike faces away, nl: dijk van het water afgekeerd}
    text:
      en: most storm waves come from behind the dike, and nothing confirms that its normal points to the water; add the section's line and its normal
      nl: de meeste stormgolven komen van achter de dijk, en niets bevestigt dat de dijknormaal naar het water wijst; voeg de lijn en de dijknormaal van het vak toe
  water_side_guessed:
    name: {en: side of the water, nl: waterzijde}
    text:
      en: the survey shows both sides of the dike, and which faces the water is a guess; enter x_runs_landward
      nl: de meting toont beide zijden van de dijk, en welke aan het water ligt is geraden; vul "x loopt landwaarts" in

checks:
  # What lies far away belongs to another dike
  location_is_near:
    entered: [location_distance]
    require: location_distance <= location_distance_limit
    fields: [database]
    proviso: distant_location
  survey_is_near:
    entered: [survey_distance]
    require: survey_distance <= location_distance_limit
    fields: [profiles]
    proviso: distant_survey

  # The normal is square to the line: where the location lies, or else somewhere along it
  normal_crosses_the_dike:
    entered: [dike_orientation]
    when: dike_is_mapped
    require: normal_off_square <= survey_crossing_angle
    message:
      en: The dike orientation is far from square to the section's line, or from the direction of its survey. Correct it.
      nl: De dijknormaal staat lang niet haaks op de lijn van het vak, of wijkt ver af van de richting van de meting. Verbeter haar.
  normal_is_square:
    entered: [dike_orientation]
    when: dike_is_mapped
    require: >-
      cos(dike_orientation - normal_at_location) >= cos(min(line_bend, straight_line_turn) + angle_rounding)
      if location_is_in_front else normal_off_square <= angle_rounding
    proviso: normal_not_square
    instead: >-
      normal_at_location if location_is_in_front
      else mapped_normal if cos(dike_orientation - mapped_normal) > 0 else mapped_normal + 180
  derived_normal_holds_along_the_line:
    when: not given(dike_orientation) and known(normal_from_line)
    require: max(line_turn_left, line_turn_right) <= straight_line_turn
    fields: [dike_orientation]
    proviso: bent_line
    instead: most_exposed_normal

  # The normal points to the water
  normal_points_to_the_location:
    entered: [dike_orientation]
    when: location_is_in_front
    require: cos(dike_orientation - mapped_normal) >= cos(max(90, line_bend + survey_crossing_angle))
    fields: [dike_orientation, database]
    message:
      en: The dike orientation points away from the location, and both should lie towards the water. Correct one of them.
      nl: De dijknormaal wijst van de locatie af, terwijl beide aan de waterzijde horen. Verbeter een van beide.
  dike_faces_the_waves:
    entered: [database]
    when: known(dike_orientation) and not normal_is_confirmed
    require: facing_wave_share >= least_facing_share and storm_share >= least_storm_share
    fields: [dike_orientation]
    proviso: facing_away
    instead: dike_orientation + 180

  # The survey runs along the normal
  survey_crosses_the_dike:
    when: survey_is_on_grid
    require: survey_skew <= survey_crossing_angle
    fields: [profiles]
    message:
      en: The survey runs along the dike rather than across it, going by the line or the dike orientation. Correct one of them.
      nl: De meting loopt volgens de lijn of de dijknormaal eerder langs de dijk dan erover. Verbeter een van beide.
  stated_side_is_that_of_the_file:
    entered: [x_runs_landward, landward_by_file]
    require: x_runs_landward == landward_by_file
    fields: [x_runs_landward]
    message:
      en: The profile's file has the water on the other side. Leave this cell blank.
      nl: In het profielbestand ligt het water aan de andere kant. Laat deze cel leeg.
  stated_side_is_that_of_the_map:
    when: side_is_stated
    require: x_runs_landward == landward_by_map if survey_is_on_grid else true
    fields: [x_runs_landward, landward_by_file, dike_orientation]
    message:
      en: >-
        The dike orientation or the location puts the water on the other side of the survey. In the national grid,
        x runs landward if the land lies to the east. Correct one of them, or leave that cell blank.
      nl: >-
        Volgens de dijknormaal of de locatie ligt het water aan de andere kant van de meting. In RD loopt x landwaarts
        als het land in het oosten ligt. Verbeter een van beide, of laat die cel leeg.
  water_side_is_known:
    entered: [profiles]
    when: not side_is_stated and not known(landward_by_map)
    require: not survey_shows_both_sides
    fields: [x_runs_landward]
    proviso: water_side_guessed
    instead: not landward_by_shape

quantities:
  # Measured on the map when the inventory is read
  line_normal:
    name: {en: normal of the line at the location, nl: normaal van de lijn bij de locatie}
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    measured: true
    source: wti
  line_normal_at_survey:
    name: {en: normal of the line at the survey, nl: normaal van de lijn bij de meting}
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    measured: true
    source: wti
  line_turn_left:
    name: {en: furthest turn of the line's normal to the left, nl: grootste draaiing van de normaal van de lijn naar links}
    unit: °
    min: 0
    max: 180
    usual: [0, 180]
    measured: true
    source: wti
  line_turn_right:
    name: {en: furthest turn of the line's normal to the right, nl: grootste draaiing van de normaal van de lijn naar rechts}
    unit: °
    min: 0
    max: 180
    usual: [0, 180]
    measured: true
    source: wti
  location_bearing:
    name: {en: bearing from the dike to the location, nl: richting van de dijk naar de locatie}
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    measured: true
    source: wti
  location_distance:
    name: {en: distance from the dike to the location, nl: afstand van de dijk tot de locatie}
    unit: m
    min: 0
    usual: [0, 1e6]
    measured: true
    source: wti
  survey_distance:
    name: {en: distance from the line to the survey, nl: afstand van de lijn tot de meting}
    unit: m
    min: 0
    usual: [0, 1e6]
    measured: true
    source: wti

  # The dike on the map: its line, or else a survey in the national grid
  survey_is_on_grid:
    name: {en: the survey is in the national grid, nl: de meting staat in RD-coördinaten}
    type: boolean
    value: given(profiles.y) and max(highest(profiles.x), highest(profiles.y)) > survey_longest_distance
    source: wti
  dike_is_mapped:
    name: {en: the map shows how the dike runs, nl: de kaart toont hoe de dijk loopt}
    type: boolean
    value: given(line_normal) or survey_is_on_grid
    source: wti
  survey_bearing:
    name: {en: bearing of the survey, nl: richting van de meting}
    unit: °
    usual: [0, 180]
    needs: [profiles]
    call: survey.bearing
    with: {x: profiles.x, y: profiles.y}
    formula: {en: the direction in which x rises, nl: de richting waarin x toeneemt}
    source: wti
  mapped_normal:
    name: {en: middle normal on the map, nl: middelste normaal op de kaart}
    unit: °
    usual: [-90, 450]
    cases:
      - {when: given(line_normal), value: line_normal + (line_turn_right - line_turn_left) / 2}
      - {when: given(location_bearing) and cos(location_bearing - survey_bearing) < 0, value: survey_bearing + 180}
      - {value: survey_bearing}
    source: wti
  normal_at_location:
    name: {en: normal on the map at the location, nl: normaal op de kaart bij de locatie}
    unit: °
    usual: [-90, 450]
    value: line_normal if given(line_normal) else mapped_normal
    source: wti
  line_bend:
    name: {en: turn of the normal to either side of the middle, nl: draaiing van de normaal naar weerszijden van het midden}
    unit: °
    usual: [0, 180]
    value: (line_turn_left + line_turn_right) / 2 if given(line_normal) else 0
    source: wti
  normal_off_square:
    name: {en: angle by which the dike orientation is off square, nl: hoek waarmee de dijknormaal van haaks afwijkt}
    unit: °
    usual: [0, 90]
    value: max(0, atan(abs(tan(dike_orientation - mapped_normal))) - line_bend)
    source: wti

  # The side of the water
  location_is_in_front:
    name: {en: the location lies squarely in front of the dike, nl: de locatie ligt recht voor de dijk}
    type: boolean
    value: >-
      given(location_distance) and dike_is_mapped
      and least_location_offset <= location_distance <= location_distance_limit
      and cos(location_bearing - normal_at_location) >= cos(location_front_angle)
    source: wti
  normal_from_line:
    name: {en: dike orientation from the line, nl: dijknormaal uit de lijn}
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    valid:
      - require: >-
          given(line_normal, location_bearing)
          and location_distance * cos(location_bearing - line_normal) >= least_location_offset
          and cos(location_bearing - line_normal) >= cos(location_side_angle)
          and location_distance <= location_distance_limit
        reason:
          en: there is no line, or no location that shows on which side of it the water lies
          nl: er is geen lijn, of geen locatie die toont aan welke kant ervan het water ligt
    value: line_normal
    source: wti
  normal_is_confirmed:
    name: {en: the map confirms the side of the water, nl: de kaart bevestigt de waterzijde}
    type: boolean
    value: >-
      location_is_in_front
      or given(dike_orientation) and known(normal_from_line) and cos(dike_orientation - normal_from_line) > 0
      or survey_is_on_grid and (side_is_stated or not survey_shows_both_sides)
    source: wti
  facing_wave_share:
    name: {en: share of the highest waves that faces the dike, nl: aandeel van de hoogste golven dat op de dijk staat}
    min: 0
    max: 1
    usual: [0, 1]
    call: database.facing_share
    with: {database: database, orientation: dike_orientation}
    formula:
      en: the highest waves from the water side, over the highest from any side, at 25 m/s
      nl: de hoogste golven van de waterzijde, gedeeld door de hoogste van alle zijden, bij 25 m/s
    source: wti
  # Equal winds from all sides miss that storms come mostly from one, so this share weighs them by their probability.
  storm_share:
    name: {en: share of the storm waves on the water side, nl: aandeel van de stormgolven aan de waterzijde}
    min: 0
    max: 1
    usual: [0, 1]
    call: exposure.storm_share
    with: {database: database, orientation: dike_orientation}
    formula:
      en: Hm0·cos β in a rare storm, over the sum of that for the dike's two sides
      nl: Hm0·cos β in een zeldzame storm, gedeeld door de som daarvan voor beide zijden van de dijk
    source: wti
  most_exposed_normal:
    name: {en: most exposed normal along the line, nl: zwaarst belaste normaal langs de lijn}
    unit: °
    min: 0
    max: 360
    usual: [0, 360]
    call: exposure.worst_normal
    with: {database: database, first: line_normal - line_turn_left, last: line_normal + line_turn_right}
    formula: {en: the normal with the highest Hm0·cos β in a rare storm, nl: de normaal met de hoogste Hm0·cos β in een zeldzame storm}
    source: wti

  # How the survey lies
  survey_meets_line:
    name: {en: the survey meets the line, nl: de meting raakt de lijn}
    type: boolean
    value: given(line_normal_at_survey) and survey_distance <= survey_reach
    source: wti
  survey_skew:
    name: {en: angle between the survey and the normal, nl: hoek tussen de meting en de normaal}
    unit: °
    min: 0
    max: 90
    usual: [0, 60]
    value: atan(abs(tan(survey_bearing - (line_normal_at_survey if survey_meets_line else dike_orientation))))
    source: wti
  water_bearing:
    name: {en: bearing of the water at the survey, nl: richting van het water bij de meting}
    unit: °
    usual: [-90, 450]
    cases:
      - {when: location_is_in_front and survey_meets_line, value: line_normal_at_survey}
      - {when: location_is_in_front and not given(dike_orientation), value: mapped_normal}
      - {value: dike_orientation}
    source: wti
  side_is_stated:
    name: {en: the side of the water is stated, nl: de waterzijde is opgegeven}
    type: boolean
    value: given(x_runs_landward or landward_by_file)
    source: wti
  survey_has_a_side:
    name: {en: the side of the water matters to the survey, nl: de waterzijde doet ertoe voor de meting}
    type: boolean
    value: count(profiles.z) > 1 and (side_is_stated or known(landward_by_map) or survey_shows_both_sides)
    source: wti
  landward_by_file:
    name: {en: x runs landward in the profile's file, nl: x loopt in het profielbestand landwaarts}
    type: boolean
    source: wti
  landward_by_map:
    name: {en: x runs landward on the map, nl: x loopt op de kaart landwaarts}
    type: boolean
    valid:
      - require: survey_is_on_grid and abs(cos(survey_bearing - water_bearing)) >= cos(survey_crossing_angle)
        reason:
          en: only a survey in the national grid that crosses the dike shows this
          nl: alleen een meting in RD-coördinaten die de dijk kruist toont dit
    value: cos(survey_bearing - water_bearing) < 0
    source: wti
  landward_by_shape:
    name: {en: x runs landward by the shape of the survey, nl: x loopt naar de vorm van de meting landwaarts}
    type: boolean
    needs: [profiles]
    call: survey.water_side
    with: {survey: survey, crest_level: crest_level}
    formula:
      en: the side that reaches lower faces the water, or else the gentler one
      nl: de zijde die het laagst reikt ligt aan het water, of anders de flauwste
    outputs:
      survey_shows_both_sides:
        output: shows_both_sides
        name: {en: the survey shows both sides of the dike, nl: de meting toont beide zijden van de dijk}
        type: boolean
    notes:
      - when: survey_shows_both_sides and not landward_by_shape
        warning:
          en: the side with the highest x is taken to face the water; if it is the other, enter x_runs_landward
          nl: de zijde met de hoogste x is als waterzijde genomen; is het de andere, vul dan "x loopt landwaarts" in
    source: profile_fit
