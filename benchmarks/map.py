"""Frames of the map while it pans, against those of the same page at rest. From the project's folder:

python -m benchmarks.map
"""

from dataclasses import replace

import numpy as np

from benchmarks.inventories import FOLDER, national
from tests.report.html.browser import launched, visit
from wti.assessment import run
from wti.audit.findings import Findings
from wti.inventory.contents import Lines
from wti.inventory.reading import read_inventory
from wti.packs.finding import find_pack
from wti.report.html.page import write_html

# The median time between 120 frames, with or without a step of the map in each.
FRAME_MS = """async (pans) => {
  const times = [];
  for (let frame = 0; frame <= 120; frame++) {
    const key = frame % 6 < 3 ? "ArrowLeft" : "ArrowRight";
    if (pans) document.querySelector(".pane").dispatchEvent(new KeyboardEvent("keydown", { key }));
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, index) => time - times[index]).sort((a, b) => a - b)[60];
}"""


def winding_dikes(size: int) -> list[Lines]:
    """Trajectories of 200 sections, each of 100 m with a point every 10 m."""
    random, lines = np.random.default_rng(1), []
    while len(lines) < size:
        heading = random.uniform(0, 2 * np.pi) + np.cumsum(random.normal(0, 0.03, 2001))
        steps = 10 * np.column_stack([np.cos(heading), np.sin(heading)])
        points = random.uniform([80e3, 400e3], [200e3, 480e3]) + np.cumsum(steps, axis=0)
        lines += [(points[start : start + 11],) for start in range(0, 2000, 10)]
    return lines[:size]


def main() -> None:
    pack, report = find_pack("grass"), FOLDER / "map.html"
    for size in (500, 5_000):
        inventory = replace(read_inventory(national(size), pack), geometry=winding_dikes(size))
        with report.open("wb") as file:
            write_html(Findings(run(pack, inventory), suggest=False), file, "en")
        with launched() as browser, visit(browser, report, "#view=map") as page:
            page.wait_for_selector(".scale-bar")
            resting, panning = page.evaluate(FRAME_MS, False), page.evaluate(FRAME_MS, True)
        print(f"{size:,} sections: a frame takes {panning:.1f} ms, {panning / resting:.2f} times one at rest")


if __name__ == "__main__":
    main()
