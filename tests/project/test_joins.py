"""What each join gives, on folders small enough to work out on paper."""

import datetime as dt

import openpyxl
import pytest

import wti
from tests.helpers import QUAYS, pack_from
from tests.project.folders import along, assess_project, sources_of, verdicts_of

SOD = "- {file: zode.csv, along: [van, tot]}"
CLAY = "- {file: klei.csv, at: m, reach: 40}"
LINES = (
    "vaknaam,van,tot,wkt\n"
    'A,0,100,"LINESTRING (150000 450000, 150100 450000)"\n'
    'B,100,300,"LINESTRING (150300 450000, 150100 450000)"\n'  # drawn against the chainage
)


def sods(folder, rows, source=SOD, header="van,tot,outer_sod", **more):
    return assess_project(folder, source, ["outer_sod"], zode=f"{header}\n{rows}", **more)


def clays(folder, rows, source=CLAY, header="m,outer_clay_thickness", **more):
    return assess_project(folder, source, ["outer_clay_thickness"], klei=f"{header}\n{rows}", **more)


def test_a_section_is_cut_where_an_input_changes_and_the_worst_stretch_counts(tmp_path):
    result = sods(tmp_path, "0,60,closed\n60,150,closed\n150,200,fragmentary\n200,280,closed")
    assert along(result, "outer_sod") == [
        ("A", 0, 100, "closed"),
        ("B", 100, 150, "closed"),
        ("B", 150, 200, "fragmentary"),
        ("B", 200, 280, "closed"),
        ("B", 280, 300, None),
    ]
    assert verdicts_of(result, "GEBU") == {"A": "pass", "B": "tailor_made"}
    assert verdicts_of(result, "GEKB") == {"A": "pass", "B": "pass"}
    assert not result.has_problems


@pytest.mark.parametrize(
    ("headers", "rows"),
    [
        (("Van (km)", "Tot (km)"), "0,0.15,closed\n0.15,0.3,open"),
        (("km_van", "km_tot"), "0,0.15,closed\n0.15,0.3,open"),
        (("Begin [hm]", "Einde [hm]"), "0,1.5,closed\n1.5,3,open"),
        (("Begin", "Einde"), "[km],[km],\n0,0.15,closed\n0.15,0.3,open"),
    ],
)
def test_chainages_count_in_the_unit_of_their_headers(tmp_path, headers, rows):
    source = f'- {{file: zode.csv, along: ["{headers[0]}", "{headers[1]}"]}}'
    result = sods(tmp_path, rows, source, ",".join([*headers, "outer_sod"]))
    assert along(result, "outer_sod")[1:] == [("B", 100, 150, "closed"), ("B", 150, 300, "open")]


def test_dike_posts_are_laid_on_each_sections_own_chainage(tmp_path):
    sections = "vaknaam,van,tot,p1,p2\nA,0,100,10,11\nB,100,300,24,20\n"  # the posts jump, and count down
    source = "- {file: zode.csv, along: [van dp, tot dp], against: [p1, p2]}"
    result = sods(tmp_path, "10,21,closed\n24,21,open", source, "van dp,tot dp,outer_sod", vakken=sections)
    assert along(result, "outer_sod") == [
        ("A", 0, 100, "closed"),
        ("B", 100, 250, "open"),
        ("B", 250, 300, "closed"),
    ]
    source = "- {file: klei.csv, at: dp, against: [p1, p2], reach: 80}"
    result = clays(tmp_path, "10.5,1\n23,2", source, "dp,outer_clay_thickness", vakken=sections)
    assert along(result, "outer_clay_thickness") == [
        ("A", 0, 100, 1),
        ("B", 100, 230, 2),
        ("B", 230, 300, None),
    ]


def test_a_point_holds_up_to_halfway_and_within_its_reach_across_borders(tmp_path):
    assert along(clays(tmp_path, "30,1\n90,2\n320,3"), "outer_clay_thickness") == [
        ("A", 0, 60, 1),
        ("A", 60, 100, 2),
        ("B", 100, 130, 2),
        ("B", 130, 280, None),
        ("B", 280, 300, 3),
    ]


