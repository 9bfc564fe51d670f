"""The command line's arguments and exit status. The work is in `wti.cli.commands`."""

import argparse
import gc
import os
import re
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path

from wti.cli.console import prepare_console, say
from wti.errors import WtiError
from wti.version import __version__

COULD_NOT_RUN, INTERRUPTED = 2, 130

_LANGUAGES = ("en", "nl")
_EPILOG = "exit status: 0 done; 1 done, and some cells, rows or cases had problems; 2 could not run"


def main(argv: Sequence[str] | None = None) -> int:
    prepare_console()
    options = _parser().parse_args(_with_negative_lists(sys.argv[1:] if argv is None else argv))
    _tune_process()
    try:
        # Imported late, so that --help answers at once.
        from wti.cli import commands

        status: int = getattr(commands, options.command)(options)
    except WtiError as error:
        say(f"wti: {error.text[options.lang]}", sys.stderr)
        return COULD_NOT_RUN
    except KeyboardInterrupt:
        say("wti: stopped. No file was left half written.", sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has what it wants; keep Python's last flush quiet.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        # Python's own status for a crash is 1, which here would mean that the results were written.
        if os.environ.get("WTI_TRACEBACK"):
            traceback.print_exc()
        say(
            f"wti: an internal error stopped the run: {error!r}. Set WTI_TRACEBACK=1 to see where.",
            sys.stderr,
        )
        return COULD_NOT_RUN
    return status


def _with_negative_lists(arguments: Sequence[str]) -> list[str]:
    """argparse would take the levels of a lake, such as -0.4,0.6, for an option."""
    joined: list[str] = []
    for argument in arguments:
        is_list = joined[-1:] in (["--levels"], ["--exponents"]) and re.match(r"-[0-9.]", argument)
        joined.append(f"{joined.pop()}={argument}" if is_list else argument)
    return joined


def _tune_process() -> None:
    # A run makes few cycles. Searching for them as often as usual takes a tenth of its time.
    gc.set_threshold(1_000_000)
    # Nothing here multiplies large matrices, and idle BLAS threads spin on the cores that a run does use.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="wti",
        description="Assess the grass on dikes, and show the work behind every verdict.",
        epilog=_EPILOG,
    )
    parser.add_argument("--version", action="version", version=f"wti {__version__}")
    parser.add_argument("--lang", choices=_LANGUAGES, default="en", help=argparse.SUPPRESS)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(
        group: "argparse._SubParsersAction[argparse.ArgumentParser]", name: str, work: str, does: str
    ) -> argparse.ArgumentParser:
        sub = group.add_parser(name, help=does, description=does, epilog=_EPILOG)
        sub.add_argument(
            "--lang", choices=_LANGUAGES, default=argparse.SUPPRESS, help="language of the output (en)"
        )
        sub.set_defaults(command=work)
        return sub

    app = command(commands, "app", "app", "do the whole assessment in your browser")
    app.add_argument(
        "path",
        type=Path,
        nargs="?",
        default=Path(),
        metavar="PATH",
        help="a project, an inventory or a folder (this one)",
    )
    app.add_argument("--port", type=int, default=0, metavar="N", help="on this machine only (any free one)")
    app.add_argument("--no-browser", action="store_true", help="only print the address")
    _rules_argument(app)
    app.set_defaults(lang=None)  # the browser's

    assess = command(commands, "assess", "assess", "assess every section of an inventory")
    _inventory_arguments(assess)
    _output_argument(
        assess,
        ".xlsx, .csv, .json, .html, .docx, .gpkg or .geojson; may be repeated (INVENTORY-results.xlsx)",
    )
    assess.add_argument(
        "--suggest",
        action=argparse.BooleanOptionalAction,
        help="find the changes that would pass, and the margins (only up to 10,000 sections)",
    )
    assess.add_argument(
        "--excel-csv",
        action="store_true",
        help="write CSV as Excel opens it: with --lang nl, semicolons and decimal commas",
    )

    explain = command(commands, "explain", "explain", "print one section's path, step by step")
    _inventory_arguments(explain)
    explain.add_argument("section_id", metavar="SECTION_ID")
    explain.add_argument("--track", metavar="T", help="only this track, such as GEKB")
    explain.add_argument("--brief", action="store_true", help="the comparisons only, without derivations")

    columns = command(
        commands, "columns", "columns", "write a draft column map, with its guesses as comments"
    )
    columns.add_argument("inventory", type=Path, metavar="INVENTORY")
    columns.add_argument("-o", "--output", type=Path, metavar="MAP.yaml", help="a new file (on screen)")
    _rules_argument(columns, default=None)

    project = command(
        commands, "project", "draft", "write a draft project file, with its guesses as comments"
    )
    project.add_argument("folder", type=Path, metavar="FOLDER")
    project.add_argument("-o", "--output", type=Path, metavar="NAME.wti.yaml", help="a new file (on screen)")
    _rules_argument(project)

    join = command(commands, "join", "join", "write the stretches of a project as an ordinary inventory")
    join.add_argument("project", type=Path, metavar="PROJECT")
    join.add_argument("-o", "--output", type=Path, metavar="FILE.xlsx", help="(PROJECT-stretches.xlsx)")
    _rules_argument(join, default=None)
    _strict_argument(join)

    locations = command(commands, "locations", "locations", "list the locations of a hydraulic database")
    locations.add_argument("database", type=Path, metavar="DATABASE")

    waves = command(commands, "waves", "waves", "write the waves that belong to each water level")
    waves.add_argument("database", type=Path, metavar="DATABASE")
    waves.add_argument("location", metavar="LOCATION")
    waves.add_argument("--normal", required=True, metavar="DEG", help="towards the water, from north")
    waves.add_argument("--probability", required=True, metavar="P", help="a year, as 1:10000 or 3.3e-8")
    waves.add_argument("--levels", metavar="Z,Z", help="water levels in m+NAP (up to the level at P)")
    waves.add_argument("--exponents", metavar="A,B,C", help="of Hs, Tp and the angle's cosine (wave impact)")
    waves.add_argument("-o", "--output", type=Path, metavar="FILE.csv", help="a table (on screen)")

    template = command(commands, "template", "template", "write an empty inventory")
    template.add_argument("file", type=Path, metavar="FILE.xlsx")
    _rules_argument(template)

    rules = commands.add_parser("rules", help="check or draw a rule pack").add_subparsers(
        required=True, metavar="ACTION"
    )
    check = command(rules, "check", "check_rules", "check a pack and run its cases")
    show = command(rules, "show", "show_rules", "draw a pack's schemes and its fault tree")
    for action in (check, show):
        action.add_argument("pack", nargs="?", metavar="PACK", help="as --rules")
        _rules_argument(action)
        _set_argument(action)
    _output_argument(
        show, "drawings as .svg or .md (Mermaid), or a folder for one SVG each (Mermaid on screen)"
    )

    diff = command(commands, "diff", "diff", "say which verdicts changed between two results, and why")
    diff.add_argument("old", type=Path, metavar="OLD.json")
    diff.add_argument("new", type=Path, metavar="NEW.json")
    return parser


