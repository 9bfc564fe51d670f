"""A location's answers, remembered by all that they depend on.

The provisos, the search for a probability, the trials for suggestions and the next run all ask the same
questions again. An answer follows from its question alone, so remembering changes no result.
"""

import hashlib
import pickle
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from wti.base.parallel import on_cores
from wti.base.text import Text
from wti.physics.grass.loads.joint.location import Location

_MOST_BYTES = 750e6  # enough for the waves by level of 5,000 sections
_BYTES_OF_A_KEY = 300
_FEWEST_PARCELS, _LARGEST_PARCEL = 16, 12
_WORTH_A_WORKER = 8  # starting one takes about as long as this many questions


class Question(NamedTuple):
    """Its answer is `function(location, *arguments)`, or None if there is none to be had just now."""

    function: Callable[..., Any]
    location: Location
    arguments: tuple[Any, ...]

    def key(self) -> bytes:
        asked = (self.function.__name__, self.location.digest, self.location.name, self.arguments)
        return hashlib.sha256(pickle.dumps(asked)).hexdigest().encode()

    def answer(self) -> Any:
        return self.function(self.location, *self.arguments)


class Memory:
    def __init__(self) -> None:
        self.clear()

    def answers(self, questions: Sequence[Question], stage: Text, *, lasting: bool = False) -> list[Any]:
        """Works out those that are new, each once. `lasting` ones are a few numbers, and go to disk too."""
        for location in {question.location for question in questions} if lasting else ():
            self._recall(location)
        keys = [question.key() for question in questions]
        found = {key: self._answers.get(key) for key in keys}
        new = {key: question for key, question in zip(keys, questions, strict=True) if found[key] is None}
        for answers in on_cores(_answered, _parcels(new), stage, start_workers=len(new) >= _WORTH_A_WORKER):
            found |= answers
            for key, answer in answers.items():
                self._keep(key, answer)
                if lasting and answer is not None:
                    new[key].location.answers.add(key, answer)
        return [found[key] for key in keys]

    def clear(self) -> None:
        self._answers: dict[bytes, Any] = {}
        self._recalled: set[tuple[str, str]] = set()
        self._bytes = 0

    def _recall(self, location: Location) -> None:
        if (place := (location.digest, location.name)) not in self._recalled:
            self._recalled.add(place)
            self._answers |= location.answers.read()

    def _keep(self, key: bytes, answer: Any) -> None:
        if self._bytes > _MOST_BYTES:
            self.clear()
        self._answers[key] = answer
        self._bytes += _BYTES_OF_A_KEY + len(pickle.dumps(answer))


def _parcels(questions: dict[bytes, Question]) -> list[dict[bytes, Question]]:
    """A few questions on one location each, since that goes to the worker with them."""
    by_location = defaultdict(list)
    for key, question in questions.items():
        by_location[question.location].append((key, question))
    size = min(1 + len(questions) // _FEWEST_PARCELS, _LARGEST_PARCEL)
    parcels = (
        own[start : start + size] for own in by_location.values() for start in range(0, len(own), size)
    )
    # Those that take longest go first, so that the cores finish together.
    return [
        dict(own) for own in sorted(parcels, key=lambda own: -own[0][1].location.states.tails.log_tail.size)
    ]


def _answered(questions: dict[bytes, Question]) -> dict[bytes, Any]:
    return {key: question.answer() for key, question in questions.items()}


MEMORY = Memory()
