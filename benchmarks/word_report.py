"""`wti assess -o report.docx`, against LibreOffice's conversion of that report. From the project's folder:

python -m benchmarks.word_report
"""

import subprocess

from benchmarks.inventories import FOLDER, national
from benchmarks.measure import against, best_time, process_costs
from benchmarks.whole_run import assessing

SIZES = 50, 200


def convert(name: str) -> None:
    profile = f"-env:UserInstallation={(FOLDER / 'libreoffice').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--convert-to", "pdf", name], cwd=FOLDER, check=True, capture_output=True
    )


def main() -> None:
    names = [f"report-{size}.docx" for size in SIZES]
    commands = [assessing(national(size), output=name) for size, name in zip(SIZES, names, strict=True)]
    small, large = process_costs(*commands, runs=1)
    convert(names[0])  # the first start makes a user profile
    times = against(large.seconds, "LibreOffice", best_time(convert, names[1], runs=1), 3)
    print(f"report of {SIZES[1]} sections: {times}; {large.megabytes:.0f} MB")
    growth = large.seconds / small.seconds
    print(f"from {SIZES[0]} sections, time grows {growth:.1f} times (target {SIZES[1] / SIZES[0]:.0f})")


if __name__ == "__main__":
    main()
