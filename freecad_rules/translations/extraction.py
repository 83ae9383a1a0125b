"""Finds every text of the program that a user may see."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import all_rules
from freecad_rules.translations import CONTEXT, FOLDER
from freecad_rules.translations.ts_file import Key

_TIPS = "App::Property"
# By the name of a function: the position and the keyword of an argument, and the contexts of its texts.
_ARGUMENTS: dict[str, list[tuple[int | None, str, tuple[str, ...]]]] = {
    "say": [(0, "", (CONTEXT,))],
    "entry": [(0, "title", (CONTEXT, _TIPS)), (None, "choices", (CONTEXT,))],
    "put": [(5, "tip", (_TIPS,))],
    "put_choice": [(5, "tip", (_TIPS,))],
    "Stored": [(3, "group", (CONTEXT,)), (4, "tip", (_TIPS,)), (5, "choices", (CONTEXT,))],
}
_QT_MARKERS = ("translate", "QT_TRANSLATE_NOOP")
_WORD = re.compile(r"[a-z]{2}")
# A bare reference needs no entry of its own: a template such as "Part C {number}" covers it.
_PROSE = re.compile(r"(?<![A-Za-z])[a-z]{3}")
_FORMULA_PROSE = re.compile(r"\b(?:the|by|of|for|with|or|and|at|in|on|from|to|is|if|as|per|above|below)\b")
_CITATIONS = (
    *(f"Part C {part}{{number}}" for part in ("", "Annex ", "Appendix ", "Guidance ", "table ")),
    *(f"{part} {{number}}" for part in ("Part CSR-T", "Annex", "Appendix", "table")),
    "{clause} / UR S35 method",
)
_UNITS_IN_WORDS = ("knots", "years")

Constants = dict[str, list[ast.expr]]


def source_texts(package: Path = FOLDER.parent) -> set[Key]:
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in sorted(package.rglob("*.py"))]
    assigned = [_assignments(tree) for tree in trees]
    shared = {name: values for names in assigned for name, values in names.items() if name.isupper()}
    found = {key for tree, own in zip(trees, assigned, strict=True) for key in _in_module(tree, shared | own)}
    found |= {(CONTEXT, text) for text in _in_catalogue()}
    return {(context, text) for context, text in found if _WORD.search(text) or "{" in text}


def _in_catalogue() -> Iterator[str]:
    yield from (*_CITATIONS, *_UNITS_IN_WORDS)
    yield from (basis.value for basis in Basis)
    for rule in all_rules().values():
        yield from (rule.title, rule.description)
        yield from filter(_PROSE.search, (rule.clause, rule.stands_in_for))
        yield from filter(_FORMULA_PROSE.search, [rule.formula])


def _in_module(tree: ast.Module, constants: Constants) -> Iterator[Key]:
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", getattr(call.func, "attr", ""))
        match call.args:
            case [ast.Constant(str(context)), text] if name in _QT_MARKERS:
                yield from ((context, literal) for literal in _literals(text, {}))
        for position, keyword, contexts in _ARGUMENTS.get(name, ()):
            given = [item.value for item in call.keywords if item.arg == keyword]
            given += [] if position is None else call.args[position : position + 1]
            texts = [text for argument in given for text in _literals(argument, constants)]
            yield from ((context, text) for context in contexts for text in texts)


def _assignments(tree: ast.Module) -> Constants:
    found: Constants = {}
    for node in ast.walk(tree):
        match node:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                found.setdefault(name, []).append(value)
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
                for target, part in zip(targets, values, strict=False):
                    found.setdefault(getattr(target, "id", ""), []).append(part)
    return found


def _literals(node: ast.expr | None, constants: Constants) -> Iterator[str]:
    """The strings that an expression stands for, following names to what is assigned to them."""
    parts: list[ast.expr | None] = []
    match node:
        case ast.Constant(str(text)):
            yield text
        case ast.Name(name) if name in constants:
            parts += constants[name]
            constants = {other: values for other, values in constants.items() if other != name}
        case ast.Tuple(items) | ast.List(items) | ast.Call(ast.Name("tuple"), items):
            parts += items
        case ast.Dict(keys):
            parts += keys
        case ast.Starred(value):
            parts.append(value)
        case ast.IfExp(_, first, second):
            parts += (first, second)
    for part in parts:
        yield from _literals(part, constants)
