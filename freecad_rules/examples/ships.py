"""The named examples."""

from dataclasses import replace
from datetime import date

from freecad_rules.examples import MOST_HOLDS, NAMES
from freecad_rules.examples.design import Choices, Design
from freecad_rules.examples.hatch_cover import hatch_cover_design
from freecad_rules.examples.midship import design_midship
from freecad_rules.examples.outfit import with_outfit
from freecad_rules.geometry.parametric.parts import Part
from freecad_rules.geometry.standard_profiles import bulb
from freecad_rules.messages import InputError, say
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship

# Length, breadth, depth and draught in m, block and waterplane coefficients, speed in knots.
_PARTICULARS = {
    "bulk_carrier": (180.0, 30.0, 16.0, 11.2, 0.83, 0.91, 14.0),
    "tanker": (174.0, 32.0, 18.0, 12.4, 0.80, 0.89, 14.5),
    "container_ship": (200.0, 32.2, 18.0, 11.5, 0.65, 0.82, 21.0),
    "general_cargo": (100.0, 17.0, 9.5, 6.8, 0.74, 0.85, 13.0),
}
# More holds than a ship usually has make it longer, up to this length, and then the holds shorter.
_LONGEST_M = {"bulk_carrier": 300.0, "tanker": 320.0, "container_ship": 340.0, "general_cargo": 200.0}
_USUAL_HOLDS = {"bulk_carrier": 5, "tanker": 5, "container_ship": 5, "general_cargo": 3}
UNDERSIZED: dict[str, dict[str, float | Profile]] = {
    "Hold1HoldSideStrake": {"thickness_mm": 10.0},
    "Hold1DeckStrake": {"thickness_mm": 9.5},
    "Hold1SheerStrakeLongitudinals": {"profile": bulb(140.0, 8.0)},
    "Hold1BottomStrakeALongitudinals": {"profile": bulb(160.0, 8.0)},
}


def example_design(name: str, holds: int | None = None) -> Design:
    if name not in NAMES:
        raise InputError(
            say("There is no example '{name}'. Choose from {names}.", name=name, names=", ".join(NAMES))
        )
    if name == "hatch-cover":
        return hatch_cover_design(replace(typical_ship("bulk_carrier"), name=f"Example {name}"))
    holds = Choices().holds if holds is None else holds
    if not 1 <= holds <= MOST_HOLDS:
        raise InputError(say("An example has 1 to {most} holds, not {holds}.", most=MOST_HOLDS, holds=holds))
    ship = typical_ship("general_cargo" if name == "demo" else name.replace("-", "_"), holds)
    design = design_midship(replace(ship, name=f"Example {name}"), _choices(ship, holds))
    return (
        replace(design, parts=tuple(map(_undersized, design.parts)))
        if name == "demo"
        else with_outfit(design)
    )


def typical_ship(ship_type: str, holds: int = 1) -> Ship:
    length_m, breadth_m, depth_m, draught_m, block, waterplane, speed_kn = _PARTICULARS[ship_type]
    scale = min(max(1.0, (holds / _USUAL_HOLDS[ship_type]) ** 0.75), _LONGEST_M[ship_type] / length_m)
    return Ship(
        type=ship_type,
        contract_date=date(2026, 9, 1),
        rule_length_m=float(round(length_m * scale)),
        breadth_m=round(breadth_m * scale**0.9, 1),
        depth_m=round(depth_m * scale**0.85, 1),
        scantling_draught_m=round(draught_m * scale**0.85, 1),
        block_coefficient=block,
        speed_kn=speed_kn,
        aft_end_x_m=0.0,
        waterplane_coefficient=waterplane,
        bilge_keels=True,
        damage_stability_rules=True,
        appendages_confirmed=True,
    )


def _choices(ship: Ship, holds: int) -> Choices:
    if holds <= 12:
        return Choices(holds)
    # Very short holds need closer webs.
    return Choices(holds, frames_per_web=2 if ship.type == "general_cargo" else 3)


def _undersized(part: Part) -> Part:
    return replace(part, **UNDERSIZED.get(part.name, {}))  # type: ignore[arg-type]
