"""The app's state: the open inventory, its last good result, and the work in hand."""

import os
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wti.api import Result, findings_of
from wti.app.files.folder import SPREADSHEETS
from wti.app.run.changes import verdict_changes
from wti.app.run.jobs import Job
from wti.app.run.options import Options
from wti.app.run.published import Published
from wti.app.run.stamps import Stamps, ending_in_a_line_break, stamps_of
from wti.base.progress import ASSESSING, WRITING, report_progress
from wti.base.text import Lang, Text
from wti.errors import WtiError
from wti.inventory.guards.confinement import check_inside

RETRY_SECONDS = 1.0

_SHOWING = Text("Preparing the page", "De pagina voorbereiden")
_STOPPED = Text("The assessment was stopped.", "De beoordeling is gestopt.")
_CUT_OFF = Text(
    "{name} ends in the middle of a line, so it may be only half saved.",
    "{name} eindigt midden in een regel en is dus misschien maar half opgeslagen.",
)
_CHANGED = Text(
    "The file was saved again while it was read.", "Het bestand is tijdens het lezen opnieuw opgeslagen."
)
_NOTHING_OPEN = Text("No inventory is open.", "Er is geen bestand geopend.")
_NO_RESULT = Text("There is no result yet.", "Er is nog geen resultaat.")
_BUSY = Text(
    "Wait until the work in hand is done, or stop it.", "Wacht tot het lopende werk klaar is, of stop het."
)
_RESULTS, _OUT_OF_DATE = Text("results", "resultaten"), Text("results-out-of-date", "resultaten-verouderd")


@dataclass
class Download:
    """It has `content` or an `error` once it has been made."""

    number: int
    name: str
    content: bytes | None = None
    error: Text | None = None


