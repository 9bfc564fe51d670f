"""What Windows does differently: closed pipes, and files that another program holds open."""

import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

import pytest

from tests.helpers import PROJECT
from wti.app.run.stamps import stamps_of
from wti.errors import OutputError
from wti.report.files import check_output


@pytest.mark.slow
def test_a_closed_pipe_is_no_error():
    command = [sys.executable, "-m", "wti", "rules", "check", "cavity_seal"]
    with subprocess.Popen(command, cwd=PROJECT, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize("journal", ["wal", *["delete"] * (sys.platform == "win32")])
def test_a_geopackage_that_is_open_elsewhere_is_found_before_the_run(tmp_path, journal):
    """QGIS holds it through SQLite, which lets others open it too."""
    path = tmp_path / "results.gpkg"
    with closing(sqlite3.connect(path)) as held:
        held.executescript(f"pragma journal_mode = {journal}; create table lines (id)")
        with pytest.raises(OutputError, match="open in Excel or another program"):
            check_output(path, [".gpkg"])
    check_output(path, [".gpkg"])


def test_watching_never_gets_in_the_way_of_a_save(tmp_path):
    path, draft, done = tmp_path / "dike.xlsx", tmp_path / "draft", threading.Event()

    def watch():
        while not done.is_set():
            stamps_of([path])

    path.touch()
    (watcher := threading.Thread(target=watch)).start()
    try:
        for size in range(300):
            draft.write_bytes(bytes(size))
            draft.replace(path)
    finally:
        done.set()
        watcher.join()
    assert stamps_of([path])[path][1] == 299
