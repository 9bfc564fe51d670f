"""Provenance: the product, the packs, the input and the settings that made a result."""

import datetime as dt
from collections.abc import Iterator
from typing import Any

from wti.assessment import Assessment
from wti.base.text import NO, YES, Lang, Text, some_of
from wti.engine.pack import Pack
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.tables.sources import project_record
from wti.report.text import terms
from wti.report.text.wording import Wording
from wti.version import __version__

SHORT_HASH = 12
_EXTENDS = Text(", which extends ", ", een uitbreiding van ")
_PAIR = {"label": Caption(""), "value": Caption("", "prose")}


def provenance(assessment: Assessment) -> dict[str, Any]:
    pack, inventory = assessment.pack, assessment.inventory
    return {
        "wti": __version__,
        "pack": _pack_record(pack),
        "input": {"name": inventory.name, "sha256": inventory.digest},
        "databases": [{"name": name, "sha256": digest} for name, digest in inventory.databases.items()],
        "set": dict(pack.settings),
        "compute": list(assessment.computed),
        "strict": pack.strict,
        **({"project": project_record(inventory)} if inventory.project else {}),
    }


def provenance_line(assessment: Assessment, lang: Lang) -> str:
    pack, inventory = assessment.pack, assessment.inventory
    rules = _EXTENDS[lang].join(f"{pack_title(p)} ({p.digest[:SHORT_HASH]})" for p in (pack, *parents(pack)))
    parts = [
        f"wti {__version__}",
        f"{Text('rules', 'regels')[lang]} {rules}",
        f"{Text('input', 'invoer')[lang]} {inventory.name} ({inventory.digest[:SHORT_HASH]})",
    ]
    if databases := list(inventory.databases.items()):
        listed = some_of(databases, lambda database: f"{database[0]} ({database[1][:SHORT_HASH]})")
        parts.append(f"database {listed}")
    if pack.settings:
        parts.append(f"--set {settings_text(pack, lang)}")
    if pack.strict:
        parts.append("--strict")
    return "; ".join(parts)


def provenance_listing(assessment: Assessment, lang: Lang) -> Listing:
    """Pairs of `label` and `value`, under no captions."""
    rows: list[dict[str, Entry]] = [
        {"label": label[lang], "value": value} for label, value in _facts(assessment, lang)
    ]
    return Listing(Text("Provenance", "Herkomst")[lang], _PAIR, rows)


def source_listing(pack: Pack, lang: Lang) -> Listing:
    """Each source's key and title, as pairs like the provenance."""
    rows: list[dict[str, Entry]] = [
        {"label": own.name[lang] if own.name else key, "value": own.title[lang]}
        for key, own in pack.rules.references.items()
    ]
    return Listing(Text("Sources", "Bronnen")[lang], _PAIR, rows)


def parents(pack: Pack) -> list[Pack]:
    """The packs that this one extends, the nearest first."""
    return [pack.parent, *parents(pack.parent)] if pack.parent else []


def pack_title(pack: Pack) -> str:
    return f"{pack.header.name} {pack.header.version}"


def settings_text(pack: Pack, lang: Lang) -> str:
    as_typed = Wording(pack, lang).as_typed
    return " ".join(f"{as_typed(name)}={value:.12g}" for name, value in pack.settings.items())


def _pack_record(pack: Pack) -> dict[str, Any]:
    record = {"name": pack.header.name, "version": pack.header.version, "sha256": pack.digest}
    return {**record, "extends": _pack_record(pack.parent)} if pack.parent else record


def _facts(assessment: Assessment, lang: Lang) -> Iterator[tuple[Text, str]]:
    pack, inventory = assessment.pack, assessment.inventory
    nothing, hash_of = terms.NONE[lang], Text("SHA-256 of {what}", "SHA-256 van {what}")
    yield Text("Program", "Programma"), f"wti {__version__}"
    yield Text("Rule pack", "Regelpakket"), pack_title(pack)
    yield hash_of.format(what=Text("the rule pack", "het regelpakket")), pack.digest
    for parent in parents(pack):
        yield Text("Extends", "Uitbreiding van"), pack_title(parent)
        yield hash_of.format(what=parent.header.name), parent.digest
    if inventory.project:
        yield Text("Project", "Project"), inventory.name
        yield hash_of.format(what=Text("all its files", "al zijn bestanden")), inventory.digest
    else:
        yield Text("Input", "Invoer"), inventory.name
        yield hash_of.format(what=Text("the input", "de invoer")), inventory.digest
    for name, digest in inventory.databases.items():
        yield Text("Hydraulic database", "Hydraulische database"), name
        yield hash_of.format(what=Text("that database", "die database")), digest
    yield (
        Text("Parameters changed (--set)", "Gewijzigde parameters (--set)"),
        settings_text(pack, lang) or nothing,
    )
    computed = ", ".join(map(Wording(pack, lang).as_typed, assessment.computed))
    yield Text("Also computed (--compute)", "Extra berekend (--compute)"), computed or nothing
    yield Text("Strict (--strict)", "Strikt (--strict)"), (YES if pack.strict else NO)[lang]
    yield Text("Written", "Geschreven"), f"{dt.datetime.now().astimezone():%Y-%m-%d %H:%M %z}"
    if len(inventory.files) > 1:
        yield Text("Files read", "Gelezen bestanden"), str(len(inventory.files))
    if inventory.extras:
        yield terms.EXTRAS, ", ".join(inventory.extras)
