"""A varied evaluation gives what a new one would, and shares the work that its changes cannot touch."""

import numpy as np
import pytest

from tests.helpers import assessed
from wti.engine.evaluation.variation import Variation
from wti.engine.loading.loader import load_pack
from wti.physics import Floats

RULES = """
pack: {format: 1, name: beams, version: "1", title: Beams}
sources: {s: A made-up source}
fields: {span: {name: span}, load: {name: load}, peak: {name: peak}}
provisos: {heavy: {name: heavy, text: the load is heavy}}
quantities:
  lever: {name: lever, call: lever, with: {span: span}, notes: [{when: load > 50, proviso: heavy}], source: s}
  moment: {name: moment, value: load * lever, source: s}
  peak_moment: {name: peak moment, repeat: moment, with: {load: peak}, formula: at the peak, source: s}
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: load < 100, then: pass, else: fail, source: s}}}
"""


@pytest.fixture
def spans():
    """Every span that the model was asked for."""
    return []


@pytest.fixture
def pack(tmp_path, spans):
    def lever(span: Floats) -> Floats:
        spans.extend(span.tolist())
        return span / 2

    (tmp_path / "rules.yaml").write_text(RULES, encoding="utf-8")
    return load_pack(tmp_path, {"lever": lever}, find_parent=None)


def test_equal_sections_are_worked_out_once(pack, spans):
    assessment = assessed(*({"span": span, "load": 1} for span in (4, 6, 4, 4)), pack=pack, compute=["lever"])
    assert assessment.column("lever").tolist() == [2, 3, 2, 2]
    assert spans == [4, 6]


def test_variations_share_their_work_and_leave_the_trace_alone(pack, spans):
    evaluation = assessed({"span": 4, "load": 1}, {"span": 6, "load": 1}, pack=pack).evaluation
    for load in (2, 3):
        cells = {"load": np.array([load, np.nan, load]), "span": np.array([np.nan, 10, np.nan])}
        other = evaluation.varied(Variation(np.array([0, 0, 1]), cells=cells, notes=False))
        assert other.value("moment", other.rows).values.tolist() == [2 * load, 5, 3 * load]
    assert sorted(spans) == [4, 6, 10, 10]
    assert not evaluation.worked_out("lever").any()


def test_a_note_follows_the_changed_input_though_the_value_does_not(pack):
    evaluation = assessed({"span": 4, "load": 1, "peak": 60}, pack=pack, compute=["moment"]).evaluation
    found = [evaluation.value(name, evaluation.rows).marks[0] for name in ("moment", "peak_moment")]
    assert [evaluation.marks.names(marks, "proviso") for marks in found] == [[], ["heavy"]]
