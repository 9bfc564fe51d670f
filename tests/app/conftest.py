import pytest

from tests.app.sections import section
from tests.app.serving import running, write_workbook
from tests.report.html.browser import launched


@pytest.fixture(scope="module")
def browser():
    with launched() as opened:
        yield opened


@pytest.fixture
def expect():
    from playwright.sync_api import expect

    expect.set_options(timeout=20_000)
    return expect


@pytest.fixture(autouse=True)
def _nothing_remembered(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("WTI_CACHE", str(tmp_path_factory.mktemp("cache")))


@pytest.fixture
def folder(tmp_path):
    """The app's folder, with an inventory. Its parent is outside."""
    (tmp_path / "work").mkdir()
    write_workbook(tmp_path / "work" / "dike.xlsx", [section("A"), section("B")])
    return tmp_path / "work"


@pytest.fixture
def app(folder, monkeypatch):
    monkeypatch.setattr("wti.app.server.WATCH_SECONDS", 0.05)
    with running(folder) as client:
        yield client
