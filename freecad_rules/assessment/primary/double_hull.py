"""The double hull. We lack the formulas for its moments and forces, so these are the user's."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, best_of_each
from freecad_rules.assessment.hull_stress import by_strain
from freecad_rules.assessment.primary.double_hull_holds import cargo_spaces, describe_hold
from freecad_rules.assessment.survey import WIDEST_OPENING_SHARE, Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.primary.plating import INNER_SKIN
from freecad_rules.geometry.primary.skins import depths_between_skins
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.members import SHELL
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.girders import double_hull as rules
from freecad_rules.rules.inputs import Floats, Ints

_PLATING_COEFFICIENTS = ("permissible_stress_mpa", "c_cnd", "gamma_x", "gamma_y", "c_bi_x", "c_bi_y")
_MOMENTS = {"moment_x_knm": "double_hull_moment_x_knm", "moment_y_knm": "double_hull_moment_y_knm"}
_FORCE = {"shear_force_kn": "double_hull_shear_kn"}
_TOUCH_M = 0.1


def check_double_hull(survey: Survey, findings: Findings, closed_webs: Ints) -> None:
    webs, skins = survey.kept(_webs_and_skins, closed_webs)
    hull = _DoubleHull(survey, findings, webs)
    if len(rows := survey.focused(webs)):
        hull.check_webs(rows)
    if len(rows := survey.focused(skins)):
        hull.check_plating(rows)


def _webs_and_skins(survey: Survey, closed_webs: Ints) -> tuple[Ints, Ints]:
    """With the panels of the shell and the inner skin that have one of the webs along an edge."""
    panels, webs = survey.layout.panels, _webs(survey, closed_webs)
    rows = np.flatnonzero(np.isin(panels.role, ("keel", "bottom", "side", *INNER_SKIN)))
    return webs, rows[np.isin(panels.edge_member[rows], panels.plate[webs]).any(axis=1)]


def _webs(survey: Survey, closed_webs: Ints) -> Ints:
    """Of the webs between two platings, those that stand on the shell or line up with one that does."""
    panels = survey.layout.panels
    role = np.full(len(survey.structure.members) + 1, "", dtype=panels.role.dtype)
    role[panels.plate] = panels.role
    on_shell = np.isin(role[panels.edge_member[closed_webs]], SHELL).any(axis=1)
    rows = closed_webs[np.isin(panels.plate[closed_webs], panels.plate[closed_webs[on_shell]])]
    between_skins = np.isin(role[panels.edge_member[closed_webs]], INNER_SKIN).any(axis=1)
    in_tank = np.isin(panels.front[closed_webs], np.append(panels.front[rows], panels.back[rows]))
    rows = np.union1d(rows, closed_webs[between_skins & in_tank & (panels.front[closed_webs] >= 0)])
    return closed_webs[np.isin(panels.plate[closed_webs], panels.plate[rows])]


def _notes(survey: Survey) -> Objects:
    """Over the sides."""
    notes, holds = np.full(len(survey.sides.label), "", dtype=object), cargo_spaces(survey)
    notes[holds] = [describe_hold(survey, hold) for hold in holds.tolist()]
    return notes


def _web_depths(survey: Survey, webs: Ints) -> tuple[Floats, Ints]:
    return depths_between_skins(survey.structure, survey.layout, webs)


class _DoubleHull:
    def __init__(self, survey: Survey, findings: Findings, webs: Ints) -> None:
        self.survey, self.findings, self.webs = survey, findings, webs
        self.panels, self.holds = survey.layout.panels, cargo_spaces(survey)

    @property
    def notes(self) -> Objects:
        return self.survey.kept(_notes)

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

    @property
    def _web_depths(self) -> tuple[Floats, Ints]:
        return self.survey.kept(_web_depths, self.webs)

    def _depths_m(self, rows: Ints) -> tuple[Floats, Floats]:
        """Of the web through each panel, from skin to skin, and of the opening in the panel."""
        panels = self.panels.take(rows)
        places = np.searchsorted(self.webs, rows)
        depth, axis = self._web_depths[0][places], self._web_depths[1][places]
        short_way = (axis > 0) & (np.abs(panels.long_axis[np.arange(len(rows)), axis]) < 0.7)
        opening = np.where(short_way, panels.opening_short_mm, panels.opening_long_mm) / 1000
        return depth, np.minimum(opening, WIDEST_OPENING_SHARE * depth)

    def _record(self, rule: Rule[Any], rows: Ints, working: Working, needed_mm: Floats, **more: Any) -> None:
        places, offered = self.survey.panel_places(rows), self.survey.n50_mm[self.panels.plate[rows]]
        case = say("Your double-hull forces")
        self.findings.record(
            rule, places, working, case=case, required=needed_mm, offered=offered, unit="mm", **more
        )

    def check_webs(self, webs: Ints) -> None:
        rows, force, working = self._supplied(rules.web, webs, _FORCE, ("permissible_stress_mpa", "c_cnd"))
        if len(rows):
            depth, opening = self._depths_m(rows)
            needed = working.apply(rules.web, shear_depth_m=depth - opening, **force).thickness_mm
            self._record(rules.web, rows, working, needed)
        rows, force, working = self._supplied(rules.web_buckling, webs, _FORCE, ("c_cnd",))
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

    def check_plating(self, skins: Ints) -> None:
        survey = self.survey
        rows, moments, working = self._supplied(rules.plating, skins, _MOMENTS, _PLATING_COEFFICIENTS)
        if not len(rows):
            return
        panels, web_plates = self.panels.take(rows), self.panels.plate[self.webs]
        area = self.panels.area_m2[self.webs]
        count = len(survey.structure.members) + 1
        total = np.bincount(web_plates, area, count)
        mean = np.bincount(web_plates, area * self._web_depths[0], count) / np.maximum(total, 1e-9)
        depth = np.where(total > 0, mean, np.inf)[panels.edge_member].min(axis=1)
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
