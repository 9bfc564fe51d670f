"""The type of an expression, and the mistakes that come to light in finding it."""

from collections.abc import Mapping

from wti.base.text import did_you_mean
from wti.engine.language import operators
from wti.engine.language.expressions import ExpressionError
from wti.engine.language.nodes import (
    Choice,
    Comparison,
    Ended,
    Given,
    Known,
    Logic,
    Lookup,
    Name,
    Node,
    Not,
    Number,
    Operation,
    Truth,
    Unlisted,
    Word,
)
from wti.engine.pack import Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.engine.verdicts import VERDICTS

# A type is a built-in type's or a category's name, or the quoted words that an expression can give.
Type = str | frozenset[str]


def declared_type(variable: Variable) -> str:
    if variable.type in NUMERIC_TYPES:
        return "number"
    return "text" if variable.type in TEXT_TYPES else variable.type


class Scope:
    """The names that an expression may use: those of the whole pack, or of one table's row."""

    def __init__(self, pack: Pack, row_of: Mapping[str, Variable] | None = None) -> None:
        self._categories, self._tracks = pack.rules.categories, pack.rules.tracks
        self._tables = pack.rules.parameter_tables
        self.types = {name: declared_type(v) for name, v in (row_of or pack.variables).items()}
        for table_name, table in ({} if row_of else pack.rules.tables).items():
            self.types[table_name] = "table"
            self.types |= {f"{table_name}.{column}": "series" for column in table.columns}
        self._enterable = set(self.types)
        for name, call in ({} if row_of else pack.calls).items():
            self.types |= {f"{name}.{output}": kind for output, kind in call.outputs.items()}
        for name, parameter in pack.rules.parameters.items():
            self.types[name] = "boolean" if isinstance(parameter.value, bool) else "number"

    def expect(self, node: Node, wanted: str) -> None:
        found = self.type_of(node)
        if found == wanted:
            return
        values = self._categories[wanted].values if wanted in self._categories else {}
        if found in self._categories and self._categories[found].values.keys() <= values.keys():
            return
        if isinstance(found, frozenset) and values:
            for word in sorted(found - values.keys()):
                raise ExpressionError(f"'{word}' is not a value of {wanted}. Use {', '.join(values)}")
            return
        subject = f"{node.name} is" if isinstance(node, Name) else "this gives"
        raise ExpressionError(f"{subject} {self._describe(found)}, where {self._describe(wanted)} is needed")

    def type_of(self, node: Node) -> Type:
        match node:
            case Number() | Unlisted():
                return "number"
            case Word(word):
                return frozenset([word])
            case Lookup():
                return self._looked_up(node)
            case Name(name):
                if table := self._tables.get(name):
                    raise ExpressionError(f"{name} is a table. Write {name}[{', '.join(table.by)}]")
                if name not in self.types:
                    raise ExpressionError(f'"{name}" is not a known name.{did_you_mean(name, self.types)}')
                return self.types[name]
            case Operation(operator, operands):
                for operand in operands:
                    self.expect(operand, "series" if operator in operators.OF_SERIES else "number")
                return "number"
            case Choice(condition, then, otherwise):
                self.expect(condition, "boolean")
                return self._common(then, otherwise)
        self._check_condition(node)
        return "boolean"

    def _looked_up(self, lookup: Lookup) -> Type:
        name, table = lookup.name, self._tables.get(lookup.name)
        known = [*self._tables, *(key for key, category in self._categories.items() if category.has_classes)]
        if name not in known:
            hint = did_you_mean(name, known)
            raise ExpressionError(f'"{name}" is not a table of parameters or a category of classes.{hint}')
        by = table.by if table else ("number",)
        if len(lookup.keys) != len(by):
            raise ExpressionError(f"{name} goes by {', '.join(by)}, so give one value for each")
        for key, wanted in zip(lookup.keys, by, strict=True):
            self.expect(key, wanted)
        return "number" if table else name

    def _check_condition(self, node: Truth | Given | Not | Logic | Comparison) -> None:
        match node:
            case Ended(track, verdict, step):
                if track not in self._tracks:
                    raise ExpressionError(f'"{track}" is not a track.{did_you_mean(track, self._tracks)}')
                if verdict not in VERDICTS:
                    raise ExpressionError(f"'{verdict}' is not a verdict. Use {', '.join(VERDICTS)}")
                ends = {
                    (n, end) for n, s in self._tracks[track].steps.items() for end in (s.then, s.otherwise)
                }
                if step and (step, verdict) not in ends:
                    raise ExpressionError(f"{track} has no step {step} that ends in {verdict}")
            case Known(name):
                if self.type_of(Name(name)) == "table":
                    raise ExpressionError(f"known() takes a column of {name}, not the table")
            case Given(name) if name not in self._enterable:
                raise ExpressionError(f'"{name}" cannot be given.{did_you_mean(name, self._enterable)}')
            case Not(operand):
                self.expect(operand, "boolean")
            case Logic(_, operands):
                for operand in operands:
                    self.expect(operand, "boolean")
            case Comparison("==" | "!=", left, right):
                common = self._common(left, right)
                if common not in ("number", "boolean", *self._categories):
                    raise ExpressionError(f"{self._describe(common)} cannot be compared")
            case Comparison(_, left, right):
                self.expect(left, "number")
                self.expect(right, "number")

    def _common(self, left: Node, right: Node) -> Type:
        first = self.type_of(left)
        if isinstance(first, str):
            self.expect(right, first)
            return first
        second = self.type_of(right)
        if isinstance(second, frozenset):
            return first | second
        self.expect(left, second)
        return second

    def _describe(self, kind: Type) -> str:
        if isinstance(kind, frozenset):
            return "the word " + " or ".join(f"'{word}'" for word in sorted(kind))
        if kind in self._categories:
            return f"a category ({kind})"
        return "yes or no" if kind == "boolean" else f"a {kind}"
