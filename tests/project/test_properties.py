"""What holds for any project. The folders are drawn at random; the reference cuts at every metre."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wti
from tests.helpers import assessed, verdicts
from tests.project.folders import SOUND, verdicts_of, write_project
from wti.cli import main

pytestmark = pytest.mark.slow

TRACKS = ("GEBU", "GABU", "GEKB", "GABI")
BEST_TO_WORST = ["not_applicable", "pass", "incomplete", "tailor_made", "fail"]
LENGTH, REACH = 60, 14
HEADERS = {
    "zode": ("van", "tot", "jaar", "outer_sod"),
    "hoogte": ("van", "tot", "crest_level", "failure_probability"),
    "klei": ("m", "outer_clay_thickness"),
    "zone": ("van", "tot", "code"),
    "kern": ("nr", "inner_sod"),
}
ENTRIES = [
    "- {file: zode.csv, along: [van, tot], latest: jaar}",
    "- {file: hoogte.csv, along: [van, tot]}",
    f"- {{file: klei.csv, at: m, reach: {REACH}}}",
    "- {file: zone.csv, along: [van, tot]}",
    "- {file: kern.csv, match: {code: nr}}",
]
PLACE_CELLS = {"zode": 2, "hoogte": 2, "klei": 1, "zone": 2, "kern": 1}

# Even chainages put the halfway points on whole metres.
chainages = st.integers(0, LENGTH // 2 + 2).map(lambda half: 2 * half)
extents = st.lists(chainages, min_size=2, max_size=2, unique=True).map(sorted)
sods = st.sampled_from(["closed", "closed", "open", "fragmentary", "none", ""])
codes = st.sampled_from(["K1", "K2", "K3"])


def rows(*cells):
    flattened = st.tuples(*cells).map(lambda row: (*row[0], *row[1:]) if isinstance(row[0], list) else row)
    return st.lists(flattened, min_size=1, max_size=4)


folders = st.fixed_dictionaries(
    {
        "borders": st.lists(st.integers(1, LENGTH - 1), max_size=3, unique=True).map(sorted),
        "zode": rows(extents, st.sampled_from([2025, 2026]), sods),
        "hoogte": rows(extents, st.sampled_from([4.9, 5.5, 6.5]), st.sampled_from([1e-7, 2e-6, 1e-3])),
        "klei": rows(chainages, st.sampled_from([0.2, 0.5, 1.2])),
        "zone": rows(extents, codes),
        "kern": rows(codes, sods),
    }
)


def sections_of(folder):
    ends = [0, *folder["borders"], LENGTH]
    return [(f"V{number}", *ends[number : number + 2]) for number in range(len(ends) - 1)]


def written(path, folder, entries=ENTRIES):
    tables = {name: [header, *folder[name]] for name, header in HEADERS.items()}
    tables["vakken"] = [("vaknaam", "van", "tot", "traject"), *((*own, "T") for own in sections_of(folder))]
    files = {name: "".join(",".join(map(str, row)) + "\n" for row in table) for name, table in tables.items()}
    return write_project(path, "\n".join(entries), **files)


def outcome(path, folder, entries=ENTRIES, strict=False):
    result = wti.assess(written(path, folder, entries), suggest=False, strict=strict)
    [trajectory] = wti.api.findings_of(result).trajectories
    by_track = {track: verdicts_of(result, track) for track in (*TRACKS, None)}
    return by_track, trajectory.verdict, f"{trajectory.probabilities['GEKB'].value:.9e}"


def inputs_at(folder, metre):
    """Every combination of inputs that holds at one spot, by the words of the manual."""

    def over(name):
        return [row[2:] for row in folder[name] if row[0] < metre < row[1]]

    inspections = over("zode")
    latest = [{"outer_sod": sod} for year, sod in inspections if year == max(inspections)[0]]
    heights = [{"crest_level": crest, "failure_probability": chance} for crest, chance in over("hoogte")]
    nearest = min(REACH, *(abs(row[0] - metre) for row in folder["klei"]))
    clays = [{"outer_clay_thickness": clay} for at, clay in folder["klei"] if abs(at - metre) == nearest]
    cores = [
        core
        for (code,) in over("zone")
        for core in [{"inner_sod": sod} for key, sod in folder["kern"] if key == code] or [{}]
    ]
    for parts in product(*(found or [{}] for found in (latest, heights, clays, cores))):
        given_here = {name: value for part in parts for name, value in part.items() if value != ""}
        yield tuple((name, str(value)) for name, value in (SOUND | given_here).items())


@settings(max_examples=20)
@given(folder=folders)
def test_the_verdicts_are_those_of_a_cut_at_every_metre(tmp_path, folder):
    spots = {
        (name, inputs)
        for name, start, end in sections_of(folder)
        for metre in range(start, end)
        for inputs in inputs_at(folder, metre + 0.5)
    }
    names, distinct = zip(*spots, strict=True)
    plain = assessed(*map(dict, distinct))
    expected = {}
    for track in (*TRACKS, None):
        ranked = sorted(
            zip(names, verdicts(plain, track), strict=True), key=lambda p: BEST_TO_WORST.index(p[1])
        )
        expected[track] = dict(ranked)  # the worst comes last, and stays
    assert outcome(tmp_path, folder)[0] == expected


@settings(max_examples=10)
@given(folder=folders, data=st.data())
def test_the_order_of_rows_and_sources_does_not_matter(tmp_path, folder, data):
    shuffled = folder | {name: data.draw(st.permutations(folder[name])) for name in HEADERS}
    assert outcome(tmp_path, shuffled, data.draw(st.permutations(ENTRIES))) == outcome(tmp_path, folder)


@settings(max_examples=10)
@given(folder=folders, share=st.floats(0.01, 0.99))
def test_splitting_a_row_changes_nothing(tmp_path, folder, share):
    split = dict(folder)
    for name in ("zode", "hoogte", "zone"):
        (start, end, *values), *others = folder[name]
        middle = round(start + share * (end - start), 2)
        split[name] = [(start, middle, *values), *others, (middle, end, *values)]
    assert outcome(tmp_path, split) == outcome(tmp_path, folder)


@settings(max_examples=20)
@given(folder=folders, data=st.data())
def test_spoiling_place_cells_never_makes_a_strict_pass(tmp_path, folder, data):
    spoilt = {name: [list(row) for row in folder[name]] for name in HEADERS}
    for name in data.draw(st.lists(st.sampled_from(list(HEADERS)), min_size=1, max_size=3)):
        row, cell = data.draw(st.sampled_from(spoilt[name])), data.draw(st.integers(0, PLACE_CELLS[name] - 1))
        row[cell] = data.draw(st.sampled_from(["", "?", "#REF!"]))
    before, after = (outcome(tmp_path, folder | own, strict=True)[0] for own in ({}, spoilt))
    approved = BEST_TO_WORST[:2]
    for track, by_section in after.items():
        assert all(before[track][name] in approved for name, now in by_section.items() if now in approved)


@settings(max_examples=10)
@given(folder=folders, strict=st.booleans(), lost=st.lists(sods, max_size=1))
def test_the_joined_inventory_has_the_same_verdicts(tmp_path, folder, strict, lost):
    project = written(tmp_path, folder | {"zode": [*folder["zode"], *(("?", 5, 2026, sod) for sod in lost)]})
    assert main(["join", str(project), "-o", str(tmp_path / "joined.xlsx"), *["--strict"] * strict]) in (0, 1)
    own, joined = (
        wti.assess(path, suggest=False, strict=strict) for path in (project, tmp_path / "joined.xlsx")
    )
    columns = ["start", "end", "track", "verdict", "path"]
    assert joined.stretches[columns].equals(own.stretches[columns])
