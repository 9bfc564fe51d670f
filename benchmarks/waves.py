"""Sections on databases, with waves by level and suggestions, beside the release without those waves:

    python -m benchmarks.waves [warm] [new] [cold] [save] [many] [--inventory FILE] [--peer COMMIT_OR_FOLDER]

The inventory is by default the forty ordinary dikes of the reference data, or else the made-up lake. The peer
is taken from this project's git history, unless it is a folder with a checkout.

`warm` runs the same inventory again. For `new` the cache has the locations, but no answers for the sections.
"""

import argparse
import io
import os
import re
import runpy
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from statistics import median

import pandas as pd

from benchmarks.measure import against, best_time, process_costs
from tests.app.serving import AppClient

PROJECT = Path(__file__).resolve().parents[1]
LAKE = PROJECT / "sample_sections" / "lake"
FORTY = PROJECT.parent / "shared" / "data" / "forty" / "sections.csv"
RELEASE = "37d2771"

# Runs the command from a checkout, after removing some files from the cache.
LAUNCH = """
import os, pathlib, sys
checkout, cache, forgotten, *arguments = sys.argv[1:]
for file in pathlib.Path(cache).glob(forgotten):
    file.unlink()
sys.path.insert(0, checkout)
os.environ["WTI_CACHE"] = cache
from wti.cli.arguments import main
sys.exit(main(arguments))
"""
FORGOTTEN = {"warm": "nothing", "new": "*.answers", "cold": "*"}


def command(checkout, state, inventory, scratch):
    assessing = ["assess", inventory, "-o", scratch / "result.json"]
    return ["-c", LAUNCH, checkout, scratch / "cache", FORGOTTEN[state], *assessing]


def checkout_of(peer, scratch):
    if Path(peer).is_dir():
        return Path(peer)
    archive = subprocess.run(
        ["git", "archive", peer, "wti", "rules"], cwd=PROJECT, capture_output=True, check=True
    )
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(scratch / "peer", filter="data")
    return scratch / "peer"


def beside_the_peer(options, scratch, state):
    """The first of the runs fills the cache."""
    checkouts = PROJECT, checkout_of(options.peer, scratch)
    commands = [command(own, state, options.inventory, scratch) for own in checkouts]
    ours, theirs = process_costs(*commands, runs=2 if state == "cold" else 4)
    ratio = against(ours.seconds, "the release", theirs.seconds, {"warm": 0.75, "cold": 1}.get(state))
    print(f"{state}: {ratio}", flush=True)


@contextmanager
def served(path):
    """`wti app` in a process of its own, as a user has it."""
    arguments = [sys.executable, "-m", "wti", "app", path, "--no-browser"]
    with subprocess.Popen(arguments, cwd=PROJECT, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield AppClient(re.search(r"http://\S+key=[\w-]+", process.stdout.readline())[0])
        finally:
            process.terminate()


def shown(app):
    while app.get("state").json()["progress"]:
        time.sleep(0.1)
    app.get("result").raise_for_status()


def saves(options, scratch):
    """Until the app has the data for its page: a first run on cached locations, and runs after a save."""
    folder, sections = scratch / "app", pd.read_csv(options.inventory)
    folder.mkdir()
    sections["database"] = [
        Path(shutil.copy(options.inventory.parent / name, folder)).name for name in sections.database
    ]
    sections.to_csv(path := folder / "sections.csv", index=False)
    os.environ["WTI_CACHE"] = str(scratch / "cache")
    process_costs(command(PROJECT, "warm", path, scratch), runs=1)
    for file in (scratch / "cache").glob(FORGOTTEN["new"]):
        file.unlink()

    again = []
    with served(path) as app:
        full = best_time(shown, app, runs=1)
        for row in range(0, len(sections), -(-len(sections) // 8)):
            sections.loc[row, "crest_level"] += 0.1
            sections.to_csv(path, index=False)
            app.state_when(lambda state: state["progress"])
            again.append(best_time(shown, app, runs=1))
    print(f"A save: {against(median(again), 'a full run', full, 0.2)}; the slowest {max(again):.2f} s")


def many(scratch):
    """Sections that all differ, on 40 made-up locations that are in the cache."""
    places = {f"place{i}": (160_000 + 100 * i, 530_000, 200 + 4 * i, 0.3 + i / 100) for i in range(40)}
    runpy.run_path(LAKE / "make_database.py")["write"](scratch / "many.sqlite", places)
    dike = (
        pd.read_csv(LAKE / "sections.csv")
        .iloc[0]
        .drop(["trajectory", "chainage_start", "chainage_end"])
        .to_dict()
    )
    for count in (40, 250, 1000):
        sections = [
            dike
            | {"section_id": i, "database": "many.sqlite", "location": f"place{i % 40}"}
            | {"dike_orientation": 190 + 4 * (i % 40) + i / 200, "crest_level": 4.5 + i / 1000}
            for i in range(count)
        ]
        pd.DataFrame(sections).to_csv(scratch / "many.csv", index=False)
        [cost] = process_costs(command(PROJECT, "new", scratch / "many.csv", scratch), runs=1)
        if count > len(places):  # the first run only fills the cache
            print(
                f"{count:,} sections on 40 locations: {1000 * cost.seconds / count:.0f} ms a section, "
                f"largest process {cost.megabytes:.0f} MB (target 1,000)",
                flush=True,
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("parts", nargs="*", default=["warm", "new", "cold", "save", "many"])
    parser.add_argument("--inventory", type=Path, default=FORTY if FORTY.exists() else LAKE / "sections.csv")
    parser.add_argument("--peer", default=RELEASE)
    chosen = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for part in chosen.parts:
            if part in FORGOTTEN:
                beside_the_peer(chosen, Path(folder), part)
            elif part == "save":
                saves(chosen, Path(folder))
            elif part == "many":
                many(Path(folder))
            else:
                parser.error(f"{part} is no part of this benchmark")
