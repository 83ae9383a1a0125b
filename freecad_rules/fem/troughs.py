"""The measures of U-stiffeners, whose two webs divide the plating further than the layout does."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Edge
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats


@dataclass(frozen=True, eq=False)
class Troughs(Columns):
    """As built, between the middles of the walls; 0 where a member is no U-stiffener."""

    foot_mm: Floats
    flange_mm: Floats
    height_mm: Floats
    flange_thickness_mm: Floats

    @property
    def slope_mm(self) -> Floats:
        return np.hypot(self.height_mm, (self.foot_mm - self.flange_mm) / 2)

    def net_flange_mm(self, corrosion_mm: Floats) -> Floats:
        return np.maximum(self.flange_thickness_mm - corrosion_mm, LEAST_NET_MM)


def troughs_of(survey: Survey) -> Troughs:
    """Over the members, and a last row for no member."""
    sizes = [_measures(profile) for profile in [*survey.scantlings.profile.tolist(), None]]
    return Troughs(*np.array(sizes).T)


def trough_feet_m(survey: Survey) -> Floats:
    """(n, 2) over the panels: the width of the U-stiffener on each long edge, or 0."""
    panels = survey.layout.panels
    stiffened = panels.edge[:, ::2] == Edge.STIFFENER
    return stiffened * troughs_of(survey).foot_mm[panels.edge_member[:, ::2]] / 1000


def _measures(profile: Profile | None) -> tuple[float, float, float, float]:
    if profile is None or profile.kind != "u":
        return 0.0, 0.0, 0.0, 0.0
    flange_mm = profile.flange_width_mm - profile.web_thickness_mm
    thickness_mm = profile.flange_thickness_mm or profile.web_thickness_mm
    return profile.foot_width_mm or flange_mm, flange_mm, profile.height_mm - thickness_mm / 2, thickness_mm
