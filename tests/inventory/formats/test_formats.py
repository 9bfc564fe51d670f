"""The files in this module are made up, in the layout of the real ones."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import QUAYS, pack_from
from tests.inventory.samples import GRASS, column, messages, notices, read_sheets, runs
from wti.errors import PackError
from wti.inventory.formats import FORMATS, read_format
from wti.inventory.formats.lines import FormatError
from wti.inventory.reading import read_inventory

PROFILE_4 = """VERSIE 4.0
ID P1
RICHTING 46

DAM 0
DAMHOOGTE 0
VOORLAND 2
-60 0.5 1.0
-15 1.0 1.0
DAMWAND 0
KRUINHOOGTE 6.1
DIJK 3
-15\t1.000\t0.900
-6\t4.000\t1.000
0\t6.000\t1.000
MEMO
DIJK 9 is één opmerking
"""
PROFILE_3 = """VERSIE 3.0
DAM 0
DAMHOOGTE 0
RICHTING 46
KRUINHOOGTE 6.1
VOORLAND 2
DAMWAND 0
0.000 0.000 0.000
-60 0.5 1.0
-15 1.0 0.9
-6 4.0 1.0
0 6.0 1.0
MEMO
"""
NAMED = ",BUT,BUT,BUK,BUK,BIK,BIK,BIT,BIT\n,X,Z,X,Z,X,Z,X,Z\nP1,-12,1,0,5,3,5,18,0\n"
FREQUENCIES = "   4\n   2.0      0.1    \n   2.5      1.0000000E-02\n   3.0  1.0E-04\n   3.5  0.0\n"
DESIGN_TABLE = """   Value      Failure probability     Return period (year)     Beta
  7.5000   0.95163E-01   10.000       1.3096
  9.0000   0.99950E-03   1000.0       3.0904
  10.000   0.10000E-05   0.10000E+07  4.7534
