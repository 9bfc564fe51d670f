"""Declarations for the audit: what can be changed, and how sections add up to a trajectory."""

from typing import Self

from pydantic import Field, model_validator

from wti.engine.spec.base import Expr, Identifier, Scalar, Source, Strict, Words


class Remedy(Strict):
    """A change that can be made to a field: to other values, or in steps up to a limit.

    `despite` names the checks against observations that the change would outdate, such as an inspection.
    `steady` says that more of the change does not lose a pass, so only its far end need be tried first.
    """

    to: tuple[Scalar, ...] = ()
    step: float | None = None
    at_most: float | None = Field(default=None, gt=0)
    when: Expr | None = None
    despite: tuple[Identifier, ...] = ()
    steady: bool = False

    @model_validator(mode="after")
    def _values_or_steps(self) -> Self:
        if bool(self.to) == bool(self.step) or bool(self.step) != bool(self.at_most):
            raise ValueError("give either to, or a step other than 0 and at_most")
        return self


class CombinedProbability(Strict):
    """A track whose sections' probabilities add up to one for their group.

    A section's probability counts only `when` this holds. Without a requirement the sum decides no verdict.
    """

    probability: Identifier
    when: Expr | None = None
    length_factor: Identifier
    required: Identifier | None = None
    source: Source


class CombinedCategory(Strict):
    """A group's category of this `type`, whose values stand for those of the quantity `sections`, in order.

    They run from best to worst, and the last is for want of a verdict. The worst section counts or, with
    `bounds`, the first upper bound that the group's probability does not exceed.
    """

    sections: Identifier
    type: Identifier
    bounds: dict[Scalar, Expr] = {}
    source: Source


class Rollup(Strict):
    """How sections line up in groups. A section joins the one before it if it starts within `rounding`.

    The fields in `uniform` have one value in a group.
    """

    name: Words
    group: Identifier
    start: Identifier
    end: Identifier
    rounding: Expr | None = None
    uniform: tuple[Identifier, ...] = ()
    probabilities: dict[Identifier, CombinedProbability] = {}
    categories: dict[Identifier, CombinedCategory] = {}
