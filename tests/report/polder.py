"""A made-up project of two sections along a straight dike, with a sod inspection that cuts the second."""

import wti
from tests.report.html.reports import DIKE

WEST, SOUTH = 155_000, 463_000

# The chainage runs from west to east, but the line of A was drawn the other way.
SECTIONS = f"""section_id;chainage_start;chainage_end;crest_level;geometry
A;0;1000;6;LINESTRING ({WEST + 1000} {SOUTH}, {WEST} {SOUTH})
B;1000;2000;6.5;LINESTRING ({WEST + 1000} {SOUTH}, {WEST + 2000} {SOUTH})
"""
INSPECTIONS = """from (m);to (m);inner_sod
0;1250;closed
1250;1600;fragmentary
1600;1900;closed
"""
PROJECT = """project: 1
title: Polder
constants: {constants}
sections: {{file: sections.csv}}
sources:
  - file: sods.csv
    along: [from (m), to (m)]
confirmations:
  - {{proviso: peat_in_slope, sections: [A], reason: Borings <B1> to B4 show none}}
"""


def assess_polder(folder, lang="en"):
    """By hand, q = 200·√(9.81·1.1³)·exp(−2.6·(hk − 3)/1.1) is 0.602 l/s/m at A and 0.185 l/s/m at B.

    A closed inner sod takes either, and a fragmentary one needs less than 0.1 l/s/m.
    """
    constants = {k: v for k, v in DIKE.items() if k not in ("inner_sod", "crest_level")}
    constants |= {"hm0": 1.1, "outer_sod": "none", "norm": "1/3000"}
    for name, text in {
        "sections.csv": SECTIONS,
        "sods.csv": INSPECTIONS,
        "polder.wti.yaml": PROJECT.format(constants=constants),
    }.items():
        (folder / name).write_text(text, encoding="utf-8")
    return wti.assess(folder / "polder.wti.yaml", lang=lang)
