"""Panels with an opening: the strips beside it, and the screening of CSR-T."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.criteria import csr_t_combination
from freecad_rules.fem.plate_panels import PlatePanels
from freecad_rules.fem.stresses import Case, Stresses
from freecad_rules.geometry.arrays import dot, groups, sums
from freecad_rules.geometry.idealise.outlines import polygons_in
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.reference_stresses import ReferenceStresses
from freecad_rules.rules.csr_t.analysis import opening_screening
from freecad_rules.rules.inputs import Bools, Floats

# Drain and air holes leave no free edge worth the name.
_SMALL_HOLE_SHARE = 0.1
_NARROWEST_STRIP_MM = 30.0
# A strip too narrow for a cell of its own takes the stresses of its half of the panel.
_BESIDE_WEIGHT = 1e-6


class Openings:
    """Arrays run over `holed`, which are places in `PlatePanels.between`. Edges count as not reinforced."""

    def __init__(self, survey: Survey, found: PlatePanels, due: Bools) -> None:
        self._survey, self._found = survey, found
        self.holed = np.flatnonzero(
            due & (found.panels.opening_short_mm > _SMALL_HOLE_SHARE * found.panels.short_side_mm)
        )
        panels, grouping = found.panels.take(self.holed), found.between
        along, across = grouping.along[self.holed], grouping.across[self.holed]
        # The depth of a web runs from plating to plating; where both ways do, it is the more upright one.
        plated = (panels.edge == Edge.PLATE).astype(float)
        score = (plated[:, 1::2] - plated[:, ::2]).sum(axis=1) + np.abs(along[:, 2]) - np.abs(across[:, 2])
        self._deep = score > 0
        self._down = np.where(self._deep[:, None], along, across)
        sides = np.array([panels.long_side_mm, panels.short_side_mm])
        opening = np.array([panels.opening_long_mm, panels.opening_short_mm])
        self.depth_mm, self.length_mm = np.where(self._deep, sides, sides[::-1])
        self.hole_depth_mm, self.hole_length_mm = np.where(self._deep, opening, opening[::-1])
        self.hole_depth_mm = np.minimum(self.hole_depth_mm, 0.98 * self.depth_mm)
        self._hole_mm, self._fullness = self._measure_holes(np.where(self._deep[:, None], across, along))

    def strips(self, stresses: Stresses) -> Iterator[tuple[np.ndarray, dict[str, Any]]]:
        """For the strips on either side: their panels, and the inputs of `buckling.web_opening`."""
        grouping, count = self._found.between, len(self.holed)
        own = np.flatnonzero(np.isin(grouping.group, self.holed))
        hole, cells = np.searchsorted(self.holed, grouping.group[own]), grouping.cells[own]
        sigma_x, sigma_y, tau = grouping.turned(stresses)[:, own]
        offsets = stresses.centre_m[cells] - grouping.middle_m[grouping.group[own]]
        from_hole = 1000 * dot(offsets, self._down[hole]) - self._hole_mm[hole]
        for side in (-1, 1):
            beyond = side * from_hole > self.hole_depth_mm[hole] / 2
            nearness = np.select([beyond, side * from_hole > 0], [1, _BESIDE_WEIGHT], _BESIDE_WEIGHT**2)
            weight = stresses.area_m2[cells] * nearness
            means = sums(hole, (weight * [np.where(self._deep[hole], sigma_y, sigma_x), tau]).T, count)
            means /= sums(hole, weight, count)[:, None]
            depth = (self.depth_mm - self.hole_depth_mm) / 2 - side * self._hole_mm
            inputs = {
                "length_mm": self.length_mm,
                "strip_depth_mm": depth,
                "web_depth_mm": self.depth_mm,
                "opening_length_mm": self.hole_length_mm,
                "opening_depth_mm": self.hole_depth_mm,
                "sigma_mpa": means[:, 0],
                "tau_mpa": means[:, 1],
                "opening_modelled": np.ones(count, bool),
            }
            wide = depth > _NARROWEST_STRIP_MM
            yield self.holed[wide], {name: values[wide] for name, values in inputs.items()}

    def screen(self, findings: Findings, case: Case, reference: ReferenceStresses) -> None:
        """An opening beyond the limit has not failed: it needs a fine mesh."""
        places = self._survey.panel_places(self._found.rows[self.holed])
        working, box_mm2 = case.working(self._survey, places.member), self.hole_length_mm * self.hole_depth_mm
        # The radius of the corners follows from what they leave of the opening's box.
        radius = np.sqrt(box_mm2 * np.maximum(1 - self._fullness, 1e-4) / (4 - np.pi))
        working.load_rests_on(Basis.DERIVED)
        found = working.apply(
            opening_screening,
            sigma_x_mpa=reference.mean_sigma_x_mpa[self.holed],
            sigma_y_mpa=reference.sigma_y_mpa[self.holed],
            tau_mpa=reference.tau_mpa[self.holed],
            opening_length_mm=self.hole_length_mm,
            opening_height_mm=self.hole_depth_mm,
            radius_mm=np.minimum(radius, np.minimum(self.hole_length_mm, self.hole_depth_mm) / 2),
            web_height_mm=self.depth_mm,
            material_factor=self._survey.material_factor(working),
            combination=csr_t_combination(case.kind),
        )
        reason = say("The screening calls for a fine mesh at this opening. Assess one as your own results.")
        findings.record(
            opening_screening,
            places,
            working,
            case=case.name,
            required=np.minimum(found.utilisation, found.limit),
            offered=found.limit,
            unknown=np.where(found.needs_fine_mesh, reason, ""),
        )

    def _measure_holes(self, lengthwise: Floats) -> tuple[Floats, Floats]:
        """How far each lies from the middle of the depth, and the share of its box that it fills."""
        layout, found = self._survey.layout.panels, self._found
        rows_of = groups(found.group_of(np.arange(len(layout))), len(found.rows))
        offsets, fullness = np.zeros(len(self.holed)), np.ones(len(self.holed))
        for number, group in enumerate(self.holed.tolist()):
            triangles = (
                np.concatenate(layout.triangles_m[rows_of[group]].tolist()) - found.between.middle_m[group]
            )
            flat = np.round(triangles @ np.column_stack([self._down[number], lengthwise[number]]), 4)
            steel = shapely.union_all(shapely.make_valid(shapely.polygons(flat)))
            holes = polygons_in(steel.convex_hull.difference(steel))[0]
            if len(holes):
                hole = holes[np.argmax(shapely.area(holes))]
                offsets[number], fullness[number] = 1000 * hole.centroid.x, hole.area / hole.envelope.area
        room = (self.depth_mm - self.hole_depth_mm) / 2
        return np.clip(offsets, -room, room), fullness
