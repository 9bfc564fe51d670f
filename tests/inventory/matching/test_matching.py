"""Guessing columns, units and words, and the column map that comes of it. The tables here are made up."""

import re

import openpyxl
import pytest

import wti
from tests.helpers import DEMO
from tests.inventory.samples import save_xlsx
from wti.errors import InventoryError
from wti.inventory.matching.choices import KEEP, Matching
from wti.inventory.matching.map_text import map_text
from wti.packs.finding import find_pack

REGISTER = """\
Legger primaire keringen
VAKCODE;KRUINHGT;TAL_BU;ZODE_BUIT;KLEI_BU_CM;Dikte kleilaag binnen;MHW;Kernmateriaal;Beheerder;X
A1;6,2;3;Gesl.;80;60;4,5;klei;Noord;155000
A2;6,3;3,5;O;100;75;4,5;zand;Noord;155100
A3;-999;4;Z;120;90;4,6;klei;Zuid;155200
"""


def matching_of(folder, text, rules="grass"):
    (folder / "own.csv").write_text(text, encoding="utf-8")
    return Matching(folder / "own.csv", find_pack(rules))


def by_header(matching, sheet=0):
    return {column.own.header: column for column in matching.sheets[sheet].columns}


def guesses(matching, sheet=0):
    return {header: c.name for header, c in by_header(matching, sheet).items() if c.status == "guess"}


def with_all_accepted(text):
    """As a user would: the # goes from every indented line."""
    return re.sub(r"(?m)^( +)# ", r"\1", text)


def assessed(inventory, text):
    (inventory.parent / "map.yaml").write_text(text, encoding="utf-8")
    return wti.assess(inventory, columns=inventory.parent / "map.yaml", suggest=False)


@pytest.mark.parametrize(
    ("header", "values", "name", "unit"),
    [
        ("dijkhoogte", "6.2 6.4", "crest_level", ""),
        ("Z_KRUIN", "6.2 6.4", "crest_level", ""),
        ("kruinhoogte (2050)", "6.2 6.4", "crest_level", ""),
        ("CrestHeightCm", "620 640", "crest_level", "cm"),
        ("kruinhooget", "6.2 6.4", "crest_level", ""),
        ("binnentaludhelling", "1:3 1:2,5", "inner_slope", ""),
        ("talud_bu", "0.33 0.25", "outer_slope", "tan"),
        ("kleilaagdikte binnenzijde", "60 120", "inner_clay_thickness", "cm"),
        ("ZandFractie", "0.4 0.35", "sand_content", "fraction"),
        ("Graskwaliteit binnen", "open gesloten", "inner_sod", ""),
        ("gebied", "kust meer", "water_system", ""),
        ("prfl_naam", "a.prfl b.prfl", "profile", ""),
        ("percentageZand", "35 38", "sand_content", ""),
        ("percentageWaterLiquid", "50 45", "liquid_limit", ""),
        ("percentageWaterPlastic", "22 21", "", ""),
        ("Hm0Min", "0.25 0.25", "hm0", ""),
        ("bovengrens", "11 11", "", ""),
        ("Br_kruin", "3 4", "", ""),
        ("kruindaling", "0.01 0.02", "", ""),
        ("waterstand_stap", "0.5 0.5", "", ""),
        ("dijkhoogte", "hoog laag", "", ""),
        ("dwarsprofiel", "136 137", "", ""),
        ("Opmerking", "nakijken goed", "", ""),
        ("X", "155000 155100", "", ""),
    ],
)
def test_a_column_is_guessed_from_its_header_and_its_values(tmp_path, header, values, name, unit):
    rows = "".join(f"v{number};{value}\n" for number, value in enumerate(values.split()))
    column = by_header(matching_of(tmp_path, f"vaknaam;{header}\n{rows}"))[header]
    assert (column.status, column.name, column.unit) == ("guess" if name else "unused", name, unit)


def test_another_pack_is_matched_by_its_own_names(tmp_path):
    matching = matching_of(tmp_path, "nr;LENGTE_PLAAT\n1;0.8\n2;0.9\n", "head_plate")
    assert guesses(matching) == {"nr": "section_id", "LENGTE_PLAAT": "plate_length"}


