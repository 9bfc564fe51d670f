"""Writes the files that follow from the models and the packs: `python tools/generate.py`."""

import json
from pathlib import Path

from wti.audit.result_format import ResultFile
from wti.engine.pack import Pack
from wti.engine.spec.document import RuleFile
from wti.inventory.template.reference import column_reference
from wti.inventory.template.schema import column_map_schema, inventory_schema
from wti.packs.finding import built_in_packs, find_pack
from wti.project.declaration import ProjectDeclaration
from wti.report.drawings.mermaid import schemes_markdown

PROJECT = Path(__file__).resolve().parents[1]
_GENERATED = "Generated from the rule files by `python tools/generate.py`."
DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def generated_files() -> dict[Path, str]:
    packs = {name: find_pack(name) for name in built_in_packs()}
    schemas = {
        "rules": RuleFile.model_json_schema(),
        "results": ResultFile.model_json_schema(),
        "project": ProjectDeclaration.model_json_schema(),
        "column_map": column_map_schema(),
        **{f"inventory.{name}": inventory_schema(pack) for name, pack in packs.items()},
    }
    files = {
        f"schemas/{name}.schema.json": json.dumps(DIALECT | schema, indent=2, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }
    files["docs/schemes.md"] = (
        f"# The grass schemes\n\n{_GENERATED}\n\n{schemes_markdown(packs['grass'], 'en')}"
    )
    files |= {
        f"docs/columns/{name.replace('_', '-')}.md": _columns_page(pack) for name, pack in packs.items()
    }
    return {PROJECT / name: text for name, text in files.items()}


def _columns_page(pack: Pack) -> str:
    return f"# Columns: {pack.header.title.en}\n\n{_GENERATED}\n\n{column_reference(pack)}"


if __name__ == "__main__":
    for path, text in generated_files().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