def test_rows_that_overlap_are_each_assessed(tmp_path):
    result = sods(tmp_path, "0,300,closed\n120,140,fragmentary")
    assert along(result, "outer_sod")[1:] == [("B", 100, 300, "closed"), ("B", 120, 140, "fragmentary")]
    assert verdicts_of(result) == {"A": "pass", "B": "tailor_made"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "verdict", "has_problems"),
    [
        ("2025-03-01", "2026-02-01", "pass", False),
        ("28-12-2025", "1-2-2026", "pass", False),
        ("9 Jan 2026", "2 maart 2026", "pass", False),
        ("2025", "20260201", "pass", False),
        ("13/02/2026", "01/03/2026", "pass", False),
        ("02/03/2026", "03/02/2026", "tailor_made", False),  # either may be the later one
        ("2026", "2026-02-01", "tailor_made", False),
        ("2026-02-01", "2026-02-01", "tailor_made", False),
        ("", "2026-02-01", "tailor_made", False),
        ("vorig jaar", "2026-02-01", "tailor_made", True),
        ("2025-03-01", "2026-02-30", "tailor_made", True),
    ],
)
def test_only_a_date_that_is_certainly_later_replaces_a_row(tmp_path, old, new, verdict, has_problems):
    rows = f"0,300,closed,{new}\n120,140,fragmentary,{old}"
    result = sods(
        tmp_path, rows, "- {file: zode.csv, along: [van, tot], latest: dag}", "van,tot,outer_sod,dag"
    )
    assert (verdicts_of(result)["B"], result.has_problems) == (verdict, has_problems)


def test_a_sliver_is_no_stretch_but_a_tiny_row_is(tmp_path):
    result = sods(tmp_path, "0,100.3,fragmentary\n100.3,200,closed\n200.4,299.8,closed")
    assert along(result, "outer_sod") == [("A", 0, 100, "fragmentary"), ("B", 100, 300, "closed")]
    result = sods(tmp_path, "0,200,closed\n200,200.3,fragmentary\n200.3,300,closed")
    assert verdicts_of(result) == {"A": "pass", "B": "tailor_made"}


def test_a_key_may_come_from_another_source_in_either_order(tmp_path):
    files = {
        "zone": "van,tot,code\n0,150,007\n150,300,K2\n",
        "klei": "nr,outer_clay_thickness\n7.0,1\nk2,2\n9,3\n",
    }
    entries = ["- {file: zone.csv, along: [van, tot]}", "- {file: klei.csv, match: {code: nr}}"]
    for order in (entries, entries[::-1]):
        result = assess_project(tmp_path, "\n".join(order), ["outer_clay_thickness"], **files)
        assert along(result, "outer_clay_thickness") == [
            ("A", 0, 100, 1),
            ("B", 100, 150, 1),
            ("B", 150, 300, 2),
        ]
        [clay] = [source for source in sources_of(result) if source["file"] == "klei.csv"]
        assert clay["unused_rows"] == [{"cell": "A4", "value": "9"}]


def test_sections_may_get_their_chainage_by_key(tmp_path):
    sources = f"- {{file: legger.csv, match: {{vaknaam: vak}}}}\n{SOD}"
    files = {
        "vakken": "vaknaam\nA\nB\n",
        "legger": "vak,traject,van,tot\nB,1-1,100,300\nA,1-1,0,100\nC,2-1,0,50\n",
    }
    result = sods(tmp_path, "0,150,closed\n150,300,open", sources, **files)
    assert along(result, "outer_sod") == [
        ("A", 0, 100, "closed"),
        ("B", 100, 150, "closed"),
        ("B", 150, 300, "open"),
    ]


def test_a_source_is_joined_within_each_trajectory(tmp_path):
    sections = "vaknaam,traject,van,tot\nA,1-1,0,100\nB,2-1,0,100\n"
    rows = "1-1,0,100,closed\n2-1,0,100,open\n3-1,0,100,fragmentary"
    result = sods(tmp_path, rows, header="traject,van,tot,outer_sod", vakken=sections)
    assert along(result, "outer_sod") == [("A", 0, 100, "closed"), ("B", 0, 100, "open")]
    result = sods(tmp_path, "0,100,closed", vakken=sections)
    assert along(result, "outer_sod") == [("A", 0, 100, "?"), ("B", 0, 100, "?")]
    assert "each count from their own start" in result.problems.message[0]


