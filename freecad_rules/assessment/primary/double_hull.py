"""The double hull. We lack the formulas for its moments and forces, so these are the user's."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, best_of_each
from freecad_rules.assessment.hull_stress import by_strain
from freecad_rules.assessment.primary.double_hull_holds import cargo_spaces, describe_hold
from freecad_rules.assessment.survey import SHELL, Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.arrays import bounds_of_each, labelled
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.girders import double_hull as rules
from freecad_rules.rules.inputs import Floats, Ints

_PLATING_COEFFICIENTS = ("permissible_stress_mpa", "c_cnd", "gamma_x", "gamma_y", "c_bi_x", "c_bi_y")
_MOMENTS = {"moment_x_knm": "double_hull_moment_x_knm", "moment_y_knm": "double_hull_moment_y_knm"}
_FORCE = {"shear_force_kn": "double_hull_shear_kn"}
_TOUCH_M = 0.1
_WIDEST_OPENING_SHARE = 0.98


def check_double_hull(survey: Survey, findings: Findings, closed_webs: Ints) -> None:
    """Of the webs between two platings, those that stand on the shell or line up with one that does."""
    panels = survey.layout.panels
    role = np.full(len(survey.structure.members) + 1, "", dtype=panels.role.dtype)
    role[panels.plate] = panels.role
    on_shell = np.isin(role[panels.edge_member[closed_webs]], SHELL).any(axis=1)
    rows = closed_webs[np.isin(panels.plate[closed_webs], panels.plate[closed_webs[on_shell]])]
    between_skins = np.isin(role[panels.edge_member[closed_webs]], ("inner_bottom", "inner_side")).any(axis=1)
    in_tank = np.isin(panels.front[closed_webs], np.append(panels.front[rows], panels.back[rows]))
    rows = np.union1d(rows, closed_webs[between_skins & in_tank & (panels.front[closed_webs] >= 0)])
    rows = closed_webs[np.isin(panels.plate[closed_webs], panels.plate[rows])]
    if len(rows):
        hull = _DoubleHull(survey, findings, rows)
        hull.check_webs()
        hull.check_plating()


class _DoubleHull:
    def __init__(self, survey: Survey, findings: Findings, webs: Ints) -> None:
        self.survey, self.findings, self.webs = survey, findings, webs
        self.panels, self.holds = survey.layout.panels, cargo_spaces(survey)
        self.notes = np.full(len(survey.sides.label), "", dtype=object)
        self.notes[self.holds] = [describe_hold(survey, hold) for hold in self.holds.tolist()]

    def _holds_at(self, rows: Ints) -> Ints:
        """The cargo space that is nearest along the ship, or the last of the sides where there is none."""
        if not len(self.holds):
            return np.full(len(rows), -1)
        holds = self.holds[np.argsort(self.survey.sides.centre_m[self.holds, 0], kind="stable")]
        fore_m = np.maximum.accumulate(self.survey.sides.high_m[holds, 0])
        return holds[np.minimum(np.searchsorted(fore_m, self.panels.centre_m[rows, 0]), len(holds) - 1)]

    def _of_spaces(self, rows: Ints, entry: str) -> Floats:
        """The value of a space beside each panel, or else the greatest of the cargo spaces abreast of it."""
        sides, x_m = self.survey.sides, self.panels.centre_m[rows, 0]
        given = sides.given(entry)
        abreast = np.full(len(rows), np.nan)
        for hold in self.holds[~np.isnan(given[self.holds])].tolist():
            within = (sides.low_m[hold, 0] - _TOUCH_M <= x_m) & (x_m <= sides.high_m[hold, 0] + _TOUCH_M)
            abreast = np.where(within, np.fmax(abreast, given[hold]), abreast)
        beside = np.fmax(given[self.panels.front[rows]], given[self.panels.back[rows]])
        return np.where(np.isnan(beside), abreast, beside)

    def _supplied(
        self, rule: Rule[Any], rows: Ints, loads: dict[str, str], coefficients: tuple[str, ...]
    ) -> tuple[Ints, dict[str, Floats], Working]:
        """The rows that have all of the user's values. The others are told which they lack."""
        survey, members = self.survey, self.panels.plate[rows]
        values = {name: self._of_spaces(rows, entry) for name, entry in loads.items()}
        names = [*loads, *coefficients]
        missing = np.array(
            [
                ~survey.user_values.has(rule, members, name) & np.isnan(values.get(name, np.nan))
                for name in names
            ]
        )
        lacking = np.flatnonzero(missing.any(axis=0))
        once = lacking[best_of_each(members[lacking], missing[:, lacking].sum(axis=0).astype(float))]
        self.findings.not_checked(
            rule,
            survey.panel_places(rows[once]).as_whole_members(),
            self._reasons(rule, rows[once], names, missing[:, once]),
        )
        complete = ~missing.any(axis=0)
        working = survey.net_working(members[complete])
        working.load_rests_on(Basis.USER)
        working.warn(self.notes[self._holds_at(rows[complete])])
        return (
            rows[complete],
            {name: np.nan_to_num(value[complete]) for name, value in values.items()},
            working,
        )

    def _reasons(self, rule: Rule[Any], rows: Ints, names: list[str], missing: Any) -> Objects:
        kinds, kind = np.unique(2 ** np.arange(len(names)) @ missing, return_inverse=True)
        texts = [
            say(
                "Supply {names} of {rule}, from Part C 7.3, which we hold only in part.",
                names=", ".join(name for bit, name in enumerate(names) if code >> bit & 1),
                rule=rule.id,
            )
            for code in kinds.tolist()
        ]
        notes = self.notes[self._holds_at(rows)]
        return np.array(texts, dtype=object)[kind] + np.where(notes == "", "", " " + notes)

    def _depths_m(self, rows: Ints) -> tuple[Floats, Floats]:
        """Of the web through each panel, from skin to skin, and of the opening in the panel."""
        panels = self.panels.take(rows)
        plate = labelled(panels.plate)
        low, high = (bound[plate] for bound in bounds_of_each(plate, panels.low_m, panels.high_m))
        in_bottom = (panels.role == "floor") | (np.abs(panels.normal[:, 1]) > 0.7)
        way = np.where(in_bottom, 2, 1)
        depth = np.maximum((high - low)[np.arange(len(rows)), way], 0.01)
        long_way = np.abs(panels.long_axis[np.arange(len(rows)), way]) > 0.7
        opening = np.where(long_way, panels.opening_long_mm, panels.opening_short_mm) / 1000
        return depth, np.minimum(opening, _WIDEST_OPENING_SHARE * depth)

    def _record(self, rule: Rule[Any], rows: Ints, working: Working, needed_mm: Floats, **more: Any) -> None:
        places, offered = self.survey.panel_places(rows), self.survey.n50_mm[self.panels.plate[rows]]
        case = say("Your double-hull forces")
        self.findings.record(
            rule, places, working, case=case, required=needed_mm, offered=offered, unit="mm", **more
        )

    def check_webs(self) -> None:
        rows, force, working = self._supplied(
            rules.web, self.webs, _FORCE, ("permissible_stress_mpa", "c_cnd")
        )
        if len(rows):
            depth, opening = self._depths_m(rows)
            needed = working.apply(rules.web, shear_depth_m=depth - opening, **force).thickness_mm
            self._record(rules.web, rows, working, needed)
        rows, force, working = self._supplied(rules.web_buckling, self.webs, _FORCE, ("c_cnd",))
        if len(rows):
            depth, opening = self._depths_m(rows)
            needed = working.apply(
                rules.web_buckling,
                web_depth_m=depth,
                long_side_mm=self.panels.long_side_mm[rows],
                short_side_mm=self.panels.short_side_mm[rows],
                opening=np.where(opening > 0, "unreinforced", "none"),
                opening_depth_m=opening,
                **force,
            ).thickness_mm
            self._record(rules.web_buckling, rows, working, needed)

    def _skins(self) -> tuple[Ints, Floats]:
        """The panels of bottom, side and inner skin that the webs stand on, with the depth between the skins."""
        panels = self.panels
        rows = np.flatnonzero(np.isin(panels.role, ("keel", "bottom", "side", "inner_bottom", "inner_side")))
        rows = rows[(panels.tight | (panels.role == "inner_bottom"))[rows]]
        web_depth_m = np.full(len(self.survey.structure.members) + 1, np.inf)
        np.minimum.at(web_depth_m, panels.plate[self.webs], self._depths_m(self.webs)[0])
        depth = web_depth_m[panels.edge_member[rows]].min(axis=1)
        return rows[np.isfinite(depth)], depth[np.isfinite(depth)]

    def check_plating(self) -> None:
        survey, (skins, depth) = self.survey, self._skins()
        rows, moments, working = self._supplied(rules.plating, skins, _MOMENTS, _PLATING_COEFFICIENTS)
        depth, panels = depth[np.isin(skins, rows)], self.panels.take(rows)
        stretch = panels.low_m[:, 0], panels.high_m[:, 0]
        for part, strain in by_strain(survey, panels.plate, survey.panel_is_longitudinal[rows], *stretch):
            hull, own = strain.local(np.arange(len(part)), panels.centre_m[part], "HF"), working.take(part)
            own.include(hull.working)
            needed = own.apply(
                rules.plating,
                depth_m=depth[part],
                hull_girder_stress_mpa=hull.stress_mpa,
                **{name: value[part] for name, value in moments.items()},
            ).thickness_mm
            self._record(rules.plating, rows[part], own, needed, unknown=hull.unknown)
