import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import time

import pytest

from tests.helpers import DEMO, PROJECT, QUAYS, documented
from wti import api
from wti.base.progress import report_progress
from wti.base.text import same
from wti.cli import console
from wti.cli.arguments import main
from wti.packs.finding import RULES_FOLDER


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def wti(*arguments):
    return main([str(argument) for argument in arguments])


@pytest.mark.slow
def test_assess_writes_a_workbook_to_the_current_folder(tmp_path, capsys):
    assert wti("assess", DEMO) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["demo-results.xlsx"]
    printed = capsys.readouterr().out
    assert "20 sections, 12.30 km" in printed
    assert "not the final 2017 regulation" in printed


def test_problems_give_status_1_and_blanks_do_not(tmp_path, capsys):
    (tmp_path / "in.csv").write_text("section_id,hm0,outer_sod\na,,open\nb,1,dichtt\n")
    assert wti("assess", "in.csv", "-o", "out.json") == 1
    assert 'cell C3 (outer_sod): "dichtt" is not a sod quality.' in capsys.readouterr().out
    (tmp_path / "in.csv").write_text("section_id,hm0\na,\n")
    assert wti("assess", "in.csv", "-o", "out.json") == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["assess", "absent.xlsx"], "absent.xlsx"),
        (["assess", DEMO, "-o", "out.pdf"], "must end in .xlsx, .csv, .json, .html"),
        (["assess", DEMO, "-o", DEMO], "never overwritten"),
        (["assess", DEMO, "--rules", "gras"], "neither a folder nor a built-in pack"),
        (["assess", DEMO, "--set", "gekb_share=much"], "takes a number"),
        (["--lang", "nl", "assess", DEMO, "--set", "gekb_share=-1"], "kan niet van teken wisselen"),
        (["assess", DEMO, "--compute", "q_detail"], 'Did you mean "q_detailed"?'),
        (["explain", DEMO, "R99", "--lang", "nl"], 'heeft geen vak "R99"'),
        (["template", DEMO], "already exists"),
        (["diff", DEMO, DEMO], "is not a JSON result"),
    ],
)
def test_a_run_that_cannot_start_gives_one_message_and_status_2(tmp_path, capsys, arguments, message):
    assert wti(*arguments) == 2
    printed = capsys.readouterr()
    assert message in printed.err
    assert (len(printed.err.splitlines()), printed.out, list(tmp_path.iterdir())) == (1, "", [])


@pytest.mark.parametrize("name", ["sections.csv", "Stormen.csv"])
def test_no_output_is_written_if_one_would_spoil_the_inventory(tmp_path, name):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "sections.csv").write_text("section_id\na\n")
    assert wti("assess", "in", "-o", "out.json", "-o", f"in/{name}") == 2
    assert [path.name for path in tmp_path.rglob("*.*")] == ["sections.csv"]
    assert wti("assess", "in", "-o", "in/results.csv") == 0


def test_explain_works_out_only_its_own_section(monkeypatch, capsys):
    whole, sizes = api.assess(DEMO).explain("C01"), []
    run = api.run
    monkeypatch.setattr(
        api, "run", lambda pack, part, *rest: sizes.append(part.inputs.size) or run(pack, part, *rest)
    )
    assert wti("explain", DEMO, "C01") == 0
    assert (capsys.readouterr().out.rstrip(), sizes) == (whole, [1])


@pytest.mark.slow
def test_set_and_diff(capsys):
    wti("assess", DEMO, "-o", "old.json", "--no-suggest")
    wti("assess", DEMO, "-o", "new.json", "--no-suggest", "--set", "gabu_ratio_limit=6")
    capsys.readouterr()
    assert wti("diff", "old.json", "new.json") == 0
    printed = capsys.readouterr().out
    assert "L04" in printed
    assert "parameter gabu_ratio_limit: 3 → 6" in printed
    assert "R01" not in printed


