"""Time and memory from 40,000 to 400,000 sections. From the project's folder:

python -m benchmarks.scaling
"""

from benchmarks.inventories import national
from benchmarks.measure import process_costs
from benchmarks.whole_run import assessing


def main() -> None:
    # Each has its own output, or the small run would pay for replacing the large one's.
    commands = [assessing(national(size), output=f"results-{size}.xlsx") for size in (40_000, 400_000)]
    small, large = process_costs(*commands, runs=3)
    print(f" 40,000 sections: {small.seconds:5.1f} s {small.megabytes:5.0f} MB (target 600 MB)")
    print(f"400,000 sections: {large.seconds:5.1f} s {large.megabytes:5.0f} MB")
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    print(f"growth: time {time:.1f}, memory {memory:.1f} (target 10)")


if __name__ == "__main__":
    main()
