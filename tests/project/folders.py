"""Made-up owners' folders, written on the spot."""

import textwrap

import wti
from tests import helpers
from wti.api import findings_of
from wti.base.numerals import finite_or_none
from wti.report.json_file import input_records

# A sound river dike, which passes every track without a proviso once it has a sod and a clay layer.
SOUND = {
    "norm": "1:3000",
    "water_system": "river",
    "water_level": 4.0,
    "water_level_10yr": 2.0,
    "hm0": 0.8,
    "tm10": 3.2,
    "wave_angle": 0,
    "crest_level": 6.5,
    "outer_slope": 3,
    "inner_slope": 4,
    "outer_toe_level": 0,
    "grass_bottom_level": 1,
    "core": "sand",
    "sand_wedge": "no",
    "outer_clay_density": 1700,
    "road": "no",
    "peat_in_slope": "no",
    "object_size": 0,
    "alpha_m": 1,
    "alpha_s": 1,
    "outer_sod": "closed",
    "inner_sod": "closed",
    "outer_clay_thickness": 1.2,
    "inner_clay_thickness": 1.0,
}
SECTIONS = "vaknaam,van,tot\nA,0,100\nB,100,300\n"


def write_project(folder, sources, without=(), head="", sections="{file: vakken.csv}", **files):
    """`files` are CSV files by their stem. The sound dike gives constants for all but `without`."""
    for stem, text in ({"vakken": SECTIONS} | files).items():
        (folder / f"{stem}.csv").write_text(text, encoding="utf-8")
    constants = ", ".join(f'{name}: "{value}"' for name, value in SOUND.items() if name not in without)
    text = f"project: 1\nconstants: {{{constants}}}\nsections: {sections}\nsources:\n"
    path = folder / "dike.wti.yaml"
    path.write_text(text + textwrap.dedent(sources).strip() + "\n" + textwrap.dedent(head), encoding="utf-8")
    return path


def assess_project(folder, sources, without=(), strict=None, **more):
    return wti.assess(write_project(folder, sources, without, **more), suggest=False, strict=strict)


def along(result, field):
    """Each stretch's section, start, end and value of one input: None if it is blank, ? if it is unknown."""
    findings = findings_of(result)
    assessment, stretches = findings.assessment, findings.sections.stretches
    starts, ends = (map(finite_or_none, metres) for metres in (stretches.start, stretches.end))
    values = (_shown(inputs, field) for inputs in input_records(assessment, findings.by_stretch))
    return list(zip(assessment.inventory.section_ids, starts, ends, values, strict=True))


def _shown(inputs, field):
    return "?" if field in inputs and inputs[field] in (None, "") else inputs.get(field)


def as_json(result):
    return helpers.as_json(findings_of(result).assessment)


def sources_of(result):
    return result.provenance["project"]["sources"]


def verdicts_of(result, track=None):
    if track is None:
        return dict(zip(result.sections.section_id, result.sections.verdict, strict=True))
    rows = result.verdicts[result.verdicts.track == track]
    return dict(zip(rows.section_id, rows.verdict, strict=True))
