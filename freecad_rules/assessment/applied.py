"""Which rules of the catalogue a check applies to the model: those that its code names."""

import ast
import importlib
import inspect
import pkgutil
from collections.abc import Iterator
from types import ModuleType

from freecad_rules import assessment
from freecad_rules.rules.catalogue import Rule


def rules_named_in(package: ModuleType) -> frozenset[str]:
    found = pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    modules = [importlib.import_module(module.name) for module in found if module.name != __name__]
    return frozenset(value.id for module in modules for value in _named(module) if isinstance(value, Rule))


def _named(module: ModuleType) -> Iterator[object]:
    yield from vars(module).values()
    for node in ast.walk(ast.parse(inspect.getsource(module))):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            yield getattr(vars(module).get(node.value.id), node.attr, None)


APPLIED_RULES = rules_named_in(assessment)
