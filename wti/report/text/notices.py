"""What a reader must know before relying on the counts."""

from collections.abc import Iterator

import numpy as np

from wti.audit.findings import SUGGEST_UP_TO, Findings
from wti.base.text import Lang, Text
from wti.engine.language.nodes import Name
from wti.engine.pack import Pack
from wti.report.text.wording import Wording

NAMES_SHOWN = 5

_LEGEND = Text(
    "Tailor-made means that these rules cannot approve it; that is not a failure. "
    "Incomplete means that the verdict depends on values that are missing.",
    "Toets op maat betekent dat deze regels het niet kunnen goedkeuren; dat is geen afkeuring. "
    "Gegevens ontbreken betekent dat het oordeel afhangt van waarden die er niet zijn.",
)
_UNMEASURED = Text(
    "Without a length, and so not in the kilometres: {count} of {total}.",
    "Zonder lengte, en dus niet in de kilometers geteld: {count} van {total}.",
)
_CHANGED = Text(
    "Parameters of the rules were changed: {names}.", "Parameters van de regels zijn gewijzigd: {names}."
)
_STRICT = Text(
    "Strict run: a verdict with an open proviso is incomplete.",
    "Strikte beoordeling: bij een open voorbehoud is het oordeel gegevens ontbreken.",
)
_NO_SUGGESTIONS = Text(
    "Suggested changes and margins are left out. Above {limit} rows, --suggest asks for them.",
    "Voorgestelde wijzigingen en marges zijn weggelaten. Boven {limit} rijen vraagt --suggest erom.",
)
_OR_DATABASE = Text("{name} (a database gives this)", "{name} (een database geeft dit)")
_FROM_DATABASE = Text("loads from a database", "belastingen uit een database")
PROVISO_LEGEND = Text(
    "A proviso is something that an approval rests on and that the data do not establish. "
    'Clear it by filling in the cell, or by giving its name in the column "confirmed".',
    "Een voorbehoud is iets waarop een goedkeuring berust en dat de invoer niet aantoont. "
    'Hef het op door de cel in te vullen, of door de naam ervan in de kolom "bevestigd" te zetten.',
)


def legend(findings: Findings, lang: Lang) -> str:
    """What the verdicts mean, and what the kilometres leave out."""
    unmeasured, total = np.count_nonzero(findings.sections.kilometres == 0), len(findings.sections)
    remark = _UNMEASURED[lang].format(count=unmeasured, total=total)
    return f"{_LEGEND[lang]} {remark}" if 0 < unmeasured < total else _LEGEND[lang]


def most_needed(findings: Findings, wording: Wording) -> str:
    """The first of what to measure next, each with the number of sections that wait on it.

    What a database gives is asked for as one thing, since nobody measures a wave period for each section.
    """
    loads = [missing for missing in findings.missing if _database_gives(wording.pack, missing.name)]
    items = []
    for missing in findings.missing:
        if missing.name not in (load.name for load in loads):
            items.append(f"{wording.label(missing.name)} ({missing.sections})")
        elif missing is loads[0]:
            count = len(findings.sections.index.among(np.concatenate([load.rows for load in loads])))
            names = ", ".join(wording.label(load.name) for load in loads)
            items.append(f"{_FROM_DATABASE[wording.lang]} ({count}: {names})")
    return ", ".join(items[:NAMES_SHOWN])


def wanted_text(wording: Wording, name: str) -> str:
    """An input to measure or supply, saying so if a database would make that needless."""
    label = wording.label(name)
    return _OR_DATABASE[wording.lang].format(name=label) if _database_gives(wording.pack, name) else label


def setting_notices(pack: Pack, lang: Lang) -> Iterator[str]:
    """The options of this run that can change a verdict."""
    if pack.settings:
        yield _CHANGED[lang].format(names=", ".join(map(Wording(pack, lang).as_typed, pack.settings)))
    if pack.strict:
        yield _STRICT[lang]


def run_notices(findings: Findings, lang: Lang) -> Iterator[str]:
    """How the inventory was read, and what the results leave out."""
    yield from (notice[lang] for notice in findings.assessment.inventory.notices)
    if not findings.has_suggestions:
        yield _NO_SUGGESTIONS[lang].format(limit=SUGGEST_UP_TO)


def _database_gives(pack: Pack, name: str) -> bool:
    """Whether a field is taken from a database where it is blank."""
    databases = {key for key, field in pack.rules.fields.items() if field.type == "database"}
    return name in pack.rules.fields.keys() - databases and bool(databases & pack.upstream_names(Name(name)))
