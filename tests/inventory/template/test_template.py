import dataclasses
import io

import jsonschema
import openpyxl
import pytest

from tests.inventory.samples import GRASS, SECTIONS, STORMS, assert_reads_as, changed, clean, column, records
from wti.errors import InventoryError
from wti.inventory.reading import read_inventory
from wti.inventory.template import template_bytes
from wti.inventory.template.reference import column_reference
from wti.inventory.template.schema import inventory_schema
from wti.packs.finding import built_in_packs, find_pack

LANGUAGES = pytest.mark.parametrize("lang", ["en", "nl"])
PACKS = pytest.mark.parametrize("name", built_in_packs())


@pytest.mark.slow
@LANGUAGES
@PACKS
def test_every_column_of_a_template_reads_back(tmp_path, name, lang):
    pack = find_pack(name)
    workbook = openpyxl.load_workbook(io.BytesIO(template_bytes(pack, lang)))
    for sheet in workbook.worksheets[:-1]:
        sheet["A2"] = "007"
        for validation in sheet.data_validations.dataValidation:
            assert len(validation.prompt) <= 255
            assert len(validation.promptTitle) <= 32
    workbook.save(tmp_path / "template.xlsx")
    inventory = read_inventory(tmp_path / "template.xlsx", pack)
    assert (inventory.problems, inventory.notices, inventory.extras) == ([], [], {})
    assert set(inventory.inputs.columns) >= set(pack.rules.fields)
    for key, table in pack.rules.tables.items():
        assert set(inventory.inputs.tables[key].columns) == set(table.columns)


def test_the_template_guards_against_excel():
    sheet = openpyxl.load_workbook(io.BytesIO(template_bytes(GRASS, "nl")))["vakken"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}

    def validation(header):
        return next(v for v in sheet.data_validations.dataValidation if f"{letters[header]}5000" in v.sqref)

    for header in ("vaknaam", "traject", "norm", "buitentalud [1:n]"):
        assert sheet.column_dimensions[letters[header]].number_format == "@"
    assert validation("zode buitentalud").formula1 == '"gesloten,open,fragmentarisch,geen"'
    assert validation("weg").formula1 == '"ja,nee"'
    waves = validation("golfhoogte [m]")
    assert (waves.type, waves.formula1, waves.formula2) == ("decimal", "0", "15")
    assert "\n0 tot en met 15 m; meestal " in waves.prompt
    assert "faalkans [per jaar]" in letters
    assert sheet.freeze_panes == "B2"


def with_fields(**changes):
    """The grass pack with other declarations: `essential=False` for all, or `hm0={...}` for one."""
    common = {key: value for key, value in changes.items() if not isinstance(value, dict)}
    fields = {k: f.model_copy(update=common | changes.get(k, {})) for k, f in GRASS.rules.fields.items()}
    return dataclasses.replace(GRASS, rules=GRASS.rules.model_copy(update={"fields": fields}))


def headers_shown(pack):
    sheet = openpyxl.load_workbook(io.BytesIO(template_bytes(pack, "en")))["sections"]
    columns = {cell.value: sheet.column_dimensions[cell.column_letter] for cell in sheet[1]}
    assert all(column.hidden == (column.outlineLevel == 1) for column in columns.values())
    return {header: not column.hidden for header, column in columns.items()}


def test_the_template_opens_on_the_essential_columns():
    shown = headers_shown(with_fields(essential=False, road={"essential": True}, hm0={"essential": True}))
    assert list(shown)[:3] == ["section_id", "hm0 [m]", "road"]
    assert list(shown.values()) == [True] * 3 + [False] * (len(shown) - 3)
    assert 15 <= sum(headers_shown(GRASS).values()) <= 28


def test_the_template_shows_what_the_trajectories_need():
    shown = headers_shown(GRASS)
    assert all(shown[header] for header in ("trajectory", "chainage_start [m]", "chainage_end [m]"))


def test_a_pack_without_essential_columns_shows_all():
    assert all(headers_shown(with_fields(essential=False)).values())


