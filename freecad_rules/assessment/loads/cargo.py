"""Dry bulk cargo: a full hold, and a heap of heavy cargo."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from freecad_rules.assessment.loads.cases import ACCELERATION_CASES, MAXIMUM_LOAD, Faces, LoadCase, per_space
from freecad_rules.assessment.motions import seaway
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Side
from freecad_rules.rules.inputs import Bools, Floats
from freecad_rules.rules.loads import bulk as bulk_rules

BULK_HOLDS = ("bulk", "ballast_hold")
# A face looks down on the cargo when its normal dips by more than this.
_OVERHEAD = -0.05


def bulk(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    sides = survey.sides
    mass, density = sides.given("cargo_mass_tonnes"), sides.given("density_t_m3")
    holds = sides.holds(*BULK_HOLDS) | (sides.holds("general_cargo") & (mass > 0))
    # Table 6.2.2-1 lets the shell of a single side go without this load.
    bounds = faces.tight & (faces.beyond != Side.SEA) & (faces.normal[:, 2] > _OVERHEAD)
    lacks = per_space(
        survey,
        faces,
        np.isnan(mass) & np.isnan(density),
        lambda label: say("Supply cargo_mass_tonnes for the hold '{space}'.", space=label),
    )
    for case, condition in ACCELERATION_CASES.items():
        full, heap = partial(_full_hold, case), partial(_heap, case)
        name = say("Full hold, {case}", case=case)
        yield LoadCase(name, MAXIMUM_LOAD, condition, bounds & holds[faces.side], full, lacks)
        name = say("Heavy cargo, {case}", case=case)
        yield LoadCase(
            name, MAXIMUM_LOAD, condition, bounds & (holds & _is_heavy(survey))[faces.side], heap, lacks
        )


def _is_heavy(survey: Survey) -> Bools:
    """The holds whose cargo is too dense to fill them."""
    sides = survey.sides
    mass = sides.given("cargo_mass_tonnes")
    return (mass > 0) & (sides.given("density_t_m3") * sides.volume_m3 > mass)


def full_hold_density_t_m3(survey: Survey, faces: Faces, working: Working) -> Floats:
    sides, hold = survey.sides, faces.side
    mass = sides.given("cargo_mass_tonnes", sides.given("density_t_m3") * sides.volume_m3)
    return working.load(
        bulk_rules.bulk_density,
        cargo_mass_tonnes=mass[hold],
        volume_m3=sides.volume_m3[hold],
        general_cargo=sides.holds("general_cargo")[hold],
    ).density_t_m3


def _full_hold(case: str, survey: Survey, faces: Faces, working: Working) -> Floats:
    density = full_hold_density_t_m3(survey, faces, working)
    return _pressure(case, "loaded", survey, faces, working, density, survey.sides.high_m[faces.side, 2])


def _heap(case: str, survey: Survey, faces: Faces, working: Working) -> Floats:
    sides, hold = survey.sides, faces.side
    length, breadth, height = (sides.high_m - sides.low_m)[hold].T
    density = sides.given("density_t_m3")[hold]
    heap = working.load(
        bulk_rules.bulk_heap,
        cargo_mass_tonnes=sides.given("cargo_mass_tonnes")[hold],
        hold_length_m=length,
        hold_breadth_m=breadth,
        y_from_centre_m=faces.position_m[:, 1] - sides.centre_m[hold, 1],
        hopper_area_m2=survey.kept(hopper_area_m2)[hold],
        density_t_m3=density,
    )
    surface = sides.low_m[hold, 2] + np.minimum(heap.height_m, height)
    return _pressure(case, "heavy_cargo", survey, faces, working, density, surface)


def hopper_area_m2(survey: Survey) -> Floats:
    """What the slopes and stools under each hold take of its box, spread over its length."""
    panels, sides = survey.layout.panels, survey.sides
    above = np.where(panels.normal[:, 2] > 0, panels.front, panels.back)
    floor = np.flatnonzero((above >= 0) & panels.tight)
    rise = panels.centre_m[floor, 2] - sides.low_m[above[floor], 2]
    under = panels.area_m2[floor] * np.abs(panels.normal[floor, 2]) * np.maximum(rise, 0)
    return np.bincount(above[floor], under, len(sides.contents)) / (sides.high_m - sides.low_m)[:, 0]


def _pressure(
    case: str,
    condition: str,
    survey: Survey,
    faces: Faces,
    working: Working,
    density_t_m3: Floats,
    surface_m: Floats,
) -> Floats:
    sides, hold = survey.sides, faces.side
    centre = sides.centre_m[hold]
    accelerations = seaway(working, survey.particulars, condition).accelerations(case, centre)
    usual_repose = 25.0 if survey.particulars.ship.type == "cement_carrier" else 30.0
    return working.load(
        bulk_rules.bulk_pressure,
        "pressure_kpa",
        z_m=faces.position_m[:, 2],
        z_cargo_m=surface_m,
        density_t_m3=density_t_m3,
        slope_deg=np.degrees(np.arccos(np.clip(faces.normal[:, 2], 0, 1))),
        x_from_centre_m=faces.position_m[:, 0] - centre[:, 0],
        y_from_centre_m=faces.position_m[:, 1] - centre[:, 1],
        repose_angle_deg=sides.given("repose_angle_deg", usual_repose)[hold],
        **accelerations,
    ).pressure_kpa
