from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import numpy as np
import pytest
from playwright.sync_api import expect

import wti
from tests.report.html.browser import visit
from tests.report.html.ditches import SECTIONS, SOUTH, WEST, ditches, page_of
from tests.report.polder import assess_polder
from wti.report.html.base_map import BASE_MAP, BASE_MAP_SOURCE

# The colours on a stretch of 8 px of the canvas, east of a point of the screen.
COLOURS = """([x, y]) => {
  const canvas = document.querySelector(".pane canvas");
  const frame = canvas.getBoundingClientRect();
  const density = canvas.width / frame.width;
  const copy = new OffscreenCanvas(8, 1).getContext("2d");
  copy.drawImage(canvas, -Math.round((x - frame.left) * density), -Math.round((y - frame.top) * density));
  const pixels = new DataView(copy.getImageData(0, 0, 8, 1).data.buffer);
  return Array.from({ length: 8 }, (_, i) => pixels.getUint32(4 * i).toString(16).padStart(8, "0"));
}"""
# Keeps in `written` where on the screen each text of the canvas stands.
RECORD_WORDS = """() => {
  const [fillText, places] = [CanvasRenderingContext2D.prototype.fillText, {}];
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    places[text] = [x, y];
    fillText.call(this, text, x, y);
  };
  Object.defineProperty(window, "written", { get() {
    const { left, top } = document.querySelector(".pane canvas").getBoundingClientRect();
    return Object.fromEntries(Object.entries(places).map(([text, [x, y]]) => [text, [left + x, top + y]]));
  } });
}"""
# Where the grid's labelled lines are drawn: pairs of km and px, along each axis.
GRID = """() => {
  const frame = document.querySelector(".pane").getBoundingClientRect();
  const lines = [...document.querySelectorAll(".graticule")].map((line) =>
    [Number(line.nextSibling.textContent), line.getBBox()]);
  return [
    lines.filter(([, box]) => !box.width).map(([km, box]) => [km, frame.left + box.x]),
    lines.filter(([, box]) => box.width).map(([km, box]) => [km, frame.top + box.y]),
  ];
}"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("map")
    return page_of(ditches(folder), folder)


def on_screen(page, east, north):
    """A national-grid point, as a reader would find it from the grid."""
    page.wait_for_selector(".scale-bar")
    across, up = page.evaluate(GRID)
    (km, x), (next_km, next_x), (north_km, y) = *across[:2], up[0]
    scale = (next_x - x) / (1000 * (next_km - km))
    return [x + (east - 1000 * km) * scale, y - (north - 1000 * north_km) * scale]


def middle_of(page, row):
    return on_screen(page, WEST + 100, SOUTH + 100 * row)


def test_lines_take_the_colour_and_texture_of_the_chosen_theme(browser, report):
    with visit(browser, report) as page:
        page.get_by_role("link", name="Map").click()

        def colours(row):
            return set(page.evaluate(COLOURS, middle_of(page, row)))

        def legend(key):
            return page.locator(f"#view .legend .band.{key}").get_attribute("fill")

        plain_pass = {legend("pass")[1:] + "ff"}
        assert colours(0) == colours(3) == plain_pass
        failed, with_proviso, tailor_made = colours(1), colours(2), colours(5)
        assert min(map(len, (failed, with_proviso, tailor_made))) > 1
        assert len(plain_pass | failed | with_proviso | tailor_made) > 6
        assert not plain_pass & with_proviso
        beside = [page.evaluate(COLOURS, np.add(middle_of(page, row), [0, 7]).tolist())[0] for row in (0, 4)]
        assert beside == ["00000000", "a8438aff"]  # the edge of a warning

        page.get_by_label("Colour by").select_option("depth")
        assert (colours(2), colours(5), colours(1)) == (plain_pass, plain_pass, failed)
        page.get_by_label("Colour by").select_option("grade")
        assert (colours(0), colours(1)) == ({"0000ffff"}, {"ff00ffff"})
        expect(page.locator("#view .legend li")).to_have_text(["Grade:", "no value", "A+", "C-"])
        expect(page.locator("#view .callout")).to_contain_text("(1): <b>nowhere</b>")


def test_drag_zoom_click_through_and_come_back(browser, report):
    with visit(browser, report, "#view=map&track=banks") as page:
        x, y = middle_of(page, 2)
        page.mouse.move(x, y)
        expect(page.locator("#view .readout")).to_contain_text("uncheckedSound banks✓pass⚑with a proviso")
        page.mouse.down()
        page.mouse.move(x + 150, y - 40, steps=3)
        page.mouse.up()
        assert middle_of(page, 2) == pytest.approx([x + 150, y - 40], abs=1)

        apart = middle_of(page, 2)[1] - middle_of(page, 3)[1]
        page.mouse.wheel(0, -200)
        page.wait_for_timeout(50)
        assert middle_of(page, 2) == pytest.approx([x + 150, y - 40], abs=1)
        assert middle_of(page, 2)[1] - middle_of(page, 3)[1] == pytest.approx(2 * apart, abs=1)
        metres = int(page.locator(".scale-bar").text_content().removesuffix(" m"))
        bar = page.locator(".scale-bar path").evaluate("e => e.getBBox().width")
        assert bar == pytest.approx(2 * apart * metres / 100, abs=1)

        page.mouse.click(x + 150, y - 40 + apart)
        expect(page.locator("#view h2")).to_have_text("Map")
        page.mouse.click(*middle_of(page, 1))
        expect(page.locator("#view h2")).to_have_text("Section shallow")
        page.go_back()
        expect(page.get_by_label("Colour by")).to_have_value("banks")
        assert middle_of(page, 2) == pytest.approx([x + 150, y - 40], abs=1)


def test_the_keyboard_does_all_that_the_mouse_does(browser, report):
    with visit(browser, report, "#section=wide") as page:
        page.get_by_role("link", name="Show on the map").press("Enter")
        expect(page.locator("#view .readout")).to_contain_text("wide")
        x, y = middle_of(page, 4)
        for key in ("Tab", "Tab", "Tab", "ArrowLeft"):
            page.keyboard.press(key)
        assert middle_of(page, 4) == pytest.approx([x + 80, y], abs=1)
        page.keyboard.press("+")
        assert middle_of(page, 4) == pytest.approx([x + 160, y], abs=1)
        for key in ("Home", "PageDown", "PageDown", "PageDown", "Enter"):
            page.keyboard.press(key)
        expect(page.locator("#view h2")).to_have_text("Section shallow")


def test_without_lines_there_is_no_map(browser, tmp_path):
    with visit(browser, page_of(ditches(tmp_path, lines=[None] * 7), tmp_path), "#view=map") as page:
        expect(page.locator("#tabs a")).to_have_text(["Overview", "Sections"])
        expect(page.locator("#overview")).to_be_visible()


def test_5000_lines_are_not_painted_again_while_the_map_is_dragged(browser, tmp_path):
    sections = [SECTIONS[n % 6] | {"section_id": f"d{n}"} for n in range(5000)]
    lines = [
        (np.array([[0.0, 0], [50, 9], [100, 0]]) + np.multiply(divmod(n, 20), [100, 500]),)
        for n in range(5000)
    ]
    drag = """() => {
      const pane = document.querySelector(".pane");
      const painting = pane.querySelector("canvas");
      const [stroke, before] = [CanvasRenderingContext2D.prototype.stroke, painting.getBoundingClientRect()];
      window.strokes = 0;
      CanvasRenderingContext2D.prototype.stroke = function (...all) { strokes++; stroke.apply(this, all); };
      for (let n = 0; n < 5; n++) pane.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
      return [strokes, Math.round(painting.getBoundingClientRect().left - before.left)];
    }"""
    with visit(browser, page_of(ditches(tmp_path, sections, lines), tmp_path), "#view=map") as page:
        page.wait_for_selector(".scale-bar")
        assert page.evaluate(drag) == [0, 400]
        assert page.locator("#view *").count() < 200
        page.wait_for_timeout(300)
        assert page.evaluate("strokes") > 5000


@pytest.mark.parametrize(
    ("name", "column"), [("Vakindeling_31-1.geojson", "vaknaam"), ("gekb_shape.shp", "Vaknaam")]
)
def test_real_lines_lead_to_their_sections(browser, tmp_path, reference_data, name, column):
    pyogrio, shapely = pytest.importorskip("pyogrio"), pytest.importorskip("shapely")
    source = reference_data / "real" / "gis" / name
    wti.assess(source).write(tmp_path / "report.html")
    _, _, shapes, (ids,) = pyogrio.raw.read(source, columns=[column])
    with visit(browser, tmp_path / "report.html", "#view=map") as page:
        for row in range(0, len(ids), len(ids) // 4):
            point = shapely.line_interpolate_point(shapely.from_wkb(shapes[row]), 0.5, normalized=True)
            page.mouse.click(*on_screen(page, point.x, point.y))
            expect(page.locator("#view h2")).to_have_text(f"Section {ids[row]}")
            page.go_back()


def test_names_point_at_their_sections_and_posts_give_the_chainage(browser, tmp_path):
    assess_polder(tmp_path).write(tmp_path / "report.html")
    with visit(browser, tmp_path / "report.html") as page:
        page.evaluate(RECORD_WORDS)
        page.get_by_role("link", name="Map").click()
        page.wait_for_selector(".scale-bar")
        words = page.evaluate("written")
        for text, metres in (("km 0.5", 500), ("km 1.2", 1200)):
            assert words[text][0] == pytest.approx(on_screen(page, WEST + metres, SOUTH)[0], abs=1)
        for text, start in (("A", 0), ("B", 1000)):
            (x, y), (left, dike) = words[text], on_screen(page, WEST + start, SOUTH)
            assert left < x < on_screen(page, WEST + start + 1000, SOUTH)[0]
            assert set(page.evaluate(COLOURS, [x - 4, (y + dike) / 2])) > {"00000000"}  # the line to it
        page.mouse.click(*on_screen(page, WEST + 1400, SOUTH))
        expect(page.locator(".stretches [aria-current] th")).to_have_text("from 1,250 to 1,600 m")


@pytest.fixture
def tile_server(monkeypatch):
    """Stands in for PDOK on this machine. It notes each request, and sends no picture once `broken`."""
    asked = []

    class Tiles(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append((self.path, self.headers["Referer"]))
            self.send_response(200)
            self.send_header("Content-Type", "image/svg+xml")
            self.end_headers()
            self.wfile.write(b"" if self.server.broken else b'<svg xmlns="http://www.w3.org/2000/svg"/>')

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Tiles) as server:
        server.asked, server.broken, server.source = asked, False, f"http://127.0.0.1:{server.server_port}/"
        monkeypatch.setitem(BASE_MAP, "address", BASE_MAP["address"].replace(BASE_MAP_SOURCE, server.source))
        monkeypatch.setattr("wti.report.html.page.BASE_MAP_SOURCE", server.source)
        assert BASE_MAP["address"].startswith(server.source)
        Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


def test_the_base_map_is_fetched_only_when_switched_on_and_lies_on_the_grid(browser, tmp_path, tile_server):
    with visit(browser, page_of(ditches(tmp_path), tmp_path), "#view=map", tile_server.source) as page:
        page.wait_for_selector(".scale-bar")
        assert (tile_server.asked, page.locator("img").count()) == ([], 0)
        page.get_by_label("Base map").check()
        expect(page.locator("#map-help")).to_contain_text("Kadaster")
        # The tower in Amersfoort is the centre of the national scheme, so a corner of tiles at every level.
        # This map has about 1.3 m to a pixel; level 11 has 1.68 m, and 2048 tiles to a side.
        tile = page.locator('img[src$="/wmts/v2_0/grijs/EPSG:28992/11/1024/1023.png"]').bounding_box()
        assert [tile["x"], tile["y"] + tile["height"]] == pytest.approx(on_screen(page, WEST, SOUTH), abs=1.5)
        assert [tile["x"] + tile["width"], tile["y"]] == pytest.approx(
            on_screen(page, WEST + 256 * 1.68, SOUTH + 256 * 1.68), abs=1.5
        )
        assert {referrer for _, referrer in tile_server.asked} == {None}
        page.get_by_label("Base map").uncheck()
        expect(page.locator("img")).to_have_count(0)
        page.get_by_label("Base map").check()
        page.reload()
        expect(page.get_by_label("Base map")).not_to_be_checked()


def test_a_base_map_that_does_not_come_is_said_not_to(browser, tmp_path, tile_server):
    tile_server.broken = True
    with visit(browser, page_of(ditches(tmp_path), tmp_path), "#view=map", tile_server.source) as page:
        page.get_by_label("Base map").check()
        expect(page.locator("#map-help")).to_contain_text("could not be fetched")
        expect(page.locator("img")).to_have_count(0)
