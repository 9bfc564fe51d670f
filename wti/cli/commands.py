"""What each command does. Each returns its exit status, and itself imports what takes long to load."""

import signal
import sys
import time
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from wti import api
from wti.audit.diff import compare_results, read_result
from wti.base.progress import ASSESSING, WRITING, report_progress
from wti.base.text import Text
from wti.cli.console import say, showing_progress
from wti.engine.pack import Pack
from wti.errors import OutputError, WtiError
from wti.inventory.databases.listing import locations_text
from wti.packs.cases import check_cases
from wti.packs.differences import differences
from wti.packs.finding import built_in_packs, find_pack
from wti.project.file import is_project, load_project, relative_path
from wti.report.drawings.mermaid import schemes_markdown
from wti.report.drawings.output import drawing_files
from wti.report.files import check_output, whole_file, write_over
from wti.report.tables.sources import shortcomings
from wti.report.text.diff_text import diff_text

HAD_PROBLEMS = 1

_SERVING = Text(
    "Leave this window open; Ctrl+C stops the app. It is at {address}",
    "Laat dit venster open; Ctrl+C stopt de app. Zij staat op {address}",
)
_WROTE = Text("Wrote {name}", "Geschreven: {name}")
_LOOKING = Text("Looking through {name}", "{name} doorzoeken")
_JOINED = Text(
    "Wrote {name}: {rows} stretches of {sections} sections",
    "Geschreven: {name}, met {rows} deelvakken van {sections} vakken",
)
_HAS_PROBLEMS = Text(
    "The project has {count} problem(s), which wti assess lists. A value that is unknown is written as ?.",
    "Het project heeft {count} probleem/problemen; wti assess toont ze. Een onbekende waarde staat er als ?.",
)
_PROVISOS_LOST = Text(
    "The workbook lacks the provisos for unread sources and unplaced rows. Use --strict to keep them.",
    "De voorbehouden voor ongelezen bronnen en rijen zonder plaats staan niet in de werkmap. "
    "Met --strict blijven ze behouden.",
)
_NO_PROJECT = Text(
    "{path} is not a project: the name of a project file ends in .wti.yaml.",
    "{path} is geen project: de naam van een projectbestand eindigt op .wti.yaml.",
)
_EXISTS = Text(
    "{path} already exists, and may hold your data. Choose another name or delete it.",
    "{path} bestaat al en bevat misschien uw gegevens. Kies een andere naam of verwijder het.",
)


def app(options: Namespace) -> int:
    import webbrowser

    from wti.app.server import serving

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with serving(options.path, options.port, options.rules, options.lang) as address:
        say(_SERVING[options.lang].format(address=address))
        with suppress(KeyboardInterrupt):
            if not options.no_browser:
                webbrowser.open(address)
            while True:
                time.sleep(1)
    return 0


def assess(options: Namespace) -> int:
    outputs = options.output or [Path(f"{_stem(options.inventory)}-results.xlsx")]
    for path in outputs:
        api.check_result_file(path, filter(None, [options.inventory, options.geometry]))
    with showing_progress(ASSESSING.format(name=options.inventory.name), options.lang):
        result = _assessed(options, options.suggest)
        report_progress(WRITING.format(name=", ".join(path.name for path in outputs)))
        result.write(*outputs, excel_csv=options.excel_csv)
    say(result.summary())
    say(_WROTE[options.lang].format(name=", ".join(map(str, outputs))))
    return HAD_PROBLEMS if result.has_problems else 0


def explain(options: Namespace) -> int:
    with showing_progress(ASSESSING.format(name=options.inventory.name), options.lang):
        result = _assessed(options, section=options.section_id)
    say(result.explain(options.section_id, options.track, brief=options.brief))
    return HAD_PROBLEMS if result.has_problems else 0


def columns(options: Namespace) -> int:
    from wti.inventory.matching.choices import Matching
    from wti.inventory.matching.map_text import map_text

    if options.output:
        _check_new(options.output, [".yaml", ".yml"])
    if is_project(options.inventory):
        project = load_project(options.inventory)
        matching = Matching(project.locate(project.declared.sections.file), project.pack(options.rules))
    else:
        matching = Matching(options.inventory, find_pack(options.rules or "grass"))
    _deliver(map_text(matching, options.lang), options)
    return 0


def draft(options: Namespace) -> int:
    from wti.project.draft.folder import draft_project
    from wti.project.draft.text import draft_text

    output, home = options.output, options.output.parent if options.output else options.folder
    if output and not is_project(output):
        raise OutputError(_NO_PROJECT.format(path=output))
    if output:
        _check_new(output, [".yaml", ".yml"])
    is_folder = options.rules not in built_in_packs() and Path(options.rules).is_dir()
    rules = relative_path(Path(options.rules), home) if is_folder else ""
    with showing_progress(_LOOKING.format(name=options.folder.resolve().name), options.lang):
        text = draft_text(draft_project(options.folder, find_pack(options.rules), home), options.lang, rules)
    _deliver(text, options)
    return 0


