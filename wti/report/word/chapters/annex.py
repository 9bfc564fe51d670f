"""The annex: a page for each section, with its cross-section, key figures and paths."""

from itertools import zip_longest
from math import isnan

from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.verdicts import Verdict
from wti.report.figures.charts import Chart, section_charts
from wti.report.tables.counts import section_has_proviso
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.text import terms
from wti.report.text.places import extent_text, grouped_by_place, place_text, stretch_text
from wti.report.text.wording import ANSWERS, capitalised
from wti.report.word.chapters.outcomes import Outcomes
from wti.report.word.document import Report
from wti.report.word.pictures.section import section_picture

ANNEX_UP_TO = 300  # sections

_ANNEX = Text("Annex: the {subjects} one by one", "Bijlage: de {subjects} één voor één")
_LEFT_OUT = Text(
    "The annex is left out above {limit} {subjects}, and this assessment has {count}. The workbook of "
    "results and the web report show each of them. For an annex, assess a part at a time.",
    "Boven {limit} {subjects} vervalt de bijlage, en deze beoordeling heeft er {count}. De werkmap met "
    "resultaten en het webrapport tonen ze allemaal. Beoordeel voor een bijlage een deel tegelijk.",
)
_HOW_TO_READ = Text(
    "A path lists the steps with their answers. The last step is written out, with the values compared. "
    "The workbook of results does so for every step.",
    "Een pad noemt de stappen met hun antwoord. De laatste stap is uitgeschreven, met de vergeleken waarden. "
    "De werkmap met resultaten doet dat voor elke stap.",
)
_BY_STRETCH = Text(
    "Each path is that of the stretch that governs its track. The figure and the key figures are those of "
    "the stretch that governs as a whole, but a probability or a class is the worst of all stretches.",
    "Elk pad is dat van het maatgevende deelvak van het spoor. De figuur en de kengetallen zijn van het "
    "deelvak dat in totaal maatgevend is, maar een kans of klasse is de slechtste van alle deelvakken.",
)
_NO_FIGURE = Text("These data give no figure.", "Deze gegevens leveren geen figuur op.")
_KEY_FIGURES = Text("Key figure", "Kengetal")
_PATH = Text("Path and last step", "Pad en laatste stap")
_ORIGIN = Text("Read from: {places}.", "Gelezen uit: {places}.")
_OTHERS = Text("Other {subjects}", "Overige {subjects}")
_WRITING = Text("Writing the annex", "De bijlage schrijven")


def annex(report: Report, outcomes: Outcomes) -> None:
    findings, subjects = outcomes.findings, outcomes.wording.pack.header.subjects
    count = len(findings.sections)
    report.heading(_ANNEX.format(subjects=subjects), new_page=count <= ANNEX_UP_TO, numbered=False)
    if count > ANNEX_UP_TO:
        report.paragraph(_LEFT_OUT.format(limit=ANNEX_UP_TO, subjects=subjects, count=count))
        return
    pages, done = _Pages(report, outcomes), 0
    report.paragraph(_HOW_TO_READ)
    if findings.assessment.inventory.project:
        report.paragraph(_BY_STRETCH)
    report.bullets(pages.figure_notes())
    trajectories = list(findings.groups())
    for name, rows in trajectories:
        if is_split := len(trajectories) > 1:
            report.heading(name or _OTHERS.format(subjects=subjects), 2, new_page=True, numbered=False)
        for position, section in enumerate(findings.sections.index.among(rows).tolist()):
            report_progress(_WRITING, done, count)
            pages.write(section, level=3 if is_split else 2, new_page=position > 0 or not is_split)
            done += 1


