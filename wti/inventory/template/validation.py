"""The drop-downs, ranges and prompts of the template."""

from wti.base.text import Lang, Text
from wti.engine.evaluation.usual import usual_range
from wti.engine.pack import Pack
from wti.engine.spec.values import Variable
from wti.inventory.template.guide import Guide, meaning_of
from wti.inventory.values.wording import allowed_values, word_labels

_LONGEST_PROMPT, _LONGEST_TITLE, _LONGEST_LIST = 255, 32, 253  # Excel calls a file with more damaged

_EXPECTED = Text("Expected: {allowed}.", "Verwacht: {allowed}.")
_WITH_USUAL = Text("{allowed}; usually {usual}", "{allowed}; meestal {usual}")


def validation_for(guide: Guide, pack: Pack, variable: Variable, lang: Lang) -> dict[str, object]:
    """As XlsxWriter takes it: what the column admits, and its help for when one of its cells is chosen."""
    allowed, usual = allowed_values(pack, variable), usual_range(variable)
    values = (_WITH_USUAL.format(allowed=allowed, usual=usual) if usual else allowed)[lang]
    meaning = _cut(meaning_of(variable)[lang], max(_LONGEST_PROMPT - len(values) - 1, _LONGEST_PROMPT // 2))
    return _admitted(guide, pack, variable, lang) | {
        "input_title": _cut(variable.name[lang], _LONGEST_TITLE),
        "input_message": _cut(f"{meaning}\n{values}".strip(), _LONGEST_PROMPT),
        "error_message": _cut(_EXPECTED.format(allowed=allowed)[lang], _LONGEST_PROMPT),
    }


def _admitted(guide: Guide, pack: Pack, variable: Variable, lang: Lang) -> dict[str, object]:
    """Words that do not fit in a formula stand in a hidden row of the help sheet."""
    if words := [word[lang] for word in word_labels(pack, variable).values()]:
        fit = len(",".join(words)) <= _LONGEST_LIST and set(',"').isdisjoint("".join(words))
        return {"validate": "list", "source": words if fit else guide.add_hidden(words)}
    if variable.type != "number":
        return {"validate": "any"}
    low = next(limit for limit in (variable.min, variable.above, -1e30) if limit is not None)
    high = next(limit for limit in (variable.max, variable.below, 1e30) if limit is not None)
    return {"validate": "decimal", "criteria": "between", "minimum": f"{low:G}", "maximum": f"{high:G}"}


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"
