"""A folder of rule files in, a checked pack out."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from wti.base.yaml_file import Key, YamlError, YamlFile, read_yaml
from wti.engine.calls import Call, Function
from wti.engine.language.expressions import parse
from wti.engine.loading.binding import Binder
from wti.engine.loading.faults import Faults
from wti.engine.loading.inheritance import Document, extended, unsourced_changes, written_out
from wti.engine.loading.pack_checks import find_faults, verdicts_read_early
from wti.engine.pack import CONFIRMED_COLUMN, Pack
from wti.engine.spec.document import RuleFile
from wti.engine.spec.values import InputField, Quantity
from wti.errors import PackError

MAX_FAULTS_SHOWN = 20

# The mappings to which every file may add. One file declares each of the other parts whole.
_ADDITIVE_PARTS = {
    field.alias or name for name, field in RuleFile.model_fields.items() if field.default == {}
}
_PLAINER = {"extra_forbidden": "this key is not known here", "missing": "this key is required"}
_CONFIRMED = {
    "name": {"en": "confirmed provisos", "nl": "bevestigde voorbehouden"},
    "aliases": ["bevestigd"],
    "type": "text",
    "help": {
        "en": "The names of the provisos that you vouch for, separated by commas.",
        "nl": "De namen van de voorbehouden waarvoor u instaat, gescheiden door komma's.",
    },
}


def load_pack(folder: Path, models: Mapping[str, Function], find_parent: Callable[[str], Pack]) -> Pack:
    """The pack may call `models`, and those of its parent."""
    files = _RuleFiles(folder)
    document, parent = files.document, None
    header = document.get("pack")
    if isinstance(header, dict) and isinstance(header.get("extends"), str):
        parent = find_parent(header["extends"])
        message = "this changes what the parent's source says, so it needs a source of its own"
        inherited = written_out(parent, document)
        files.refuse((key, message) for key in unsourced_changes(inherited, document))
        document, models = extended(inherited, document), {**parent.models, **models}

    try:
        rules = RuleFile.model_validate(document)
    except ValidationError as error:
        files.refuse(
            (entry["loc"], _PLAINER.get(entry["type"], entry["msg"].removeprefix("Value error, ")))
            for entry in error.errors()
        )
        raise
    if rules.pack is None:
        raise PackError(f"{folder} is not a rule pack: none of its YAML files has the key pack.")
    header = rules.pack

    binder = Binder(rules, models)
    files.refuse(binder.bind_all())
    if parent:
        # Else a change to a bundle that the parent no longer takes would be lost without a word.
        own, inherited_bundles = (part.get("bundles", {}) for part in (files.document, parent.document))
        unused = binder.unused.intersection(own, inherited_bundles)
        files.refuse((("bundles", name), "no call or repeat takes this bundle") for name in sorted(unused))
    calls, repeats = binder.calls, binder.repeats
    files.refuse(_output_faults(rules, calls))
    files.declared_at = {name: key for name, key, _ in _outputs(rules)}
    digest = files.digest(parent.digest if parent else None)
    pack = Pack(header, _completed(rules), calls, repeats, digest, document, models, parent)
    files.refuse(find_faults(pack))
    files.refuse(verdicts_read_early(pack))
    return pack


def rule_files(folder: Path) -> list[Path]:
    return sorted((p for p in folder.iterdir() if p.suffix in (".yaml", ".yml")), key=lambda p: p.name)


class _RuleFiles:
    """A folder's files added together as plain data, and which file holds each entry."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        try:
            self._files = [read_yaml(path) for path in rule_files(folder)]
        except YamlError as error:
            raise PackError(f"The rule pack in {folder} is not valid.\n{error}") from error
        self.document: Document = {}
        self.declared_at: dict[str, Key] = {}
        self._owners: dict[Key, YamlFile] = {}
        self._stop([fault for file in self._files for fault in self._add(file)])

    def digest(self, parent: str | None) -> str:
        texts = [f"{file.path.name}\0{file.text}" for file in self._files]
        return hashlib.sha256("\0".join([*texts, parent] if parent else texts).encode()).hexdigest()

    def refuse(self, faults: Iterable[tuple[Key, str]]) -> None:
        """Raises if there are any faults, with the file and line of each."""
        lines = []
        for key, message in faults:
            if key[:1] == ("quantities",) and len(key) > 1 and key[1] in self.declared_at:
                key = (*self.declared_at[str(key[1])], *key[2:])
            file = self._owners.get(key[:2]) or self._owners.get(key[:1])
            lines.append(_fault_line(file.place(key) if file else "Inherited", key, message))
        self._stop(lines)

    def _add(self, file: YamlFile) -> Iterator[str]:
        if not isinstance(file.data or {}, dict):
            yield _fault_line(file.place(()), (), "a rule file is a mapping, with keys such as fields")
            return
        for part, content in (file.data or {}).items():
            additive = part in _ADDITIVE_PARTS
            if additive and not isinstance(content, dict):
                yield _fault_line(file.place((part,)), (part,), "a mapping is expected here")
                continue
            keys: list[Key] = [(part, name) for name in content] if additive else [(part,)]
            for key in keys:
                if (owner := self._owners.setdefault(key, file)) is not file:
                    yield _fault_line(file.place(key), key, f"this is already declared in {owner.place(key)}")
            self.document[part] = self.document.get(part, {}) | content if additive else content

    def _stop(self, lines: list[str]) -> None:
        if lines:
            more = [f"And {len(lines) - MAX_FAULTS_SHOWN} more."] if len(lines) > MAX_FAULTS_SHOWN else []
            heading = f"The rule pack in {self._folder} is not valid."
            raise PackError("\n".join([heading, *lines[:MAX_FAULTS_SHOWN], *more]))


