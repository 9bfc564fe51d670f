"""Puts one question to many sections: each by itself, on all cores, and none twice."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from wti.base.arrays import Floats, Series
from wti.base.model import Attached, Remark, accepted, parameters
from wti.base.text import Text
from wti.physics.grass import overtopping as taw
from wti.physics.grass.loads.joint.limit_state import NoDischargeError
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.joint.memory import MEMORY, Question
from wti.physics.grass.loads.joint.questions import Dike
from wti.physics.grass.loads.shelter import Shelter
from wti.physics.numerics.ragged import take

_INTEGRATING = Text("Integrating the joint statistics", "Gecombineerde statistiek integreren")
_NO_DISCHARGE = Text(
    "For one of the loads the run-up does not converge, or the kernel for foreshores refuses it.",
    "Bij een van de belastingen convergeert de golfoploop niet, of weigert de rekenkern voor voorlanden.",
)

Answer = tuple[float, ...]


@parameters(model_uncertainty="load_model_uncertainty")
class Setting(NamedTuple):
    """The sections at their locations. Without an `orientation` (° from north) all waves come square on."""

    database: Attached
    profile: taw.Profile
    shelter: Shelter
    model_uncertainty: bool
    orientation: Floats | None = None


class Batch(NamedTuple):
    """`refusals` are those that the caller has found already."""

    setting: Setting
    coefficients: taw.Coefficients
    discharge: taw.DischargeCoefficients
    refusals: Sequence[Remark] = ()

    def ask(
        self, question: Callable[..., Answer], arguments: Callable[[int], tuple[Any, ...]], width: int
    ) -> tuple[Floats, tuple[Remark, ...]]:
        """Each section's answer of `width` numbers as a column, and all refusals."""
        size, profiles = len(self.setting.database), taw.prepare(self.setting.profile, self.coefficients)
        failed = np.zeros(size, dtype=bool)
        refusals = (
            *profiles.refusals,
            *self.setting.shelter.refusals(),
            *self.refusals,
            Remark(_NO_DISCHARGE, failed),
        )
        sections = np.flatnonzero(accepted(refusals)).tolist()
        questions = [
            Question(
                _answer,
                self.setting.database[section].location,
                (question, self._dike(section), arguments(section)),
            )
            for section in sections
        ]
        result = np.full((width, size), np.nan)
        answers = MEMORY.answers(questions, _INTEGRATING, lasting=True)
        for section, answer in zip(sections, answers, strict=True):
            failed[section] = answer is None
            result[:, section] = answer or np.nan
        return result, refusals

    def _dike(self, section: int) -> tuple[Any, ...]:
        """The members of its `Dike`, but for the location."""
        setting, own = self.setting, np.array([section])
        # Copied, since a series that is taken still holds the points of all sections.
        parts: list[Any] = [
            Series.of([part.row(0)]) if isinstance(part, Series) else part
            for part in take(setting.profile, own)
        ]
        dam, foreshore = setting.shelter
        return (
            taw.Profile(*parts),
            None if setting.orientation is None else float(setting.orientation[section]),
            Shelter(dam and take(dam, own), foreshore and [foreshore[section]]),
            setting.model_uncertainty,
            self.coefficients,
            self.discharge,
        )


def _answer(
    location: Location, question: Callable[..., Answer], dike: tuple[Any, ...], arguments: tuple[Any, ...]
) -> Answer | None:
    """None where there is no discharge to be had."""
    try:
        with np.errstate(all="ignore"):
            return question(Dike(location, *dike), *arguments)
    except NoDischargeError:
        return None
