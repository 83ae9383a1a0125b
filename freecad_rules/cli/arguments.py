"""The commands and their flags."""

import argparse
import math
from pathlib import Path
from typing import NoReturn

from freecad_rules import __version__
from freecad_rules.cli.outcome import BAD_INPUT
from freecad_rules.translations import LANGUAGES

_EXIT_CODES = (
    "Exit codes: 0 all passed, 1 something fails, 2 bad input, "
    "3 nothing fails but something is not checked, 4 the program itself failed."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"{self.prog}: {message}. See '{self.prog} --help'.\n")


def parser() -> argparse.ArgumentParser:
    """`command` in what it parses is the name of a function in `cli.commands`."""
    top = _Parser(
        prog="freecad-rules", description="Checks hull structure against ClassNK rules.", epilog=_EXIT_CODES
    )
    top.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = top.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, summary: str, *parents: _Parser) -> _Parser:
        return commands.add_parser(
            name, help=summary, description=summary, parents=parents, epilog=_EXIT_CODES
        )

    model = _Parser(add_help=False)
    model.add_argument("model", type=Path, metavar="MODEL", help=".FCStd, OCX (.3docx, .xml), STEP or IGES")
    model.add_argument("--ship", type=Path, metavar="FILE", help="a ship file; it overrides the model")
    model.add_argument(
        "--table",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="a CSV or XLSX table of scantlings or still-water limits; may be repeated",
    )
    as_json = _Parser(add_help=False)
    as_json.add_argument("--json", action="store_true", help="print JSON and nothing else")

    check = command("check", "check every member against the rules", model, as_json)
    check.add_argument(
        "--report",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="write a report: .html, .pdf, .xlsx, .csv or .json; may be repeated",
    )
    check.add_argument("--lang", choices=LANGUAGES, default="en", help="the language of the reports")
    check.add_argument("--gauged", type=Path, metavar="FILE", help="a table of gauged thicknesses")
    check.add_argument("--save", type=Path, metavar="OUT.FCStd", help="save the model with its results")
    direct = check.add_mutually_exclusive_group()
    direct.add_argument("--fem", action="store_true", help="analyse hatch covers and holds with CalculiX")
    direct.add_argument("--stresses", type=Path, metavar="FILE", help="assess a table of element stresses")
    check.add_argument(
        "--select",
        "--hold",
        action="append",
        metavar="NAME",
        help="with --fem: only the hold or cover of this space, member or group; may be repeated",
    )
    check.add_argument("--positive", choices=("tension", "compression"), help="the sign in --stresses")

    mesh = command("mesh", "mesh members as net shells, for an analysis in FreeCAD's FEM workbench", model)
    mesh.add_argument(
        "--select",
        action="append",
        default=[],
        metavar="NAME",
        help="a member, group or space; may be repeated",
    )
    mesh.add_argument(
        "--size", type=float, metavar="MM", help="of the elements; by default about the spacing"
    )
    mesh.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.FCStd")

    command("inspect", "list what was read and recognised", model, as_json)

    section = command("section", "give the hull girder's section properties", model, as_json)
    section.add_argument("--x", type=metres, required=True, metavar="METRES", help="where, as model x")

    size = command("size", "find the lightest sizes that pass", model, as_json)
    size.add_argument("--save", type=Path, metavar="OUT.FCStd", help="save the model with the new sizes")
    size.add_argument("--only-up", action="store_true", help="cure failures, and make nothing lighter")

    compare = command("compare", "show what changes between two contract dates", model, as_json)
    compare.add_argument("--dates", nargs=2, required=True, metavar=("A", "B"), help="such as 2026-03-02")

    table = command("table", "write a table for editing, or preview what --table would change", model)
    table.add_argument("-o", "--output", type=Path, metavar="OUT.xlsx", help=".xlsx or .csv")
    table.add_argument("--still-water", action="store_true", help="write the limits, not the scantlings")

    calc = command("calc", "run one rule, or a JSON file of cases", as_json)
    calc.add_argument("rule", metavar="RULE | CASES.json", help="see 'freecad-rules rules'")
    calc.add_argument("inputs", nargs="*", metavar="NAME=VALUE", help="an input; a list is written [1,2]")

    command("rules", "list the catalogue of rules", as_json)

    example = command("example", "build an example ship")
    example.add_argument("name", metavar="NAME", help="such as bulk-carrier")
    example.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.FCStd")
    example.add_argument("--holds", type=int, metavar="N", help="the number of holds")
    return top


def metres(text: str) -> float:
    value = float(text)
    if not math.isfinite(value):
        raise ValueError(text)
    return value
