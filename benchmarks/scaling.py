"""Time and memory from 4,000 to 40,000 sections, from workbook to workbook. From the project's folder:

python -m benchmarks.scaling
"""

from benchmarks.inventories import national
from benchmarks.measure import process_costs
from benchmarks.whole_run import assessing

SIZES = 4_000, 40_000


def main() -> None:
    # Above 10,000 sections the suggestions are left out unless asked for, so neither size gets them.
    commands = [assessing(national(size), "--no-suggest", output=f"results-{size}.xlsx") for size in SIZES]
    small, large = costs = process_costs(*commands, runs=2)
    for size, cost in zip(SIZES, costs, strict=True):
        print(f"{size:6,} sections: {cost.seconds:5.1f} s {cost.megabytes:5.0f} MB")
    print(
        f"time grows {large.seconds / small.seconds:.1f} times (target 10); memory must stay under 1,024 MB"
    )


if __name__ == "__main__":
    main()
