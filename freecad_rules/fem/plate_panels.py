"""The panels that buckle, with the stresses of their elements turned into their own axes."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.cells import Wall
from freecad_rules.fem.stresses import Stresses
from freecad_rules.fem.troughs import trough_feet_m, troughs_of
from freecad_rules.geometry.arrays import cross, dot, labelled, least_of_each, norm, sums, unit
from freecad_rules.model.layout import Panels
from freecad_rules.rules.buckling.reference_stresses import ReferenceStresses, fit_panels
from freecad_rules.rules.inputs import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class Grouping:
    """Which cells make up each of a number of panels, and how those lie."""

    cells: Ints  # rows of the stresses
    group: Ints  # of each of those cells
    middle_m: Floats
    along: Floats
    across: Floats
    long_mm: Floats
    short_mm: Floats
    rectangular: Bools

    def __len__(self) -> int:
        return len(self.long_mm)

    def mean(self, stresses: Stresses, values: Floats) -> Floats:
        """By area, of one value per row of the stresses."""
        area = stresses.area_m2[self.cells]
        return sums(self.group, area * values[self.cells], len(self)) / sums(self.group, area, len(self))

    def least(self, values: Floats) -> Floats:
        lowest = np.full(len(self), np.inf)
        np.minimum.at(lowest, self.group, values[self.cells])
        return lowest

    def turned(self, stresses: Stresses) -> Floats:
        """(3, cells). On a curved panel the axes follow the plating."""
        own = stresses.take(self.cells)
        across = unit(cross(own.normal, self.along[self.group]))
        across *= np.where(dot(across, self.across[self.group]) < 0, -1, 1)[:, None]
        along = unit(self.along[self.group] - own.normal * dot(own.normal, self.along[self.group])[:, None])
        return own.in_axes(along, across)

    def reference(self, stresses: Stresses) -> ReferenceStresses:
        own, along = stresses.take(self.cells), self.along[self.group]
        u = 0.5 + 1000 * dot(own.centre_m - self.middle_m[self.group], along) / self.long_mm[self.group]
        turned = self.turned(stresses)
        return fit_panels(self.group, u, own.area_m2, turned, self.short_mm / self.long_mm, self.rectangular)


class PlatePanels:
    """The layout's panels that have stresses, and the strips and walls that U-stiffeners add to them."""

    def __init__(self, survey: Survey, stresses: Stresses) -> None:
        self._survey, self._stresses = survey, stresses
        self.troughs = troughs_of(survey)
        layout = survey.layout.panels
        self._under = self._spans_over_cells()
        cells = np.flatnonzero((stresses.panel >= 0) & (self._under < 0))
        self.fields, group = np.unique(layout.field[stresses.panel[cells]], return_inverse=True)
        # The row of each field's largest cell stands for it.
        self.rows: Ints = stresses.panel[cells[least_of_each(group, -stresses.area_m2[cells])]]
        panels: Panels = layout.take(self.rows)
        self.panels, self.feet_mm = panels, 1000 * trough_feet_m(survey)[self.rows]
        self.between = Grouping(
            cells,
            group,
            panels.corners_m.mean(axis=1),
            panels.long_axis,
            unit(cross(panels.normal, panels.long_axis)),
            panels.long_side_mm,
            np.maximum(panels.short_side_mm - self.feet_mm.sum(axis=1) / 2, 1.0),
            (panels.shape == "rectangle") & ~np.isfinite(panels.radius_m),
        )

    def group_of(self, rows: Ints) -> Ints:
        """The place in `between` of rows of the layout's panels, or -1."""
        layout = self._survey.layout.panels
        place = np.full(layout.field.max(initial=-1) + 2, -1)
        place[self.fields] = np.arange(len(self.fields))
        return place[np.append(layout.field, -1)[rows]]

    def pressure_kpa(self, stresses: Stresses, grouping: Grouping, towards: Floats) -> Floats:
        """The mean of each panel, positive where it pushes along `towards`."""
        normal = stresses.normal[grouping.cells]
        pushing = np.zeros(len(stresses))
        pushing[grouping.cells] = -np.sign(dot(normal, towards[grouping.group]))
        return grouping.mean(stresses, pushing * stresses.pressure_kpa)

    @cached_property
    def under(self) -> tuple[Ints, Grouping]:
        """The spans of U-stiffeners, and the plating under each."""
        cells = np.flatnonzero(self._under >= 0)
        spans, group = np.unique(self._under[cells], return_inverse=True)
        members = self._survey.span_members[spans]
        normal = self._survey.layout.spans.web_direction[spans]
        return spans, self._strips(spans, cells, group, normal, self.troughs.foot_mm[members])

    @cached_property
    def walls(self) -> tuple[Ints, Ints, Grouping]:
        """The span and the Wall of each web and flange of a U-stiffener."""
        stresses = self._stresses
        cells = np.flatnonzero((stresses.span >= 0) & (self.troughs.foot_mm[stresses.member] > 0))
        group = labelled(stresses.span[cells], stresses.wall[cells])
        first = cells[np.unique(group, return_index=True)[1]]
        spans, wall, sizes = (
            stresses.span[first],
            stresses.wall[first],
            self.troughs.take(stresses.member[first]),
        )
        normal, is_flange = stresses.normal[first], wall == Wall.FLANGE
        breadth = np.where(is_flange, sizes.flange_mm, sizes.slope_mm)
        return spans, wall, self._strips(spans, cells, group, normal, breadth)

    def _strips(self, spans: Ints, cells: Ints, group: Ints, normal: Floats, breadth_mm: Floats) -> Grouping:
        layout = self._survey.layout.spans.take(spans)
        chord = layout.end_m - layout.start_m
        long_mm = np.maximum(1000 * np.fmax(layout.length_m, norm(chord)), breadth_mm)
        across, rectangular = unit(cross(normal, chord)), np.ones(len(spans), bool)
        return Grouping(cells, group, layout.middle_m, unit(chord), across, long_mm, breadth_mm, rectangular)

    def _spans_over_cells(self) -> Ints:
        """For each row of the stresses, the span of the U-stiffener that it lies under, or -1."""
        survey, stresses = self._survey, self._stresses
        spans, field = survey.layout.spans, np.append(survey.layout.panels.field, -1)
        foot_m, over = self.troughs.foot_mm[survey.span_members] / 1000, np.full(len(stresses), -1)
        fields = field[stresses.panel]
        order = np.argsort(fields, kind="stable")
        ordered = fields[order]
        for span in np.flatnonzero(foot_m).tolist():
            beside = field[spans.panels[span][spans.panels[span] >= 0]]
            runs = [order[slice(*np.searchsorted(ordered, (each, each + 1)))] for each in beside]
            cells = np.concatenate([order[:0], *runs])
            chord, offset = (
                spans.end_m[span] - spans.start_m[span],
                stresses.centre_m[cells] - spans.middle_m[span],
            )
            near = norm(cross(offset, unit(chord))) < foot_m[span] / 2
            over[cells[near & (np.abs(offset @ unit(chord)) < norm(chord) / 2)]] = span
        return over
