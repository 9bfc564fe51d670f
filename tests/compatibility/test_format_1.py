"""What was stored with format 1 must open whole in every later release."""

import json
import zipfile
from functools import cache
from pathlib import Path

import pytest

import wti
from tests.compatibility.surface import pack_names
from tests.helpers import pack_from
from wti.audit.diff import compare_results, read_result
from wti.engine.language.nodes import Name
from wti.errors import PackError
from wti.packs.cases import check_cases
from wti.packs.finding import find_pack

STORED = Path(__file__).with_name("format_1")
RELEASES = ("bc394e9", "37d2771")
FIRST_PACKS = ("grass", "geosynthetics", "head_plate", "cover_layer", "cavity_seal")
RELEASED_PACKS = [
    *((release, name) for release in RELEASES for name in FIRST_PACKS),
    ("37d2771", "grass_2017"),
]
each_released_pack = pytest.mark.parametrize(("release", "name"), RELEASED_PACKS)


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """Loads a pack as it was released. One that extends `grass` extends today's, as a user's copy would."""
    folder = tmp_path_factory.mktemp("released")
    for release in RELEASES:
        with zipfile.ZipFile(STORED.with_name(f"release_{release}.zip")) as archive:
            archive.extractall(folder / release)
    return cache(lambda release, name: find_pack(folder / release / "rules" / name))


def stored(name):
    return json.loads((STORED / name).read_text(encoding="utf-8"))


def keys(data):
    """Every path of keys in a JSON document, but for the names that a pack is free to add or drop."""
    if isinstance(data, list):
        return {path for item in data for path in keys(item)}
    if not isinstance(data, dict):
        return {()}
    return {(key, *path) for key, value in data.items() for path in ({()} if key == "rules" else keys(value))}


def test_a_stored_pack_still_holds():
    assert check_cases(find_pack(STORED / "pack")).failures == []


def test_a_stored_inventory_gives_its_stored_result(tmp_path):
    result = wti.assess(STORED / "inventory")
    result.write(tmp_path / "now.json")
    assert not result.has_problems
    assert compare_results(read_result(STORED / "result.json"), read_result(tmp_path / "now.json")) == []
    assert keys(stored("result.json")) <= keys(json.loads((tmp_path / "now.json").read_bytes()))


def test_no_column_or_parameter_has_gone():
    for pack, names in stored("names.json").items():
        assert set(names.split()) <= set(pack_names(pack).split()), pack


@pytest.mark.slow
@each_released_pack
def test_a_released_pack_runs_unchanged_and_gives_the_verdicts_of_its_cases(released, release, name):
    assert check_cases(released(release, name)).failures == []


def parameters_in_use(pack):
    rules = pack.rules
    steps = [step for track in rules.tracks.values() for step in track.steps.values()]
    notes = [note for owner in (*steps, *rules.quantities.values()) for note in owner.notes]
    nodes = [
        *map(Name, pack.variables),
        *(check.condition for check in rules.checks.values()),
        *(owner.when.root for owner in (*steps, *notes) if owner.when),
    ]
    return pack.upstream_names(*nodes) & pack.parameters.keys()


@pytest.mark.slow
@each_released_pack
def test_every_released_name_is_still_there_and_every_parameter_still_counts(released, release, name):
    then, now = released(release, name), find_pack(name)
    assert then.variables.keys() <= now.variables.keys()
    assert now.with_settings({key: str(p.value) for key, p in then.rules.parameters.items()}).settings
    assert parameters_in_use(then) - parameters_in_use(now) == set()


@pytest.mark.parametrize("name", FIRST_PACKS)
def test_a_child_can_change_every_released_parameter(released, tmp_path, name):
    changed = {
        key: not p.value if isinstance(p.value, bool) else 1.01 * p.value
        for key, p in released("37d2771", name).rules.parameters.items()
    }
    child = {
        "pack": {"format": 1, "name": "child", "extends": name},
        "sources": {"policy": "A made-up policy"},
        "parameters": {key: {"value": value, "source": "policy"} for key, value in changed.items()},
    }
    assert changed.items() <= pack_from(tmp_path, json.dumps(child)).parameters.items()


@pytest.mark.slow
@pytest.mark.parametrize("name", ["grass", "geosynthetics"])
def test_a_child_that_copied_the_released_calls_still_finds_their_bundles(released, tmp_path, name):
    quantities = released("37d2771", name).document["quantities"]
    child = {
        "pack": {"format": 1, "name": "child", "extends": name},
        "quantities": {key: entry for key, entry in quantities.items() if "call" in entry},
    }
    outcome = check_cases(pack_from(tmp_path, json.dumps(child)))
    assert (outcome.failures, outcome.moved) == ([], [])


def test_a_change_to_a_bundle_that_nothing_takes_any_more_is_refused_and_not_lost(tmp_path):
    header = "pack: {format: 1, name: child, extends: grass}\n"
    with pytest.raises(PackError, match="no call or repeat takes this bundle"):
        pack_from(tmp_path, header + "bundles: {clay_strength: {cohesion: inner_cohesion / 2}}")
    assert pack_from(tmp_path, header + "bundles: {spare: {cohesion: inner_cohesion}}")


def test_stored_packs_can_still_call_their_models(released):
    """Loading a pack binds its arguments, so a model that has lost or gained a required one is refused."""
    current = {}
    for pack in (released("bc394e9", name) for name in FIRST_PACKS):
        current |= {pack.rules.quantities[name].call: call for name, call in pack.calls.items()}
    for name, signature in stored("models.json").items():
        arguments = sorted(argument.name for argument in current[name].function.arguments())
        assert " ".join(arguments) == signature["arguments"], name
        assert " ".join(current[name].outputs).startswith(signature["outputs"]), name
