"""Girders and web frames. `Thickness` is the web's, and `Profile` the face plate."""

from freecad_rules.document.parametric.storage import BOTH_SIDES, OPENING_SIZE, SETBACKS, THICKNESS, Stored
from freecad_rules.document.parametric.tool import Tool
from freecad_rules.geometry.parametric.parts import AXES, SIDES, GirderPart

TOOL = Tool(
    "parametric.girder",
    GirderPart,
    (
        THICKNESS,
        Stored("Profile", "face_plate", "Profile", "Bar", "The face plate, such as FB200x15; empty for none"),
        Stored("Axis", "axis", "Enumeration", "Girder", "x for a web frame, z for a stringer", tuple(AXES)),
        Stored("Position", "position_m", "Distance", "Girder", "Along that axis"),
        Stored(
            "Side", "side", "Enumeration", "Girder", "The face of the plating that it is on", tuple(SIDES)
        ),
        Stored("Depth", "depth_m", "Length", "Girder", "Of the web"),
        Stored(
            "EndDepth", "end_depth_m", "Length", "Girder", "At the forward, port or upper end, if not zero"
        ),
        *SETBACKS,
        Stored("OpeningSpacing", "opening_spacing_m", "Length", "Openings", "Zero for none"),
        *OPENING_SIZE,
        Stored("Count", "count", "Integer", "Copies", "How many stand in a row"),
        Stored("Spacing", "spacing_m", "Distance", "Copies", "From one to the next"),
        BOTH_SIDES,
    ),
    hosts="Plates",
)
members, execute = TOOL.members, TOOL.execute