def join(options: Namespace) -> int:
    from wti.project.export import write_stretches
    from wti.project.joining import join_project

    output, lang = options.output or Path(f"{_stem(options.project)}-stretches.xlsx"), options.lang
    if not is_project(options.project):
        raise WtiError(_NO_PROJECT.format(path=options.project))
    check_output(output, [".xlsx"])
    project = load_project(options.project)
    pack = project.pack(options.rules, strict=options.strict)
    with showing_progress(WRITING.format(name=output.name), lang):
        joined = join_project(project, pack)
        inventory = joined.inventory()
        check_output(output, [".xlsx"], inventory.files)
        with whole_file(output) as file:
            write_stretches(joined, inventory, file, output.parent)
    for source in joined.reaches:
        for remark in shortcomings(source, lang):
            say(f"{source.name}: {remark}")
    if inventory.problems:
        say(_HAS_PROBLEMS[lang].format(count=len(inventory.problems)))
    if inventory.inputs.reservations and not pack.strict:
        say(_PROVISOS_LOST[lang])
    say(_JOINED[lang].format(name=output, rows=inventory.inputs.size, sections=len(inventory.sections)))
    return HAD_PROBLEMS if inventory.problems else 0


def locations(options: Namespace) -> int:
    say(locations_text(options.database, options.lang))
    return 0


def waves(options: Namespace) -> int:
    from wti.inventory.databases.wave_listing import wave_listing

    if options.output:
        check_output(options.output, [".csv"], [options.database])
    asked = options.location, options.normal, options.probability, options.levels, options.exponents
    table, warning = wave_listing(find_pack("grass"), options.database, *asked)
    if warning:
        say(warning[options.lang], sys.stderr)
    _deliver(table, options)
    return 0


def template(options: Namespace) -> int:
    from wti.inventory.template import template_bytes

    _check_new(options.file, [".xlsx"])
    content = template_bytes(find_pack(options.rules), options.lang)
    write_over(options.file, content)
    say(_WROTE[options.lang].format(name=options.file))
    return 0


def check_rules(options: Namespace) -> int:
    pack = _pack(options)
    report = check_cases(pack)
    for line in differences(pack):
        say(line)
    for line in report.moved:
        say(f"  moves the inherited {line}")
    for failure in report.failures:
        say(failure, sys.stderr)
    holding = "all that did not move" if report.moved else "all"
    outcome = (
        f"{len(report.failures)} failures"
        if report.failures
        else f"{holding} hold and take all {report.exits} exits"
    )
    say(f"{pack.header.name} {pack.header.version}: the rules are valid; {report.cases} cases, {outcome}.")
    return HAD_PROBLEMS if report.failures else 0


def show_rules(options: Namespace) -> int:
    pack = _pack(options)
    texts = [item for target in options.output for item in drawing_files(pack, target, options.lang).items()]
    for path, text in texts:
        write_over(path, text.encode("utf-8"))
    written = _WROTE[options.lang].format(name=", ".join(str(path) for path, _ in texts))
    for line in differences(pack):
        say(line)
    say(written if texts else schemes_markdown(pack, options.lang).rstrip())
    return 0


def diff(options: Namespace) -> int:
    old, new = read_result(options.old), read_result(options.new)
    name = new.provenance.pack.name if new.provenance else ""
    pack = find_pack(name) if options.lang == "nl" and name in built_in_packs() else None
    say(diff_text(old, new, compare_results(old, new), options.lang, pack))
    return 0


def _deliver(text: str, options: Namespace) -> None:
    """To the file after -o, or else to the screen."""
    if options.output:
        write_over(options.output, text.encode("utf-8"))
    say(_WROTE[options.lang].format(name=options.output) if options.output else text.rstrip())


def _stem(path: Path) -> str:
    return path.resolve().stem.removesuffix(".wti")


def _check_new(path: Path, extensions: list[str]) -> None:
    check_output(path, extensions)
    if path.exists():
        raise OutputError(_EXISTS.format(path=path))


def _assessed(options: Namespace, suggest: bool | None = None, section: str | None = None) -> api.Result:
    return api.assess(
        options.inventory,
        options.rules,
        lang=options.lang,
        parameters=dict(options.set),
        columns=options.columns,
        compute=options.compute,
        suggest=suggest,
        strict=options.strict,
        geometry=options.geometry,
        section=section,
    )


def _pack(options: Namespace) -> Pack:
    return find_pack(options.pack or options.rules).with_settings(dict(options.set))
