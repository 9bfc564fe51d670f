"""The assessment report as a Word document. Only this module can be imported without the extra `word`."""

from pathlib import Path
from typing import BinaryIO

from wti.audit.findings import Findings
from wti.base.extras import has_extra, missing_extra
from wti.base.text import Lang, Text
from wti.errors import OutputError


def check_word_output(path: Path) -> None:
    """Raises now what writing would raise after a long run."""
    if path.suffix.lower() == ".docx" and not has_extra("word"):
        raise OutputError(missing_extra("word", Text("A report in Word", "een rapport in Word")))


def write_word(findings: Findings, file: BinaryIO, lang: Lang) -> None:
    from wti.report.word.chapters import assessment_report

    assessment_report(findings, lang).save(file)
