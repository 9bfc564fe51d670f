"""A pack's names, values, formulas and remarks in the assessor's words."""

import re
from collections.abc import Iterable
from functools import cache
from math import isnan
from typing import NamedTuple

from wti.base.arrays import Floats
from wti.base.numerals import DIGITS, PER_YEAR, measure, number, unit, unit_suffix
from wti.base.text import NO, YES, Lang, Text
from wti.engine.evaluation.fault_tree import CutSet
from wti.engine.evaluation.marks import Mark, MarkKind
from wti.engine.evaluation.routing import Answer, exits
from wti.engine.language.nodes import Name, Node
from wti.engine.pack import Pack
from wti.engine.spec.schemes import Step
from wti.engine.spec.values import Quantity
from wti.engine.verdicts import VERDICTS
from wti.inventory.contents import Confirmation, Problem
from wti.report.coded import Coded, encoded_array
from wti.report.text.notation import EXACT_DIGITS, Notation, Precedence
from wti.report.text.places import place_text
from wti.report.text.terms import AND, OR, SINCE, UNKNOWN

ANSWERS = {Answer.YES: YES, Answer.NO: NO, Answer.UNKNOWN: UNKNOWN}
# The most pressing kind first.
MARK_KINDS: dict[MarkKind, Text] = {
    "missing": Text("Missing", "Ontbreekt"),
    "reason": Text("No value", "Geen waarde"),
    "proviso": Text("Proviso", "Voorbehoud"),
    "confirmed": Text("Confirmed by the assessor", "Bevestigd door de beoordelaar"),
    "warning": Text("Warning", "Let op"),
    "assumption": Text("Assumed", "Aangenomen"),
    "supplied": Text("Supplied", "Aangeleverd"),
}

_LONGEST_SERIES = 12
_RANGE = Text("{count} values from {low} to {high}", "{count} waarden van {low} tot {high}")
_CONFIRMED = Text(
    "Reason for confirming {name}: {reason} ({place})", "Reden om {name} te bevestigen: {reason} ({place})"
)
_BY_MODEL = Text("{call}", "berekend met een rekenmodel")


class _ValueForm(NamedTuple):
    """How a name's values are written: as one of `words`, or as a number in the notation of `unit`."""

    prefix: str = ""
    suffix: str = ""
    unit: str = ""
    words: dict[float, str] | None = None


