"""run.py on a pretended machine, and the advice for an extra that is missing."""

import re
import runpy
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from tests.helpers import PROJECT
from wti.base import extras


class PretendedMachine:
    """Its Pythons answer with their version, make environments and install; each call is noted."""

    def __init__(self, folder):
        self.folder, self.pythons, self.without_wheels = folder, {}, set()
        self.made, self.installed, self.started = [], [], []

    def version(self, command, **_):
        own = self.folder / "pyvenv.cfg"
        if Path(command[0]).is_relative_to(self.folder) and own.exists():
            return own.read_bytes()
        if " ".join(command[:-2]) not in self.pythons:
            raise FileNotFoundError
        return self.pythons[" ".join(command[:-2])].encode()

    def call(self, command, env=None, **_):
        python, module = command[: command.index("-m")], command[command.index("-m") + 1]
        if module == "venv":
            self.made.append((" ".join(python), "--clear" in command))
            for stamp in self.folder.glob("installed-*"):
                stamp.unlink()
            (self.folder / "pyvenv.cfg").write_text(self.pythons[" ".join(python)], "utf-8")
        elif module == "pip":
            if self.without_wheels & set(re.findall(r"\w+|\.", command[-1])):
                return 1
            self.installed.append(command[-1])
        else:
            self.started.append((module, env and env["WTI_LAUNCHER"]))
        return 0

    def run(self, *arguments, python=(3, 12)):
        self.pythons[sys.executable] = f"{python[0]} {python[1]}"
        script = runpy.run_path(PROJECT / "run.py")
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(sys, "version_info", python)
            patch.setattr(sys, "argv", ["run.py", *arguments])
            patch.setattr(subprocess, "call", self.call)
            patch.setattr(subprocess, "check_output", self.version)
            patch.setattr("shutil.which", lambda name: any(p.split()[0] == name for p in self.pythons))
            return script["main"](list(arguments))


@pytest.fixture
def machine(tmp_path, monkeypatch):
    monkeypatch.setenv("WTI_VENV", str(tmp_path))
    monkeypatch.delenv("WTI_EXTRAS", raising=False)
    return PretendedMachine(tmp_path.resolve())


def test_the_app_gets_every_extra_once_and_is_told_of_the_gpl_once(machine, capsys):
    assert machine.run("app") == machine.run("app") == machine.run("assess", "x.xlsx") == 0
    assert (machine.made, machine.installed) == ([(sys.executable, False)], [".[gis,hydra,word]"])
    assert capsys.readouterr().err.count("GPL") == 1
    assert [(module, launcher.split()[-1]) for module, launcher in machine.started] == [("wti", "run.py")] * 3


def test_the_user_may_choose_the_extras_and_add_one_later(machine, monkeypatch, capsys):
    monkeypatch.setenv("WTI_EXTRAS", "gis, word")
    machine.run("app")
    assert "GPL" not in capsys.readouterr().err
    machine.run("install", "hydra")
    assert machine.installed == [".[gis,word]", ".[hydra]"]
    with pytest.raises(SystemExit, match='"gsi" is not an extra of wti'):
        machine.run("install", "gsi")


@pytest.mark.parametrize("older", ["py -3.13", "python3.13", "py -3.12"])
def test_too_new_a_python_goes_without_hydra_until_an_older_one_is_installed(machine, capsys, older):
    machine.run("app", python=(3, 14))
    machine.run("app", python=(3, 14))
    said = capsys.readouterr().err
    assert ("need Python 3.13" in said, "GPL" in said, machine.installed) == (True, False, [".[gis,word]"])
    machine.pythons[older] = f"3 {older[-2:]}"
    machine.run("app", python=(3, 14))
    assert machine.made == [(sys.executable, False), (older, True)]
    assert machine.installed[1:] == [".[gis,hydra,word]"]


def test_an_extra_without_wheels_does_not_stop_the_app_or_slow_its_next_start(machine, capsys):
    machine.without_wheels = {"gis"}
    assert machine.run("app") == machine.run("app") == 0
    assert machine.installed == [".", ".[hydra]", ".[word]"]
    assert capsys.readouterr().err.count("run.py install gis") == 1


def test_a_failed_installation_starts_nothing_and_is_tried_again(machine):
    machine.without_wheels = {"."}
    with pytest.raises(SystemExit, match="installation failed"):
        machine.run("app")
    assert machine.started == []
    machine.without_wheels = set()
    machine.run("app")
    assert machine.installed == [".[gis,hydra,word]"]


def test_an_environment_of_too_old_a_python_is_made_anew(machine):
    (machine.folder / "pyvenv.cfg").write_text("3 9", "utf-8")
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later, and this is 3\.9"):
        machine.run("--version", python=(3, 9))
    assert machine.made == []
    machine.run("--version")
    assert machine.made == [(sys.executable, True)]


def test_the_environment_lives_in_the_users_cache_folder(tmp_path, monkeypatch):
    monkeypatch.delenv("WTI_VENV", raising=False)
    for name in ("LOCALAPPDATA", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    assert runpy.run_path(PROJECT / "run.py")["environment_folder"]().parent == tmp_path.resolve() / "wti"


def test_all_agree_on_the_extras_and_on_the_newest_python_for_hydra():
    script = runpy.run_path(PROJECT / "run.py")
    declared = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    major, minor = extras.NEWEST_PYTHON_FOR_HYDRA
    assert script["NEWEST_PYTHON_FOR_HYDRA"] == (major, minor)
    assert set(script["EXTRAS"]) == declared["optional-dependencies"].keys() - {"dev", "benchmarks"}
    assert f"python_version < '{major}.{minor + 1}'" in declared["optional-dependencies"]["hydra"][0]


@pytest.mark.parametrize(
    ("launcher", "python", "extra", "advice"),
    [
        ("py run.py", (3, 13), "hydra", "Install it with: py run.py install hydra"),
        ("py run.py", (3, 14), "gis", "Install it with: py run.py install gis"),
        ("", (3, 13), "hydra", 'Install it with: "C:\\My Python\\python.exe" -m pip install "wti[hydra]"'),
        ("py run.py", (3, 14), "hydra", "Install Python 3.13 from python.org. Then start again as you did"),
        ("", (3, 15), "hydra", "Install Python 3.13 from python.org. Then install wti with that Python"),
    ],
)
def test_the_advice_fits_the_way_that_wti_was_started(monkeypatch, launcher, python, extra, advice):
    with monkeypatch.context() as patch:
        patch.setenv("WTI_LAUNCHER", launcher)
        patch.setattr(sys, "version_info", python)
        patch.setattr(sys, "executable", "C:\\My Python\\python.exe")
        message = extras.missing_extra(extra)
    assert advice in message.en
