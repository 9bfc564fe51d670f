import json

import pytest
from playwright.sync_api import expect

from tests.report.html.browser import visit
from tests.report.html.ditches import SECTIONS, ditches
from wti.report.html.page import report_parts, report_script, report_style, section_data


@pytest.fixture
def host(browser, tmp_path):
    """Another page, which mounts the report and keeps it as `report`."""
    file = tmp_path / "host.html"
    start = "window.mount = p => { window.report = mountReport(main, tabs, p, s => window.shown = s) }"
    file.write_text(
        f'<meta charset="utf-8"><style>{report_style()}</style><nav id="tabs"></nav><main id="main"></main>'
        f'<script type="module">{report_script()}\n{start}</script>',
        encoding="utf-8",
    )
    with visit(browser, file, "#section=shallow") as page:
        call(page, "mount", report_parts(ditches(tmp_path), "en"))
        yield page


def call(page, function, argument):
    page.evaluate(f"text => {function}(JSON.parse(text))", json.dumps(argument))


@pytest.mark.slow
def test_new_data_keeps_the_place_and_the_folds(host, tmp_path):
    host.locator("#track-depth .workings summary").click()
    mended = [section | {"depth": 3} for section in reversed(SECTIONS)]
    call(host, "report.update", report_parts(ditches(tmp_path, mended), "en"))
    expect(host.locator(".heading")).to_contain_text("Section shallow✓pass")
    expect(host.get_by_text("wet area = 3 m²").first).to_be_visible()
    host.get_by_role("link", name="Overview").click()
    expect(host.locator(".counts .total td").nth(3)).to_have_text("0")
    expect(host.locator(".strip")).to_have_count(1)


@pytest.mark.slow
def test_a_preview_shows_one_section_and_changes_nothing_else(host, tmp_path):
    deepened = ditches(tmp_path, [SECTIONS[1] | {"depth": 3}], lines=None)
    call(host, "report.preview", section_data(deepened, "en"))
    expect(host.locator(".preview .heading")).to_contain_text("Section shallow✓pass")
    expect(host.locator(".pager")).to_contain_text("2 of 7")
    assert host.evaluate("shown") == {
        "place": {"section": "shallow"},
        "title": "Section shallow",
        "isPreview": True,
    }
    host.get_by_role("link", name="Next").click()
    expect(host.locator("#view h2")).to_have_text("Section unchecked")
    host.go_back()
    expect(host.locator("#view:not(.preview) .heading")).to_contain_text("Section shallow✕fail")
