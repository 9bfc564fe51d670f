"""What a Dutch assessor gets holds no English key or value, except in the columns that are for programs."""

import re
from functools import cache

import openpyxl
import pandas as pd
import pytest

import wti
from tests.helpers import DEMO, case
from tests.report.english import english_in
from tests.report.html.browser import launched, visit
from wti.api import findings_of
from wti.inventory.reading import read_records
from wti.inventory.sheets.confirmations import read_confirmations
from wti.packs.finding import built_in_packs, find_pack
from wti.report.tables.follow_up import missing_listing
from wti.report.tables.methods import formula_listing, parameter_listing
from wti.report.tables.remarks import proviso_listing
from wti.report.text.wording import Wording

PROJECT = DEMO.parent / "project" / "meerdijk.wti.yaml"
SAMPLES = [*built_in_packs(), "slips", pytest.param("project", marks=pytest.mark.slow)]

# The text of each view, without the columns of keys.
VIEWS = """async (fragments) => {
  const texts = [];
  for (const fragment of fragments) {
    await new Promise((done) => {
      addEventListener("hashchange", done, { once: true });
      location.hash = new URLSearchParams(fragment);
    });
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode()); )
      if (!node.parentElement.closest(".key, script, noscript")) texts.push(node.data);
  }
  return [...new Set(texts)];
}"""


def slips():
    """A Dutch sheet with a map, changed parameters, and much that the reader must remark on."""
    pack = find_pack("grass")
    sound = case("dike", road=None, object_size=None, trajectory="Noord", chainage_start=0, chainage_end=100)
    changes = [
        {"inner_sod": "dichtt", "hm0": "hoog", "sand_wedge": "misschien"},
        {"crest_level": 600, "water_level_10yr": 9, "confirmed": "veen in talut"},
        {"inner_sod": None, "water_level": None, "profile": "weg.prfl", "chainage_start": 50},
        {"gekb_tailor_made": "voldoet", "database": "geen.sqlite", "location": "punt"},
    ]
    wording = Wording(pack, "nl")

    def in_dutch(name, value):
        category = pack.rules.categories.get(pack.variables[name].type)
        words = {key: word.nl for key, word in category.values.items()} if category else {}
        return (words | {"yes": "ja", "true": "ja", "no": "nee", "false": "nee"}).get(value, value)

    rows = [
        {"vak": f"V{number}", "kruinhoogt": 6}
        | {wording.label(name): in_dutch(name, value) for name, value in (sound | change).items()}
        for number, change in enumerate(changes)
    ]
    return wti.assess(
        {"vakken": pd.DataFrame(rows)},
        columns={"constants": {"road": "no", "outer_sod": "closed", "object_size": 0}},
        parameters={"critical_damage": 0.9},
        compute=["runup_2pct"],
        lang="nl",
    )


@cache
def result_of(sample):
    if sample == "project":
        pytest.importorskip("pydra_core")
        return wti.assess(PROJECT, lang="nl")
    if sample == "slips":
        return slips()
    return wti.assess(DEMO if sample == "grass" else DEMO.with_stem(sample), sample, lang="nl")


def english(result, texts):
    """The samples' ids, texts, headers and names of sheets are the user's own, and some are English."""
    assessment = findings_of(result).assessment
    inventory = assessment.inventory
    cells = (cell for column in (*inventory.texts.values(), *inventory.extras.values()) for cell in column)
    sheets = (f'"{name}"' for name in ("sections", *assessment.pack.rules.tables))
    own = {*inventory.section_ids, *inventory.extras, *(c for c in cells if isinstance(c, str)), *sheets}
    found = english_in(texts, assessment.pack, own | {inventory.name, assessment.pack.header.name})
    return [f"{word}: {text}" for word, text in found.items()]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('de kolomtoewijzing geeft road de waarde "no"', {"road", "no"}),
        ("zode binnentalud is closed [peat_in_slope]", {"closed", "peat_in_slope"}),
        ("De inventaris heeft geen lijnen.", {"inventaris"}),
        ('weg is leeg: nee; de zode is open in "road map.xlsx"', set()),
    ],
)
def test_english_is_recognised(text, words):
    assert set(english_in([text], find_pack("grass"), own=["road map.xlsx"])) == words


@pytest.mark.parametrize("name", built_in_packs())
def test_every_dutch_text_of_a_pack(name):
    def dutch(part):
        if isinstance(part, dict) and "nl" in part:
            yield re.sub(r"\{\w+\}", "", part["nl"])
        elif isinstance(part, dict | list):
            for inner in part.values() if isinstance(part, dict) else part:
                yield from dutch(inner)

    pack = find_pack(name)
    labels = [pack.label(key).nl for key in (*pack.variables, *pack.parameters, *pack.rules.provisos)]
    assert english_in([*dutch(pack.document), *labels], pack) == {}


@pytest.mark.parametrize("name", built_in_packs())
def test_a_proviso_is_confirmed_by_the_dutch_name_that_is_shown(name):
    pack = find_pack(name)
    keys = [*pack.rules.provisos, *pack.rules.fields]
    rows = [{"section_id": key, "confirmed": Wording(pack, "nl").as_typed(key)} for key in keys]
    confirmed, problems = read_confirmations(pack, read_records({"sections": rows}, pack))
    assert (problems, [key for row, key in enumerate(keys) if not confirmed[key][row]]) == ([], [])


@pytest.mark.slow
@pytest.mark.parametrize("sample", SAMPLES)
def test_the_terminal(sample):
    result = result_of(sample)
    texts = [result.summary(), *map(result.explain, list(result.sections.section_id)[::3])]
    assert english(result, "\n".join(texts).splitlines()) == []


@pytest.mark.slow
@pytest.mark.parametrize("sample", SAMPLES)
def test_the_workbook(sample, tmp_path):
    result = result_of(sample)
    result.write(tmp_path / "uitslag.xlsx")
    findings = findings_of(result)
    wording = Wording(findings.assessment.pack, "nl")
    listings = [missing_listing(findings, wording), proviso_listing(findings, wording)]
    listings += [formula_listing(findings.assessment, wording), parameter_listing(wording)]
    keys = {(each.title, c.title) for each in listings for c in each.columns.values() if c.kind == "key"}
    texts = [
        cell
        for sheet in openpyxl.load_workbook(tmp_path / "uitslag.xlsx")
        for column in sheet.iter_cols(values_only=True)
        if (sheet.title, column[0]) not in keys
        for cell in (sheet.title, *column)
        if isinstance(cell, str)
    ]
    assert len(texts) > 100
    assert english(result, texts) == []


@pytest.mark.slow
@pytest.mark.parametrize("sample", SAMPLES)
def test_the_word_report(sample, tmp_path):
    docx, result = pytest.importorskip("docx"), result_of(sample)
    result.write(tmp_path / "rapport.docx")
    paragraphs = docx.Document(str(tmp_path / "rapport.docx")).element.xpath("//w:p")
    texts = ["".join(paragraph.xpath(".//w:t/text()")) for paragraph in paragraphs]
    assert len(texts) > 100
    assert english(result, texts) == []


@pytest.fixture(scope="module")
def browser():
    with launched() as opened:
        yield opened


@pytest.mark.parametrize("sample", SAMPLES)
def test_the_page(sample, browser, tmp_path):
    result = result_of(sample)
    result.write(tmp_path / "rapport.html")
    views = [{"view": "list"}, {"view": "map"}, *({"section": name} for name in result.sections.section_id)]
    with visit(browser, tmp_path / "rapport.html") as page:
        texts = page.evaluate(VIEWS, views)
    assert len(texts) > 100
    assert english(result, texts) == []
