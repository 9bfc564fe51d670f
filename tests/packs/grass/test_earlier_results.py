"""A run that reuses an earlier one gives exactly what a run from nothing gives."""

import json

import pandas as pd
import pytest

import wti
from tests.packs.grass.test_later_rules import SECTIONS
from wti.api import findings_of
from wti.audit import findings
from wti.engine.evaluation import evaluator
from wti.report.html.page import report_parts

pytestmark = pytest.mark.slow
COUNT = 16


def sheets():
    sections = [{**own.cells, "section_id": f"s{k}"} for k, own in enumerate(SECTIONS[:COUNT])]
    loads = [{**row, "section_id": f"s{k}"} for k in range(COUNT) for row in SECTIONS[k].tables["loads"]]
    return {"sections": pd.DataFrame(sections, dtype=object), "loads": pd.DataFrame(loads)}


def edited(sheet, column, change):
    """With a change to every third row."""
    book = sheets()
    cells = book[sheet].get(column, pd.Series(None, book[sheet].index, object))
    book[sheet][column] = [change(cell) if row % 3 == 0 else cell for row, cell in enumerate(cells)]
    return book


def written(result, path):
    result.write(path)
    data = json.loads(path.read_bytes())
    return data["sections"], report_parts(findings_of(result), "en")["data"]["names"]


@pytest.fixture(scope="module")
def earlier():
    result = wti.assess(sheets())
    assert findings_of(result).suggestions
    assert result.sections.gebu_probability.nunique() > 3
    return result


@pytest.mark.parametrize(
    ("book", "options"),
    [
        (edited("sections", "outer_sod", lambda sod: "open" if sod == "closed" else "closed"), {}),
        (edited("sections", "grass_bottom_level", lambda level: level - 0.7), {}),
        (edited("sections", "grass_bottom_level", lambda level: 80), {}),
        (edited("sections", "outer_slope", lambda _: "steep"), {}),
        (edited("sections", "alpha_m", lambda _: None), {}),
        (edited("sections", "confirmed", lambda _: "alpha_m"), {"strict": True}),
        (edited("loads", "hm0", lambda hm0: hm0 + 0.03), {}),
        (sheets() | {"sections": sheets()["sections"][::-1]}, {}),
        (sheets() | {"sections": sheets()["sections"][1:]}, {}),
        (sheets(), {"parameters": {"critical_damage": 0.5}}),
        (sheets(), {"rules": "grass_2017"}),
    ],
)
def test_the_result_after_an_edit_is_that_of_a_new_run(earlier, tmp_path, book, options):
    again, new = (wti.assess(book, earlier=own, **options) for own in (earlier, None))
    assert written(again, tmp_path / "again.json") == written(new, tmp_path / "new.json")


def test_only_the_changed_sections_are_searched_again(earlier, monkeypatch):
    searched, lowest_holding, suggest = [], evaluator.lowest_holding, findings.suggest
    monkeypatch.setattr(
        evaluator, "lowest_holding", lambda *own: searched.append(len(own[1])) or lowest_holding(*own)
    )
    monkeypatch.setattr(findings, "suggest", lambda *own: searched.append(own[1].tolist()) or suggest(*own))
    book = sheets()
    book["sections"].loc[4, "crest_level"] += 0.1
    assert findings_of(wti.assess(book, earlier=earlier)).suggestions
    assert searched == [1, [4]]
