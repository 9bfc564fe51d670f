"""The words that the report's scripts use."""

from wti.base.text import Text
from wti.engine.verdicts import Verdict
from wti.report.drawings.shapes import FAULT_TREE
from wti.report.tables.inputs import HOLDS, READ_FROM
from wti.report.text import derivation, terms
from wti.report.text.entered import ENTERED_QUESTION
from wti.report.text.places import FROM_TO
from wti.report.text.wording import MARK_KINDS, Wording, capitalised

SHOW_ALL = Text("Show the other {count}", "Toon de overige {count}")
REMARK_SIGNS = {"proviso": "⚑", "confirmed": "⚐", "warning": "!"}

_SHARED = {
    "overall": terms.OVERALL,
    "track": terms.TRACK,
    "verdict": terms.VERDICT,
    "layer": terms.LAYER,
    "faultTree": FAULT_TREE,
    "openBranches": terms.OPEN_BRANCHES,
    "problems": terms.PROBLEMS,
    "remarks": terms.REMARKS,
    "enteredQuestion": ENTERED_QUESTION,
    "because": terms.SINCE,
    "stretch": terms.STRETCH,
    "stretches": terms.STRETCHES,
    "governing": terms.GOVERNING,
    "entered": terms.ENTERED,
    "value": terms.VALUE,
    "holds": HOLDS,
    "readFrom": READ_FROM,
    "and": terms.AND,
    "withProviso": terms.WITH_PROVISO,
    **{f"{kind}Heading": heading for kind, heading in MARK_KINDS.items()},
    "or": terms.OR,
    "range": terms.RANGE,
    "fromTo": FROM_TO,
    "chainage": terms.CHAINAGE,
    "unknown": terms.UNKNOWN,
    "tailorMade": Verdict.TAILOR_MADE.text,
    "extras": terms.EXTRAS,
    "requested": terms.REQUESTED,
    "supplied": derivation.SUPPLIED,
    "blank": derivation.BLANK,
    "showAll": SHOW_ALL,
    **dict(zip(("inputs", "parameters", "outputs"), derivation.HEADINGS, strict=True)),
}
_OWN = {
    "overview": Text("Overview", "Overzicht"),
    "search": Text("Search", "Zoeken"),
    "all": Text("all", "alle"),
    "clear": Text("Clear the filters", "Filters wissen"),
    "found": Text("{count} of {total}", "{count} van {total}"),
    "nothingFound": Text("Nothing matches these filters.", "Deze filters leveren niets op."),
    "notFound": Text('This report does not hold "{id}".', 'Dit rapport bevat "{id}" niet.'),
    "page": Text("page {page} of {pages}", "pagina {page} van {pages}"),
    "previous": Text("Previous", "Vorige"),
    "next": Text("Next", "Volgende"),
    "print": Text("Print", "Afdrukken"),
    "noChainage": Text(
        "without chainage, in the order of the input", "zonder metrering, in de volgorde van de invoer"
    ),
    "inOrder": Text("in the order of the input", "in de volgorde van de invoer"),
    "gap": Text("gap", "gat"),
    "overlap": Text("overlap", "overlap"),
    "breaks": Text("{count} gaps and overlaps", "{count} gaten en overlappen"),
    "stripHelp": Text(
        "Click a band, or use the arrow keys and Enter.",
        "Klik op een band, of gebruik de pijltoetsen en Enter.",
    ),
    "path": Text("Path", "Pad"),
    "keyFigures": Text("Key figures", "Kerngetallen"),
    "stretchLegend": Text(
        "The section is cut where an input changes, and the worst stretch counts. ★ marks the governing one.",
        "Het vak is geknipt waar de invoer verandert, en het slechtste deelvak telt. ★ is het maatgevende.",
    ),
    "wholeSection": Text("Show the governing stretches", "Toon de maatgevende deelvakken"),
    "workings": Text("Formulas and values", "Formules en waarden"),
    "noBranches": Text("No branch is open.", "Geen enkele tak is open."),
    "pathLegend": Text(
        "A heavy line is the path taken. Where it is dashed, the answer is unknown and both exits are taken.",
        "De dikke lijn is het gevolgde pad. Waar die gestreept is, is het antwoord onbekend en zijn beide "
        "uitgangen gevolgd.",
    ),
    "withConfirmed": Text("with a confirmed proviso", "met bevestigd voorbehoud"),
    "withWarning": Text("with a warning", "met waarschuwing"),
    "toldAt": Text("see {track}, step {step}", "zie {track}, stap {step}"),
    "map": Text("Map", "Kaart"),
    "onMap": Text("Show on the map", "Toon op de kaart"),
    "colourBy": Text("Colour by", "Kleur naar"),
    "zoomIn": Text("Zoom in", "Inzoomen"),
    "zoomOut": Text("Zoom out", "Uitzoomen"),
    "zoomAll": Text("Show all", "Toon alles"),
    "mapHelp": Text(
        "Drag to pan, scroll to zoom, and click a line to open it. Keys: the arrows pan, + and − zoom, "
        "Home shows all, Page Down and Up step along the lines, and Enter opens.",
        "Sleep om te schuiven, scrol om te zoomen en klik op een lijn om die te openen. Toetsen: de pijlen "
        "schuiven, + en − zoomen, Home toont alles, Page Down en Up lopen langs de lijnen, Enter opent.",
    ),
    "mapGrid": Text(
        "The grid is RD New, in km; north is up.", "Het raster is RD, in km; het noorden is boven."
    ),
    "mapPosts": Text("The dike posts give the chainage.", "De dijkpalen geven de metrering."),
    "baseMap": Text("Base map", "Achtergrondkaart"),
    "baseMapHelp": Text(
        "Fetches the map from PDOK, which then learns what area you look at.",
        "Haalt de kaart op bij PDOK, dat daardoor ziet welk gebied u bekijkt.",
    ),
    "baseMapCredit": Text(
        "Base map: BRT © Kadaster, from PDOK.", "Achtergrondkaart: BRT © Kadaster, via PDOK."
    ),
    "baseMapFailed": Text(
        "The base map could not be fetched. Is there an internet connection?",
        "De achtergrondkaart kon niet worden opgehaald. Is er een internetverbinding?",
    ),
    "noLine": Text(
        "Without a line, and so not on the map ({count}):", "Zonder lijn, en dus niet op de kaart ({count}):"
    ),
}


def script_words(wording: Wording) -> dict[str, str]:
    lang, rollup = wording.lang, wording.pack.rules.rollup
    words = {key: text[lang] for key, text in (_SHARED | _OWN).items()}
    words |= {"subject": wording.subject, "subjects": wording.subjects}
    words |= {f"{kind}Sign": sign for kind, sign in REMARK_SIGNS.items()}
    if rollup:
        words["group"] = capitalised(rollup.name[lang])
        words["noGroup"] = Text("No {name}", "Zonder {name}").format(name=rollup.name)[lang]
    return words
