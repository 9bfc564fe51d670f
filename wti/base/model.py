"""The contract between a physics function (a model) and the rule packs that call it.

Arguments, by annotation: `Floats` and `Bools` hold one entry for each row, `Series` a list of numbers for
each row, `float` one coefficient for all rows, and a `NamedTuple` bundles any of these. `Attached` gives each
row what was read for a field such as a database. An argument with a default, usually `X | None = None`, is
optional: a rule file may leave it out, for all rows or for some. The engine passes only rows whose arguments
are all known, a few thousand at a time, and all rows of one call leave out the same arguments. A coefficient
that the call does not mention is the pack's parameter of the same name, or the one that `parameters` names.

The result is `Floats`, or a `NamedTuple` of `Floats`, `Bools` and `Series` whose first member is the main
value. That tuple may end with `refusals`, `warnings` and `assumptions`, each a tuple of `Remark`. A refusal
makes every output of that row unknown. The result for a row must not depend on the other rows in the call.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, TypeVar

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.text import Text

Attached = list[Any]

_Function = TypeVar("_Function", bound=Callable[..., object])
MODELS: dict[str, Callable[..., Any]] = {}


class Remark(NamedTuple):
    """Something to say about the rows in `where`. `{number}` in the text is that row's `number`."""

    text: Text
    where: Bools
    number: Floats | None = None


class Without(NamedTuple):
    """Marks an `Annotated` bundle of which the model reads all but these members, so a row may lack them."""

    members: tuple[str, ...]


class InsteadOf(NamedTuple):
    """Marks an `Annotated` optional argument that makes these others needless for the rows that pass it."""

    members: tuple[str, ...]


class ParameterNames(NamedTuple):
    prefix: str
    listed: Mapping[str, str]


PARAMETER_NAMES: dict[Callable[..., Any], ParameterNames] = {}


def parameters(prefix: str = "", /, **listed: str) -> Callable[[_Function], _Function]:
    """Say which parameters hold the coefficients of a model or a bundle: as listed, or else `prefix` + name.

    For a bundle of coefficients, list its prefix with a star: `factors="gamma_*"`.
    """

    def register(function: _Function) -> _Function:
        PARAMETER_NAMES[function] = ParameterNames(prefix, listed)
        return function

    return register


def model(name: str) -> Callable[[_Function], _Function]:
    """Register a function under the name that rule packs `call`. The name outlives any move of the code."""

    def register(function: _Function) -> _Function:
        taken = MODELS.setdefault(name, function)
        if (taken.__module__, taken.__qualname__) != (function.__module__, function.__qualname__):
            raise ValueError(f'The model name "{name}" is already taken by {taken.__module__}.')
        return function

    return register


def accepted(refusals: Iterable[Remark]) -> Bools:
    """Where none of the refusals applies."""
    refused: Bools = np.any([refusal.where for refusal in refusals], axis=0)
    return ~refused
