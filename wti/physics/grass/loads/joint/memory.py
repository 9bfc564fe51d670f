"""A location's answers, remembered by all that they depend on.

The provisos, the search for a probability, the trials for suggestions and the next save in the app all ask
the same questions again. An answer follows from its question alone, so remembering changes no result.
"""

import hashlib
import pickle
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from wti.base.parallel import in_parallel
from wti.base.text import Text
from wti.physics.grass.loads.joint.location import Location

_MOST_BYTES = 300e6
_BYTES_OF_A_KEY = 300


class Question(NamedTuple):
    """Its answer is `function(location, *arguments)`, or None if there is none to be had just now."""

    function: Callable[..., Any]
    location: Location
    arguments: tuple[Any, ...]

    def key(self) -> bytes:
        asked = (self.function.__name__, self.location.digest, self.location.name, self.arguments)
        return hashlib.sha256(pickle.dumps(asked)).digest()

    def answer(self) -> Any:
        return self.function(self.location, *self.arguments)


class Memory:
    def __init__(self) -> None:
        self._answers: dict[bytes, Any] = {}
        self._bytes = 0

    def answers(self, questions: Sequence[Question], stage: Text) -> list[Any]:
        """Works out those that are new, each once."""
        keys = [question.key() for question in questions]
        found = {key: self._answers.get(key) for key in keys}
        new = {key: question for key, question in zip(keys, questions, strict=True) if found[key] is None}
        for key, answer in zip(new, in_parallel(Question.answer, list(new.values()), stage), strict=True):
            found[key] = answer
            self._keep(key, answer)
        return [found[key] for key in keys]

    def answer(self, question: Question) -> Any:
        key = question.key()
        if (answer := self._answers.get(key)) is None:
            answer = question.answer()
            self._keep(key, answer)
        return answer

    def clear(self) -> None:
        self._answers, self._bytes = {}, 0

    def _keep(self, key: bytes, answer: Any) -> None:
        if self._bytes > _MOST_BYTES:
            self.clear()
        self._answers[key] = answer
        self._bytes += _BYTES_OF_A_KEY + len(pickle.dumps(answer))


MEMORY = Memory()
