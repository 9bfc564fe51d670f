"""The report of the demo against its JSON result."""

import re
from collections import Counter

import pytest

import wti
from tests.helpers import DEMO, as_json
from tests.report.word.reading import WrittenReport
from wti.api import findings_of

pytestmark = pytest.mark.slow

WORDS = {"pass": "pass", "tailor_made": "tailor-made", "incomplete": "incomplete", "fail": "fail"}
WORDS["not_applicable"] = "not applicable"
TRACKS = "GEBU", "GABU", "GEKB", "GABI"


@pytest.fixture(scope="module")
def demo():
    return wti.assess(DEMO)


@pytest.fixture(scope="module")
def report(demo):
    return WrittenReport(demo)


@pytest.fixture(scope="module")
def result(demo):
    return as_json(findings_of(demo).assessment)


def verdict(section, track):
    return WORDS[section["tracks"][track]["verdict"] if track else section["verdict"]]


def length(section):
    return (section["inputs"]["chainage_end"] - section["inputs"]["chainage_start"]) / 1000


def probability(text):
    return 1 / float(text.removeprefix("1/").removesuffix(" per year").replace(",", ""))


def test_the_counts_and_kilometres(report, result):
    counts = report.records("Number of sections with each verdict")
    lengths = report.records("Kilometres with each verdict")
    for track, counted, measured in zip((*TRACKS, None), counts, lengths, strict=True):
        for word in WORDS.values():
            own = [section for section in result["sections"] if verdict(section, track) == word]
            assert int(counted[word.capitalize()]) == len(own)
            assert float(measured[word.capitalize()]) == pytest.approx(sum(map(length, own)), abs=0.005)


def test_each_sections_verdicts(report, result):
    rows = {
        row["Section"]: [row[title] for title in (*TRACKS, "Overall verdict")]
        for trajectory in result["trajectories"]
        for row in report.records(f"The sections and their verdicts, {trajectory['name']}")
    }
    assert rows == {
        s["section_id"]: [verdict(s, track) for track in (*TRACKS, None)] for s in result["sections"]
    }


def test_the_trajectories_probabilities(report, result):
    rows = {
        r["Trajectory"]: r for r in report.records("Probabilities and categories") if r["Track"] == "GEKB"
    }
    checked = Counter()
    for trajectory in result["trajectories"]:
        for key, title in (("value", "Probability [1/year]"), ("required", "Required [1/year]")):
            if expected := trajectory["probabilities"]["GEKB"][key]:
                assert probability(rows[trajectory["name"]][title]) == pytest.approx(expected, rel=0.05)
                checked[key] += 1
    assert checked["value"] >= 2 <= checked["required"]


@pytest.mark.parametrize("track", TRACKS)
def test_a_chapter_names_every_section_once_with_its_last_step(report, result, track):
    found = []
    for row in report.records(f"{track}: the step that gives the verdict"):
        ids = row["Sections"].replace("*", "").split(", ")
        assert int(row["Number"]) == len(ids)
        found += [(name, row["Verdict"], row["Step"].split(" or ")[-1]) for name in ids]
    if f"{track}: why not, and what would pass" in report.tables:
        for row in report.records(f"{track}: why not, and what would pass"):
            step = [None, *re.findall(r"Step (\S+):", row["Why"])][-1]
            found += [(name, row["Verdict"], step) for name in row["Section"].split("\n")]

    def last_step(outcome):
        if outcome["entered"]:
            return "3" if outcome["verdict"] == "pass" else None
        return None if outcome["verdict"] == "incomplete" else outcome["path"][-1]

    expected = [
        (s["section_id"], verdict(s, track), last_step(s["tracks"][track])) for s in result["sections"]
    ]
    assert Counter(found) == Counter(expected)


def test_the_annex_has_each_sections_paths_and_key_figures(report, result):
    with_probability = 0
    for section in result["sections"]:
        title, values = f"Section {section['section_id']}", section["inputs"] | section["values"]
        for track, row in zip(TRACKS, report.records(title, -1), strict=True):
            steps = [step.split("\xa0")[0] for step in row["Path and last step"].split("\n")[0].split(" → ")]
            assert (row["Verdict"], steps) == (verdict(section, track), section["tracks"][track]["path"])
        figures = {row[i]: row[i + 1] for row in report.tables[title][0][1:] for i in range(0, len(row), 2)}
        for name, label in (("water_level", "Water level"), ("crest_level", "Crest level")):
            assert figures.get(label) == (f"{values[name]:.2f} m+NAP" if name in values else None)
        if values.get("failure_probability", 0) > 1e-9:
            shown = probability(figures["Failure probability"])
            assert shown == pytest.approx(values["failure_probability"], rel=0.05)
            with_probability += 1
    assert with_probability >= 3


def test_each_trajectory_has_its_profile(report, result):
    captions = report.styled("Caption")
    for trajectory in result["trajectories"]:
        assert sum(f". Longitudinal profile, {trajectory['name']}" in text for text in captions) == 1
    assert len(report.document.inline_shapes) == sum(text.startswith("Figure") for text in captions)
