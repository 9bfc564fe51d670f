"""The files that the app writes or hands out: maps, results, the template and the made-up samples."""

import os
import shutil
import tempfile
from pathlib import Path

from wti.api import Result
from wti.base.text import Lang, Text
from wti.engine.pack import Pack
from wti.errors import OutputError, WtiError
from wti.inventory.template import template_bytes
from wti.packs.finding import RULES_FOLDER, find_pack
from wti.report.files import write_over

# They lie beside the rule packs, in the wheel as in a checkout.
_SAMPLES = RULES_FOLDER.with_name("sample_sections")

_EXISTS = Text("{name} already exists, and is left as it is.", "{name} bestaat al, en blijft zoals het is.")
_NO_SAMPLE = Text("The rule pack {name} has no demo.", "Het regelpakket {name} heeft geen demo.")


def write_new(path: Path, content: bytes) -> None:
    if os.path.lexists(path):
        raise OutputError(_EXISTS.format(name=path.name))
    write_over(path, content)


def result_bytes(result: Result, extension: str, lang: Lang) -> bytes:
    with tempfile.TemporaryDirectory(prefix="wti-") as folder:
        path = Path(folder, f"results{extension}")
        result.write(path, lang=lang)
        return path.read_bytes()


def empty_inventory(rules: str, lang: Lang) -> bytes:
    return template_bytes(find_pack(rules), lang)


def copy_sample(rules: str, folder: Path) -> Path:
    """A copy that the user may edit, of the sample of the pack or of the one that it extends."""
    pack: Pack | None = find_pack(rules)
    while pack:
        name = "demo.xlsx" if pack.header.name == "grass" else f"{pack.header.name}.xlsx"
        if (_SAMPLES / name).is_file():
            if not (folder / name).exists():
                shutil.copyfile(_SAMPLES / name, folder / name)
            return folder / name
        pack = pack.parent
    raise WtiError(_NO_SAMPLE.format(name=rules))
