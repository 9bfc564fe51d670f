"""Following the file as it is saved, stopping a run, and the options."""

import json
import shlex
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

from tests.app.sections import LOW_CREST, section
from tests.app.serving import AppClient, running, write_workbook
from tests.helpers import PROJECT
from wti.app.run.options import Options
from wti.base.progress import report_progress
from wti.base.text import same
from wti.cli import main
from wti.engine.verdicts import Verdict


def next_result(app, state):
    return app.state_when(lambda now: now["result"]["number"] != state["result"]["number"])


def ids(app):
    return app.get("result").json()["parts"]["data"]["ids"]


@pytest.mark.slow
def test_a_save_is_assessed_and_its_changes_are_listed(app, folder):
    first = app.open("dike.xlsx")
    assert app.get("result").json()["changes"] is None
    write_workbook(folder / "dike.xlsx", [section("C"), section("A", crest_level=LOW_CREST)])
    assert not next_result(app, first)["isOutOfDate"]
    overall = [(name, old, new) for name, track, old, new in app.get("result").json()["changes"] if not track]
    assert overall == [
        ("C", None, Verdict.PASS),
        ("A", Verdict.PASS, Verdict.INCOMPLETE),
        ("B", Verdict.PASS, None),
    ]


@pytest.mark.slow
def test_a_saved_map_is_followed_too(app, folder):
    (folder / "dike.xlsx.columns.yaml").write_text("")
    first = app.open("dike.xlsx")
    (folder / "dike.xlsx.columns.yaml").write_text("columns: {crest_level: null}")
    next_result(app, first)
    assert ["A", "GEKB", Verdict.PASS, Verdict.INCOMPLETE] in app.get("result").json()["changes"]


@pytest.mark.slow
@pytest.mark.parametrize("mishap", ["half saved", "emptied", "away"])
def test_a_broken_file_keeps_the_last_good_result_as_out_of_date(app, folder, mishap):
    path, first = folder / "dike.xlsx", app.open("dike.xlsx")
    if mishap == "away":
        path.unlink()
    else:
        path.write_bytes(path.read_bytes()[: 2000 if mishap == "half saved" else 0])
    state = app.state_when(lambda state: state["error"])
    assert (state["result"], state["isOutOfDate"], ids(app)) == (first["result"], True, ["A", "B"])
    assert "results-out-of-date.csv" in app.download(".csv").headers["Content-Disposition"]

    write_workbook(path, [section("C")])
    state = next_result(app, first)
    assert (state["error"], state["isOutOfDate"], ids(app)) == (None, False, ["C"])


@pytest.mark.slow
def test_half_a_csv_file_is_not_taken_for_the_whole_unless_asked(app, folder):
    (folder / "dike.csv").write_text("section_id,crest_level\nA,7.25\nB,7.25\n")
    first = app.open("dike.csv")
    (folder / "dike.csv").write_text("section_id,crest_level\nA,7.")
    state = app.state_when(lambda state: state["error"])
    assert "half saved" in state["error"]
    assert (state["isOutOfDate"], ids(app)) == (True, ["A", "B"])
    app.post("assess")
    next_result(app, first)
    assert ids(app) == ["A"]


@pytest.mark.slow
def test_a_locked_file_is_read_once_it_is_released(app, folder, monkeypatch):
    first, plain_open, locked = app.open("dike.xlsx"), Path.open, threading.Event()

    def open_unless_locked(path, *arguments, **options):
        if locked.is_set() and path.name == "dike.xlsx":
            raise PermissionError(13, "The file is in use by another process")
        return plain_open(path, *arguments, **options)

    monkeypatch.setattr(Path, "open", open_unless_locked)
    locked.set()
    write_workbook(folder / "dike.xlsx", [section("C")])
    state = app.state_when(lambda state: state["error"])
    assert "in use by another process" in state["error"]
    assert (state["isOutOfDate"], ids(app)) == (True, ["A", "B"])
    locked.clear()
    next_result(app, first)
    assert ids(app) == ["C"]


def test_a_long_run_shows_its_progress_and_can_be_stopped(app, monkeypatch):
    first, ended = app.open("dike.xlsx"), threading.Event()

    def endless(options, earlier):
        try:
            while True:
                report_progress(same("Counting"), 3, 10)
                time.sleep(0.01)
        finally:
            ended.set()

    monkeypatch.setattr(Options, "assess", endless)
    app.post("options", rules="grass", strict=True)
    progress = app.state_when(lambda state: state["progress"]["total"])["progress"]
    assert (progress["stage"], progress["done"], progress["total"]) == ("Counting", 3, 10)
    assert app.post("export", extension=".csv").status_code == 400
    app.post("stop")
    assert ended.wait(10)
    state = app.get("state").json()
    assert (state["progress"], state["error"]) == (None, "The assessment was stopped.")
    assert (state["result"], state["isOutOfDate"]) == (first["result"], True)


