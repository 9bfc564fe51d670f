"""A declaration in words, for messages, the template and the column reference."""

from typing import get_args

from wti.base.numerals import number, unit_suffix
from wti.base.text import NO, YES, Lang, Text, one_of, same, sentences
from wti.engine.evaluation.blanks import default_words
from wti.engine.pack import Pack
from wti.engine.spec.values import InputField, Quantity, Variable

_CALCULATED = Text("calculated", "berekend")
_FAVOURABLE = Text("(favourable)", "(gunstig)")
_PROVISIONAL = Text("A provisional value of the pack.", "Een voorlopige waarde van het pakket.")
_NOTATIONS = {
    "text": Text("text", "tekst"),
    "file": Text("a path", "een pad"),
    "database": Text("a path", "een pad"),
    "slope": Text("1:n, with n {range}", "1:n, met n {range}"),
}
_BOUNDS = {
    "min": Text("at least {limit}", "ten minste {limit}"),
    "above": Text("more than {limit}", "meer dan {limit}"),
    "max": Text("at most {limit}", "ten hoogste {limit}"),
    "below": Text("less than {limit}", "minder dan {limit}"),
}
_FORMS = {
    "slope": Text("Write 1:3 or 3.", "Schrijf 1:3 of 3."),
    "frequency": Text("Write 1:3000, 3000 or 0.000333.", "Schrijf 1:3000, 3000 of 0,000333."),
    "boolean": Text("Use yes or no.", "Gebruik ja of nee."),
}


def unit_words(unit: str) -> Text:
    return Text(unit_suffix(unit, "en").strip(), unit_suffix(unit, "nl").strip())


def figure(value: float, digits: int = 10, unit: str = "") -> Text:
    """A number as each language writes it."""
    en, nl = (number(value, lang, digits) + unit_suffix(unit, lang) for lang in get_args(Lang))
    return Text(en, nl)


def allowed_range(variable: Variable) -> Text:
    """Such as "0 to 15 m"; empty if any number will do."""
    limits = {key: limit for key in _BOUNDS if (limit := getattr(variable, key)) is not None}
    last = list(limits)[-1] if limits else None
    figures = {key: _limit(variable, limit, with_unit=key == last) for key, limit in limits.items()}
    if set(figures) == {"min", "max"}:
        return Text("{min} to {max}", "{min} tot en met {max}").format(**figures)
    parts = [_BOUNDS[key].format(limit=limit) for key, limit in figures.items()]
    return Text(" and ".join(part.en for part in parts), " en ".join(part.nl for part in parts))


def declared_provisos(pack: Pack) -> dict[str, tuple[Text, Text]]:
    """The name and the text of each proviso that is not named by a column."""
    provisos = {key: (proviso.name, proviso.text) for key, proviso in pack.rules.provisos.items()}
    provisional = [key for key, parameter in pack.rules.parameters.items() if parameter.provisional]
    return provisos | {key: (pack.label(key), _PROVISIONAL) for key in provisional}


def expected(variable: Variable) -> Text | None:
    """What to type in a column that is not a category."""
    if variable.type in _FORMS:
        return _FORMS[variable.type]
    limits = allowed_range(variable)
    return Text("Expected: {range}.", "Verwacht: {range}.").format(range=limits) if limits.en else None


def _limit(variable: Variable, limit: float, with_unit: bool) -> Text:
    if variable.type == "frequency" and limit > 0:
        return same("1:{n}").format(n=figure(1 / limit))
    return figure(limit, unit=variable.unit if with_unit else "")


def word_labels(pack: Pack, variable: Variable) -> dict[str, Text]:
    """The values of a category or of a yes or no, by their keys."""
    if category := pack.rules.categories.get(variable.type):
        return {key: value.text for key, value in category.values.items()}
    return {"yes": YES, "no": NO} if variable.type == "boolean" else {}


def word_spellings(pack: Pack, variable: Variable) -> dict[str, list[str]]:
    """For each of those values: its key, its English and Dutch label, and then its aliases."""
    category = pack.rules.categories.get(variable.type)
    return {
        key: [key, label.en, label.nl, *(category.values[key].aliases if category else ())]
        for key, label in word_labels(pack, variable).items()
    }


def label_of(pack: Pack, variable: Variable, value: float) -> Text:
    """The word for what was read in a column of a category or of a yes or no."""
    if variable.type == "boolean":
        return YES if value else NO
    return word_labels(pack, variable)[pack.words[int(value)]]


def allowed_values(pack: Pack, variable: Variable) -> Text:
    if words := list(word_labels(pack, variable).values()):
        return one_of(words)
    limits = allowed_range(variable)
    if not limits.en:
        unit = Text("of {unit}", "in {unit}").format(unit=unit_words(variable.unit))
        limits = sentences(Text("any number", "elk getal"), unit if variable.unit else None)
    return _NOTATIONS.get(variable.type, same("{range}")).format(range=limits)


def when_blank(pack: Pack, variable: Variable) -> Text | None:
    """What counts where the cell is blank; None if the value is then unknown."""
    if isinstance(variable, Quantity):
        return _CALCULATED if variable.is_calculated else None
    if not isinstance(variable, InputField) or not variable.default:
        return None
    mark = _FAVOURABLE if variable.default_is == "favourable" else None
    return sentences(default_words(pack, variable), mark)
