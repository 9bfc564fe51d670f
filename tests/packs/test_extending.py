"""Packs that extend another, and packs from other packages, as docs/own-pack.md shows them."""

import json
import tomllib

import pytest

import wti
from tests.helpers import DEMO, QUAYS, assessed, documented, pack_from, verdicts
from wti.cli import main
from wti.errors import PackError
from wti.packs.cases import check_cases
from wti.packs.differences import differences
from wti.packs.finding import find_pack

PAGE = "docs/own-pack.md"
HEADER = "pack: {format: 1, name: child, extends: ../quays}\nsources: {memo: A made-up memo}\n"


@pytest.fixture
def child(tmp_path):
    pack_from(tmp_path / "quays", QUAYS)
    return lambda text: pack_from(tmp_path / "child", HEADER + text)


@pytest.mark.slow
def test_five_lines_change_one_parameter_of_grass(tmp_path, capsys):
    text = documented(PAGE, "yaml", 1)
    assert len(text.splitlines()) == 5
    pack_from(tmp_path / "ours", text)
    ours = wti.assess(DEMO, tmp_path / "ours", suggest=False)
    assert ours.verdicts.equals(wti.assess(DEMO, parameters={"gabu_ratio_limit": 6}).verdicts)
    assert not ours.verdicts.equals(wti.assess(DEMO).verdicts)

    ours.write(tmp_path / "result.json")
    recorded = json.loads((tmp_path / "result.json").read_bytes())["provenance"]["pack"]
    assert (recorded["name"], recorded["extends"]["name"]) == ("our_grass", "grass")
    assert recorded["extends"]["sha256"] == find_pack("grass").digest
    for action in ("check", "show"):
        assert main(["rules", action, str(tmp_path / "ours")]) == 0
        assert "changes parameter gabu_ratio_limit: value 3 → 6" in capsys.readouterr().out


def test_a_child_adds_changes_and_removes(child):
    pack = child(
        """
fields:
  leaks: {name: leaks, type: boolean}
quantities:
  freeboard: {value: crest_level - water_level - 0.1, source: memo}
tracks:
  height:
    start: 0
    steps:
      0: {layer: 1, ask: "Leaks?", when: leaks, then: fail, else: 1, source: memo}
      1: {else: tailor_made}
      2: null
"""
    )
    rows = [
        {"crest_level": z, "water_level": 1, "leaks": leaks}
        for z, leaks in ((2, "no"), (2, "yes"), (1.55, "no"))
    ]
    assert verdicts(assessed(*rows, pack=pack)) == ["pass", "fail", "tailor_made"]
    assert (pack.variables["freeboard"].unit, pack.header.subject.nl) == ("m", "kade")
    assert {
        "  adds field leaks",
        "  removes step 2 of height",
        "  changes step 1 of height: else 2 → tailor_made",
    } < set(differences(pack))
    assert "height step 0: no case that gives this track's verdict answers yes" in check_cases(pack).failures


def test_inherited_cases_move_but_own_cases_fail(child):
    changed = "parameters: {ample_freeboard: {value: 0.6, source: memo}}\n"
    report = check_cases(child(changed))
    assert (report.failures, [line.split(":")[0] for line in report.moved]) == ([], ['case "ample"'])
    assert len(check_cases(child(changed + "cases: {mine: {like: ample, verdict: pass}}")).failures) == 1


def test_a_case_that_the_parent_moved_is_not_laid_to_its_child(child, tmp_path, capsys):
    child("parameters: {ample_freeboard: {value: 0.6, source: memo}}\n")
    grandchild = pack_from(tmp_path / "grandchild", "pack: {name: grandchild, extends: ../child}\n")
    assert check_cases(grandchild).moved == []
    assert main(["rules", "check", str(tmp_path / "child")]) == 0
    assert "all that did not move hold" in capsys.readouterr().out


def test_the_hash_covers_the_parent(child, tmp_path):
    before = child("").digest
    pack_from(tmp_path / "quays", QUAYS.replace("value: 0.5,", "value: 0.6,"))
    assert child("").digest != before


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("parameters: {ample_freeboard: {value: 0.6}}", "part0.yaml, line 3 .*needs a source of its own"),
        ("tracks: {height: {steps: {1: {when: freeboard > 0}}}}", "needs a source of its own"),
        ("parameters: {ample_freebord: {value: 0.6}}", r"source\): this key is required"),
        ("parameters: {ample_freeboard: null}", '"ample_freeboard" is not a known name'),
        ("tracks: {height: {start: 7}}", '"7" is not a step'),
    ],
)
def test_mistakes_in_a_child(child, text, message):
    with pytest.raises(PackError, match=message):
        child(text)


@pytest.mark.parametrize(
    ("parent", "message"), [(".", "extend each other"), ("gras", "cannot extend its parent")]
)
def test_a_parent_that_cannot_be_had(tmp_path, parent, message):
    with pytest.raises(PackError, match=message):
        pack_from(tmp_path, f"pack: {{format: 1, name: child, extends: {parent}}}")


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """The manual's package, laid out as an installer leaves it."""
    site = tmp_path / "site"
    project = tomllib.loads(documented(PAGE, "toml"))["project"]
    ((name, module),) = project["entry-points"]["wti.packs"].items()
    (site / module).mkdir(parents=True)
    (site / module / "__init__.py").write_text(documented(PAGE, "python"), encoding="utf-8")
    (site / module / "rules.yaml").write_text(documented(PAGE, "yaml", 2), encoding="utf-8")
    metadata = site / f"{module}-1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: 1\n")
    (metadata / "entry_points.txt").write_text(f"[wti.packs]\n{name} = {module}\n")
    monkeypatch.syspath_prepend(site)
    return name


def test_an_installed_package_brings_its_own_model(installed, tmp_path):
    rows = [{"span": 2, "load": 10}, {"span": 4, "load": 10}, {"span": 40, "load": 10}]
    assessment = assessed(*rows, pack=find_pack(installed))
    assert verdicts(assessment) == ["pass", "fail", "incomplete"]
    assert assessment.values["moment"][:2] == pytest.approx([10 * 2**2 / 8, 10 * 4**2 / 8])
    extension = pack_from(tmp_path / "more", f"pack: {{format: 1, name: more, extends: {installed}}}")
    assert verdicts(assessed(*rows, pack=extension)) == ["pass", "fail", "incomplete"]


def test_a_rule_folder_can_neither_run_code_nor_borrow_it(installed, tmp_path):
    find_pack(installed)
    folder = tmp_path / "copy"
    folder.mkdir()
    (folder / "__init__.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    with pytest.raises(PackError, match="is not a registered function"):
        pack_from(folder, documented(PAGE, "yaml", 2))
    assert not (tmp_path / "ran").exists()


def test_a_check_sees_every_folder_and_file_of_a_pack_and_its_parents(child, tmp_path):
    child("")
    seen = []
    find_pack(tmp_path / "child", seen.append)
    names = [path.resolve().relative_to(tmp_path.resolve()).as_posix() for path in seen]
    assert names == ["child", "child/part0.yaml", "quays", "quays/part0.yaml"]
