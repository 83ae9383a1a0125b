"""Pillars."""

from freecad_rules.document.parametric.storage import COPIES, Stored
from freecad_rules.document.parametric.tool import Tool
from freecad_rules.geometry.parametric.parts import PillarPart

TOOL = Tool(
    "parametric.pillar",
    PillarPart,
    (
        Stored("Profile", "profile", "Profile", "Bar", "Such as PIPE 300x12 or H 300x300x10x15"),
        Stored("Foot", "foot_m", "VectorDistance", "Pillar", "On its axis"),
        Stored("Head", "head_m", "VectorDistance", "Pillar", "On its axis"),
        *COPIES,
    ),
)
members, execute = TOOL.members, TOOL.execute