def test_two_sources_that_differ_contradict_each_other(tmp_path):
    sources = f"{SOD}\n- {{file: legger.csv, match: {{vaknaam: vak}}}}"
    result = sods(
        tmp_path, "0,150,closed\n150,300,open", sources, legger="vak,outer_sod\nA,closed\nB,closed\n"
    )
    assert along(result, "outer_sod") == [
        ("A", 0, 100, "closed"),
        ("B", 100, 150, "closed"),
        ("B", 150, 300, "?"),
    ]
    assert result.problems[["file", "cell", "section_id"]].values.tolist() == [
        ["zode.csv", "C3", "B"],
        ["legger.csv", "B3", "B"],
    ]
    assert 'differs from "closed" in legger.csv, cell B3' in result.problems.message[0]


def test_a_unit_in_the_map_holds_for_a_header_that_writes_it_otherwise(tmp_path):
    source = "- {file: klei.csv, at: m, reach: 300, columns: {Dikte (cm): outer_clay_thickness}}"
    assert along(clays(tmp_path, "50,12", source, "m,Dikte_cm"), "outer_clay_thickness")[0][-1] == 0.12


def test_a_column_that_selects_rows_is_no_input(tmp_path):
    source = "- {file: klei.csv, at: m, reach: 300, where: {Locatie: Buitentalud}}"
    result = clays(tmp_path, "50,1,buitentalud\n60,0.2,binnentalud", source, "m,outer_clay_thickness,Locatie")
    assert [value for *_, value in along(result, "outer_clay_thickness")] == [1, 1]
    assert "location" not in set(result.inputs.field)


def test_points_lines_and_polygons_are_projected_on_the_lines(tmp_path):
    rows = (
        '"LINESTRING (150020 450010, 150150 450010)",closed\n'
        '"POLYGON ((150200 449900, 150260 449900, 150260 450100, 150200 450100, 150200 449900))",open\n'
        '"LINESTRING (150000 450040, 150300 450040)",fragmentary'
    )
    result = sods(tmp_path, rows, "- {file: zode.csv, near: 30}", "wkt,outer_sod", vakken=LINES)
    assert along(result, "outer_sod") == [
        ("A", 0, 20, None),
        ("A", 20, 100, "closed"),
        ("B", 100, 150, "closed"),
        ("B", 150, 200, None),
        ("B", 200, 260, "open"),
        ("B", 260, 300, None),
    ]
    expected = [("A", 0, 100, 1), ("B", 100, 170, 1), ("B", 170, 300, 2)]
    source = "- {file: klei.csv, near: 30, reach: 100}"
    for header, rows in (
        ("X,Y", "150080,450020,1\n150260,449990,2\n150200,450500,3"),
        ("wkt", "POINT (150080 450020),1\nPOINT (150260 449990),2"),
        ("wkt", '"LINESTRING (150080 449950, 150080 450050)",1\nPOINT (150260 449990),2'),
    ):
        result = clays(tmp_path, rows, source, f"{header},outer_clay_thickness", vakken=LINES)
        assert along(result, "outer_clay_thickness") == expected


@pytest.mark.parametrize(("end", "expected"), [(150050, [("A", 0, 50, "open")]), (149990, [])])
def test_a_line_that_runs_on_beyond_the_sections_is_no_point(tmp_path, end, expected):
    rows = f'"LINESTRING (148000 450005, {end} 450005)",open'
    result = sods(tmp_path, rows, "- {file: zode.csv, near: 30, reach: 500}", "wkt,outer_sod", vakken=LINES)
    assert [stretch for stretch in along(result, "outer_sod") if stretch[-1]] == expected


@pytest.mark.parametrize(
    ("reach", "header", "place"),
    [
        ("", "wkt", '"LINESTRING (150050 449990, 150050 450010)"'),
        (", reach: 10", "x,y", "0,0"),
        (", reach: 10", "x,y", "5.1,52.2"),
    ],
)
def test_a_shape_that_cannot_be_laid_on_the_dike_is_not_just_left_out(tmp_path, reach, header, place):
    source, rows = f"- {{file: zode.csv, near: 30{reach}}}", f"{header},outer_sod\n{place},fragmentary"
    result = assess_project(tmp_path, source, strict=True, vakken=LINES, zode=rows)
    assert (verdicts_of(result), result.problems.cell.tolist()) == (dict.fromkeys("AB", "incomplete"), ["A2"])


