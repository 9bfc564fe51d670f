# The columns that several kinds of structure share. Those of one kind are in the file of its track.
# Valid ranges refuse the impossible, and usual ranges question the rest.

categories:
  structure_kind:
    name: {en: kind of structure, nl: soort constructie}
    values:
      road: {en: road, nl: weg, aliases: [wegfundering]}
      slope: {en: slope, nl: talud, aliases: [reinforced slope, gewapend talud]}
      composite: {en: composite, nl: composiet, aliases: [zand/garencomposiet, Texsol]}
      embankment: {en: embankment, nl: ophoging}
  form:
    name: {en: form of geosynthetic, nl: constructievorm}
    values:
      woven: {en: woven, nl: weefsel}
      nonwoven: {en: nonwoven, nl: vlies, aliases: [non-woven]}
      geogrid: {en: geogrid, nl: geogrid, aliases: [rooster]}
  plastic:
    name: {en: polymer, nl: polymeer}
    values:
      polyester: {en: polyester, nl: polyester, aliases: [PET]}
      polypropylene: {en: polypropylene, nl: polypropeen, aliases: [PP]}
      polyethylene: {en: polyethylene, nl: polyetheen, aliases: [PE, HDPE]}
  result:
    name: {en: tailor-made result, nl: uitkomst van een toets op maat}
    values:
      pass: {en: pass, nl: voldoet}
      fail: {en: fail, nl: voldoet niet}

