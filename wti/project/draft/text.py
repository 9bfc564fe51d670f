"""A draft as the text of a project file. A guess is a comment with one #, and an explanation has two."""

from collections.abc import Iterator, Mapping
from textwrap import wrap

from wti.base.text import Lang, Text
from wti.inventory.matching.draft import DraftColumn
from wti.inventory.matching.yaml_text import DOUBTFUL, comment, examples, scalar
from wti.project.declaration import FORMAT
from wti.project.draft.folder import ProjectDraft
from wti.project.draft.sources import JoinGuess, SourceDraft

_WIDTH = 105

_INTRODUCTION = Text(
    "A draft of a project. Each guess is a comment, and counts only once you remove the '# ' before it.\n"
    "Check each one against your files, and start with the sections. Lines with ## only explain.",
    "Een concept van een project. Elk voorstel is commentaar, en telt pas als u de '# ' ervoor weghaalt.\n"
    "Controleer elk voorstel aan uw bestanden, en begin bij de vakken. Regels met ## zijn alleen uitleg.",
)
_LACKING = Text(
    "No header looks like these inputs. A database or a linked file may give some; put those that are the "
    "same everywhere under constants: {names}",
    "Geen kop lijkt op deze gegevens. Een database of een gekoppeld bestand kan er enkele geven; zet wat "
    "overal gelijk is onder constants: {names}",
)
_ROWS = Text("{rows} rows", "{rows} rijen")
_REACH = Text(
    "{rows} of {all_rows} rows reach {sections} of {all_sections} sections",
    "{rows} van de {all_rows} rijen bereiken {sections} van de {all_sections} vakken",
)
_OTHER_JOIN = Text("Or join by {join}: {reach}", "Of koppel met {join}: {reach}")
_JUDGE = {
    "reach": Text("how far one point holds (m) is for you to judge", "hoe ver één punt geldt (m), bepaalt u"),
    "near": Text("the greatest distance from the line (m)", "de grootste afstand tot de lijn (m)"),
}
_GIVEN = Text("{file} gives {name}; choose one", "{file} geeft {name}; kies er één")
_REPLACES = Text("it would replace the calculation of {name}", "zou de berekening van {name} vervangen")
_UNMATCHED = Text("No guess for: {headers}", "Geen voorstel voor: {headers}")
_SKIPPED = Text("These are not used:", "Deze worden niet gebruikt:")


def draft_text(draft: ProjectDraft, lang: Lang, rules: str = "") -> str:
    """`rules` is the path of the pack, if its name would not find it."""
    lines = [*_explanation(_INTRODUCTION[lang]), f"project: {FORMAT}", f"title: {scalar(draft.title)}"]
    lines.append(f"rules: {scalar(rules or draft.pack.header.name)}")
    if draft.geometry:
        lines.append(f"# geometry: {scalar(draft.geometry)}")
    if draft.folders:
        lines += ["folders:", *(f"  # - {scalar(folder)}" for folder in draft.folders)]
    lines += [
        "",
        *_explanation(_LACKING[lang].format(names=", ".join(draft.lacking)) if draft.lacking else ""),
    ]
    lines.append("constants:")
    for name, (value, ground) in draft.constants.items():
        lines.append(f"  # {name}: {scalar(value)}  {comment(ground[lang])}")

    rows = _ROWS[lang].format(rows=draft.sections.rows)
    lines += ["", "sections:", *(f"  # {line}" for line in _entry(draft.sections, {"file": rows}, lang))]
    lines += [*_unmatched(draft.sections, lang), "", "sources:"]
    for source in draft.sources:
        lines += _source(source, draft.sections.rows, lang)
    if draft.skipped:
        skipped = (f"- {name}: {cause[lang]}" for name, cause in draft.skipped.items())
        lines += [f"#{comment(line)}" for line in (_SKIPPED[lang], *skipped)]
    return "\n".join(lines).rstrip() + "\n"


def _source(source: SourceDraft, sections: int, lang: Lang) -> Iterator[str]:
    def reach(join: JoinGuess) -> str:
        counts = {"rows": join.rows, "all_rows": source.rows, "sections": len(join.reached)}
        return _REACH[lang].format(**counts, all_sections=sections)

    best, *others = source.joins
    remarks = {key: text[lang] for key, text in _JUDGE.items()} | {"file": reach(best)}
    first, *rest = _entry(source, remarks, lang)
    yield f"  # - {first}"
    yield from (f"  #   {line}" for line in rest)
    for join in others:
        keys = ", ".join(f"{key}: {_value(value)}" for key, value in join.entry.items())
        yield f"  #{comment(_OTHER_JOIN[lang].format(join=keys, reach=reach(join)))}"
    yield from _unmatched(source, lang)
    yield ""


def _entry(source: SourceDraft, remarks: Mapping[str, str], lang: Lang) -> Iterator[str]:
    for key, value in source.entry().items():
        if key == "columns":
            yield "columns:"
            by_header = {column.own.header: column for column in source.columns}
            for header, target in value.items():
                remark = comment(_remark(source, by_header[header], lang))
                yield f"  {scalar(header)}: {scalar(target)}  {remark}".rstrip()
        elif key == "values":
            yield "values:"
            yield from (f"  {name}: {_value(words)}" for name, words in value.items())
        else:
            yield f"{key}: {_value(value)}  {comment(remarks.get(key, ''))}".rstrip()


def _remark(source: SourceDraft, column: DraftColumn, lang: Lang) -> str:
    if column.name in source.given_before:
        return _GIVEN[lang].format(file=source.given_before[column.name], name=column.name)
    if column.name in source.replacing:
        return _REPLACES[lang].format(name=column.name)
    return examples(column) if column.sure else f"{examples(column)} ({DOUBTFUL[lang]})"


def _unmatched(source: SourceDraft, lang: Lang) -> Iterator[str]:
    if unused := source.unused:
        yield f"  #{comment(_UNMATCHED[lang].format(headers=', '.join(c.own.header for c in unused)))}"


def _value(value: object) -> str:
    """On one line. Within braces and brackets, every text is quoted."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_member(key)}: {_member(own)}" for key, own in value.items()) + "}"
    return scalar(value) if isinstance(value, str | list) else str(value)


def _member(value: str | list[str] | None) -> str:
    return scalar([value])[1:-1] if isinstance(value, str) and not value.isidentifier() else scalar(value)


def _explanation(text: str) -> list[str]:
    return [f"#{comment(line)}" for paragraph in text.splitlines() for line in wrap(paragraph, _WIDTH)]