"""
WAVE_HEADERS = (
    "Naam berekening, Naam HB locatie, Type bekleding, Categoriegrens, Waterstand [m+NAP], "
    "Golfhoogte (Hs) [m], Golfperiode (Tp) [s], Golfrichting t.o.v. dijknormaal [°], Golfrichting t.o.v. "
    "Noord [°]\n"
)
WAVES = (
    WAVE_HEADERS
    + "som, WS_1, Gras (golfklap), IV, 4.00, 1.20, 4.50, -30.00, 180.00\n"
    + "som, WS_1, Gras (golfklap), IV, 3.00, 0.80, 4.00, 20.00, 230.00\n"
)


@pytest.fixture
def linked(tmp_path):
    def read(field, text, cell="bestand.txt", encoding="utf-8"):
        (tmp_path / "bestand.txt").write_text(text, encoding=encoding)
        return read_sheets(tmp_path, sections=[["section_id", field], ["a", cell]])

    return read


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PROFILE_4, "utf-8"),
        (PROFILE_3, "utf-8"),
        (PROFILE_4.replace(".", ",").lower(), "cp1252"),
        (PROFILE_4.replace("\n", " \r\n"), "utf-16"),
    ],
    ids=["4.0", "3.0", "commas", "utf-16"],
)
def test_a_profile_gives_the_dike_without_its_foreshore(linked, text, encoding):
    inventory = linked("profile", text, encoding=encoding)
    found = [runs(inventory, "profiles", name)[0] for name in ("x", "z", "roughness")]
    assert found == [[-15, -6, 0], [1, 4, 6], [0.9, 1, 1]]
    assert column(inventory, "profile_crest_level") == [6.1]
    assert notices(inventory) == [
        "bestand.txt: Its foreshore or dam counts only for sections that ask for it."
    ]


@pytest.mark.parametrize(
    ("field", "text", "message"),
    [
        ("profile", PROFILE_4.replace("DIJK 3", "DIJK 4"), "Line 12: DIJK announces 4 points, but 3 follow."),
        ("profile", PROFILE_4.replace("DIJK 3", "DIJK 2"), "Line 12: DIJK announces 2 points, but 3 follow."),
        (
            "profile",
            PROFILE_4.replace("4.000", "4.O00"),
            'Line 14: Expected 3 number(s), but found "-6 4.O00',
        ),
        ("profile", PROFILE_4.replace("4.000", "-999"), "It gives -999 as z, outside the valid range"),
        ("profile", PROFILE_4.replace("VERSIE 4", "VERSIE 5"), "Line 1: Only versions 3.0 and 4.0 are read."),
        ("profile", PROFILE_4.replace("KRUINHOOGTE 6.1\n", ""), "The line KRUINHOOGTE is missing."),
        ("profile", PROFILE_3.replace("0.000 0.000 0.000\n", ""), "Line 8: Version 3.0 has a line for"),
        ("profile", FREQUENCIES, "It is not a .prfl profile"),
        ("loads_file", FREQUENCIES.replace("   4", "5"), "It announces 5 rows but has 4."),
        (
            "loads_file",
            FREQUENCIES.replace("1.0E-04", "0.5"),
            "Line 4: A higher level is exceeded more often",
        ),
        ("loads_file", DESIGN_TABLE.replace("1000.0", "100.0"), "Line 3: The probability and the return"),
        ("loads_file", PROFILE_4, "It is not a Hydra-NL frequency line"),
        ("overtopping_file", FREQUENCIES, "It is not a Hydra-Ring design table"),
        ("waves_file", WAVES.replace("(Hs) [m]", "(Hs) [cm]"), "It is not an export of wave conditions"),
        ("waves_file", WAVES.replace("1.20", "1,20"), "Line 2: It has 10 cells, but there are 9 headers."),
        ("waves_file", WAVES.replace("1.20", "1.20, 1.30"), "Line 2: It has 10 cells"),
        ("waves_file", WAVES.replace("1.20", "hoog"), "Line 2: Expected 4 number(s)"),
        ("waves_file", WAVES.replace("Gras (golfklap)", "Asfalt"), "It has no rows for grass."),
        (
            "waves_file",
            WAVES.replace("WS_1", "WS_2", 1),
            'It has more than one "Naam HB locatie": WS_2, WS_1.',
        ),
        ("waves_file", WAVES.replace("som", "proef", 1), 'It has more than one "Naam berekening"'),
        ("waves_file", WAVES.replace("IV", "III", 1), 'It has more than one "Categoriegrens"'),
    ],
    ids=lambda value: value[-25:],
)
def test_a_broken_file_makes_its_table_unusable(linked, field, text, message):
    inventory = linked(field, text)
    assert inventory.inputs.table(GRASS.rules.fields[field].table).unusable.tolist() == [True]
    [problem] = inventory.problems
    assert (problem.place.cell, problem.value) == ("B2", "bestand.txt")
    assert problem.message.en.startswith(f"bestand.txt: {message}")


def test_files_names_and_typed_values_together(tmp_path):
    (tmp_path / "map").mkdir()
    (tmp_path / "map" / "p#1.prfl").write_text(PROFILE_4, encoding="utf-8")
    sections = [
        ["section_id", "profile", "dike_orientation"],
        ["windows path", "map\\p#1.prfl", None],
        ["typed", "./map/p#1.prfl", 90],
        ["name", "standaard", None],
        ["missing", "weg.prfl", None],
        ["both", "map/p#1.prfl", None],
    ]
    profiles = [
        ["section_id", "x", "z"],
        ["standaard", 0, 0],
        ["standaard", 9, 3],
        ["both", 0, 0],
        ["both", 6, 2],
    ]
    inventory = read_sheets(tmp_path, sections=sections, profiles=profiles)
    assert runs(inventory, "profiles", "z") == [[1, 4, 6], [1, 4, 6], [0, 3], "unusable", "unusable"]
    assert column(inventory, "profile_orientation") == [46, 46, None, "bad", "bad"]
    assert column(inventory, "dike_orientation") == [46, 90, None, "bad", "bad"]
    assert [path.name for path in inventory.files] == ["dijk.xlsx", "p#1.prfl"]
    assert messages(inventory) == [
        ("B5", 'The file "weg.prfl" is not found. Nor is it a name in sheet "profiles".'),
        ("B6", 'Both this file and sheet "profiles" give rows for the section. Keep one of them.'),
    ]


def test_the_digest_covers_linked_files(tmp_path):
    (tmp_path / "dijk.csv").write_text("vak,profiel\na,p.prfl\n", encoding="utf-8")
    digests = set()
    for text in (PROFILE_3, PROFILE_4):
        (tmp_path / "p.prfl").write_text(text, encoding="utf-8")
        digests.add(read_inventory(tmp_path / "dijk.csv", GRASS).digest)
    assert len(digests) == 2


@pytest.mark.parametrize(
    ("text", "periods", "levels"),
    [(FREQUENCIES, [10, 100, 10_000], [2, 2.5, 3]), (DESIGN_TABLE, [10, 1000, 1e6], [7.5, 9, 10])],
    ids=["Hydra-NL", "Hydra-Ring"],
)
def test_water_levels_by_return_period(linked, text, periods, levels):
    inventory = linked("loads_file", text)
    assert runs(inventory, "loads", "return_period") == [periods]
    assert runs(inventory, "loads", "water_level") == [levels]
    assert runs(inventory, "loads", "hm0") == [[None] * 3]


def test_a_design_table_for_overtopping_gives_probabilities(linked):
    inventory = linked("overtopping_file", DESIGN_TABLE)
    assert runs(inventory, "design_table", "crest_level") == [[7.5, 9, 10]]
    assert runs(inventory, "design_table", "probability") == [[0.095163, 0.0009995, 1e-6]]


def waves(inventory):
    return [runs(inventory, "waves", name)[0] for name in ("water_level", "hm0", "tp", "wave_angle")]


@pytest.mark.parametrize(
    "text",
    [
        WAVES,
        WAVE_HEADERS.replace(", ", ";")
        + WAVES.removeprefix(WAVE_HEADERS).replace(", ", ";").replace(".", ","),
        WAVES + "steen, WS_1, Steen (zuilen), IV, 3.50, 2.00, 5.00, 0.00, 210.00\n",
    ],
    ids=["as exported", "saved by Dutch Excel", "with stone"],
)
def test_wave_conditions(linked, text):
    assert waves(linked("waves_file", text)) == [[3, 4], [0.8, 1.2], [4, 4.5], [20, -30]]


def test_two_kinds_of_grass_give_the_worse_waves_and_a_notice(linked):
    run_up = (
        "som, WS_1, Gras (golfoploop), IV, 3.50, 0.90, 5.00, 0.00, 210.00\n"
        "som, WS_1, Gras (golfoploop), IV, 4.00, 1.30, 4.40, 10.00, 220.00\n"
    )
    inventory = linked("waves_file", WAVES + run_up)
    assert waves(inventory) == [[3, 3.5, 4], [0.8, 1.0, 1.3], [4, 5, 4.5], [20, 0, 10]]
    assert "the highest wave, the longest period" in notices(inventory)[0]


def test_a_choice_after_the_path_picks_one_set_of_waves(linked):
    text = WAVES + "som, WS_1, Gras (golfklap), III, 3.00, 0.50, 3.00, 0.00, 210.00\n"
    assert waves(linked("waves_file", text, "bestand.txt#III")) == [[3], [0.5], [3], [0]]
    assert messages(linked("waves_file", text, "bestand.txt#V")) == [
        ("B2", 'bestand.txt: It has no rows for "V".')
    ]


@pytest.mark.parametrize(
    ("declared", "words"),
    [
        ("formats: [prlf]", 'fields.survey.formats: "prlf" is not one of prfl, .* Did you mean "prfl"'),
        ("formats: [riskeer_waves]", "the table points has none of these columns"),
        ("formats: [prfl], fills: {crest: crest_level}", 'no value "crest". Did you mean "crest_level"'),
    ],
)
def test_a_mistake_about_formats_in_a_pack_is_named_before_any_file_is_linked(tmp_path, declared, words):
    more = f"""
