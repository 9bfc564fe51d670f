"""The drop-downs, ranges and prompts of the template."""

from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from wti.base.text import Lang, Text
from wti.engine.evaluation.usual import usual_range
from wti.engine.pack import Pack
from wti.engine.spec.values import Variable
from wti.inventory.sources.grid import column_letters
from wti.inventory.template.guide import meaning_of
from wti.inventory.template.styles import put
from wti.inventory.values.wording import allowed_values, word_labels

_LONGEST_PROMPT, _LONGEST_TITLE, _LONGEST_LIST = 255, 32, 253  # Excel calls a file with more damaged

_WITH_USUAL = Text("{allowed}; usually {usual}", "{allowed}; meestal {usual}")


def validation_for(guide: Worksheet, pack: Pack, variable: Variable, lang: Lang) -> DataValidation:
    """A list or a range where there is one, and the column's help when one of its cells is chosen."""
    allowed = allowed_values(pack, variable)[lang]
    validation = DataValidation(allow_blank=True, showInputMessage=True, showErrorMessage=True)
    validation.promptTitle = _cut(variable.name[lang], _LONGEST_TITLE)
    usual = usual_range(variable)
    values = _WITH_USUAL.format(allowed=allowed, usual=usual)[lang] if usual else allowed
    meaning = _cut(meaning_of(variable)[lang], max(_LONGEST_PROMPT - len(values) - 1, _LONGEST_PROMPT // 2))
    validation.prompt = _cut(f"{meaning}\n{values}".strip(), _LONGEST_PROMPT)
    validation.error = _cut(Text("Expected: {a}.", "Verwacht: {a}.").format(a=allowed)[lang], _LONGEST_PROMPT)
    low = variable.above if variable.min is None else variable.min
    high = variable.below if variable.max is None else variable.max
    if words := [word[lang] for word in word_labels(pack, variable).values()]:
        validation.type, validation.formula1 = "list", _list_formula(guide, words)
    elif variable.type == "number":
        validation.type, validation.operator = "decimal", "between"
        validation.formula1 = f"{-1e30 if low is None else low:G}"
        validation.formula2 = f"{1e30 if high is None else high:G}"
    return validation


def _list_formula(guide: Worksheet, words: list[str]) -> str:
    """The words themselves or, if they do not fit in a formula, a hidden row of the help sheet."""
    if len(",".join(words)) <= _LONGEST_LIST and not any(mark in word for word in words for mark in ',"'):
        return f'"{",".join(words)}"'
    row = guide.max_row + 1
    for column, word in enumerate(words, start=1):
        put(guide, row, column, word)
    guide.row_dimensions[row].hidden = True
    return f"{guide.title}!$A${row}:${column_letters(len(words))}${row}"


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"
