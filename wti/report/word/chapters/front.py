"""The cover, and the page to sign."""

import datetime as dt
from pathlib import PurePath

from docx.shared import Cm

from wti.audit.findings import Findings
from wti.base.text import Text, some_of
from wti.report.tables.counts import size_facts
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.tables.provenance import pack_title, provenance_listing
from wti.report.tables.trajectories import norm_listing, trajectories_to_sign
from wti.report.text import notices
from wti.report.text.terms import ASSESSED_BY, DATE, SIGNATURE
from wti.report.text.wording import Wording, capitalised
from wti.report.word.chapters.summary import overall_sentence
from wti.report.word.document import Report

_REPORT = Text("Assessment report", "Beoordelingsrapport")
_NORMS_ON_THE_COVER = 8
_WHO = Text("the organisation, the reference and the status.", "de organisatie, het kenmerk en de status.")
_SIGNING = Text("Signatures", "Ondertekening")
_SIGNED_FOR = Text(
    "The signatures hold for the rules and the data below. "
    "A hash (SHA-256) changes with any change to its files.",
    "De ondertekening geldt voor de onderstaande regels en gegevens. "
    "Een controlegetal (SHA-256) verandert bij elke wijziging in de bestanden.",
)
_ROLES = ASSESSED_BY, Text("Checked by", "Gecontroleerd door"), Text("Approved by", "Vastgesteld door")
_TO_FILL_IN = Text("Name and position", "Naam en functie"), DATE, SIGNATURE


def title(findings: Findings, wording: Wording) -> str:
    """The project's own title, or else the trajectories, or else the name of the file."""
    inventory, rollup = findings.assessment.inventory, wording.pack.rules.rollup
    if inventory.project and inventory.project.title:
        return inventory.project.title
    names = [trajectory.name for trajectory in findings.trajectories]
    if rollup and len(names) == 1:
        return f"{capitalised(rollup.name[wording.lang])} {names[0]}"
    return some_of(names) or PurePath(inventory.name).stem


def cover(report: Report, findings: Findings, wording: Wording) -> None:
    lang, norms = wording.lang, norm_listing(findings, wording).for_readers()
    report.paragraph(title(findings, wording), "Title")
    report.paragraph(f"{_REPORT[lang]}\n{wording.pack.header.title[lang]}", "Subtitle")
    if 0 < len(norms.rows) <= _NORMS_ON_THE_COVER:
        report.bare_table(norms)
        report.paragraph("")
    rules = f"{Text('Rules', 'Regels')[lang]}: {pack_title(wording.pack)}"
    date = f"{DATE[lang]}: {dt.date.today():{'%d-%m-%Y' if lang == 'nl' else '%Y-%m-%d'}}"
    report.paragraph("\n".join([", ".join(size_facts(findings, lang)), rules, date]))
    report.to_write(_WHO)


def page_to_sign(report: Report, findings: Findings, wording: Wording) -> None:
    lang, norms = wording.lang, trajectories_to_sign(findings, wording)
    report.heading(_SIGNING, new_page=True, numbered=False)
    report.paragraph(overall_sentence(findings, wording))
    report.bullets(notices.setting_notices(wording.pack, lang))
    if norms.rows:
        report.bare_table(norms)
        report.paragraph("")
    report.paragraph(_SIGNED_FOR)
    report.bare_table(provenance_listing(findings.assessment, lang))
    report.paragraph("")
    columns = {"role": Caption(""), **{text.en: Caption(text[lang]) for text in _TO_FILL_IN}}
    roles: list[dict[str, Entry]] = [{"role": role[lang]} for role in _ROLES]
    for row in report.bare_table(Listing("", columns, roles)).rows[1:]:
        row.height = Cm(1.4)
