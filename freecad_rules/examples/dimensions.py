"""The main dimensions of a cargo block, from the particulars and the choices."""

import math
from dataclasses import dataclass

from freecad_rules.examples.design import Choices
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entries
from freecad_rules.model.ship import Ship

# The share of the rule length that the block may fill, and the fewest web spacings in a hold.
CARGO_SHARE = 0.72
FEWEST_BAYS = 3
_NEEDED = ("rule_length_m", "breadth_m", "depth_m", "scantling_draught_m", "block_coefficient")


@dataclass(frozen=True)
class Dimensions:
    """`spacing_m` is that of the longitudinals. The wing is the hopper or the double side, if any."""

    length_m: float
    half_breadth_m: float
    depth_m: float
    draught_m: float
    block_coefficient: float
    holds: int
    bays: int
    frames_per_web: int
    frame_m: float
    spacing_m: float
    double_bottom_m: float
    wing_m: float

    @property
    def web_m(self) -> float:
        return self.frame_m * self.frames_per_web

    @property
    def hold_m(self) -> float:
        return self.web_m * self.bays

    @property
    def start_m(self) -> float:
        """The block's aft end: on a frame, with the block amidships."""
        return round((self.length_m - self.holds * self.hold_m) / 2 / self.frame_m) * self.frame_m

    @property
    def inner_m(self) -> float:
        return self.half_breadth_m - self.wing_m

    def on_grid(self, breadth_m: float) -> float:
        """The nearest whole number of longitudinal spacings."""
        return max(1, round(breadth_m / self.spacing_m)) * self.spacing_m


def dimensions_of(ship: Ship, choices: Choices) -> Dimensions:
    length_m, breadth_m, depth_m, draught_m, block = _particulars(ship)
    _require_in_range(choices)
    usual_m = round(min(0.9, 0.55 + 0.0014 * length_m) * 20) / 20
    frame_m = choices.frame_spacing_m or usual_m
    frames = choices.frames_per_web or (3 if ship.type == "bulk_carrier" else 4)
    usual_wing_m = {"bulk_carrier": 0.13 * breadth_m, "general_cargo": 0.0}.get(
        ship.type or "", max(1.2, round(0.063 * breadth_m, 1))
    )
    wing_m = usual_wing_m and (choices.wing_breadth_m or usual_wing_m)
    usual_height_m = min(3.0, max(1.2, round(breadth_m / (15.5 if ship.type == "tanker" else 17), 1)))
    height_m = choices.double_bottom_height_m or usual_height_m
    if wing_m > 0.2 * breadth_m or height_m > 0.25 * depth_m:
        raise InputError(say("Keep the double bottom within a quarter of the depth and the wing within B/5."))
    inner_m = breadth_m / 2 - wing_m
    spacing_m = inner_m / round(inner_m / (choices.stiffener_spacing_m or usual_m))
    bays = _bays(length_m, frame_m * frames, choices)
    return Dimensions(
        *(length_m, breadth_m / 2, depth_m, draught_m, block, choices.holds, bays, frames),
        *(frame_m, spacing_m, height_m, wing_m),
    )


def _particulars(ship: Ship) -> list[float]:
    missing = [entries(Ship)[name].title for name in _NEEDED if getattr(ship, name) is None]
    if missing:
        raise InputError(say("A midship block needs these particulars: {names}.", names=", ".join(missing)))
    _require_in_range(ship)
    length_m, breadth_m, depth_m, draught_m, _ = values = [getattr(ship, name) for name in _NEEDED]
    if not (80 <= length_m <= 400 and 4.5 <= length_m / breadth_m <= 9 and 1.4 <= breadth_m / depth_m <= 2.5):
        raise InputError(
            say("The wizard draws ships of 80 to 400 m with L/B from 4.5 to 9 and B/D from 1.4 to 2.5.")
        )
    if draught_m >= depth_m:
        raise InputError(say("The draught must be less than the depth."))
    return values


def _require_in_range(record: Ship | Choices) -> None:
    for name, entry in entries(record).items():
        value = getattr(record, name)
        if None not in (value, entry.least, entry.most) and not entry.least <= value <= entry.most:
            raise InputError(
                say(
                    "'{title}' is {value:g}. Give a value from {least:g} to {most:g}.",
                    title=entry.title,
                    value=value,
                    least=entry.least,
                    most=entry.most,
                )
            )


def _bays(length_m: float, web_m: float, choices: Choices) -> int:
    room = math.floor(CARGO_SHARE * length_m / choices.holds / web_m + 1e-9)
    if choices.hold_length_m:
        bays = max(FEWEST_BAYS, round(choices.hold_length_m / web_m))
    else:
        bays = max(FEWEST_BAYS, min(room, round(min(28.0, 0.25 * length_m) / web_m)))
    if bays > room:
        raise InputError(
            say(
                "{holds} holds of {hold:.1f} m do not fit in {length:g} m. Give fewer or shorter ones.",
                holds=choices.holds,
                hold=bays * web_m,
                length=length_m,
            )
        )
    return bays