class Desk:
    """Requests, the watcher and jobs all come here, each from its own thread."""

    def __init__(self, lang: Lang = "en") -> None:
        self.lang = lang
        self.download: Download | None = None
        self._lock = threading.RLock()
        self._options: Options | None = None
        self._published: Published | None = None
        self._error: Text | None = None
        self._assessing: Job | None = None
        self._writing: Job | None = None
        self._serial = 0
        self._first_files: list[Path] = []
        self._tried: Stamps = {}
        self._seen: Stamps = {}
        self._retry_at: float | None = None
        self._refused: set[Path] = set()

    @property
    def options(self) -> Options:
        if self._options is None:
            raise WtiError(_NOTHING_OPEN)
        return self._options

    @property
    def published(self) -> Published:
        if self._published is None:
            raise WtiError(_NO_RESULT)
        return self._published

    def assess(self, options: Options) -> None:
        """With another inventory the last result goes. With other options it stays until the next."""
        with self._lock:
            self.stop()
            if self._options is None or options.inventory != self._options.inventory:
                self._published = None
            self._options, self._error = options, None
            self._start(set())

    def stop(self) -> None:
        with self._lock:
            if self._assessing and self._assessing.is_running:
                self._error = _STOPPED
            self._retry_at = None
            for job in filter(None, (self._assessing, self._writing)):
                job.stop()

    def watch(self) -> None:
        """To be called a few times a second. A change counts once the files have come to rest."""
        with self._lock:
            if self._options is None or (self._writing and self._writing.is_running):
                return
            stamps, before = self._stamps(), self._seen
            self._seen = stamps
            is_due = stamps != self._tried or (
                self._retry_at is not None and time.monotonic() > self._retry_at
            )
            if is_due and stamps == before:
                self._start(self._published.whole_csv_files if self._published else set())

    def export(self, extension: str, lang: Lang) -> int:
        with self._lock:
            # A file that cannot be read is tried again and again, and that must not hold up a download.
            if (job := self._job()) and not (job is self._assessing and self._error):
                raise WtiError(_BUSY)
            published, self._serial = self.published, self._serial + 1
            kind = _OUT_OF_DATE if self._is_out_of_date() else _RESULTS
            name = f"{published.options.inventory.stem}-{kind[lang]}{extension}"
            download = self.download = Download(self._serial, name)

            def write() -> Callable[[], None]:
                content = published.export(extension, lang)
                return lambda: setattr(download, "content", content)

            def fail(error: WtiError) -> None:
                download.error = error.text

            self._writing = Job(WRITING.format(name=name), write, fail, self._lock)
            return download.number

    def state(self) -> dict[str, Any]:
        with self._lock:
            job, download = self._job(), self.download
            return {
                "result": self._published and self._published.summary(),
                "isOutOfDate": self._is_out_of_date(),
                "error": self._error,
                "isStopped": self._error is _STOPPED,
                "progress": job and job.progress(),
                "download": download
                and {
                    "number": download.number,
                    "isReady": download.content is not None,
                    "error": download.error,
                },
                "options": self._options and _described(self._options),
                "outside": [] if job else _folders_of(self._refused.copy()),
            }

    def _job(self) -> Job | None:
        return next((job for job in (self._assessing, self._writing) if job and job.is_running), None)

    def _stamps(self) -> Stamps:
        return stamps_of([*self._first_files, *(self._published.files if self._published else ())])

    def _is_out_of_date(self) -> bool:
        published = self._published
        return published is not None and (published.options, published.stamps) != (
            self.options,
            self._stamps(),
        )

    def _start(self, whole_csv_files: set[Path]) -> None:
        if self._assessing:
            self._assessing.stop()
        options, before, lang = self.options, self._published, self.lang
        self._first_files = first_files = options.first_files()
        self._tried = stamps = self._stamps()
        self._retry_at, self._serial = None, self._serial + 1
        number = self._serial

        def work() -> Callable[[], None]:
            with options.folder.confining() as confinement:
                self._refused = confinement.refused
                result = options.assess(before.result if before else None)
                files = _files_read(result, confinement.refused)
            after = stamps_of([*first_files, *files])
            if any(stamps.get(path, stamp) != stamp for path, stamp in after.items()):
                raise WtiError(_CHANGED)
            whole = ending_in_a_line_break(files)
            if cut_off := whole_csv_files.intersection(files) - whole:
                raise WtiError(_CUT_OFF.format(name=min(cut_off).name))
            changes = list(verdict_changes(before.findings, findings_of(result))) if before else None
            published = Published(number, options, result, files, after, whole, changes)
            report_progress(_SHOWING)
            published.page(lang)
            return lambda: self._publish(published)

        self._assessing = Job(ASSESSING.format(name=options.inventory.name), work, self._fail, self._lock)

    def _publish(self, published: Published) -> None:
        self._published, self._tried, self._error = published, published.stamps, None

    def _fail(self, error: WtiError) -> None:
        self._error = error.text
        # Releasing a lock leaves no trace on a file, so one that could not be opened is tried again.
        if isinstance(error.__cause__, OSError):
            self._retry_at = time.monotonic() + RETRY_SECONDS


def _files_read(result: Result, refused: set[Path]) -> list[Path]:
    named = findings_of(result).assessment.inventory.files
    files = [path for path in named if Path(os.path.normpath(path)) not in refused]
    # Each reader checks before it reads. This holds for one that forgets, as of an installed pack.
    for path in files:
        check_inside(path)
    return files


def _folders_of(paths: set[Path]) -> list[str]:
    """By their names alone, since they lie outside."""
    return sorted({str(path.parent if path.suffix[1:].isalpha() else path) for path in paths})


def _described(options: Options) -> dict[str, Any]:
    return {
        "name": options.inventory.name,
        "folder": str(options.folder.root),
        "isProject": options.is_project,
        "isSpreadsheet": options.inventory.suffix.lower() in SPREADSHEETS,
        "rules": options.rules,
        "hasMap": options.columns is not None,
    }
