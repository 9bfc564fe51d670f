# The figures of the reports. No verdict depends on them.

figures:
  slope_circles:
    name: {en: Critical slip circles, nl: Maatgevende glijcirkels}
    caption: {en: Measured from the toe; not to scale., nl: Gemeten vanaf de teen; niet op schaal.}
    x: {name: {en: distance, nl: afstand}, unit: m}
    y: {name: {en: height, nl: hoogte}, unit: m}
    track: slope
    calculated: [slope_circle_drained]
    ground:
      - {x: "min(lowest(slope_circle_drained.xs), lowest(slope_circle_undrained.xs) if cohesive_subsoil else 0, 0) - 1", y: 0}
      - {x: 0, y: 0}
      - {x: face_run, y: height}
      - {x: "max(highest(slope_circle_drained.xs), highest(slope_circle_undrained.xs) if cohesive_subsoil else 0) + 1", y: height}
    lines:
      - {name: {en: drained, nl: gedraineerd}, xs: slope_circle_drained.xs, ys: slope_circle_drained.ys}
      - name: {en: undrained, nl: ongedraineerd}
        xs: slope_circle_undrained.xs
        ys: slope_circle_undrained.ys
        calculated: [slope_circle_undrained]

  composite_circles:
    name: {en: Critical slip circles, nl: Maatgevende glijcirkels}
    caption: {en: Measured from the toe; not to scale., nl: Gemeten vanaf de teen; niet op schaal.}
    x: {name: {en: distance, nl: afstand}, unit: m}
    y: {name: {en: height, nl: hoogte}, unit: m}
    track: composite
    calculated: [wall_circle_drained]
    ground:
      - {x: "min(lowest(wall_circle_drained.xs), lowest(wall_circle_undrained.xs) if cohesive_subsoil else 0, 0) - 1", y: 0}
      - {x: 0, y: 0}
      - {x: face_run, y: height}
      - {x: "max(highest(wall_circle_drained.xs), highest(wall_circle_undrained.xs) if cohesive_subsoil else 0) + 1", y: height}
    lines:
      - {name: {en: drained, nl: gedraineerd}, xs: wall_circle_drained.xs, ys: wall_circle_drained.ys}
      - name: {en: undrained, nl: ongedraineerd}
        xs: wall_circle_undrained.xs
        ys: wall_circle_undrained.ys
        calculated: [wall_circle_undrained]

  embankment_circles:
    name: {en: Critical slip circle, nl: Maatgevende glijcirkel}
    caption: {en: Measured from the toe; not to scale., nl: Gemeten vanaf de teen; niet op schaal.}
    x: {name: {en: distance, nl: afstand}, unit: m}
    y: {name: {en: height, nl: hoogte}, unit: m}
    track: embankment
    calculated: [embankment_circle]
    ground:
      - {x: "min(lowest(embankment_circle.xs), 0) - 1", y: 0}
      - {x: 0, y: 0}
      - {x: face_run, y: height}
      - {run: crest_width}
      - {slope: side_slope, y: 0}
    lines:
      - {name: {en: slip circle, nl: glijcirkel}, xs: embankment_circle.xs, ys: embankment_circle.ys}
    levels:
      - {name: {en: firm ground, nl: vaste grond}, at: -firm_depth}
