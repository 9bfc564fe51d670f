"""The differences between two results, for the terminal."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wti.audit.diff import Absent, Cause, SectionChange, TrackChange
from wti.audit.result_format import ProjectRecord, ResultFile, SectionRecord, TrackRecord
from wti.base.numerals import number
from wti.base.text import NO, YES, Lang, Text
from wti.engine.pack import Pack
from wti.engine.verdicts import VERDICTS
from wti.inventory.contents import Place
from wti.report.tables.provenance import SHORT_HASH
from wti.report.text.places import extent_text, place_text
from wti.report.text.terms import AND, NONE, PROVISO_STATES, UNKNOWN

_KINDS = {
    "input": Text("input {name}: {old} → {new}", "invoer {name}: {old} → {new}"),
    "parameter": Text("parameter {name}: {old} → {new}", "parameter {name}: {old} → {new}"),
    "value": Text("value {name}: {old} → {new}", "waarde {name}: {old} → {new}"),
    "rule": Text('rule of step {name}: "{old}" → "{new}"', 'regel van stap {name}: "{old}" → "{new}"'),
    "definition": Text(
        "rule for {name}: its definition changed", "regel voor {name}: de definitie is gewijzigd"
    ),
    "strict": Text("--strict: {old} → {new}", "--strict: {old} → {new}"),
    "proviso": Text("proviso {name}: {old} → {new}", "voorbehoud {name}: {old} → {new}"),
}
_SOURCE = Text("source {name}: {change}", "bron {name}: {change}")
_STILL_OPEN = Text("proviso {name} is open", "voorbehoud {name} staat open")
_NOW_MISSING = Text("the new rules ask for {names}", "de nieuwe regels vragen om {names}")
_NEW_END = Text(
    'the path now ends at step {step}: "{rule}" ({answer})',
    'het pad eindigt nu bij stap {step}: "{rule}" ({answer})',
)
_BRANCHES = Text("open in the fault tree: {old} → {new}", "open in de foutenboom: {old} → {new}")
_PARTS = Text("the paths part at step {step}", "de paden scheiden bij stap {step}")
_NO_CAUSE = Text(
    "no input, parameter or rule behind this step differs; compare the problems and the program versions",
    "geen invoer, parameter of regel achter deze stap verschilt; vergelijk de problemen en de versies",
)
_COUNT = Text("{changed} of {total} changed.", "{changed} van {total} gewijzigd.")
_SAME = Text("No verdict changed.", "Geen oordeel is gewijzigd.")
_ABSENT = Text("absent", "afwezig")
_BLANK, _UNREADABLE = Text("blank", "leeg"), Text("unreadable", "onleesbaar")
_ANSWERS = {"yes": YES, "no": NO, "unknown": UNKNOWN}


class _DiffWords(NamedTuple):
    """A result holds only English keys. Dutch takes its words from the pack, as far as that knows them."""

    lang: Lang
    pack: Pack | None = None

    def name(self, key: str) -> str:
        return self.pack.label(key).nl if self.pack and self.lang == "nl" else key

    def word(self, key: str, value: str) -> str:
        variable = self.pack and self.pack.variable(key)
        category = self.pack.rules.categories.get(variable.type) if self.pack and variable else None
        known = category.values.get(value) if category and self.lang == "nl" else None
        return known.nl if known else value


def diff_text(
    old: ResultFile, new: ResultFile, changes: Sequence[SectionChange], lang: Lang, pack: Pack | None = None
) -> str:
    lines, words = list(_versions(old, new, lang)), _DiffWords(lang, pack)
    for change in changes:
        lines.append(f"{change.section_id}: {_verdicts(change.old, change.new, lang)}")
        for track in change.tracks:
            lines += _track(track, words)
            if change.new:
                lines += _new_end(new, change.new, track, words)
        if change.old and change.new and not change.tracks:
            branches = {"old": _branches(change.old, lang), "new": _branches(change.new, lang)}
            lines.append(f"  {_BRANCHES[lang].format(**branches)}")
    total = len({section.section_id for section in (*old.sections, *new.sections)})
    return "\n".join(
        [*lines, _COUNT[lang].format(changed=len(changes), total=total) if changes else _SAME[lang]]
    )


def _versions(old: ResultFile, new: ResultFile, lang: Lang) -> Iterator[str]:
    if old.provenance and new.provenance:
        before, after = (
            (f"wti {p.wti}", f"{p.pack.name} {p.pack.version} ({p.pack.sha256[:SHORT_HASH]})")
            for p in (old.provenance, new.provenance)
        )
        yield from (f"{a} → {b}" for a, b in zip(before, after, strict=True) if a != b)
        hashes = {database.name: database.sha256 for database in old.provenance.databases}
        for database in new.provenance.databases:
            if (was := hashes.get(database.name, database.sha256)) != database.sha256:
                yield " → ".join(f"{database.name} ({sha[:SHORT_HASH]})" for sha in (was, database.sha256))
        if old.provenance.project and new.provenance.project:
            yield from _sources(old.provenance.project, new.provenance.project, lang)
    if old.is_strict != new.is_strict:
        yield _cause(Cause("strict", "", old.is_strict, new.is_strict), _DiffWords(lang))


def _sources(old: ProjectRecord, new: ProjectRecord, lang: Lang) -> Iterator[str]:
    before, after = ({source.name: source.sha256 for source in own.sources} for own in (old, new))
    for name in after | before:
        if (name in before, before.get(name)) != (name in after, after.get(name)):
            states = (
                _ABSENT[lang] if name not in own else (own[name] or "")[:SHORT_HASH] or _UNREADABLE[lang]
                for own in (before, after)
            )
            yield _SOURCE[lang].format(name=name, change=" → ".join(states))


def _branches(section: SectionRecord, lang: Lang) -> str:
    return ", ".join(f" {AND[lang]} ".join(events) for events in section.open_branches) or NONE[lang]


def _verdicts(
    old: SectionRecord | TrackRecord | None, new: SectionRecord | TrackRecord | None, lang: Lang
) -> str:
    words = [(VERDICTS[record.verdict].text if record else _ABSENT)[lang] for record in (old, new)]
    return " → ".join(dict.fromkeys(words))


def _track(change: TrackChange, words: _DiffWords) -> Iterator[str]:
    lang = words.lang
    line = f"  {change.track}: {_verdicts(change.old, change.new, lang)}"
    if change.stretch and change.stretch.start is not None and change.stretch.end is not None:
        line += f" {extent_text(change.stretch.start, change.stretch.end, lang)}"
    if change.step and change.old and change.new:
        answers = [
            dict(zip(r.path, r.answers, strict=False)).get(change.step) for r in (change.old, change.new)
        ]
        line += f"; {_PARTS[lang].format(step=change.step)}"
        if answers[0] != answers[1]:
            line += f" ({' → '.join(_ANSWERS.get(answer or '', _ABSENT)[lang] for answer in answers)})"
    yield line
    yield from (f"    {_cause(cause, words)}" for cause in change.causes)
    if not change.old or not change.new:
        return
    kinds = {cause.kind for cause in change.causes}
    asked = [words.name(name) for name in change.new.missing if name not in change.old.missing]
    if asked and kinds & {"rule", "definition"} and not change.new.provisos:
        yield f"    {_NOW_MISSING[lang].format(names=', '.join(asked))}"
    if kinds <= {"value"}:
        yield f"    {_NO_CAUSE[lang]}"


def _new_end(
    result: ResultFile, section: SectionRecord, change: TrackChange, words: _DiffWords
) -> Iterator[str]:
    """A changed exit only leads elsewhere; what decides is the step at which the path now ends."""
    record, rerouted = change.new, any(cause.kind == "rule" for cause in change.causes)
    if not (record and record.answers and rerouted) or record.missing or record.path[-1] == change.step:
        return
    if step := result.rules.steps.get(change.track, {}).get(record.path[-1]):
        answer = _ANSWERS[record.answers[-1]][words.lang]
        yield "    " + _NEW_END[words.lang].format(step=record.path[-1], rule=step.rule, answer=answer)
        known = {**result.rules.parameters, **section.inputs, **section.values}
        read = [name for name in step.reads if name in known]
        if values := [f"{words.name(name)} = {_value('value', name, known[name], words)}" for name in read]:
            yield f"      {'; '.join(values)}"


def _cause(cause: Cause, words: _DiffWords) -> str:
    lang = words.lang
    # Only a proviso can be a cause without having changed: the run became strict, or ceased to be.
    form = _STILL_OPEN if cause.old == cause.new else _KINDS[cause.kind]
    old, new = (_value(cause.kind, cause.name, value, words) for value in (cause.old, cause.new))
    text = form[lang].format(name=words.name(cause.name), old=old, new=new)
    if not (place := cause.place):
        return text
    return f"{text} ({place_text(Place(place.file, place.sheet, place.cell, line=place.line or 0), lang)})"


def _value(kind: str, name: str, value: object, words: _DiffWords) -> str:
    lang = words.lang
    if value is Absent:
        return (_BLANK if kind == "input" else _ABSENT)[lang]
    if kind == "proviso":
        return PROVISO_STATES[str(value)][lang]
    if value is None:
        return _UNREADABLE[lang] if kind == "input" else "∞"
    if isinstance(value, bool):
        return (YES if value else NO)[lang]
    if isinstance(value, float):
        return number(value, lang, 4 if kind == "value" else 10)
    return words.word(name, str(value))
