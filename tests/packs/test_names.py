"""Reports show a parameter's name in place of its key."""

import pytest

from wti.packs.finding import built_in_packs, find_pack


@pytest.mark.parametrize("pack", built_in_packs())
def test_every_parameter_has_a_name_of_its_own_in_dutch_and_in_english(pack):
    names = {key: parameter.name for key, parameter in find_pack(pack).rules.parameters.items()}
    assert [key for key, name in names.items() if not name or name.en == name.nl] == []
    for lang in ("en", "nl"):
        words = [name[lang] for name in names.values()]
        assert sorted({word for word in words if words.count(word) > 1}) == []
