import pytest
from playwright.sync_api import expect

import wti
from tests.helpers import DEMO
from tests.report.html.browser import LABEL_FAULTS, visit
from tests.report.polder import assess_polder


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("polder")
    assess_polder(folder).write(folder / "report.html")
    return folder / "report.html"


def test_the_list_has_one_entry_for_each_section_with_its_worst_verdict(browser, report):
    with visit(browser, report, "#view=list") as page:
        expect(page.locator(".sections tbody tr")).to_contain_text(
            ["ANorth0 – 1,0001✓pass", "1,000 – 2,0004◆"]
        )
        page.select_option("[name=track]", "GEKB")
        page.select_option("[name=verdict]", "pass")
        expect(page.locator(".sections tbody th")).to_have_text(["A"])


def test_a_section_shows_the_governing_stretch_and_leads_to_the_others(browser, report):
    with visit(browser, report, "#section=B") as page:
        summary, track = page.locator(".summary tr", has_text="GEKB"), page.locator("#track-GEKB")
        expect(summary.get_by_role("link")).to_have_text("from 1,250 to 1,600 m")
        expect(summary).to_contain_text("inner sod closed instead of fragmentary, from 1,250 to 1,600 m")
        expect(summary).to_contain_text("inner sod (from 1,900 to 2,000 m)")
        expect(track).to_contain_text("yes, since inner sod is fragmentary → 2.1")
        expect(page.locator(".inputs tr", has_text="fragmentary")).to_contain_text(
            'from 1,250 to 1,600 msods.csv, sheet "sods", cell C3'
        )
        expect(page.locator(".tree .branches")).to_contain_text("Overtopping erodes")
        page.locator(".stretches").get_by_role("link", name="from 1,600 to 1,900 m").click()
        expect(track.locator("> summary")).to_contain_text("passLayer 1, from 1,600 to 1,900 m")
        expect(page.locator(".heading")).to_contain_text("tailor-made")
        expect(page.locator(".tree")).to_contain_text("No branch is open")


def test_a_confirmation_shows_its_reason_as_text(browser, report):
    with visit(browser, report, "#section=A") as page:
        expect(page.locator("#track-GABI .remark.confirmed")).to_contain_text("Borings <B1> to B4 show none")
        expect(page.locator(".stretches")).to_have_count(0)


def test_the_overview_draws_the_profile_to_scale_over_strips_by_stretch(browser, report):
    with visit(browser, report) as page:
        strip = page.locator(".strip svg")

        def middle(text):
            box = strip.get_by_text(text, exact=True).bounding_box()
            return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

        (start, _), (end, _), (_, at_3), (_, at_6) = map(middle, ("0", "2,000", "3", "6"))
        frame = "e => e.getBoundingClientRect().toJSON()"
        crest = strip.locator(".profile .curve.style0").evaluate(frame)
        assert [crest["top"], crest["bottom"]] == pytest.approx([at_6 - (at_3 - at_6) / 6, at_6], abs=3)
        worn = strip.locator(".band.tailor_made").first.evaluate(frame)
        metres = [2000 * (worn[side] - start) / (end - start) for side in ("left", "right")]
        assert metres == pytest.approx([1250, 1600], abs=5)
        assert page.evaluate(LABEL_FAULTS) == []
        expect(page.locator("#sources tr", has_text="sods.csv")).to_contain_text(
            "Gaps: from 1,900 to 2,000 m"
        )

        strip.click(position={"x": worn["right"] + 20 - strip.bounding_box()["x"], "y": 100})
        expect(page.locator(".stretches [aria-current] th")).to_have_text("from 1,600 to 1,900 m")


@pytest.mark.slow
def test_a_databases_waves_are_drawn_and_listed_as_in_explain(browser, tmp_path):
    pytest.importorskip("pydra_core")
    result = wti.assess(DEMO.parent / "lake" / "sections.csv", section="bay", suggest=False)
    result.write(tmp_path / "report.html")
    lines = [line.replace("|", "").split() for line in result.explain("bay", "GEBU").splitlines()]
    with visit(browser, tmp_path / "report.html", "#section=bay") as page:
        figure = page.locator("#track-GEBU figure", has_text="Wave height by water level")
        expect(figure.locator("> svg .curve, > svg .belt")).to_have_count(3)
        table = page.locator("#track-GEBU .series").first
        expect(table.locator("th").first).to_contain_text("Water level")
        rows = table.locator("tbody tr").evaluate_all(
            "all => all.map(r => [...r.cells].map(c => c.textContent))"
        )
    assert len(rows) > 5
    assert [row for row in rows if row not in lines] == []
    assert float(rows[-1][0]) == pytest.approx(result.sections.water_level[0], abs=0.006)
