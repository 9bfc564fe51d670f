"""A project as an inventory, whose rows are the stretches of its sections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from wti.base.arrays import Ints, Strings
from wti.base.progress import report_progress
from wti.base.text import Text, nearest, same, sentences, some_of, suggestion
from wti.engine.inputs import Cells, Inputs
from wti.engine.pack import CONFIRMED_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.contents import Confirmation, Inventory, Place, Problem, Project, SourceReach
from wti.inventory.geometry.placement import with_placement
from wti.inventory.geometry.section_lines import lines_by_id, own_lines
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.column_map import MapSource
from wti.inventory.log import ReadingLog
from wti.inventory.reading import inventory_of
from wti.inventory.sheets.confirmations import proviso_names, read_confirmations
from wti.inventory.sheets.sections import Rows
from wti.inventory.sources.opening import open_book
from wti.project.by_chainage import join_by_chainage
from wti.project.by_key import KeyJoin
from wti.project.by_position import join_by_position, join_databases
from wti.project.cutting import Cut, RowPicker, cut, kinds_of, stretches_of, without_slivers
from wti.project.dike import DikeAxis, Geometry
from wti.project.doubts import reservations
from wti.project.file import ProjectError, ProjectFile, is_database
from wti.project.merging import Merged, Merger, with_confirmations
from wti.project.paths import FileFinder
from wti.project.placing import Placing
from wti.project.reach import source_reach
from wti.project.reading import broken, read_sources
from wti.project.sources import Source

_NORMAL = "dike_orientation"

_JOINING = Text("Joining the sources", "De bronnen koppelen")
_NOT_JOINED = Text(
    "The source cannot be joined to {ids}, for want of their key, trajectory, chainage or line. "
    "What it would give there is unknown.",
    "De bron is niet te koppelen aan {ids}, bij gebrek aan hun sleutel, traject, metrering of lijn. "
    "Wat zij daar zou geven, is onbekend.",
)
_NO_PROVISO = Text('"{name}" is not the name of a proviso.', '"{name}" is geen naam van een voorbehoud.')
_NO_SECTION = Text(
    'There is no section "{id}", so nothing is confirmed for it.',
    'Er is geen vak "{id}", dus daarvoor wordt niets bevestigd.',
)


def read_project(
    project: ProjectFile, pack: Pack, columns: MapSource = None, geometry: Path | None = None
) -> Inventory:
    """`columns` and `geometry` take the place of the sections' column map and lines.

    Raises ProjectError for a mistake in the project file, and if the sections cannot be read.
    """
    return join_sources(project, pack, read_sources(project, pack, columns), geometry).inventory()


def preview(project: ProjectFile, pack: Pack) -> list[SourceReach]:
    """What each source reaches, the sections first. No file that a cell names is opened."""
    return join_sources(project, pack, read_sources(project, pack)).reaches


def join_sources(
    project: ProjectFile, pack: Pack, sources: list[Source], lines: Path | None = None
) -> "Joined":
    report_progress(_JOINING)
    sections, finder = sources[0], FileFinder(project)
    dike = _axis(Merger(project, pack, sources, finder), _lines(project, sections, lines))

    placings = [_placed(project, pack, dike, sections, source) for source in sources[1:]]
    if databases := [p for p in placings if is_database(p.entry) and not (p.entry.match or p.source.fault)]:
        join_databases(databases)
    sources = [sections, *(placing.source for placing in placings)]
    merger = Merger(project, pack, sources, finder)
    whole = cut(dike, [_picker(number, placing, sources) for number, placing in enumerate(placings, start=1)])

    merged = merger.merge(whole.pieces)
    kinds = kinds_of(len(whole.pieces), merged.columns.values(), (t.rows for t in merged.tables.values()))
    whole, kept = without_slivers(dike, whole, kinds)
    stretch, stretches = stretches_of(whole, kinds[kept])
    is_kept = np.isin(np.arange(len(kinds)), kept)
    conflicts = [
        replace(problem, section_id=dike.ids[merged.rows[0][real[0]]])
        for pieces, problem in merged.problems
        if len(real := pieces[is_kept[pieces]])
    ]
    inputs = merged.take(kept[stretches["piece"]])
    return Joined(merger, dike, whole, stretch, stretches, inputs, conflicts)


@dataclass(frozen=True)
class Joined:
    """`stretch` gives each piece of the cut its row among the `stretches`, whose inputs are `merged`."""

    merger: Merger
    dike: DikeAxis
    cut: Cut
    stretch: Ints
    stretches: pd.DataFrame
    merged: Merged
    conflicts: Sequence[Problem]

    @cached_property
    def reaches(self) -> list[SourceReach]:
        placings = {picker.number: picker.placing for picker in self.cut.pickers}
        return [
            source_reach(
                self.dike, self.cut, number, source, placings.get(number), self.merger.fields_of(source)
            )
            for number, source in enumerate(self.merger.sources)
        ]

    def inventory(self) -> Inventory:
        project, pack, sections = self.merger.project, self.merger.pack, self.merger.sources[0]
        inventory = self._inventory_of(self.merged, np.arange(len(self.stretches)), self._log())
        pieces = self.cut.pieces.assign(stretch=self.stretch)
        doubts = reservations(pack, len(self.stretches), pieces, self.cut.pickers, self.reaches, self._tried)
        own = self.stretches["section"].tolist()
        return replace(
            inventory,
            name=project.path.name,
            inputs=replace(inventory.inputs, reservations=doubts),
            extras={header: [cells[section] for section in own] for header, cells in sections.extras.items()},
            project=Project(
                project.declared.title,
                self.dike.ids,
                self.dike.spans(self.stretches),
                self.reaches,
                self._confirmations,
                self.dike.geometry,
            ),
        )

    def rows(self) -> Rows:
        """The stretches, before the files that their cells name have been read."""
        return self._rows(self.merged, np.arange(len(self.stretches)), ReadingLog())

    def _inventory_of(self, merged: Merged, stretches: Ints, log: ReadingLog) -> Inventory:
        """Of pieces, each of which lies in one of the stretches."""
        merger = self.merger
        merged = merged.take(np.arange(len(stretches)))  # reading the files changes it
        near_headers = {name: header for own in merger.sources for name, header in own.near_headers.items()}
        lines = None if self._lines is None else [self._lines[stretch] for stretch in stretches.tolist()]
        rows = self._rows(merged, stretches, log)
        inventory = inventory_of(
            merger.pack, rows, merged.tables, near_headers, lines, merger.project.path.parent
        )
        inputs = with_placement(merger.pack, inventory.inputs, self.measured_lines(inventory, stretches))
        return replace(inventory, inputs=inputs)

    def measured_lines(self, inventory: Inventory, stretches: Ints) -> Geometry:
        """The line that the rules hold each row against.

        A normal that is given stands for its whole section, so a cut in a bend must not contradict it.
        """
        if not (own := inventory.geometry) or not (whole := self.dike.geometry):
            return None
        sections, is_given = (
            self.stretches["section"].to_numpy()[stretches],
            inventory.inputs.cells(_NORMAL).filled,
        )
        return [
            whole[section] if is_given[row] else own[row] for row, section in enumerate(sections.tolist())
        ]

    def _rows(self, merged: Merged, stretches: Ints, log: ReadingLog) -> Rows:
        merger, spans = self.merger, self.dike.spans(self.stretches).take(stretches)
        columns = merged.columns
        if self._confirmations:
            columns = with_confirmations(columns, self._confirmed_names()[spans.section])
        cells = {name: column.cells for name, column in columns.items()}
        texts = {name: column.texts for name, column in columns.items() if column.texts is not None}
        is_cut = {}
        if (rollup := merger.pack.rules.rollup) and not self.dike.by_line:
            ends = {rollup.start: spans.start, rollup.end: spans.end}
            for (name, own), whole in zip(ends.items(), self.dike.metres, strict=True):
                is_cut[name] = ~np.isnan(own) & (own != whole[spans.section])
                if name in cells:
                    cells[name] = Cells(np.where(is_cut[name], own, cells[name].values), cells[name].filled)

        def place(row: int, name: str) -> Place:
            if name in is_cut and is_cut[name][row]:  # no cell holds this chainage
                return Place(merger.project.path.name)
            own = merger.place(merged, row, name)
            if name != CONFIRMED_COLUMN or (own.cell and merged.columns[name].cells.filled[row]):
                return own
            section_id = self.dike.ids[spans.section[row]]
            return next(
                (entry.place for entry in self._confirmations if section_id in entry.section_ids), own
            )

        return Rows([self.dike.ids[section] for section in spans.section.tolist()], cells, texts, place, log)

    @cached_property
    def _lines(self) -> Geometry:
        return self.dike.lines_of(self.stretches)

    def _tried(self, pieces: pd.DataFrame) -> Inputs:
        inventory = self._inventory_of(self.merger.merge(pieces), pieces["stretch"].to_numpy(), ReadingLog())
        return replace(inventory.inputs, confirmed=read_confirmations(self.merger.pack, inventory)[0])

    def _log(self) -> ReadingLog:
        """All that was noted while the sources were read and joined. Its hash covers every file."""
        project, log = self.merger.project, ReadingLog()
        log.record(project.path, project.text.encode())
        placings = {picker.number: picker.placing for picker in self.cut.pickers}
        for number, source in enumerate(self.merger.sources):
            log.files += source.log.files
            log.digest.update(source.log.digest.digest())
            log.notices += [sentences(same(f"{source.name}:"), notice) for notice in source.log.notices]
            owners = self._owners(number, source) if number and source.log.problems else None
            for problem in source.log.problems:
                section_id = problem.section_id if owners is None else owners.get(problem.section_id, "")
                log.problems.append(
                    replace(problem, place=source.located(problem.place), section_id=section_id)
                )
            if number and not source.fault and len(lost := np.flatnonzero(placings[number].unknown)):
                message = _NOT_JOINED.format(ids=some_of(lost.tolist(), self.dike.ids.__getitem__))
                log.problems.append(Problem(Place(source.file), message))
        log.problems += [*self.conflicts, *self.merger.finder.problems, *self._unknown_sections()]
        return log

    def _owners(self, number: int, source: Source) -> dict[str, str]:
        """The first section in which each row of a source is used, by what its problems call the row."""
        used = self.cut.pieces[[number, 0]].drop_duplicates(number).to_numpy().tolist()
        return {source.sheet.ids[row]: self.dike.ids[own] for row, own in used if source.sheet and row >= 0}

    @cached_property
    def _confirmations(self) -> list[Confirmation]:
        project, found = self.merger.project, []
        names = proviso_names(self.merger.pack) if project.declared.confirmations else {}
        for index, entry in enumerate(project.declared.confirmations):
            key = ("confirmations", index)
            if not (name := names.get(entry.proviso.casefold())):
                hint = suggestion(nearest(entry.proviso, names.values()))
                raise project.error((*key, "proviso"), _NO_PROVISO.format(name=entry.proviso), hint)
            found.append(Confirmation(name, frozenset(entry.sections), entry.reason, project.place(key)))
        return found

    def _confirmed_names(self) -> Strings:
        names = (
            dict.fromkeys(c.proviso for c in self._confirmations if own in c.section_ids)
            for own in self.dike.ids
        )
        return np.array(["; ".join(own) for own in names], dtype=object)

    def _unknown_sections(self) -> Iterator[Problem]:
        """A section may have been renamed in its own file, so this does not stop the run."""
        for confirmation in self._confirmations:
            for section_id in sorted(confirmation.section_ids.difference(self.dike.ids)):
                hint = suggestion(nearest(section_id, self.dike.ids))
                yield Problem(confirmation.place, sentences(_NO_SECTION.format(id=section_id), hint))


def _lines(project: ProjectFile, sections: Source, path: Path | None) -> Geometry:
    assert sections.sheet
    if not path and not project.declared.geometry:
        return own_lines(sections.sheet)
    file = path or project.locate(project.declared.geometry or "")
    try:
        check_inside(file)
        sections.log.files.append(file)
        return lines_by_id(sections.sheet, open_book(file, sections.log))
    except InventoryError as error:
        if path:
            raise
        sections.log.problems.append(Problem(project.place(("geometry",)), error.text))
        return None


def _axis(merger: Merger, geometry: Geometry) -> DikeAxis:
    """The sections may get their trajectory and chainages from constants, or by key from another source."""
    pack, sources, rollup = merger.pack, merger.sources, merger.pack.rules.rollup
    assert sources[0].sheet
    ids, names = sources[0].sheet.ids, {rollup.group, rollup.start, rollup.end} if rollup else set()

    def axis_with(pieces: pd.DataFrame) -> DikeAxis:
        merged = merger.merge(pieces, only=names)
        section = merged.rows[0]
        columns = merged.take(np.searchsorted(section, np.arange(len(ids)))).columns
        for name, column in merged.columns.items():
            kinds = pd.Series(kinds_of(len(section), [column], ()))
            columns[name].cells.values[kinds.groupby(section).nunique() > 1] = np.nan
        return DikeAxis.of(pack, ids, columns, geometry)

    dike = axis_with(pd.DataFrame({0: np.arange(len(ids))}))
    pickers = [
        _picker(number, Placing.of(merger.project, pack, dike, source), sources)
        for number, source in enumerate(sources)
        if number and names.intersection(merger.fields_of(source))
    ]
    direct = [picker for picker in pickers if picker.key_join and not any(picker.key_join.givers)]
    return axis_with(cut(dike, direct).pieces) if direct else dike


def _placed(project: ProjectFile, pack: Pack, dike: DikeAxis, sections: Source, source: Source) -> Placing:
    try:
        placing = Placing.of(project, pack, dike, source)
        if not source.fault and (placing.entry.along or placing.entry.at):
            join_by_chainage(placing, sections)
        elif not source.fault and placing.entry.near and not is_database(placing.entry):
            join_by_position(placing)
    except ProjectError:
        raise
    except InventoryError as error:
        return Placing.of(project, pack, dike, broken(source, error.text))
    return placing


def _picker(number: int, placing: Placing, sources: Sequence[Source]) -> RowPicker:
    is_keyed = placing.entry.match and not placing.source.fault
    return RowPicker(number, placing, KeyJoin.of(placing, sources) if is_keyed else None)
