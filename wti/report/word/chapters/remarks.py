"""What the verdicts rest on, and what to measure next."""

from dataclasses import replace

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Ints
from wti.base.text import Text
from wti.engine.evaluation.marks import MarkKind
from wti.report.tables.follow_up import missing_listing
from wti.report.tables.listing import Caption, Listing
from wti.report.tables.remarks import extent, extent_columns, occurrences_by, proviso_listing, warning_listing
from wti.report.text import terms
from wti.report.text.wording import MARK_KINDS, Wording, capitalised
from wti.report.word.document import Report

_TITLE = Text("What the verdicts rest on", "Waarop de oordelen berusten")
_PROVISO = Text(
    "A proviso is something that an approval rests on and that the data do not establish. "
    "It stays open until it is measured, or until the assessor confirms it.",
    "Een voorbehoud is iets waarop een goedkeuring berust en dat de invoer niet aantoont. "
    "Het blijft open tot het is gemeten, of tot de beoordelaar het bevestigt.",
)
_STATES = {
    "open": (
        Text("Open provisos", "Open voorbehouden"),
        Text("No proviso is open.", "Er staat geen voorbehoud open."),
    ),
    "confirmed": (
        Text("Provisos that the assessor has confirmed", "Door de beoordelaar bevestigde voorbehouden"),
        Text("No proviso was confirmed.", "Er is geen voorbehoud bevestigd."),
    ),
}
_ASSUMPTIONS = Text("Assumptions", "Aannames")
_ASSUMED = Text("What was assumed where the data are silent", "Wat is aangenomen waar de invoer niets zegt")
_SUPPLIED = Text("Values that were supplied, not calculated", "Waarden die zijn aangeleverd, niet berekend")
_ALL, _ALL_BUT = Text("all", "alle"), Text("all but {ids}", "alle behalve {ids}")
_FEW = 4
_TO_MEASURE = Text("What to measure next", "Wat eerst te meten")
_RANKED = Text(
    "These inputs would settle a verdict or clear a proviso. The most needed stands first.",
    "Deze gegevens kunnen een oordeel beslissen of een voorbehoud opheffen. Het meest nodige staat bovenaan.",
)
_NOTHING_MISSING = Text("No verdict waits on missing data.", "Geen enkel oordeel wacht op gegevens.")


def what_it_rests_on(report: Report, findings: Findings, wording: Wording) -> None:
    lang, provisos = wording.lang, proviso_listing(findings, wording)
    report.heading(_TITLE)
    report.heading(terms.PROVISOS, 2)
    rows = {
        s: [row for row in provisos.rows if row["state"] == terms.PROVISO_STATES[s][lang]] for s in _STATES
    }
    absent = [none[lang] for state, (_, none) in _STATES.items() if not rows[state]]
    report.paragraph(" ".join([_PROVISO[lang], *absent]))
    for state, (title, _) in _STATES.items():
        if rows[state]:
            report.table(replace(provisos, title=title[lang], rows=rows[state]).without("state"))
    assumed = [
        _mark_listing(findings, wording, "assumption", _ASSUMED),
        _mark_listing(findings, wording, "supplied", _SUPPLIED),
    ]
    for heading, listings in (
        (_ASSUMPTIONS, assumed),
        (terms.WARNINGS, [warning_listing(findings, wording)]),
    ):
        if filled := [listing for listing in listings if listing.rows]:
            report.heading(heading, 2)
            for listing in filled:
                report.table(listing)


def what_to_measure(report: Report, findings: Findings, wording: Wording) -> None:
    report.heading(_TO_MEASURE)
    report.paragraph(_RANKED if findings.missing else _NOTHING_MISSING)
    if findings.missing:
        listing = missing_listing(findings, wording).without("alone", "provisos")
        pairs = zip(listing.rows, findings.missing, strict=True)
        rows = [{**row, **_nearly_all(findings, wording, missing.rows)} for row, missing in pairs]
        report.table(replace(listing, rows=rows))


def _mark_listing(findings: Findings, wording: Wording, kind: MarkKind, title: Text) -> Listing:
    """A row for each text. Several values may rest on one assumption."""
    by_text = occurrences_by(findings.assessment, kind, lambda mark: capitalised(wording.remark(mark)))
    listed = [
        {"text": text, **extent(findings, wording, found), **_nearly_all(findings, wording, found.rows)}
        for text, found in by_text.items()
    ]
    columns = {"text": Caption(MARK_KINDS[kind][wording.lang], "prose"), **extent_columns(wording)}
    return Listing(title[wording.lang], columns, listed)


def _nearly_all(findings: Findings, wording: Wording, rows: Ints) -> dict[str, str]:
    """In place of a long list of sections, the few that are not among them."""
    ids = np.array(findings.sections.ids, dtype=object)
    others = np.delete(ids, findings.sections.index.among(rows))
    if len(others) > _FEW or len(ids) - len(others) <= _FEW:
        return {}
    return {"sections": (_ALL_BUT.format(ids=", ".join(others)) if len(others) else _ALL)[wording.lang]}