def _inventory_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inventory",
        type=Path,
        metavar="INVENTORY",
        help="a project (.wti.yaml), a workbook, a CSV file, a folder of CSV files, or a GIS file",
    )
    _rules_argument(parser, default=None)
    _set_argument(parser)
    parser.add_argument(
        "--columns", type=Path, metavar="MAP.yaml", help="your own headers, values and constants"
    )
    parser.add_argument(
        "--geometry", type=Path, metavar="FILE", help="a GIS file with the sections' lines, by id"
    )
    _strict_argument(parser)
    parser.add_argument(
        "--compute",
        action="extend",
        type=lambda names: [name.strip() for name in names.split(",") if name.strip()],
        default=[],
        metavar="NAME,NAME",
        help="work out these quantities for every section",
    )


def _strict_argument(parser: argparse.ArgumentParser) -> None:
    meaning = "a verdict with an open proviso is incomplete (as the project says, or else not)"
    parser.add_argument("--strict", action=argparse.BooleanOptionalAction, help=meaning)


def _rules_argument(parser: argparse.ArgumentParser, default: str | None = "grass") -> None:
    parser.add_argument("--rules", default=default, metavar="NAME_OR_FOLDER", help="the rule pack (grass)")


def _set_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        type=_setting,
        default=[],
        metavar="PARAMETER=VALUE",
        help="override a parameter",
    )


def _output_argument(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument(
        "-o", "--output", action="append", type=Path, default=[], metavar="FILE", help=meaning
    )


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'"{text}" must read PARAMETER=VALUE')
    return name.strip(), value
