"""Rows whose place cannot be read, sources that cannot be, and what the assessor confirms."""

import pytest

from tests.project.folders import along, as_json, assess_project, sources_of, verdicts_of

SOD = "- {file: zode.csv, along: [van, tot]}"


def provisos(result):
    rows = result.verdicts[result.verdicts.provisos != ""]
    return {(row.section_id, row.track): row.provisos for row in rows.itertuples()}


@pytest.mark.slow
@pytest.mark.parametrize("place", [",140", "120,", "12o,140", "#REF!,140", "140,120", "0,0", "-5,140"])
def test_a_pass_that_a_row_without_a_place_would_overturn_has_a_proviso(tmp_path, place):
    rows = f"van,tot,outer_sod\n0,300,closed\n{place},fragmentary"
    result = assess_project(tmp_path, SOD, zode=rows)
    assert provisos(result) == {("A", "GEBU"): "unplaced_row", ("B", "GEBU"): "unplaced_row"}
    assert result.problems.cell.tolist() == ["B3" if place in ("120,", "140,120", "0,0") else "A3"]
    assert [row["cell"] for row in sources_of(result)[1]["unplaced_rows"]] == ["A3"]
    assert verdicts_of(assess_project(tmp_path, SOD, strict=True, zode=rows)) == dict.fromkeys(
        "AB", "incomplete"
    )


def test_a_row_without_a_place_that_overturns_nothing_is_only_a_problem(tmp_path):
    result = assess_project(tmp_path, SOD, strict=True, zode="van,tot,outer_sod\n0,300,closed\n?,140,closed")
    assert (verdicts_of(result), len(result.problems)) == (dict.fromkeys("AB", "pass"), 1)


def test_a_remark_below_a_table_is_no_row(tmp_path):
    rows = "van,tot,outer_sod,noot\n0,300,closed,\n,,,gelopen in maart"
    result = assess_project(tmp_path, SOD, zode=rows)
    assert not result.has_problems
    assert not provisos(result)


def test_a_row_without_a_place_stays_in_its_trajectory(tmp_path):
    sections = "vaknaam,traject,van,tot\nA,1-1,0,100\nB,2-1,0,100\n"
    rows = "traject,van,tot,outer_sod\n2-1,?,100,fragmentary"
    assert provisos(assess_project(tmp_path, SOD, vakken=sections, zode=rows)) == {
        ("B", "GEBU"): "unplaced_row"
    }


@pytest.mark.parametrize(
    "source",
    [
        SOD,
        "- {file: zode.csv, along: [van, tot], where: {traject: 12-3}}",
        "- {file: zode.csv, near: 10, reach: 50}",
    ],
)
@pytest.mark.parametrize(
    ("written", "verdict"),
    [
        *((name, "tailor_made") for name in ("12-03", "012-3")),
        *((name, "incomplete") for name in ("12_3", "12-mrt", "traject 12-3")),
        *((name, "pass") for name in ("12-4", "12-30")),
    ],
)
def test_a_trajectory_that_is_written_otherwise_is_no_other_one(tmp_path, source, written, verdict):
    sections = 'vaknaam,traject,van,tot,wkt\nA,12-3,0,100,"LINESTRING (150000 450000, 150100 450000)"\n'
    rows = f"traject,van,tot,x,y,outer_sod\n{written},40,60,150050,450000,fragmentary\n"
    rows += "" if "near" in source else "12-3,0,100,,,closed"
    result = assess_project(tmp_path, source, strict=True, vakken=sections, zode=rows)
    assert verdicts_of(result) == {"A": verdict}


@pytest.mark.parametrize(
    ("key", "verdict"),
    [("v01", "tailor_made"), ("V-1", "incomplete"), ("2.1", "incomplete"), ("V10", "pass"), ("2.2", "pass")],
)
def test_a_key_that_is_written_otherwise_is_no_other_one(tmp_path, key, verdict):
    files = {"vakken": "vaknaam\nV1\nV-2\n2.10\n", "zode": f"vak,outer_sod\nV1,closed\n{key},fragmentary"}
    result = assess_project(tmp_path, "- {file: zode.csv, match: {vaknaam: vak}}", strict=True, **files)
    assert verdicts_of(result)["V1"] == verdict


