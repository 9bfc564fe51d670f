"""Dike profiles of Hydra-NL and Riskeer, versions 3.0 and 4.0."""

from dataclasses import dataclass, field
from itertools import pairwise

from wti.base.text import Text
from wti.inventory.databases.foreshores import KernelForeshore
from wti.inventory.formats.lines import FileContents, FormatError, Line, OtherFormatError, is_number, lines_of

_KEYWORDS = ("VERSIE", "ID", "RICHTING", "DAM", "DAMHOOGTE", "VOORLAND", "DAMWAND", "KRUINHOOGTE", "DIJK")

_NO_PROFILE = Text(
    "It is not a .prfl profile, which has a line VERSIE.",
    "Het is geen .prfl-profiel, want de regel VERSIE ontbreekt.",
)
_VERSION = Text("Only versions 3.0 and 4.0 are read.", "Alleen de versies 3.0 en 4.0 worden gelezen.")
_UNKNOWN = Text('"{word}" is not a keyword of a profile.', '"{word}" is geen sleutelwoord van een profiel.')
_TWICE = Text("{word} is given twice.", "{word} staat er twee keer.")
_LACKS = Text("The line {word} is missing.", "De regel {word} ontbreekt.")
_MISCOUNTED = Text(
    "{word} announces {said:g} points, but {found} follow.",
    "{word} kondigt {said:g} punten aan, maar er volgen er {found}.",
)
_ASTRAY = Text(
    "This point belongs to neither VOORLAND nor DIJK.", "Dit punt hoort niet bij VOORLAND en niet bij DIJK."
)
_TOO_SHORT = Text("The dike has fewer than two points.", "De dijk heeft minder dan twee punten.")
_DAM = Text("DAM must be 0, 1, 2 or 3.", "DAM moet 0, 1, 2 of 3 zijn.")
_WALL_LINE = Text(
    "Version 3.0 has a line for the sheet pile before the points, and here it is not 0 0 0.",
    "Versie 3.0 heeft vóór de punten een regel voor de damwand, en die is hier niet 0 0 0.",
)
_FALLING = Text(
    "The x of the foreshore falls from {before:g} to {after:g}. List its points from the water to the dike, "
    "with x rising.",
    "De x van het voorland daalt van {before:g} naar {after:g}. Zet de punten op volgorde van het water naar "
    "de dijk, met oplopende x.",
)
_BEHIND = Text(
    "The foreshore lies behind the crest. Let x rise from the water to the land.",
    "Het voorland ligt achter de kruin. Laat x oplopen van het water naar het land.",
)
_SHELTER = Text(
    "Its foreshore or dam counts only for sections that ask for it.",
    "Het voorland of de dam telt alleen mee voor vakken die erom vragen.",
)


@dataclass
class _Entry:
    """A keyword with the lines of numbers that follow it."""

    line: Line
    points: list[Line] = field(default_factory=list)

    @property
    def value(self) -> float:
        return Line(self.line.number, self.line.words[1:]).numbers(1)[0]


def read_profile(text: str) -> FileContents:
    """The points of the dike as they stand, with the crest level, the normal, the dam and the foreshore."""
    entries = _entries(lines_of(text))
    version = entries["VERSIE"].value
    if version not in (3, 4):
        raise entries["VERSIE"].line.error(_VERSION)
    for word in ("KRUINHOOGTE", "DIJK" if version == 4 else "VOORLAND"):
        if word not in entries:
            raise FormatError(_LACKS.format(word=word))

    foreshore, dike = _points_of_version_4(entries) if version == 4 else _points_of_version_3(entries)
    points = [line.numbers(3) for line in dike]
    values = _values(entries)
    if "wall" in values:
        # A vertical last segment, so that no pack can take the file for a plain slope
        points = points or [line.numbers(3) for line in foreshore[-1:]]
        points += [[x, max(z, values["crest_level"]), roughness] for x, z, roughness in points[-1:]]
    if len(points) < 2:
        raise FormatError(_TOO_SHORT)

    x, z, roughness = zip(*points, strict=True)
    bed = [line.numbers(min(max(len(line.words), 2), 3)) for line in foreshore]
    if bed:
        _check_foreshore(foreshore, [point[0] for point in bed], crest_x=x[z.index(max(z))])
        values["foreshore"] = values["x_runs_landward"] = 1.0
    return FileContents(
        {"x": x, "z": z, "roughness": roughness},
        values,
        [_SHELTER] if bed or "dam_level" in values else [],
        KernelForeshore(tuple(point[0] for point in bed), tuple(point[1] for point in bed)),
    )


