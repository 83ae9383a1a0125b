"""Still-water and wave loads on the hull girder along its length."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.particulars import Particulars
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.hull import waves
from freecad_rules.rules.inputs import Floats

_CONTAINER_PARTICULARS = ("waterplane_coefficient", "bow_flare_factor")
_WAVE_OUTPUTS = ("hogging_knm", "sagging_knm", "shear_positive_kn", "shear_negative_kn")


@dataclass(frozen=True, eq=False)
class HullLoads(Columns):
    """Each but the last has two columns: hogging and sagging, or positive and negative shear.

    What only the user can give is NaN until then.
    """

    still_knm: Floats
    wave_knm: Floats
    harbour_knm: Floats
    flooded_knm: Floats
    still_kn: Floats
    wave_kn: Floats
    harbour_kn: Floats
    x_m: Floats  # from the aft end of the rule length


def lacks_for_hull_loads(ship: Particulars) -> str:
    return ship.lacks_for_loads or (ship.lacks(*_CONTAINER_PARTICULARS) if ship.is_container_ship else "")


def hull_loads(working: Working, ship: Particulars, model_x_m: Floats) -> HullLoads:
    x_m = model_x_m - ship.aft_end_x_m
    wave = wave_loads_at(working, ship, x_m)

    def limits(first: str, second: str) -> Floats:
        return np.column_stack([_limit(working, ship, name, model_x_m) for name in (first, second)])

    still = limits("hogging_knm", "sagging_knm")
    if np.isnan(still).any():
        own = Working(working.user_values, working.members)
        rule = waves.still_water_estimate
        estimate = own.load(rule, "hogging_knm", "sagging_knm", x_m=x_m, **ship.hull_size)
        working.include(own)
        still = np.where(
            np.isnan(still), np.column_stack([estimate.hogging_knm, estimate.sagging_knm]), still
        )
    return HullLoads(
        still_knm=still,
        wave_knm=np.column_stack([wave.hogging_knm, wave.sagging_knm]),
        harbour_knm=limits("harbour_hogging_knm", "harbour_sagging_knm"),
        flooded_knm=limits("flooded_hogging_knm", "flooded_sagging_knm"),
        still_kn=limits("shear_positive_kn", "shear_negative_kn"),
        wave_kn=np.column_stack([wave.shear_positive_kn, wave.shear_negative_kn]),
        harbour_kn=limits("harbour_shear_positive_kn", "harbour_shear_negative_kn"),
        x_m=x_m,
    )


def wave_loads_at(working: Working, ship: Particulars, x_m: Floats) -> Any:
    if not ship.is_container_ship:
        return working.load(waves.wave_loads, *_WAVE_OUTPUTS, x_m=x_m, depth_m=ship.depth_m, **ship.hull_size)
    return working.load(
        waves.container_wave_loads,
        *_WAVE_OUTPUTS,
        x_m=x_m,
        scantling_draught_m=ship.draught_m,
        **{name: getattr(ship.ship, name) for name in _CONTAINER_PARTICULARS},
        **ship.hull_size,
    )


def _limit(working: Working, ship: Particulars, name: str, model_x_m: Floats) -> Floats:
    """One column of the user's table, straight between its rows and level beyond them."""
    rows = sorted(
        (row.x_m, getattr(row, name)) for row in ship.ship.still_water if getattr(row, name) is not None
    )
    if not rows:
        return np.full(len(model_x_m), np.nan)
    positions, values = np.transpose(rows)
    working.load_rests_on(Basis.USER)
    beyond = (len(rows) > 1) & ((model_x_m < positions[0] - 1e-3) | (model_x_m > positions[-1] + 1e-3))
    working.doubt(say("It lies beyond the still-water table. Add a row that reaches it."), beyond)
    return np.interp(model_x_m, positions, values)
