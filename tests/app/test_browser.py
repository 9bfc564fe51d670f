"""The app as an assessor uses it."""

import time

import openpyxl
import pytest

from tests.app.sections import LOW_CREST, section, write_project
from tests.app.serving import column_row, pick, running, visiting, write_workbook
from wti.app.run.options import Options
from wti.base.progress import report_progress
from wti.base.text import same
from wti.cli import main

OWN_HEADERS = {
    "section_id": "Doorsnede",
    "water_level": "MHW",
    "water_level_10yr": "WS_10",
    "hm0": "Hsig",
    "tm10": "Periode",
    "crest_level": "Dijkhoogte",
    "outer_slope": "TAL_BU",
    "inner_slope": "TAL_BI",
    "grass_bottom_level": "ZGrassMin",
    "outer_sod": "Zode",
    "sand_wedge": "zandscheg",
    "core": "Kernmateriaal",
    "outer_clay_thickness": "Dikte kleilaag buiten",
}
MARKUP = '<img src=x onerror="alert(1)"></script>'


def download(page, name, folder):
    page.locator("#bar .menu summary").click()
    with page.expect_download() as made:
        page.get_by_role("button", name=name).click()
    made.value.save_as(folder / made.value.suggested_filename)
    return folder / made.value.suggested_filename


def verdicts_in(workbook):
    header, *rows = openpyxl.load_workbook(workbook)["Sections"].iter_rows(values_only=True)
    columns = [header.index(name) for name in ("Section", "Verdict", "GEBU", "GABU", "GEKB", "GABI")]
    return [[row[column] for column in columns] for row in rows]


def verdicts_of_the_command_line(inventory, folder):
    column_map = inventory.with_name(f"{inventory.name}.columns.yaml")
    main(["assess", str(inventory), "--columns", str(column_map), "-o", str(folder / "command.xlsx")])
    return verdicts_in(folder / "command.xlsx")


def test_a_foreign_table_goes_through_matching_to_the_command_lines_verdicts(browser, app, folder, expect):
    rows = [section("D1"), section("D2", crest_level=LOW_CREST), section("D3", outer_sod="Z")]
    in_centimetres = [row | {"outer_clay_thickness": 100} for row in rows]
    own = [{theirs: row[ours] for ours, theirs in OWN_HEADERS.items()} for row in in_centimetres]
    write_workbook(folder / "legger.xlsx", own, "Legger")

    with visiting(browser, app) as page:
        page.get_by_role("button", name="legger.xlsx").click()
        expect(page.locator(".foot")).to_contain_text("First accept or choose the column")
        page.get_by_role("button", name="Accept the clear guesses").click()
        expect(column_row(page, "Dijkhoogte")).to_contain_text("✓ accepted")

        thickness = column_row(page, "Dikte kleilaag buiten")
        expect(thickness.get_by_label("Unit")).to_have_value("cm")
        expect(thickness).to_contain_text("1 m")
        thickness.get_by_role("button", name="Accept").click()
        for header, name in (("Periode", "tm10"), ("WS_10", "water_level_10yr"), ("MHW", "water_level")):
            pick(column_row(page, header).get_by_label("Means"), name)
            expect(column_row(page, header)).to_contain_text("✓ accepted")
        sod = column_row(page, "Zode")
        # What is typed here must outlast the answers to the choices below.
        pick(page.locator(".constants .chooser"), "norm")
        page.locator("[name=constant-value]").fill("1:3000")
        sod.get_by_label("Z (1×)").select_option("none")
        expect(sod).to_contain_text("✓ accepted")
        sod.get_by_role("checkbox").check()
        expect(page.locator(".matching")).to_have_attribute("aria-busy", "false")
        page.get_by_role("button", name="Add").click()
        expect(page.locator(".matching li")).to_contain_text("norm: 1:3000")

        page.get_by_role("button", name="Save as legger.xlsx.columns.yaml").click()
        expect(page.locator("#facts")).to_contain_text("legger.xlsx · 3 sections")
        downloaded = verdicts_in(download(page, "Workbook", folder.parent))

    assert downloaded == verdicts_of_the_command_line(folder / "legger.xlsx", folder.parent)
    assert [row[:2] for row in downloaded[:2]] == [["D1", "pass"], ["D2", "incomplete"]]
    # Its word Z stands for no grass, on both slopes.
    assert downloaded[2] == ["D3", *["not applicable"] * 5]