def _check_foreshore(lines: list[Line], x: list[float], crest_x: float) -> None:
    """The format has x rise from the water to the land, so a foreshore tells which side is which."""
    for line, (before, after) in zip(lines[1:], pairwise(x), strict=True):
        if after < before:
            raise line.error(_FALLING.format(before=before, after=after))
    if x[0] > crest_x:
        raise lines[0].error(_BEHIND)


def _values(entries: dict[str, _Entry]) -> dict[str, float]:
    keywords = {"crest_level": "KRUINHOOGTE", "orientation": "RICHTING", "dam_type": "DAM"}
    values = {name: entries[word].value for name, word in keywords.items() if word in entries}
    if "orientation" in values:  # once to fill a blank cell, and once to hold a typed one against
        values["stated_orientation"] = values["orientation"]
    if values.get("dam_type", 0) not in range(4):
        raise entries["DAM"].line.error(_DAM)
    if values.get("dam_type") and "DAMHOOGTE" in entries:
        values["dam_level"] = entries["DAMHOOGTE"].value
    if _has_wall(entries):
        values["wall"] = 1.0
    return values


def _has_wall(entries: dict[str, _Entry]) -> bool:
    return "DAMWAND" in entries and bool(entries["DAMWAND"].value)


def _entries(lines: list[Line]) -> dict[str, _Entry]:
    if not any(line.words[0].upper() == "VERSIE" for line in lines):
        raise OtherFormatError(_NO_PROFILE)
    entries: dict[str, _Entry] = {}
    for line in lines:
        word = line.words[0].upper()
        if word == "MEMO":
            break
        if entries and is_number(word):
            next(reversed(entries.values())).points.append(line)
        elif word in _KEYWORDS and word not in entries:
            entries[word] = _Entry(line)
        else:
            raise line.error((_TWICE if word in entries else _UNKNOWN).format(word=line.words[0][:40]))
    if "VERSIE" not in entries:
        raise FormatError(_LACKS.format(word="VERSIE"))
    return entries


def _points_of_version_4(entries: dict[str, _Entry]) -> tuple[list[Line], list[Line]]:
    """Those of the foreshore and those of the dike."""
    for word, entry in entries.items():
        if word not in ("VOORLAND", "DIJK"):
            if entry.points:
                raise entry.points[0].error(_ASTRAY)
        elif entry.value != len(entry.points):
            raise entry.line.error(_MISCOUNTED.format(word=word, said=entry.value, found=len(entry.points)))
    return entries["VOORLAND"].points if "VOORLAND" in entries else [], entries["DIJK"].points


def _points_of_version_3(entries: dict[str, _Entry]) -> tuple[list[Line], list[Line]]:
    """One list: a line for the sheet pile, then the foreshore, whose last point is the toe, then the dike."""
    lines = [line for entry in entries.values() for line in entry.points]
    if lines and any(lines[0].numbers(3)) and not _has_wall(entries):
        raise lines[0].error(_WALL_LINE)
    foreshore = entries["VOORLAND"]
    if foreshore.value not in range(len(lines)):
        message = _MISCOUNTED.format(word="VOORLAND", said=foreshore.value, found=max(len(lines) - 1, 0))
        raise foreshore.line.error(message)
    count = int(foreshore.value)
    return lines[1 : count + 1] if count > 1 else [], lines[max(count, 1) :]
