"""The tree as a whole: generated files, samples, links and the direction of imports."""

import ast
import json
import re
import runpy
from collections import Counter

import jsonschema
import numpy as np
import pytest
import yaml

import wti
from tests.helpers import DEMO, PROJECT
from wti.assessment import run
from wti.engine.evaluation.routing import exits
from wti.engine.spec.values import NUMERIC_TYPES
from wti.inventory.reading import read_inventory, read_records
from wti.packs.finding import RULES_FOLDER, built_in_packs, find_pack

# Each part may import itself, the base modules, and the parts listed for it.
BASE = {"base", "errors", "version"}
IMPORTS = {
    "physics": set(),
    "engine": set(),
    "inventory": {"engine", "physics"},
    "assessment": {"engine", "inventory"},
    "packs": {"physics", "engine", "inventory", "assessment"},
    "project": {"engine", "inventory", "assessment", "packs"},
    "audit": {"engine", "inventory", "assessment"},
    "report": {"engine", "inventory", "assessment", "audit"},
} | {name: set() for name in BASE}
FRONT = {"api", "cli", "app", "__init__", "__main__"}


def source_trees():
    return {path: ast.parse(path.read_text("utf-8")) for path in (PROJECT / "wti").rglob("*.py")}


def imported_parts(tree):
    """The parts of wti that a module imports, in any of the three ways to write that."""
    names = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            names |= {f"{node.module}.{alias.name}" for alias in node.names}
    return {f"{name}.".split(".")[1] for name in names if name.split(".")[0] == "wti"}


def test_generated_files_are_current():
    files = runpy.run_path(PROJECT / "tools" / "generate.py")["generated_files"]()
    stale = [
        path.name for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text
    ]
    assert not stale, "run python tools/generate.py"


def test_the_rule_files_follow_their_schema():
    validator = jsonschema.Draft202012Validator(
        json.loads((PROJECT / "schemas" / "rules.schema.json").read_bytes())
    )
    whole_packs = [name for name in built_in_packs() if not find_pack(name).parent]
    for path in (path for name in whole_packs for path in (RULES_FOLDER / name).glob("*.yaml")):
        # PyYAML reads 1e-8 as text, where the YAML 1.2 of an editor reads a number.
        text = re.sub(
            r"(?<![\w.])(\d+)e(-?\d+)", lambda m: f"{m[1]}.0e{int(m[2]):+}", path.read_text("utf-8")
        )
        document = json.loads(
            json.dumps(yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
        )
        assert [error.json_path for error in validator.iter_errors(document)] == [], path.name


@pytest.mark.slow
@pytest.mark.parametrize("name", built_in_packs())
def test_the_samples_are_current(name):
    tool, pack = runpy.run_path(PROJECT / "sample_sections" / "make.py"), find_pack(name)
    stored, wanted = (
        read_inventory(tool["sample_path"](name), pack),
        read_records(tool["sample_records"](pack), pack),
    )
    assert (list(stored.section_ids), list(stored.problems)) == (list(wanted.section_ids), [])
    np.testing.assert_equal(run(pack, stored).values, run(pack, wanted).values)


def test_the_demo_passes_at_every_step_that_can():
    pack = find_pack("grass")
    for route in run(pack, read_inventory(DEMO, pack)).routes.values():
        for (name, step), answers in zip(route.steps.items(), route.answers, strict=True):
            for target, answer in exits(step):
                assert target != "pass" or answer in answers, (route.track, name, target)


def test_each_model_decides_a_section_of_the_demo():
    result = wti.assess(DEMO)
    ends = {
        (track, path.split(" > ")[-1], section)
        for section, track, path in result.verdicts.query("verdict == 'pass'")[
            ["section_id", "track", "path"]
        ].to_numpy()
    }
    assert {("GEBU", "2.5", "R03"), ("GEBU", "2.6", "R04"), ("GEBU", "2.3b", "C01")} <= ends
    assert {("GEKB", "2.2", "R04"), ("GABI", "2.1", "C01")} <= ends
    assert not any("supplied" in result.explain(section) for section in ("R03", "R04", "C01"))


@pytest.mark.parametrize(
    "line", ["import wti.report.files", "from wti import report", "from wti.report import x"]
)
def test_every_form_of_import_is_seen(line):
    assert imported_parts(ast.parse(line)) == {"report"}


@pytest.mark.slow
def test_imports_run_one_way():
    for path, tree in source_trees().items():
        part = path.relative_to(PROJECT / "wti").parts[0].removesuffix(".py")
        assert part in FRONT or imported_parts(tree) <= IMPORTS[part] | BASE | {part}, path


def test_no_two_classes_share_a_name():
    names = Counter(
        n.name for tree in source_trees().values() for n in tree.body if isinstance(n, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_rule_files_have_no_anchors():
    for path in RULES_FOLDER.glob("*/*.yaml"):
        events = yaml.parse(path.read_text("utf-8"), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        assert not any(isinstance(event, yaml.AliasEvent) for event in events), path


@pytest.mark.parametrize("name", built_in_packs())
def test_rule_files_have_no_globs_dummies_or_renamings(name):
    pack = find_pack(name)
    quantities = pack.document["quantities"]
    calls = json.dumps(
        [pack.document.get("bundles"), *(quantity.get("with") for quantity in quantities.values())]
    )
    assert re.findall(r'\w+\*"', calls) == []
    assert re.findall(r'"0 if [^"]*|[^"]* else 0"', calls) == []
    renaming = re.compile(rf"({'|'.join(pack.calls)})\.\w+")
    assert [
        key for key, quantity in quantities.items() if renaming.fullmatch(quantity.get("value", ""))
    ] == []


@pytest.mark.parametrize("name", built_in_packs())
def test_every_number_has_a_usual_range_and_every_default_a_kind(name):
    rules = find_pack(name).rules
    fields = rules.fields | {
        f"{t}.{c}": f for t, table in rules.tables.items() for c, f in table.columns.items()
    }
    assert [key for key, field in fields.items() if field.type in NUMERIC_TYPES and not field.usual] == []
    assert [key for key, field in fields.items() if field.default and not field.default_is] == []


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_in_the_docs_lead_somewhere():
    for page in [PROJECT / "README.md", *(PROJECT / "docs").rglob("*.md")]:
        for path, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
            target = page.parent / (path or page.name)
            assert target.exists(), (page.name, path)
            assert not anchor or anchor in anchors_of(target), (page.name, path, anchor)