def test_a_newer_line_does_not_reach_round_a_sharp_bend(tmp_path):
    first, second = "150000 450000, 150100 450000", "150100 450000, 150020 450060"
    sections = f'vaknaam,van,tot,wkt\nA,0,100,"LINESTRING ({first})"\nB,100,200,"LINESTRING ({second})"\n'
    rows = f'"LINESTRING ({first})",closed,2026-03-01\n"LINESTRING ({second})",open,2025-03-01'
    source = "- {file: zode.csv, near: 30, latest: datum}"
    result = sods(tmp_path, rows, source, "wkt,outer_sod,datum", vakken=sections)
    assert along(result, "outer_sod") == [("A", 0, 100, "closed"), ("B", 100, 200, "open")]


def test_a_far_section_on_a_dike_that_turns_back_reverses_no_line(tmp_path):
    sections = LINES.split("B,")[0] + 'Z,3000,3100,"LINESTRING (149900 450400, 149800 450400)"\n'
    rows = '"LINESTRING (150000 450005, 150020 450005)",open'
    result = sods(tmp_path, rows, "- {file: zode.csv, near: 30}", "wkt,outer_sod", vakken=sections)
    assert along(result, "outer_sod")[0] == ("A", 0, 20, "open")


def test_a_layer_may_give_only_places_for_its_constants(tmp_path):
    source = "- {file: zode.csv, near: 30, reach: 10, constants: {outer_sod: open}}"
    result = sods(tmp_path, "POINT (150050 450005)", source, "wkt", vakken=LINES)
    assert along(result, "outer_sod")[1] == ("A", 40, 60, "open")


def test_a_dike_post_between_two_sections_reaches_both(tmp_path):
    sections = "vaknaam,van,tot,dp_van,dp_tot\nA,0,100,10,11\nB,150,250,11.5,12.5\n"
    source = "- {file: klei.csv, at: dp, against: [dp_van, dp_tot], reach: 40}"
    result = clays(tmp_path, "11.2,1", source, "dp,outer_clay_thickness", vakken=sections)
    assert [own[:3] for own in along(result, "outer_clay_thickness") if own[-1]] == [
        ("A", 80, 100),
        ("B", 150, 160),
    ]


@pytest.mark.parametrize(
    ("header", "place"), [("Kilometrering", 0.05), ("PuntKM", 0.05), ("Hectometer", 0.5)]
)
def test_a_header_may_spell_its_unit_out(tmp_path, header, place):
    source = f"- {{file: klei.csv, at: {header}, reach: 40}}"
    result = clays(tmp_path, f"{place},1", source, f"{header},outer_clay_thickness")
    assert along(result, "outer_clay_thickness")[1] == ("A", 10, 90, 1)


def test_sections_without_chainage_are_measured_along_their_lines(tmp_path):
    sections = 'vaknaam,wkt\nA,"LINESTRING (150000 450000, 150060 450080)"\n'
    rows = '"LINESTRING (150000 450000, 150030 450040)",closed'
    result = sods(tmp_path, rows, "- {file: zode.csv, near: 5}", "wkt,outer_sod", vakken=sections)
    assert along(result, "outer_sod") == [("A", 0, 50, "closed"), ("A", 50, 100, None)]


def test_a_section_without_a_place_takes_no_constant_for_what_a_source_may_hold(tmp_path):
    result = assess_project(
        tmp_path, SOD, vakken="vaknaam,van,tot\nA,0,100\nB,,300\n", zode="van,tot,outer_sod\n0,300,open"
    )
    assert along(result, "outer_sod") == [("A", 0, 100, "open"), ("B", None, None, "?")]
    assert "cannot be joined to B" in result.problems.message[0]


def test_a_table_joins_by_key(tmp_path):
    source = "- {file: punten.csv, table: profiles, match: {vaknaam: naam}, columns: {afstand: x, hoogte: z}}"
    points = "naam,afstand,hoogte\nA,0,0\nA,19.5,6.5\nB,0,0\nB,26,6.5\n"
    result = assess_project(tmp_path, source, ["outer_slope"], head="compute: [outer_slope]", punten=points)
    assert result.sections.outer_slope.tolist() == pytest.approx([3, 4])
    assert result.inputs[result.inputs.field == "profiles"].cell.tolist() == ["A2", "A4"]


