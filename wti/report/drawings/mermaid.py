"""A pack's schemes and fault tree as Markdown with Mermaid."""

import re
from collections.abc import Iterable, Iterator

from wti.base.text import Lang, Text
from wti.engine.evaluation.fault_tree import minimal_cut_sets
from wti.engine.evaluation.routing import exits
from wti.engine.pack import Pack
from wti.engine.verdicts import VERDICTS
from wti.report.drawings.scheme import step_source
from wti.report.drawings.shapes import GATES, START, signed
from wti.report.drawings.tree import tree_title
from wti.report.text.wording import ANSWERS, Wording

_CUT_SETS = Text("Minimal cut sets", "Minimale sneden")
_NO_TREE = Text(
    "This pack has no fault tree: every track that applies must pass.",
    "Dit pakket heeft geen foutenboom: elk spoor dat van toepassing is, moet voldoen.",
)


def schemes_markdown(pack: Pack, lang: Lang) -> str:
    """All schemes, the fault tree and its minimal cut sets, each under a heading of level 2."""
    wording, parts = Wording(pack, lang), []
    for track in pack.rules.tracks:
        parts += [f"## {wording.track_title(track)}", _chart("TD", _scheme(wording, track))]
    tree = _chart("LR", _tree(wording)) if pack.rules.fault_tree else _NO_TREE[lang]
    parts += [f"## {tree_title(wording)}", tree]
    cut_sets = wording.branches(minimal_cut_sets(pack.fault_tree))
    parts += [f"## {_CUT_SETS[lang]}", "\n".join(f"{n}. {cut}" for n, cut in enumerate(cut_sets, 1))]
    return "\n\n".join(parts) + "\n"


def _chart(direction: str, lines: Iterable[str]) -> str:
    return "\n".join(["```mermaid", f"flowchart {direction}", *(f"    {line}" for line in lines), "```"])


def _scheme(wording: Wording, track: str) -> Iterator[str]:
    pack, lang = wording.pack, wording.lang
    steps = pack.rules.tracks[track].steps
    ids = {name: f"s{index}" for index, name in enumerate(pack.step_order[track])}
    for name, node in ids.items():
        yield f"{node}[{_quoted(f'{name}: {steps[name].ask[lang]} ({step_source(wording, track, name)})')}]"
    yield f"entry(({START[lang]})) --> {ids[pack.rules.tracks[track].first_step]}"
    for name, node in ids.items():
        for target, answer in exits(steps[name]):
            if target in VERDICTS:
                end = f"{node}{answer.name.lower()}([{_quoted(signed(VERDICTS[target], lang))}])"
            else:
                end = ids[target]
            yield f"{node} -->|{ANSWERS[answer][lang]}| {end}"


def _tree(wording: Wording) -> Iterator[str]:
    tree, lang = wording.pack.fault_tree, wording.lang
    ids = {name: f"n{index}" for index, name in enumerate([*tree.gates, *tree.events])}
    for name, event in tree.events.items():
        yield f"{ids[name]}([{_quoted(f'{event.name[lang]} ({wording.track(event.track)})')}])"
    for name, gate in tree.gates.items():
        symbol = "{{" + GATES[gate.gate][lang].upper() + "}}"
        yield f"{ids[name]}[{_quoted(gate.name[lang])}] --- {ids[name]}gate{symbol}"
        yield from (f"{ids[name]}gate --- {ids[child]}" for child in gate.of)


def _quoted(text: str) -> str:
    """A label, with Mermaid's own escapes for what it would read as syntax or as HTML."""
    return '"' + re.sub(r'["#&<>`]', lambda match: f"#{ord(match[0])};", " ".join(text.split())) + '"'
