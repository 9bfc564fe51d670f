"""The Python API: `assess` and its `Result`."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, get_args

from wti.assessment import Assessment, find_row, run
from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.engine.pack import Pack
from wti.errors import OutputError, WtiError
from wti.inventory.layout.headers import plain, sheet_names
from wti.inventory.reading import read_inventory
from wti.packs.finding import find_pack
from wti.project.file import ProjectFile, is_project, load_project
from wti.report.csv_file import write_csv
from wti.report.files import check_output, whole_file
from wti.report.gis.layers import GIS_WRITERS, check_gis_output
from wti.report.html.page import write_html
from wti.report.json_file import write_json
from wti.report.tables.provenance import provenance
from wti.report.text.explanation import explain
from wti.report.text.summary import summary_text
from wti.report.word import check_word_output, write_word
from wti.report.workbook import write_workbook

if TYPE_CHECKING:
    import pandas as pd

FilePath = str | PathLike[str]


_WRITERS: dict[str, Callable[[Findings, BinaryIO, Lang], None]] = {
    ".xlsx": write_workbook,
    ".csv": lambda findings, file, _: write_csv(findings, file),
    ".json": lambda findings, file, _: write_json(findings, file),
    ".html": write_html,
    ".docx": write_word,
    **GIS_WRITERS,
}

_WOULD_BE_READ = Text(
    "{path} would be read as a sheet of this inventory. Choose another name.",
    "{path} zou als blad van deze invoer worden gelezen. Kies een andere naam.",
)


class Result:
    """The outcome of `assess`."""

    def __init__(self, findings: Findings, lang: Lang, folder: Path | None) -> None:
        self._folder = folder
        self._findings = findings
        self._assessment = findings.assessment
        self._lang = lang

    @cached_property
    def verdicts(self) -> "pd.DataFrame":
        """One row for each section and track.

        Its columns are section_id, track, verdict, layer, path, missing, provisos and warnings,
        and confirmed if the inventory confirms anything. A project adds start and end, of the stretch that
        governs, and stretches.
        """
        from wti.report.tables.frames import verdict_frame

        return verdict_frame(self._findings)

    @cached_property
    def sections(self) -> "pd.DataFrame":
        """One row for each section: section_id, verdict, and every value entered or worked out."""
        from wti.report.tables.frames import section_frame

        return section_frame(self._findings)

    @cached_property
    def stretches(self) -> "pd.DataFrame":
        """As `verdicts`, with one row for each stretch and track. It also has start, end and governs."""
        from wti.report.tables.frames import stretch_frame

        return stretch_frame(self._findings)

    @cached_property
    def inputs(self) -> "pd.DataFrame":
        """Every value that was entered: section_id, start, end, field, value, file, sheet, cell and line."""
        from wti.report.tables.frames import input_frame

        return input_frame(self._findings)

    @cached_property
    def problems(self) -> "pd.DataFrame":
        """The cells and rows that could not be used: file, sheet, cell, section_id, field, value, message."""
        from wti.report.tables.frames import problem_frame

        return problem_frame(self._assessment)

    @property
    def has_problems(self) -> bool:
        return bool(self._assessment.problems)

    @property
    def provenance(self) -> dict[str, Any]:
        """The versions, hashes and settings behind this result."""
        return provenance(self._assessment)

    def summary(self, *, lang: Lang | None = None) -> str:
        return summary_text(self._findings, _language(lang or self._lang))

    def explain(
        self, section_id: str, track: str | None = None, *, lang: Lang | None = None, brief: bool = False
    ) -> str:
        """One section's paths, with the formula and inputs behind each number unless it is `brief`."""
        return explain(self._assessment, str(section_id), track, _language(lang or self._lang), brief)

    def write(
        self, path: FilePath, *more: FilePath, lang: Lang | None = None, excel_csv: bool = False
    ) -> None:
        """Write .xlsx, .csv, .json, .html, .docx, .gpkg or .geojson, whole and never over an input.

        With `excel_csv`, a CSV file is written as Excel opens it in that language.
        """
        targets, language = list(map(Path, (path, *more))), _language(lang or self._lang)
        for target in targets:
            check_result_file(target, self._assessment.inventory.files, self._assessment)
            if self._folder and _would_be_read(target, self._folder, self._assessment.pack):
                raise OutputError(_WOULD_BE_READ.format(path=target))
        for target in targets:
            with whole_file(target) as file:
                if excel_csv and target.suffix.lower() == ".csv":
                    write_csv(self._findings, file, excel=language)
                else:
                    _WRITERS[target.suffix.lower()](self._findings, file, language)

    def __repr__(self) -> str:
        return self.summary()