@pytest.mark.slow
def test_the_command_that_it_shows_gives_the_same_result(app, folder, monkeypatch):
    (folder / "dike.xlsx").rename(folder / "my dike.xlsx")
    app.open("my dike.xlsx")
    name = next(p["name"] for p in app.get("options").json()["parameters"] if p["value"] is True)
    assert "switch" in app.post("options", rules="grass", parameters={name: "7"}).json()["error"]
    app.post("options", rules="grass", strict=True, parameters={name: "false"}).raise_for_status()
    command = app.settled()["result"]["command"]
    assert command == f'wti assess "my dike.xlsx" --set {name}=false --strict'

    monkeypatch.chdir(folder)
    assert main([*shlex.split(command)[1:], "-o", "../results.json"]) == 0
    downloaded, written = (
        app.download(".json").json(),
        json.loads((folder.parent / "results.json").read_bytes()),
    )
    assert (downloaded["sections"], downloaded["rules"]) == (written["sections"], written["rules"])


@pytest.mark.slow
def test_the_command_finds_a_pack_in_a_folder_from_the_inventorys_folder(folder, monkeypatch):
    monkeypatch.chdir(PROJECT)
    with running(folder / "dike.xlsx", rules="rules/grass") as app:
        command = app.settled()["result"]["command"]
    monkeypatch.chdir(folder)
    assert main([*shlex.split(command)[1:], "-o", "../results.json"]) == 0


def test_a_saved_map_without_choices_is_the_draft_of_wti_columns(app, folder, capsys):
    (folder / "own.csv").write_text("doorsnede;dijkhoogte\nD1;6,2\n")
    app.open("own.csv")
    app.post("matching/save", number=app.get("matching").json()["number"]).raise_for_status()
    draft = folder.parent / "draft.yaml"
    assert main(["columns", str(folder / "own.csv"), "-o", str(draft)]) == 0
    assert "  # dijkhoogte: crest_level" in draft.read_text()
    assert draft.read_bytes() == (folder / "own.csv.columns.yaml").read_bytes()
    assert main(["columns", str(folder / "own.csv"), "-o", str(draft)]) == 2
    assert "already exists" in capsys.readouterr().err


@pytest.mark.slow
def test_without_databases_the_demo_is_a_workbook_that_downloads_as_a_geopackage(app, tmp_path, monkeypatch):
    pyogrio = pytest.importorskip("pyogrio")
    monkeypatch.setitem(sys.modules, "pydra_core", None)
    app.post("demo", rules="grass")
    app.settled()
    (tmp_path / "demo.gpkg").write_bytes(app.download(".gpkg").content)
    about = pyogrio.read_info(tmp_path / "demo.gpkg", layer=0)
    assert about["features"] == len(ids(app))


def test_an_inventory_on_the_command_line_is_opened_within_its_folder(folder):
    with running(folder / "dike.xlsx") as app:
        assert app.settled()["options"]["folder"] == str(folder)
        assert ids(app) == ["A", "B"]


@pytest.mark.slow
@pytest.mark.parametrize("extension", [".xlsx", ".csv"])
def test_our_own_result_is_not_taken_for_an_inventory_without_a_word(app, folder, extension):
    app.open("dike.xlsx")
    assert not app.get("result").json()["isOurResult"]
    (folder / f"renamed{extension}").write_bytes(app.download(extension).content)
    app.open(f"renamed{extension}")
    assert app.get("result").json()["isOurResult"]


@pytest.mark.slow
def test_the_command_prints_its_address_as_the_last_word(folder):
    command = [sys.executable, "-m", "wti", "app", str(folder), "--no-browser", "--lang", "nl"]
    with subprocess.Popen(command, cwd=PROJECT, stdout=subprocess.PIPE, text=True) as process:
        try:
            app = AppClient(process.stdout.readline().split()[-1])
            with app.http:
                assert app.url.params["lang"] == "nl"
                assert [file["name"] for file in app.get("folder").json()["files"]] == ["dike.xlsx"]
        finally:
            process.terminate()


@pytest.mark.slow
def test_unsaved_choices_outlast_a_save_of_the_inventory(app, folder):
    (folder / "own.csv").write_text("doorsnede;dijkhoogte\nD1;6,2\n")
    app.open("own.csv")
    number = app.get("matching").json()["number"]
    app.post("matching", number=number, action="accept", column=1).raise_for_status()
    (folder / "own.csv").write_text("MHW;doorsnede;dijkhoogte\n4;D1;6,2\n")
    columns = app.get("matching").json()["sheets"][0]["columns"]
    assert [column["status"] for column in columns] == ["guess", "guess", "accepted"]
    assert app.post("matching", number=number, action="accept", column=1).status_code == 400
