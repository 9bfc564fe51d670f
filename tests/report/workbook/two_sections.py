"""A made-up project of two sections. A has a fragmentary sod from 400 to 700 m, and is sound elsewhere."""

import wti

FILES = {
    "sections.csv": "section_id,chainage_start,chainage_end,crest_level\nA,0,1000,7.4\nB,1000,1600,9.25\n",
    "sod.csv": "from,to,inner_sod\n0,400,closed\n400,700,fragmentary\n700,1500,closed\n",
    "dike.wti.yaml": """\
project: 1
title: A made-up dike
constants:
  trajectory: 99-1
  norm: "1:3000"
  water_level: 5
  water_level_10yr: 2
  hm0: 1
  outer_slope: 3
  inner_slope: 4
  outer_sod: none
  core: clay
sections: {file: sections.csv}
sources:
  - {file: sod.csv, along: [from, to]}
confirmations:
  - {proviso: peat_in_slope, sections: [A], reason: Boring 12 shows none}
""",
}


def assess_two_sections(folder):
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    return wti.assess(folder / "dike.wti.yaml")
