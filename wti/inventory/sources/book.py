"""An opened source."""

from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from wti.inventory.sources.grid import Grid


@dataclass
class Book:
    """Sheets by name, each loaded when it is first called. Paths in cells start from `folder`."""

    name: str
    sheets: Mapping[str, Callable[[], Grid]]
    folder: Path = Path()
    hidden: Set[str] = frozenset()

    def __post_init__(self) -> None:
        self.sheets = {name: cache(load) for name, load in self.sheets.items()}
