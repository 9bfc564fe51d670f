"""The app's own server on loopback, with a plain client or a browser page on it."""

import time
from contextlib import contextmanager, suppress

import httpx
import openpyxl
import pytest

from wti.app.server import serving

PATIENCE_SECONDS = 60
OUTSIDE = "outside the folder"
PROFILE = "VERSIE 4.0\nID p\nRICHTING 0\nDAM 0\nDAMHOOGTE 0\nVOORLAND 0\nDAMWAND 0\nKRUINHOOGTE 7\n"
PROFILE += "DIJK 2\n0 0 1\n21 7 1\nMEMO\n"


class AppClient:
    def __init__(self, address):
        self.address = address
        self.url = httpx.URL(address)
        self.key = self.url.params["key"]
        self.http = httpx.Client(base_url=self.url.copy_with(query=None), trust_env=False, timeout=60)

    def get(self, path, /, **parameters):
        return self.http.get(f"/api/{path}", params={"key": self.key, "lang": "en", **parameters})

    def post(self, path, /, **body):
        return self.http.post(f"/api/{path}", params={"key": self.key, "lang": "en"}, json=body)

    def state_when(self, holds):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not holds(state := self.get("state").json()):
            assert time.monotonic() < deadline, state
            time.sleep(0.03)
        return state

    def settled(self):
        return self.state_when(lambda state: not state["progress"])

    def open(self, path):
        self.post("open", path=path, rules="grass").raise_for_status()
        return self.settled()

    def download(self, extension):
        number = self.post("export", extension=extension).raise_for_status().json()
        assert self.settled()["download"]["error"] is None
        return self.get("download", number=number).raise_for_status()


@contextmanager
def running(path, **options):
    with serving(path, **options) as address:
        client = AppClient(address)
        with client.http:
            yield client


@contextmanager
def visiting(browser, app, lang="en", fragment=""):
    """A page that must raise no error, break no policy and ask only its own server."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(1000 * PATIENCE_SECONDS)
    complaints, hosts = [], set()
    page.on("console", lambda message: "status of 400" in message.text or complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda request: hosts.add(httpx.URL(request.url).netloc))
    page.goto(f"{app.address}&lang={lang}{fragment}")
    try:
        yield page
    finally:
        page.close()
    assert complaints == [], complaints
    assert hosts == {app.url.netloc}


def link(path, target):
    with suppress(OSError):
        path.symlink_to(target, target.is_dir())
    if not path.is_symlink():
        pytest.skip("links cannot be made here")


def refusal(response):
    assert response.status_code == 400
    return response.json()["error"]


def column_row(page, header):
    return page.locator(".columns tbody tr").filter(
        has=page.get_by_role("rowheader", name=header, exact=True)
    )


def pick(chooser, name):
    """Opens a long list, searches it, and takes that choice."""
    chooser.click()
    chooser.page.keyboard.type(name)
    chooser.page.locator(f'dialog button[value="{name}"]').click()


def write_workbook(path, rows, sheet="sections"):
    """In one step, as Excel saves. `rows` are mappings from header to value."""
    book = openpyxl.Workbook()
    book.active.title = sheet
    headers = list(dict.fromkeys(header for row in rows for header in row))
    for line in [headers, *([row.get(header) for header in headers] for row in rows)]:
        book.active.append(line)
    draft = path.with_name(".saving")
    book.save(draft)
    draft.replace(path)
