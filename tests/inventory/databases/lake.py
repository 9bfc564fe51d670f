"""The made-up lake of the sample, and assessments of sections on it."""

import runpy

import pandas as pd

import wti
from tests.helpers import PROJECT
from wti.inventory.databases import cache
from wti.physics.grass.loads.joint.memory import MEMORY

FOLDER = PROJECT / "sample_sections" / "lake"
DATABASE = FOLDER / "lake.sqlite"
MAKER = runpy.run_path(FOLDER / "make_database.py")

SECTION = {
    "database": str(DATABASE),
    "location": "lake_west",
    "norm": "1:1000",
    "dike_orientation": 270,
    "crest_level": 4.4,
    "outer_slope": 3,
    "inner_slope": 4,
    "inner_sod": "closed",
    "inner_clay_thickness": 0.8,
    "road": "no",
    "object_size": 0,
}


def on_lake(*changes, **options):
    """An assessment of `SECTION` with each of the changes, as sections s0, s1, ..."""
    rows = [{"section_id": f"s{number}", **SECTION, **own} for number, own in enumerate(changes or [{}])]
    return wti.assess(pd.DataFrame(rows), **{"suggest": False, **options})


def forget_answers():
    MEMORY.clear()
    for file in cache.folder().glob("*.answers"):
        file.unlink()


def gekb(result):
    """Each section's verdict on GEKB, with its provisos."""
    rows = result.verdicts.query("track == 'GEKB'")
    return [
        (row.verdict, *filter(None, row.provisos.replace(";", ",").split(", "))) for row in rows.itertuples()
    ]