fields:
  kind:
    name: {en: kind, nl: soort}
    aliases: [kind of structure, structure type, soort constructie, constructietype]
    type: structure_kind
    help: {en: Decides which track applies., nl: Bepaalt welk spoor van toepassing is.}

  # Shape and load of a slope, a composite wall or an embankment
  height:
    name: {en: height, nl: hoogte}
    symbol: H
    unit: m
    min: 0.1
    max: 60
    usual: [1, 20]
    help: {en: From the base of the structure to its level crest., nl: Van de basis van de constructie tot de horizontale kruin.}
  face_angle:
    name: {en: face angle, nl: hellingshoek}
    symbol: β
    unit: °
    min: 5
    max: 90
    usual: [20, 90]
    help: {en: "Slope and composite: from the horizontal.", nl: "Talud en composiet: met de horizontaal."}
  surcharge:
    name: {en: surcharge, nl: bovenbelasting}
    symbol: q
    unit: kPa
    min: 0
    max: 500
    usual: [0, 60]
    help: {en: Spread evenly over the crest; 0 for none., nl: Gelijkmatig verdeeld over de kruin; 0 voor geen.}
  concentrated_load:
    name: {en: concentrated load, nl: punt- of lijnlast}
    type: boolean
    help:
      en: A point or line load near the edge of the crest, such as a heavy lorry.
      nl: Een puntlast of lijnlast bij de kruinlijn, zoals een zware vrachtwagen.

  # The fill
  fill_friction_angle:
    name: {en: fill friction angle, nl: wrijvingshoek aanvulling}
    symbol: φ′
    unit: °
    min: 10
    max: 60
    usual: [20, 45]
    help:
      en: >-
        Road: of the granular layer. Slope and embankment: at critical density, and the lower of the fill and the soil
        behind it. Composite: of the soil behind it.
      nl: >-
        Weg: van de fundering. Talud en ophoging: bij kritieke dichtheid, en de laagste van de aanvulling en de grond
        erachter. Composiet: van de grond erachter.
  fill_unit_weight:
    name: {en: fill unit weight, nl: volumegewicht aanvulling}
    symbol: γ
    unit: kN/m³
    min: 5
    max: 30
    usual: [12, 23]
    help:
      en: "Road: effective. Otherwise the highest to be expected."
      nl: "Weg: effectief. Anders de hoogste waarde die te verwachten is."
  pore_pressure_ratio:
    name: {en: pore pressure ratio, nl: waterspanningsfactor}
    symbol: ru
    min: 0
    max: 0.9
    usual: [0, 0.5]
    help:
      en: The pore pressure in the fill over the weight of the soil above; 0 for drained fill.
      nl: De waterspanning in de aanvulling gedeeld door het gewicht van de grond erboven; 0 bij goede drainage.
  ph:
    name: {en: pH, nl: zuurgraad}
    min: 0
    max: 14
    usual: [3, 12]
    help: {en: Of the soil that touches the geosynthetic., nl: Van de grond die de geokunststof raakt.}

  # The subsoil
  undrained_strength:
    name: {en: undrained shear strength, nl: ongedraineerde schuifweerstand}
    symbol: su
    aliases: [fundr]
    unit: kPa
    min: 0.5
    max: 1000
    usual: [4, 200]
    default: 1000 * cone_resistance / cone_factor
    default_is: derived
    when_blank: {en: estimated from the cone resistance, nl: geschat uit de conusweerstand}
    help:
      en: The characteristic value at the top of the subsoil.
      nl: De karakteristieke waarde aan de bovenkant van de ondergrond.
  cone_resistance:
    name: {en: cone resistance, nl: conusweerstand}
    symbol: qc
    unit: MPa
    min: 0.01
    max: 15
    usual: [0.05, 3]
    help: {en: Used only if the undrained strength is blank., nl: Alleen gebruikt als de ongedraineerde schuifweerstand leeg is.}
  strength_increase:
    name: {en: strength increase with depth, nl: toename schuifweerstand met de diepte}
    unit: kPa/m
    min: 0
    max: 50
    usual: [0, 5]
    default: 0
    default_is: safe
    when_blank: {en: the strength is the same at every depth, nl: de schuifweerstand is op elke diepte gelijk}
    help: {en: Of the undrained strength; counts in slip circles., nl: Van de ongedraineerde schuifweerstand; telt mee in glijcirkels.}
  firm_depth:
    name: {en: depth of firm ground, nl: diepte vaste grond}
    unit: m
    min: 0.1
    max: 200
    usual: [1, 40]
    help:
      en: "Composite and embankment: below the base. No slip circle goes deeper."
      nl: "Composiet en ophoging: onder de basis. Geen glijcirkel gaat dieper."

  # The geosynthetic
  product:
    name: {en: product, nl: product}
    aliases: [geokunststof, geosynthetic]
    type: form
    help: {en: The form of the geosynthetic., nl: De constructievorm van de geokunststof.}
  polymer:
    name: {en: polymer, nl: polymeer}
    aliases: [grondstof]
    type: plastic
    help: {en: What the geosynthetic is made of., nl: Waarvan de geokunststof is gemaakt.}
  stiffness:
    name: {en: stiffness, nl: stijfheidsmodulus}
    symbol: J
    unit: kN/m
    above: 0
    max: 100000
    usual: [50, 15000]
    help:
      en: "Force over strain. Road: at 3 % strain. Otherwise over the design life."
      nl: "Kracht gedeeld door rek. Weg: bij 3 % rek. Anders over de levensduur."
  interface_angle:
    name: {en: friction angle with the fill, nl: wrijvingshoek met de aanvulling}
    symbol: δ
    unit: °
    min: 1
    max: 60
    usual: [12, 42]
    help: {en: Between the geosynthetic and the fill., nl: Tussen de geokunststof en de aanvulling of fundering.}
  subsoil_interface_angle:
    name: {en: friction angle with the subsoil, nl: wrijvingshoek met de ondergrond}
    symbol: δo
    unit: °
    min: 0
    max: 60
    usual: [8, 40]
    help:
      en: "Road (membrane) and slope: between the geosynthetic and the subsoil."
      nl: "Weg (membraan) en talud: tussen de geokunststof en de ondergrond."

  # A special study
  study_result:
    name: {en: tailor-made result, nl: toets op maat}
    type: result
    help:
      en: Settles a structure that the handbook's checks do not pass. Needs a reference.
      nl: De uitkomst van een nadere studie, voor een constructie die niet aan de toetsen van het handboek voldoet. Telt alleen met een referentie.
  study_reference:
    name: {en: tailor-made reference, nl: referentie toets op maat}
    type: text
    help: {en: The report that holds the special study., nl: Het rapport met het nadere onderzoek.}

parameters:
  cone_factor:
    name: {en: cone factor, nl: conusfactor}
    value: 15
    source: cur175 eq. I.A1 tab. I.7