fields:
  survey: {{name: survey, type: file, table: points, {declared}}}
tables:
  points: {{name: points, columns: {{z: {{name: z}}}}}}
"""
    with pytest.raises(PackError, match=words):
        pack_from(tmp_path, QUAYS, more)


@pytest.mark.parametrize(
    ("name", "text"),
    list(zip(FORMATS, [PROFILE_4, NAMED, FREQUENCIES, DESIGN_TABLE, DESIGN_TABLE, WAVES], strict=True)),
    ids=FORMATS,
)
def test_each_format_gives_what_it_declares(name, text):
    contents = read_format(text, [name])
    assert {*contents.columns, "y"} == {*FORMATS[name].columns, "y"}
    assert set(contents.values) <= set(FORMATS[name].values)


def test_a_linked_file_that_is_not_text(tmp_path):
    (tmp_path / "foto.prfl").write_bytes(b"\x89PNG" + bytes(range(9)) * 50)
    inventory = read_sheets(tmp_path, vakken=[["vak", "profiel"], ["a", "foto.prfl"]])
    assert messages(inventory) == [("B2", "foto.prfl is not a text file.")]


@st.composite
def damaged(draw):
    text = draw(st.sampled_from([PROFILE_3, PROFILE_4, FREQUENCIES, DESIGN_TABLE, WAVES]))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        insert = draw(
            st.one_of(st.text(max_size=5), st.sampled_from(["\n", "-", "0", "e99", '"', "MEMO\n", " "]))
        )
        text = text[:start] + insert + text[start + draw(st.integers(0, 30)) :]
    return text


@pytest.mark.slow
@pytest.mark.parametrize("name", FORMATS)
@given(st.one_of(st.text(), damaged(), damaged()))
def test_any_text_gives_whole_rows_of_numbers_or_our_own_error(name, text):
    try:
        contents = read_format(text, [name])
    except FormatError:
        return
    assert {len(values) for values in contents.columns.values()} == {contents.size}
    assert all(math.isfinite(value) for values in contents.columns.values() for value in values)


def test_riskeer_does_not_quote_commas_and_writes_nan_for_a_level_that_failed(linked):
    failed = "som, WS_1, Gras (golfklap), IV, 3.50, NaN, NaN, NaN, NaN\n"
    text = (WAVES + failed).replace("som, ", "som 1, noord, herzien, ")
    inventory = linked("waves_file", text, "bestand.txt#som 1, noord, herzien")
    assert (inventory.problems, runs(inventory, "waves", "hm0")) == ([], [[0.8, 1.2]])
    assert notices(inventory)[0].endswith("These lines are left out: 4.")
    assert "failed at every water level" in messages(linked("waves_file", WAVE_HEADERS + failed))[0][1]


def test_one_file_cannot_be_two_tables(tmp_path):
    for name, text in {
        "a": DESIGN_TABLE,
        "copy": DESIGN_TABLE,
        "b": DESIGN_TABLE.replace("7.5", "7.6"),
    }.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    pairs = [["same", "a", "./a"], ["copied", "a", "copy"], ["right", "a", "b"]]
    inventory = read_sheets(tmp_path, sections=[["vak", "loads_file", "overtopping_file"], *pairs])
    assert [cell for cell, _ in messages(inventory)] == ["B2", "C2", "B3", "C3"]
    for table in ("loads", "design_table"):
        assert inventory.inputs.tables[table].unusable.tolist() == [True, True, False]


def test_a_foreshore_tells_the_side_of_the_water():
    assert read_format(PROFILE_4, ["prfl"]).values["x_runs_landward"] == 1
    bare = PROFILE_4.replace("VOORLAND 2\n-60 0.5 1.0\n-15 1.0 1.0", "VOORLAND 0")
    assert "x_runs_landward" not in read_format(bare, ["prfl"]).values


@pytest.mark.parametrize("text", [PROFILE_4, PROFILE_3], ids=["4.0", "3.0"])
def test_a_foreshore_that_runs_to_the_water_is_refused(text):
    with pytest.raises(FormatError, match=r"Line \d+: The x of the foreshore falls from 60 to -15"):
        read_format(text.replace("-60", "60"), ["prfl"])


def test_a_foreshore_behind_the_crest_is_refused():
    with pytest.raises(FormatError, match="lies behind the crest"):
        read_format(PROFILE_4.replace("-60 0.5 1.0\n-15 1.0", "20 1.0 1.0\n60 0.5"), ["prfl"])
