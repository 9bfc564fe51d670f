# How the pack's values are passed to its models. No coefficient or rule of the source stands here.

models:
  cover_layer.characteristic_strengths: {confidence: test_confidence, fewest_tests: fewest_tests}
  cover_layer.shear_resistance: {gamma_friction: gamma_friction, gamma_adhesion: gamma_adhesion}

bundles:
  entered_interfaces: {interface: interfaces.interface, friction_angle: interfaces.friction_angle, adhesion: interfaces.adhesion}
  tested_interfaces: {interface: shear_tests.interface, friction_angle: shear_tests.friction_angle, adhesion: shear_tests.adhesion}
