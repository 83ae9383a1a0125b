"""A run of stiffeners on a plate."""

from freecad_rules.document.parametric.storage import SETBACKS, Stored
from freecad_rules.document.parametric.tool import Tool
from freecad_rules.geometry.parametric.parts import DIRECTIONS, SIDES, StiffenerRun

TOOL = Tool(
    "parametric.stiffeners",
    StiffenerRun,
    (
        Stored("Profile", "profile", "Profile", "Bar", "Such as HP200x10, FB150x12 or 400x12+150x20(T)"),
        Stored("FlipFlange", "flip_flange", "Bool", "Bar", "Turns the bulb or flange the other way"),
        Stored("Direction", "direction", "Enumeration", "Run", "", DIRECTIONS),
        Stored(
            "Side", "side", "Enumeration", "Run", "The face of the plate that they stand on", tuple(SIDES)
        ),
        Stored("Spacing", "spacing_m", "Length", "Run"),
        Stored("FirstOffset", "first_m", "Length", "Run", "From the aft, starboard or lower edge"),
        Stored("Count", "count", "Integer", "Run", "Zero fills the plate"),
        Stored("SnipedStart", "sniped_start", "Bool", "Ends"),
        Stored("SnipedEnd", "sniped_end", "Bool", "Ends"),
        *SETBACKS,
    ),
    hosts="Plate",
)
members, execute = TOOL.members, TOOL.execute
