"""The ship's particulars as the checks use them: what is missing, and what is assumed in its place."""

from typing import Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.ship import Ship
from freecad_rules.rules.inputs import Floats

MAIN_DIMENSIONS = ("rule_length_m", "breadth_m", "depth_m", "scantling_draught_m", "block_coefficient")
PART_C_LEAST_LENGTH_M = 90.0
# The load formulas lose all meaning below this length, so nothing is computed from it.
_LEAST_USABLE_LENGTH_M = 45.0
# Share of the rule length by which a hull may reach past either end of it.
_OVERHANG = 0.1
# The load formulas treat every lighter draught as this share of the scantling draught.
_BALLAST_DRAUGHT_SHARE = 0.5


class Particulars:
    """A dimension that the ship lacks is NaN; ask `lacks` before computing with it."""

    def __init__(self, ship: Ship, model_x_m: tuple[float, float]) -> None:
        self.ship = ship
        self.assumptions: list[str] = []
        self.warnings: list[str] = []
        self.length_m, self.breadth_m, self.depth_m, self.draught_m, self.block_coefficient = (
            _or_nan(getattr(ship, name)) for name in MAIN_DIMENSIONS
        )
        self.ballast_draught_m = ship.ballast_draught_m or _BALLAST_DRAUGHT_SHARE * self.draught_m
        self.freeboard_length_m = ship.freeboard_length_m or self.length_m
        self._misplaced = ""
        self.aft_end_x_m = self._aft_end(*model_x_m)
        self._note_assumptions()

    @property
    def is_container_ship(self) -> bool:
        return self.ship.type == "container_ship"

    @property
    def is_bulk_carrier(self) -> bool:
        return self.ship.type in ("bulk_carrier", "ore_carrier")

    @property
    def hull_size(self) -> dict[str, Any]:
        """The inputs that most load rules share."""
        return {
            "rule_length_m": self.length_m,
            "breadth_m": self.breadth_m,
            "block_coefficient": self.block_coefficient,
        }

    def lacks(self, *names: str) -> str:
        """Why a check that needs these particulars cannot be made, or "" if it can."""
        missing = [name for name in names if getattr(self.ship, name) is None]
        if missing:
            return say("Supply {names} in the ship's particulars.", names=", ".join(missing))
        if "rule_length_m" in names and self.length_m < _LEAST_USABLE_LENGTH_M:
            return self.too_short
        return ""

    @property
    def lacks_for_loads(self) -> str:
        return self.lacks(*MAIN_DIMENSIONS) or self._misplaced

    @property
    def lacks_shear_forces(self) -> str:
        table = self.ship.still_water
        if all(row.shear_positive_kn is None for row in table) or all(
            row.shear_negative_kn is None for row in table
        ):
            return say("Supply the permissible still-water shear forces in the ship's still-water table.")
        return ""

    @property
    def too_short(self) -> str:
        return say(
            "Part C covers ships of 90 m and more, and this one is {length} m long. Check rule_length_m, "
            "or use the rules for small ships.",
            length=f"{self.length_m:g}",
        )

    def along(self, points_m: Floats) -> Floats:
        """The distance of points forward of the aft end of the rule length."""
        return points_m[:, 0] - self.aft_end_x_m

    def _aft_end(self, aft_m: float, fore_m: float) -> float:
        given = self.ship.aft_end_x_m
        if given is None:
            # Taking x = 0 would put a block drawn about the origin where the moments vanish.
            centred = (aft_m + fore_m - self.length_m) / 2
            if np.isfinite(centred):
                self.warnings.append(
                    say(
                        "The model is taken to lie amidships, with the aft end of the rule length at "
                        "x = {x} m. Supply aft_end_x_m.",
                        x=f"{centred:.2f}",
                    )
                )
            return centred
        if aft_m < given - _OVERHANG * self.length_m or fore_m > given + (1 + _OVERHANG) * self.length_m:
            self._misplaced = say(
                "The model runs from x = {aft} to {fore} m, far outside the rule length. "
                "Correct aft_end_x_m or rule_length_m.",
                aft=f"{aft_m:.1f}",
                fore=f"{fore_m:.1f}",
            )
            self.warnings.append(self._misplaced)
        return given

    def _note_assumptions(self) -> None:
        ship = self.ship
        if self.lacks(*MAIN_DIMENSIONS):
            self.warnings.append(self.lacks(*MAIN_DIMENSIONS))
        elif self.length_m < PART_C_LEAST_LENGTH_M:
            self.warnings.append(self.too_short)
        if ship.contract_date is None:
            self.warnings.append(say("There is no contract date, so the latest edition is used."))
        if ship.type is None:
            self.warnings.append(say("There is no ship type, so no clause for one type is applied."))
        notes = {
            "ballast_draught_m": say("The ballast draught is half the scantling draught."),
            "freeboard_length_m": say("The freeboard length is the rule length."),
            "freeboard_type": say("The freeboard is of type A on a tanker, and of type B otherwise."),
            "gm_m": say("GM, the roll radius and the centre of gravity take the rules' default values."),
            "damaged_waterline_m": say("A flooded space fills up to the deck at side."),
        }
        self.assumptions += [note for name, note in notes.items() if getattr(ship, name) is None]


def _or_nan(value: float | None) -> float:
    return np.nan if value is None else float(value)