def _fault_line(place: str, key: Key, message: str) -> str:
    sentence = message if message[-1] in ".?" else f"{message}."
    return f"{place} ({'.'.join(map(str, key)) or 'top'}): {sentence}"


def _outputs(rules: RuleFile) -> Iterator[tuple[str, Key, Quantity]]:
    """Each output that a call declares: its name, its key in the files, and the quantity that it becomes."""
    for owner, quantity in rules.quantities.items():
        for name, output in quantity.outputs.items():
            declared: dict[str, Any] = dict(output) | {"source": output.source or quantity.source}
            value = parse(f"{owner}.{declared.pop('output') or name}")
            yield (
                name,
                ("quantities", owner, "outputs", name),
                Quantity.model_construct(**declared, value=value),
            )


def _output_faults(rules: RuleFile, calls: Mapping[str, Call]) -> Faults:
    taken = set(rules.quantities)
    for owner, quantity in rules.quantities.items():
        for name, output in quantity.outputs.items():
            key, offered = ("quantities", owner, "outputs", name), calls[owner].outputs
            if (output.output or name) not in offered:
                yield (
                    key,
                    f'{quantity.call} has no output "{output.output or name}". Use {", ".join(offered)}',
                )
            if name in taken:
                yield key, f'"{name}" is already a quantity'
            taken.add(name)


def _completed(rules: RuleFile) -> RuleFile:
    """With each declared output as a quantity after its call, and the column that every pack has."""
    outputs = {name: quantity for name, _, quantity in _outputs(rules)}
    quantities: dict[str, Quantity] = {}
    for name, quantity in rules.quantities.items():
        quantities |= {name: quantity} | {output: outputs[output] for output in quantity.outputs}
    fields = dict(rules.fields)
    if CONFIRMED_COLUMN not in {*fields, *quantities, *rules.tables, *rules.parameters}:
        fields[CONFIRMED_COLUMN] = InputField.model_validate(_CONFIRMED)
    return rules.model_copy(update={"fields": fields, "quantities": quantities})