def test_a_rejection_without_a_place_counts_though_every_cell_of_its_column_is_blank(tmp_path):
    rows = "van,tot,gekb_tailor_made,tailor_made_reference\n?,?,fail,Report 12"
    assert set(provisos(assess_project(tmp_path, SOD, zode=rows))) == {("A", "GEKB"), ("B", "GEKB")}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("side", "doubted"),
    [
        *((side, True) for side in ("", "?", "onbekend", "buitentaludd", "**buiten talud**", "buiten")),
        ("buitetnalud", True),
        ("binnentalud", False),
    ],
)
def test_a_row_that_may_be_one_of_those_selected_is_not_just_left_out(tmp_path, side, doubted):
    rows = f"van,tot,outer_sod,kant\n0,300,closed,buitentalud\n120,140,fragmentary,{side}"
    result = assess_project(
        tmp_path, "- {file: zode.csv, along: [van, tot], where: {kant: buitentalud}}", zode=rows
    )
    assert (bool(provisos(result)), result.has_problems) == (doubted, doubted)


@pytest.mark.parametrize(("key", "doubted"), [("", True), ("#N/A", True), ("??", True), ("C", False)])
def test_a_key_that_is_no_key_may_be_any(tmp_path, key, doubted):
    rows = f"vak,outer_sod\nA,closed\nB,closed\n{key},fragmentary"
    result = assess_project(tmp_path, "- {file: zode.csv, match: {vaknaam: vak}}", zode=rows)
    assert bool(provisos(result)) == doubted


@pytest.mark.parametrize(
    "content", [None, b"", b"\x00\x01\x02" * 50, b"PK\x03\x04 cut off", b"van,tot,zode\n"]
)
def test_what_a_broken_source_would_have_given_is_unknown(tmp_path, content):
    if content is not None:
        (tmp_path / "zode.csv").write_bytes(content)
    source = "- {file: zode.csv, along: [van, tot], columns: {zode: outer_sod}}"
    result = assess_project(tmp_path, source)
    assert along(result, "outer_sod") == [("A", 0, 100, "?"), ("B", 100, 300, "?")]
    assert result.problems.file.tolist() == ["zode.csv"]
    assert provisos(result)["A", "GEKB"] == "unread_source"
    assert sources_of(result)[1]["unreached_sections"] == ["A", "B"]


def test_a_missing_source_without_a_map_leaves_no_favourable_default(tmp_path):
    assert along(assess_project(tmp_path, SOD, ["peat_in_slope"]), "peat_in_slope")[0][-1] == "?"


def test_a_column_that_a_source_has_lost_is_unknown(tmp_path):
    source = "- {file: zode.csv, along: [van, tot], columns: {zode: outer_sod}}"
    result = assess_project(tmp_path, source, zode="van,tot,inner_sod\n0,300,closed")
    assert along(result, "outer_sod")[0][-1] == "?"
    assert result.problems.message.tolist() == [
        'zode.csv has no header "zode". What it would have given is unknown.'
    ]


@pytest.mark.parametrize(
    ("keys", "without", "sods"),
    [
        ("", (), ["?", "closed"]),
        (", constants: {outer_sod: closed}", ["outer_sod"], ["?", "closed"]),
        (", columns: {outer_sodd: outer_sod}", (), ["fragmentary", "closed"]),
        (", columns: {outer_sodd: null}", (), ["closed", "closed"]),
    ],
)
def test_a_constant_does_not_take_the_place_of_a_misspelt_header(tmp_path, keys, without, sods):
    rows = "van,tot,outer_sodd,inner_sod\n0,100,fragmentary,closed\n100,300,,closed"
    result = assess_project(tmp_path, f"- {{file: zode.csv, along: [van, tot]{keys}}}", without, zode=rows)
    assert [sod for *_, sod in along(result, "outer_sod")] == sods
    assert result.problems.cell.tolist() == (["C1"] if "?" in sods else [])


@pytest.mark.parametrize(("cell", "norm"), [("1:1000", "?"), ("4.35", pytest.approx(1 / 3000))])
def test_a_header_that_is_only_somewhat_like_ours_is_judged_by_its_cells(tmp_path, cell, norm):
    result = assess_project(tmp_path, SOD, zode=f"van,tot,outer_sod,ondergrens\n0,300,closed,{cell}")
    assert along(result, "norm")[0][-1] == norm


def test_a_constant_does_not_take_the_place_of_a_misspelt_header_of_the_sections(tmp_path):
    result = assess_project(tmp_path, "", vakken="vaknaam,outr_sod\nA,fragmentary\nB,\n")
    assert verdicts_of(result) == {"A": "incomplete", "B": "pass"}