class _Pages:
    def __init__(self, report: Report, outcomes: Outcomes) -> None:
        self._report, self._outcomes, self._wording = report, outcomes, outcomes.wording
        self._assessment, self._results = outcomes.findings.assessment, outcomes.findings.sections
        self._verdicts, self._with_proviso = self._results.verdicts(), section_has_proviso(outcomes.findings)
        names = dict.fromkeys((*self._assessment.pack.header.key_figures, *self._assessment.computed))
        self._figure_rows = {n: self._results.rows_for(n) for n in names if n in self._assessment.values}
        # A page has room for one figure: that of the section as a whole, or else that of a track.
        rows = self._results.governing()
        self._charts: dict[int, Chart] = {}
        for chart in sorted(
            section_charts(self._assessment, rows, report.lang), key=lambda c: c.track is not None
        ):
            for row in rows.tolist():
                if row not in self._charts and ((own := chart.shown_at(row)).ground or own.lines):
                    self._charts[row] = own

    def figure_notes(self) -> list[str]:
        """What holds for a kind of figure is said once, and not on every page."""
        shown = (chart for _, chart in sorted(self._charts.items()))
        return list(dict.fromkeys(f"{chart.name}: {chart.caption}" for chart in shown if chart.caption))

    def write(self, section: int, *, level: int, new_page: bool) -> None:
        report, lang, row = self._report, self._report.lang, int(self._results.governing()[section])
        title = f"{self._wording.subject} {self._results.ids[section]}"
        report.heading(title, level, new_page=new_page, numbered=False)
        report.paragraph(self._opening(section))
        if chart := self._charts.get(row):
            where = stretch_text(self._assessment.inventory, row, lang)
            caption = ", ".join(filter(None, [chart.name, self._results.ids[section], where]))
            report.figure(section_picture(chart, row, report.width, lang), caption)
        elif self._charts:
            report.note(_NO_FIGURE)
        rows = {name: int(rows[section]) for name, rows in self._figure_rows.items()}
        if known := {
            name: row for name, row in rows.items() if not isnan(self._assessment.values[name][row])
        }:
            report.bare_table(self._key_figures(known))
            report.note(self._origins(known))
        report.bare_table(self._paths(section))

    def _opening(self, section: int) -> str:
        lang, results = self._report.lang, self._results
        verdict = Verdict(self._verdicts[section]).text[lang]
        proviso = f", {terms.WITH_PROVISO[lang]}" if self._with_proviso[section] else ""
        extent, count = extent_text(results.start[section], results.end[section], lang), results.index.counts
        if count[section] > 1:
            extent += f", in {count[section]} {terms.STRETCHES[lang].lower()}"
        place = f"{capitalised(extent)}. " if extent else ""
        return f"{place}{terms.OVERALL[lang]}: {verdict}{proviso}."

    def _key_figures(self, rows: dict[str, int]) -> Listing:
        """In two halves, side by side."""
        wording, values, lang = self._wording, self._assessment.values, self._report.lang
        pairs = [(capitalised(wording.label(n)), wording.value(n, values[n][row])) for n, row in rows.items()]
        half, keys = (len(pairs) + 1) // 2, ("name", "value", "next name", "next value")
        captions = [Caption(_KEY_FIGURES[lang], "prose"), Caption(terms.VALUE[lang], "prose")] * 2
        lines = zip_longest(pairs[:half], pairs[half:], fillvalue=("", ""))
        entries = [dict(zip(keys, (*left, *right), strict=True)) for left, right in lines]
        return Listing("", dict(zip(keys, captions, strict=True)), entries).for_readers()

    def _origins(self, rows: dict[str, int]) -> str:
        inventory, lang = self._assessment.inventory, self._report.lang
        places = [
            f"{place} ({self._wording.label(name)})"
            for name, row in rows.items()
            if inventory.inputs.cells(name).filled[row]
            and (place := place_text(inventory.place(row, name), lang))
        ]
        return _ORIGIN[lang].format(places="; ".join(places)) if places else ""

    def _paths(self, section: int) -> Listing:
        outcomes, lang = self._outcomes, self._report.lang
        columns = {
            "track": Caption(terms.TRACK[lang]),
            "verdict": Caption(terms.VERDICT[lang], "verdict"),
            "path": Caption(_PATH[lang], "lines"),
        }
        rows: list[dict[str, Entry]] = []
        for track, route in self._assessment.routes.items():
            parts = outcomes.parts(track, section)
            verdict, (row, *_), _ = parts[0]
            lines = [" → ".join(f"{name}\xa0{ANSWERS[a][lang]}" for name, a in route.path(row).items())]
            if stretch := stretch_text(self._assessment.inventory, row, lang):
                lines[0] = f"{capitalised(stretch)}: {lines[0]}"
            lines += outcomes.why(track, row)
            if verdict > Verdict.PASS:
                lines += outcomes.lacking(track, parts[0].rows)
            if provisos := self._assessment.evaluation.marks.names(route.marks[row], "proviso"):
                lines.append(f"{terms.PROVISOS[lang]}: {', '.join(map(self._wording.label, provisos))}.")
            verdicts = {row: part.verdict for part in parts for row in part.rows}
            if len(along := grouped_by_place(self._results, verdicts, lang)) > 1:
                lines.append(capitalised("; ".join(f"{v.text[lang]} {where}" for v, where in along)) + ".")
            rows.append({"track": self._wording.track(track), "verdict": verdict, "path": tuple(lines)})
        return Listing("", columns, rows)
