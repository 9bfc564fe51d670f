"""Finds rule packs: built in, in a folder, or offered by another installed package."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from types import ModuleType
from typing import TYPE_CHECKING

from wti import physics
from wti.base.model import MODELS
from wti.base.text import Text
from wti.base.yaml_file import read_yaml
from wti.engine.calls import Function
from wti.engine.loading.loader import load_pack, rule_files
from wti.engine.pack import Pack
from wti.errors import PackError
from wti.inventory.formats import check_formats

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

ENTRY_POINT_GROUP = "wti.packs"

PathCheck = Callable[[Path], None]

_NO_PACK = Text(
    '"{rules}" is neither a folder nor a built-in pack ({packs}).',
    '"{rules}" is geen map en geen ingebouwd regelpakket ({packs}).',
)

# The wheel holds the packs inside the package; a checkout holds them beside it.
_PACKAGE = Path(__file__).parents[1]
RULES_FOLDER = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent / "rules"


def built_in_packs() -> list[str]:
    return sorted(folder.name for folder in RULES_FOLDER.iterdir() if folder.is_dir())


def pack_names() -> list[str]:
    """The built-in packs, then those that installed packages offer."""
    return list(dict.fromkeys([*built_in_packs(), *sorted(_installed_packs())]))


def find_pack(rules: str | Path, check: PathCheck | None = None) -> Pack:
    """A built-in name wins over a folder, and a folder over an installed pack.

    `check` may refuse each folder and file that would be read for this pack and its parents.
    """
    return _find(rules, Path(), (), check)


def _find(rules: str | Path, beside: Path, children: tuple[Path, ...], check: PathCheck | None) -> Pack:
    if isinstance(rules, str) and rules in built_in_packs():
        return _built_in(rules)
    folder = beside / rules
    if check:
        check(folder)
        for path in rule_files(folder) if folder.is_dir() else ():
            check(path)
    if folder.is_dir():
        return _load(folder, _built_in_models(), children, check)
    if isinstance(rules, str) and (entry_point := _installed_packs().get(rules)):
        return _load_installed(entry_point, children)
    message = _NO_PACK.format(rules=rules, packs=", ".join(pack_names()))
    raise PackError(
        f"The rule pack in {beside} cannot extend its parent: {message.en}" if children else message
    )


@cache
def _built_in(name: str) -> Pack:
    return _load(RULES_FOLDER / name, _built_in_models(), ())


def _load(
    folder: Path, models: dict[str, Function], children: tuple[Path, ...], check: PathCheck | None = None
) -> Pack:
    if folder.resolve() in children:
        circle = " → ".join(path.name for path in (*children, folder.resolve()))
        raise PackError(f"These rule packs extend each other: {circle}.")

    def find_parent(name: str) -> Pack:
        parent = _find(name, folder, (*children, folder.resolve()), check)
        return parent if folder.parent == RULES_FOLDER else _with_former_bundles(parent)

    pack = load_pack(folder, models, find_parent)
    check_formats(pack)
    return pack


def _with_former_bundles(parent: Pack) -> Pack:
    """A pack that was written for an earlier release may name those."""
    root = parent
    while root.parent:
        root = root.parent
    former = read_yaml(Path(__file__).with_name("former_bundles.yaml")).data.get(root.header.name, {})
    bundles = former | parent.document.get("bundles", {})
    return replace(parent, document={**parent.document, "bundles": bundles})


def _installed_packs() -> dict[str, "EntryPoint"]:
    from importlib.metadata import entry_points

    return {entry_point.name: entry_point for entry_point in entry_points(group=ENTRY_POINT_GROUP)}


def _load_installed(entry_point: "EntryPoint", children: tuple[Path, ...]) -> Pack:
    """The entry point names a package. Its rule files lie in its folder, or in `rules` below that."""
    try:
        package = import_module(entry_point.module)
        models = _built_in_models() | _models_of(package)
    except Exception as error:
        raise PackError(f'The installed pack "{entry_point.name}" cannot be loaded: {error!r}.') from error
    home = Path(package.__file__).parent if package.__file__ else Path(package.__path__[0])
    return _load(home / "rules" if (home / "rules").is_dir() else home, models, children)


@cache
def _built_in_models() -> dict[str, Function]:
    return _models_of(physics)


def _models_of(package: ModuleType) -> dict[str, Function]:
    """Importing a package's modules registers its models."""
    prefix = f"{package.__name__}."
    for module in walk_packages(getattr(package, "__path__", ()), prefix):
        if not module.name.endswith(".__main__"):
            import_module(module.name)
    return {
        name: function for name, function in MODELS.items() if f"{function.__module__}.".startswith(prefix)
    }
