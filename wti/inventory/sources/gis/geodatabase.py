"""Esri's file geodatabase: a folder NAME.gdb, or a zip archive of one."""

import io
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path, PurePosixPath
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.guards import limits
from wti.inventory.log import ReadingLog
from wti.inventory.sources.files import read_recorded
from wti.inventory.sources.gis.layers import Copy, GisLayer, Labels, Layers, code_of

_CATALOGUE = "a00000001.gdbtable"

_SEVERAL = Text(
    "{name} holds more than one geodatabase. Unpack it, and name one of them.",
    "{name} bevat meer dan één geodatabase. Pak het uit, en geef er één op.",
)


def is_geodatabase(folder: Path) -> bool:
    return (folder / _CATALOGUE).is_file()


def is_zipped(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04") and _CATALOGUE.encode() in content


def files_in(folder: Path) -> list[Path]:
    """Without the locks of a GIS that has it open, which cannot be read."""
    return sorted(file for file in folder.iterdir() if file.is_file() and file.suffix != ".lock")


def open_folder(folder: Path, log: ReadingLog) -> Layers:
    parts = {file.name: read_recorded(file, log) for file in files_in(folder)}
    return _layers(folder.name, parts)


def open_zipped(content: bytes, file: str) -> Layers:
    archive = ZipFile(io.BytesIO(content))
    limits.check_unpacked(file, archive)
    members = {PurePosixPath(m.filename.replace("\\", "/")): m for m in archive.infolist() if not m.is_dir()}
    folders = [member.parent for member in members if member.name == _CATALOGUE]
    if len(folders) > 1:
        raise InventoryError(_SEVERAL.format(name=file))
    # Only the tables, whose names are plain: an archive must not choose where its files are written.
    tables = [m for m in members if m.parent == folders[0] and m.stem.isalnum() and m.suffix[1:].isalnum()]
    return _layers(file, {table.name: archive.read(members[table]) for table in tables})


def _layers(file: str, parts: Mapping[str, bytes]) -> Layers:
    copy = Copy(file, "copy.gdb", {f"copy.gdb/{name}": content for name, content in parts.items()})
    return {name: partial(_layer, copy, name) for name in copy.layer_names()}


def _layer(copy: Copy, name: str) -> GisLayer:
    layer = copy.read(name)
    items = copy.read("GDB_Items", columns=["Definition"], read_geometry=False, LIST_ALL_TABLES="YES")
    definitions = [ElementTree.fromstring(str(xml)) for xml in items.columns[0][1:] if xml]
    layer.labels = domain_labels(definitions, name)
    return layer


def domain_labels(definitions: Iterable[Element], layer: str) -> Labels:
    """The coded domains of a layer's fields, and the names of its subtypes.

    Each subtype may have domains of its own. A code that they label differently gets both labels.
    """
    domains, table = {}, Element("")
    for item in definitions:
        domains[item.findtext("DomainName")] = item.findall("CodedValues/CodedValue")
        if item.findtext("Name") == layer and item.find("GPFieldInfoExs") is not None:
            table = item
    entries = [
        (
            field.findtext("Name") or field.findtext("FieldName"),
            coded.findtext("Code"),
            coded.findtext("Name"),
        )
        for field in table.iterfind(".//*[DomainName]")
        for coded in domains.get(field.findtext("DomainName"), [])
    ]
    entries += [
        (table.findtext("SubtypeFieldName"), subtype.findtext("SubtypeCode"), subtype.findtext("SubtypeName"))
        for subtype in table.iterfind("Subtypes/Subtype")
    ]
    labels: Labels = {}
    for header, code, label in dict.fromkeys(entries):
        codes = labels.setdefault(header or "", {})
        codes[code_of(code)] = " / ".join(filter(None, [codes.get(code_of(code)), label]))
    return labels
