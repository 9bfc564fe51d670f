import pytest

from tests.helpers import QUAYS, pack_from
from wti.errors import PackError
from wti.packs.cases import check_cases
from wti.packs.finding import built_in_packs, find_pack

TREE = """
fault_tree:
  top: flood
  source: policy §1
  gates:
    flood: {name: Flood, gate: or, of: [low]}
  events:
    low: {name: Too low, track: height}
"""
CALL = """
quantities:
  q:
    name: discharge
    call: simple_loads.discharge
    with: {hm0: 1, water_level: water_level, crest_level: crest_level, a: 0.2, b: 2.6, g: 9.81}
    source: policy §1
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("else: fail", "else: 1", "the steps run in a circle"),
        ("else: 2", "else: fail", "no exit leads to step 2"),
        (
            "else: fail",
            "else: failed",
            r'"failed" is not a step or an end of a track\. Did you mean "fail"\?',
        ),
        ("else: fail", "else: incomplete", "is not a step or an end"),
        (
            "when: freeboard >=",
            "when: freebord >=",
            r'"freebord" is not a known name\. Did you mean "freeboard"',
        ),
        ("cover == 'stone'", "cover == 'ston'", "'ston' is not a value of cover. Use grass, stone"),
        ("cover == 'stone'", "cover > 1", r"cover is a category \(cover\), where a number is needed"),
        ("cover == 'stone'", "freeboard == 'stone'", "the word 'stone', where a number is needed"),
        ("freeboard >= ample_freeboard", "freeboard", "a number, where yes or no is needed"),
        ("freeboard >= ample_freeboard", "given(ample_freeboard)", "cannot be given"),
        ("        source: policy §3\n", "", r"steps\.2\.source\): this key is required"),
        (", source: policy §2}", "}", r"ample_freeboard\.source\): this key is required"),
        ("source: policy §1", "source: polcy §1", "is not listed under sources"),
        ("crest_level - water_level", "freeboard + 1", "depend on each other: freeboard → freeboard"),
        ("value: 0.5,", "value: nan,", "finite number"),
        ("least_freeboard: {", "cover: {", '"cover" is already used under fields'),
        ("type: cover", "type: covr", "is not a type or a category"),
        ("to: [stone]", "to: [brick]", '"brick" is not a cover'),
        ("format: 1", "format: 2", "reads rule packs of format 1"),
        ("      2:\n", "      1:\n", '"1" is given twice'),
        ("name: quays", "name: [quays", "this is not valid YAML"),
        ("of: [low]", "of: [lo]", '"lo" is not a gate or an event'),
        ("of: [low]", "of: [low, flood]", "the gates run in a circle"),
        ("track: height", "track: width", "the track height has no event"),
        ("simple_loads.discharge", "simple_loads.np", "is not a registered function"),
        ("simple_loads.discharge", "os.system", "is not a registered function"),
        ("hm0: 1, ", "", "discharge also needs hm0"),
        ("hm0: 1", "hm: 1", 'has no argument "hm". Did you mean "hm0"'),
        ("g: 9.81", "g: water_level", "it can use only parameters"),
        ("hm0: 1", "hm0: cover", "where a number is needed"),
    ],
)
def test_a_mistake_is_named_before_any_run(tmp_path, old, new, message):
    files = QUAYS, TREE, CALL
    assert any(old in text for text in files)
    with pytest.raises(PackError, match=message):
        pack_from(tmp_path, *(text.replace(old, new) for text in files))


def test_a_message_gives_file_line_and_key(tmp_path):
    text = QUAYS.replace("        else: fail\n", "        else: fail\n        colour: red\n")
    line = text.splitlines().index("        colour: red") + 1
    with pytest.raises(PackError) as error:
        pack_from(tmp_path, text)
    expected = f"part0.yaml, line {line} (tracks.height.steps.2.colour): this key is not known here."
    assert str(error.value).splitlines()[1:] == [expected]


def test_two_files_cannot_declare_one_name(tmp_path):
    with pytest.raises(PackError, match=r"part1\.yaml, line 2 .* already declared in part0\.yaml"):
        pack_from(tmp_path, QUAYS, "parameters:\n  least_freeboard: {value: 0, source: policy}")


def test_a_folder_without_a_pack(tmp_path):
    with pytest.raises(PackError, match="is not a rule pack"):
        find_pack(tmp_path)
    with pytest.raises(PackError, match=r"neither a folder nor a built-in pack \(.*grass"):
        find_pack("gras")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "a: &a [x, x, x, x, x, x, x, x, x]\n"
            + "".join(f"{b}: &{b} [{f'*{a}, ' * 9}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)),
            "aliases expand",
        ),
        ("a: &a [*a]", "nested more than"),
        ("a: " + "[" * 40 + "]" * 40, "nested more than"),
        ("#" * 2_000_001, "larger than 2 MB"),
    ],
    ids=["aliases", "recursion", "depth", "size"],
)
def test_limits_of_a_rule_file(tmp_path, text, message):
    with pytest.raises(PackError, match=message):
        pack_from(tmp_path, text)


def test_the_hash_follows_the_content_but_not_the_line_ends(tmp_path):
    digest = pack_from(tmp_path / "a", QUAYS).digest
    (tmp_path / "a" / "part0.yaml").write_bytes(b"\xef\xbb\xbf" + QUAYS.replace("\n", "\r\n").encode())
    assert find_pack(tmp_path / "a").digest == digest
    assert pack_from(tmp_path / "b", QUAYS.replace("0.5,", "0.6,")).digest != digest


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("gekb_shar", 1, 'Did you mean "gekb_share"'),
        ("gekb_share", "nan", "takes a number"),
        ("provisional_clay_model", "2", "is a switch"),
    ],
)
def test_bad_settings(name, value, message):
    with pytest.raises(PackError, match=message):
        find_pack("grass").with_settings({name: value})


@pytest.mark.slow
@pytest.mark.parametrize("name", built_in_packs())
def test_the_cases_of_every_pack_hold_and_take_every_exit(name):
    assert check_cases(find_pack(name)).failures == []


@pytest.mark.parametrize(
    ("old", "new", "failure"),
    [
        (
            "    tracks: {height: fail at 2}\n",
            "",
            "height step 2: no case that gives this track's verdict answers no",
        ),
        ("pass at 2", "pass at 1", 'case "stone": height: expected pass at 1, got pass by 1 > 2'),
        ("{freeboard: 0.5}", "{freeboard: 0.51}", 'case "ample": freeboard: expected 0.51, got 0.5'),
        (
            "{freeboard: 0.5}",
            "{freebord: 0.5}",
            'case "ample": "freebord" is not in the pack. Did you mean "freeboard"?',
        ),
    ],
)
def test_cases_that_do_not_hold(tmp_path, old, new, failure):
    assert check_cases(pack_from(tmp_path, QUAYS.replace(old, new))).failures == [failure]
