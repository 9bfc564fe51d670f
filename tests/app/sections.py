"""Made-up sections whose verdicts are plain to see."""

from tests.app.serving import write_workbook

# With a crest 3 m above the water, waves of 0.5 m give no overtopping to speak of: every track passes.
SOUND = {
    "norm": "1:3000",
    "water_system": "river",
    "water_level": 4.0,
    "water_level_10yr": 2.5,
    "hm0": 0.5,
    "tm10": 2.5,
    "wave_angle": 0,
    "crest_level": 7.0,
    "outer_slope": 3,
    "inner_slope": 3,
    "grass_bottom_level": 2.0,
    "outer_sod": "closed",
    "inner_sod": "closed",
    "core": "clay",
    "outer_clay_thickness": 1.0,
    "inner_clay_thickness": 0.8,
    "sand_wedge": "no",
    "road": "no",
    "object_size": 0,
}
# These waves go over a crest of 4.3 m, and without loads the probability of failure is not known.
LOW_CREST = 4.3


def section(section_id, **changes):
    return {"section_id": section_id, **SOUND, **changes}


def write_project(folder, more=""):
    """Sections A and B of 500 m. The crest is low from 700 to 800 m, and is not known beyond that."""
    rows = [
        section(name, chainage_start=start, chainage_end=start + 500, crest_level=None)
        for name, start in (("A", 0), ("B", 500))
    ]
    write_workbook(folder / "dike.xlsx", rows)
    (folder / "crests.csv").write_text(f"van,tot,hoogte\n0,700,7\n700,800,{LOW_CREST}\n", "utf-8")
    (folder / "dike.wti.yaml").write_text(
        "# Our own note\nproject: 1\nsections: {file: dike.xlsx}\nsources:\n"
        "  - {file: crests.csv, along: [van, tot], columns: {hoogte: crest_level}}\n" + more,
        "utf-8",
    )
    return folder / "dike.wti.yaml"
