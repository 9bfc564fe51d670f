"""A hydraulic database (HRD, SQLite), opened read-only: its water system, locations and uncertainties."""

import hashlib
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.databases.load_table import Input, LoadCase, ResultVariable, StoredLoads

_MAGIC = b"SQLite format 3\0"
_WAIT = 1.0  # s, for a lock

REGIONS = {
    1: Text("Upper Rhine", "Bovenrijn"),
    2: Text("Upper Meuse", "Bovenmaas"),
    3: Text("Lower Rhine", "Benedenrijn"),
    4: Text("Lower Meuse", "Benedenmaas"),
    5: Text("IJssel delta", "IJsseldelta"),
    6: Text("Vecht delta", "Vechtdelta"),
    7: Text("IJsselmeer", "IJsselmeer"),
    8: Text("Markermeer", "Markermeer"),
    9: Text("Wadden Sea east", "Waddenzee Oost"),
    10: Text("Wadden Sea west", "Waddenzee West"),
    11: Text("Holland coast north", "Hollandse Kust Noord"),
    12: Text("Holland coast middle", "Hollandse Kust Midden"),
    13: Text("Holland coast south", "Hollandse Kust Zuid"),
    14: Text("Eastern Scheldt", "Oosterschelde"),
    15: Text("Western Scheldt", "Westerschelde"),
    16: Text("dunes", "duinen"),
    17: Text("Europoort", "Europoort"),
    18: Text("Meuse valley", "Maasvallei"),
    19: Text("Grevelingen", "Grevelingen"),
    20: Text("Veluwe lakes", "Veluwerandmeren"),
    21: Text("Volkerak-Zoommeer", "Volkerak-Zoommeer"),
    22: Text("Hollandsche IJssel", "Hollandsche IJssel"),
    23: Text("Diefdijk", "Diefdijk"),
}
_SUPPORTED = REGIONS.keys() - {16, 17, 21, 22, 23}

_UNREADABLE = Text("{name} cannot be read: {cause}.", "{name} kan niet worden gelezen: {cause}.")
_NOT_SQLITE = Text(
    "{name} is not a hydraulic database: it is not an SQLite file.",
    "{name} is geen hydraulische database: het is geen SQLite-bestand.",
)
_NOT_HRD = Text(
    "{name} is not a hydraulic database ({cause}). "
    "Name the file with the locations, not its HLCD or config file.",
    "{name} is geen hydraulische database ({cause}). Noem het bestand met de locaties, niet het HLCD- of "
    "config-bestand.",
)
_LOCKED = Text(
    "{name} is locked, or has changes that are not saved. Close the program that uses it.",
    "{name} is vergrendeld, of heeft wijzigingen die niet zijn opgeslagen. "
    "Sluit het programma dat het gebruikt.",
)
_DAMAGED = Text(
    "{name} is cut off or damaged. Copy or download it again.",
    "{name} is afgebroken of beschadigd. Kopieer of download het opnieuw.",
)
_FAULTY = Text(
    "The location {location} in {name} cannot be used: {cause}. Get the database again.",
    "De locatie {location} in {name} is niet te gebruiken: {cause}. Haal de database opnieuw op.",
)
_NAMED_TWICE = Text("another location has the same name", "een andere locatie heeft dezelfde naam")
_UNSUPPORTED = Text(
    "{name} is for the water system {region}, which is not supported. Enter the loads instead.",
    "{name} is voor het watersysteem {region}, dat niet wordt ondersteund. Vul de belastingen zelf in.",
)


class Point(NamedTuple):
    """A location's id in the file, and its coordinates in RD New."""

    id: int
    x: float
    y: float


class Uncertainties(NamedTuple):
    """`errors` holds the members of `ModelErrors` for each state of the barrier."""

    errors: dict[int, tuple[float, ...]]
    is_plain: bool  # level and waves have their uncertainties, and the file asks for no correction


@dataclass(frozen=True)
class HrdFile:
    path: Path
    digest: str
    region: int
    locations: dict[str, Point]

    @property
    def region_name(self) -> Text:
        return REGIONS.get(self.region, Text(str(self.region), str(self.region)))

    def check_supported(self) -> None:
        if self.region not in _SUPPORTED:
            raise InventoryError(_UNSUPPORTED.format(name=self.path.name, region=self.region_name))

    def check_location(self, location: str) -> None:
        """Raises InventoryError if a part of the location's load table is missing or not understood."""
        with _opened(self.path) as connection:
            [(namesakes,)] = connection.execute(
                "SELECT COUNT(*) FROM HRDLocations WHERE Name = ?", (location,)
            )
            table = _load_table(connection, self.region, self.locations[location].id)
        if cause := _NAMED_TWICE if namesakes > 1 else table.fault():
            raise InventoryError(_FAULTY.format(location=location, name=self.path.name, cause=cause))

    def uncertainties(self, location: str) -> Uncertainties:
        own = (self.locations[location].id,)
        with _opened(self.path) as connection:
            rows = connection.execute(
                "SELECT ClosingSituationId, ResultVariableId, Mean, Standarddeviation"
                " FROM UncertaintyModelFactor JOIN HRDResultVariables USING (HRDResultColumnId)"
                " WHERE HRDLocationId = ?",
                own,
            )
            given = {(state, result): (float(mean), abs(float(sd))) for state, result, mean, sd in rows}
            correlation = max(
                _column(connection, "Correlation", "UncertaintyCorrelationFactor", own), default=0
            )
            corrected = any(_column(connection, "WaterLevelCorrection", "HRDLocations", own))
            scaled = {*_column(connection, "UnitFactor", "HRDResultVariables")} - {1}
            states = {
                int(state) for state in _column(connection, "ClosingSituationId", "HydroDynamicData", own)
            }
            # The level of the local sea has its uncertainty in the statistics.
            needs_level = Input.LOCAL_SEA not in _column(connection, "InputVariableId", "HRDInputVariables")

        errors: dict[int, tuple[float, ...]] = {}
        for state in {state for state, _ in given} or {1}:
            period = given.get((state, ResultVariable.SPECTRAL_PERIOD)) or given.get(
                (state, ResultVariable.PEAK_PERIOD)
            )
            errors[state] = (
                *given.get((state, ResultVariable.LEVEL), (0.0, 0.0)),
                *given.get((state, ResultVariable.HEIGHT), (1.0, 0.0)),
                *(period or (1.0, 0.0)),
                min(max(correlation, -1), 1),
            )
        complete = states <= errors.keys() and all(
            (level_sd or not needs_level) and hm0_sd and period_sd
            for _, level_sd, _, hm0_sd, _, period_sd, _ in errors.values()
        )
        return Uncertainties(errors, complete and not corrected and not scaled)


