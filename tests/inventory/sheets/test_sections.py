from tests.inventory.samples import GRASS, notices
from wti.inventory.reading import read_records


def with_trajectories(*names):
    rows = [{"section_id": f"s{row}", "trajectory": name} for row, name in enumerate(names)]
    return read_records({"sections": rows}, GRASS)


def test_one_trajectory_may_be_spelt_in_several_ways():
    inventory = with_trajectories("12-3", "12-03", "12_3", "12 - 3", "12–3", "13a-1", "13 A-01")
    assert inventory.texts["trajectory"] == ["12-3"] * 5 + ["13a-1"] * 2
    assert "count as one: 12-03 = 12-3, 12_3 = 12-3" in notices(inventory)[0]


def test_other_numbers_or_letters_make_another_trajectory():
    names = ["12-3", "1-23", "123", "12-30", "12-3a", "12-3'", "12-3-0", "0", "_", ""]
    inventory = with_trajectories(*names)
    assert (inventory.texts["trajectory"], notices(inventory)) == (names, [])