def test_a_sheet_is_found_by_its_headers_or_must_be_named(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Toelichting"])
    for year, sod in ((2025, "open"), (2026, "gesloten")):
        sheet = book.create_sheet(str(year))
        for row in (
            ["Inspectie"],
            [],
            ["Van", "Tot", "Zode buitentalud"],
            [0, 300, sod, dt.date(year, 3, 1)],
        ):
            sheet.append(row)
    book.save(tmp_path / "zode.xlsx")
    result = assess_project(tmp_path, "- {file: zode.xlsx, sheet: 2025, along: [Van, Tot]}")
    [place] = result.inputs.query("field == 'outer_sod' and section_id == 'A'").to_dict("records")
    assert [place[key] for key in ("value", "file", "sheet", "cell")] == ["open", "zode.xlsx", "2025", "C4"]
    with pytest.raises(wti.WtiError, match=r"line 5: Several sheets of zode.xlsx fit: 2025, 2026"):
        assess_project(tmp_path, "- {file: zode.xlsx, along: [Van, Tot]}")


def test_a_pack_without_chainage_joins_by_key(tmp_path):
    pack = pack_from(tmp_path / "quays", QUAYS)
    field = next(name for name, declared in pack.rules.fields.items() if declared.type == "number")
    (tmp_path / "kades.csv").write_text("section_id\nK1\nK2\n", encoding="utf-8")
    (tmp_path / "meting.csv").write_text(f"kade,{field}\nK1,1\nK1,2\nK2,1\n", encoding="utf-8")
    text = "project: 1\nrules: quays\nsections: {file: kades.csv}\nsources:\n- {file: meting.csv, %s}\n"
    (path := tmp_path / "kades.wti.yaml").write_text(text % "match: {section_id: kade}", encoding="utf-8")
    assert along(wti.assess(path), field) == [
        ("K1", None, None, 1),
        ("K1", None, None, 2),
        ("K2", None, None, 1),
    ]
    path.write_text(text % "at: kade, reach: 1", encoding="utf-8")
    with pytest.raises(wti.WtiError, match=r"line 5: .* can only be joined by match"):
        wti.assess(path)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("join", "header", "row"),
    [
        ("along: [van, tot]", "van,tot", "900,950"),
        ("along: [van, tot], against: [van, tot]", "van,tot", "900,950"),
        ("at: m, reach: 10", "m", "900"),
        ("at: m, reach: 10, against: [van, tot]", "m", "900"),
        ("match: {vaknaam: vak}", "vak", "Z"),
        ("near: 10, reach: 10", "x,y", "160000,450000"),
        ("near: 10", "wkt", '"LINESTRING (160000 450000, 160100 450000)"'),
    ],
)
def test_a_source_that_reaches_nothing_says_so(tmp_path, join, header, row):
    source, header = f"- {{file: zode.csv, {join}}}", f"{header},outer_sod"
    for place, key in (row, "unused_rows"), ("," * (header.count(",") - 1), "unplaced_rows"):
        if "wkt" not in header or place:
            [_, found] = sources_of(sods(tmp_path, f"{place},open", source, header, vakken=LINES))
            assert (found["unreached_sections"], len(found[key]), found["kilometres"]) == (["A", "B"], 1, 0)


def test_a_join_that_would_explode_is_refused_with_its_cause(tmp_path):
    rows = "\n".join(f"{row / 100},{300 - row / 100},{1 + row / 1e4}" for row in range(4000))
    with pytest.raises(wti.WtiError, match=r"line 5: The rows of klei.csv overlap so much"):
        clays(tmp_path, rows, "- {file: klei.csv, along: [van, tot]}", "van,tot,outer_clay_thickness")
    files = {
        name: f"vak,{name}\n" + "".join(f"A,{1 + row / 1e3}\n" for row in range(400))
        for name in ("hm0", "tm10")
    }
    sources = "\n".join(f"- {{file: {name}.csv, match: {{vaknaam: vak}}}}" for name in files)
    with pytest.raises(
        wti.WtiError, match=r"line 6: Up to 400 different rows of tm10.csv hold for one spot of A"
    ):
        assess_project(tmp_path, sources, **files)
