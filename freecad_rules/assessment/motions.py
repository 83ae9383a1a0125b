"""The ship's motions in a loading condition, and the accelerations that they give."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.particulars import Particulars
from freecad_rules.assessment.workings import Working
from freecad_rules.rules.inputs import Floats
from freecad_rules.rules.loads import conditions, motions

_AMPLITUDES = (
    "surge_m_s2",
    "sway_m_s2",
    "heave_m_s2",
    "pitch_angle_rad",
    "pitch_rad_s2",
    "roll_angle_rad",
    "roll_rad_s2",
)


@dataclass(frozen=True)
class Seaway:
    """The ship at sea in one loading condition. Its steps are entered in `working`."""

    working: Working
    particulars: Particulars
    draught_m: float
    z_g_m: Floats | float
    motions: motions.Motions

    def accelerations(self, case: str, points_m: Floats) -> dict[str, Floats]:
        """Of a tank or hold whose centre of volume is at each point."""
        found = self.working.load(
            motions.accelerations,
            "a_x_m_s2",
            "a_y_m_s2",
            "a_z_m_s2",
            case=case,
            draught_m=self.draught_m,
            scantling_draught_m=self.particulars.draught_m,
            **self._at(points_m),
        )
        return dict(vars(found))

    def deck_acceleration_m_s2(self, points_m: Floats) -> Floats:
        """The vertical envelope at each point."""
        return self.working.load(motions.envelope_accelerations, "a_z_m_s2", **self._at(points_m)).a_z_m_s2

    def gravity_centre_m(self) -> Floats:
        ship = self.particulars
        return self.working.load(
            conditions.gravity_centre, rule_length_m=ship.length_m, block_coefficient=ship.block_coefficient
        ).x_g_m

    def _at(self, points_m: Floats) -> dict[str, Any]:
        return {
            "x_m": self.particulars.along(points_m),
            "y_m": points_m[:, 1],
            "z_m": points_m[:, 2],
            "x_g_m": self.gravity_centre_m(),
            "z_g_m": self.z_g_m,
            "rule_length_m": self.particulars.length_m,
        } | {name: getattr(self.motions, name) for name in _AMPLITUDES}


def seaway(working: Working, particulars: Particulars, condition: str) -> Seaway:
    """`condition` is loaded, heavy_cargo or ballast."""
    ship, loaded = particulars.ship, condition == "loaded"
    draught_m = particulars.ballast_draught_m if condition == "ballast" else particulars.draught_m
    # ClassNK's own row for general cargo ships needs form coefficients, which we have only when loaded.
    own_row = loaded and ship.type in ("general_cargo", "reefer") and ship.waterplane_coefficient is not None
    defaults = working.load(
        conditions.loading_condition,
        condition=condition,
        breadth_m=particulars.breadth_m,
        draught_m=draught_m,
        block_coefficient=particulars.block_coefficient,
        general_cargo=own_row,
        waterplane_coefficient=ship.waterplane_coefficient,
    )
    given_gm_m = {"loaded": ship.gm_m, "ballast": ship.ballast_gm_m}.get(condition)
    found = working.load(
        motions.motions,
        *_AMPLITUDES,
        **particulars.hull_size,
        draught_m=draught_m,
        scantling_draught_m=particulars.draught_m,
        gm_m=given_gm_m or defaults.gm_m,
        roll_radius_m=(loaded and ship.roll_radius_m) or defaults.roll_radius_m,
        bilge_keels=ship.bilge_keels,
    )
    z_g_m = np.asarray((loaded and ship.gravity_height_m) or defaults.z_g_m)
    return Seaway(working, particulars, draught_m, z_g_m, found)
