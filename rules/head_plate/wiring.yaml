# How the pack's values are passed to its models. No coefficient or rule of the source stands here.

models:
  head_plate.read_sounding:
    sounding: {depth: soundings.depth, cone_resistance: soundings.cone_resistance, push_start: soundings.push_start}
    run_in: run_in_depth
    largest_gap: largest_reading_gap
