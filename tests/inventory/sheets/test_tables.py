import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.inventory.samples import (
    GRASS,
    SECTIONS,
    STORMS,
    changed,
    messages,
    notices,
    read_sheets,
    records,
    runs,
)
from wti.inventory.reading import read_records
from wti.inventory.sheets import tables

FIRST, LAST = [0.8, 1.2, 0.7], [0.3, 0.4]
UNUSABLE = "unusable"


def read(sections=SECTIONS, **sheets):
    return read_records(
        {name: records(rows) for name, rows in {"sections": sections, **sheets}.items()}, GRASS
    )


def heights(inventory):
    return runs(inventory, "storms", "hm0")


def test_rows_keep_their_order_wherever_they_stand():
    assert heights(read(storms=[STORMS[row] for row in (0, 4, 1, 2, 5, 3)])) == [FIRST, [], LAST]


def test_a_bad_cell_stays_in_its_row():
    inventory = read(storms=changed(STORMS, 2, "hm0", 99))
    assert heights(inventory) == [[0.8, "bad", 0.7], [], LAST]
    [problem] = inventory.problems
    assert (problem.place.sheet, problem.place.cell, problem.section_id) == ("storms", "D3", "007")
    assert problem.field == "storms.hm0"


def test_a_merged_id_holds_for_its_rows(tmp_path):
    inventory = read_sheets(
        tmp_path, lambda sheet: sheet.merge_cells("A2:A4"), storms=STORMS, sections=SECTIONS
    )
    assert (heights(inventory), inventory.problems) == ([FIRST, [], LAST], [])


@pytest.mark.parametrize(
    ("row", "key", "expected"),
    [
        (2, None, [UNUSABLE, [], LAST]),
        (2, "#REF!", [UNUSABLE, [], LAST]),
        (2, "ghost", [UNUSABLE, [], LAST]),
        (1, 7, [UNUSABLE, [], LAST]),
        (3, None, [UNUSABLE, UNUSABLE, UNUSABLE]),
        (5, "na", [FIRST, [], UNUSABLE]),
    ],
)
def test_a_row_of_doubtful_ownership_never_shortens_a_storm(row, key, expected):
    inventory = read(storms=changed(STORMS, row, "section_id", key))
    assert heights(inventory) == expected
    assert [cell for cell, _ in messages(inventory)] == [f"A{row + 1}"]


def test_the_message_names_who_loses_the_sheet():
    assert messages(read(storms=changed(STORMS, 2, "section_id", None))) == [
        (
            "A3",
            "The row does not say whose it is. Fill in the name on every row. "
            "It may belong to 007, for which this sheet is therefore not used.",
        )
    ]


@pytest.mark.parametrize("steps", [1, 2])
def test_rows_of_a_section_that_was_left_out_are_named_and_stop_no_other(steps):
    inventory = read(storms=[*STORMS, *[["ghost", 1, 1, 1]] * steps])
    assert heights(inventory) == [FIRST, [], LAST]
    assert messages(inventory) == [("A7", '"ghost" is not in sheet "sections".')]


@pytest.mark.parametrize(("steps", "expected"), [(1, [1]), (2, UNUSABLE)])
def test_a_single_row_like_its_neighbours_name_is_a_slip_unless_all_storms_are_single_rows(steps, expected):
    names = ["Vak01", "Vak02", "Vak03"]
    storms = [["section_id", "hm0"], *([name, 1] for name in names for _ in range(steps)), ["Vak04", 1]]
    assert heights(read([["section_id"], *([name] for name in names)], storms=storms))[-1] == expected


def test_a_whole_storm_under_a_misspelt_id_is_not_replaced_by_none():
    storm = [["Vak01, Ps, dsm", 1, 1, 1]] * 2
    assert heights(read(storms=[*STORMS, *storm])) == [FIRST, UNUSABLE, LAST]


@given(st.lists(st.integers(2, 4), min_size=2, max_size=6), st.booleans(), st.data())
def test_spoiling_a_key_leaves_a_storm_whole_or_unusable(lengths, step_by_step, data):
    lengths = [4] * len(lengths) if step_by_step else lengths
    sections = [["section_id"], *([f"dijk {section}"] for section in range(len(lengths)))]
    steps = [[f"dijk {section}", step] for section, length in enumerate(lengths) for step in range(length)]
    storms = [["section_id", "hm0"], *(sorted(steps, key=lambda row: row[1]) if step_by_step else steps)]
    row, key = data.draw(st.integers(1, len(steps))), data.draw(st.sampled_from([None, "x", "#N/A", "-"]))
    found = heights(read(sections, storms=changed(storms, row, "section_id", key)))
    assert all(storm in (list(range(n)), UNUSABLE) for storm, n in zip(found, lengths, strict=True))