def test_a_guess_is_not_sure_with_a_close_rival_or_a_guessed_unit(tmp_path):
    matching = matching_of(tmp_path, "vak;zode;dijkhoogte;kleilaag dikte buiten\na;open;6;80\nb;open;7;90\n")
    sure = {header: column.sure for header, column in by_header(matching).items() if column.status == "guess"}
    assert sure == {"zode": False, "dijkhoogte": True, "kleilaag dikte buiten": False}


@pytest.mark.parametrize(
    ("header", "is_sure"),
    [
        *((header, False) for header in ("Hs max", "golfhoogteklasse", "bovengrens_golfhoogte", "Hm0 grens")),
        ("hoogte golven", True),
        ("ZGrassMax", True),
    ],
)
def test_a_limit_or_a_class_is_no_clear_guess_for_the_value(tmp_path, header, is_sure):
    assert by_header(matching_of(tmp_path, f"vak;{header}\na;1\nb;2\n"))[header].sure == is_sure


@pytest.mark.parametrize(("place", "side"), [("buitentalud", "outer"), ("Binnen", "inner")])
@pytest.mark.parametrize("header", ["lokatieGrasbekleding", "Locatie"])
def test_the_rows_of_damo_say_which_slope_they_are_about(tmp_path, header, place, side):
    text = f"code;grasKwaliteit;{header};dikteKleilaag\na;open;{place};0.8\nb;gesloten;{place};0.6\n"
    result = assessed(tmp_path / "own.csv", with_all_accepted(map_text(matching_of(tmp_path, text), "en")))
    assert list(result.sections[f"{side}_sod"]) == ["open", "closed"]
    assert list(result.sections[f"{side}_clay_thickness"]) == [0.8, 0.6]
    assert "location" not in result.sections


NOTES = [["Inhoud:"], [None, "- klei", "glijden"], [None, "- zand", "opbarsten"]]
OURS = [["vak", "hk", "hm0"], ["a", 6, 1], ["b", 7, 1]]


@pytest.mark.parametrize(
    "sheets", [{"Blad1": NOTES, "profielen 2026": OURS}, {"toelichting": OURS}, {"x": NOTES, "y": OURS}]
)
def test_the_sheet_that_is_assessed_is_the_sheet_that_is_drafted(tmp_path, sheets):
    matching = Matching(save_xlsx(tmp_path / "own.xlsx", sheets), find_pack("grass"))
    assert (matching.sheets[-1].role, matching.sheets[-1].status) == ("sections", "recognised")
    assert matching.with_guesses() == {}


def test_a_sheet_of_sums_with_names_symbols_and_units_goes_before_a_sheet_of_notes(tmp_path):
    sums = [
        [None, "helling binnentalud", "dikte kleilaag binnen", "cohesie"],
        [None, "tan(α)", "dk", "c"],
        ["geval", "[-]", "[cm]", "[Pa]"],
        ["een", 0.25, 90, 1500],
        ["twee", 0.4, 60, 2500],
    ]
    path = save_xlsx(tmp_path / "own.xlsx", {"LEESMIJ": NOTES, "som": sums})
    sections = assessed(path, with_all_accepted(map_text(Matching(path, find_pack("grass")), "en"))).sections
    assert list(sections["section_id"]) == ["een", "twee"]
    assert (list(sections["inner_slope"]), list(sections["inner_clay_thickness"])) == ([4, 2.5], [0.9, 0.6])


def test_a_header_that_the_reader_refuses_is_declined_if_another_gives_its_column(tmp_path):
    draft = map_text(matching_of(tmp_path, "vak;kruinhoogte;kruinhoogte (2050)\na;6.2;6.1\n"), "en")
    assert assessed(tmp_path / "own.csv", draft).has_problems
    result = assessed(tmp_path / "own.csv", with_all_accepted(draft))
    assert (result.has_problems, result.sections["crest_level"][0]) == (False, 6.2)


def test_a_word_is_only_guessed_where_it_can_mean_one_thing(tmp_path):
    words = ["Gesl.", "fragmentarish", "G", "niet gesloten", "onbekend"]
    rows = "".join(f"v{number};{word}\n" for number, word in enumerate(words))
    column = by_header(matching_of(tmp_path, f"vaknaam;outer_sod\n{rows}"))["outer_sod"]
    assert column.guessed_words == {"Gesl.": "closed", "fragmentarish": "fragmentary", "onbekend": None}
    assert [word.theirs for word in column.words] == words