@pytest.mark.parametrize(
    ("name", "size"), [("HR_default.csv", 2), ("Bekleding_default.csv", 2), ("input_ps_dsn.xlsx", 28)]
)
def test_the_water_boards_own_tables_need_no_yaml(browser, app, folder, expect, reference_data, name, size):
    (folder / name).write_bytes((reference_data / "real" / "tables" / name).read_bytes())
    with visiting(browser, app) as page:
        page.get_by_role("button", name=name).click()
        page.get_by_role("button", name="Accept the clear guesses").click()
        expect(page.locator(".foot")).not_to_contain_text("First accept")
        page.get_by_role("button", name="Save as").click()
        downloaded = verdicts_in(download(page, "Workbook", folder.parent))
    assert len(downloaded) == size
    assert downloaded == verdicts_of_the_command_line(folder / name, folder.parent)


def test_a_save_in_excel_shows_up_with_its_changes_and_its_cells(browser, app, folder, expect):
    app.open("dike.xlsx")
    with visiting(browser, app, fragment="#section=B") as page:
        verdict = page.locator("#view .heading .badge").first
        expect(verdict).to_contain_text("pass")

        (folder / "dike.xlsx").write_bytes((folder / "dike.xlsx").read_bytes()[:2000])
        expect(page.locator(".out-of-date")).to_contain_text("Out of date")
        expect(verdict).to_contain_text("pass")

        write_workbook(folder / "dike.xlsx", [section("A"), section("B", crest_level="7..0")])
        expect(verdict).to_contain_text("incomplete")
        expect(page.locator(".changes li")).to_have_count(1)
        expect(page.locator(".changes li")).to_contain_text("GEKB: ✓pass → ?incomplete")
        expect(page.locator(".out-of-date")).to_have_count(0)

        page.locator("#view").get_by_role("link", name="sections!I3").click()
        expect(page.locator(".grid [aria-current]")).to_have_text("7..0")
        expect(page.locator(".remarks")).to_contain_text("is not a number")


def test_a_stopped_run_does_not_read_the_file_again(browser, app, expect, monkeypatch):
    def endless(options, earlier):
        while True:
            report_progress(same("Counting"))
            time.sleep(0.01)

    monkeypatch.setattr(Options, "assess", endless)
    with visiting(browser, app) as page:
        asked = []
        page.on("request", lambda request: asked.append(request.url))
        page.get_by_role("button", name="dike.xlsx").click()
        expect(page.locator("#screen")).to_be_empty()
        page.get_by_role("button", name="Stop").click()
        expect(page.locator("#screen")).to_contain_text("The assessment was stopped.")
    assert [url for url in asked if "api/matching" in url] == []


def test_a_proviso_links_to_its_cell_in_dutch(browser, app, folder, expect):
    # Waves of 5 mm are a slip of the unit, and this low crest passes only because of them.
    write_workbook(folder / "dike.xlsx", [section("A"), section("B", crest_level=LOW_CREST, hm0=0.005)])
    app.open("dike.xlsx")
    with visiting(browser, app) as page:
        page.get_by_role("button", name="Nederlands").click()
        page.get_by_role("link", name="Problemen en voorbehouden").click()
        page.locator(".remarks tr:has(.proviso)").get_by_role("link", name="B", exact=True).first.click()
        page.locator("#view [data-proviso=hm0] + .cell-link").first.click()
        expect(page.locator("#screen h2")).to_have_text("Blad sections, cel F3")
        expect(page.locator(".grid [aria-current]")).to_have_text("0.005")


def test_a_what_if_by_keyboard_alone(browser, app, folder, expect):
    write_workbook(folder / "dike.xlsx", [section("A"), section("B", crest_level=LOW_CREST)])
    saved = (folder / "dike.xlsx").read_bytes()

    with visiting(browser, app) as page:

        def tab_to(target, key="Tab"):
            target.wait_for()
            for _ in range(60):
                if target.evaluate("element => element === document.activeElement"):
                    return
                page.keyboard.press(key)
            pytest.fail(f"the keyboard does not reach {target}")

        def enter(target, key="Tab"):
            tab_to(target, key)
            page.keyboard.press("Enter")

        enter(page.get_by_role("button", name="dike.xlsx"))
        enter(page.locator("#tabs").get_by_role("link", name="Sections"))
        enter(page.locator("#view").get_by_role("link", name="B", exact=True))
        enter(page.get_by_role("button", name="What if"), "Shift+Tab")
        verdict, view = page.locator("#view .heading .badge").first, page.locator("#view")
        expect(verdict).to_contain_text("incomplete")
        drawn = {
            part: page.locator(part).first.inner_html()
            for part in (".tree", ".figure:not(.tree)", ".summary")
        }

        crest = page.get_by_label("crest level")
        tab_to(crest)
        page.keyboard.type("6.9")
        page.keyboard.press("Shift+ArrowUp")
        expect(crest).to_have_value("7")
        expect(verdict).to_contain_text("pass")
        expect(crest).to_be_focused()
        expect(view).to_have_class("preview")
        expect(page.locator(".outcome")).to_contain_text("This is a what-if, not the assessment.")
        expect(page.locator(".outcome")).to_contain_text("GEKB: ?incomplete → ✓pass")
        assert [
            part for part, before in drawn.items() if page.locator(part).first.inner_html() == before
        ] == []
        assert "B,GEKB,incomplete" in app.download(".csv").text

        page.keyboard.press("Escape")
        expect(verdict).to_contain_text("incomplete")
        expect(page.get_by_role("button", name="What if")).to_be_focused()
    assert (folder / "dike.xlsx").read_bytes() == saved


