"""GIS files: each layer is a sheet, whose last column holds the geometry.

GDAL turns 4,9 into 4 and drops the labels of codes, so the attributes are read here wherever a format
allows that. It is never given the user's own path: it would open a hundred other formats too, some of
which refer to further files.
"""

from functools import partial
from pathlib import Path

from wti.errors import InventoryError
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.gis import geodatabase, geopackage, json_features, shapefile
from wti.inventory.sources.gis.layers import DAMAGED, Layers, clear_errors, layer_grid
from wti.inventory.sources.grid import Grid


def open_gis_file(content: bytes, path: Path, log: ReadingLog) -> Book | None:
    """None for a file that is no GIS file, by its content and by its name."""
    suffix = path.suffix.lower()
    with clear_errors(path.name):
        if content.startswith(shapefile.MARK):
            layers = shapefile.open_shapefile(content, path, log)
        elif content.startswith(geopackage.MARK):
            layers = geopackage.open_geopackage(content, path, log)
        elif geodatabase.is_zipped(content):
            layers = geodatabase.open_zipped(content, path.name)
        elif json_features.is_json(content) or suffix in (".json", ".geojson"):
            layers = json_features.open_json(content, path)
        elif suffix == ".dbf":
            layers = shapefile.open_table(content, path, log)
        elif suffix in (".gpkg", ".shp"):
            raise InventoryError(DAMAGED.format(name=path.name))
        else:
            return None
    return _book(layers, path, log)


def open_geodatabase(folder: Path, log: ReadingLog) -> Book:
    with clear_errors(folder.name):
        return _book(geodatabase.open_folder(folder, log), folder, log)


def _book(layers: Layers, path: Path, log: ReadingLog) -> Book:
    def load(name: str) -> Grid:
        with clear_errors(path.name):
            return layer_grid(layers[name](), path.name, name, log)

    return Book(path.name, {name: partial(load, name) for name in layers}, path.parent)
