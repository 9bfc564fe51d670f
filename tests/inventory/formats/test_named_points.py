"""A made-up dike with two berms, in the layouts of DAM and VRTOOL. Its steepest inner part is 1:2."""

import numpy as np
import pytest

import wti
from tests.inventory.samples import GRASS, column, messages, save_csv, save_xlsx
from wti.inventory.formats import read_format
from wti.inventory.formats.lines import FormatError
from wti.inventory.formats.point_tables import companion_of
from wti.inventory.reading import read_inventory

DIKE = {
    "Maaiveld buitenwaarts": (-60, 0.5),
    "Teen dijk buitenwaarts": (-25, 1),
    "Kruin buitenberm": (-17, 3),
    "Insteek buitenberm": (-9, 3),
    "Kruin buitentalud": (0, 6),
    "Kruin binnentalud": (4, 6.1),
    "Insteek binnenberm": (14, 2.1),
    "Kruin binnenberm": (20, 2),
    "Teen dijk binnenwaarts": (24, 0),
    "Maaiveld binnenwaarts": (70, 0),
}
ROOF = [(40, 0), (41, 9), (49, 9), (50, 0)]
VRTOOL = [
    [None, *np.repeat(["BUT", "BUK", "BIK", "BBL", "EBL", "BIT"], 2).tolist()],
    [None, *"XZ" * 6],
    ["A", -12, 2, 0, 6, 3, 6, None, None, None, None, 18, 1],
    ["B", -15, 0.5, 0, 5.5, 3, 5.5, 12, 2.5, 20, 2.25, 25, 0.25],
]


def on_axis(distance, z):
    return distance, 0, z


def towards(east, north):
    return lambda distance, z: (round(155000 + east * distance, 3), round(463000 + north * distance, 3), z)


def points_text(placed=on_axis, dike=DIKE):
    names = list(DIKE)[::-1]  # as DAM lists them
    cells = [value for name in names for value in (placed(*dike[name]) if name in dike else (-1, -1, -1))]
    headers = [f"{axis}_{name}" for name in names for axis in "XYZ"]
    return f"LOCATIONID;{';'.join(headers)}\nP1;{';'.join(map(str, cells))}\n"


def lines_text(placed=on_axis, step=1, header="LOCATIONID;X1;Y1;Z1;.....;Xn;Yn;Zn;(Profiel)"):
    cells = [value for point in sorted([*DIKE.values(), *ROOF])[::step] for value in placed(*point)]
    return f"{header}\nP1;{';'.join(map(str, cells))}\nP2;0;0;0;9;0;3\n"


def read(text, companion=""):
    return read_format(text, ["prfl", "named_points"], ["P1"], companion)


@pytest.mark.parametrize("step", [1, -1], ids=["from the water", "from the land"])
@pytest.mark.parametrize(
    ("placed", "landward"),
    [(on_axis, 1), (lambda d, z: (-d, 0, z), 0), (towards(0.6, 0.8), 1), (towards(-0.8, 0.6), 0)],
)
def test_named_points_settle_the_side_the_crest_and_the_slopes(placed, landward, step):
    lines, points = lines_text(placed, step), points_text(placed)
    for contents in read(lines, points), read(points, lines), read(points):
        assert contents.values == pytest.approx(
            {"crest_level": 6, "inner_slope": 2, "x_runs_landward": landward}
        )
        assert contents.columns["z"] == [1, 3, 3, 6, 6.1, 2.1, 2, 0]
        assert contents.columns["x"] == [placed(*point)[0] for point in list(DIKE.values())[1:-1]]
        assert ("y" in contents.columns) == (placed(0, 0)[1] > 0)


def test_a_local_grid_becomes_distances():
    contents = read(points_text(lambda d, z: (-0.6 * d, 0.8 * d, z)))
    assert contents.columns["x"] == pytest.approx([0, 8, 16, 25, 29, 39, 45, 49])
    assert (contents.values["x_runs_landward"], "y" in contents.columns) == (1, False)


@pytest.mark.parametrize("header", ["LOCATIONID;X1;Y1;Z1", "Profielnaam;X;Y;Z;X;Y;Z", "LOCATIONID;X;Y;Z;..."])
def test_a_bare_surface_line_settles_nothing(header):
    contents = read(lines_text(header=header).replace(".5", ",5"))
    assert (contents.values, len(contents.columns["z"]), contents.columns["z"][0]) == ({}, 14, 0.5)


def test_absent_points_give_no_values():
    ends = {name: point for name, point in DIKE.items() if name.startswith("Maaiveld")}
    assert read(lines_text(step=-1), points_text(dike=ends)).values == {"x_runs_landward": 1}
    without_crest = {name: point for name, point in DIKE.items() if name != "Kruin binnentalud"}
    assert "inner_slope" not in read(points_text(dike=without_crest)).values


