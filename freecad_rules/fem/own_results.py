"""Assessing the user's own element stresses: finding their panels, and judging coarse and fine meshes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from freecad_rules.assessment.check import check
from freecad_rules.assessment.covers import CoverSurvey, Notes, with_covers
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.criteria import COVER, Criteria, hull_criteria
from freecad_rules.fem.mesh import usual_spacing_m
from freecad_rules.fem.own_files import OwnCase
from freecad_rules.fem.own_places import on_bars, on_panels
from freecad_rules.fem.refusals import require_steel
from freecad_rules.fem.stresses import Case, Stresses
from freecad_rules.fem.verdicts import check_buckling, check_yield, note_gas_carrier, places_of
from freecad_rules.geometry.arrays import cross, dot, labelled, sums
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.hatch_covers import cover_deflection
from freecad_rules.rules.hold_analysis import fine_mesh
from freecad_rules.rules.inputs import Floats

_FINE_M = 0.05
_LEAST_COVERED = 0.75


def assess_own(structure: Structure, cases: Sequence[OwnCase], progress: Progress = no_progress) -> Results:
    """The ordinary check, with yield and buckling of the members that the user's elements lie on."""
    placed = [np.zeros(len(case.area_m2), bool) for case in cases]

    def judge(survey: Survey, findings: Findings, criteria: Criteria) -> None:
        for case, found in zip(cases, placed, strict=True):
            stresses, rows = on_panels(survey, case)
            found[rows] = True
            if len(rows):
                _judge(survey, findings, criteria, case, stresses, progress)
            stresses, rows = on_bars(survey, case, np.flatnonzero(~found))
            found[rows] = True
            if len(rows):
                check_yield(survey, findings, criteria, _case(survey, criteria, case, stresses))

    def check_hull(survey: Survey, findings: Findings) -> None:
        judge(survey, findings, hull_criteria(survey))
        note_gas_carrier(survey, findings)

    def check_covers(survey: CoverSurvey, findings: Findings) -> Notes:
        judge(survey, findings, COVER)
        reason = say("Your results give stresses only. Run Direct Strength for the rest of the cover.")
        findings.not_checked(cover_deflection, survey.member_places(np.arange(len(survey.focus))), reason)
        return (), ()

    results = with_covers(structure, lambda hull: check(hull, progress, check_hull), check_covers)
    warnings = [note for case, found in zip(cases, placed, strict=True) for note in _notes(case, found)]
    assumption = say(
        "Your element stresses are taken to be those of the net thickness, under the rule loads."
    )
    return replace(
        results,
        assumptions=(*results.assumptions, assumption),
        warnings=tuple(dict.fromkeys([*results.warnings, *warnings])),
    )


def _notes(case: OwnCase, placed: np.ndarray) -> list[str]:
    if not placed.any():
        raise InputError(
            say(
                "{name}: no element lies on a plate of the model. Check its units and its origin.",
                name=case.name,
            )
        )
    left = say(
        "{name}: {count} elements lie on no member, and are not assessed.",
        name=case.name,
        count=(~placed).sum(),
    )
    return [note for note in (case.warning, "" if placed.all() else left) if note]


def _case(survey: Survey, criteria: Criteria, own: OwnCase, stresses: Stresses) -> Case:
    require_steel(survey, np.unique(stresses.member))
    loads = survey.working(np.array([len(survey.structure.members)]))
    loads.load_rests_on(Basis.USER)
    return Case(
        own.name, stresses, loads, own.kind if criteria is COVER or own.kind == "static" else "dynamic"
    )


def _judge(
    survey: Survey,
    findings: Findings,
    criteria: Criteria,
    own: OwnCase,
    stresses: Stresses,
    progress: Progress,
) -> None:
    case = _case(survey, criteria, own, stresses)
    if criteria is COVER:
        check_yield(survey, findings, criteria, case)
    else:
        coarse = _averaged(survey, stresses, usual_spacing_m(survey))
        check_yield(survey, findings, criteria, replace(case, stresses=coarse))
        _check_fine_mesh(survey, findings, case)
    whole = _on_whole_panels(survey, findings, criteria, stresses)
    # The table does not say which side the pressure is on, so both are tried.
    sides = [replace(whole, pressure_kpa=sign * whole.pressure_kpa) for sign in (1, -1)]
    if len(whole):
        check_buckling(survey, findings, criteria, [replace(case, stresses=side) for side in sides], progress)


def _on_whole_panels(survey: Survey, findings: Findings, criteria: Criteria, stresses: Stresses) -> Stresses:
    panels = survey.layout.panels
    field = panels.field[stresses.panel]
    steel_m2 = np.bincount(panels.field, panels.area_m2)
    covered = np.bincount(field, stresses.area_m2, len(steel_m2)) >= _LEAST_COVERED * steel_m2
    missed = np.flatnonzero(~covered[panels.field] & np.isin(panels.plate, stresses.member))
    reason = say("Your elements do not cover this panel. Supply them, no larger than the stiffener spacing.")
    findings.not_checked(criteria.plate, survey.panel_places(missed), reason)
    return stresses.take(covered[field])


def _averaged(survey: Survey, stresses: Stresses, size_m: float) -> Stresses:
    """Over squares of about this size in each panel."""
    panels = survey.layout.panels.take(stresses.panel)
    offsets = stresses.centre_m - panels.corners_m.mean(axis=1)
    places = []
    for axis, side_mm in (
        (panels.long_axis, panels.long_side_mm),
        (cross(panels.normal, panels.long_axis), panels.short_side_mm),
    ):
        count = np.maximum(Fineness(size_m).divisions(side_mm / 1000), 1)
        places.append(np.floor((0.5 + 1000 * dot(offsets, axis) / side_mm) * count))
    square = labelled(stresses.panel, *places)
    first = np.unique(square, return_index=True)[1]
    area = sums(square, stresses.area_m2, len(first))

    def mean(values: Floats) -> Floats:
        return sums(square, (values.T * stresses.area_m2 / area[square]).T, len(first))

    return replace(
        stresses.take(first),
        area_m2=area,
        centre_m=mean(stresses.centre_m),
        tensor_mpa=mean(stresses.tensor_mpa),
    )


def _check_fine_mesh(survey: Survey, findings: Findings, case: Case) -> None:
    """Elements of 50 × 50 mm and less, averaged to that size. Each is taken to touch a weld."""
    shares, member = case.stresses.area_m2 / _FINE_M**2, case.stresses.member
    # A mesher leaves some larger ones among them, and the hot spot may be in one.
    fine = case.stresses.take(np.isin(member, member[shares <= 1.2]) & (shares <= 4))
    if not len(fine):
        return
    squares = _averaged(survey, fine, _FINE_M)
    working = case.working(survey, squares.member)
    working.warn(
        say("This criterion is in the rules from 1 July 2026."), not survey.structure.ship.edition.a26
    )
    found = working.apply(
        fine_mesh,
        von_mises_mpa=squares.von_mises_mpa,
        material_factor=survey.material_factor(working),
        condition="other" if case.kind == "static" else "maximum_load",
    )
    findings.record(
        fine_mesh,
        places_of(survey, squares),
        working,
        case=case.name,
        required=squares.von_mises_mpa,
        offered=found.permissible_stress_mpa,
        unit="N/mm²",
    )
