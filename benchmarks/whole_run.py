"""`wti assess` from workbook to workbook, against pandas with openpyxl. From the project's folder:

python -m benchmarks.whole_run
"""

import sys
from pathlib import Path

from benchmarks.inventories import FOLDER, national
from benchmarks.measure import against, process_costs

DEMO = Path("sample_sections/demo.xlsx")
# The peer assesses nothing: it reads the inventory, and writes the sheets that wti has made.
PEER = """
import sys, pandas
inventory, sheets, output = sys.argv[1:]
pandas.read_excel(inventory, sheet_name=None, engine="openpyxl")
with pandas.ExcelWriter(output, engine="openpyxl") as book:
    for name, sheet in pandas.read_pickle(sheets).items():
        sheet.to_excel(book, sheet_name=name, index=False)
"""
PICKLE = """
import sys, pandas
pandas.to_pickle(pandas.read_excel(sys.argv[1], sheet_name=None, engine="calamine"), sys.argv[2])
"""


def assessing(inventory: Path, *options: str, output: str = "results.xlsx") -> list[object]:
    return ["-m", "wti", "assess", inventory, "-o", FOLDER / output, *options]


def main(size: int) -> None:
    inventory, sheets = national(size), FOLDER / "sheets.pickle"
    process_costs(assessing(inventory), runs=1)  # makes the sheets for the peer
    process_costs(["-c", PICKLE, FOLDER / "results.xlsx", sheets], runs=1)
    with_pandas = ["-c", PEER, inventory, sheets, FOLDER / "peer.xlsx"]
    workbook, peer = process_costs(assessing(inventory), with_pandas, runs=1)
    times = against(workbook.seconds, "pandas with openpyxl", peer.seconds, 0.1)
    print(f"workbook of {size:,}: {times}; {workbook.megabytes:.0f} MB against {peer.megabytes:.0f} MB")

    (report,) = process_costs(assessing(inventory, output="report.html"), runs=1)
    times = against(report.seconds, "the workbook", workbook.seconds)
    print(f"web report of {size:,}: {times}; {report.megabytes:.0f} MB")

    usage, demo = process_costs(["-m", "wti", "--help"], assessing(DEMO))
    print(f"wti --help: {usage.seconds:.2f} s; the demo: {demo.seconds:.2f} s")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 10_000)
