"""The column reference of the docs, made from a pack's declarations."""

from collections.abc import Iterable, Mapping

from wti.engine.evaluation.usual import usual_range
from wti.engine.pack import CONFIRMED_COLUMN, ID_COLUMN, Pack
from wti.engine.spec.values import Table, Variable
from wti.inventory.layout.headers import SECTIONS, Vocabulary, id_header, plain, vocabulary
from wti.inventory.values.wording import allowed_values, declared_provisos, when_blank


def column_reference(pack: Pack) -> str:
    """Markdown that starts at the second level of headings."""
    known = vocabulary(pack, SECTIONS)
    subject, subjects = pack.header.subject, pack.header.subjects
    figures = (name for name in pack.header.key_figures if name in pack.rules.quantities)
    suppliable = {name: known.variables[name] for name in figures if name in known.variables}
    parts = [
        f"## Sheet `{subjects.en}` ({subjects.nl})",
        f"One row for each {subject.en}. Only `{ID_COLUMN}` ({id_header(pack).nl}) is required. "
        "A pass that rests on a value outside the usual range, or on a blank that is marked favourable, "
        "has a proviso with the name of that column.",
        _table(pack, pack.rules.fields, known),
    ]
    if suppliable:
        parts += [
            "## Key figures that can be supplied",
            f"These are further columns of `{subjects.en}`. A filled cell replaces the calculation.",
            _table(pack, suppliable, known),
        ]
    for name, table in pack.rules.tables.items():
        parts += [
            f"## Sheet `{name}` ({table.name.nl})",
            _about(pack, name, table),
            _table(pack, table.columns, vocabulary(pack, name)),
        ]
    if provisos := declared_provisos(pack):
        lines = ([f"`{key}`", name.nl, text.en] for key, (name, text) in provisos.items())
        parts += [
            "## Other provisos",
            f"To vouch for a proviso, name it in the column `{CONFIRMED_COLUMN}`.",
            _markdown(["proviso", "Dutch name", "meaning"], lines),
        ]
    return "\n\n".join(parts) + "\n"


def _about(pack: Pack, name: str, table: Table) -> str:
    shared = f", or to a name in `{table.shared_by}`" if table.shared_by else ""
    parts = [table.help.en] if table.help else []
    parts.append(f"Each row belongs to a `{ID_COLUMN}`{shared}.")
    files = (key for key, field in pack.rules.fields.items() if field.table == name)
    return " ".join([*parts, *(f"A file named in `{key}` can give the rows instead." for key in files)])


def _table(pack: Pack, variables: Mapping[str, Variable], known: Vocabulary) -> str:
    lines = []
    for name, variable in variables.items():
        headers = ", ".join(_other_headers(name, variable, known))
        remarks = when_blank(pack, variable), usual_range(variable), variable.help
        lines.append([f"`{name}`", headers, _values(pack, variable), *(r.en if r else "" for r in remarks)])
    return _markdown(["column", "other headers", "values", "when blank", "usual", "meaning"], lines)


def _other_headers(name: str, variable: Variable, known: Vocabulary) -> list[str]:
    """Only those that the reader really takes for this column."""
    headers = {plain(name): name}
    for header in (variable.name.nl, variable.name.en, variable.symbol or "", *variable.aliases):
        if (match := known.match(header)) and match.name == name:
            headers.setdefault(plain(header), header)
    return list(headers.values())[1:]


def _values(pack: Pack, variable: Variable) -> str:
    category = pack.rules.categories.get(variable.type)
    if not category:
        return allowed_values(pack, variable).en
    entries = []
    for key, value in category.values.items():
        others = [word for word in dict.fromkeys([value.nl, value.en, *value.aliases]) if word != key]
        entries.append(f"`{key}` ({', '.join(others)})" if others else f"`{key}`")
    return ", ".join(entries)


def _markdown(headers: list[str], lines: Iterable[list[str]]) -> str:
    return "\n".join(map(_line, [headers, ["---"] * len(headers), *lines]))


def _line(cells: Iterable[str]) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"
