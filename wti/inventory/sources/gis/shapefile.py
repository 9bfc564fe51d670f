"""A shapefile: GDAL reads its shapes, and each goes with the record at the same place in its table."""

from functools import partial
from itertools import compress
from pathlib import Path

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.log import ReadingLog
from wti.inventory.sources.files import read_recorded
from wti.inventory.sources.gis.dbf import read_dbf
from wti.inventory.sources.gis.layers import Copy, GisLayer, Layers, qgis_labels

MARK = b"\x00\x00\x27\x0a"

_PARTS = (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx", ".qmd", ".qml", ".shp.xml")

_PART_MISSING = Text(
    "{name} is one part of a shapefile, and {part} is missing. Keep all its parts in one folder.",
    "{name} is één deel van een shapefile, en {part} ontbreekt. Houd alle delen in één map.",
)
_COUNTS_DIFFER = Text(
    "The table has {records} rows, but there are {shapes} shapes, so sections are missing from one of them. "
    "The shapes are not used, since they may belong to other rows. Export the layer again.",
    "De tabel heeft {records} rijen, maar er zijn {shapes} vormen, dus in een van beide ontbreken vakken. "
    "De vormen worden niet gebruikt, want ze kunnen bij andere rijen horen. Exporteer de laag opnieuw.",
)
_NOT_WHOLE = Text(
    "The table does not have the number of rows that it announces, so sections may be missing. "
    "Export the layer again.",
    "De tabel heeft niet het aantal rijen dat zij aankondigt, dus er kunnen vakken ontbreken. "
    "Exporteer de laag opnieuw.",
)
_DELETED = Text(
    "{file}: rows that are marked as deleted are left out ({count}).",
    "{file}: rijen die als verwijderd zijn gemarkeerd, zijn overgeslagen ({count}).",
)


def open_shapefile(content: bytes, path: Path, log: ReadingLog) -> Layers:
    parts = _parts_beside(path, _PARTS, log) | {".shp": content}
    for suffix in ".shx", ".dbf":
        if suffix not in parts:
            raise InventoryError(_PART_MISSING.format(name=path.name, part=path.stem + suffix))
    shapes = {f"copy{suffix}": parts[suffix] for suffix in (".shp", ".shx", ".prj") if suffix in parts}
    return {path.stem: partial(_layer, parts, path.name, Copy(path.name, "copy.shp", shapes))}


def open_table(content: bytes, path: Path, log: ReadingLog) -> Layers:
    """A .dbf file on its own."""
    parts = _parts_beside(path, (".cpg", ".qml"), log) | {".dbf": content}
    return {path.stem: partial(_layer, parts, path.name, None)}


def _parts_beside(path: Path, suffixes: tuple[str, ...], log: ReadingLog) -> dict[str, bytes]:
    """They count in the hash, and no output may replace one."""
    beside = {file.name.lower(): file for file in path.parent.iterdir()}
    files = {suffix: beside.get(path.stem.lower() + suffix) for suffix in suffixes}
    return {suffix: read_recorded(file, log) for suffix, file in files.items() if file}


def _layer(parts: dict[str, bytes], file: str, shapes: Copy | None) -> GisLayer:
    table = read_dbf(parts[".dbf"], parts.get(".cpg", b"").decode(errors="ignore"))
    is_kept = [not is_deleted for is_deleted in table.is_deleted]
    layer = shapes.read(columns=[]) if shapes else GisLayer()
    layer.columns = [list(compress(column, [True, *is_kept])) for column in table.columns]
    layer.labels, layer.is_shapefile = qgis_labels(parts.get(".qml", b"")), True
    if not all(is_kept):
        layer.notices.append(_DELETED.format(file=file, count=is_kept.count(False)))
    if not table.is_whole:
        layer.shortfall = _NOT_WHOLE
    if layer.shapes is not None and len(layer.shapes) != len(is_kept):
        layer.shortfall = _COUNTS_DIFFER.format(records=len(is_kept), shapes=len(layer.shapes))
        layer.shapes = None
    elif layer.shapes is not None:
        layer.shapes = list(compress(layer.shapes, is_kept))
    return layer
