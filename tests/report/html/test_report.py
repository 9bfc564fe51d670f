import re

import pytest
from playwright.sync_api import expect

import wti
from tests.report.html.browser import LABEL_FAULTS, visit
from tests.report.html.reports import DIKE, SAMPLES, coast, report_of
from wti.packs.finding import built_in_packs

ODD_IDS = ["<img src=x>", "</script><b>x</b>", "<!--<script>", "a&b=c#d %41+é/\"'", "__proto__", "{id} $&"]
SHOW = """id => new Promise((done) => {
  addEventListener("hashchange", () => done(document.getElementById("view").textContent), { once: true });
  location.hash = new URLSearchParams({ section: id });
})"""
ENTERED = {"gekb_tailor_made": "fail", "tailor_made_reference": "memo <i>7</i>"}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    def placed(name, start, end, **changes):
        return DIKE | {"section_id": name, "chainage_start": start, "chainage_end": end} | changes

    sections = [
        placed("sound", 0, 400, hm0=0.2),
        placed("worn", 400, 600, owner="Zuiderzeeland"),
        placed("unseen", 700, 900, inner_sod=None),
        placed("bare", 850, 1000, inner_sod="fragmentary", outer_sod="none"),
        DIKE | {"section_id": "judged", "trajectory": "South", "inner_sod": "fragmentary"} | ENTERED,
        DIKE | {"section_id": "supplied", "trajectory": None, "impact_damage": 0.5, "tm10": "long"},
        *(
            DIKE | {"section_id": text, "trajectory": text, "<u>note</u>": text, "tp": text}
            for text in ODD_IDS
        ),
    ]
    return report_of(tmp_path_factory.mktemp("report"), sections, compute=["level_q01", "sf_uplift", "hm0"])


def listed(page):
    return page.locator(".sections tbody th")


def exits_of(page, track, kind=".lit"):
    found = page.locator(f"#track-{track} .exit{kind}").evaluate_all("all => all.map(e => ({...e.dataset}))")
    return [(exit["from"], {"1": "yes", "2": "no"}[exit["answer"]]) for exit in found]


def test_filter_open_a_section_and_find_its_path_lit(browser, report):
    with visit(browser, report) as page:
        page.get_by_role("link", name="Sections", exact=True).click()
        page.select_option("[name=group]", "North")
        expect(listed(page)).to_have_text(["sound", "worn", "unseen", "bare"])
        page.select_option("[name=track]", "GEKB")
        page.select_option("[name=verdict]", "pass")
        expect(listed(page)).to_have_text(["sound", "worn"])
        page.get_by_label("Search").fill("ZUIDERZEE")
        expect(listed(page)).to_have_text(["worn"])
        page.get_by_role("link", name="worn").click()

        expect(page.locator("#view h2")).to_have_text("Section worn")
        assert exits_of(page, "GEKB") == [("0", "no"), ("1a", "no"), ("1b", "no"), ("1c", "yes")]
        expect(page.locator("#track-GEKB .step.lit .bold")).to_have_text(["0", "1a", "1b", "1c"])
        step = page.locator("#track-GEKB .trail > li").nth(1)
        expect(step).to_contain_text("(§3.3.1)no, since q = 0.2567 > 0.1 l/s/m → 1b")
        step.get_by_text("Formulas and values").click()
        expect(step.locator(".formula")).to_have_text("= 1000·0.2·√(g·Hm0³)·exp(−2.6·(hk − h)/Hm0)")
        expect(step).to_contain_text("crest level hk = 6.00 m+NAP")

        page.go_back()
        expect(listed(page)).to_have_text(["worn"])


def test_an_unknown_answer_lights_both_exits_in_dashes(browser, report):
    def style(selector):
        wire = page.locator(f"#track-GEKB .exit{selector} > .wire").first
        return wire.evaluate("e => [getComputedStyle(e).strokeDasharray, getComputedStyle(e).strokeWidth]")

    with visit(browser, report, "#section=unseen") as page:
        assert exits_of(page, "GEKB", ".unknown")[:2] == [("0", "yes"), ("0", "no")]
        assert ("1a", "yes") not in exits_of(page, "GEKB")
        unknown, known, not_taken = style(".unknown"), style(".lit:not(.unknown)"), style(":not(.lit)")
        assert unknown[0] != known[0] == "none"
        assert known[1] != not_taken[1]
        expect(page.locator("#track-GEKB .remark.missing")).to_contain_text("inner sod")


def test_a_section_shows_its_open_branch_and_what_would_pass(browser, report):
    with visit(browser, report, "#section=bare") as page:
        lit = page.locator("[data-node].lit").evaluate_all("all => all.map(e => e.dataset.node)")
        assert lit == ["dike_failure", "inner_erosion"]
        expect(page.locator("#track-GEKB .advice")).to_contain_text("inner sod closed instead of fragmentary")
        expect(page.locator("#track-GEKB svg")).to_be_visible()
        expect(page.locator("#track-GEBU svg")).to_be_hidden()


def test_entered_supplied_and_unreadable_values_are_said_to_be_so(browser, report):
    with visit(browser, report, "#section=judged") as page:
        expect(page.locator("#track-GEKB .trail > li").last).to_contain_text("from memo <i>7</i> → fail")
        expect(page.locator("#track-GEBU figure")).to_have_count(3)
        page.get_by_role("link", name="Next").click()
        expect(page.locator("#track-GEBU")).to_contain_text("impact damage = 0.5")
        expect(page.locator("#track-GEBU figure")).to_have_count(0)
        expect(page.locator("#view > .warning")).to_contain_text('"long"')
        expect(page.locator("section", has_text="Computed on request")).to_contain_text("= unknown")
        expect(page.locator("section", has_text="Computed on request")).to_contain_text(
            "wave height Hm0 = 1 m"
        )


