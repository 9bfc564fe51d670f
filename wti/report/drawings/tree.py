"""The fault tree, with its top event at the left and its events in a column at the right."""

from math import ceil

from wti.base.text import Text
from wti.report.drawings.lettering import text_width, wrap
from wti.report.drawings.markup import Markup, tag
from wti.report.drawings.shapes import (
    FAULT_TREE,
    GATES,
    LINE,
    MARGIN,
    PADDING,
    SIZE,
    SMALL,
    Drawing,
    box,
    label,
    paragraph,
    wire,
)
from wti.report.text.wording import Wording

OPEN, RULED_OUT = Text("open", "open"), Text("ruled out", "uitgesloten")

_GATE_TEXT, _EVENT_TEXT = 118, 256  # the width of the text in a box
_SYMBOL, _LINK, _GAP = 38, 11, 8
_COLUMN = _GATE_TEXT + 2 * PADDING + _SYMBOL + 3 * _LINK

# Each symbol points to the left, from its tip.
_SYMBOLS = {"and": "a13 13 0 0 1 13 -13h25v26h-25a13 13 0 0 1 -13 -13z"}
_SYMBOLS["or"] = "q9 -14 41 -13q-6 13 0 26q-32 1 -41 -13z"


def draw_tree(wording: Wording) -> Drawing:
    """Nodes carry `data-node`, and are nested as in the tree. One that several gates share is repeated."""
    return _Tree(wording).drawing()


def tree_title(wording: Wording) -> str:
    source = wording.clause(wording.pack.fault_tree.source)
    return FAULT_TREE[wording.lang] + (f" ({source})" if source else "")


class _Tree:
    def __init__(self, wording: Wording) -> None:
        self._wording, self._tree, self._lang = wording, wording.pack.fault_tree, wording.lang
        self._depth = self._depth_of(self._tree.top)

    def drawing(self) -> Drawing:
        shape, _, bottom = self._node(self._tree.top, 0, MARGIN, None)
        width = self._depth * _COLUMN + _EVENT_TEXT + 2 * PADDING + 2 * MARGIN
        return Drawing(tree_title(self._wording), width, ceil(bottom + MARGIN), [shape])

    def _depth_of(self, name: str) -> int:
        return 0 if name in self._tree.events else 1 + max(map(self._depth_of, self._tree.gates[name].of))

    def _node(self, name: str, column: int, top: float, fork: float | None) -> tuple[Markup, float, float]:
        """A node and all below it, joined to its gate's `fork`; with the y of its middle and its bottom."""
        event = self._tree.events.get(name)
        left = MARGIN + (self._depth if event else column) * _COLUMN
        width = _EVENT_TEXT if event else _GATE_TEXT
        lines = wrap((event or self._tree.gates[name]).name[self._lang], width, SIZE)
        room = width - text_width(RULED_OUT[self._lang], SMALL, bold=True) - PADDING
        track = wrap(self._wording.track(event.track), room, SMALL) if event else []
        height = (len(lines) + max(1, len(track))) * LINE + PADDING
        below: list[Markup] = []
        middle, bottom = top + height / 2, top + height
        if not event:
            below, middle, bottom = self._gate(name, column, top)
            if middle - height / 2 < top:
                below, middle, bottom = self._gate(name, column, 2 * top + height / 2 - middle)
        first = middle - height / 2 + PADDING / 2
        state = left + PADDING + width, first + (len(lines) + 0.5) * LINE
        own = tag(
            "g",
            box(left, middle - height / 2, width + 2 * PADDING, height),
            paragraph(lines, left + PADDING, first),
            paragraph(track, left + PADDING, first + len(lines) * LINE, "small"),
            label(OPEN[self._lang], *state, "small bold if-open", "end"),
            label(RULED_OUT[self._lang], *state, "small if-closed", "end"),
            class_="event",
        )
        link = None if fork is None else wire([(fork, middle), (left, middle)])
        return tag("g", link, below, own, data_node=name), middle, max(bottom, middle + height / 2)

    def _gate(self, name: str, column: int, top: float) -> tuple[list[Markup], float, float]:
        gate, tip = self._tree.gates[name], MARGIN + column * _COLUMN + _GATE_TEXT + 2 * PADDING + _LINK
        fork, children, middles = tip + _SYMBOL + _LINK, [], []
        for child in gate.of:
            shape, middle, bottom = self._node(child, column + 1, top, fork)
            children.append(shape)
            middles.append(middle)
            top = bottom + _GAP
        middle = (middles[0] + middles[-1]) / 2
        stems = [
            tag("g", wire([(fork, middle), (fork, y)]), data_stem=child)
            for child, y in zip(gate.of, middles, strict=True)
        ]
        shapes = [
            wire([(tip - _LINK, middle), (fork, middle)]),
            tag("path", class_="gate", d=f"M{tip:g} {middle:g}{_SYMBOLS[gate.gate]}"),
            label(GATES[gate.gate][self._lang].upper(), tip + 21, middle, "small bold", "middle"),
        ]
        return [*shapes, *stems, *children], middle, top - _GAP