def assess(
    inventory: "FilePath | ProjectFile | pd.DataFrame | Mapping[str, pd.DataFrame]",
    rules: FilePath | None = None,
    *,
    lang: Lang = "en",
    parameters: Mapping[str, float | bool | str] | None = None,
    columns: FilePath | Mapping[str, Any] | None = None,
    compute: Iterable[str] | None = None,
    suggest: bool | None = None,
    strict: bool | None = None,
    geometry: FilePath | None = None,
    section: str | None = None,
    earlier: Result | None = None,
) -> Result:
    """Assess every section of an inventory or a project.

    The options are those of `wti assess`, and `parameters` is `--set`. They override those of a project file;
    where neither says otherwise, the rules are `grass` and the run is not strict.
    With `section`, the whole inventory is read but only the section with that id is worked out.
    With the `earlier` result of the same inventory, the run is quicker after a small edit.
    A bad cell becomes one of the result's problems. `WtiError` is raised only if nothing can be assessed.
    """
    language = _language(lang)
    own_rules = rules if rules is None or isinstance(rules, str) else Path(rules)
    names = [name.strip() for name in compute.split(",")] if isinstance(compute, str) else list(compute or ())
    column_map = Path(columns) if isinstance(columns, PathLike) else columns
    if isinstance(inventory, str | PathLike) and is_project(inventory):
        inventory = load_project(Path(inventory))
    if isinstance(inventory, ProjectFile):
        from wti.project.joining import join_project  # it brings pandas, which takes a while to load

        pack = inventory.pack(own_rules, parameters, strict)
        names = [*inventory.quantities_to_compute(pack), *names]
        contents = join_project(
            inventory, pack, column_map, None if geometry is None else Path(geometry)
        ).inventory()
    else:
        pack = find_pack("grass" if own_rules is None else own_rules)
        pack = pack.with_settings(parameters or {}).with_strictness(bool(strict))
        contents = read_inventory(inventory, pack, column_map, geometry)
    if section is not None:
        index = contents.sections
        contents = contents.take(index.rows(index.of_row[find_row(pack, contents, str(section))]))
    folder = Path(inventory) if isinstance(inventory, str | PathLike) and Path(inventory).is_dir() else None
    assessment = run(pack, contents, names, earlier._assessment if earlier else None)
    kept = earlier._findings.suggestions_kept_in(assessment) if earlier else {}
    return Result(Findings(assessment, suggest, kept), language, folder)


def findings_of(result: Result) -> Findings:
    """For the app, which shows more of a result than its public members give."""
    return result._findings


def check_result_file(path: Path, inputs: Iterable[Path], assessment: Assessment | None = None) -> None:
    """Raises what writing would raise. The command line asks before its run too."""
    check_output(path, _WRITERS, inputs)
    check_gis_output(path, assessment)
    check_word_output(path)


def _language(lang: Lang) -> Lang:
    if lang not in get_args(Lang):
        raise WtiError(f'"{lang}" is not a language of wti. Use en or nl.')
    return lang


def _would_be_read(target: Path, folder: Path, pack: Pack) -> bool:
    is_sheet = target.suffix.lower() == ".csv" and plain(target.stem) in sheet_names(pack)
    return is_sheet and target.resolve().parent == folder.resolve()
