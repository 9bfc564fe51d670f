import numpy as np
import pytest

import wti
from tests.inventory.samples import save_csv
from wti.inventory.geometry.placement import place

EAST_THEN_NORTH = np.array([[0.0, 0], [400, 0], [400, 400]])


@pytest.mark.parametrize(
    ("parts", "location", "expected"),
    [
        ([EAST_THEN_NORTH], (100, -50), (180, 90, 0, 180, 50)),
        ([EAST_THEN_NORTH[::-1]], (100, -50), (180, 90, 0, 180, 50)),
        ([EAST_THEN_NORTH], (370, 300), (270, 0, 90, 270, 30)),
        ([[[0, 0], [100, 0]], [[300, 0], [200, 0]]], (50, 20), (0, 0, 0, 0, 20)),  # drawn in two senses
        ([[[0, 0], [70, 0], [70, 1], [71, 0], [100, 0]]], (-30, 40), (0, 0, 0, 323.13, 50)),  # a kink
        ([[[0, 0], [100, 0], [100, 30], [0, 0]]], (50, -20), (np.nan, np.nan, np.nan, 180, 20)),  # a polygon
        ([[[0, 0], [400, 0], [400, 30], [0, 30], [0, 0]]], (50, -20), (180, 0, 0, 180, 20)),  # a strip
    ],
)
def test_the_normal_its_turns_and_the_way_to_the_location(parts, location, expected):
    line = tuple(np.array(part, dtype=float) for part in parts)
    found = place(line, np.array(location, dtype=float), None, step=50, strip_ratio=4)
    assert found[:5] == pytest.approx(expected, abs=0.01, nan_ok=True)


@pytest.mark.parametrize(("parameters", "normal"), [({}, np.nan), ({"strip_length_ratio": 2.5}, 0)])
def test_the_pack_says_which_polygon_runs_along_the_dike(tmp_path, parameters, normal):
    three_to_one = "POLYGON ((155000 463000, 155090 463000, 155090 463030, 155000 463030, 155000 463000))"
    path = save_csv(tmp_path / "dijk.csv", [["vak", "dike_orientation", "wkt"], ["a", 180, three_to_one]])
    result = wti.assess(path, parameters=parameters, compute=["line_normal"])
    assert result.sections.get("line_normal", [np.nan])[0] % 180 == pytest.approx(normal, nan_ok=True)
