"""Work on all cores. Python's threads take turns, so the work itself is done in worker processes.

Those are plain child processes that take pickled calls on a pipe. Unlike `multiprocessing`, they never import
the user's script, and any thread may use them. A worker ends when its pipe closes.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import IO, Any, TypeVar, cast

from wti.base.errors import WtiError
from wti.base.progress import report_progress
from wti.base.text import Text

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_MOST_CORES = 4
_START = "import sys; sys.path[:] = sys.argv[1:]; from wti.base.parallel import serve; serve()"
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}  # there is a worker for each core
_STOPPED = Text("the worker process stopped", "het hulpproces is gestopt")

_idle: list["subprocess.Popen[bytes]"] = []


class WorkerError(WtiError):
    """A call in a worker failed; the text is the cause, as a clause."""


def cores() -> int:
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(available or 1, _MOST_CORES)


def in_threads(
    work: Callable[[_Item], _Result], items: Sequence[_Item], stage: Text, threads: int
) -> list[_Result]:
    """The results in the order of the items. Progress is reported from the calling thread."""
    results: list[_Result] = []
    pool = ThreadPoolExecutor(threads)
    try:
        for result in pool.map(work, items):
            results.append(result)
            report_progress(stage, len(results), len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def on_cores(
    work: Callable[[_Item], _Result], items: Sequence[_Item], stage: Text, *, start_workers: bool
) -> list[_Result]:
    """As `in_threads`, but in workers. This process takes its share, and whatever a worker fails at."""
    own_core = threading.Lock()

    def somewhere(item: _Item) -> _Result:
        if not own_core.acquire(blocking=False):
            with suppress(WorkerError):
                return in_worker(work, item)
            own_core.acquire()
        try:
            return work(item)
        finally:
            own_core.release()

    return in_threads(somewhere, items, stage, cores() if start_workers else min(cores(), 1 + len(_idle)))


def in_worker(function: Callable[..., _Result], *arguments: object) -> _Result:
    """Call a module's function in an idle worker, or else in a new one."""
    try:
        worker = _take()
    except OSError as error:
        raise WorkerError(str(error)) from error
    calls, answers = cast(IO[bytes], worker.stdin), cast(IO[bytes], worker.stdout)
    try:
        pickle.dump((function, arguments), calls)
        calls.flush()
        succeeded, result = pickle.load(answers)
    except BaseException as error:
        _stop(worker)
        if isinstance(error, OSError | EOFError | pickle.UnpicklingError):
            raise WorkerError(_STOPPED) from error
        raise
    _idle.append(worker)
    if not succeeded:
        raise WorkerError(result)
    return cast(_Result, result)


def serve() -> None:
    """In a worker: answer calls until the pipe closes."""
    # Libraries may print, so the answers get the pipe to themselves.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        function, arguments = pickle.load(sys.stdin.buffer)
        answer: tuple[bool, Any]
        try:
            answer = True, function(*arguments)
        except Exception as error:  # it concerns this call only
            answer = False, " ".join(f"{type(error).__name__}: {error}".split())[:200]
        pickle.dump(answer, answers)
        answers.flush()


@atexit.register
def stop_idle_workers() -> None:
    with suppress(IndexError):
        while True:
            _stop(_idle.pop())


def _take() -> "subprocess.Popen[bytes]":
    with suppress(IndexError):
        while (worker := _idle.pop()).poll() is not None:
            _stop(worker)
        return worker
    return subprocess.Popen(
        [sys.executable, "-c", _START, *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | _ONE_THREAD,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _stop(worker: "subprocess.Popen[bytes]") -> None:
    worker.kill()
    with suppress(OSError), worker:  # closes its pipes and waits
        pass
