"""The national base map: the grey BRT-Achtergrondkaart from PDOK, as WMTS tiles in RD New.

Its tiles are all that a page may ask of the network, and only once the reader has switched the map on.
"""

BASE_MAP_SOURCE = "https://service.pdok.nl/brt/achtergrondkaart/"  # as a Content-Security-Policy names it

# The national tiling scheme (Geonovum, Praktijkrichtlijn Tiling). Each level halves the tiles.
BASE_MAP = {
    "address": BASE_MAP_SOURCE + "wmts/v2_0/grijs/EPSG:28992/{level}/{column}/{row}.png",
    "west": -285401.92,
    "north": 903401.92,
    "metresPerPixel": 3440.64,  # at level 0, which is one tile
    "pixels": 256,
    "finestLevel": 14,
}