def test_no_guess_counts_until_it_is_accepted(tmp_path):
    draft = map_text(matching_of(tmp_path, REGISTER), "en")
    with pytest.raises(InventoryError, match="no column"):
        assessed(tmp_path / "own.csv", draft)

    only_ids = assessed(tmp_path / "own.csv", draft.replace("# VAKCODE", "VAKCODE")).sections
    assert list(only_ids["section_id"]) == ["A1", "A2", "A3"]
    assert "crest_level" not in only_ids

    result = assessed(tmp_path / "own.csv", with_all_accepted(draft))
    first = result.sections.iloc[0]
    assert (first["crest_level"], first["outer_sod"], first["core"]) == (6.2, "closed", "clay")
    assert (first["outer_clay_thickness"], first["inner_clay_thickness"]) == pytest.approx((0.8, 0.6))
    assert list(result.problems["value"]) == ["Z"]
    assert 'these values under "ZODE_BUIT" cannot be read: Z' in draft
    assert "- Beheerder (Noord; Zuid)" in draft


@pytest.mark.slow
def test_choices_reach_the_map(tmp_path):
    matching = matching_of(tmp_path, REGISTER)

    def column(header):
        return matching.sheets[0], by_header(matching)[header]

    matching.accept(*column("VAKCODE"))
    matching.choose_word(*column("ZODE_BUIT"), "Z", "none")
    matching.choose_word(*column("ZODE_BUIT"), "O", KEEP)
    matching.choose_column(*column("ZODE_BUIT"), ["outer_sod", "inner_sod"])
    matching.choose_column(*column("KLEI_BU_CM"), ["outer_clay_thickness"], "mm")
    matching.choose_column(*column("MHW"), [])
    matching.choose_constant(matching.sheets[0], "norm", "1:3000")
    with pytest.raises(InventoryError, match="is not a water system"):
        matching.choose_constant(matching.sheets[0], "water_system", "sloot")

    result = assessed(tmp_path / "own.csv", map_text(matching, "nl"))
    sections = result.sections.set_index("section_id")
    assert list(sections["inner_sod"][["A1", "A3"]]) == ["closed", "none"]
    assert set(result.problems["value"]) == {"O"}
    assert sections["outer_clay_thickness"]["A1"] == pytest.approx(0.08)
    assert sections["norm"]["A1"] == pytest.approx(1 / 3000)
    assert not {"water_level", "water_system", "crest_level"} & set(sections)
    assert by_header(matching)["MHW"].status == "declined"


@pytest.mark.slow
def test_a_map_written_by_hand_keeps_its_meaning_when_it_is_saved_again(tmp_path):
    by_hand = """
columns: {vakcode: vaknaam, kruinhgt: kruinhoogte, zode buit: [outer_sod, inner_sod], ELDERS: hm0}
values: {zode buitentalud: {z: geen}}
blanks: [-999]
constants: {"kleidikte binnen [cm]": 70}
decimal: ","
"""
    matching = matching_of(tmp_path, REGISTER)
    before = assessed(tmp_path / "own.csv", by_hand).sections
    matching.load(tmp_path / "map.yaml")
    assert by_header(matching)["ZODE_BUIT"].names == ["outer_sod", "inner_sod"]
    saved = map_text(matching, "en")
    assert assessed(tmp_path / "own.csv", saved).sections.equals(before)
    assert "ELDERS: hm0" in saved


@pytest.mark.slow
@pytest.mark.parametrize(
    "header", ["a: b #c", '"q"', "null", "- [x]", "twee\nregels", "2024", "\u2028e\x85", "#"]
)
def test_any_header_and_any_value_stay_text_in_the_map(tmp_path, header):
    book = openpyxl.Workbook()
    for row in [["naam", header, "dijkhoogte"], ["a\nconstants: {road: no}", "x\n: y", 6], ["b", "null", 7]]:
        book.active.append(row)
    book.save(tmp_path / "own.xlsx")
    matching = Matching(tmp_path / "own.xlsx", find_pack("grass"))
    matching.accept(matching.sheets[0], matching.sheets[0].columns[0])
    matching.choose_column(matching.sheets[0], matching.sheets[0].columns[1], ["core"])
    for theirs, ours in (("x\n: y", "sand"), ("null", "peat")):
        matching.choose_word(matching.sheets[0], matching.sheets[0].columns[1], theirs, ours)
    sections = assessed(tmp_path / "own.xlsx", map_text(matching, "en")).sections
    assert list(sections["core"]) == ["sand", "peat"]
    assert "crest_level" not in sections


