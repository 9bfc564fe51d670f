"""The differences between two results, for the terminal."""

from collections.abc import Iterator, Sequence

from wti.audit.diff import Absent, Cause, SectionChange, TrackChange
from wti.audit.result_format import ProjectRecord, ResultFile, SectionRecord, TrackRecord
from wti.base.numerals import number
from wti.base.text import NO, YES, Lang, Text
from wti.engine.verdicts import VERDICTS
from wti.inventory.contents import Place
from wti.report.tables.provenance import SHORT_HASH
from wti.report.tables.stretches import extent_text
from wti.report.text.places import place_text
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


def diff_text(old: ResultFile, new: ResultFile, changes: Sequence[SectionChange], lang: Lang) -> str:
    lines = list(_versions(old, new, lang))
    for change in changes:
        lines.append(f"{change.section_id}: {_verdicts(change.old, change.new, lang)}")
        for track in change.tracks:
            lines += _track(track, lang)
            if change.new:
                lines += _new_end(new, change.new, track, lang)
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
        yield _cause(Cause("strict", "", old.is_strict, new.is_strict), lang)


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


def _track(change: TrackChange, lang: Lang) -> Iterator[str]:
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
    yield from (f"    {_cause(cause, lang)}" for cause in change.causes)
    if not change.old or not change.new:
        return
    kinds = {cause.kind for cause in change.causes}
    asked = [name for name in change.new.missing if name not in change.old.missing]
    if asked and kinds & {"rule", "definition"} and not change.new.provisos:
        yield f"    {_NOW_MISSING[lang].format(names=', '.join(asked))}"
    if kinds <= {"value"}:
        yield f"    {_NO_CAUSE[lang]}"


def _new_end(result: ResultFile, section: SectionRecord, change: TrackChange, lang: Lang) -> Iterator[str]:
    """A changed exit only leads elsewhere; what decides is the step at which the path now ends."""
    record, rerouted = change.new, any(cause.kind == "rule" for cause in change.causes)
    if not (record and record.answers and rerouted) or record.missing or record.path[-1] == change.step:
        return
    if step := result.rules.steps.get(change.track, {}).get(record.path[-1]):
        answer = _ANSWERS[record.answers[-1]][lang]
        yield "    " + _NEW_END[lang].format(step=record.path[-1], rule=step.rule, answer=answer)
        known = {**result.rules.parameters, **section.inputs, **section.values}
        if values := [f"{n} = {_value('value', known[n], lang)}" for n in step.reads if n in known]:
            yield f"      {'; '.join(values)}"


def _cause(cause: Cause, lang: Lang) -> str:
    # Only a proviso can be a cause without having changed: the run became strict, or ceased to be.
    form = _STILL_OPEN if cause.old == cause.new else _KINDS[cause.kind]
    old, new = _value(cause.kind, cause.old, lang), _value(cause.kind, cause.new, lang)
    text = form[lang].format(name=cause.name, old=old, new=new)
    if not (place := cause.place):
        return text
    return f"{text} ({place_text(Place(place.file, place.sheet, place.cell, line=place.line or 0), lang)})"


def _value(kind: str, value: object, lang: Lang) -> str:
    if value is Absent:
        return (_BLANK if kind == "input" else _ABSENT)[lang]
    if kind == "proviso":
        return PROVISO_STATES[str(value)][lang]
    if value is None:
        return _UNREADABLE[lang] if kind == "input" else "∞"
    if isinstance(value, bool):
        return (YES if value else NO)[lang]
    return number(value, lang, 4 if kind == "value" else 10) if isinstance(value, float) else str(value)
