"""A single-skin hatch cover with U-stiffeners, which rests on its coaming all round."""

from dataclasses import replace

from freecad_rules.examples.design import Design
from freecad_rules.geometry.parametric.parts import GirderPart, Part, PlatePart, StiffenerRun
from freecad_rules.model.members import Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship

AFT_M, LENGTH_M, HALF_BREADTH_M, TOP_M, DEPTH_M = 84.0, 12.0, 5.4, 18.7, 0.7
TOP_PLATE = "CoverTopPlate"
_SPACING_M = 0.72
_BAYS = 4
_PART = Settings(grade="AH36", hatch_cover="part")
_BEARING = replace(_PART, hatch_cover="bearing")
_GROUP = "Hatch cover"


def hatch_cover_design(ship: Ship) -> Design:
    top = PlatePart(
        name=TOP_PLATE,
        label="Cover top plate",
        group=_GROUP,
        settings=replace(_PART, deck_load_kpa=20.0),
        thickness_mm=10.0,
        points_m=((AFT_M, -HALF_BREADTH_M, TOP_M), (AFT_M, HALF_BREADTH_M, TOP_M)),
        sweep_m=(LENGTH_M, 0.0, 0.0),
    )
    stiffeners = StiffenerRun(
        name="CoverStiffeners",
        label="Cover U-stiffeners",
        group=_GROUP,
        settings=_PART,
        plate=TOP_PLATE,
        profile=Profile("u", 220.0, 6.0, 180.0, 6.0, foot_width_mm=320.0),
        spacing_m=_SPACING_M,
        first_m=_SPACING_M,
        side="down",
    )
    bay_m = LENGTH_M / _BAYS
    girders = (
        _girders("Girders", "girders", _PART, "x", AFT_M + bay_m, _BAYS - 1, bay_m, 420.0, 26.0),
        _girders("EndGirders", "end girders", _BEARING, "x", AFT_M, 2, LENGTH_M, 300.0, 18.0),
        _girders(
            "SideGirders", "side girders", _BEARING, "y", -HALF_BREADTH_M, 2, 2 * HALF_BREADTH_M, 150.0, 14.0
        ),
    )
    return Design(replace(ship, covers_confirmed=True), (top, stiffeners, *girders), (), 0.8)


def _girders(
    name: str,
    label: str,
    settings: Settings,
    axis: str,
    position_m: float,
    count: int,
    spacing_m: float,
    face_width_mm: float,
    face_thickness_mm: float,
) -> Part:
    return GirderPart(
        name=f"Cover{name}",
        label=f"Cover {label}",
        group=_GROUP,
        settings=settings,
        plates=(TOP_PLATE,),
        axis=axis,
        position_m=position_m,
        count=count,
        spacing_m=spacing_m,
        side="down",
        depth_m=DEPTH_M,
        thickness_mm=11.0,
        face_plate=Profile("flat", face_width_mm, face_thickness_mm),
    )