def test_a_what_if_does_not_show_the_old_answer_while_it_calculates(browser, app, folder, expect):
    app.open(write_project(folder).name)
    with visiting(browser, app, fragment="#section=B&stretch=2") as page:
        page.get_by_role("button", name="What if").click()
        expect(page.locator(".what-if h3")).to_have_text("What if, from 700 to 800 m")
        held = []
        page.route("**/api/what-if?*", lambda request: held.append(request))
        with page.expect_request(lambda request: request.method == "POST"):
            page.get_by_label("crest level").fill("7")
        expect(page.locator(".outcome")).to_have_text("Calculating…")
        expect(page.locator("#report")).to_have_css("opacity", "0.3")
        held[0].continue_()
        expect(page.locator(".outcome")).to_contain_text("This is a what-if")
        expect(page.locator("#report")).to_have_css("opacity", "1")


def test_a_new_file_is_listed_and_the_banners_leave_room(browser, app, folder, expect):
    with visiting(browser, app, lang="nl") as page:
        page.get_by_role("button", name="dike.xlsx").wait_for()
        rows = [section(name) | {"kleur": "groen", "eigenaar": "wij"} for name in "ABCDEF"]
        write_workbook(folder / "new.xlsx", rows)
        page.get_by_role("button", name="new.xlsx").click()
        expect(page.locator("#facts")).to_contain_text("new.xlsx")
        write_workbook(folder / "new.xlsx", [row | {"crest_level": LOW_CREST} for row in rows])
        expect(page.locator(".changes summary")).to_contain_text("6")
        assert page.locator("#result").bounding_box()["y"] < 768 / 8


def test_the_template_and_the_options(browser, app, folder, expect):
    with visiting(browser, app) as page:
        page.get_by_role("button", name="Create").click()
        expect(page.locator("#screen")).to_contain_text("no rows below them")
        write_workbook(folder / "sections.xlsx", [section("A")])
        expect(page.locator("#facts")).to_contain_text("sections.xlsx · 1 section")

        page.get_by_role("link", name="Options").click()
        page.get_by_label("Strict").check()
        number = page.locator(".parameters input").first
        number.fill("many")
        page.get_by_role("button", name="Apply").click()
        expect(page.get_by_role("alert")).to_contain_text('takes a number, not "many"')
        page.get_by_label("Rule pack").select_option("head_plate")
        expect(number).to_have_value("")
        page.get_by_role("button", name="Apply").click()
        expect(page.locator("#pack-title")).to_contain_text("plate")
    assert app.settled()["result"]["command"] == "wti assess sections.xlsx --rules head_plate --strict"


def test_their_text_stays_text_on_every_screen(browser, folder, expect):
    name, sheet = "dike &amp; 'co'.xlsx", "<img src=x>"
    rows = [section(MARKUP, outer_sod=MARKUP) | {MARKUP: MARKUP}]
    write_workbook(folder / name, rows, sheet)
    with running(folder / name) as app, visiting(browser, app) as page:

        def shows_as_text(selector):
            expect(page.locator(selector).first).to_contain_text(MARKUP)
            assert page.locator("img").count() == 0

        expect(page.locator("#facts")).to_contain_text(name)
        write_workbook(folder / name, [rows[0] | {"crest_level": LOW_CREST}], sheet)
        shows_as_text(".changes")
        page.locator(".changes summary").click()
        page.locator(".changes a").click()
        shows_as_text("#view h2")
        page.get_by_role("link", name="Problems and provisos").click()
        shows_as_text(".remarks")
        page.locator("#screen .cell-link").first.click()
        shows_as_text(".grid [aria-current]")
        page.get_by_role("link", name="Match columns").click()
        shows_as_text(".columns tbody tr:last-child th")
        shows_as_text(".word")
