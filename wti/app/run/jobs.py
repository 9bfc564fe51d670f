"""Long work in a thread of its own, which tells its progress and can be stopped."""

import threading
import time
import traceback
from collections.abc import Callable
from typing import Any

from wti.base.progress import listening
from wti.base.text import Text
from wti.errors import WtiError

INTERNAL_ERROR = Text(
    "An internal error stopped the work: {error}. The terminal shows where.",
    "Een interne fout heeft het werk gestopt: {error}. De terminal toont waar.",
)


class JobStopped(BaseException):
    """Like KeyboardInterrupt, it passes the handlers that turn a failure into a section's problem."""


class Job:
    """`work` gives a function that publishes its outcome. That runs under `lock`, unless the job was stopped.

    So a stop takes effect at once, although the thread ends only when the work next reports its progress.
    """

    def __init__(
        self,
        stage: Text,
        work: Callable[[], Callable[[], None]],
        on_error: Callable[[WtiError], None],
        lock: "threading.RLock",
    ) -> None:
        self.is_running = True
        self._progress = stage, 0, 0
        self._started, self._lock = time.monotonic(), lock
        self._thread = threading.Thread(target=self._run, args=(work, on_error), daemon=True)
        self._thread.start()

    def stop(self) -> None:
        with self._lock:
            self.is_running = False

    def progress(self) -> dict[str, Any]:
        stage, done, total = self._progress
        return {"stage": stage, "done": done, "total": total, "seconds": time.monotonic() - self._started}

    def _hear(self, stage: Text, done: int, total: int) -> None:
        if not self.is_running:
            raise JobStopped
        self._progress = stage, done, total

    def _run(self, work: Callable[[], Callable[[], None]], on_error: Callable[[WtiError], None]) -> None:
        outcome: Callable[[], None] | WtiError
        try:
            with listening(self._hear):
                outcome = work()
        except JobStopped:
            return
        except WtiError as error:
            outcome = error
        except Exception as error:
            traceback.print_exc()
            outcome = WtiError(INTERNAL_ERROR.format(error=repr(error)))
        with self._lock:
            if self.is_running:
                self.is_running = False
                if isinstance(outcome, WtiError):
                    on_error(outcome)
                else:
                    outcome()
