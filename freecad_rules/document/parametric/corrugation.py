"""Corrugated bulkheads."""

from freecad_rules.document.parametric.storage import COPIES, THICKNESS, Stored
from freecad_rules.document.parametric.tool import Tool
from freecad_rules.geometry.parametric.parts import SIDES, CorrugationPart

_GROUP = "Corrugation"
TOOL = Tool(
    "parametric.corrugation",
    CorrugationPart,
    (
        THICKNESS,
        Stored("Points", "points_m", "VectorList", _GROUP, "The plane outline that it fills"),
        Stored("Depth", "depth_m", "Length", _GROUP, "Between the middles of opposite flanges"),
        Stored("FlangeWidth", "flange_m", "Length", _GROUP),
        Stored("Pitch", "pitch_m", "Length", _GROUP, "Of one whole fold: two flanges and two webs"),
        Stored("Side", "side", "Enumeration", _GROUP, "Where the folds lie from the outline", tuple(SIDES)),
        Stored("Horizontal", "horizontal", "Bool", _GROUP, "The folds run level"),
        *COPIES,
    ),
)
members, execute = TOOL.members, TOOL.execute
