from dataclasses import replace

import pytest

from tests.inventory.samples import GRASS, column, messages, notices, read_sheets
from wti.base.text import Text
from wti.inventory.layout.headers import SECTIONS, Vocabulary, id_header
from wti.inventory.reading import read_records
from wti.packs.finding import built_in_packs, find_pack


def read_one(header, cell):
    return read_records({"sections": [{"section_id": "a", header: cell}]}, GRASS)


@pytest.mark.parametrize(
    ("header", "cell", "name", "expected"),
    [
        (" KRUIN hoogte ", "5", "crest_level", 5),
        ("Crest Level\n(m+NAP)", "5", "crest_level", 5),
        ("kruinhoogte [m t.o.v. NAP]", "5", "crest_level", 5),
        ("kruinhoogte [m]", "5", "crest_level", 5),
        ("hk (cm+NAP)", "520", "crest_level", 5.2),
        ("Golfhoogte (Hs) [m]", "1.5", "hm0", 1.5),
        ("Golfhoogte (Hs) [cm]", "150", "hm0", 1.5),
        ("Golfhoogte Hm0 [cm]", "150", "hm0", 1.5),
        ("kruinhoogte [cm+NAP]", "NAP +50", "crest_level", 0.5),
        ("kruinhoogte [cm+NAP]", "NAP +5 m", "crest_level", 5),
        ("Piekperiode Tp", "4", "tp", 4),
        ("Golfperiode (Tp) [s]", "4", "tp", 4),
        ("Tm-1,0 [s]", "4", "tm10", 4),
        ("Waterstand (1/10)", "4", "water_level_10yr", 4),
        ("Hm0/(Δ·D·cos α)", "2", "gabu_ratio", 2),
        ("Hm0/(Δ·D·cos α) [-]", "2", "gabu_ratio", 2),
        ("(h − z) [mm]", "800", "phreatic_head", 0.8),
        ("kleidikte buiten in cm", "80", "outer_clay_thickness", 0.8),
        ("outer_clay_thickness_mm", "800", "outer_clay_thickness", 0.8),
        ("kleidikte buiten [cm]", "0,8 m", "outer_clay_thickness", 0.8),
        ("q_simple [m³/s/m]", "0.001", "q_simple", 1),
        ("q_simple (m3/m/s)", "0.001", "q_simple", 1),
        ("cohesie binnen [Pa]", "2500", "inner_cohesion", 2.5),
        ("cohesie binnen [kN/m²]", "2.5", "inner_cohesion", 2.5),
        ("dichtheid water [kN/m³]", "9.81", "water_density", 1000),
        ("stormduur [min]", "90", "storm_duration", 1.5),
        ("van [km]", "1.5", "chainage_start", 1500),
        ("buitentalud [1:n]", "3", "outer_slope", 3),
        ("norm [1/jaar]", "1:1000", "norm", 0.001),
        ("faalkans [per jaar]", "0.001", "failure_probability", 0.001),
        ("impact_damage [%]", "80", "impact_damage", 0.8),
        ("weg (j/n)", "j", "road", 1),
    ],
)
def test_a_header_names_a_column_and_its_unit(header, cell, name, expected):
    inventory = read_one(header, cell)
    assert (column(inventory, name), messages(inventory), inventory.extras) == ([expected], [], {})


@pytest.mark.parametrize(
    ("header", "name"),
    [
        ("kruinhoogte [ft]", "crest_level"),
        ("kruinhoogte [m-NAP]", "crest_level"),
        ("kruinhoogte [m TAW]", "crest_level"),
        ("kruinhoogte [m] [cm]", "crest_level"),
        ("buitentalud [m]", "outer_slope"),
        ("buitentalud [°] [tan]", "outer_slope"),
        ("wrijvingshoek binnen [tan]", "inner_friction_angle"),
        ("zandgehalte [-]", "sand_content"),
        ("zandgehalte [‰]", "sand_content"),
        ("stijghoogte kern [m+NAP]", "phreatic_head"),
        ("golfhoogte (Tp)", "hm0"),
    ],
)
def test_a_unit_that_does_not_fit_refuses_the_column(header, name):
    inventory = read_one(header, "3")
    assert column(inventory, name) == ["bad"]
    assert [problem.place.cell for problem in inventory.problems] == ["B1"]


def test_a_refused_unit_is_one_problem_for_all_rows(tmp_path):
    inventory = read_sheets(tmp_path, vakken=[["vak", "golfhoek [gon]"], ["a", 10], ["b", None]])
    assert column(inventory, "wave_angle") == ["bad", "bad"]
    message = (
        'The unit "gon" cannot be converted to °. '
        "The column is not used. Correct its unit, or give it another name."
    )
    assert messages(inventory) == [("B1", message)]


