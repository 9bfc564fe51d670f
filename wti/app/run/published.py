"""A good result as the page shows it, with what it was made from."""

import json
import tempfile
import threading
import time
from dataclasses import asdict, dataclass, field, is_dataclass
from pathlib import Path
from typing import Any

from wti.api import Result, findings_of
from wti.app.run.changes import VerdictChange
from wti.app.run.options import Options
from wti.app.run.stamps import Stamps
from wti.app.screens.remarks import CellRemark, cell_remarks
from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.inventory.contents import Inventory
from wti.report.html.page import report_parts


@dataclass
class Published:
    """`changes` are those since the result before it, and None for the first."""

    number: int
    options: Options
    result: Result
    files: list[Path]
    stamps: Stamps
    whole_csv_files: set[Path]
    changes: list[VerdictChange] | None
    remarks: list[CellRemark] = field(init=False)
    _time: float = field(default_factory=time.time)
    _pages: dict[Lang, bytes] = field(default_factory=dict)
    # A result works out its parts when they are first asked for, which two threads must not do at once.
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def __post_init__(self) -> None:
        self.remarks = cell_remarks(self.findings)

    @property
    def findings(self) -> Findings:
        return findings_of(self.result)

    def summary(self) -> dict[str, Any]:
        return {"number": self.number, "time": self._time, "command": self.options.command_line()}

    def page(self, lang: Lang) -> bytes:
        if lang not in self._pages:
            with self._lock:
                inventory = self.findings.assessment.inventory
                problems = sum(remark.kind == "problem" for remark in self.remarks)
                page = {
                    "number": self.number,
                    "changes": self.changes,
                    "counts": {"problem": problems, "proviso": len(self.remarks) - problems},
                    "unmatched": 0 if inventory.project else len(inventory.extras),
                    "isOurResult": _is_our_result(inventory),
                    "parts": report_parts(self.findings, lang),
                }
                self._pages[lang] = to_json(page, lang)
        return self._pages[lang]

    def export(self, extension: str, lang: Lang) -> bytes:
        with self._lock, tempfile.TemporaryDirectory(prefix="wti-") as folder:
            path = Path(folder, f"results{extension}")
            self.result.write(path, lang=lang)
            return path.read_bytes()


def _is_our_result(inventory: Inventory) -> bool:
    """Read as an inventory, each value that was calculated would count as supplied."""
    headers = {header.casefold() for header in inventory.extras}
    return headers >= {"verdict", "provisos"} or headers >= {"oordeel", "voorbehouden"}


def to_json(data: object, lang: Lang) -> bytes:
    """With each `Text` in one language."""

    def plain(value: object) -> object:
        if isinstance(value, Text):
            return value[lang]
        if is_dataclass(value) and not isinstance(value, type):
            return asdict(value)
        raise TypeError(f"{value!r} has no form in JSON")

    return json.dumps(data, default=plain, allow_nan=False, separators=(",", ":")).encode()
