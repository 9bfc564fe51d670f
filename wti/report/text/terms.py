"""Headings and phrases that several outputs share."""

from wti.base.text import Text

UNKNOWN = Text("unknown", "onbekend")
NONE = Text("none", "geen")
AND, OR = Text("and", "en"), Text("or", "of")
SINCE = Text("since", "want")
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}

TRACK, TRACKS = Text("Track", "Spoor"), Text("Tracks", "Sporen")
VERDICT, OVERALL = Text("Verdict", "Oordeel"), Text("Overall verdict", "Eindoordeel")
LAYER = Text("Layer", "Toetslaag")
VALUE, REMARKS = Text("Value", "Waarde"), Text("Remarks", "Opmerkingen")
CHAINAGE = Text("Chainage [m]", "Metrering [m]")
RANGE = Text("{low} to {high}", "{low} tot {high}")
FILE, SHEET, CELL = Text("File", "Bestand"), Text("Sheet", "Blad"), Text("Cell", "Cel")
COLUMN, STEP, NUMBER = Text("Column", "Kolom"), Text("Step", "Stap"), Text("Number", "Aantal")
SUMMARY, NEEDED = Text("Summary", "Samenvatting"), Text("What it would take", "Wat nodig is")
ASSESSED_BY, DATE = Text("Assessed by", "Beoordeeld door"), Text("Date", "Datum")
SIGNATURE = Text("Signature", "Handtekening")
PROBLEM, PROBLEMS = Text("Problem", "Probleem"), Text("Problems", "Problemen")
PROVISOS, WARNINGS = Text("Provisos", "Voorbehouden"), Text("Warnings", "Waarschuwingen")
WITH_PROVISO = Text("with a proviso", "met voorbehoud")
PROVISO_STATES = {"open": Text("open", "open"), "confirmed": Text("confirmed", "bevestigd")}
RESTS_ON = Text("What the verdict rests on", "Waarop het oordeel berust")
OPEN_BRANCHES = Text("Open branches of the fault tree", "Open takken van de foutenboom")
MEASURE_NEXT = Text("Measure next", "Eerst meten")
EXTRAS = Text("Columns carried through, not assessed", "Kolommen overgenomen, niet beoordeeld")
REQUESTED = Text("Computed on request", "Op verzoek berekend")
STRETCH, STRETCHES = Text("Stretch", "Deelvak"), Text("Stretches", "Deelvakken")
GOVERNING = Text("Governing stretch", "Maatgevend deelvak")
ENTERED = Text("Entered values", "Ingevoerde waarden")
PROBLEM_COUNT = Text(
    "Problems ({count}); these values count as unknown",
    "Problemen ({count}); deze waarden gelden als onbekend",
)
MORE_IN_RESULTS = Text("and {count} more, listed in the results", "en nog {count}, zie de resultaten")
