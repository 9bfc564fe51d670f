"""What the trace says about a blank cell that takes its default."""

from wti.base.text import NO, YES, Text
from wti.engine.language.nodes import Name, Truth
from wti.engine.pack import Pack
from wti.engine.spec.values import InputField

_DEFAULT = Text("{name} is blank: {default}", "{name} is leeg: {default}")
_FAVOURABLE = Text(
    "{statement}, which is not the worst case", "{statement}, en dat is niet het ongunstigste geval"
)
_NEAR_HEADER = Text(
    '{statement}; the column "{header}" was not read', '{statement}; de kolom "{header}" is niet gelezen'
)


def default_statement(pack: Pack, name: str, field: InputField) -> Text:
    return _DEFAULT.format(name=pack.label(name), default=default_words(pack, field))


def favourable_statement(pack: Pack, name: str, field: InputField, near_header: str | None) -> Text:
    statement = _FAVOURABLE.format(statement=default_statement(pack, name, field))
    return _NEAR_HEADER.format(statement=statement, header=near_header) if near_header else statement


def default_words(pack: Pack, field: InputField) -> Text:
    if field.when_blank:
        return field.when_blank
    match field.calculation:
        case Truth(value):
            return YES if value else NO
        case Name(name) if name not in pack.parameters:
            return pack.label(name)
    written = field.default.text if field.default else ""
    number = pack.parameters.get(written)
    text = written if number is None else f"{number:g} {field.unit}".strip()
    return Text(text, text.replace(".", ","))
