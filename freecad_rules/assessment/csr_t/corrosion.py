"""The survey of a tanker, on the corrosion additions of CSR-T."""

import numpy as np

from freecad_rules.assessment.corrosion import zones_of
from freecad_rules.assessment.findings import best_of_each
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.model.layout import Side
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.csr_t.corrosion import RESERVE_MM, corrosion
from freecad_rules.rules.inputs import Floats, Words

# What the tables do not name counts as dry, and what is not known as ballast.
_SPACES = {
    "ballast": "ballast",
    "ballast_hold": "ballast",
    "unknown": "ballast",
    "cargo_oil": "cargo",
    "chemical": "cargo",
    "fuel_oil": "fuel_or_fresh_water",
    "lubricating_oil": "fuel_or_fresh_water",
    "fresh_water": "fuel_or_fresh_water",
    "weather": "air",
    "sea": "sea",
    "void": "void",
}
_HEATED = {"cargo": "heated_cargo", "fuel_or_fresh_water": "heated_fuel"}
_TOP_ZONE_M = 3.0
_UNDER_DECK_M = 0.5


class TankerSurvey(Survey):
    """Shares all with a survey under Part C but the net sizes, and the hull girder that follows from them."""

    def __init__(self, survey: Survey) -> None:
        vars(self).update({name: value for name, value in vars(survey).items() if name != "hull"})
        self.corrosion_mm, self.wastage_mm, self._corrosion = _additions(survey)
        self.net_mm = np.maximum(self.scantlings.thickness_mm - self.corrosion_mm, LEAST_NET_MM)
        self.n50_mm = np.maximum(self.scantlings.thickness_mm - self.corrosion_mm / 2, LEAST_NET_MM)
        self._collapses = {}


def _spaces(survey: Survey) -> Words:
    plain = [_SPACES.get(contents, "dry") for contents in survey.sides.contents.tolist()]
    heated = survey.sides.given("heated") == 1
    return np.array(
        [_HEATED.get(name, name) if hot else name for name, hot in zip(plain, heated, strict=True)]
    )


def _additions(survey: Survey) -> tuple[Floats, Floats, Working]:
    """Addition, wastage allowance and working of each member's worst zone."""
    zones, panels, ship, spaces = (
        zones_of(survey.structure, survey.layout),
        survey.layout.panels,
        survey.particulars,
        _spaces(survey),
    )
    kind, role = survey.scantlings.kind[zones.member], np.append(panels.role, "")[zones.panel]
    beside = spaces[np.vstack([np.column_stack([panels.front, panels.back]), [Side.DRY] * 2])[zones.panel]]
    tops = survey.sides.high_m[zones.sides, 2]
    # Where a height is not known, the negated comparisons give the harsher zone.
    in_top = ~(tops < ship.depth_m - _UNDER_DECK_M) & ~(
        zones.high_z_m[:, None] < np.fmin(tops, ship.depth_m) - _TOP_ZONE_M
    )
    in_tank = np.isin(spaces[zones.sides], ("ballast", "cargo", "heated_cargo"))
    under_top = (zones.low_z_m[:, None] > tops - _UNDER_DECK_M).any(axis=1)
    parts = {
        "stiffener": kind == "stiffener",
        "face_plate": kind == "face_plate",
        "inner_bottom": role == "inner_bottom",
        "weather_deck": role == "deck",
        "tank_top": under_top & (role == "inner_deck"),
    }
    # We do not hold the extent of the quay contact zone, so it is all of the side above the ballast draught.
    at_quay = (kind == "plate") & (role == "side") & ~(zones.high_z_m < ship.ballast_draught_m)
    working = survey.working(zones.member)
    found = working.load(
        corrosion,
        "addition_mm",
        space_1=spaces[zones.sides[:, 0]],
        space_2=spaces[zones.sides[:, 1]],
        part=np.select(list(parts.values()), list(parts), "plate"),
        top_zone=(in_top & in_tank).any(axis=1),
        quay_zone=at_quay,
        on_heated_boundary=(beside == "heated_cargo").any(axis=1),
        on_tank_top=under_top,
    )
    working.load_rests_on(Basis.DERIVED, at_quay)
    worst = best_of_each(zones.member, found.addition_mm)
    working = working.take(worst)
    given = np.array([member.settings.corrosion_mm for member in survey.structure.members], dtype=float)
    working.load_is_users(~np.isnan(given))
    addition = np.where(np.isnan(given), found.addition_mm[worst], given)
    wastage = np.minimum(found.wastage_mm[worst], np.maximum(addition - RESERVE_MM, 0))
    return addition, wastage, working
