"""The building blocks of every declaration. A rule file's scalars all arrive as text."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainValidator, StringConstraints, WithJsonSchema

from wti.base.text import Text, same
from wti.engine.language.expressions import Expression, parse


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


def _expression(value: Any) -> Expression:
    if not isinstance(value, str):
        raise ValueError("an expression is expected here")
    return parse(value)


def _filled(cells: Any) -> Expression:
    return _expression(f"given({cells})" if isinstance(cells, str) else cells)


def _words(value: Any) -> Text:
    if isinstance(value, str):
        return same(value)
    if not isinstance(value, dict) or set(value) != {"en", "nl"}:
        raise ValueError(
            "give one text, or exactly the keys en and nl (inside { }, quote a text with a comma)"
        )
    if not all(isinstance(words, str) for words in value.values()):
        raise ValueError("en and nl are both texts")
    return Text(value["en"].strip(), value["nl"].strip())


IDENTIFIER = "[A-Za-z][A-Za-z0-9_]*"

_SCALAR = {"type": ["string", "number", "boolean"]}
_BILINGUAL = {
    "type": "object",
    "properties": {"en": {"type": "string"}, "nl": {"type": "string"}},
    "required": ["en", "nl"],
    "additionalProperties": False,
}

Expr = Annotated[Expression, PlainValidator(_expression), WithJsonSchema(_SCALAR)]
Filled = Annotated[Expression, PlainValidator(_filled), WithJsonSchema({"type": "string"})]
Words = Annotated[Text, PlainValidator(_words), WithJsonSchema({"anyOf": [{"type": "string"}, _BILINGUAL]})]
Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
Identifier = Annotated[str, StringConstraints(pattern=f"^{IDENTIFIER}$")]
Source = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
