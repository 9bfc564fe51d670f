"""A whole rule file. A pack is the sum of the files in its folder."""

from functools import cached_property
from typing import Annotated, Any

from pydantic import AfterValidator, Field, WrapValidator

from wti.base.text import NO, YES, Text, same
from wti.engine.spec.audit import Remedy, Rollup
from wti.engine.spec.base import Identifier, Scalar, Strict, Words
from wti.engine.spec.cases import Case
from wti.engine.spec.figures import Figure
from wti.engine.spec.parameters import DeclaredParameter, Parameter, ParameterTable
from wti.engine.spec.schemes import FaultTree, Track
from wti.engine.spec.values import Category, Check, InputField, Proviso, Quantity, Table

PACK_FORMAT = 1


def _known_format(number: int) -> int:
    if number != PACK_FORMAT:
        raise ValueError(f"this version of wti reads rule packs of format {PACK_FORMAT}")
    return number


class SuppliedLimits(Strict):
    """Two parameters: the factors by which a supplied quantity may differ from its calculation."""

    proviso_beyond: Identifier
    problem_beyond: Identifier


class Header(Strict):
    format: Annotated[int, AfterValidator(_known_format)]
    name: Identifier
    version: Scalar
    title: Words
    extends: str | None = None
    notice: Words | None = None
    subject: Words = Text("section", "vak")
    subjects: Words = Text("sections", "vakken")
    key_figures: tuple[Identifier, ...] = ()
    supplied: SuppliedLimits | None = None


class Reference(Strict):
    """A source. A clause cites it by its `name`, or else by its key."""

    name: Words | None = None
    title: Words


DeclaredSource = Annotated[
    str | Reference,
    WrapValidator(lambda entry, _: entry if isinstance(entry, str) else Reference.model_validate(entry)),
]


class RuleFile(Strict):
    pack: Header | None = None
    sources: dict[Identifier, DeclaredSource] = {}
    categories: dict[Identifier, Category] = {}
    fields: dict[Identifier, InputField] = {}
    tables: dict[Identifier, Table] = {}
    checks: dict[Identifier, Check] = {}
    provisos: dict[Identifier, Proviso] = {}
    declared_parameters: dict[Identifier, DeclaredParameter] = Field(default={}, alias="parameters")
    bundles: dict[Identifier, dict[str, Any] | list[Any]] = {}
    quantities: dict[Identifier, Quantity] = {}
    tracks: dict[Identifier, Track] = {}
    fault_tree: FaultTree | None = None
    remedies: dict[Identifier, Remedy] = {}
    rollup: Rollup | None = None
    figures: dict[Identifier, Figure] = {}
    cases: dict[str, Case] = {}

    @cached_property
    def references(self) -> dict[str, Reference]:
        return {
            key: Reference.model_construct(title=same(entry)) if isinstance(entry, str) else entry
            for key, entry in self.sources.items()
        }

    @cached_property
    def parameter_tables(self) -> dict[str, ParameterTable]:
        declared = self.declared_parameters.items()
        return {name: entry for name, entry in declared if isinstance(entry, ParameterTable)}

    @cached_property
    def headings(self) -> dict[str, dict[str, Text]]:
        """What a table of parameters can go by, with the words for each value."""
        words = {name: {k: v.text for k, v in c.values.items()} for name, c in self.categories.items()}
        return words | {"boolean": {"true": YES, "false": NO}}

    @cached_property
    def cells(self) -> dict[str, Parameter]:
        """The cells of all tables of parameters, as the tables give them."""
        return {
            key: table.cell(place, self.headings)
            for name, table in self.parameter_tables.items()
            for place, key in table.cell_keys(name).items()
        }

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """Every single parameter and every cell. A child pack changes a cell by declaring its key."""
        parameters: dict[str, Parameter] = {}
        for name, entry in self.declared_parameters.items():
            if isinstance(entry, ParameterTable):
                parameters = parameters | {
                    key: parameters.get(key, self.cells[key]) for key in entry.cell_keys(name).values()
                }
            elif name in self.cells:
                parameters[name] = self.cells[name].model_copy(
                    update={key: getattr(entry, key) for key in entry.model_fields_set}
                )
            else:
                parameters[name] = entry
        return parameters