@pytest.mark.parametrize(
    ("text", "companion", "words"),
    [
        (points_text(dike=DIKE | {"Kruin binnentalud": (-4, 6)}), "", "does not lie on the land side of"),
        (points_text(dike=DIKE | {"Teen dijk binnenwaarts": (24, 7)}), "", "does not lie below the crest"),
        (lines_text(), points_text(dike=DIKE | {"Kruin buitentalud": (0, 6.5)}), "not lie on the surface"),
        (lines_text(), points_text().replace(";6.1;", ";;"), "goes with it: Line 2: Expected 3 number"),
        (points_text().replace(";6.1;", ";6;1;"), "", "32 cells, but there are 31 headers"),
        (points_text().replace(";6.1;", ";"), "", "30 cells, but there are 31 headers"),
        (points_text().replace("Z_Kruin buitentalud", "hoogte"), "", "one of Z"),
        (lines_text().replace(";6.1;", ";"), "", "here are 41 numbers"),
        (lines_text().replace("P2", "P1"), "", 'It has "P1" more than once'),
        (lines_text().replace("P1", "P01"), "", 'no profile "P1". Did you mean "P01"'),
    ],
)
def test_a_profile_that_cannot_be_right_is_refused(text, companion, words):
    with pytest.raises(FormatError, match=words):
        read(text, companion)


@pytest.mark.parametrize(
    "names", [("surfacelines.csv", "CharacteristicPoints.csv"), ("dijk 7.csv", "dijk 7.krp.csv")]
)
def test_the_two_files_find_each_other(tmp_path, names):
    lines, points = (tmp_path / name for name in names)
    lines.write_text(lines_text(), encoding="utf-8")
    assert companion_of(lines) is None
    points.write_text(points_text(), encoding="utf-8")
    assert (companion_of(lines), companion_of(points)) == (points, lines)


@pytest.mark.parametrize("inventory", ["vakken.csv", "surfacelines.csv", "characteristicpoints.csv"])
def test_a_survey_with_a_roof_is_assessed_as_the_dike_that_its_points_name(tmp_path, inventory):
    placed = towards(-0.8, 0.6)
    (tmp_path / "surfacelines.csv").write_text(lines_text(placed, step=-1), encoding="utf-8")
    (tmp_path / "characteristicpoints.csv").write_text(points_text(placed), encoding="utf-8")
    save_csv(tmp_path / "vakken.csv", [["vak", "profiel"], ["P1", "surfacelines.csv#P1"]])
    expected = {"crest_level": 6, "outer_toe_level": 1, "outer_slope": 3, "inner_slope": 2}
    result = wti.assess(tmp_path / inventory, compute=list(expected), suggest=False)
    assert result.sections.iloc[0][list(expected)].to_dict() == pytest.approx(expected)
    assert not result.has_problems


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_table_of_vrtool_is_a_sheet_of_levels_and_slopes(tmp_path, kind):
    merged = [[cell if i % 2 else None for i, cell in enumerate(VRTOOL[0])], *VRTOOL[1:]]
    path = tmp_path / f"profielen.{kind}"
    inventory = read_inventory(
        save_csv(path, VRTOOL) if kind == "csv" else save_xlsx(path, {"Blad1": merged}), GRASS
    )
    names = ("crest_level", "outer_toe_level", "outer_slope", "inner_slope")
    assert [column(inventory, name) for name in names] == [[6, 5.5], [2, 0.5], [3, 3], [3, 2.5]]
    assert (inventory.section_ids, inventory.problems) == (["A", "B"], [])
    assert [inventory.place(1, name).cell for name in names] == ["E4", "C4", "B4", "L4"]


def test_a_slip_in_that_table_spoils_only_its_row(tmp_path):
    rows = [*VRTOOL[:3], ["B", -15, 0.5, 0, 5.5, 3, 5.5, 12, 2.5, 20, 2.25, 2.5, 0.25]]
    inventory = read_inventory(save_csv(tmp_path / "profielen.csv", rows), GRASS)
    assert (column(inventory, "inner_slope"), column(inventory, "crest_level")) == ([3, "bad"], [6, "bad"])
    assert "does not lie on the land side" in messages(inventory)[0][1]


def test_the_real_files(reference_data):
    table = read_inventory(reference_data / "real/31-1/Profielen/profielen_31-1.csv", GRASS)
    assert (len(table.section_ids), table.problems) == (18, [])
    assert column(table, "inner_slope")[0] == pytest.approx((25 - 3.5) / (9.37 - 1.99))
    assert column(table, "inner_slope")[7] == pytest.approx((21.734 - 3) / (9.055 - 2.28), abs=1e-3)
    lines, points = (
        (reference_data / "real/dam" / name).read_text(encoding="utf-8")
        for name in ("surfacelines.csv", "characteristicpoints.csv")
    )
    survey = read_format(lines, ["named_points"], ["13-5_0003"], points)
    assert (survey.values, survey.columns["x"][0]) == ({"x_runs_landward": 0}, 115214.502)


def test_the_columns_of_named_points_may_stand_in_any_order(tmp_path):
    dam = [line.split(";") for line in points_text().splitlines()]
    for rows, ids in (VRTOOL, ["A", "B"]), (dam, ["P1"]):
        inventory = read_inventory(save_csv(tmp_path / "punten.csv", [row[::-1] for row in rows]), GRASS)
        assert (inventory.section_ids, inventory.problems) == (ids, [])
