"""Writes the sections as features, with GDAL."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Strings
from wti.base.text import Lang, Text
from wti.errors import OutputError
from wti.inventory.geometry.gdal import gdal, wkb_of_lines
from wti.inventory.geometry.rd_new import RD_NEW_CRS
from wti.report.drawings.themes import Theme, themes
from wti.report.gis.attributes import FEATURE_ID, GEOMETRY_COLUMN, AttributeTable, Columns, attribute_table
from wti.report.gis.qgis_style import qgis_style
from wti.report.tables.provenance import provenance_line
from wti.report.text.wording import Wording

SECTIONS, STRETCHES = "sections", "stretches"  # the layers

_GIS_OUTPUT = Text("Writing a GeoPackage or GeoJSON", "het schrijven van een GeoPackage of GeoJSON")
_NO_LINES = Text(
    "{name} has no lines, so there is nothing to put on a map. Give them with --geometry FILE.",
    "{name} heeft geen lijnen, dus er is niets voor op een kaart. Geef ze met --geometry BESTAND.",
)
_FAILED = Text("The GIS file cannot be made: {cause}", "Het GIS-bestand kan niet worden gemaakt: {cause}")


def check_gis_output(path: Path, assessment: Assessment | None = None) -> None:
    """Refuses a GIS file if the extra is missing or, once there is an assessment, if that has no lines."""
    if path.suffix.lower() in GIS_WRITERS:
        with gdal(_GIS_OUTPUT):
            if assessment and assessment.inventory.geometry is None:
                raise OutputError(_NO_LINES.format(name=assessment.inventory.name))


def write_geopackage(findings: Findings, file: BinaryIO, lang: Lang) -> None:
    """In RD New, with a style for each theme. QGIS opens it in the first. A project adds its stretches."""
    assessment, wording = findings.assessment, Wording(findings.assessment.pack, lang)
    layers = [SECTIONS, STRETCHES] if assessment.inventory.project else [SECTIONS]
    tables = {layer: attribute_table(findings, wording, layer == STRETCHES) for layer in layers}
    options = {
        "GEOMETRY_NAME": GEOMETRY_COLUMN,
        "FID": FEATURE_ID,
        "DESCRIPTION": provenance_line(assessment, lang),
    }
    with _draft("results.gpkg", file) as path:
        for layer, table in tables.items():
            # Versions of GDAL before 3.7 warn of anything newer than GeoPackage 1.3.
            version = {"VERSION": "1.2"}
            _write_lines(
                path, layer, assessment, table.columns, layer_options=options, dataset_options=version
            )
        _write_layer(path, "layer_styles", None, _styles(themes(assessment, wording), tables))


def write_geojson(findings: Findings, file: BinaryIO, lang: Lang) -> None:
    """In longitude and latitude, as RFC 7946 prescribes. JSON has no infinity, so that is null.

    It can hold one layer, which for a project is that of the stretches.
    """
    assessment = findings.assessment
    layer = STRETCHES if assessment.inventory.project else SECTIONS
    table = attribute_table(findings, Wording(assessment.pack, lang), layer == STRETCHES)
    columns = {
        name: np.where(np.isinf(values), np.nan, values) if values.dtype == float else values
        for name, values in table.columns.items()
    }
    options = {"RFC7946": "YES", "DESCRIPTION": provenance_line(assessment, lang)}
    with _draft("results.geojson", file) as path:
        _write_lines(path, layer, assessment, columns, layer_options=options)


GIS_WRITERS = {".gpkg": write_geopackage, ".geojson": write_geojson}


@contextmanager
def _draft(name: str, file: BinaryIO) -> Iterator[Path]:
    """A path for GDAL to write to, whose content then goes to `file`."""
    with TemporaryDirectory(prefix="wti-") as folder:
        yield (path := Path(folder, name))
        with path.open("rb") as written:
            shutil.copyfileobj(written, file)


def _write_lines(path: Path, layer: str, assessment: Assessment, columns: Columns, **options: Any) -> None:
    check_gis_output(path, assessment)
    inventory, project = assessment.inventory, assessment.inventory.project
    lines = inventory.geometry or ()
    if layer == STRETCHES:
        # Where stretches overlap, the worst is drawn last.
        order = np.lexsort((assessment.tree.verdicts, inventory.sections.of_row))
        lines, columns = [lines[row] for row in order], {name: own[order] for name, own in columns.items()}
    elif project and project.lines:
        lines = [project.lines[section] for section in project.stretches.section[inventory.sections.first]]
    _write_layer(
        path, layer, wkb_of_lines(lines), columns, geometry_type="MultiLineString", crs=RD_NEW_CRS, **options
    )


def _write_layer(path: Path, layer: str, geometry: Strings | None, columns: Columns, **options: Any) -> None:
    with gdal(_GIS_OUTPUT) as pyogrio:
        try:
            pyogrio.raw.write(path, geometry, list(columns.values()), list(columns), layer=layer, **options)
        except RuntimeError as error:  # all of pyogrio's errors
            raise OutputError(_FAILED.format(cause=error)) from error


def _styles(all_themes: list[Theme], tables: dict[str, AttributeTable]) -> Columns:
    """The table in which QGIS looks for each layer's styles."""
    listed = list(product(tables, all_themes))

    def texts(values: Sequence[str] | str) -> Strings:
        return np.full(len(listed), values, dtype=object)

    return {
        "f_table_catalog": texts(""),
        "f_table_schema": texts(""),
        "f_table_name": texts([layer for layer, _ in listed]),
        "f_geometry_column": texts(GEOMETRY_COLUMN),
        "styleName": texts([theme.key for _, theme in listed]),
        "styleQML": texts([qgis_style(theme, tables[layer]) for layer, theme in listed]),
        "styleSLD": texts(""),
        "useAsDefault": np.array([theme is all_themes[0] for _, theme in listed]),
        "description": texts([theme.title for _, theme in listed]),
        "owner": texts(""),
        "ui": texts(""),
        "update_time": np.full(len(listed), np.datetime64("now", "ms")),
    }