@pytest.mark.parametrize("header", ["h", "N", "q", "A", "Weg [m]", "kruinhoogte 2", "hm0_12", "opmerking"])
def test_other_headers_are_the_users_own(header):
    inventory = read_one(header, "1")
    assert (inventory.inputs.columns, inventory.extras, inventory.problems) == ({}, {header: ["1"]}, [])


@pytest.mark.parametrize(
    ("header", "meant"),
    [
        ("gebu_water_level", ""),
        ("faalkanseis GEBU", ""),
        ("gabi_category", ""),
        ("gabi_tailor_mad", ' Did you mean "gabi_tailor_made"?'),
        ("water_levell", ' Did you mean "water_level"?'),
    ],
)
def test_the_name_of_a_track_in_a_header_is_no_slip(header, meant):
    (notice,) = notices(read_one(header, "1"))
    assert "".join(notice.partition(" Did you mean")[1:]) == meant


def test_a_near_miss_gets_a_suggestion_and_is_not_used():
    inventory = read_one("Kruinhogte [m]", "5")
    assert (inventory.inputs.columns, inventory.problems) == ({}, [])
    assert notices(inventory) == [
        'Sheet "sections": the column "Kruinhogte [m]" plays no part in the assessment. '
        'Did you mean "kruinhoogte"?'
    ]


def test_the_most_specific_id_header_wins(tmp_path):
    inventory = read_sheets(tmp_path, Blad1=[["id", "vak", "Vaknaam"], [1, 2, "Waal"]])
    assert (inventory.section_ids, inventory.extras) == (["Waal"], {"id": [1], "vak": [2]})


def test_two_columns_for_one_field_merge_unless_they_conflict(tmp_path):
    rows = [
        ["vak", "Hs [cm]", "hm0"],
        ["a", 120, 1.2],
        ["b", None, 2],
        ["c", 50, None],
        ["d", 50, 0.6],
        ["e", "x", 1],
    ]
    inventory = read_sheets(tmp_path, vakken=rows)
    assert column(inventory, "hm0") == [1.2, 2, 0.5, "bad", "bad"]
    assert messages(inventory) == [
        ("C5", 'This differs from "50" in cell B5 (Hs [cm]), which gives the same thing. Keep one of them.'),
        ("B6", '"x" is not a number. Expected: 0 to 15 m.'),
    ]
    assert [inventory.place(row, "hm0").cell for row in (1, 2)] == ["C3", "B4"]


@pytest.mark.parametrize("name", built_in_packs())
def test_no_header_of_a_built_in_pack_is_ambiguous(name):
    pack = find_pack(name)
    shown = {*pack.rules.fields, *pack.header.key_figures}
    for sheet in (SECTIONS, *pack.rules.tables):
        known = Vocabulary(pack, sheet)
        for key, variable in known.variables.items():
            named = sheet != SECTIONS or key in shown
            for header in (key, *((variable.name.en, variable.name.nl, *variable.aliases) if named else ())):
                assert getattr(known.match(header), "name", None) == key, header


def test_a_field_named_like_the_subject_is_not_the_id():
    pack = replace(GRASS, header=GRASS.header.model_copy(update={"subject": Text("road", "weg")}))
    inventory = read_records({"sections": [{"section_id": "a", "weg": "ja"}]}, pack)
    assert (column(inventory, "road"), id_header(pack).nl) == ([1], "section_id")


def test_a_name_with_the_symbol_of_another_column_means_neither():
    assert Vocabulary(GRASS, SECTIONS).match("golfhoogte Tp") is None


def test_a_column_that_replaces_a_calculation_under_an_everyday_name_gets_a_notice():
    assert notices(read_one("Faalkans", "1e-6")) == [
        'Sheet "sections": the column "Faalkans" replaces the calculation of failure_probability.'
    ]
    assert notices(read_one("Faalkans", None)) == notices(read_one("failure_probability", "1e-6")) == []


def test_a_header_that_nearly_matches_is_passed_on_unless_the_map_declines_it(tmp_path):
    sheets = {
        "vakken": [["vak", "VEEN_IN_TA", "afschuifdipte", "hm0", "golfhoogtte"], ["a", "ja", 1, 1, 1]],
        "profielen": [["vak", "x", "z", "ruwheit"], ["a", 0, 0, 1]],
    }
    near = {"peat_in_slope": "VEEN_IN_TA", "sliding_depth": "afschuifdipte", "profiles.roughness": "ruwheit"}
    assert read_sheets(tmp_path, **sheets).inputs.near_headers == near
    declined = read_sheets(tmp_path, columns={"columns": {"VEEN_IN_TA": None}}, **sheets)
    assert "peat_in_slope" not in declined.inputs.near_headers


def test_only_a_sheet_with_cells_gets_a_suggestion(tmp_path):
    inventory = read_sheets(
        tmp_path, vakken=[["vak"], ["a"]], stormn=[["vak"], ["a"]], golvn=[], Blad2=[["x"]]
    )
    assert ["Did you mean" in notice for notice in notices(inventory)] == [True, False, False]
