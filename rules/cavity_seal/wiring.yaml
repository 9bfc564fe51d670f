# How the pack's values are passed to its models. No coefficient or rule of the source stands here.

models:
  cavity_seal.cable_length: {span: gap_width, drop: mounting_height}
  cavity_seal.horizontal_tension: {span: gap_width, drop: mounting_height, initial_sag: initial_sag, stiffness: stiffness}
