"""A what-if in the app, against a full run of the same inventory. From the project's folder:

python -m benchmarks.what_if

Both are timed as the page meets them, over HTTP: from the request until the data to draw has arrived.
"""

import time
from statistics import median

from benchmarks.inventories import national
from benchmarks.measure import best_time
from tests.app.serving import AppClient, running

SIZE, SECTIONS_TRIED, TARGET = 10_000, 50, 0.05


def full_run(app: AppClient) -> None:
    app.post("assess")
    app.settled()
    app.get("result").raise_for_status()


def what_if_seconds(app: AppClient, section_id: str) -> float:
    """Each time with another crest, so that no answer can have been kept."""
    fields = {
        field["name"]: field["value"] for field in app.get("what-if", section=section_id).json()["fields"]
    }
    times = []
    for rise in (0.1, 0.2, 0.3):
        tried = {"crest_level": f"{float(fields['crest_level']) + rise:.2f}", "outer_sod": "open"}
        start = time.perf_counter()
        app.post("what-if", section=section_id, tried=tried).raise_for_status()
        times.append(time.perf_counter() - start)
    return min(times)


def main() -> None:
    with running(national(SIZE)) as app:
        app.settled()
        whole = best_time(full_run, app, runs=3)
        ids = app.get("result").json()["parts"]["data"]["ids"]
        times = [what_if_seconds(app, section_id) for section_id in ids[:: SIZE // SECTIONS_TRIED]]
    print(f"a full run of {SIZE:,} sections: {whole:.2f} s")
    for name, seconds in (("median", median(times)), ("slowest", max(times))):
        ratio = f"ratio {seconds / whole:.3f} (target {TARGET})"
        print(f"a what-if, the {name} of {len(times)} sections: {1000 * seconds:.0f} ms; {ratio}")


if __name__ == "__main__":
    main()