def test_usual_ranges_favourable_blanks_and_provisos_are_told_everywhere():
    pack = with_fields(inner_slope={"usual": (2, 6)}, alpha_m={"default_is": "favourable"})
    key, proviso = next(iter(pack.rules.provisos.items()))
    blank = pack.rules.fields["alpha_m"].when_blank
    reference = column_reference(pack)
    for words in ("| 1:2 to 1:6 |", f"| {blank.en} (favourable) |", f"\n| `{key}` | {proviso.name.nl} |"):
        assert words in reference
    guide = openpyxl.load_workbook(io.BytesIO(template_bytes(pack, "nl")))["toelichting"]
    assert {"1:2 tot 1:6", f"{blank.nl} (gunstig)", proviso.text.nl} <= {
        c for row in guide.values for c in row
    }
    schema = inventory_schema(pack)
    columns = schema["properties"]["sections"]["items"]["properties"]
    assert (columns["inner_slope"]["x-usual"], columns["alpha_m"]["x-default-is"]) == ([2, 6], "favourable")
    assert schema["x-provisos"][key] == proviso.text.en


@LANGUAGES
def test_a_filled_template_holds_its_rows(tmp_path, lang):
    rows = [row | {"remark": "=1+1"} for row in records(SECTIONS)]
    path = tmp_path / "filled.xlsx"
    path.write_bytes(template_bytes(GRASS, lang, {"sections": rows, "storms": records(STORMS)}))
    inventory = read_inventory(path, GRASS)
    assert_reads_as(inventory, clean(storms=STORMS))
    assert inventory.extras == {"remark": ["=1+1"] * 3}
    workbook = openpyxl.load_workbook(path)
    assert (len(workbook.sheetnames), workbook.worksheets[0].max_column) == (3, len(SECTIONS[0]) + 1)


def test_a_bad_value_stays_as_it_was_typed(tmp_path):
    path = tmp_path / "filled.xlsx"
    path.write_bytes(template_bytes(GRASS, "nl", {"sections": records(changed(SECTIONS, 1, "hm0", "hoog"))}))
    assert column(read_inventory(path, GRASS), "hm0") == ["bad", None, 0.4]


@PACKS
def test_the_reference_lists_every_column(name):
    pack = find_pack(name)
    reference = column_reference(pack)
    for key in [*pack.rules.fields, *(key for table in pack.rules.tables.values() for key in table.columns)]:
        assert f"\n| `{key}` |" in reference


def test_a_line_of_the_reference():
    reference = column_reference(GRASS)
    assert "| `water_density` | dichtheid water, ρw | 990 to 1100 kg/m³ | 1025 kg/m³ |" in reference
    assert "| `q_simple` |" in reference.partition("## Key figures")[2]


def test_the_schema_accepts_an_inventory_and_refuses_the_impossible():
    jsonschema.Draft202012Validator.check_schema(inventory_schema(GRASS))
    validator = jsonschema.Draft202012Validator(inventory_schema(GRASS))
    good = {"section_id": "007", "norm": "1:3000", "outer_slope": 3, "road": True, "hm0": None, "remark": "x"}
    assert validator.is_valid({"sections": [good], "storms": [*records(STORMS), {"location": "Tiel"}]})
    for bad in (
        {"hm0": 25},
        {"outer_sod": "dichtt"},
        {"outer_slope": 0.33},
        {"norm": 2},
        {"section_id": None},
    ):
        assert not validator.is_valid({"sections": [good | bad]})


@LANGUAGES
def test_an_empty_template_has_no_sections(tmp_path, lang):
    (tmp_path / "leeg.xlsx").write_bytes(template_bytes(GRASS, lang))
    with pytest.raises(InventoryError, match="has headers, but no rows below them"):
        read_inventory(tmp_path / "leeg.xlsx", GRASS)


def test_words_with_a_comma_are_listed_in_a_hidden_row():
    sod = GRASS.rules.categories[GRASS.rules.fields["outer_sod"].type]
    values = sod.values | {"open": sod.values["open"].model_copy(update={"en": "open, thin"})}
    categories = GRASS.rules.categories | {
        GRASS.rules.fields["outer_sod"].type: sod.model_copy(update={"values": values})
    }
    pack = dataclasses.replace(GRASS, rules=GRASS.rules.model_copy(update={"categories": categories}))
    book = openpyxl.load_workbook(
        io.BytesIO(template_bytes(pack, "en", {"sections": [{"outer_sod": "none"}]}))
    )
    sheet, cells = book["sections"].data_validations.dataValidation[1].formula1.split("!")
    (row,) = book[sheet][cells]
    assert [cell.value for cell in row] == ["closed", "open, thin", "fragmentary", "none"]
    assert book[sheet].row_dimensions[row[0].row].hidden
