"""The project file: its mistakes, its options, its paths, and saving it."""

import json

import jsonschema
import pytest
import yaml

import wti
from tests.helpers import DEMO, PROJECT
from tests.project.folders import SECTIONS, along, assess_project, verdicts_of, write_project
from wti.api import findings_of
from wti.inventory.guards.confinement import confined_to
from wti.project.declaration import ProjectDeclaration
from wti.project.editing import AT_THE_END, edited, new_project_text
from wti.project.file import load_project

START = "project: 1\nsections: {file: vakken.csv}\n"
SOURCE = START + "sources:\n- file: zode.csv\n"
FREQUENCIES = "3\n3.0 0.1\n3.6 0.003\n4.4 0.00001\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", 'line 1: A project file starts with "project: 1"'),
        ("title: x\nproject: 2", 'line 2: This version of wti reads "project: 1" only'),
        ("project: 1", 'line 1: "sections" is missing'),
        ("project: 1\nsections:\n  # file: a.csv", "line 2: .*If this is a draft"),
        (START + "sourses: []", 'line 3: "sourses" is not a key here. Did you mean "sources"?'),
        (START + "strict: maybe", 'line 3: "strict" must be true or false'),
        (START + "strict:", 'line 3: "strict" has no value'),
        (START + "folders: HR", 'line 3: "folders" must be a list'),
        (START + "title: [a", "line 4: this is not valid YAML"),
        (START + "title: a\ntitle: b", 'line 4: "title" is given twice'),
        (START + "rules: gras", "line 3: .* is neither a folder nor a built-in pack"),
        (START + "parameters:\n  gekb_share: much", "line 4: .*takes a number"),
        (START + "compute:\n- q_detail", 'line 4: .*Did you mean "q_detailed"'),
        (START + "constants:\n  hm0: 1\n  outer_sod: dichtt", 'line 5: "dichtt" is not a sod quality'),
        (START + "constants:\n  profile: '{code}.prfl'", 'line 4: Neither .* has the header "code"'),
        (START + "confirmations:\n- {proviso: peat, sections: [A]}", 'line 4: "reason" is missing'),
        (
            START + "confirmations:\n- {proviso: xyz, sections: [A], reason: r}",
            'line 4: "xyz" is not the name',
        ),
        ("project: 1\nsections:\n  file: absent.csv", "line 3: .*absent.csv does not exist"),
        (SOURCE, "line 4: A source joins by exactly one of"),
        (SOURCE + "  along: [van, tot]\n  near: 3", "line 6: A source joins by exactly one of"),
        (SOURCE + "  at: van", 'line 5: Points need "reach"'),
        (SOURCE + "  at: van\n  reach: -4", 'line 6: "reach" must be a number of metres above 0'),
        (SOURCE + "  at: van\n  reach: 1.000", 'line 6: "reach" must be a number of metres above 0'),
        (SOURCE + "  along: [van]", 'line 5: "along" must be two headers'),
        (SOURCE + "  along: [van, tot]\n  reach: 4", 'line 6: "reach" goes only with at / near'),
        (SOURCE + "  along: [van, tot]\n  latest:", 'line 6: "latest" has no value'),
        (SOURCE + "  along: [vann, tot]", 'line 5: zode.csv has no header "vann". Did you mean "van"?'),
        (SOURCE + "  along: [van dp, tot dp]", 'line 5: "van dp" counts in dike posts'),
        (SOURCE + "  along: [van, tot]\n  against: [p, q]", 'line 6: vakken.csv has no header "p"'),
        (SOURCE + "  match: {vaknam: van}", 'line 5: .*"vaknam". Did you mean "vaknaam"?'),
        (
            SOURCE + "  along: [van, tot]\n  columns:\n    a: outer_sodd",
            'line 7: .*Did you mean "outer_sod"?',
        ),
        (SOURCE + "  along: [van, tot]\n  table: storm_s_x", "line 6: The pack has no further sheet"),
        (START + "sources:\n- {file: a.sqlite, sheet: b}", "line 4: A hydraulic database takes only"),
    ],
)
def test_a_mistake_stops_the_run_with_its_line(tmp_path, text, message):
    (tmp_path / "vakken.csv").write_text(SECTIONS, encoding="utf-8")
    (tmp_path / "zode.csv").write_text("van,tot,outer_sod\n0,300,open\n", encoding="utf-8")
    (path := tmp_path / "dike.wti.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(wti.WtiError, match=f"dike.wti.yaml, {message}"):
        wti.assess(path)


def test_arguments_override_the_options_of_the_file(tmp_path):
    path = write_project(
        tmp_path, "", head="strict: true\nparameters: {gekb_share: 0.2, gabi_gentle_slope: 5}"
    )
    own, other = (
        wti.assess(path).provenance,
        wti.assess(path, strict=False, parameters={"gekb_share": 0.1}).provenance,
    )
    assert (own["strict"], own["set"]) == (True, {"gekb_share": 0.2, "gabi_gentle_slope": 5})
    assert (other["strict"], other["set"]) == (False, {"gekb_share": 0.1, "gabi_gentle_slope": 5})


@pytest.mark.slow
def test_a_plain_inventory_is_the_same_as_a_project(tmp_path):
    project = load_project(tmp_path / "demo.wti.yaml", new_project_text({"sections": {"file": str(DEMO)}}))
    plain, joined = (wti.assess(source, suggest=False).verdicts for source in (DEMO, project))
    assert joined[plain.columns].equals(plain)


def test_a_file_is_sought_beside_its_source_and_in_the_folders(tmp_path):
    for name in ("tabel/naast.txt", "HR/2025/A/Lijn.TXT", "HR/2025/B/lijn.txt"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(FREQUENCIES, encoding="utf-8")

    def files(first, second):
        (tmp_path / "tabel/hr.csv").write_text(f"vak,loads_file\nA,{first}\nB,{second}\n", encoding="utf-8")
        result = assess_project(
            tmp_path, r"- {file: tabel\hr.csv, match: {vaknaam: vak}}", head="folders: [HR]"
        )
        return [path for *_, path in along(result, "loads_file")], " ".join(result.problems.message)

    assert files("naast.txt", r"A\lijn.txt")[0] == ["tabel/naast.txt", "HR/2025/A/Lijn.TXT"]
    paths, problems = files("lijn.txt", "weg.txt")
    assert paths[0] == "?"
    assert "can mean several files: HR/2025/A/Lijn.TXT, HR/2025/B/lijn.txt" in problems
    assert '"weg.txt" is not found' in problems


def test_a_path_is_built_from_cells_and_the_hash_covers_its_file(tmp_path):
    (tmp_path / "42.txt").write_text(FREQUENCIES, encoding="utf-8")
    source = "- {file: hr.csv, match: {vaknaam: vak}, constants: {loads_file: '{nr}.txt'}}"
    before = assess_project(tmp_path, source, hr="vak,nr,hm0\nA,42,0.8\nB,,0.8\n")
    assert [path for *_, path in along(before, "loads_file")] == ["42.txt", None]
    digests = {before.provenance["input"]["sha256"]}
    for name in ("42.txt", "hr.csv", "vakken.csv", "dike.wti.yaml"):
        with (tmp_path / name).open("a", encoding="utf-8") as file:
            file.write("\n")
        digests.add(wti.assess(tmp_path / "dike.wti.yaml").provenance["input"]["sha256"])
    assert len(digests) == 5


@pytest.mark.parametrize(
    ("sources", "head"),
    [
        ("- {file: ../zode.csv, along: [van, tot]}", ""),
        ("- {file: ../loads.sqlite}", ""),
        ("- {file: hr.csv, match: {vaknaam: vak}}", "folders: [..]"),
        ("- {file: hr.csv, match: {vaknaam: vak}, constants: {waves_file: ../lijn.txt}}", ""),
        ("", "geometry: ../zode.csv"),
    ],
)
def test_a_project_grants_itself_no_folder(tmp_path, sources, head):
    (inside := tmp_path / "inside").mkdir()
    for name in ("zode.csv", "loads.sqlite", "lijn.txt"):
        (tmp_path / name).write_text("van,tot,outer_sod\n0,300,open\n", encoding="utf-8")
    with confined_to(inside):
        result = assess_project(inside, sources, head=head, hr="vak,loads_file\nA,lijn.txt\n")
    assert any("lies outside" in message for message in result.problems.message)
    assert all(
        path.resolve().is_relative_to(inside) for path in findings_of(result).assessment.inventory.files
    )


@pytest.mark.parametrize(
    "keys", [{"head": "rules: ../pack"}, {"sections": "{file: vakken.csv, map: ../map.yaml}"}]
)
def test_nor_for_its_rules_or_a_column_map(tmp_path, keys):
    (inside := tmp_path / "inside").mkdir()
    with confined_to(inside), pytest.raises(wti.WtiError, match="lies outside"):
        assess_project(inside, "", **keys)


def test_no_result_is_written_over_a_source(tmp_path):
    result = assess_project(
        tmp_path, "- {file: zode.csv, along: [van, tot]}", zode="van,tot,outer_sod\n0,300,open"
    )
    with pytest.raises(wti.WtiError, match="never overwritten"):
        result.write(tmp_path / "zode.csv")
    assert verdicts_of(result).keys() == {"A", "B"}


def test_saving_keeps_comments_and_what_was_typed():
    text = """\
# Made by the survey team
project: 1
title: 2.10  # the second draft
constants: {norm: "1:3000", road: no}
sections:
  file: vakken.csv
sources:
  # inspections
  - file: zode.csv
    along: [van, tot]  # in metres
"""
    assert edited(text, {}) == text
    same = {"file": "zode.csv", "along": ["van", "tot"], "columns": {"Noot": None, "a: b": "hm0"}}
    more = {"file": "klei #2.csv", "at": "m", "reach": 400.0}
    saved = edited(
        text, {("strict",): True, ("sources", 0): same, ("sources", 1): more, ("parameters", "x"): None}
    )
    confirmation = {
        "proviso": "road",
        "sections": ["007", "null"],
        "reason": "Seen on site: none,\nnor a track",
    }
    saved = edited(saved, {("confirmations", AT_THE_END): confirmation})
    assert all(line in saved for line in text.splitlines())
    declared = load_project(PROJECT / "unsaved.wti.yaml", saved).declared
    assert (declared.strict, declared.title, declared.parameters) == (True, "2.10", {})
    assert declared.sources[0].columns == {"Noot": None, "a: b": "hm0"}
    assert (declared.sources[1].file, declared.sources[1].reach) == ("klei #2.csv", 400)
    assert declared.confirmations[0].sections == ["007", "null"]
    assert declared.confirmations[0].reason == "Seen on site: none,\nnor a track"
    assert "zode.csv" not in edited(saved, {("sources", 0): None})


def test_the_project_files_follow_the_schema():
    validator = jsonschema.Draft202012Validator(ProjectDeclaration.model_json_schema())
    paths = [*(PROJECT / "tests").rglob("*.wti.yaml"), *(PROJECT / "sample_sections").rglob("*.wti.yaml")]
    documents = [json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")))) for path in paths]
    assert len(documents) > 1
    assert [error.message for document in documents for error in validator.iter_errors(document)] == []
    assert not validator.is_valid(documents[0] | {"sources": [{"file": "a.csv", "allong": ["a", "b"]}]})
