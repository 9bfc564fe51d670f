# What a pass can rest on, and the cells that must agree with each other.

provisos:
  narrow_gap:
    name: {en: narrow gap, nl: smalle spouw}
    text:
      en: >-
        the article validates the model only for gaps wider than 1.0 m; under 0.7 m its Plaxis runs show
        the arch resting on the geotextile, which can load it more than calculated here
      nl: >-
        het artikel valideert het model alleen voor spouwen breder dan 1,0 m; onder 0,7 m steunt de boog in
        Plaxis op het geotextiel, dat daardoor zwaarder belast kan worden dan hier is berekend
  unstudied_load:
    name: {en: load beyond the article, nl: belasting buiten het artikel}
    text:
      en: the article compares the model with Plaxis only for 1 to 2 m of fill and a surcharge up to 30 kPa
      nl: het artikel vergelijkt het model alleen met Plaxis bij 1 tot 2 m aanvulling en een bovenbelasting tot 30 kPa
  unstudied_stiffness:
    name: {en: stiffness beyond the article, nl: stijfheid buiten het artikel}
    text:
      en: the article compares the model with Plaxis only for a stiffness of 700 to 2100 kN/m
      nl: het artikel vergelijkt het model alleen met Plaxis bij een stijfheid van 700 tot 2100 kN/m
  large_strain:
    name: {en: large strain, nl: grote rek}
    text:
      en: the geotextile stretches further than the article's could without breaking
      nl: het geotextiel rekt verder dan dat uit het artikel zonder breuk zou kunnen
  slight_load:
    name: {en: very small load, nl: zeer kleine belasting}
    text:
      en: a load is so small that it may have been entered in another unit
      nl: een belasting is zo klein dat zij in een andere eenheid kan zijn ingevuld

checks:
  fixing_lies_in_the_fill:
    require: mounting_height <= fill_height
    fields: [mounting_height, fill_height]
    message:
      en: The geotextile is fixed above the top of the fill.
      nl: Het geotextiel is boven de bovenkant van de aanvulling bevestigd.
  strength_is_below_stiffness:
    require: tensile_strength < stiffness
    fields: [tensile_strength, stiffness]
    message:
      en: The strength is not below the stiffness, which would take a strain of 100 % or more. Are they swapped?
      nl: De sterkte is niet kleiner dan de stijfheid, wat een rek van 100 % of meer zou vragen. Zijn ze verwisseld?
  surcharge_has_weight:
    when: surcharge > 0
    require: surcharge >= lightest_surcharge
    fields: [surcharge]
    proviso: slight_load
