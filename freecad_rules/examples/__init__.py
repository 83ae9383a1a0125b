"""Parametric example ships, made by the same code as the Midship wizard's."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from freecad_rules.model.structure import Structure

NAMES = ("bulk-carrier", "tanker", "container-ship", "general-cargo", "demo", "hatch-cover")
MOST_HOLDS = 24


def example_structure(name: str, holds: int | None = None) -> "Structure":
    """An example without FreeCAD."""
    from freecad_rules.examples.ships import example_design

    return example_design(name, holds).structure()
