"""What the assessment starts from: the rules and their standing, and the data with their coverage."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Ints
from wti.base.text import Text
from wti.inventory.contents import Project
from wti.inventory.stretches import Spans
from wti.report.tables.listing import Caption, Listing
from wti.report.tables.methods import parameter_listing
from wti.report.tables.provenance import pack_title, parents, source_listing
from wti.report.tables.sources import coverage_listing
from wti.report.text import notices, terms
from wti.report.text.wording import Wording
from wti.report.word.chapters.situation import titled
from wti.report.word.document import Report
from wti.report.word.pictures.along import coverage_picture

_RULES = Text("The rules used", "De gebruikte regels")
_PACK = Text(
    "The assessment follows the rule pack {pack}: {title}.",
    "De beoordeling volgt het regelpakket {pack}: {title}.",
)
_EXTENDS = Text("It extends {packs}.", "Dat is een uitbreiding van {packs}.")
_METHOD = Text("How a verdict is reached", "Hoe een oordeel tot stand komt")
_STEPS = Text(
    "Each track is a scheme of questions, or steps. The answers lead along a path to the track's verdict.",
    "Elk spoor is een schema van vragen, de stappen. De antwoorden leiden langs een pad naar het oordeel.",
)
_LAYERS = Text(
    "Layer 1 is the simple test and layer 2 the detailed test. What neither can approve goes on to "
    "layer 3, a tailor-made test, which is done outside these rules.",
    "Toetslaag 1 is de eenvoudige toets en toetslaag 2 de gedetailleerde toets. Wat geen van beide kan "
    "goedkeuren, gaat naar toetslaag 3: een toets op maat, buiten deze regels om.",
)
_UNKNOWN = Text(
    "Where an answer is unknown, both branches are followed. A verdict is given only if they agree.",
    "Bij een onbekend antwoord worden beide takken gevolgd. Er is alleen een oordeel als ze overeenstemmen.",
)
_STRETCHES = Text(
    "The {subjects} are cut into stretches wherever an input changes. "
    "Every stretch is assessed, and on each track the worst one counts.",
    "De {subjects} zijn in deelvakken geknipt waar een gegeven verandert. "
    "Elk deelvak is beoordeeld, en per spoor telt het slechtste.",
)
_TREE = Text(
    "The overall verdict follows from the tracks by the fault tree ({source}).",
    "Het eindoordeel volgt uit de sporen via de foutenboom ({source}).",
)
_WORST = Text("The overall verdict is that of the worst track.", "Het slechtste spoor geeft het eindoordeel.")
_STANDING = Text("Parameters and sources", "Parameters en bronnen")
_SET_APART = Text("Parameters that are provisional or were changed", "Voorlopige en gewijzigde parameters")
_AS_IN_PACK = Text("No parameter of the rules was changed.", "Er is geen parameter van de regels gewijzigd.")
_IN_WORKBOOK = Text(
    "The workbook of results lists every parameter and formula with its source.",
    "De werkmap met resultaten geeft elke parameter en formule met de bron.",
)

_DATA = Text("The data", "De gegevens")
_READ_FROM = Text("The data were read from {name}.", "De gegevens zijn gelezen uit {name}.")
_JOINED = Text(
    "That project file names the sources below. The workbook of results "
    "gives each value's file, sheet and cell.",
    "Dat projectbestand noemt de onderstaande bronnen. De werkmap met resultaten geeft van elke waarde "
    "het bestand, het blad en de cel.",
)
_DATABASES = Text("Hydraulic databases: {names}.", "Hydraulische databases: {names}.")
_COVERAGE = Text("Where each source has data", "Waar elke bron gegevens heeft")
_NOTICES = Text("How the data were read", "Hoe de gegevens zijn gelezen")
_ALL_USABLE = Text("No cell or row was found unusable.", "Er is geen onbruikbare cel of rij gevonden.")


def rules(report: Report, findings: Findings, wording: Wording) -> None:
    pack, lang = wording.pack, wording.lang
    report.heading(_RULES)
    opening = [_PACK.format(pack=pack_title(pack), title=pack.header.title)]
    if pack.parent:
        opening.append(_EXTENDS.format(packs=", ".join(map(pack_title, parents(pack)))))
    report.paragraph(" ".join(text[lang] for text in (*opening, pack.header.notice) if text))
    report.heading(_METHOD, 2)
    report.bullets(_method(findings, wording))
    report.heading(_STANDING, 2)
    settings = [*notices.setting_notices(pack, lang), *([] if pack.settings else [_AS_IN_PACK[lang]])]
    report.paragraph(" ".join([*settings, _IN_WORKBOOK[lang]]))
    parameters = parameter_listing(wording)
    if set_apart := [row for row in parameters.rows if row.get("remark")]:
        report.table(replace(parameters, title=_SET_APART[lang], rows=set_apart))
    report.table(source_listing(pack, lang))


def data(report: Report, findings: Findings, wording: Wording) -> None:
    assessment, inventory, lang = findings.assessment, findings.assessment.inventory, wording.lang
    report.heading(_DATA)
    opening = [_READ_FROM.format(name=inventory.name)]
    if inventory.project:
        opening.append(_JOINED)
    if inventory.databases:
        opening.append(_DATABASES.format(names=", ".join(inventory.databases)))
    if not assessment.problems:
        opening.append(_ALL_USABLE)
    report.paragraph(" ".join(text[lang] for text in opening))
    if inventory.project:
        report.table(coverage_listing(inventory, lang).without("sha256"))
        _coverage(report, findings, inventory.project)
    if assessment.problems:
        report.table(_problem_listing(findings, wording))
    if remarks := [{"text": text} for text in notices.run_notices(findings, lang)]:
        report.table(Listing(_NOTICES[lang], {"text": Caption("", "prose")}, remarks))


def _problem_listing(findings: Findings, wording: Wording) -> Listing:
    problems, lang = findings.assessment.problems, wording.lang
    columns = {
        "section": Caption(wording.subject),
        "problem": Caption(terms.PROBLEM[lang], "prose"),
    }
    rows = [{"section": problem.section_id, "problem": wording.problem(problem)} for problem in problems]
    return Listing(terms.PROBLEM_COUNT[lang].format(count=len(rows)), columns, rows)


def _method(findings: Findings, wording: Wording) -> Iterator[Text]:
    pack = wording.pack
    yield _STEPS
    if pack.has_layers:
        yield _LAYERS
    yield _UNKNOWN
    if findings.assessment.inventory.project:
        yield _STRETCHES.format(subjects=pack.header.subjects)
    tree = pack.rules.fault_tree
    yield _TREE.format(source=wording.clause(tree.source)) if tree else _WORST


def _coverage(report: Report, findings: Findings, project: Project) -> None:
    for name, rows in findings.groups():
        members = findings.sections.index.among(rows)
        if len(dike := _placed_in(project.stretches, members)):
            sources = [(source.name, _placed_in(source.covered, members)) for source in project.sources]
            picture = coverage_picture(sources, dike, report.width, report.lang)
            report.figure(picture, titled(_COVERAGE[report.lang], name))


def _placed_in(spans: Spans, sections: Ints) -> Spans:
    return spans.take(np.flatnonzero(np.isin(spans.section, sections) & (spans.end > spans.start)))
