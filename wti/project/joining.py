"""A project as an inventory, whose rows are the stretches of its sections."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from wti.base.arrays import Ints, Strings
from wti.base.progress import report_progress
from wti.base.text import Text, same, sentences, some_of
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
from wti.inventory.sheets.confirmations import read_confirmations
from wti.inventory.sheets.sections import Rows
from wti.inventory.sources.opening import open_book
from wti.project.by_chainage import join_by_chainage
from wti.project.by_position import join_by_position, join_databases
from wti.project.confirmations import confirmations_of, unknown_sections
from wti.project.cutting import Cut, RowPicker, cut, kinds_of, stretches_of, without_slivers
from wti.project.dike import DikeAxis, Geometry
from wti.project.doubts import reservations
from wti.project.file import ProjectError, ProjectFile
from wti.project.merging import Merged, Merger, with_confirmations
from wti.project.placing import Placing
from wti.project.reach import source_reach
from wti.project.reading import read_sources
from wti.project.sources import Source

_NORMAL = "dike_orientation"

_JOINING = Text("Joining the sources", "De bronnen koppelen")
_NOT_JOINED = Text(
    "The source cannot be joined to {ids}, for want of their key, trajectory, chainage or line. "
    "What it would give there is unknown.",
    "De bron is niet te koppelen aan {ids}, bij gebrek aan hun sleutel, traject, metrering of lijn. "
    "Wat zij daar zou geven, is onbekend.",
)


def join_project(
    project: ProjectFile, pack: Pack, columns: MapSource = None, lines: Path | None = None
) -> "Joined":
    """`columns` and `lines` take the place of the sections' own column map and geometry.

    Raises ProjectError for a mistake in the project file, and if the sections cannot be read.
    """
    return join_sources(project, pack, read_sources(project, pack, columns), lines)


def join_sources(
    project: ProjectFile, pack: Pack, sources: list[Source], lines: Path | None = None
) -> "Joined":
    report_progress(_JOINING)
    dike = _axis(Merger(project, pack, sources), _lines(sources[0], lines))
    placings = [_placed(dike, sources[0], source) for source in sources]
    if databases := [own for own in placings if own.source.join == "database" and not own.source.fault]:
        join_databases(databases)
    merger = Merger(project, pack, [placing.source for placing in placings])
    whole = cut(dike, [RowPicker.of(placing, merger.sources) for placing in placings[1:]])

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
    return Joined(merger, dike, placings, whole, stretch, stretches, inputs, conflicts)


@dataclass(frozen=True)
class Joined:
    """`stretch` gives each piece of the cut its row among the `stretches`, whose inputs are `merged`."""

    merger: Merger
    dike: DikeAxis
    placings: Sequence[Placing]
    cut: Cut
    stretch: Ints
    stretches: pd.DataFrame
    merged: Merged
    conflicts: Sequence[Problem]

    @cached_property
    def reaches(self) -> list[SourceReach]:
        """What each source reaches, the sections first. No file that a cell names is opened for it."""
        return [source_reach(own, self.cut, self.merger.fields_of(own.source)) for own in self.placings]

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
        sections = self.stretches["section"].to_numpy()[stretches].tolist()
        is_given = inventory.inputs.cells(_NORMAL).filled
        return [whole[section] if is_given[row] else own[row] for row, section in enumerate(sections)]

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
        for placing in self.placings:
            source = placing.source
            log.files += source.log.files
            log.digest.update(source.log.digest.digest())
            log.notices += [sentences(same(f"{source.name}:"), notice) for notice in source.log.notices]
            owners = self._owners(source) if source.log.problems else {}
            log.problems += [
                replace(own, place=source.located(own.place), section_id=owners.get(own.section_id, ""))
                for own in source.log.problems
            ]
            if not source.fault and len(lost := np.flatnonzero(placing.unknown)):
                message = _NOT_JOINED.format(ids=some_of(lost.tolist(), self.dike.ids.__getitem__))
                log.problems.append(Problem(Place(source.file), message))
        log.problems += [*self.conflicts, *self.merger.finder.problems]
        log.problems += unknown_sections(self._confirmations, self.dike.ids)
        return log

    def _owners(self, source: Source) -> dict[str, str]:
        """The first section in which each row of a source is used, by what its problems call the row."""
        used = zip(self.cut.pieces[source.number][::-1], self.cut.pieces[0][::-1], strict=True)
        return {source.sheet.ids[row]: self.dike.ids[own] for row, own in used if source.sheet and row >= 0}

    @cached_property
    def _confirmations(self) -> list[Confirmation]:
        return list(confirmations_of(self.merger.project, self.merger.pack))

    def _confirmed_names(self) -> Strings:
        names = (
            dict.fromkeys(c.proviso for c in self._confirmations if own in c.section_ids)
            for own in self.dike.ids
        )
        return np.array(["; ".join(own) for own in names], dtype=object)


def _lines(sections: Source, path: Path | None) -> Geometry:
    project = sections.project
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
    givers = [source for source in sources[1:] if names.intersection(merger.fields_of(source))]
    pickers = [RowPicker.of(Placing.of(dike, source), sources) for source in givers]
    direct = [picker for picker in pickers if picker.key_join and not any(picker.key_join.givers)]
    return axis_with(cut(dike, direct).pieces) if direct else dike


def _placed(dike: DikeAxis, sections: Source, source: Source) -> Placing:
    try:
        placing = Placing.of(dike, source)
        if not source.fault and source.entry.chainages:
            join_by_chainage(placing, sections)
        elif not source.fault and source.join == "near":
            join_by_position(placing)
    except ProjectError:
        raise
    except InventoryError as error:
        return Placing.of(dike, source.broken(error.text, source.fields))
    return placing
