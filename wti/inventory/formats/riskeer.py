"""Riskeer's export of wave conditions by water level."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.text import Text, some_of
from wti.errors import InventoryError
from wti.inventory.formats.lines import RAGGED, FileContents, FormatError, Line, OtherFormatError
from wti.inventory.layout.headers import plain
from wti.inventory.sources.delimited import split_lines
from wti.inventory.values.notation import tidy, visible

_NUMBERS = {
    "water_level": "Waterstand [m+NAP]",
    "hm0": "Golfhoogte (Hs) [m]",
    "tp": "Golfperiode (Tp) [s]",
    "wave_angle": "Golfrichting t.o.v. dijknormaal [°]",
}
_REVETMENT = "Type bekleding"
_REVETMENTS = ("gras", "steen", "asfalt")
_FAILED = "NaN"
_MUST_BE_ONE = ("Naam HB locatie", "Categoriegrens", "Doelkans [1/jaar]", "Naam berekening")

_NO_EXPORT = Text(
    'It is not an export of wave conditions from Riskeer: the column "{header}" is missing.',
    'Het is geen export van golfcondities uit Riskeer: de kolom "{header}" ontbreekt.',
)
_NO_GRASS = Text("It has no rows for grass.", "Het heeft geen rijen voor gras.")
_ALL_FAILED = Text(
    "Its calculation failed at every water level (NaN).",
    "De berekening is bij elke waterstand mislukt (NaN).",
)
_SOME_FAILED = Text(
    "The calculation failed at some water levels (NaN). These lines are left out: {lines}.",
    "De berekening is bij sommige waterstanden mislukt (NaN). Deze regels zijn overgeslagen: {lines}.",
)
_NO_SUCH_CHOICE = Text('It has no rows for "{choice}".', 'Het heeft geen rijen voor "{choice}".')
_SEVERAL = Text(
    'It has more than one "{header}": {options}. Choose one by adding it to the path, as in "#{first}".',
    'Het heeft meer dan één "{header}": {options}. Kies er één door die achter het pad te zetten, '
    'zoals "#{first}".',
)
_LEVEL_TWICE = Text(
    "This water level is given before, with other waves.",
    "Deze waterstand staat er al eerder, met andere golven.",
)
_ENVELOPE = Text(
    "At each level, the highest wave, the longest period and the squarest angle of {types} are taken. "
    'To use one of them, add it to the path, as in "#{first}".',
    "Per waterstand zijn de hoogste golf, "
    "de langste periode en de meest loodrechte hoek van {types} genomen. "
    'Zet er één achter het pad, zoals "#{first}", om alleen die te gebruiken.',
)


class _Row(NamedTuple):
    line: Line
    labels: dict[str, str]


def read_wave_conditions(text: str, choices: Sequence[str] = ()) -> FileContents:
    """The waves on grass of one calculation. Each choice keeps the rows that have it as a label."""
    rows = _rows(text)
    for choice in choices:
        rows = [row for row in rows if choice.casefold() in map(str.casefold, row.labels.values())]
        if not rows:
            raise FormatError(_NO_SUCH_CHOICE.format(choice=choice))
    rows = [row for row in rows if plain(row.labels.get(_REVETMENT, "gras")).startswith("gras")]
    if not rows:
        raise FormatError(_NO_GRASS)
    for header in _MUST_BE_ONE:
        options = list(dict.fromkeys(row.labels.get(header, "") for row in rows))
        if len(options) > 1:
            raise FormatError(_SEVERAL.format(header=header, options=some_of(options), first=options[0]))

    failed = [row for row in rows if _FAILED in row.line.words]
    rows = [row for row in rows if _FAILED not in row.line.words]
    if not rows:
        raise FormatError(_ALL_FAILED)

    by_type: dict[str, dict[float, list[float]]] = defaultdict(dict)
    for line, labels in rows:
        level, height, period, angle = line.numbers(len(_NUMBERS))
        waves = [level, height, period, angle - 360 if 180 < angle <= 360 else angle]
        if by_type[labels.get(_REVETMENT, "")].setdefault(level, waves) != waves:
            raise line.error(_LEVEL_TWICE)
    tables = [np.array(sorted(levels.values())) for levels in by_type.values()]
    notices = [_SOME_FAILED.format(lines=some_of([row.line.number for row in failed]))] if failed else []
    if len(tables) > 1:
        notices.append(_ENVELOPE.format(types=", ".join(by_type), first=next(iter(by_type))))
    return FileContents(dict(zip(_NUMBERS, _envelope(tables).T.tolist(), strict=True)), notices=notices)


def _rows(text: str) -> list[_Row]:
    try:
        lines = [(number, cells) for number, cells in enumerate(split_lines(text)[0], start=1) if any(cells)]
    except InventoryError as error:
        raise FormatError(error.text) from error
    level = plain(_NUMBERS["water_level"])
    top = next((index for index, (_, cells) in enumerate(lines) if level in map(plain, cells)), 0)
    headers = [plain(cell) for cell in lines[top][1]] if lines else []
    for header in _NUMBERS.values():
        if headers.count(plain(header)) != 1:
            raise OtherFormatError(_NO_EXPORT.format(header=header))
    labels = [header for header in (_REVETMENT, *_MUST_BE_ONE) if plain(header) in headers]
    columns = {header: headers.index(plain(header)) for header in (*_NUMBERS.values(), *labels)}
    rows, as_written = [], text.splitlines()
    for number, cells in lines[top + 1 :]:
        is_spaced = as_written[number - 1].count(", ") == len(cells) - 1  # unlike a decimal comma
        if len(cells) > len(headers) and is_spaced and _REVETMENT in columns:
            cells = _with_whole_name(cells, len(headers), columns[_REVETMENT])
        if len(cells) != len(headers):
            raise Line(number, cells).error(RAGGED.format(found=len(cells), width=len(headers)))
        line = Line(number, [tidy(cells[columns[header]]) for header in _NUMBERS.values()])
        rows.append(_Row(line, {header: visible(cells[columns[header]]) for header in labels}))
    return rows


def _with_whole_name(cells: list[str], width: int, revetment: int) -> list[str]:
    """Riskeer never quotes, so a comma in a calculation's name, which comes first, splits it."""
    pieces = len(cells) - width + 1
    joined = [", ".join(cells[:pieces]), *cells[pieces:]]
    # A surplus number makes a line too long as well, and would push another cell into the revetment's place.
    return joined if plain(joined[revetment]).startswith(_REVETMENTS) else cells


def _envelope(tables: list[Floats]) -> Floats:
    """Rows of level, height, period and angle: the worst of the tables that reach each level."""
    levels = np.unique(np.concatenate([table[:, 0] for table in tables]))

    def at_levels(column: int) -> Floats:
        return np.array([np.interp(levels, t[:, 0], t[:, column], left=np.nan, right=np.nan) for t in tables])

    angles = at_levels(3)
    squarest = angles[np.nanargmin(np.abs(angles), axis=0), np.arange(len(levels))]
    highest, longest = (np.nanmax(at_levels(column), axis=0) for column in (1, 2))
    return np.column_stack([levels, highest, longest, squarest])
