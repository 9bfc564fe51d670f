"""Writes the files of this folder, except the project file: `python sample_sections/project/make.py`.

The Meerdijk does not exist. Every figure is made up, and the loads come from the formulas of the lake sample.
"""

import csv
import datetime as dt
import json
import runpy
from pathlib import Path

import numpy as np
import xlsxwriter

HERE = Path(__file__).parent
TRAJECTORY = "Meerdijk"
FIRST_POST = 20  # dike posts stand 100 m apart
ORIGIN = (160_000.0, 528_000.0)

# The name, the chainage of the end (m), the lowest grass (m+NAP), the inner slope, and peat in the slope
SECTIONS = [
    ("Zuiderkom", 600, 1.6, "1:4", "nee"),
    ("Rietland", 1300, 1.9, "1:4", "nee"),
    ("Gemaal", 1600, 2.2, "1:4", "nee"),
    ("Lange Rak", 2600, 2.4, "1:4", "nee"),
    ("De Hoek", 3100, 2.4, "1:3,5", "nee"),
    ("Schapenwei", 3800, 0.9, "1:4", ""),
    ("Haven", 4200, 0.8, "1:4", "nee"),
    ("Noorderkom", 4800, 1.8, "1:4", "nee"),
]
# The direction of the dike at some chainages, in degrees from north. The lake lies to its left.
BEARINGS = {0: 310, 900: 335, 1700: 355, 2600: 5, 3300: 40, 4200: 60, 4800: 75}
# The chainage of each location of the database, and how exposed it is
LOCATIONS = {500: 0.45, 1400: 0.7, 2400: 1.0, 3500: 0.8, 4400: 0.55}
# The chainage of each survey, its crest (m+NAP), and the n of its outer and inner slope
SURVEYS = [
    (300, 3.1, 3.5, 4.0),
    (900, 3.3, 3.5, 4.0),
    (1500, 3.9, 4.0, 4.0),
    (1700, 4.0, 4.0, 4.0),
    (2300, 4.7, 4.0, 4.0),
    (2900, 3.0, 4.0, 3.5),
    (3300, 4.4, 4.0, 4.0),
    (3900, 4.2, 4.0, 4.0),
    (4500, 3.5, 3.5, 4.0),
]
# From and to which dike post, the day, the outer and the inner sod, and a remark
INSPECTIONS = [
    (20, 44, "2025-03-18", "gesloten", "gesloten", ""),
    (44, 52, "2025-03-19", "open", "open", "droogteschade"),
    (52, 62, "2025-03-19", "gesloten", "gesloten", ""),
    (20, 29, "2026-03-10", "gesloten", "gesloten", ""),
    (29, 31.5, "2026-03-10", "fragmentarisch", "gesloten", "kaal onder het veek"),
    (31.5, 41, "2026-03-10", "gesloten", "gesloten", ""),
    (41, 44, "2026-03-11", "gesloten", "open", "muizengangen"),
    (44, 52, "2026-03-11", "gesloten", "gesloten", "hersteld"),
    (52, 58, "2026-03-12", "gesloten", "gesloten", ""),
    (62, 65, "2026-03-12", "gesloten", "gesloten", "dp 65 tot 68 niet toegankelijk"),
]
# The chainage of each pair of borings, the outer and the inner clay (cm), and the core
BORINGS = [
    (200, 90, 80, "klei"),
    (800, 90, 80, "klei"),
    (1400, 100, 80, "klei"),
    (1800, 120, 90, "klei"),
    (2400, 120, 90, "klei"),
    (2800, 120, 80, "klei"),
    (3600, 100, 80, "klei"),
    (4000, 50, 60, "zand"),
    (4400, 90, 80, "klei"),
]


def bearing(chainage):
    return np.interp(chainage, list(BEARINGS), np.unwrap(list(BEARINGS.values()), period=360))


def position(chainage, offset=0.0):
    """In RD New, so many metres landward of the outer crest line."""
    steps = np.radians(bearing(np.arange(chainage) + 0.5))
    across = np.radians(bearing(chainage) + 90)
    x = ORIGIN[0] + np.sin(steps).sum() + offset * np.sin(across)
    y = ORIGIN[1] + np.cos(steps).sum() + offset * np.cos(across)
    return round(float(x), 2), round(float(y), 2)


