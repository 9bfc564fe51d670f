"""A layer of any GIS file, and what becomes of it: a sheet, with the labels of its codes."""

import shutil
import sqlite3
import struct
import tempfile
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from xml.etree import ElementTree
from zipfile import BadZipFile

import numpy as np

from wti.base.text import Text, some_of
from wti.errors import InventoryError
from wti.inventory.contents import Place, Problem
from wti.inventory.geometry.gdal import gdal, shapes_of_wkb
from wti.inventory.geometry.shapes import RawGeometry
from wti.inventory.log import ReadingLog
from wti.inventory.sources.frames import as_cell
from wti.inventory.sources.grid import BLANK, Damaged, Grid, Labelled, grid_of_columns, shown

Labels = dict[str, dict[str, str]]  # by header, the label of each code

_UNDEFINED_SYSTEM = '["undefined '  # how a GeoPackage says that it names none
_QGIS_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"
_HARMLESS_WARNINGS = ("may only be partially supported", "Measured (M)")

DAMAGED = Text(
    "{name} is damaged, or is not a GIS file that wti reads. Export it again from your GIS.",
    "{name} is beschadigd, of is geen GIS-bestand dat wti leest. Exporteer het opnieuw uit uw GIS.",
)
_WARNING = Text("{file}: GDAL, which reads it, warns: {words}", "{file}: GDAL, dat het leest, meldt: {words}")
_LABELLED = Text(
    'Sheet "{sheet}": the codes under {headers} are read by the labels that the file gives them.',
    'Blad "{sheet}": de codes onder {headers} zijn gelezen volgens de omschrijvingen in het bestand.',
)
_NO_SUCH_CODE = Text(
    "The code {code} is not in this field's list of codes: {codes}.",
    "De code {code} staat niet in de keuzelijst van dit veld: {codes}.",
)


@dataclass
class GisLayer:
    """`columns` each start with their header. `shortfall` says that the file lacks some of its features."""

    columns: list[list[object]] = field(default_factory=list)
    shapes: Sequence[RawGeometry] | None = None
    labels: Labels = field(default_factory=dict)
    shortfall: Text | None = None
    notices: list[Text] = field(default_factory=list)
    is_shapefile: bool = False


Layers = Mapping[str, Callable[[], GisLayer]]


class Copy:
    """The very bytes that were hashed, under plain names: to pyogrio, a ! in a path marks an archive."""

    def __init__(self, file: str, main: str, parts: Mapping[str, bytes]) -> None:
        folder = Path(tempfile.mkdtemp(prefix="wti-"))
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        self.file, self.path = file, folder / main
        self._purpose = Text("Reading {name}", "het lezen van {name}").format(name=file)
        for name, content in parts.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(content)

    def layer_names(self) -> list[str]:
        with gdal(self._purpose) as pyogrio:
            return [str(name) for name, _ in pyogrio.list_layers(self.path)]

    def read(self, name: str | None = None, **options: object) -> GisLayer:
        """A layer as GDAL reads it. With `columns=[]`, only its geometry."""
        told: list[str] = []
        with gdal(self._purpose, told) as pyogrio:
            about, _, geometries, fields = pyogrio.raw.read(self.path, name, **options)
        crs = "" if _UNDEFINED_SYSTEM in (about["crs"] or "").lower()[:30] else about["crs"] or ""
        warnings = [words for words in told if not any(part in words for part in _HARMLESS_WARNINGS)]
        words = some_of(list(dict.fromkeys(warnings))).replace(str(self.path), self.file)
        return GisLayer(
            [[str(header), *map(as_cell, own)] for header, own in zip(about["fields"], fields, strict=True)],
            None if geometries is None else shapes_of_wkb(geometries, crs),
            notices=[_WARNING.format(file=self.file, words=words)] if words else [],
        )


def layer_grid(layer: GisLayer, file: str, sheet: str, log: ReadingLog) -> Grid:
    """Numbered as in an attribute table: the first feature is row 1."""
    columns, coded = [], []
    for header, *cells in layer.columns:
        if labels := layer.labels.get(str(header)):
            cells = [_labelled(cell, labels) for cell in cells]
            coded += [f'"{header}"'] if any(code != label for code, label in labels.items()) else []
        columns.append([header, *cells])
    if layer.shapes is not None:
        columns.append(["geometry", *layer.shapes])
    grid = grid_of_columns(file, sheet, columns)  # it refuses them if GDAL skipped a malformed feature

    log.notices += layer.notices
    if coded:
        log.notices.append(_LABELLED.format(sheet=sheet, headers=", ".join(coded)))
    if layer.shortfall:
        log.problems.append(Problem(Place(file, sheet), layer.shortfall))
    return replace(grid, rows=np.arange(len(grid.rows)), is_shapefile=layer.is_shapefile)


def code_of(value: object) -> str:
    """A file may write the code 1 as 1, as "1" or as "1.0"."""
    return shown(value).removesuffix(".0")


def _labelled(cell: object, labels: Mapping[str, str]) -> object:
    code = code_of(float(cell) if isinstance(cell, bool) else cell)
    if code == BLANK or isinstance(cell, Damaged):
        return cell
    if code not in labels:
        return Damaged(code, _NO_SUCH_CODE.format(code=code, codes=some_of(list(labels))))
    if labels[code] in (code, BLANK):
        return cell
    label = Labelled(labels[code])
    label.code = code
    return label


def qgis_labels(style: str | bytes) -> Labels:
    """The value maps in a QGIS style, with which QGIS shows a label in place of each code."""
    try:
        fields = ElementTree.fromstring(style).iterfind(".//fieldConfiguration/field")
    except ElementTree.ParseError:  # QGIS shows nothing of it either
        return {}
    return {
        own.get("name", ""): {
            code_of(option.attrib["value"]): option.get("name", "")
            for option in own.iterfind("editWidget[@type='ValueMap']//Option[@value]")
            if option.attrib["value"] != _QGIS_NULL
        }
        for own in fields
    }


@contextmanager
def clear_errors(file: str) -> Iterator[None]:
    """pyogrio's errors are RuntimeErrors. The others come of a file that lacks what its format promises."""
    broken = (RuntimeError, ValueError, LookupError, TypeError, AttributeError)
    try:
        yield
    except (*broken, struct.error, sqlite3.Error, BadZipFile, ElementTree.ParseError) as error:
        raise InventoryError(DAMAGED.format(name=file)) from error
