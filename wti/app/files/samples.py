"""The made-up samples that the app offers as its demo."""

import shutil
from pathlib import Path

from wti.base.extras import has_extra
from wti.base.text import Text
from wti.engine.pack import Pack
from wti.errors import WtiError
from wti.packs.finding import RULES_FOLDER, find_pack

# They lie beside the rule packs, in the wheel as in a checkout.
_SAMPLES = RULES_FOLDER.with_name("sample_sections")

_NO_SAMPLE = Text("The rule pack {name} has no demo.", "Het regelpakket {name} heeft geen demo.")


def copy_sample(rules: str, folder: Path) -> Path:
    """A copy that the user may edit, of the sample of the pack or of the one that it extends."""
    # The sample project has a GIS file and a database.
    if rules == "grass" and has_extra("gis") and has_extra("hydra"):
        if not (folder / "project").exists():
            shutil.copytree(_SAMPLES / "project", folder / "project", copy_function=shutil.copyfile)
        return folder / "project" / "meerdijk.wti.yaml"
    pack: Pack | None = find_pack(rules)
    while pack:
        name = "demo.xlsx" if pack.header.name == "grass" else f"{pack.header.name}.xlsx"
        if (_SAMPLES / name).is_file():
            if not (folder / name).exists():
                shutil.copyfile(_SAMPLES / name, folder / name)
            return folder / name
        pack = pack.parent
    raise WtiError(_NO_SAMPLE.format(name=rules))