def test_neither_of_two_sections_with_one_id_takes_its_rows():
    assert heights(read(changed(SECTIONS, 2, "section_id", "007"), storms=STORMS)) == [
        UNUSABLE,
        UNUSABLE,
        LAST,
    ]


def test_a_section_that_lost_its_id_may_own_the_stray_rows():
    assert heights(read(changed(SECTIONS, 1, "section_id", None), storms=STORMS)) == [UNUSABLE, [], LAST]


@pytest.mark.parametrize("rows", [changed(STORMS, 0, "section_id", "code"), [["a", "b"], [1, 2]]])
def test_a_sheet_without_a_key_is_used_for_none(rows):
    inventory = read(storms=rows)
    assert heights(inventory) == [UNUSABLE] * 3
    assert messages(inventory)[0][1].startswith("The sheet has no column section_id / location")


def test_a_misspelt_column_leaves_the_rows_in_place_and_blank():
    inventory = read(storms=changed(STORMS, 0, "hm0", "golfhogte"))
    assert heights(inventory) == [[None] * 3, [], [None] * 2]
    assert notices(inventory)[0].endswith('Did you mean "golfhoogte"?')


def test_two_sheets_for_one_table():
    inventory = read(storms=STORMS, stormen=STORMS)
    assert heights(inventory) == [UNUSABLE] * 3
    assert messages(inventory) == [("", 'Sheet "storms" gives the same table, so neither is used. Keep one.')]


PLACES = [["section_id", "location"], ["a", "Tiel"], ["b", "Tiel"], ["c", None]]


@pytest.mark.parametrize("key", ["location", "section_id"])
def test_sections_share_rows_through_a_name(key):
    inventory = read(PLACES, storms=[[key, "hm0"], ["Tiel", 1], ["Tiel", 2]])
    assert (heights(inventory), inventory.problems) == ([[1, 2], [1, 2], []], [])


def test_a_location_that_nobody_uses_is_only_noted():
    inventory = read(PLACES, storms=[["location", "hm0"], ["Tiel", 1], ["Zaltbommel", 2], ["Zaltbommel", 3]])
    assert (heights(inventory), inventory.problems) == ([[1], [1], []], [])
    assert notices(inventory) == ['Sheet "storms": nothing refers to the rows of Zaltbommel.']


@pytest.mark.parametrize("name", ["Teil", "#REF!"])
def test_a_location_without_rows_is_a_problem(name):
    inventory = read(changed(PLACES, 2, "location", name), storms=[["location", "hm0"], ["Tiel", 1]])
    assert heights(inventory) == [[1], UNUSABLE, []]
    assert [cell for cell, _ in messages(inventory)] == ["B3"]


def test_own_rows_and_shared_rows_are_not_mixed():
    inventory = read(PLACES, storms=[["section_id", "location", "hm0"], [None, "Tiel", 1], ["b", None, 2]])
    assert heights(inventory) == [[1], UNUSABLE, []]
    assert "more than one set of rows" in messages(inventory)[0][1]


def test_rows_with_an_id_and_a_location_go_by_the_id():
    inventory = read(PLACES, storms=[["section_id", "location", "hm0"], ["a", "Tiel", 1], ["b", "Tiel", 2]])
    assert (heights(inventory), inventory.problems) == ([[1], [2], []], [])


def test_a_profile_listed_backwards_is_turned_round():
    points = [["007", 0, -1, 0.7], ["007", 9, 2, 0.9], ["007", 18, 5, 1]]
    across = [["NA", 0, 1, 1], ["NA", 9, 4, 1], ["NA", 20, 0, 1]]
    inventory = read(profiles=[["section_id", "x", "z", "roughness"], *points[::-1], *across])
    assert runs(inventory, "profiles", "x") == [[0, 9, 18], [], [0, 9, 20]]
    assert runs(inventory, "profiles", "roughness")[0] == [0.7, 0.9, 1]
    assert "the rows of 007 were listed from high to low z" in notices(inventory)[0]


def test_a_storm_past_the_limit_is_refused_for_its_section_only(monkeypatch):
    monkeypatch.setattr(tables, "MAX_ROWS_PER_SECTION", 2)
    inventory = read(storms=STORMS)
    assert heights(inventory) == [UNUSABLE, [], LAST]
    assert messages(inventory) == [
        ("A2", "There are 3 rows for one section, and the limit is 2. They are not used.")
    ]