class Wording:
    """Words the parts of one pack in one language.

    Numbers are written as the trade reads them, unless the words are `for_programs`.
    """

    def __init__(self, pack: Pack, lang: Lang, *, for_programs: bool = False) -> None:
        self.pack = pack
        self.for_programs = for_programs
        self.lang: Lang = lang
        # What the pack assesses, as a title: "Section" and "Sections".
        self.subject = capitalised(pack.header.subject[lang])
        self.subjects = capitalised(pack.header.subjects[lang])
        self._form = cache(self._value_form)
        self._notation = Notation(pack, lang, symbol=self._in_formula, label=self.label)
        first_track = next(iter(pack.rules.tracks.values()))
        self._main_source = next(iter(first_track.steps.values())).source.split()[0]

    def label(self, name: str) -> str:
        owner, _, output = name.partition(".")
        is_output = output and owner in self.pack.calls
        return self._output_label(owner, output) if is_output else self.pack.label(name)[self.lang]

    def as_typed(self, name: str) -> str:
        """What the assessor types for a name, as a header or to confirm a proviso. Keys are English."""
        return name if self.lang == "en" else self.label(name)

    def with_key(self, name: str) -> str:
        """A label, with what to type for it if that differs."""
        label, typed = self.label(name), self.as_typed(name)
        return label if label == typed else f"{label} ({typed})"

    def short(self, name: str) -> str:
        """A name's symbol, or its label if it has none."""
        variable = self.pack.variable(name)
        if variable and variable.symbol:
            return variable.symbol
        return f"{self.label(name)} n" if variable and variable.type == "slope" else self.label(name)

    def unit(self, name: str) -> str:
        declared = self.pack.variable(name) or self.pack.rules.parameters.get(name)
        return declared.unit if declared else ""

    def unit_suffix(self, name: str) -> str:
        """What follows a name's value in a sentence."""
        return self._form(name).suffix

    def heading(self, name: str) -> str:
        """The title of a name's column, with its unit."""
        title = capitalised(self.label(name))
        symbol = "1:n" if self._type(name) == "slope" else unit(self.unit(name), self.lang)
        return f"{title} [{symbol}]" if symbol else title

    def is_number(self, name: str) -> bool:
        return self._form(name).words is None

    def notation_unit(self, name: str) -> str:
        """The unit that decides how `measure` writes a name's numbers."""
        return self._form(name).unit

    def word(self, name: str, value: float, digits: int = DIGITS, finer: int = 0) -> str:
        """A name's value without its unit; an unknown word is empty."""
        form = self._form(name)
        if form.words is None:
            return measure(value, form.unit, self.lang, digits, finer)
        return form.words.get(value, "")

    def column(self, name: str, values: Floats, digits: int = DIGITS) -> Coded[str]:
        """As `word`, for many values."""
        return encoded_array(values).mapped(lambda value: self.word(name, value, digits))

    def value(self, name: str, value: float, digits: int = DIGITS, finer: int = 0) -> str:
        """A name's value as it stands in a sentence: with its unit, or as 1:n."""
        if isnan(value):
            return UNKNOWN[self.lang]
        form = self._form(name)
        return form.prefix + self.word(name, value, digits, finer) + form.suffix

    def series(self, name: str, values: Floats) -> str:
        """The numbers with their unit: in full if they are few, and nothing if there are none."""
        if len(values) > _LONGEST_SERIES:
            low, high = self.word(name, values.min()), self.word(name, values.max())
            return _RANGE[self.lang].format(count=len(values), low=low, high=high) + self.unit_suffix(name)
        listed = " ".join(self.word(name, value) for value in values.tolist())
        return f"[{listed}]{self.unit_suffix(name)}" if listed else ""

    def track(self, key: str) -> str:
        """A track's key if it is an abbreviation such as GEKB, and otherwise its name."""
        return key if key.isupper() else capitalised(self.pack.rules.tracks[key].name[self.lang])

    def track_title(self, key: str) -> str:
        return f"{key}, {self.pack.rules.tracks[key].name[self.lang]}" if key.isupper() else self.track(key)

    def source(self, source: str) -> str:
        """A source as it is cited: by its name if it has one, and otherwise by its key."""
        key, space, rest = source.partition(" ")
        reference = self.pack.rules.references.get(key)
        name = reference.name[self.lang] if reference and reference.name else key
        return name + space + self._place_in_source(rest)

    def clause(self, source: str) -> str:
        """As `source`, without naming the document that the schemes come from."""
        key, _, rest = source.partition(" ")
        return self._place_in_source(rest) if key == self._main_source and rest else self.source(source)

    def exits(self, step: Step, answer: Answer) -> str:
        """Where an answer leads."""
        targets = [target for target, taken_on in exits(step) if answer in (taken_on, Answer.UNKNOWN)]
        words = [VERDICTS[target].text[self.lang] if target in VERDICTS else target for target in targets]
        return f" {OR[self.lang]} ".join(words)

    def answer(self, answer: Answer, facts: str) -> str:
        """The answer comes first, since "the sod is open: no" would read as a denial of the fact."""
        word = ANSWERS[answer][self.lang]
        return f"{word}, {SINCE[self.lang]} {facts}" if facts else word

    def formula(self, name: str) -> str:
        """How a quantity or a default is calculated; empty if it can only be supplied."""
        variable = self.pack.variables[name]
        if isinstance(variable, Quantity) and variable.formula:
            return re.sub(r"\{(\w+)\}", lambda m: self._parameter(m[1]) or m[0], variable.formula[self.lang])
        if isinstance(variable, Quantity) and variable.call:
            return _BY_MODEL[self.lang].format(call=variable.call)
        return self.expression(variable.calculation) if variable.calculation else ""

    def expression(self, node: Node) -> str:
        """An expression with symbols for its names and values for its parameters."""
        return self._notation.write(node)

    def operand(self, node: Node) -> str:
        """As `expression`, in brackets if it could not otherwise stand beside a relation."""
        return self._notation.write(node, Precedence.SUM)

    def remark(self, mark: Mark) -> str:
        """A proviso ends with the name by which it is confirmed."""
        if mark.kind in ("missing", "supplied"):
            return self.label(mark.name)
        text = mark.text[self.lang]
        if mark.kind in ("proviso", "confirmed"):
            return f"{text.removesuffix('.')} [{self.as_typed(mark.name)}]"
        if mark.kind == "reason" and mark.name in self.pack.rules.quantities:
            label = self.label(mark.name)
            return text if text.startswith(label) else f"{label}: {text}"
        return text

    def remarks(self, marks: Iterable[Mark]) -> dict[str, list[str]]:
        """Remarks under the heading of their kind, in the order of `MARK_KINDS`."""
        texts: dict[MarkKind, dict[str, None]] = {kind: {} for kind in MARK_KINDS}
        for mark in marks:
            texts[mark.kind][self.remark(mark)] = None
        return {MARK_KINDS[kind][self.lang]: list(distinct) for kind, distinct in texts.items() if distinct}

    def confirmation(self, entry: Confirmation) -> str:
        name, place = self.label(entry.proviso), place_text(entry.place, self.lang)
        return _CONFIRMED[self.lang].format(name=name, reason=entry.reason, place=place)

    def branches(self, cut_sets: Iterable[CutSet]) -> list[str]:
        events, conjunction = self.pack.fault_tree.events, f" {AND[self.lang].upper()} "
        return [conjunction.join(events[event].name[self.lang] for event in cut) for cut in cut_sets]

    def problem(self, problem: Problem) -> str:
        place, message = problem.place, problem.message[self.lang]
        parts = [place_text(place, self.lang)]
        if problem.section_id and not place.cell:
            parts.append(f'{self.pack.header.subject[self.lang]} "{problem.section_id}"')
        where = ", ".join(filter(None, parts))
        where = f"{where} ({place.header})".strip() if place.header else where
        return f"{where}: {message}" if where else message

    def _place_in_source(self, words: str) -> str:
        return (
            words.replace("eq. ", "vgl. ").replace("example ", "voorbeeld ") if self.lang == "nl" else words
        )

    def _output_label(self, call: str, output: str) -> str:
        """That of the quantity which stands for it. Without one, a column with that key lends its name."""
        rules = self.pack.rules
        if output == self.pack.calls[call].main:
            return self.label(call)
        for quantity in rules.quantities.values():
            if quantity.calculation == Name(f"{call}.{output}"):
                return quantity.name[self.lang]
        names = (
            table.columns[output].name[self.lang]
            for table in rules.tables.values()
            if output in table.columns
        )
        return f"{self.label(call)} ({next(names, output)})"

    def _value_form(self, name: str) -> _ValueForm:
        kind, symbol, variable = self._type(name), self.unit(name), self.pack.variable(name)
        if kind == "boolean":
            return _ValueForm(words={0: NO[self.lang], 1: YES[self.lang]})
        if category := self.pack.rules.categories.get(kind):
            return _ValueForm(
                words={self.pack.codes[k]: v.text[self.lang] for k, v in category.values.items()}
            )
        if kind == "slope":
            return _ValueForm(prefix="1:")
        if self.for_programs:
            return _ValueForm(suffix=unit_suffix(symbol, self.lang))
        if variable and variable.unit_in_words:
            return _ValueForm(suffix=f" {variable.unit_in_words[self.lang]}")
        return _ValueForm(
            suffix=unit_suffix(symbol, self.lang), unit=PER_YEAR if kind == "frequency" else symbol
        )

    def _type(self, name: str) -> str:
        if parameter := self.pack.rules.parameters.get(name):
            return "boolean" if isinstance(parameter.value, bool) else "number"
        owner, _, output = name.partition(".")
        variable = self.pack.variable(name)
        return variable.type if variable else self.pack.calls[owner].outputs[output]

    def _in_formula(self, name: str) -> str:
        return self._parameter(name) or self.short(name)

    def _parameter(self, name: str) -> str:
        """The value of a numeric parameter; empty for any other name."""
        if name not in self.pack.parameters or not self.is_number(name):
            return ""
        return number(self.pack.parameters[name], self.lang, EXACT_DIGITS)


def capitalised(text: str) -> str:
    """With a capital, unless it starts with a symbol such as γb or qc."""
    first = re.split("[ /-]", text)[0]
    return text[0].upper() + text[1:] if first.isascii() and first.isalpha() and first.islower() else text
