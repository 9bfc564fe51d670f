"""The results workbook, a module for each kind of sheet."""

from collections.abc import Iterator
from typing import BinaryIO

from wti.audit.findings import Findings
from wti.base.text import Lang
from wti.report.tables import follow_up, methods
from wti.report.tables.sources import coverage_listing
from wti.report.tables.trajectories import trajectory_listing
from wti.report.text.wording import Wording
from wti.report.workbook import cover, origins, sections, trail
from wti.report.workbook.layout import PageSheet, TableSheet
from wti.report.workbook.listings import listing_sheet
from wti.report.workbook.writer import write_xlsx


def write_workbook(findings: Findings, file: BinaryIO, lang: Lang) -> None:
    write_xlsx(file, _sheets(findings, Wording(findings.assessment.pack, lang)))


def _sheets(findings: Findings, wording: Wording) -> Iterator[TableSheet | PageSheet]:
    assessment, project, lang = findings.assessment, findings.assessment.inventory.project, wording.lang
    yield cover.summary(findings, wording)
    yield sections.section_sheet(findings, wording)
    if project:
        yield sections.stretch_sheet(findings, wording)
    yield trail.audit_trail(assessment, wording)
    if findings.has_suggestions:
        yield listing_sheet(follow_up.advice_listing(findings, wording), lang)
    yield listing_sheet(follow_up.missing_listing(findings, wording), lang)
    if findings.trajectories:
        yield listing_sheet(trajectory_listing(findings, wording), lang)
    yield listing_sheet(follow_up.problem_listing(assessment, wording), lang)
    if project:
        yield listing_sheet(coverage_listing(assessment.inventory, lang), lang)
        yield origins.origin_sheet(findings, wording)
    yield sections.calculations(findings, wording)
    yield listing_sheet(methods.formula_listing(assessment, wording), lang)
    yield listing_sheet(methods.parameter_listing(wording), lang)
    yield cover.provenance(assessment, wording)