@pytest.mark.slow
def test_a_changed_copy_of_the_grass_pack(tmp_path, capsys):
    file = shutil.copytree(RULES_FOLDER / "grass", tmp_path / "mine") / "track2_gabu.yaml"
    text = re.sub(r"(?s)(gabu_ratio_limit:.*?value: )3\b", r"\g<1>6", file.read_text("utf-8"), count=1)
    file.write_text(text, "utf-8")
    assert wti("explain", DEMO, "L04", "--rules", "mine", "--track", "GABU") == 0
    assert "GABU, sliding of the outer slope: pass" in capsys.readouterr().out
    assert wti("rules", "check", "mine") == 1
    assert 'case "ratio of 3.001"' in capsys.readouterr().err


def test_the_page_on_writing_a_pack(tmp_path, capsys):
    (tmp_path / "quays").mkdir()
    (tmp_path / "quays" / "quays.yaml").write_text(QUAYS, encoding="utf-8")
    (tmp_path / "quays.csv").write_text(documented("docs/own-pack.md", "csv"), encoding="utf-8")
    for command in documented("docs/own-pack.md", "sh").splitlines():
        assert wti(*shlex.split(command)[1:]) == 0, command
    printed = capsys.readouterr().out
    assert "Would pass with: crest level 3.60 m+NAP" in printed
    assert "; or cover stone" in printed
    wti("assess", "quays.csv", "--rules", "quays", "-o", "out.json")
    sections = json.loads((tmp_path / "out.json").read_bytes())["sections"]
    assert [section["verdict"] for section in sections] == ["pass", "fail", "incomplete"]


@pytest.mark.slow
def test_output_in_a_windows_code_page():
    command = [sys.executable, "-m", "wti", "explain", DEMO, "R02"]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True
    )
    assert "q = 0.5476 <= 1 l/s/m" in done.stdout.decode("cp1252")


@pytest.mark.parametrize("code_page", ["cp1252", "cp850", "ascii"])
def test_every_symbol_of_the_product_has_a_stand_in(code_page):
    console.prepare_console()
    files = [*RULES_FOLDER.rglob("*.yaml"), *(PROJECT / "wti" / "report" / "text").glob("*.py")]
    symbols = set("".join(path.read_text("utf-8") for path in files)) - {"?"}
    assert [symbol for symbol in symbols if b"?" in symbol.encode(code_page, "wti")] == []


def test_control_characters_do_not_reach_the_terminal(capsys):
    console.say("a\x1b[2Jb\nc")
    assert capsys.readouterr().out == "a\\x1b[2Jb\nc\n"


def test_help_needs_none_of_the_heavy_libraries():
    code = (
        "import sys, wti.cli; print(sorted({'numpy', 'pydantic', 'networkx', 'pandas'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"


@pytest.mark.slow
@pytest.mark.parametrize(("error", "status"), [(KeyboardInterrupt, 130), (MemoryError, 2)])
def test_ctrl_c_or_a_crash_leaves_no_file(monkeypatch, capsys, tmp_path, error, status):
    def interrupted(*_):
        raise error

    monkeypatch.setattr("wti.report.workbook.cover.provenance", interrupted)
    assert wti("assess", DEMO, "--no-suggest") == status
    assert "stopped" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_only_on_a_terminal(monkeypatch, capsys, terminal):
    monkeypatch.setattr(console, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    printed = ""
    with console.showing_progress(same("Starting"), "en"):
        report_progress(same("Writing"), 1, 4)
        for _ in range(500 if terminal else 5):
            time.sleep(0.01)
            if "Writing" in (printed := capsys.readouterr().err):
                break
    assert ("Writing [#####     " in printed) == terminal


@pytest.mark.slow
def test_waves_takes_the_negative_levels_of_a_lake(tmp_path):
    pytest.importorskip("pydra_core")
    where = PROJECT / "sample_sections" / "lake" / "lake.sqlite", "lake_west", "--normal", 270
    assert wti("waves", *where, "--probability", "1:1000", "--levels", "-0.2,0.6", "-o", "waves.csv") == 0
    header, *rows = (line.split(",") for line in (tmp_path / "waves.csv").read_text("utf-8").splitlines())
    assert header == ["water_level", "hm0", "tp", "wave_angle"]
    assert [float(row[0]) for row in rows] == [-0.2, 0.6]