def test_sheets_tiers_of_headers_and_a_row_of_units(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Lees mij"
    book.active.append(["Versie 3 van de legger"])
    register, storms = book.create_sheet("Legger"), book.create_sheet("Stormreeksen")
    for row in [
        [None, "Grasmat", None, "Kleilaag dikte", None],
        ["Doorsnede", "buiten", "binnen", "buiten", "binnen"],
        [None, None, None, "[cm]", "[cm]"],
        ["D1", "open", "gesloten", 80, 40],
        ["D2", "gesloten", "open", 90, 50],
    ]:
        register.append(row)
    register.merge_cells("B1:C1")
    register.merge_cells("D1:E1")
    for row in [["Doorsnede", "Uren", "WS", "Hsig"], ["D1", 6, 4.0, 0.8], ["D1", 6, 4.4, 0.9]]:
        storms.append(row)
    book.save(tmp_path / "own.xlsx")

    matching = Matching(tmp_path / "own.xlsx", find_pack("grass"))
    assert [(sheet.name, sheet.role) for sheet in matching.sheets] == [
        ("Lees mij", ""),
        ("Legger", "sections"),
        ("Stormreeksen", "storms"),
    ]
    assert list(guesses(matching, 2).values()) == ["section_id", "duration", "water_level", "hm0"]
    draft = map_text(matching, "en")
    result = assessed(tmp_path / "own.xlsx", with_all_accepted(draft))
    first = result.sections.iloc[0]
    assert (first["outer_sod"], first["inner_sod"]) == ("open", "closed")
    assert (first["outer_clay_thickness"], first["inner_clay_thickness"]) == pytest.approx((0.8, 0.4))


@pytest.mark.slow
@pytest.mark.parametrize("owner", ["RFLNAAM", "section_id", "profiel"])
def test_a_file_of_surveys_is_guessed_to_be_that_table(tmp_path, owner):
    points = [
        f"{point};{name}" for name in ("P1", "P2") for point in ("99;0;0", "5;18;6", "5;22;6", "99;40;1")
    ]
    matching = matching_of(tmp_path, "\n".join([f"CODE;X;Z;{owner}", *points]))
    assert [(sheet.role, sheet.status) for sheet in matching.sheets] == [("profiles", "guess")]
    result = assessed(tmp_path / "own.csv", with_all_accepted(map_text(matching, "en")))
    assert (len(result.sections), result.has_problems) == (2, False)


@pytest.mark.parametrize(
    "text",
    [
        "VAKCODE;X;Y;Z\nA1;155000;463000;6\nA2;155100;463000;6",
        "MHW;X;Y;Beheerder\n4,5;155000;463000;Noord\n4,6;155100;463000;Noord",
        "vaknaam;toetspeil;golfhoogte\nA1;4,5;1\nA1;4,6;1",
    ],
)
def test_sections_with_coordinates_or_repeated_ids_stay_sections(tmp_path, text):
    assert [sheet.role for sheet in matching_of(tmp_path, text).sheets] == ["sections"]


@pytest.mark.slow
def test_the_water_boards_own_surveys(reference_data):
    matching = Matching(reference_data / "real" / "tables" / "voorbeelProfielen.csv", find_pack("grass"))
    assert (matching.sheets[0].role, guesses(matching)) == ("profiles", {"RFLNAAM": "section_id"})


def test_an_inventory_in_the_packs_own_columns_needs_no_guess():
    matching = Matching(DEMO, find_pack("grass"))
    assert {sheet.status for sheet in matching.sheets} == {"recognised"}
    assert matching.with_guesses() == {}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "HR_default.csv",
            {"doorsnede": "section_id", "prfl_bestand": "profile", "dijkhoogte": "crest_level"},
        ),
        ("Bekleding_default.csv", {"region": "water_system", "begin_grasbekleding": "grass_bottom_level"}),
        (
            "input_ps_dsn.xlsx",
            {"Name": "section_id", "ZGrassMax": "grass_top_level", "Fsand": "sand_content"},
        ),
    ],
)
def test_the_water_boards_own_tables(reference_data, name, expected):
    matching = Matching(reference_data / "real" / "tables" / name, find_pack("grass"))
    assert guesses(matching).items() >= expected.items()
