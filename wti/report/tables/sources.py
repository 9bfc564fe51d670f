"""The sources of a project: what each gave, and what it did not reach."""

from collections.abc import Sequence
from typing import Any

from wti.base.numerals import finite_or_none
from wti.base.text import Lang, Text, some_of
from wti.inventory.contents import Inventory, Join, Place, SourceReach
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.text.places import extent_text

JOINS: dict[Join, Text] = {
    "sections": Text("the sections", "de vakken"),
    "match": Text("by key", "op sleutel"),
    "along": Text("from chainage to chainage", "van metrering tot metrering"),
    "at": Text("at a chainage", "op een metrering"),
    "near": Text("by position", "op ligging"),
    "database": Text("nearest location", "dichtstbijzijnde locatie"),
}
_UNREACHED = Text("No row reaches: {items}.", "Geen rij bereikt: {items}.")
_GAPS = Text("Gaps: {items}.", "Hiaten: {items}.")
_UNUSED = Text("Rows that reach no section: {items}.", "Rijen die geen vak bereiken: {items}.")
_UNPLACED = Text("Rows whose place cannot be read: {items}.", "Rijen met een onleesbare plaats: {items}.")


def coverage_listing(inventory: Inventory, lang: Lang) -> Listing:
    """A row for each source; none for a plain inventory."""
    rows: list[dict[str, Entry]] = [
        {
            "source": source.name,
            "join": JOINS[source.join][lang],
            "rows": source.rows,
            "covered": source.covered.metres() / 1000,
            "uncovered": source.gaps.metres() / 1000,
            "remarks": shortcomings(source, lang),
            "sha256": source.digest,
        }
        for source in (inventory.project.sources if inventory.project else ())
    ]
    columns = {
        "source": Caption(Text("Source", "Bron")[lang], "prose"),
        "join": Caption(Text("Joined", "Gekoppeld")[lang]),
        "rows": Caption(Text("Rows", "Rijen")[lang], "count"),
        "covered": Caption(Text("Reaches (km)", "Bereikt (km)")[lang], "kilometres"),
        "uncovered": Caption(Text("Gaps (km)", "Hiaten (km)")[lang], "kilometres"),
        "remarks": Caption(Text("Not reached or not used", "Niet bereikt of niet gebruikt")[lang], "lines"),
        "sha256": Caption("SHA-256"),
    }
    return Listing(Text("Sources of the data", "Bronnen van de gegevens")[lang], columns, rows)


def shortcomings(source: SourceReach, lang: Lang) -> tuple[str, ...]:
    """A sentence for each kind of thing that the source left open; none if it reaches everything."""
    if source.fault:
        return (source.fault[lang],)
    reached = set(source.covered.section.tolist())
    gaps = [index for index, section in enumerate(source.gaps.section.tolist()) if section in reached]
    listed = {
        _UNREACHED: some_of(source.unreached),
        _GAPS: some_of(gaps, lambda gap: extent_text(source.gaps.start[gap], source.gaps.end[gap], lang)),
        _UNUSED: some_of(source.unused, _cell),
        _UNPLACED: some_of(source.unplaced, _cell),
    }
    return tuple(message[lang].format(items=items) for message, items in listed.items() if items)


def project_record(inventory: Inventory) -> dict[str, Any]:
    """For the JSON result, with nothing left out."""
    assert inventory.project
    sources = [_source_record(source, inventory.project.section_ids) for source in inventory.project.sources]
    return {"title": inventory.project.title, "sources": sources}


def _source_record(source: SourceReach, section_ids: Sequence[str]) -> dict[str, Any]:
    gaps = zip(
        source.gaps.section.tolist(), source.gaps.start.tolist(), source.gaps.end.tolist(), strict=True
    )
    return {
        "name": source.name,
        "file": source.file,
        "sheet": source.sheet or None,
        "join": source.join,
        "sha256": source.digest or None,
        "fields": list(source.fields),
        "rows": source.rows,
        "kilometres": source.covered.metres() / 1000,
        "gaps": [
            {"section_id": section_ids[section], "start": finite_or_none(start), "end": finite_or_none(end)}
            for section, start, end in gaps
        ],
        "unreached_sections": list(source.unreached),
        "unused_rows": list(map(_row_record, source.unused)),
        "unplaced_rows": list(map(_row_record, source.unplaced)),
        "fault": source.fault.en if source.fault else None,
    }


def _cell(place: Place) -> str:
    return f"{place.cell} ({place.header})" if place.cell and place.header else place.cell or place.header


def _row_record(place: Place) -> dict[str, str | None]:
    return {"cell": place.cell or None, "value": place.header or None}
