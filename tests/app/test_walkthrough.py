"""From an owner's folder to a project with a confirmed proviso, by the page alone."""

import json
import shutil

import pytest

from tests.app.serving import column_row, pick, running, visiting, write_workbook
from tests.helpers import PROJECT
from wti.packs.finding import find_pack

SAMPLE = PROJECT / "sample_sections" / "project"
REASON = "The inspection of 2026 found no transitions"


@pytest.fixture
def owner(tmp_path):
    """One made-up section on the sample's lake, whose database lies on "another drive"."""
    pytest.importorskip("pyogrio")
    pytest.importorskip("pydra_core")
    for name in ("empty", "Meerdijk/GIS", "Meerdijk/Beheer", "HR"):
        (tmp_path / name).mkdir(parents=True)
    lines = json.loads((SAMPLE / "GIS" / "vakindeling.geojson").read_bytes())
    lines["features"] = lines["features"][:1]
    (tmp_path / "Meerdijk/GIS/vakken.geojson").write_text(json.dumps(lines), "utf-8")
    shutil.copyfile(SAMPLE / "Hydraulica" / "meerdijk.sqlite", tmp_path / "HR" / "meer.sqlite")
    design = {"Dijkvak": "Zuiderkom", "Dijkhoogte": 2.9, "buitentalud": 3, "binnentalud": 4, "kern": "klei"}
    design |= {"zode binnentalud": "gesloten", "kleidikte binnen": 0.8, "zandscheg": "nee"}
    design |= {"road": "no", "object_size": 0, "outer_toe_level": -2, "grass_bottom_level": 1.6}
    design |= {"mean_water_level": -0.3}
    write_workbook(tmp_path / "Meerdijk/Beheer/legger.xlsx", [design], "Legger")
    return tmp_path


def add_source(page, name):
    page.get_by_role("link", name="Add a source").click()
    page.get_by_role("button", name=name).click()


def save_source(page, expect):
    page.get_by_role("button", name="Save in the project").click()
    expect(page.locator("#screen h2")).to_contain_text("The sources of Meerdijk.wti.yaml")


def what_it_shows(app, page, expect):
    app.settled()
    page.get_by_role("link", name="Sources", exact=True).click()
    expect(page.locator(".sources tbody tr")).to_have_count(4)
    sources = page.locator(".sources").inner_text()
    page.get_by_role("link", name="Problems and provisos").click()
    expect(page.locator(".provisos")).to_contain_text(REASON)
    provisos = page.locator(".provisos").inner_text()
    page.get_by_role("link", name="Options").click()
    expect(page.get_by_label("Strict")).to_be_checked()
    return sources, provisos, page.locator(".folders").inner_text(), app.download(".json").json()["sections"]


@pytest.mark.slow
def test_a_project_is_built_from_an_owners_folder_and_is_there_after_a_restart(browser, owner, expect):
    with running(owner / "empty") as app, visiting(browser, app) as page:
        page.get_by_label("Paste the path").fill(str(owner / "Meerdijk"))
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Work in this folder").click()
        page.get_by_role("link", name="Start a project here").click()
        page.get_by_role("button", name="GIS/vakken.geojson").click()
        for header, name in (
            ("VAKNAAM", "section_id"),
            ("M_BEGIN", "chainage_start"),
            ("M_EIND", "chainage_end"),
        ):
            pick(column_row(page, header).get_by_label("Means"), name)
            expect(column_row(page, header)).to_contain_text("✓")
        save_source(page, expect)

        add_source(page, "Beheer/legger.xlsx")
        expect(page.get_by_label("Key in this file")).to_have_value("Dijkvak")
        expect(page.locator(".reach-now")).to_contain_text("Reaches 1 of 1 sections")
        column_row(page, "Dijkhoogte").get_by_role("button", name="Accept").click()
        save_source(page, expect)

        # This file is saved while the list of files is already on the screen.
        page.get_by_role("link", name="Add a source").click()
        page.get_by_role("button", name="Beheer/legger.xlsx").wait_for()
        sods = "Van (m);Tot (m);Zode buiten;kern\n0;200;gesloten;klei\n200;450;open;zand\n"
        (owner / "Meerdijk/Beheer/inspectie.csv").write_text(sods, "utf-8")
        page.get_by_role("button", name="Beheer/inspectie.csv").click()
        expect(page.locator(".reach-now")).to_contain_text("0.45 of 0.6 km. Gaps: from 450 to 600 m.")
        expect(page.locator(".reach .unreached")).to_have_count(1)
        expect(column_row(page, "kern")).to_contain_text("Beheer/legger.xlsx gives this too")
        page.get_by_role("button", name="Leave out what another source gives (1)").click()
        expect(column_row(page, "kern")).to_contain_text("not used")
        pick(column_row(page, "Zode buiten").get_by_label("Means"), "outer_sod")
        save_source(page, expect)

        pick(page.locator(".constants .chooser"), "norm")
        page.keyboard.type("1:1000\n")
        expect(page.locator(".constants li")).to_contain_text("1:1000")

        page.get_by_role("link", name="Add a source").click()
        page.get_by_role("link", name="Allow another folder").click()
        page.locator(".path").get_by_role("link", name=owner.name).click()
        page.get_by_role("link", name="HR").click()
        expect(page.locator(".path")).to_contain_text("› HR")
        page.get_by_role("button", name="Allow this folder").click()
        page.get_by_role("button", name="meer.sqlite").click()
        expect(page.locator(".reach-now")).to_contain_text("0.6 of 0.6 km")
        save_source(page, expect)

        app.settled()
        page.get_by_role("link", name="Problems and provisos").click()
        page.get_by_role("button", name=f"Confirm: {find_pack('grass').label('alpha_m').en}").click()
        page.keyboard.type(REASON)
        page.locator("dialog").get_by_role("button", name="Confirm").click()
        expect(page.locator(".provisos")).to_contain_text(REASON)
        page.get_by_role("link", name="Options").click()
        page.get_by_label("Strict").check()
        page.get_by_role("button", name="Apply").click()
        expect(page.locator("#facts")).to_be_visible()
        before = what_it_shows(app, page, expect)

    with running(owner / "empty") as app, visiting(browser, app) as page:
        page.get_by_role("button", name="Meerdijk.wti.yaml").click()
        expect(page.locator("#facts")).to_contain_text("1 section in 3 stretches", timeout=60_000)
        assert what_it_shows(app, page, expect) == before
        page.evaluate("location.hash = 'section=Zuiderkom'")
        expect(page.locator("#view")).to_contain_text(REASON)
    [section] = before[-1]
    assert [(stretch["start"], stretch["end"]) for stretch in section["stretches"]] == [
        (0, 200),
        (200, 450),
        (450, 600),
    ]