def read_hrd(path: Path) -> HrdFile:
    """Raises InventoryError with the cause if the file is no such database or cannot be used now."""
    try:
        with path.open("rb") as file:
            header = file.read(100)
        status = path.stat()
        _check_whole(path, header, status.st_size)
        with _opened(path) as connection:
            regions = connection.execute("SELECT GeneralId FROM General").fetchall()
            rows = connection.execute(
                "SELECT Name, HRDLocationId, XCoordinate, YCoordinate FROM HRDLocations"
            )
            locations = {str(name): Point(number, _number(x), _number(y)) for name, number, x, y in rows}
        if not regions or not isinstance(regions[0][0], int) or not locations:
            raise InventoryError(_NOT_HRD.format(name=path.name, cause=Text("it is empty", "het is leeg")))
        digest = _digest(path, status.st_size, status.st_mtime_ns, status.st_ctime_ns, header)
    except OSError as error:
        raise InventoryError(_UNREADABLE.format(name=path.name, cause=error.strerror)) from error
    return HrdFile(path, digest, regions[0][0], locations)


def read_only_address(path: Path) -> str:
    """SQLite wants a network path without a host in the address, so with four slashes."""
    address = path.absolute().as_uri()
    return (
        f"{address if address.startswith('file:///') else 'file://' + address.removeprefix('file:')}?mode=ro"
    )


def _check_whole(path: Path, header: bytes, size: int) -> None:
    if not header.startswith(_MAGIC):
        raise InventoryError(_NOT_SQLITE.format(name=path.name))
    page_size, pages = int.from_bytes(header[16:18]), int.from_bytes(header[28:32])
    if size < max(page_size * pages, 512):
        raise InventoryError(_DAMAGED.format(name=path.name))
    log = path.with_name(f"{path.name}-wal")  # what it holds would count, and escape the hash
    if log.is_file() and log.stat().st_size:
        raise InventoryError(_LOCKED.format(name=path.name))


@contextmanager
def _opened(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(read_only_address(path), uri=True, timeout=_WAIT)) as connection:
            yield connection
    except (sqlite3.Error, TypeError, ValueError) as error:
        kind = getattr(error, "sqlite_errorname", "")
        if kind.startswith(("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_READONLY")):
            message = _LOCKED
        elif kind.startswith(("SQLITE_CANTOPEN", "SQLITE_IOERR")):
            message = _UNREADABLE
        else:
            message = _NOT_HRD if kind == "SQLITE_ERROR" else _DAMAGED
        raise InventoryError(message.format(name=path.name, cause=error)) from error


def _load_table(connection: sqlite3.Connection, region: int, location: int) -> StoredLoads:
    rows = connection.execute(
        "SELECT HydroDynamicDataId, Direction, ClosingSituationId FROM HydroDynamicData"
        " LEFT JOIN HRDWindDirections USING (HRDWindDirectionId) WHERE HRDLocationId = ?",
        (location,),
    )
    cases = {
        case: LoadCase(case, _number(wind) % 360 or 360.0, int(state), {}, {}) for case, wind, state in rows
    }
    for kind in ("Input", "Result"):
        for case, variable, value in connection.execute(
            f"SELECT HydroDynamicDataId, {kind}VariableId, Value FROM HydroDynamicData"
            f" JOIN HydroDynamic{kind}Data USING (HydroDynamicDataId)"
            f" JOIN HRD{kind}Variables USING (HRD{kind}ColumnId) WHERE HRDLocationId = ?",
            (location,),
        ):
            (cases[case].inputs if kind == "Input" else cases[case].results)[variable] = _number(value)
    inputs, results, states = (
        {int(number) for number in _column(connection, column, table)}
        for column, table in (
            ("InputVariableId", "HRDInputVariables"),
            ("ResultVariableId", "HRDResultVariables"),
            ("ClosingSituationId", "ClosingSituations"),
        )
    )
    factors = set(_column(connection, "UnitFactor", "HRDInputVariables"))
    return StoredLoads(region, inputs, factors, results, states, list(cases.values()))


def _column(
    connection: sqlite3.Connection, column: str, table: str, location: tuple[int, ...] = ()
) -> list[float]:
    """The values that are there, of a column that not every version of the format has."""
    if column not in {row[1] for row in connection.execute(f"PRAGMA table_info({table})")}:
        return []
    where = " WHERE HRDLocationId = ?" if location else ""
    return [
        float(value)
        for (value,) in connection.execute(f"SELECT {column} FROM {table}{where}", location)
        if value is not None
    ]


def _number(value: object) -> float:
    return float(value) if isinstance(value, int | float) else float("nan")


@lru_cache(maxsize=256)
def _digest(path: Path, *_version: object) -> str:
    """Remembered while the file stays the same, since a database can be gigabytes."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
