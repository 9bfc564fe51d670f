"""A track as a flow chart: its steps in a column, verdicts to the right, jumps in lanes to the left."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from math import ceil
from typing import NamedTuple

from wti.base.text import Text
from wti.engine.evaluation.routing import Answer, exits
from wti.engine.spec.schemes import Step
from wti.engine.verdicts import VERDICTS
from wti.report.drawings.lettering import text_width, wrap
from wti.report.drawings.markup import Markup, tag
from wti.report.drawings.shapes import (
    LINE,
    MARGIN,
    PADDING,
    SIZE,
    SMALL,
    START,
    Drawing,
    arrow,
    box,
    label,
    paragraph,
    signed,
)
from wti.report.text.terms import LAYER
from wti.report.text.wording import ANSWERS, Wording

_QUESTION_WIDTH = 226
_GAP, _LAYER_GAP = 23, 14  # between steps; more where the layer changes
_STUB, _LANE = 34, 9  # room for an answer beside a box; between lanes
_END_HEIGHT, _EXIT_PITCH = 22, 26
_ADDED = Text("not in pack {parent}", "niet in pakket {parent}")
_CHANGED = Text("changed from pack {parent}", "anders dan in pakket {parent}")
_ENTRY = 20  # the arrow to the first step
_CORNER = 9  # from the top or bottom of a box to where a jump meets it


class _StepBox(NamedTuple):
    top: float
    bottom: float
    question: list[str]
    clause: list[str]


def draw_scheme(wording: Wording, track: str) -> Drawing:
    """Steps carry `data-step` and exits `data-from` and `data-answer`, by which a report lights a path."""
    return _Scheme(wording, track).drawing()


def step_source(wording: Wording, track: str, name: str) -> str:
    """A step's clause, and whether it is new or changed against the pack that this one extends."""
    pack = wording.pack
    clause = wording.clause(pack.rules.tracks[track].steps[name].source)
    if pack.parent is None or pack.inherits_unchanged(track, name):
        return clause
    change = _CHANGED if pack.inherited_step(track, name) else _ADDED
    return f"{clause}; {change[wording.lang].format(parent=pack.parent.header.name)}"


def jump_lanes(steps: Mapping[str, Step]) -> dict[str, int]:
    """A lane for each step that is reached from further up than the one before it. Short jumps lie inside."""
    position = {name: index for index, name in enumerate(steps)}
    spans: dict[str, range] = {}
    for name, step in steps.items():
        for target, _ in exits(step):
            if position.get(target, 0) > position[name] + 1:
                spans.setdefault(target, range(position[name], position[target]))
    lanes: dict[str, int] = {}
    for target in sorted(spans, key=lambda name: len(spans[name])):
        taken = {lane for other, lane in lanes.items() if set(spans[other]) & set(spans[target])}
        lanes[target] = min(set(range(len(taken) + 1)) - taken)
    return lanes


