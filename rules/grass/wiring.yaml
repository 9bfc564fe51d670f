# Which parameters and cells go to which argument of a model. Nothing here is a rule of a scheme.

models:
  survey.water_side: {tolerances: survey_tolerances, coefficients: taw_coefficients}
  exposure.facing_share: {storm: facing_storm}
  exposure.worst_normal: {storm: facing_storm}

bundles:
  # The storm in which the two sides of a dike are compared
  facing_storm: {years: facing_level_period, probability: facing_storm_probability}
