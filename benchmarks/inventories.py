"""Large, made-up workbooks. Each is written once, to the system's folder for temporary files."""

import random
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import chain
from pathlib import Path

import openpyxl

from tests.packs.grass.random_sections import random_section
from wti.packs.cases import case_records, resolved_cases
from wti.packs.finding import find_pack

FOLDER = Path(tempfile.gettempdir()) / "wti-benchmarks"
NORMS = "1:3000", "1:1000", "1:10000", "1:300"

Row = Mapping[str, object]


def national(size: int) -> Path:
    """Sections of 100 m on rivers, lakes and coasts, 200 to a trajectory. No storm or damage is supplied."""

    def sections() -> Iterator[Row]:
        for number in range(size):
            trajectory, index = divmod(number, 200)
            place = {
                "norm": NORMS[trajectory % len(NORMS)],
                "trajectory": f"T{trajectory}",
                "chainage_start": 100 * index,
                "chainage_end": 100 * index + 100,
            }
            yield {"section_id": f"T{trajectory}/{index:03}", **random_section(number), **place}

    return _workbook(f"trajectories-{size}", {"sections": sections()})


def varied_samples(pack_name: str, size: int) -> Path:
    """The rows of a pack's sample over and over, each number changed by up to 2 %."""
    pack, draw = find_pack(pack_name), random.Random(6)
    samples = [case for case in resolved_cases(pack).values() if case.sample]
    records = case_records({f"row {number}": samples[number % len(samples)] for number in range(size)})

    def varied(sheet: str, column: str, cell: object) -> object:
        variable = pack.variables.get(column) if sheet == "sections" else None
        with suppress(TypeError, ValueError):
            number = float(cell)
            changed = round(number * draw.uniform(0.98, 1), 5)
            return changed if variable and number % 1 and variable.admits(changed) else number
        return cell

    sheets = {}
    for sheet, rows in records.items():
        columns = list(dict.fromkeys(chain.from_iterable(rows)))
        sheets[sheet] = [
            {column: varied(sheet, column, row.get(column)) for column in columns} for row in rows
        ]
    return _workbook(f"{pack_name}-{size}-{pack.digest[:8]}", sheets)


def _workbook(name: str, sheets: Mapping[str, Iterable[Row]]) -> Path:
    path = FOLDER / f"{name}.xlsx"
    if not path.exists():
        FOLDER.mkdir(exist_ok=True)
        book = openpyxl.Workbook(write_only=True)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for number, row in enumerate(rows):
                if number == 0:
                    sheet.append(list(row))
                sheet.append(list(row.values()))
        book.save(path.with_suffix(".part"))
        path.with_suffix(".part").replace(path)
    return path