def write_sections(path):
    features, start = [], 0
    for name, end, *_ in SECTIONS:
        posts = {"dp_van": FIRST_POST + start / 100, "dp_tot": FIRST_POST + end / 100}
        line = {"type": "LineString", "coordinates": [position(m) for m in range(start, end + 1, 50)]}
        properties = {"VAKNAAM": name, "M_BEGIN": start, "M_EIND": end, **posts}
        features.append(json.dumps({"type": "Feature", "properties": properties, "geometry": line}))
        start = end
    crs = json.dumps({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28992"}})
    text = f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n' + ",\n".join(features) + "\n]}\n"
    path.write_text(text, encoding="utf-8", newline="\n")


def write_database(path):
    locations = {
        f"MD_{chainage:04}": (*position(chainage, -80), (bearing(chainage) - 90) % 360, exposure)
        for chainage, exposure in LOCATIONS.items()
    }
    runpy.run_path(str(HERE.parent / "lake" / "make_database.py"))["write"](path, locations)


def write_surveys(path):
    """Each runs from the bed of the lake to the land behind the dike."""
    bed, land, crest_width = -2.0, 0.0, 4.0
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=";", lineterminator="\n")
        writer.writerow(["Profiel", "X", "Y", "Z (m+NAP)"])
        for chainage, crest, outer, inner in SURVEYS:
            toes = -(crest - bed) * outer, crest_width + (crest - land) * inner
            offsets = toes[0] - 10, toes[0], 0, crest_width, toes[1], toes[1] + 10
            for offset, level in zip(offsets, (bed, bed, crest, crest, land, land), strict=True):
                numbers = (f"{value:.2f}".replace(".", ",") for value in (*position(chainage, offset), level))
                writer.writerow([f"DP{FIRST_POST + chainage // 100}", *numbers])


def write_workbook(path, sheet, title, rows):
    with xlsxwriter.Workbook(path, {"default_date_format": "dd-mm-yyyy"}) as book:
        book.set_properties({"created": dt.datetime(2026, 4, 1)})
        table, bold = book.add_worksheet(sheet), book.add_format({"bold": True})
        table.write(0, 0, f"{title} (verzonnen gegevens)", bold)
        for number, row in enumerate(rows):
            table.write_row(2 + number, 0, row, None if number else bold)
        for column, cells in enumerate(zip(*rows, strict=True)):
            table.set_column(column, column, 2 + max(len(str(cell)) for cell in cells))


def write_register(path):
    headers = ["Dijkvak", "Bovenkant steenzetting (m+NAP)", "Helling binnen", "Veen in talud", "Zandscheg"]
    rows = [[name, lowest, slope, peat, "nee"] for name, _, lowest, slope, peat in SECTIONS]
    write_workbook(path, "Legger", f"Legger {TRAJECTORY}", [headers, *rows])


def write_inspections(path):
    headers = ["Van dp", "Tot dp", "Datum", "Zode buiten", "Zode binnen", "Opmerking"]
    rows = [[start, end, dt.date.fromisoformat(day), *seen] for start, end, day, *seen in INSPECTIONS]
    write_workbook(path, "Inspecties", f"Voorjaarsinspectie {TRAJECTORY}", [headers, *rows])


def write_borings(path):
    rows = [["Boring", "Metrering (m)", "Talud", "Kleidikte (cm)", "Klei", "Kern"]]
    for number, (chainage, outer, inner, core) in enumerate(BORINGS, start=1):
        rows += [
            [f"B{number:02}u", chainage, "buiten", outer, "stevig", core],
            [f"B{number:02}i", chainage, "binnen", inner, "stevig", core],
        ]
    write_workbook(path, "Boringen", f"Handboringen {TRAJECTORY}", rows)


FILES = {
    "GIS/vakindeling.geojson": write_sections,
    "Hydraulica/meerdijk.sqlite": write_database,
    "Metingen/dwarsprofielen.csv": write_surveys,
    "Beheer/legger.xlsx": write_register,
    "Beheer/zode-inspecties.xlsx": write_inspections,
    "Grondonderzoek/boringen.xlsx": write_borings,
}


def write_all(folder):
    for name, write in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write(folder / name)


if __name__ == "__main__":
    write_all(HERE)
