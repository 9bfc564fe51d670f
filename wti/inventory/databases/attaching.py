"""Gives each section that names a hydraulic database the load states of its location."""

from collections import defaultdict
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from wti.base.extras import has_extra, missing_extra
from wti.base.parallel import WorkerError, cores, in_threads, in_worker, stop_idle_workers
from wti.base.progress import report_progress
from wti.base.text import Text, sentences
from wti.engine.inputs import Cells
from wti.errors import InventoryError, WtiError
from wti.inventory.contents import Lines
from wti.inventory.databases import cache, pydra_adapter
from wti.inventory.databases.hrd_file import HrdFile, read_hrd
from wti.inventory.formats.linked_files import FILE_NOT_FOUND, LinkedFiles, find_file
from wti.physics.grass.loads.joint.location import Location, Site

_FARTHEST = 2000.0  # m, from a section's line to a location that is chosen for it
_LOCATIONS_PER_WORKER = 4  # starting a worker takes as long as working out this many

_OPENING = Text("Opening the hydraulic databases", "Hydraulische databases openen")
_LOADING = Text("Reading the loads at the locations", "Belastingen op de locaties lezen")
_UNKNOWN = Text('{file} has no location "{name}".', '{file} heeft geen locatie "{name}".')
_NEAREST_NAMES = Text("The nearest names are {names}.", "De namen die er het meest op lijken zijn {names}.")
_NO_LOCATION = Text(
    "A database needs a location, or a line to find the nearest. wti locations lists those of {file}.",
    "Bij een database hoort een locatie, of een lijn om de dichtstbijzijnde te vinden. "
    "wti locations toont die van {file}.",
)
_TOO_FAR = Text(
    "The nearest location in {file} is {name}, {distance:.0f} m from the section. "
    "Check the database, or name a location.",
    "De dichtstbijzijnde locatie in {file} is {name}, op {distance:.0f} m van het vak. "
    "Controleer de database, of noem een locatie.",
)
_CANNOT_READ = Text("The loads in {file} cannot be read.", "De belastingen in {file} zijn niet te lezen.")
_FAILED = Text(
    "The loads at {name} in {file} cannot be worked out ({cause}).",
    "De belastingen bij {name} in {file} zijn niet te bepalen ({cause}).",
)

# The locations of results that are still alive, such as the one that the app shows while it assesses a save
_in_use: WeakValueDictionary[tuple[str, str, str], Location] = WeakValueDictionary()


class _Wanted(NamedTuple):
    file: HrdFile
    name: str


