pack:
  format: 1
  name: grass
  version: "1.2"
  title: {en: Grass revetments (WTI 2017), nl: Grasbekledingen (WTI 2017)}
  notice:
    en: >-
      These rules follow the 2015 text of the WTI 2017 schemes (Deltares report 1220086-001).
      That is not the final 2017 regulation, nor its 2023 successor.
      The final rules are stricter on GEBU: their detailed test takes higher loads than those at the norm.
    nl: >-
      Deze regels volgen de tekst uit 2015 van de WTI 2017-schema's (Deltares-rapport 1220086-001).
      Dat is niet de definitieve regeling van 2017 en ook niet haar opvolger van 2023.
      De definitieve regels zijn strenger voor GEBU: hun gedetailleerde toets rekent met hogere belastingen dan die bij de norm.
  supplied: {proviso_beyond: supplied_proviso_factor, problem_beyond: supplied_problem_factor}
  key_figures:
    - water_level
    - hm0
    - crest_level
    - q_simple
    - level_q01
    - impact_damage
    - impact_damage_with_clay
    - clay_time_required
    - runup_damage
    - shallow_runup_damage
    - gebu_probability
    - gebu_class
    - gabu_ratio
    - failure_probability
    - required_probability
    - gekb_category
    - gekb_class
    - overtopping_damage
    - q_detailed
    - sf_clay_sliding
    - sf_uplift_simple
    - sf_uplift
    - sf_washout
    - sf_cover_sliding
    - sf_sand_washout
    - sf_sand_sliding

sources:
  wti2017: >-
    A. van Hoven, WTI 2017, Product 5.25 Toetsschema's en foutenboom grasbekledingen,
    Deltares 1220086-001, 2015
  taw2002:
    title:
      en: >-
        TAW, Technical Report Wave Run-up and Wave Overtopping at Dikes, 2002; checked against the results of
        DikesOvertopping, not against its text
      nl: >-
        TAW, Technisch Rapport Golfoploop en Golfoverslag bij Dijken, 2002; vergeleken met de uitkomsten van
        DikesOvertopping, niet met de tekst
  dikesovertopping: Deltares, DikesOvertopping (software)
  pydra:
    title:
      en: HKV, pydra-core (software), the model factors that it passes to DikesOvertopping
      nl: HKV, pydra-core (software), de modelfactoren die het aan DikesOvertopping meegeeft
  dikernel:
    title:
      en: Deltares, DiKErnel (software), grass wave impact and grass wave run-up (Rayleigh, discrete)
      nl: Deltares, DiKErnel (software), golfklap en golfoploop op gras (Rayleigh, discreet)
  riskeer:
    title:
      en: Deltares, Riskeer (software), GEKB and its assembly
      nl: Deltares, Riskeer (software), GEKB en de assemblage daarvan
  vrsuite:
    title:
      en: Deltares, VRSuiteUtils (software), its storms, critical discharges and table of trajectories
      nl: Deltares, VRSuiteUtils (software), de stormen, de kritieke debieten en de tabel van trajecten

remedies:
  outer_sod: {to: [open, closed], despite: [outer_sod_fits_spade_test, outer_sod_fits_inspection]}
  inner_sod: {to: [open, closed], despite: [inner_sod_fits_spade_test, inner_sod_fits_inspection]}
  crest_level: {step: 0.01, at_most: 3, steady: true, despite: [crest_lies_on_profile, crest_is_not_higher]}
  grass_bottom_level: {step: 0.01, at_most: 10, steady: true}
  outer_clay_thickness: {step: 0.01, at_most: 2, steady: true}
  inner_clay_thickness: {step: 0.01, at_most: 2}
  outer_slope: {step: 0.05, at_most: 4, steady: true, when: not given(profiles)}
  inner_slope:
    step: 0.05
    at_most: 4
    steady: true
    despite: [inner_slope_is_not_gentler, inner_slope_is_that_of_the_named_points, survey_is_not_mirrored]
  toe_drain: {to: [true]}
