"""A cross-section whose points have names, which settle the side of the water, the crest and the slopes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from wti.base.arrays import Floats
from wti.base.text import Text, nearest, sentences, some_of, suggestion
from wti.errors import InventoryError
from wti.inventory.formats.lines import FileContents, FormatError, OtherFormatError
from wti.inventory.formats.point_tables import POINTS, PointTable, point_table
from wti.inventory.geometry.rd_new import lies_in_rd
from wti.inventory.sources.delimited import split_lines
from wti.physics.grass.survey.transect import direction

_OUTER_SIDE = ("outer_crest", "outer_berm_foot", "outer_berm_edge", "outer_toe")  # from the top down
_INNER_SIDE = ("inner_crest", "inner_berm_foot", "inner_berm_edge", "inner_toe")
_ROUNDING = 0.01  # m; these files have millimetres
_OFF_LINE = 0.25  # m; a point that lies further from its surface line belongs to another survey

_OTHER_LAYOUT = Text(
    "Nor is it a table of DAM's surface lines, of characteristic points, or of BUT and BUK.",
    "Het is ook geen tabel met hoogtelijnen van DAM, met karakteristieke punten of met BUT en BUK.",
)
_CHOOSE = Text(
    'It has several profiles: {names}. Choose one by adding it to the path, as in "#{first}".',
    'Het bevat meer profielen: {names}. Kies er één door dat achter het pad te zetten, zoals "#{first}".',
)
_NO_SUCH_PROFILE = Text('It has no profile "{name}".', 'Het bevat geen profiel "{name}".')
_IN_COMPANION = Text("In the file that goes with it:", "In het bestand dat erbij hoort:")
_OUT_OF_ORDER = Text(
    '"{second}" does not lie on the land side of "{first}".',
    '"{second}" ligt niet aan de landzijde van "{first}".',
)
_NOT_BELOW = Text('"{point}" does not lie below the crest.', '"{point}" ligt niet lager dan de kruin.')
_NOT_ON_LINE = Text(
    '"{point}" does not lie on the surface line. Are the two files of the same survey?',
    '"{point}" ligt niet op de hoogtelijn. Zijn de twee bestanden van dezelfde meting?',
)
_TOO_FEW = Text(
    "The profile has no surface line, and fewer than two named points on the dike.",
    "Het profiel heeft geen hoogtelijn, en minder dan twee benoemde punten op de dijk.",
)


@dataclass(frozen=True)
class CrossSection:
    """X, Y and Z of the `named` points, from the water to the land, and of the surface line if it has one."""

    named: Mapping[str, Floats]
    surface: Floats | None = None

    def __post_init__(self) -> None:
        for (first, here), (second, there) in pairwise(self.named.items()):
            if self._landward(there) < self._landward(here) - _ROUNDING:
                raise FormatError(_OUT_OF_ORDER.format(first=_label(first), second=_label(second)))
        for crest, *lower in _OUTER_SIDE, _INNER_SIDE:
            for point in lower:
                if {crest, point} <= self.named.keys() and self.named[point][2] > self.named[crest][2]:
                    raise FormatError(_NOT_BELOW.format(point=_label(point)))
        if self.surface is not None:
            for point, place in self.named.items():
                if _distance_to_line(place, self.surface) > _OFF_LINE:
                    raise FormatError(_NOT_ON_LINE.format(point=_label(point)))

    @cached_property
    def values(self) -> dict[str, float]:
        """The levels and slopes that its named points give."""
        levels = {point: float(place[2]) for point, place in self.named.items()}
        found = {
            "crest_level": levels.get("outer_crest"),
            "outer_toe_level": levels.get("outer_toe"),
            "outer_slope": self._steepest(_OUTER_SIDE),
            "inner_slope": self._steepest(_INNER_SIDE),
        }
        return {name: value for name, value in found.items() if value is not None}

    @cached_property
    def points(self) -> Floats:
        """The surface line between the toes, as far as those are named. Without one, the named points."""
        if self.surface is None:
            on_dike = [place for point, place in self.named.items() if point in _OUTER_SIDE + _INNER_SIDE]
            return np.array(on_dike).reshape(-1, 3)
        if len(self.named) < 2:
            return self.surface
        along = self._landward(self.surface)
        line = self.surface[np.argsort(along, kind="stable")] if along[0] > along[-1] else self.surface
        if (toe := self.named.get("outer_toe")) is not None:
            line = np.vstack([toe, line[self._landward(line) > self._landward(toe) + _ROUNDING]])
        if (toe := self.named.get("inner_toe")) is not None:
            line = np.vstack([line[self._landward(line) < self._landward(toe) - _ROUNDING], toe])
        return line

    @property
    def place(self) -> Floats | None:
        """Where it crosses the dike, if it is in RD: at the outer crest line, or else at its top."""
        if not lies_in_rd(self.points[:, :2]):
            return None
        return self.named.get("outer_crest", self.points[self.points[:, 2].argmax()])[:2]

    def _steepest(self, side: Sequence[str]) -> float | None:
        """The n of 1:n, of the steepest part between two named points. A berm is thus left out."""
        places = [self.named[point] for point in side if point in self.named and side[0] in self.named]
        parts = [(np.hypot(*(low - high)[:2]), high[2] - low[2]) for high, low in pairwise(places)]
        return min((float(run / drop) for run, drop in parts if drop > _ROUNDING), default=None)

    def _landward(self, places: Floats) -> Floats:
        """The distance from the named point nearest to the water, towards the one furthest from it."""
        first, last = next(iter(self.named.values()))[:2], [*self.named.values()][-1][:2]
        along: Floats = (places[..., :2] - first) @ (last - first) / (np.hypot(*(last - first)) or 1)
        return along


def _label(point: str) -> str:
    return " / ".join(POINTS[point])


def _distance_to_line(place: Floats, line: Floats) -> float:
    steps, offsets = np.diff(line, axis=0), place - line[:-1]
    shares = (offsets * steps).sum(axis=1) / np.fmax((steps**2).sum(axis=1), np.finfo(float).tiny)
    return float(np.linalg.norm(offsets - shares.clip(0, 1)[:, None] * steps, axis=1).min())


def cross_section(name: str, table: PointTable, companion: PointTable | None) -> CrossSection:
    """From a table of either kind, and the one of the other kind that goes with it."""
    named: dict[str, Floats] = {}
    surface = None
    for own in filter(None, [companion, table]):
        try:
            if (row := own.row_of(name)) is not None and own.columns:
                named = own.named_points(row)
            elif row is not None:
                surface = own.surface_line(row)
        except FormatError as error:
            raise FormatError(sentences(None if own is table else _IN_COMPANION, error.text)) from error
    return CrossSection(named, surface)


@lru_cache(maxsize=2)  # every section of a trajectory refers to the same pair of files
def table_in(text: str) -> PointTable | None:
    try:
        rows = split_lines(text)[0]
    except InventoryError as error:
        raise OtherFormatError(error.text) from error
    return point_table(rows, np.arange(len(rows)) + 1)


def read_named_points(text: str, choices: Sequence[str], companion: str) -> FileContents:
    """The profile whose name follows the path."""
    table = table_in(text)
    if not table:
        raise OtherFormatError(_OTHER_LAYOUT)
    names = list(table.rows_by_name)
    if not choices and len(names) > 1:
        raise FormatError(_CHOOSE.format(names=some_of(names), first=names[0]))
    name = "#".join(choices or names)
    if name not in table.rows_by_name:
        raise FormatError(sentences(_NO_SUCH_PROFILE.format(name=name), suggestion(nearest(name, names))))
    section = cross_section(name, table, table_in(companion) if companion else None)
    if len(section.points) < 2:
        raise FormatError(_TOO_FEW)

    x, y, z = section.points.T
    columns = {"x": x, "y": y, "z": z}
    x_rises = direction(x, y)[0] >= 0
    if section.place is None:
        del columns["y"]
        if np.ptp(y):  # a local grid
            columns["x"], x_rises = (section.points[:, :2] - section.points[0, :2]) @ direction(x, y), True
    values = {key: value for key, value in section.values.items() if key in ("crest_level", "inner_slope")}
    if len(section.named) > 1:
        values["x_runs_landward"] = float(x_rises)
    return FileContents({axis: own.tolist() for axis, own in columns.items()}, values)
