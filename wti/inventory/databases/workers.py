"""Worker processes, in which pydra-core runs apart from the rest.

They are plain child processes that take pickled calls on a pipe. Unlike `multiprocessing`, they never import
the user's script, and any thread may use them. A worker ends when its pipe closes.
"""

import atexit
import pickle
import subprocess
import sys
from contextlib import suppress
from typing import IO, Any, cast

from wti.base.text import Text
from wti.errors import WtiError

_START = "import sys; sys.path[:] = sys.argv[1:]; from wti.inventory.databases.worker import serve; serve()"

_STOPPED = Text("the worker process stopped", "het hulpproces is gestopt")

_idle: list["subprocess.Popen[bytes]"] = []


class WorkerError(WtiError):
    """A call in a worker failed; the text is the cause, as a clause."""


def call(function: str, *arguments: object) -> Any:
    """Run a function of `worker.py` in an idle worker, or else in a new one."""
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
    return result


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
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _stop(worker: "subprocess.Popen[bytes]") -> None:
    worker.kill()
    with suppress(OSError), worker:  # closes its pipes and waits
        pass