class _Scheme:
    def __init__(self, wording: Wording, track: str) -> None:
        pack, self._lang = wording.pack, wording.lang
        self._title = wording.track_title(track)
        self._steps = {name: pack.rules.tracks[track].steps[name] for name in pack.step_order[track]}
        self._next = dict(zip(self._steps, list(self._steps)[1:], strict=False))
        self._lanes = jump_lanes(self._steps)
        self._has_layers = len({step.layer for step in self._steps.values()}) > 1
        self._ends = {key: signed(verdict, self._lang) for key, verdict in VERDICTS.items()}

        # The same for every track of a pack, so that its charts line up.
        every = [item for other in pack.rules.tracks.values() for item in other.steps.items()]
        reached = {target for _, step in every for target, _ in exits(step)} & self._ends.keys()
        self._name_width = max(text_width(name, SIZE, bold=True) for name, _ in every) + PADDING
        self._end_width = max(text_width(self._ends[end], SIZE) for end in reached) + 2 * PADDING

        self._left = MARGIN + (_STUB + _LANE * max(self._lanes.values()) if self._lanes else 0)
        self._right = self._left + self._name_width + _QUESTION_WIDTH + 2 * PADDING
        self._width = ceil(self._right + _STUB + self._end_width + MARGIN)
        self._boxes = dict(self._place(wording, track))

    def drawing(self) -> Drawing:
        shapes = [*self._layers(), self._entry(), *map(self._step, self._steps)]
        shapes += [self._exit(name, *way) for name, step in self._steps.items() for way in exits(step)]
        height = ceil(max(place.bottom for place in self._boxes.values()) + MARGIN)
        return Drawing(self._title, self._width, height, shapes)

    def _place(self, wording: Wording, track: str) -> Iterator[tuple[str, _StepBox]]:
        top, layer = float(MARGIN + _ENTRY), 0
        for name, step in self._steps.items():
            if self._has_layers and step.layer != layer:
                top += _LAYER_GAP
            question = wrap(step.ask[self._lang], _QUESTION_WIDTH, SIZE)
            clause = wrap(step_source(wording, track, name), _QUESTION_WIDTH, SMALL)
            height = (len(question) + len(clause)) * LINE + PADDING + 2
            if self._side(name, step.then) == self._side(name, step.otherwise):
                height = max(height, 2 * _EXIT_PITCH + _CORNER)
            yield name, _StepBox(top, top + height, question, clause)
            top, layer = top + height + _GAP, step.layer

    def _side(self, name: str, target: str) -> str:
        return "right" if target in VERDICTS else "below" if target == self._next[name] else "left"

    def _layers(self) -> Iterator[Markup]:
        if not self._has_layers:
            return
        for layer, names in groupby(self._steps, lambda name: self._steps[name].layer):
            top = self._boxes[next(names)].top - _LAYER_GAP - 2
            yield tag("path", class_="rule", d=f"M0 {top:g}H{self._width}")
            yield label(f"{LAYER[self._lang]} {layer}", self._width - MARGIN, top + 10, "small", "end")

    def _entry(self) -> Markup:
        x, top = (self._left + self._right) / 2, next(iter(self._boxes.values())).top
        word = label(START[self._lang], x + 8, MARGIN + 4, "small")
        return tag("g", arrow([(x, MARGIN), (x, top)]), word, class_="entry lit")

    def _step(self, name: str) -> Markup:
        place, left = self._boxes[name], self._left + PADDING
        top = (place.top + place.bottom - (len(place.question) + len(place.clause)) * LINE) / 2
        return tag(
            "g",
            box(self._left, place.top, self._right - self._left, place.bottom - place.top),
            paragraph([name], left, top, "bold"),
            paragraph(place.question, left + self._name_width, top),
            paragraph(place.clause, left + self._name_width, top + len(place.question) * LINE, "small"),
            class_="step",
            data_step=name,
        )

    def _exit(self, name: str, target: str, answer: Answer) -> Markup:
        place, step, word = self._boxes[name], self._steps[name], ANSWERS[answer][self._lang]
        side = self._side(name, target)
        # Two exits on one side move apart, yes first.
        shift = 0.0
        if self._side(name, step.then) == self._side(name, step.otherwise):
            shift = -0.5 if answer == Answer.YES else 0.5
        if side == "right":
            y = (place.top + place.bottom) / 2 + shift * _EXIT_PITCH
            shapes = arrow([(self._right, y), (self._right + _STUB, y)])
            shapes += [label(word, self._right + 5, y - 9, "small"), self._end(target, y)]
        elif side == "below":
            x = (self._left + self._right) / 2 + shift * 2 * _STUB
            shapes = arrow([(x, place.bottom), (x, self._boxes[target].top)])
            shapes.append(label(word, x + 8, place.bottom + 10, "small"))
        else:
            x, entry = self._left - _STUB - _LANE * self._lanes[target], self._boxes[target].top + _CORNER
            y = place.bottom - _CORNER + 3 - (0.8 * _EXIT_PITCH if shift < 0 else 0)
            shapes = arrow([(self._left, y), (x, y), (x, entry), (self._left, entry)])
            shapes.append(label(word, self._left - 6, y - 8, "small", "end"))
        return tag("g", shapes, class_="exit", data_from=name, data_answer=int(answer))

    def _end(self, verdict: str, y: float) -> Markup:
        left = self._right + _STUB
        return tag(
            "g",
            box(left, y - _END_HEIGHT / 2, self._end_width, _END_HEIGHT, _END_HEIGHT / 2),
            label(self._ends[verdict], left + self._end_width / 2, y, anchor="middle"),
            class_=f"end {verdict}",
        )
