"""Long work says how far it is, to whoever listens: a progress bar, or an app that can stop it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from wti.base.text import Text

ASSESSING = Text("Reading and assessing {name}", "{name} lezen en beoordelen")
WRITING = Text("Writing {name}", "{name} schrijven")

Listener = Callable[[Text, int, int], None]

_listener: ContextVar[Listener | None] = ContextVar("progress_listener", default=None)


def report_progress(stage: Text, done: int = 0, total: int = 0) -> None:
    """`total` is 0 where it is not known. A listener stops the work by raising."""
    if listener := _listener.get():
        listener(stage, done, total)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
