"""A section's failure probability from a hydraulic database, beside pydra-core's crest level:

    python -m benchmarks.databases [FOLDER]

FOLDER holds national databases; without one, only the made-up lake is timed. Times are CPU seconds. Ours is
the whole assessment, from a warm cache.
"""

import contextlib
import io
import os
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import pandas as pd

import wti
from wti.inventory.databases.hrd_file import read_hrd

PROJECT = Path(__file__).resolve().parents[1]
LAKE = PROJECT / "sample_sections" / "lake"
# A part of the file's name, the dike normal, a crest level, and the targets without and with a berm
NATIONAL = [
    ("IJsselmeer", 270, 6.7, (100, 30)),
    ("Bovenrijn", 315, 6.8, (100, 30)),
    ("Benedenrijn", 210, 4.5, (10, 10)),
    ("Westerschelde", 225, 9.7, (3, 3)),
]
SECTIONS = 10
DIKE = {
    "norm": "1:10000",
    "inner_slope": 4,  # on a clay core GABI then passes without the discharge at the norm
    "core": "clay",
    "peat_in_slope": "no",
    "inner_sod": "closed",
    "inner_clay_thickness": 0.8,
    "critical_discharge_mean": 10,
    "critical_discharge_sd": 15,
}


def points(crest, with_berm):
    """A slope of 1:3 from 10 m under NAP, with a berm of 6 m at 2 m under the crest."""
    berm = crest - 2
    x = 3 * (berm + 10)
    if with_berm:
        return [0, x, x + 6, x + 12], [-10, berm, berm, crest]
    return [0, x + 6], [-10, crest]


def ours(path, location, normal, crest, with_berm):
    """Sections that differ a little, so that none is answered from memory. The first run fills the cache."""

    def run(first, count):
        ids = range(first, first + count)
        own = {"database": str(path), "location": location, "dike_orientation": normal}
        sections = [{"section_id": i, **DIKE, **own, "crest_level": crest + i / 1000} for i in ids]
        profiles = [
            {"section_id": i, "x": x, "z": z}
            for i in ids
            for x, z in zip(*points(crest + i / 1000, with_berm), strict=True)
        ]
        sheets = {"sections": pd.DataFrame(sections), "profiles": pd.DataFrame(profiles)}
        result = wti.assess(sheets, compute=["failure_probability"], suggest=False)
        assert result.sections.failure_probability.notna().all(), result.problems

    run(0, 1)
    start = time.process_time()
    with mock.patch("wti.base.parallel.cores", return_value=1):  # a worker's time would not be counted
        run(1, SECTIONS)
    return (time.process_time() - start) / SECTIONS


def theirs(path, location, normal, crest, with_berm):
    import pydra_core
    from pydra_core.location.profile.profile import Profile

    profile = Profile()
    profile.set_dike_orientation(normal)
    profile.set_dike_crest_level(crest)
    profile.set_dike_geometry(*points(crest, with_berm))
    with contextlib.redirect_stdout(io.StringIO()):
        loaded = pydra_core.HRDatabase(str(path)).create_location(location)
        loaded.set_profile(profile)
        start = time.process_time()
        pydra_core.HBN(0.01, model_uncertainty=True).calculate(loaded)
    return time.process_time() - start


def compare(path, normal, crest, targets):
    location = next(iter(read_hrd(path).locations))
    for with_berm, target in zip((False, True), targets, strict=True):
        own, peer = (side(path, location, normal, crest, with_berm) for side in (ours, theirs))
        print(
            f"{path.stem}, {'berm' if with_berm else 'straight'}: wti {own:.3f} s a section, "
            f"pydra-core {peer:.1f} s; {peer / own:.0f} times faster (target {target})",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["WTI_CACHE"] = scratch
        national = Path(sys.argv[1]) if sys.argv[1:] else PROJECT.parent / "shared" / "data" / "databases"
        found = [(path, *rest) for part, *rest in NATIONAL for path in national.glob(f"*_{part}_*.sqlite")]
        for arguments in found or [(LAKE / "lake.sqlite", 270, 4.4, (100, 30))]:
            compare(*arguments)
