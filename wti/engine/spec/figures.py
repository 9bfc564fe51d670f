"""Declarations of the figures in a report: charts of series, cross-sections and longitudinal profiles."""

from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from wti.engine.language.expressions import Expression
from wti.engine.spec.base import Expr, Identifier, Strict, Words

# The type of the expression under each key; any other gives a number.
_TYPES = {"when": "boolean", "xs": "series", "ys": "series"}


class FigurePart(Strict):
    """Drawn for the rows where `when` holds and the assessment calculated any of `calculated`."""

    when: Expr | None = None
    calculated: tuple[Identifier, ...] = ()


class FigureLine(FigurePart):
    """A curve. With `dots` it is drawn thin, with a dot at each point, as suits measurements."""

    name: Words
    xs: Expr
    ys: Expr
    dots: bool = False


class Leg(FigurePart):
    """A piece of the ground: surveyed points, one point, a slope 1:n to a level, or a level run.

    One with `instead` stands in for the piece before it, where that is not drawn.
    """

    xs: Expr | None = None
    ys: Expr | None = None
    x: Expr | None = None
    y: Expr | None = None
    slope: Expr | None = None
    run: Expr | None = None
    instead: bool = False

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        keys = {key for key, value in self if value is not None} - {*FigurePart.model_fields, "instead"}
        if keys not in ({"xs", "ys"}, {"x", "y"}, {"slope", "y"}, {"run"}):
            raise ValueError("give xs and ys, x and y, slope and y, or run")
        return self


class Marker(FigurePart):
    """A named line across the figure."""

    name: Words
    at: Expr


class Level(Marker):
    water: bool = False


class GroundZone(FigurePart):
    """The ground between two levels or, in a figure without ground, a band between them."""

    name: Words
    bottom: Expr
    top: Expr


class Axis(Strict):
    name: Words
    unit: str = ""
    from_zero: bool = False
    log: bool = False

    @model_validator(mode="after")
    def _zero_has_no_logarithm(self) -> Self:
        if self.log and self.from_zero:
            raise ValueError("a logarithmic axis cannot start from zero")
        return self


class Figure(FigurePart):
    """Each section has its own or, with `along`, each trajectory has one along its chainage."""

    name: Words
    caption: Words | None = None
    track: Identifier | None = None
    along: bool = False
    x: Axis
    y: Axis
    lines: tuple[FigureLine, ...] = Field(default=(), max_length=4)
    ground: tuple[Leg, ...] = ()
    levels: tuple[Level, ...] = Field(default=(), max_length=8)
    limits: tuple[Marker, ...] = Field(default=(), max_length=2)
    zones: tuple[GroundZone, ...] = Field(default=(), max_length=4)

    @model_validator(mode="after")
    def _draws_something(self) -> Self:
        if self.along:
            if not self.levels or self.lines or self.ground or self.limits or self.x.log or self.y.log:
                raise ValueError("a figure along the chainage has levels and perhaps zones, on linear axes")
            return self
        if not self.lines and not self.ground:
            raise ValueError("a figure needs lines or ground")
        if self.ground and (self.x.log or self.y.log):
            raise ValueError("ground cannot be drawn on a logarithmic axis")
        if self.zones and self.y.log:
            raise ValueError("zones cannot be drawn on a logarithmic axis")
        return self

    def names(self) -> list[str]:
        """The quantities under `calculated`."""
        return [name for _, part in self._parts() for name in part.calculated]

    def expressions(self) -> Iterator[tuple[tuple[str | int, ...], Expression, str]]:
        """Each expression, with its key within the figure and the type that it must have."""
        for place, part in self._parts():
            for key, value in part:
                if isinstance(value, Expression):
                    yield (*place, key), value, _TYPES.get(key, "number")

    def _parts(self) -> Iterator[tuple[tuple[str | int, ...], FigurePart]]:
        yield (), self
        for key in ("lines", "ground", "levels", "limits", "zones"):
            yield from (((key, index), part) for index, part in enumerate(getattr(self, key)))
