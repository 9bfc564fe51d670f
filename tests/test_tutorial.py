"""The tutorial as a reader follows it: its commands are run, and its additions are typed into the files."""

import re
import shlex
import shutil

import docx
import openpyxl
import pytest

from tests.helpers import PROJECT
from wti.cli import main

pytest.importorskip("pydra_core")

BLOCK = re.compile(
    r"```(?P<kind>sh|text|yaml)\n(?P<lines>.*?)```|(?P<table>(?:^\|[^\n]*\n)+)", re.DOTALL | re.MULTILINE
)


def add_last_row(table, workbook):
    book = openpyxl.load_workbook(workbook)
    book.active.append([cell.strip() for cell in table.splitlines()[-1].strip("|").split("|")])
    book.save(workbook)


@pytest.mark.slow
@pytest.mark.parametrize("page", ["tutorial.md", "tutorial-nl.md"])
def test_the_tutorial_leads_to_a_report_that_can_be_signed(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    folder = shutil.copytree(PROJECT / "sample_sections" / "project", tmp_path / "meerdijk")
    printed = reason = ""
    for block in BLOCK.finditer((PROJECT / "docs" / page).read_text("utf-8")):
        if block["table"]:
            add_last_row(block["table"], folder / "Beheer" / "zode-inspecties.xlsx")
        elif block["kind"] == "yaml":
            with (folder / "meerdijk.wti.yaml").open("a", encoding="utf-8") as project:
                project.write(block["lines"])
            reason = block["lines"].partition("reason:")[2].strip()
        elif block["kind"] == "sh":
            for command in block["lines"].splitlines():
                arguments = shlex.split(command.removeprefix("python run.py"))
                assert arguments == ["install"] or main(arguments) == 0, command
            printed = capsys.readouterr().out
        else:
            assert [line for line in block["lines"].splitlines() if line not in printed] == [], printed

    report = docx.Document(next(tmp_path.glob("*.docx")))
    assert reason
    assert reason in "".join(report.element.itertext())
