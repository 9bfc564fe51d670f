"""A headless browser for the tests of the report and the drawings."""

import os
import shutil
from contextlib import contextmanager

import pytest

NAMES = ("chromium", "chromium-browser", "google-chrome", "msedge")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
QUIET += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"]

# For every visible label of every SVG: is it cut off, out of its box, on another label or on a wire?
LABEL_FAULTS = """() => {
  const faults = [];
  let measured = 0;
  const inside = (a, b) =>
    a.left >= b.left - 0.5 && a.right <= b.right + 0.5 && a.top >= b.top - 0.5 && a.bottom <= b.bottom + 0.5;
  const meet = (a, b) =>
    a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  for (const svg of document.querySelectorAll("svg")) {
    const framed = (selector) =>
      [...svg.querySelectorAll(selector)].map((e) => [e, e.getBoundingClientRect()])
        .filter(([, r]) => r.width);
    const [labels, boxes] = [framed("text"), framed(".box")];
    const wired = [...svg.querySelectorAll(".wire")].flatMap((wire) =>
      Array.from({ length: wire.getTotalLength() / 4 }, (_, i) =>
        wire.getPointAtLength(4 * i).matrixTransform(wire.getScreenCTM())));
    for (const [index, [label, frame]] of labels.entries()) {
      const fault = (what) => faults.push(`"${label.textContent}" ${what}`);
      const own = label.parentElement.querySelector(":scope > .box");
      const isGate = label.previousElementSibling?.matches(".gate");
      measured++;
      if (!inside(frame, svg.getBoundingClientRect())) fault("is cut off");
      if (own && !inside(frame, own.getBoundingClientRect())) fault("overflows its box");
      if (boxes.some(([box, other]) => box !== own && meet(frame, other))) fault("lies on a box");
      if (!isGate && wired.some(({ x, y }) => meet(frame, { left: x, right: x, top: y, bottom: y })))
        fault("lies on a wire");
      for (const [other, its] of labels.slice(index + 1))
        if (meet(frame, its)) fault(`overlaps "${other.textContent}"`);
    }
    for (const [index, [, frame]] of boxes.entries())
      if (boxes.slice(index + 1).some(([, other]) => meet(frame, other))) faults.push("two boxes overlap");
  }
  return measured ? faults : ["there are no labels"];
}"""


@contextmanager
def launched():
    """Skips where there is no browser, except in CI, which must have one."""
    path = os.environ.get("WTI_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop(f"no browser: none of {', '.join(NAMES)} is on the PATH, and WTI_BROWSER is not set")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@contextmanager
def visit(browser, file, fragment="", mock=None, **options):
    """A page that must log no error, and ask for nothing but its own file and what is under `mock`."""
    page = browser.new_page(viewport={"width": 1366, "height": 768}, **options)
    page.set_default_timeout(10_000)
    complaints, requests = [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda request: requests.append(request.url.partition("#")[0]))
    page.goto(file.as_uri() + fragment)
    try:
        yield page
    finally:
        page.close()
    assert complaints == []
    assert {url for url in requests if not (mock and url.startswith(mock))} == {file.as_uri()}
