"""Parts as objects of a document."""

from collections.abc import Sequence
from typing import Any

from freecad_rules.document.parametric import bracket, corrugation, girder, pillar, plate, stiffeners
from freecad_rules.geometry.parametric.parts import Part

TOOLS = {
    module.TOOL.part_type: module.TOOL for module in (plate, stiffeners, girder, bracket, pillar, corrugation)
}


def add_part(document: Any, part: Part, hosts: Sequence[Any] = ()) -> Any:
    """`hosts` are the objects that stiffeners or girders stand on. It is not yet recomputed."""
    return TOOLS[type(part)].add(document, part, hosts)
