# How the pack's values are passed to its models. No coefficient or rule of the source stands here.

models:
  geosynthetics.houlsby.unreinforced_capacity: {factors: wheel_bearing_factors}
  geosynthetics.houlsby.unreinforced_thickness: {factors: wheel_bearing_factors}
  geosynthetics.stability.around_block: {height: height, run: face_run, least_m_alpha: least_m_alpha}
  geosynthetics.stability.through_facing: {height: height, run: face_run, depth: firm_depth, least_m_alpha: least_m_alpha}
  geosynthetics.stability.basal_force: {least_m_alpha: least_m_alpha}
  geosynthetics.stability.on_basal_layer: {least_m_alpha: least_m_alpha}

bundles:
  # Roads
  loaded_road:
    circular: wheeled
    size: load_radius
    spread: load_spread
    friction_angle: fill_friction_angle
    unit_weight: fill_unit_weight
    undrained_strength: undrained_strength
  wheel_bearing_factors:
    when: wheeled
    nc_0: circle_nc_0
    nc_10: circle_nc_10
    nc_20: circle_nc_20
    nc_30: circle_nc_30
    nc_40: circle_nc_40
    nc_50: circle_nc_50
    nc_60: circle_nc_60
    nc_70: circle_nc_70
    nc_80: circle_nc_80
    nc_90: circle_nc_90
    nc_100: circle_nc_100
  rut:
    loaded_width: spread_width
    plastic_width: plastic_width
    track_width: track_width
    road_width: road_width
    depth: allowed_rut
    reaction: membrane_nc * undrained_strength
    friction: membrane_friction

  # The soils that a slip circle cuts
  drained_soils: [loaded_fill, drained_subsoil]
  undrained_soils: [loaded_fill, undrained_subsoil]
  loaded_fill:
    surcharge: surcharge
    unit_weight: fill_unit_weight
    pore_pressure_ratio: pore_pressure_ratio
    friction: tan(fill_friction_angle)
  drained_subsoil:
    subsoil_weight: subsoil_unit_weight
    subsoil_cohesion: subsoil_cohesion
    subsoil_friction: tan(subsoil_friction_angle)
  undrained_subsoil:
    subsoil_cohesion: design_undrained_strength
    strength_increase: strength_increase / applied_strength_factor

  # Slopes, composite walls and embankments
  reinforced_slope: {face_angle: face_angle, friction_angle: fill_friction_angle, pore_pressure_ratio: pore_pressure_ratio}
  composite_facing: {foot: foot_width, lean: back_lean, cohesion: composite_cohesion, friction: tan(composite_friction_angle)}
  embankment_outline: {height: height, run: face_run, far_toe: 2 * face_run + crest_width, depth: firm_depth}
  basal_layer: {length: reinforcement_length, strength: design_strength, friction: tan(interface_angle)}
