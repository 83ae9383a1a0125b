"""Brackets."""

from freecad_rules.document.parametric.storage import COPIES, THICKNESS, Stored
from freecad_rules.document.parametric.tool import Tool
from freecad_rules.geometry.parametric.parts import BracketPart

TOOL = Tool(
    "parametric.bracket",
    BracketPart,
    (
        THICKNESS,
        Stored("Corner", "corner_m", "VectorDistance", "Bracket"),
        Stored("FirstArm", "first_arm_m", "VectorDistance", "Bracket", "From the corner to one toe"),
        Stored("SecondArm", "second_arm_m", "VectorDistance", "Bracket", "From the corner to the other toe"),
        Stored("Toe", "toe_m", "Length", "Bracket", "The height of the toes"),
        Stored("Clearance", "clearance_m", "Length", "Bracket", "The depth of a stiffener on the first arm"),
        *COPIES,
    ),
)
members, execute = TOOL.members, TOOL.execute
