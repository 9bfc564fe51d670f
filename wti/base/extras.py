"""The optional parts of an installation: whether one is there, and how this user can get it."""

import os
import subprocess
import sys
from importlib.util import find_spec
from typing import Literal

from wti.base.text import Text, sentences

Extra = Literal["gis", "hydra", "word"]

# pydra-core needs fiona, which has no wheels for later versions. run.py and pyproject.toml say the same.
NEWEST_PYTHON_FOR_HYDRA = (3, 13)

_MODULES: dict[Extra, tuple[str, ...]] = {
    "gis": ("pyogrio",),
    "hydra": ("pydra_core",),
    "word": ("docx", "matplotlib"),
}

_THIS = Text("This", "deze bewerking")
_NEEDS = Text('{what} needs the extra "{extra}".', 'Voor {what} is de extra "{extra}" nodig.')
_INSTALL = Text("Install it with: {command}", "Installeer die met: {command}")
_OTHER_PYTHON = Text(
    "It cannot be installed on Python {running}. Install Python {wanted} from python.org.",
    "Die is niet te installeren op Python {running}. Installeer Python {wanted} van python.org.",
)
_START_AGAIN = Text(
    "Then start again as you did now; run.py will find it.",
    "Start daarna opnieuw zoals nu; run.py vindt het zelf.",
)
_INSTALL_THERE = Text(
    'Then install wti with that Python, in the folder of wti: pip install ".[{extra}]"',
    'Installeer wti daarna met die Python, in de map van wti: pip install ".[{extra}]"',
)


def has_extra(extra: Extra) -> bool:
    """Imports nothing, so it is quick."""
    return all(map(find_spec, _MODULES[extra]))


def missing_extra(extra: Extra, what: Text = _THIS) -> Text:
    """`what` starts the English sentence, and follows "Voor" in the Dutch one."""
    return sentences(_NEEDS.format(what=what, extra=extra), _advice(extra))


def _advice(extra: Extra) -> Text:
    # run.py keeps an environment of its own, which a plain `pip` would miss.
    launcher = os.environ.get("WTI_LAUNCHER")
    if extra == "hydra" and sys.version_info[:2] > NEWEST_PYTHON_FOR_HYDRA:
        running, wanted = (f"{v[0]}.{v[1]}" for v in (sys.version_info, NEWEST_PYTHON_FOR_HYDRA))
        afterwards = _START_AGAIN if launcher else _INSTALL_THERE.format(extra=extra)
        return sentences(_OTHER_PYTHON.format(running=running, wanted=wanted), afterwards)
    if launcher:
        return _INSTALL.format(command=f"{launcher} install {extra}")
    python = subprocess.list2cmdline([sys.executable])
    return _INSTALL.format(command=f'{python} -m pip install "wti[{extra}]"')
