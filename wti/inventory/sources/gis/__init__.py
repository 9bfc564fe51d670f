"""GIS files: each layer is a sheet, whose last column holds the geometry.

GDAL turns 4,9 into 4 and drops the labels of codes, so the attributes are read here wherever a format
allows that. It is never given the user's own path: it would open a hundred other formats too, some of
which refer to further files.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from wti.errors import InventoryError
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.gis import geodatabase, geopackage, json_features, shapefile
from wti.inventory.sources.gis.layers import DAMAGED, Layers, clear_errors, layer_grid
from wti.inventory.sources.grid import Grid

Opener = Callable[[bytes, Path, ReadingLog], Layers]


def open_gis_file(content: bytes, path: Path, log: ReadingLog) -> Book | None:
    """None for a file that is no GIS file, by its content and by its name."""
    opener = _opener(content, path)
    if opener:
        return _book(partial(opener, content, path, log), path, log)
    if path.suffix.lower() in (".gpkg", ".shp"):
        raise InventoryError(DAMAGED.format(name=path.name))
    return None


def open_geodatabase(folder: Path, log: ReadingLog) -> Book:
    return _book(partial(geodatabase.open_folder, folder, log), folder, log)


def _opener(content: bytes, path: Path) -> Opener | None:
    if content.startswith(shapefile.MARK):
        return shapefile.open_shapefile
    if content.startswith(geopackage.MARK):
        return geopackage.open_geopackage
    if geodatabase.is_zipped(content):
        return geodatabase.open_zipped
    if json_features.is_json(content) or path.suffix.lower() in (".json", ".geojson"):
        return json_features.open_json
    return shapefile.open_table if path.suffix.lower() == ".dbf" else None


def _book(open_layers: Callable[[], Layers], path: Path, log: ReadingLog) -> Book:
    with clear_errors(path.name):
        layers = open_layers()

    def load(name: str) -> Grid:
        with clear_errors(path.name):
            return layer_grid(layers[name](), path.name, name, log)

    return Book(path.name, {name: partial(load, name) for name in layers}, path.parent)
