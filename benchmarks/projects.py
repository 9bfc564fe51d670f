"""Joining a project, against reading its files and assessing its stretches. From the project's folder:

python -m benchmarks.projects [SECTIONS ...]

Each of the five sources has four rows for every section.
"""

import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.measure import against
from wti.assessment import run
from wti.errors import WtiError
from wti.project.file import load_project
from wti.project.joining import join_sources
from wti.project.reading import read_sources

SIZES = 5_000, 50_000
SECTION_LENGTH, SECTIONS_PER_TRAJECTORY, ROWS_PER_SECTION = 100, 250, 4

PROJECT = """\
project: 1
constants: {norm: "1:3000", water_system: river, water_level_10yr: 2, tm10: 3.2, core: clay, outer_slope: 3,
  inner_slope: 4, outer_toe_level: 0, grass_bottom_level: 1}
sections: {file: sections.csv}
sources:
  - {file: sod.csv, along: [from, to], latest: year}
  - {file: crest.csv, along: [from, to]}
  - {file: loads.csv, match: {code: key}}
  - {file: outer_clay.csv, at: chainage, reach: 50}
  - {file: inner_clay.csv, near: 20, reach: 50}
"""


def write_folder(folder: Path, size: int) -> Path:
    """The rows of each source lie at random chainages, so every row cuts a section."""
    random, rows = np.random.default_rng(0), ROWS_PER_SECTION * size
    length = SECTION_LENGTH * SECTIONS_PER_TRAJECTORY

    def write(name: str, metres: np.ndarray, **columns: object) -> None:
        trajectories = {"trajectory": [f"T{number}" for number in (metres // length).astype(int)]}
        pd.DataFrame(trajectories | columns).to_csv(folder / f"{name}.csv", index=False)

    def on_map(metres: np.ndarray, along: float = 0) -> tuple[np.ndarray, np.ndarray]:
        return 100_000 + metres % length + along, 400_000 + 500 * (metres // length)

    def scattered() -> np.ndarray:
        return np.sort(random.choice(size * SECTION_LENGTH, rows, replace=False))

    def extents(metres: np.ndarray) -> dict[str, np.ndarray]:
        return {"from": metres % length, "to": metres % length + np.diff(metres, append=metres[-1] + 50)}

    starts = SECTION_LENGTH * np.arange(size)
    ends = zip(*on_map(starts), *on_map(starts, SECTION_LENGTH), strict=True)
    lines = [f"LINESTRING ({x} {y}, {to_x} {to_y})" for x, y, to_x, to_y in ends]
    chainages = {"chainage_start": starts % length, "chainage_end": starts % length + SECTION_LENGTH}
    write("sections", starts, section_id=[f"V{start}" for start in starts], **chainages, wkt=lines)
    sods = random.choice(["closed", "open", "fragmentary"], rows, p=[0.7, 0.2, 0.1])
    write("sod", metres := scattered(), **extents(metres), year=2026, outer_sod=sods, inner_sod=sods)
    levels = random.uniform(5, 7, rows).round(2)
    write("crest", metres := scattered(), **extents(metres), crest_level=levels, code=np.arange(rows))
    waves = random.uniform(0.3, 1.2, rows).round(2)
    write("loads", metres, key=np.arange(rows), water_level=4, hm0=waves)
    clay = random.uniform(0.3, 1.5, (2, rows)).round(2)
    write("outer_clay", metres := scattered(), chainage=metres % length, outer_clay_thickness=clay[0])
    x, y = on_map(metres := scattered())
    write("inner_clay", metres, x=x, y=y + 8, inner_clay_thickness=clay[1])
    (path := folder / "benchmark.wti.yaml").write_text(PROJECT, encoding="utf-8")
    return path


def measure(path: Path, size: int) -> float:
    """The seconds of processor time that the join takes."""
    project = load_project(path)
    pack, clock = project.pack(), [time.process_time()]
    sources = read_sources(project, pack)
    clock.append(time.process_time())
    inventory = join_sources(project, pack, sources).inventory()
    clock.append(time.process_time())
    run(pack, inventory)
    reading, joining, assessing = np.diff([*clock, time.process_time()])
    ratio = against(joining, "reading and assessing", reading + assessing, target=1)
    print(f"{size:,} sections, {inventory.inputs.size:,} stretches; joining: {ratio}")
    return joining


def refusal(path: Path) -> None:
    """Every inspection runs to the end of its trajectory, as if the wrong column had been named."""
    sod = pd.read_csv(path.with_name("sod.csv"))
    sod.assign(to=SECTION_LENGTH * SECTIONS_PER_TRAJECTORY).to_csv(path.with_name("sod.csv"), index=False)
    project = load_project(path)
    sources = read_sources(project, pack := project.pack())
    start = time.process_time()
    try:
        join_sources(project, pack, sources)
    except WtiError as error:
        print(f"refused after {time.process_time() - start:.2f} s: {error}")
    else:
        sys.exit("the join that explodes was not refused")


def main() -> None:
    sizes = [int(size) for size in sys.argv[1:]] or SIZES
    seconds = []
    for size in sizes:
        with TemporaryDirectory() as folder:
            seconds.append(measure(path := write_folder(Path(folder), size), size))
            if size == sizes[0]:
                refusal(path)
    if len(sizes) > 1:
        print(f"{sizes[-1] / sizes[0]:g} times the size takes {seconds[-1] / seconds[0]:.1f} times as long")


if __name__ == "__main__":
    main()
