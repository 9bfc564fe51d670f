"""Sets up a virtual environment on first use, then runs wti or its tests in it.

python run.py app                                  the assessment in your browser
python run.py assess sample_sections/demo.xlsx     any other wti command
python run.py install [gis] [hydra] [word]         these extras, or all of them
python run.py test                                 the tests; further arguments go to pytest

The app comes with every extra that this Python can have. To choose, set WTI_EXTRAS, for example to gis,word.
The environment lives in your cache folder, or in the folder that WTI_VENV names.
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
# pydra-core needs fiona, which has no wheels for later versions.
NEWEST_PYTHON_FOR_HYDRA = (3, 13)
EXTRAS = ("gis", "hydra", "word")
PROJECT = Path(__file__).resolve().parent
ON_WINDOWS = os.name == "nt"


def tell(message: str) -> None:
    print(message, file=sys.stderr)


def dotted(version: "tuple[int, ...]") -> str:
    return f"{version[0]}.{version[1]}"


def version_of(python: "list[str]") -> "tuple[int, ...]":
    """Empty if that command starts no Python, as when an environment's own Python has been removed."""
    try:
        answer = subprocess.check_output(
            [*python, "-c", "import sys; print(*sys.version_info[:2])"], stderr=subprocess.DEVNULL
        )
        return tuple(map(int, answer.split()))
    except (OSError, ValueError, subprocess.CalledProcessError):
        return ()


def can_have_hydra(version: "tuple[int, ...]") -> bool:
    return OLDEST_PYTHON <= version[:2] <= NEWEST_PYTHON_FOR_HYDRA


def python_for_hydra() -> "list[str] | None":
    """The command for this Python, or else for another one on this machine, that can have every extra."""
    if can_have_hydra(sys.version_info[:2]):
        return [sys.executable]
    for minor in range(NEWEST_PYTHON_FOR_HYDRA[1], OLDEST_PYTHON[1] - 1, -1):
        for command in (["py", f"-3.{minor}"], [f"python3.{minor}"]):
            if shutil.which(command[0]) and can_have_hydra(version_of(command)):
                return command
    return None


def environment_folder() -> Path:
    """Not in the project, which may lie in a synced folder with a long path. Each copy has its own."""
    cache = os.environ.get("LOCALAPPDATA" if ON_WINDOWS else "XDG_CACHE_HOME") or Path.home() / ".cache"
    name = f"venv-{hashlib.sha256(os.fsencode(PROJECT)).hexdigest()[:8]}"
    folder = Path(os.environ.get("WTI_VENV") or Path(cache, "wti", name))
    # The Python of the Microsoft Store writes elsewhere than it is told. Only an existing folder shows where.
    folder.mkdir(parents=True, exist_ok=True)
    return folder.resolve()


class Environment:
    def __init__(self) -> None:
        self.folder = environment_folder()
        self.python = str(self.folder / ("Scripts/python.exe" if ON_WINDOWS else "bin/python"))
        self.version = version_of([self.python])
        if not can_have_hydra(self.version):
            better = python_for_hydra()
            if better or self.version < OLDEST_PYTHON:
                self.create(better or [sys.executable])

    def create(self, python: "list[str]") -> None:
        self.version = version_of(python)
        if self.version < OLDEST_PYTHON:
            sys.exit(
                f"wti needs Python {dotted(OLDEST_PYTHON)} or later, and this is {dotted(sys.version_info)}. "
                f"Get Python {dotted(NEWEST_PYTHON_FOR_HYDRA)} from python.org."
            )
        tell(f"Setting up Python {dotted(self.version)} for wti in {self.folder} ...")
        # Only a folder that is a virtual environment may be emptied.
        clear = ["--clear"] if (self.folder / "pyvenv.cfg").exists() else []
        if subprocess.call([*python, "-m", "venv", *clear, str(self.folder)]):
            sys.exit("The environment could not be made; Python's message is above.")

    def set_up(self, extras: "list[str]", *, again: bool = False) -> None:
        """An extra that cannot be installed is left out, and is tried again only when asked."""
        if "hydra" in extras and not can_have_hydra(self.version):
            extras = [extra for extra in extras if extra != "hydra"]
            tell(f"Hydraulic databases need Python {dotted(NEWEST_PYTHON_FOR_HYDRA)}. All else works here.")
        lacking = [part for part in ("wti", *extras) if again or not self.is_stamped(part)]
        if not lacking:
            return
        tell(f"Installing {', '.join(lacking)}. This can take some minutes, and happens only once ...")
        has_hydra = self.stamp("hydra").exists() or self.stamp("dev").exists()
        if {"hydra", "dev"}.intersection(lacking) and can_have_hydra(self.version) and not has_hydra:
            tell("The extra hydra installs pydra-core, which has the licence GPL-3.")
        optional = [part for part in lacking if part in EXTRAS]
        if not self.install(lacking):
            if not optional or not self.install([part for part in lacking if part not in optional]):
                sys.exit("The installation failed; pip's message is above.")
            for extra in optional:
                if not self.install([extra]):
                    tell(f"Going on without {extra}. To try again: {launcher()} install {extra}")
        for part in lacking:
            shutil.copyfile(PROJECT / "pyproject.toml", self.stamp(part))

    def install(self, parts: "list[str]") -> bool:
        extras = ",".join(part for part in parts if part != "wti")
        pip = [self.python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        # Without a wheel pip would start a compiler, which users do not have.
        wanted = ["--only-binary", ":all:", "--editable", f".[{extras}]" if extras else "."]
        return not subprocess.call([*pip, *wanted], cwd=PROJECT)

    def stamp(self, part: str) -> Path:
        """A copy of the pyproject.toml with which that part was installed."""
        return self.folder / f"installed-{part}.toml"

    def is_stamped(self, part: str) -> bool:
        stamp = self.stamp(part)
        return stamp.exists() and stamp.read_bytes() == (PROJECT / "pyproject.toml").read_bytes()


def launcher() -> str:
    """This script as the user called it, for messages that say what to type."""
    python = "py" if ON_WINDOWS and shutil.which("py") else Path(sys.executable).name
    return subprocess.list2cmdline([python, sys.argv[0]])


def known_extras(names: "list[str]") -> "list[str]":
    for name in names:
        if name not in EXTRAS:
            sys.exit(f'"{name}" is not an extra of wti. Choose from {", ".join(EXTRAS)}.')
    return names


def main(arguments: "list[str]") -> int:
    command, environment = arguments[0] if arguments else "", Environment()
    if command == "test":
        environment.set_up(["dev"])
        pytest = [environment.python, "-m", "pytest", "--numprocesses", "auto", "--dist", "loadfile"]
        return subprocess.call([*pytest, *arguments[1:]], cwd=PROJECT)
    if command == "install":
        environment.set_up(known_extras(arguments[1:] or list(EXTRAS)), again=True)
        return 0
    chosen = os.environ.get("WTI_EXTRAS", ",".join(EXTRAS) if command == "app" else "")
    environment.set_up(known_extras(chosen.replace(",", " ").split()))
    variables = {**os.environ, "WTI_LAUNCHER": launcher()}
    return subprocess.call([environment.python, "-m", "wti", *arguments], env=variables)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
