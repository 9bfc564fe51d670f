"""What is noted while an inventory is read."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from string import ascii_uppercase

from wti.base.text import Text
from wti.inventory.contents import Problem


@dataclass
class ReadingLog:
    problems: list[Problem] = field(default_factory=list)
    notices: list[Text] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    digest: "hashlib._Hash" = field(default_factory=hashlib.sha256)

    def record(self, path: Path, content: bytes) -> None:
        """Note a file with the very bytes that were read, in case it is saved again meanwhile."""
        self.files.append(path)
        self.digest.update(content)

    def in_sheet_order(self) -> list[Problem]:
        """The problems sheet by sheet and row by row, as the user will go through them."""
        problems = list(dict.fromkeys(self.problems))  # the stretches of a section share their cells
        sheets = list(dict.fromkeys((problem.place.file, problem.place.sheet) for problem in problems))

        def position(problem: Problem) -> tuple[int, int, int, str]:
            cell = problem.place.cell
            sheet = sheets.index((problem.place.file, problem.place.sheet))
            return sheet, int(cell.lstrip(ascii_uppercase) or 0), len(cell), cell

        return sorted(problems, key=position)
