"""The provisos that a project file confirms."""

from collections.abc import Iterator, Sequence

from wti.base.text import Text, nearest, sentences, suggestion
from wti.engine.pack import Pack
from wti.inventory.contents import Confirmation, Problem
from wti.inventory.sheets.confirmations import proviso_names
from wti.project.file import ProjectFile

_NO_PROVISO = Text('"{name}" is not the name of a proviso.', '"{name}" is geen naam van een voorbehoud.')
_NO_SECTION = Text(
    'There is no section "{id}", so nothing is confirmed for it.',
    'Er is geen vak "{id}", dus daarvoor wordt niets bevestigd.',
)


def confirmations_of(project: ProjectFile, pack: Pack) -> Iterator[Confirmation]:
    names = proviso_names(pack) if project.declared.confirmations else {}
    for index, entry in enumerate(project.declared.confirmations):
        key = ("confirmations", index)
        if not (name := names.get(entry.proviso.casefold())):
            hint = suggestion(nearest(entry.proviso, names.values()))
            raise project.error((*key, "proviso"), _NO_PROVISO.format(name=entry.proviso), hint)
        yield Confirmation(name, frozenset(entry.sections), entry.reason, project.place(key))


def unknown_sections(confirmations: Sequence[Confirmation], section_ids: Sequence[str]) -> Iterator[Problem]:
    """A section may have been renamed in its own file, so this does not stop the run."""
    for confirmation in confirmations:
        for section_id in sorted(confirmation.section_ids.difference(section_ids)):
            hint = suggestion(nearest(section_id, section_ids))
            yield Problem(confirmation.place, sentences(_NO_SECTION.format(id=section_id), hint))
