# The sheet of surveyed profiles, and the outer slope that is fitted to them. See docs/models/profiles.md.

tables:
  profiles:
    name: {en: profiles, nl: profielen}
    help:
      en: A row is a point of the outer slope, toe first, or of a survey across the whole dike.
      nl: Een rij is een punt van het buitentalud, de teen eerst, of van een meting over de hele dijk.
    aliases: [profile, profiel, dijkprofielen]
    shared_by: profile
    ascending: z
    columns:
      x:
        name: {en: x, nl: x}
        aliases: [afstand]
        unit: m
        min: -100000
        max: 300000
        usual: [-10000, 300000]
        help:
          en: The distance towards the land; or, with y, the X of the national grid.
          nl: De afstand in landwaartse richting; of, samen met y, de RD-coördinaat X.
      y:
        name: {en: y, nl: y}
        unit: m
        min: -100000
        max: 650000
        usual: [-10000, 650000]
        help: {en: "The Y of the national grid, if x is its X.", nl: "De RD-coördinaat Y, als x de X is."}
      z:
        name: {en: z, nl: z}
        aliases: [hoogte]
        unit: m+NAP
        min: -70
        max: 90
        usual: [-50, 70]
        help: {en: The level of the point., nl: De hoogte van het punt.}
      roughness:
        name: {en: roughness, nl: ruwheid}
        min: 0
        max: 1
        usual: [0.5, 1]
        default: 1
        default_is: safe
        when_blank: {en: a smooth slope, nl: een glad talud}
        help: {en: γf of the segment from here towards the crest., nl: γf van het segment van hier richting de kruin.}

