"""The members whose results rest on a size that an edit has changed.

This is exact, and so must name all that a check reads of other members' sizes. Any other edit is left to
`changes`, which takes the whole hold.
"""

from dataclasses import fields

import numpy as np

from freecad_rules.assessment.changes import collapse_moments_knm, station_hashes, with_their_runs
from freecad_rules.assessment.csr_t.scope import is_under_csr_t
from freecad_rules.assessment.hull_checks import BOTTOM
from freecad_rules.assessment.survey import Survey
from freecad_rules.model.columns import Columns, replaced_rows
from freecad_rules.model.primary import Primary
from freecad_rules.rules.inputs import Bools, Floats, Ints
from freecad_rules.rules.tables import among


def dependents(before: Survey, now: Survey, primary: Primary) -> Bools | None:
    """None where the edit has done more than resize, or the ship has checks that reach farther."""
    has_struts = (primary.pillars.bottom >= 0).any()
    if not now.is_resized(before) or has_struts or is_under_csr_t(now.structure.ship):
        return None
    edit, panels = _Edit(before, now), now.layout.panels
    # One entry more, for the member -1.
    reached = edit.resized.copy()
    reached[panels.plate[edit.panels | edit.beside_resized()]] = True
    spans = edit.spans()
    reached[now.span_members[with_their_runs(now, spans)]] = True
    reached[_plates_under_troughs(now, spans)] = True
    reached[_face_plates_on(now, edit.panels)] = True
    reached[edit.girder_members(primary)] = True
    reached[edit.corrugated_plates(primary)] = True
    reached[edit.plates_with_another_collapse()] = True
    return reached[:-1]


class _Edit:
    def __init__(self, before: Survey, now: Survey) -> None:
        self.before, self.now = before, now
        self.resized = np.zeros(len(now.structure.members) + 1, dtype=bool)
        self.resized[replaced_rows(before.structure.members, now.structure.members)] = True
        self._stations = station_hashes(before), station_hashes(now)
        panels = now.layout.panels
        self._remeasured = self.resized[panels.plate] | _differing(before.layout.panels, panels)
        self.panels = self._remeasured | self._restrained(
            now.panel_is_longitudinal, panels.low_m[:, 0], panels.high_m[:, 0]
        )

    def _stations_over(self, aft_m: Floats, fore_m: Floats) -> tuple[Ints, Ints]:
        return self.before.hull.station_over(aft_m, fore_m), self.now.hull.station_over(aft_m, fore_m)

    def _has_same_sections(self) -> bool:
        return self.before.hull.stations == self.now.hull.stations and np.array_equal(*self._stations)

    def _restrained(self, strained: Bools, aft_m: Floats, fore_m: Floats) -> Bools:
        """Of the strained places, those that now lie in another hull section."""
        found = np.zeros(len(strained), dtype=bool)
        if not self._has_same_sections():
            earlier, later = self._stations_over(aft_m[strained], fore_m[strained])
            found[strained] = self._stations[0][earlier] != self._stations[1][later]
        return found

    def beside_resized(self) -> Bools:
        """The panels that a resized stiffener restrains, or that share a field with a resized strake."""
        panels = self.now.layout.panels
        is_bar = np.arange(len(self.resized)) >= len(self.now.structure.plates)
        restrained = (self.resized & is_bar)[panels.edge_member].any(axis=1)
        return restrained | _with_their_groups(panels.field, self.resized[panels.plate])

    def spans(self) -> Bools:
        now, spans = self.now, self.now.layout.spans
        strained = np.append(now.panel_is_longitudinal, False)[spans.panels].any(axis=1)
        strained |= now.scantlings.longitudinal[now.span_members] == 1
        ends_m = spans.start_m[:, 0], spans.end_m[:, 0]
        return (
            self.resized[now.span_members]
            | _differing(self.before.layout.spans, spans)
            | np.append(self.panels, False)[spans.panels].any(axis=1)
            | self._restrained(strained, np.minimum(*ends_m), np.maximum(*ends_m))
        )

    def girder_members(self, primary: Primary) -> Ints:
        """The webs and face plates of each span of which a part, the plating or the stress has changed."""
        now, cuts, x_m = self.now, primary.sections, primary.girders.ends_m[..., 0]
        webs = now.layout.panels.plate[cuts.web]
        strained = now.panel_is_longitudinal[cuts.plating] | (now.scantlings.longitudinal[webs] == 1)
        strained = np.bincount(cuts.girder, strained, len(x_m)) > 0
        changed = self._remeasured[cuts.web] | self._remeasured[cuts.plating] | self.resized[cuts.face]
        changed |= self._restrained(strained, x_m.min(axis=1), x_m.max(axis=1))[cuts.girder]
        rows = _with_their_groups(cuts.girder, changed)
        return np.append(webs[rows], cuts.face[rows])

    def corrugated_plates(self, primary: Primary) -> Ints:
        found, panels = primary.corrugations, self.now.layout.panels
        stretch_m = panels.low_m[found.panel, 0], panels.high_m[found.panel, 0]
        changed = self._remeasured[found.panel] | self._restrained(found.longitudinal, *stretch_m)
        return panels.plate[found.panel[_with_their_groups(found.bulkhead, changed)]]

    def plates_with_another_collapse(self) -> Ints:
        """Ultimate moments move a little in every stretch of the ship when an edit divides one anew."""
        moments_knm = collapse_moments_knm(self.before), collapse_moments_knm(self.now)
        if self._has_same_sections() and np.array_equal(*moments_knm):
            return np.empty(0, dtype=np.int64)
        panels = self.now.layout.panels
        rows = np.flatnonzero(among(panels.role, "deck", *BOTTOM))
        earlier, later = self._stations_over(panels.low_m[rows, 0], panels.high_m[rows, 0])
        return panels.plate[rows[(moments_knm[0][earlier] != moments_knm[1][later]).any(axis=1)]]


def _plates_under_troughs(survey: Survey, spans: Bools) -> Ints:
    """These buckle with their U-stiffeners."""
    troughs = survey.scantlings.is_trough[survey.span_members]
    beside = survey.layout.spans.panels[troughs & _with_their_groups(survey.span_members, spans & troughs)]
    return survey.layout.panels.plate[beside[beside >= 0]]


def _face_plates_on(survey: Survey, panels: Bools) -> Ints:
    """Their outstand is measured from the middle of the web."""
    edges = survey.layout.panels.edge_member[panels]
    return edges[(edges >= 0) & (survey.scantlings.kind[edges] == "face_plate")]


def _with_their_groups(group: Ints, chosen: Bools) -> Bools:
    return np.isin(group, group[chosen]) if chosen.any() else chosen


def _differing(before: Columns, now: Columns) -> Bools:
    """The rows in which a number or a word differs."""
    differs = np.zeros(len(now), dtype=bool)
    for item in fields(now):
        old, new = getattr(before, item.name), getattr(now, item.name)
        if old is new or new.dtype == object:
            continue
        at = np.nonzero(old != new)
        is_number = new[at] == new[at]
        differs[at[0][is_number | (old[at] == old[at])]] = True
    return differs
