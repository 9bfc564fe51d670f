"""Declarations of parameters: single numbers, and tables of them."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Self

from pydantic import Field, FiniteFloat, TypeAdapter, WrapValidator, field_validator, model_validator

from wti.base.text import Text, same
from wti.engine.spec.base import Identifier, Source, Strict, Words

# The value of each heading under which a cell stands
Place = tuple[str, ...]


class Parameter(Strict):
    """A threshold, factor or switch."""

    value: Annotated[FiniteFloat | bool, Field(union_mode="left_to_right")]
    unit: str = ""
    name: Words | None = None
    source: Source
    provisional: bool = False


class ParameterTable(Strict):
    """Numbers under the values of the categories in `by`. Each cell is a parameter with a key of its own.

    `keys` is a pattern such as `{sod}_sod_a`, or lists the keys in the shape of the table.
    """

    name: Words
    unit: str = ""
    by: tuple[Identifier, ...] = Field(min_length=1)
    table: dict[str, Any] = Field(min_length=1)
    keys: str | dict[str, Any] | None = None
    source: Source
    provisional: bool = False

    @field_validator("by", mode="before", json_schema_input_type=Identifier | list[Identifier])
    @classmethod
    def _one_or_more(cls, by: Any) -> Any:
        return [by] if isinstance(by, str) else by

    @model_validator(mode="after")
    def _cells_are_numbers(self) -> Self:
        for place, entry in _entries(self.table):
            if len(place) != len(self.by):
                raise ValueError(f"the table needs one heading for each of {', '.join(self.by)}")
            try:
                _NUMBER.validate_python(entry)
            except ValueError:
                raise ValueError(f"the cell under {', '.join(place)} is not a number") from None
        return self

    def cell_keys(self, name: str) -> dict[Place, str]:
        """The key of each cell, for the table that is declared as `name`."""
        listed = dict(_entries(self.keys)) if isinstance(self.keys, dict) else {}
        keys = {}
        for place, _ in _entries(self.table):
            key = self.keys if isinstance(self.keys, str) else listed.get(place, "_".join([name, *place]))
            for heading, word in zip(self.by, place, strict=True):
                key = str(key).replace(f"{{{heading}}}", word)
            keys[place] = key
        return keys

    def cell(self, place: Place, headings: Mapping[str, Mapping[str, Text]]) -> Parameter:
        """`headings` gives the words for the values of each category."""
        words = [headings.get(by, {}).get(word, same(word)) for by, word in zip(self.by, place, strict=True)]
        return Parameter.model_construct(
            value=float(dict(_entries(self.table))[place]),
            unit=self.unit,
            name=Text(
                f"{self.name.en} ({', '.join(word.en for word in words)})",
                f"{self.name.nl} ({', '.join(word.nl for word in words)})",
            ),
            source=self.source,
            provisional=self.provisional,
        )


_NUMBER: TypeAdapter[float] = TypeAdapter(FiniteFloat)


def _entries(nested: Mapping[str, Any], above: Place = ()) -> Iterator[tuple[Place, Any]]:
    for word, entry in nested.items():
        if isinstance(entry, dict):
            yield from _entries(entry, (*above, word))
        else:
            yield (*above, word), entry


def _number_or_table(entry: Any, _: object) -> Parameter | ParameterTable:
    """A plain union would report the mistakes of both kinds."""
    is_table = isinstance(entry, dict) and not entry.keys().isdisjoint({"table", "by"})
    return (ParameterTable if is_table else Parameter).model_validate(entry)


DeclaredParameter = Annotated[Parameter | ParameterTable, WrapValidator(_number_or_table)]
