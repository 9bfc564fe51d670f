import hashlib
import json
import zipfile

import pytest

from tests.helpers import PROJECT, as_json
from wti.assessment import run
from wti.inventory.reading import read_inventory
from wti.packs.finding import find_pack
from wti.report.tables.fingerprints import rules_record

COMPATIBILITY = PROJECT / "tests" / "compatibility"
# The hash of `rules` in the JSON that each release itself gives for its packs.
RELEASED = {
    ("bc394e9", "grass"): "5ddba82da604",
    ("bc394e9", "geosynthetics"): "c9a50212fb04",
    ("bc394e9", "head_plate"): "6e04101feceb",
    ("bc394e9", "cover_layer"): "efda11a15268",
    ("bc394e9", "cavity_seal"): "27653e443254",
    ("37d2771", "grass"): "5a300056ebd2",
    ("37d2771", "geosynthetics"): "f4dc25a3a077",
    ("37d2771", "head_plate"): "0eee822733db",
    ("37d2771", "cover_layer"): "8584e4972240",
    ("37d2771", "cavity_seal"): "203b474abf68",
}


@pytest.mark.parametrize(("release", "name"), RELEASED)
def test_the_released_packs_keep_their_fingerprints(tmp_path, release, name):
    with zipfile.ZipFile(COMPATIBILITY / f"release_{release}.zip") as archive:
        archive.extractall(tmp_path)
    record = json.dumps(rules_record(find_pack(tmp_path / "rules" / name)), sort_keys=True)
    hint = "if a model's arguments have moved, add their released order to wti/report/tables/fingerprints.py"
    assert hashlib.sha256(record.encode()).hexdigest()[:12] == RELEASED[release, name], hint


def test_stored_inputs_keep_their_fingerprints():
    stored, pack = json.loads((COMPATIBILITY / "format_1" / "result.json").read_bytes()), find_pack("grass")
    now = as_json(run(pack, read_inventory(COMPATIBILITY / "format_1" / "inventory", pack)))
    before, after = ([section["inputs"] for section in result["sections"]] for result in (stored, now))
    assert after == before
    assert any(" rows, " in str(value) for inputs in before for value in inputs.values())