@pytest.mark.parametrize(
    ("header", "columns", "supplied"),
    [
        ("faalkans", "", "?"),
        ("faalkans", "faalkans: null", None),
        ("faalkans", "faalkans: failure_probability", 1e-7),
        ("failure_probability", "", 1e-7),
    ],
)
def test_an_owners_own_figure_replaces_a_calculation_only_if_the_project_says_so(
    tmp_path, header, columns, supplied
):
    source = f"- {{file: hr.csv, match: {{vaknaam: vak}}, columns: {{{columns}}}}}"
    result = assess_project(tmp_path, source, hr=f"vak,crest_level,{header}\nA,4.6,1e-7")
    assert along(result, "failure_probability")[0][-1] == supplied
    assert (verdicts_of(result, "GEKB")["A"] == "pass") == (supplied == 1e-7)
    assert result.problems.cell.tolist() == (["C1"] if supplied == "?" else [])


def test_a_source_of_which_no_column_is_read_is_as_one_that_was_not_read(tmp_path):
    result = assess_project(tmp_path, SOD, zode="van,tot,bevinding\n0,300,fragmentary")
    assert set(provisos(result).values()) == {"unread_source"}


def test_an_unreadable_key_of_a_section_is_a_problem(tmp_path):
    files = {"vakken": "vaknaam,code\nA,1\nB,#REF!", "zode": "nr,outer_sod\n1,open"}
    result = assess_project(tmp_path, "- {file: zode.csv, match: {code: nr}}", **files)
    assert [sod for *_, sod in along(result, "outer_sod")] == ["open", "?"]
    assert result.problems[["file", "cell", "section_id"]].values.tolist() == [["vakken.csv", "B3", "B"]]


def test_a_key_from_a_missing_source_is_unknown(tmp_path):
    sources = "- {file: absent.csv, match: {vaknaam: vak}, columns: {h: hm0}}\n"
    sources += "- {file: zode.csv, match: {code: nr}}"
    assert along(assess_project(tmp_path, sources, zode="nr,outer_sod\n1,closed"), "outer_sod")[0][-1] == "?"


def test_a_confirmation_holds_for_its_sections_and_keeps_its_reason(tmp_path):
    head = "confirmations:\n- {proviso: unplaced_row, sections: [A, Z], reason: That row lies in B}"
    result = assess_project(
        tmp_path, SOD, strict=True, head=head, zode="van,tot,outer_sod\n?,140,fragmentary"
    )
    assert verdicts_of(result) == {"A": "pass", "B": "incomplete"}
    [confirmed] = as_json(result)["sections"][0]["tracks"]["GEBU"]["confirmed"]
    assert (confirmed["name"], confirmed["reason"]) == ("unplaced_row", "That row lies in B")
    assert any('no section "Z"' in message for message in result.problems.message)


def test_a_row_without_a_place_counts_if_it_only_passes_on_a_key(tmp_path):
    sources = "- {file: bodem.csv, along: [van, tot]}\n- {file: zode.csv, match: {code: soort}}"
    soils, sods = (
        "van,tot,code,inner_sod\n0,300,K1,closed\n,,K2,",
        "soort,outer_sod\nK1,closed\nK2,fragmentary",
    )
    assert set(provisos(assess_project(tmp_path, sources, bodem=soils, zode=sods)).values()) == {
        "unplaced_row"
    }


@pytest.mark.parametrize(
    ("key", "spare_row", "verdict"),
    [("K2", "K2,fragmentary", "tailor_made"), ("", "", "pass")]
    + [(key, "K2,fragmentary", "incomplete") for key in ("", "?")],
)
def test_a_section_without_its_key_takes_no_constant_while_a_row_is_left_over(
    tmp_path, key, spare_row, verdict
):
    result = assess_project(
        tmp_path,
        "- {file: zode.csv, match: {code: soort}}",
        vakken=f"vaknaam,code\nA,K1\nB,{key}\n",
        zode=f"soort,outer_sod\nK1,closed\n{spare_row}",
    )
    assert verdicts_of(result) == {"A": "pass", "B": verdict}
    assert result.problems.cell.tolist() == (["B3"] if verdict == "incomplete" else [])


@pytest.mark.parametrize(
    ("join", "rows"), [("match: {vaknaam: vak}", "vak\nvak A"), ("along: [van, tot]", "van,tot\n5000,5300")]
)
def test_a_source_that_reaches_nothing_is_as_one_that_was_not_read(tmp_path, join, rows):
    rows = rows.replace("\n", ",outer_sod\n") + ",fragmentary"
    result = assess_project(tmp_path, f"- {{file: zode.csv, {join}}}", zode=rows)
    assert set(provisos(result).values()) == {"unread_source"}