def test_users_text_is_only_text(browser, report):
    with visit(browser, report) as page:
        for text in ODD_IDS:
            page.get_by_role("link", name="Sections", exact=True).click()
            listed(page).get_by_text(text, exact=True).click()
            expect(page.locator("#view h2")).to_have_text(f"Section {text}")
            page.reload()
            expect(page.locator(".extras div")).to_have_text(f"<u>note</u>{text}")
            assert page.locator("img, u, b:text-is('x')").count() == 0
        assert page.locator("script").count() == 2
        policy = page.locator("meta[http-equiv=Content-Security-Policy]").get_attribute("content")
        assert policy.startswith("default-src 'none'")
        assert "unsafe" not in policy


@pytest.mark.parametrize(
    ("fragment", "said"),
    [
        ("#section=nobody", 'does not hold "nobody"'),
        ("#section=%E0%A4%A", "does not hold"),
        ("#view=list&missing=nothing&page=x", "Nothing matches"),
    ],
)
def test_a_stale_link_says_so(browser, report, fragment, said):
    with visit(browser, report, fragment) as page:
        expect(page.locator("#view")).to_contain_text(said)


def test_the_strip_shows_breaks_and_leads_to_sections(browser, report):
    with visit(browser, report) as page:
        north, south = page.locator(".strip").nth(0), page.locator(".strip").nth(1)
        expect(north.locator("li")).to_contain_text(["gap from 600 to 700 m", "overlap from 850 to 900 m"])
        expect(north.locator(".gap, .overlap")).to_have_count(2)
        expect(south).to_contain_text("without chainage")
        north.scroll_into_view_if_needed()
        tick = north.locator("svg").get_by_text("500", exact=True).bounding_box()
        page.mouse.click(tick["x"] + tick["width"] / 2, tick["y"] - 40)
        expect(page.locator("#view h2")).to_have_text("Section worn")
        page.go_back()
        for key in ("End", "ArrowLeft", "Enter"):
            north.locator("svg").press(key)
        expect(page.locator("#view h2")).to_have_text("Section unseen")


def test_the_overview_reads_without_javascript(browser, report):
    with visit(browser, report, java_script_enabled=False) as page:
        text = " ".join(page.locator("body").inner_text().split())
    assert "not the final 2017 regulation" in text
    assert "not in the kilometres: 8 of 12" in text
    assert "GEKB, erosion of crest and inner slope 9 0.60 km 1 0.15 km 1 0.20 km 1 0" in text
    assert all(part in text for part in ("By trajectory", "Measure next", "Problems (7)", "SHA-256"))


def test_the_report_says_what_explain_says_and_derives_no_more(browser, tmp_path):
    result = wti.assess(SAMPLES / "demo.xlsx", lang="nl")
    result.write(tmp_path / "report.html")
    compared = 0
    with visit(browser, tmp_path / "report.html") as page:
        for section_id in result.sections.section_id:
            explained, text = result.explain(section_id), page.evaluate(SHOW, section_id)
            steps = re.findall(r"^  \S+ +(.+ → .+) \(§", explained, re.MULTILINE)
            formulas = re.findall(r"\|   (= .+)", explained)
            assert [line for line in steps if line not in text] == []
            assert sorted(page.locator(".track .formula").all_text_contents()) == sorted(formulas), section_id
            compared += min(len(steps), len(formulas))
    assert compared > 100


def test_paper_gets_the_whole_list_and_the_formulas(browser, tmp_path):
    with visit(browser, report_of(tmp_path, coast(60), suggest=False), "#view=list") as page:
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        expect(listed(page)).to_have_count(60)
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        page.get_by_role("button", name="Next").click()
        expect(listed(page)).to_have_count(10)
        listed(page).get_by_text("section 59").click()
        expect(page.locator(".track")).to_have_count(4)
        expect(page.locator(".formula:visible")).to_have_count(0)
        page.emulate_media(media="print")
        expect(page.locator(".formula:visible", has_text="1000·0.2·√(g·Hm0³)·exp")).to_have_count(1)


@pytest.mark.parametrize(("pack", "lang"), [("grass", "en"), *((pack, "nl") for pack in built_in_packs())])
def test_every_sample_shows_whole(browser, tmp_path, pack, lang):
    result = wti.assess(SAMPLES / f"{'demo' if pack == 'grass' else pack}.xlsx", pack, lang=lang)
    result.write(tmp_path / "report.html")
    with visit(browser, tmp_path / "report.html") as page:
        assert page.evaluate(LABEL_FAULTS) == []
        for section_id in result.sections.section_id:
            text = page.evaluate(SHOW, section_id)
            assert section_id in text
            assert not [slip for slip in ("undefined", "NaN", "[object", "= null") if slip in text]
            # The schemes are measured in tests/drawings.
            page.evaluate("document.querySelectorAll('.drawing').forEach((e) => e.remove())")
            assert page.evaluate(LABEL_FAULTS) in ([], ["there are no labels"])


@pytest.mark.slow
def test_5000_sections_with_storms_stay_under_15_mb(browser, tmp_path):
    file = report_of(tmp_path, coast(5000), "nl")
    assert file.stat().st_size < 15e6
    with visit(browser, file, "#view=list&page=100") as page:
        expect(listed(page)).to_have_count(50)
        assert page.locator("*").count() < 5000
        listed(page).get_by_text("section 4999").click()
        expect(page.locator("#track-GEBU figure")).to_have_count(3)