def attach_databases(
    linked: LinkedFiles, field: str, location_field: str, geometry: Sequence[Lines | None] | None
) -> dict[str, str]:
    """Point each filled cell of `field` at its `Site` among the attachments, or make it a problem.

    Gives the SHA-256 of each database by its path as entered.
    """
    sections, files = linked.sections, _files(linked, field)
    cells, located = (
        sections.columns[field],
        sections.columns.get(location_field, Cells.blank(len(sections.ids))),
    )
    names = sections.texts.setdefault(location_field, np.full(len(sections.ids), "", dtype=object))
    wanted: dict[tuple[Path, str], _Wanted] = {}
    users: dict[tuple[Path, str], list[tuple[int, float]]] = defaultdict(list)
    for file, rows in files.values():
        for row in rows:
            if located.filled[row] and np.isnan(located.values[row]):  # already reported
                continue
            try:
                name, distance = _locate(file, names[row], geometry[row] if geometry else None)
            except InventoryError as error:
                sections.report(row, location_field, error.text)
                continue
            names[row] = names[row] or name
            wanted[file.path, name] = _Wanted(file, name)
            users[file.path, name].append((row, distance))

    threads = min(cores(), 1 + len(wanted) // _LOCATIONS_PER_WORKER)
    are_cached = all(cache.holds(file.digest, name) for file, name in wanted.values())
    try:
        found = in_threads(_load, list(wanted.values()), _LOADING, threads)
    finally:
        if not are_cached:  # pydra-core keeps much memory
            stop_idle_workers()
    values = np.full(len(sections.ids), np.nan)
    for key, location in zip(wanted, found, strict=True):
        for row, distance in users[key]:
            if isinstance(location, Location):
                values[row] = len(linked.attachments)
                linked.attachments.append(Site(location, distance))
            else:
                sections.report(row, field, location)
    sections.columns[field] = Cells(values, cells.filled)
    return {text: file.digest for text, (file, _) in files.items()}


def read_location(path: Path, name: str) -> Location:
    """One location by itself. Raises InventoryError if it cannot be had."""
    file = read_hrd(path)
    file.check_supported()
    location = _load(_Wanted(file, name if name in file.locations else _spelt_right(file, name)))
    if isinstance(location, Text):
        raise InventoryError(location)
    return location


def _files(linked: LinkedFiles, field: str) -> dict[str, tuple[HrdFile, list[int]]]:
    """The databases that can be used, each with the rows that name it."""
    sections, log = linked.sections, linked.log
    rows_by_text: dict[str, list[int]] = defaultdict(list)
    for row in np.flatnonzero(~np.isnan(sections.columns[field].values)).tolist():
        rows_by_text[sections.texts[field][row]].append(row)
    files = {}
    for done, (text, rows) in enumerate(rows_by_text.items()):
        report_progress(_OPENING, done, len(rows_by_text))
        try:
            path, choices = find_file(linked.folder, text)
            if path is None or choices:
                raise InventoryError(FILE_NOT_FOUND.format(path=text))
            log.files.append(path)  # also if it is of no use: no output may take its place
            file = read_hrd(path)
            file.check_supported()
        except WtiError as error:
            for row in rows:
                sections.report(row, field, error.text)
            continue
        log.record(path, file.digest.encode())
        files[text] = file, rows
    return files


def _locate(file: HrdFile, name: str, lines: Lines | None) -> tuple[str, float]:
    """The location with this name, or else the nearest, and its distance from the section."""
    if name:
        name = name if name in file.locations else _spelt_right(file, name)
        distance = _distances(np.array([file.locations[name][1:]]), lines)[0] if lines else 0.0
        return name, float(np.nan_to_num(distance))
    if not lines:
        raise InventoryError(_NO_LOCATION.format(file=file.path.name))
    names = sorted(file.locations)
    distances = np.nan_to_num(
        _distances(np.array([file.locations[own][1:] for own in names]), lines), nan=np.inf
    )
    nearest = int(np.argmin(distances))
    if distances[nearest] > _FARTHEST:
        raise InventoryError(
            _TOO_FAR.format(file=file.path.name, name=names[nearest], distance=distances[nearest])
        )
    return names[nearest], float(distances[nearest])


def _spelt_right(file: HrdFile, name: str) -> str:
    same = [own for own in file.locations if own.strip().casefold() == name.casefold()]
    if len(same) == 1:
        return same[0]
    nearest = ", ".join(get_close_matches(name[:200], file.locations, n=3, cutoff=0))
    raise InventoryError(
        sentences(_UNKNOWN.format(file=file.path.name, name=name), _NEAREST_NAMES.format(names=nearest))
    )


def _distances(points: np.ndarray, lines: Lines) -> np.ndarray:
    """From each point to the nearest segment."""
    starts = np.vstack(lines)
    along = np.vstack([np.diff(part, axis=0, append=part[-1:]) for part in lines])
    offsets = points[:, None, :] - starts
    shares = np.clip((offsets * along).sum(axis=2) / np.maximum((along**2).sum(axis=1), 1e-12), 0, 1)
    distances: np.ndarray = np.linalg.norm(offsets - shares[:, :, None] * along, axis=2).min(axis=1)
    return distances


def _load(wanted: _Wanted) -> Location | Text:
    """The location, or why it cannot be had."""
    file, name = wanted
    if location := _in_use.get(key := (file.digest, file.path.name, name)):
        return location
    try:
        errors, is_plain = file.uncertainties(name)
        if not (loads := cache.load(file.digest, name)):
            file.check_location(name)
            if not has_extra("hydra"):
                return sentences(_CANNOT_READ.format(file=file.path.name), missing_extra("hydra"))
            loads = in_worker(pydra_adapter.location_loads, str(file.path), name, errors)
            cache.store(file.digest, name, *loads)
    except WorkerError as error:
        return _FAILED.format(name=name, file=file.path.name, cause=error.text)
    except InventoryError as error:
        return error.text
    point, answers = file.locations[name][1:], cache.AnswerFile(file.digest, name)
    location = _in_use[key] = Location(
        name, file.digest, file.path.name, point, file.region, is_plain, *loads, answers
    )
    return location