provisos:
  crest_from_survey:
    name: {en: crest from a survey, nl: kruin uit een meting}
    text:
      en: the survey has lower tops too, and its highest is taken for the crest; enter the crest level
      nl: de meting heeft ook lagere toppen, en de hoogste is als kruin genomen; vul de kruinhoogte in
  odd_top:
    name: {en: top that is no crest, nl: top die geen kruin is}
    text:
      en: the top of the survey is too narrow or too steep for a dike, and may be a roof or a tree; enter the crest level
      nl: de top van de meting is te smal of te steil voor een dijk, en kan een dak of een boom zijn; vul de kruinhoogte in
  coordinate_as_distance:
    name: {en: coordinate as a distance, nl: coördinaat als afstand}
    text:
      en: x looks like a coordinate of the national grid, and without y the slopes cannot be right
      nl: x lijkt een RD-coördinaat, en zonder y kunnen de hellingen niet kloppen
  flat_profile:
    name: {en: flat profile, nl: vlak profiel}
    text:
      en: the profile is flatter than a dike usually is; are its distances in metres?
      nl: het profiel is vlakker dan een dijk gewoonlijk is; staan de afstanden in meters?
  shallow_fitted_toe:
    name: {en: shallow toe from a survey, nl: ondiepe teen uit een meting}
    text:
      en: the toe that was found in the survey lies so high that it limits the waves; enter the outer toe level
      nl: de teen die in de meting is gevonden ligt zo hoog dat hij de golven begrenst; vul de buitenteen in
  crest_above_profile:
    name: {en: crest above the profile, nl: kruin boven het profiel}
    text:
      en: the crest level lies above the top of the profile
      nl: de kruinhoogte ligt boven de top van het profiel
  toe_above_profile:
    name: {en: toe above the profile's, nl: teen boven die van het profiel}
    text:
      en: the outer toe lies well above that of the profile, and so high that it limits the waves
      nl: de buitenteen ligt ruim boven die van het profiel, en zo hoog dat hij de golven begrenst
  dry_toe:
    name: {en: shallow or dry toe, nl: ondiepe of droge teen}
    text:
      en: the outer toe lies so high that it limits the waves, or above the water at the norm
      nl: de buitenteen ligt zo hoog dat hij de golven begrenst, of boven het toetspeil
  slope_gentler_than_profile:
    name: {en: slope gentler than the profile, nl: talud flauwer dan het profiel}
    text:
      en: the outer slope is gentler than the steepest part of the profile under the grass
      nl: het buitentalud is flauwer dan het steilste deel van het profiel onder het gras

checks:
  slope_occurs_in_profile:
    entered: [outer_slope, profiles]
    require: >-
      fitted_profile.steepest / (1 + slope_contradiction_share)
      <= outer_slope <= fitted_profile.gentlest * (1 + slope_contradiction_share)
    message:
      en: No part of the profile has this outer slope. Correct one of them, or leave the slope blank.
      nl: Geen deel van het profiel heeft deze helling. Verbeter een van beide, of laat het buitentalud leeg.
  slope_is_the_steepest_under_grass:
    entered: [outer_slope, profiles or profile_slope]
    require: outer_slope <= profile_slope * (1 + slope_doubt_share)
    proviso: slope_gentler_than_profile
  crest_lies_on_profile:
    entered: [crest_level or profile_crest_level, profiles]
    require: crest_level <= fitted_profile.top_level + crest_above_profile_limit
    proviso: crest_above_profile
  toe_lies_on_profile:
    entered: [outer_toe_level, profiles]
    when: water_level - outer_toe_level < hm0
    require: outer_toe_level <= fitted_toe_level + toe_above_profile_limit
    proviso: toe_above_profile
  water_reaches_toe:
    entered: [outer_toe_level]
    require: not toe_limits_the_waves
    proviso: dry_toe
    instead: water_level - deep_toe_depth * hm0
  water_reaches_surveyed_toe:
    entered: [profiles]
    when: not given(outer_toe_level)
    require: not toe_limits_the_waves
    fields: [outer_toe_level]
    proviso: shallow_fitted_toe
    instead: water_level - deep_toe_depth * hm0
  surveyed_slope_is_usual:
    entered: [profiles]
    when: not given(outer_slope)
    require: outer_slope <= gentlest_usual_slope
    fields: [outer_slope]
    proviso: flat_profile
  toe_lies_below_crest:
    entered: [outer_toe_level]
    require: outer_toe_level < crest_level
    fields: [outer_toe_level, crest_level]
    message:
      en: The outer toe does not lie below the crest. Correct one of these values.
      nl: De buitenteen ligt niet onder de kruin. Verbeter een van deze waarden.

bundles:
  survey:
    x: profiles.x
    y: profiles.y if given
    z: profiles.z
  # The fitted points if there is a survey, and otherwise one smooth, straight slope
  outer_profile:
    x: fitted_profile.x if given(profiles)
    z: fitted_profile if given(profiles)
    roughness: fitted_profile.roughness if given(profiles)
    wave_base: wave_base if given(profiles) and profile_wall_level > outer_toe_level
    slope: straight_slope if not given(profiles)
    crest_level: crest_level
    toe_level: outer_toe_level
    fit: true
  # The same for run-up, which on a straight slope does not depend on where that slope ends
  runup_profile:
    - outer_profile
    - crest_level: crest_level if given(crest_level or profiles)

quantities:
  profile_crest_level:
    name: {en: crest level of the profile, nl: kruinhoogte van het profiel}
    unit: m+NAP
    min: -70
    max: 90
    usual: [-1, 70]
    better_if_supplied: true
    needs: [profiles]
    call: survey.crest_level
    with: {survey: survey}
    formula: {en: the top of the profile, nl: de top van het profiel}
    notes:
      - {when: profile_crest_level.has_lesser_tops, proviso: crest_from_survey}
      - when: profile_crest_level.top_width < least_top_width or profile_crest_level.top_slope < steepest_top_slope
        proviso: odd_top
    source: wti2017 §2.2

  fitted_profile:
    name: {en: levels of the outer slope, nl: hoogten van het buitentalud}
    type: series
    unit: m+NAP
    needs: [profiles]
    call: survey.outer_slope
    with:
      survey: survey
      roughness: profiles.roughness
      crest_level: crest_level
      x_runs_landward: x_runs_landward if survey_has_a_side
      skew: survey_skew if survey_is_on_grid and known(survey_skew)
    formula: {en: the profile from the toe to the crest, nl: het profiel van de teen tot de kruin}
    outputs:
      fitted_toe_level:
        output: toe_level
        name: {en: toe level of the profile, nl: teenhoogte van het profiel}
        unit: m+NAP
        min: -70
        max: 90
        usual: [-50, 65]
      profile_wall_level:
        output: wall_level
        name: {en: top of the highest wall in the profile, nl: bovenkant van de hoogste wand in het profiel}
        unit: m+NAP
    notes:
      - when: not given(profiles.y) and lowest(profiles.x) > survey_longest_distance
        proviso: coordinate_as_distance
      - {when: fitted_profile.steepest > taw_steepest_berm, proviso: flat_profile}
      - when: given(profiles.y)
        assumption:
          en: the coordinates of the profile are turned into distances along its line
          nl: de coördinaten van het profiel zijn omgezet in afstanden langs de lijn
      - when: survey_is_on_grid and known(survey_skew) and survey_skew > angle_rounding
        assumption:
          en: the survey runs at an angle to the dike normal, so it is projected on the normal
          nl: de meting loopt scheef ten opzichte van de dijknormaal, dus ze is op de normaal geprojecteerd
      - when: fitted_profile.mirrored
        assumption:
          en: the distances of the profile run towards the water, so it is mirrored
          nl: de afstanden van het profiel lopen naar het water toe, dus het is gespiegeld
      - when: fitted_profile.has_gaps
        assumption:
          en: levels of exactly 0 between sheer sides are gaps in the survey, and are left out
          nl: hoogten van precies 0 tussen loodrechte wanden zijn gaten in de meting, en zijn weggelaten
      - when: fitted_profile.toe_moved
        assumption:
          en: flat ground in front of the slope is left out, so the toe lies at its upper edge
          nl: vlak terrein vóór het talud is weggelaten, dus de teen ligt aan de bovenrand daarvan
      - when: fitted_profile.cut_at_crest
        assumption:
          en: the profile is cut at the crest, and flat ground at the top counts as part of the crest
          nl: het profiel is bij de kruin afgekapt, en vlak terrein bovenaan telt als deel van de kruin
      - when: fitted_profile.levelled
        assumption:
          en: ground that falls towards the crest, such as a ditch, is levelled at its mean height
          nl: terrein dat richting de kruin daalt, zoals een sloot, is op zijn gemiddelde hoogte gevlakt
      - when: fitted_profile.simplified
        assumption:
          en: the survey is simplified to a few straight segments
          nl: de meting is vereenvoudigd tot enkele rechte segmenten
      - when: fitted_profile.has_segment_between
        assumption:
          en: a segment between a slope and a berm is worked out as each, and the worse result counts
          nl: een segment tussen talud en berm is als beide doorgerekend, en de ongunstigste uitkomst telt
      - when: fitted_profile.berms > taw_most_berms
        assumption:
          en: there are more berms than the method allows, so only those that help most count
          nl: er zijn meer bermen dan de methode toestaat, dus alleen die het meest helpen tellen mee
      - when: fitted_profile.steepest > taw_gentlest_slope
        assumption:
          en: the whole profile is gentler than the method allows, so it counts as the gentlest slope allowed
          nl: het hele profiel is flauwer dan de methode toestaat, dus het telt als het flauwste toegestane talud
      - when: crest_level > fitted_profile.top_level
        assumption:
          en: the profile ends below the crest, so its last slope is extended
          nl: het profiel eindigt onder de kruin, dus het laatste talud is doorgetrokken
    source: profile_fit

  toe_limits_the_waves:
    name: {en: the toe lies high enough to limit the waves, nl: de teen ligt zo hoog dat hij de golven begrenst}
    type: boolean
    value: hm0 > 0 and water_level - outer_toe_level < usual_toe_depth * hm0
    source: wti

  # The inner slope is fitted like the outer one, with the sides swapped.
  inner_profile:
    name: {en: levels of the inner slope, nl: hoogten van het binnentalud}
    type: series
    unit: m+NAP
    needs: [profiles]
    call: survey.outer_slope
    with:
      survey: survey
      roughness: profiles.roughness
      crest_level: crest_level
      x_runs_landward: not x_runs_landward
      skew: survey_skew if survey_is_on_grid and known(survey_skew)
    formula: {en: the profile from the inner toe to the crest, nl: het profiel van de binnenteen tot de kruin}
    outputs:
      surveyed_inner_foot:
        output: toe_level
        name: {en: foot of the inner slope in the survey, nl: voet van het binnentalud in de meting}
        unit: m+NAP
    source: profile_fit
  surveyed_inner_slope:
    name: {en: inner slope of the survey, nl: binnentalud van de meting}
    type: slope
    above: 0
    max: 200
    usual: [1, 12]
    call: slopes.steepest
    with:
      x: inner_profile.x
      z: inner_profile
      bottom: min(surveyed_inner_foot + survey_ditch_depth, (surveyed_inner_foot + crest_level) / 2)
      top: crest_level
    formula: {en: the steepest segment above the ditch, nl: het steilste segment boven de sloot}
    source: profile_fit
  named_inner_slope:
    name: {en: inner slope between the named points, nl: binnentalud tussen de benoemde punten}
    type: slope
    above: 0
    max: 200
    usual: [1, 12]
    source: profile_fit

  survey_distances:
    name: {en: distances along the survey, nl: afstanden langs de meting}
    type: series
    unit: m
    needs: [profiles]
    call: survey.distances
    with: {survey: survey}
    source: profile_fit

  straight_slope:
    name: {en: outer slope for the waves, nl: buitentalud voor de golven}
    type: slope
    above: 0
    max: 200
    usual: [1, 12]
    value: outer_slope if 1 / outer_slope >= 1 / taw_gentlest_slope - taw_gradient_margin else taw_gentlest_slope
    notes:
      - assumption:
          en: there is no surveyed profile, so the outer slope is taken as straight and smooth
          nl: er is geen ingemeten profiel, dus het buitentalud is recht en glad genomen
      - when: straight_slope < outer_slope
        assumption:
          en: the outer slope is gentler than the method allows, so it counts as the gentlest slope allowed
          nl: het buitentalud is flauwer dan de methode toestaat, dus het telt als het flauwste toegestane talud
    source: dikesovertopping

  wave_base:
    name: {en: level below which the profile does not affect the waves, nl: niveau waaronder het profiel de golven niet beïnvloedt}
    unit: m+NAP
    min: -100
    max: 90
    usual: [-50, 65]
    value: water_level - taw_berm_depth * hm0
    notes:
      - when: profile_wall_level <= wave_base
        assumption:
          en: the profile has a wall too deep to affect the waves, so the slope above it is extended down to the toe
          nl: het profiel heeft een wand die te diep ligt om de golven te beïnvloeden, dus het talud erboven is tot de teen doorgetrokken
    source: profile_fit

  # Nothing that can be measured gives such a section a run-up or a discharge, so a track goes on without them.
  outside_taw:
    name: {en: too steep for TAW, nl: te steil voor TAW}
    type: boolean
    better_if_supplied: true  # a file or the assessor may know of a wall that the points do not show
    call: taw.has_wall
    with: {profile: runup_profile}
    formula:
      en: a part that the waves reach is steeper than 1:{taw_steepest_slope}
      nl: een deel dat de golven bereiken is steiler dan 1:{taw_steepest_slope}
    source: dikesovertopping

  profile_slope:
    name: {en: slope of the profile, nl: helling van het profiel}
    type: slope
    above: 0
    max: 200
    usual: [1, 12]
    needs: [profiles]
    call: slopes.steepest
    with:
      x: fitted_profile.x
      z: fitted_profile
      bottom: grass_bottom_level if given
      top: grass_top_level
    formula: {en: the steepest segment under the grass, nl: het steilste segment onder het gras}
    source: wti2017 §3.1.2
