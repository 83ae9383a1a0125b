"""A rudder's load cases. Where the beam model can be run too, each load is the greater of the two methods."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from freecad_rules.assessment.outfit.subject import Subject
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.rudder_blade import DIMENSIONS, BladePart, chord_at, measure
from freecad_rules.messages import say
from freecad_rules.rules.inputs import require
from freecad_rules.rules.rudder.beam import beam_moments
from freecad_rules.rules.rudder.force import part_torque, rudder_force
from freecad_rules.rules.rudder.moments import simplified_moments, trunk_moments

_LOADS = ("b1_n", "b2_n", "b3_n", "blade_moment_nm", "neck_moment_nm", "coupling_moment_nm", "blade_shear_n")
# The beam model must exceed the simplified method by this much to be worth a warning.
_NOTICEABLE = 1.01


@dataclass(frozen=True, eq=False)
class RudderCase:
    """Magnitudes."""

    name: str
    working: Working
    force_n: float
    torque_nm: float
    b1_n: float
    b2_n: float
    b3_n: float
    blade_moment_nm: float
    neck_moment_nm: float
    coupling_moment_nm: float
    blade_shear_n: float
    stock_moment_nm: float


def lacks_for_loads(blade: Subject) -> str:
    rudder = blade.record
    names = [
        "type",
        "profile",
        *(() if rudder.outline else DIMENSIONS),
        "neck_height_m",
        "upper_height_m",
        "coupling_height_m",
    ]
    if rudder.on_horn:
        names += ["pintle_height_m", "horn_area_m2"]
    if rudder.horn_k22 is not None:
        names += ["horn_k11", "horn_k12", "blade_inertia_cm4", "stock_diameter_mm"]
    return blade.missing(*names) or blade.survey.particulars.lacks("speed_kn")


def rudder_cases(blade: Subject, outline: shapely.Polygon) -> list[RudderCase]:
    rudder, working, whole = blade.record, blade.working(), measure(outline)
    _require_order(rudder, outline.bounds[3])
    parts = _split(outline, rudder.pintle_height_m) if rudder.on_horn else [whole]
    found = working.load(
        rudder_force,
        parts=[_sizes(part) | {"behind_fixed_structure": part is not parts[0]} for part in parts],
        mean_height_m=whole.mean_height_m,
        speed_kn=blade.ship.speed_kn,
        **blade.values("horn_area_m2", "astern_speed_kn", "profile", "position"),
    )
    ways = (
        (say("ahead"), False, found.force_ahead_n.item(), abs(found.torque_ahead_nm.item())),
        (say("astern"), True, found.force_astern_n.item(), abs(found.torque_astern_nm.item())),
    )
    if rudder.type == "C" and rudder.neck_height_m < outline.bounds[3]:
        return [case for way in ways for case in _with_trunk(rudder, outline, working, *way)]
    lower_share = parts[0].area_m2 / whole.area_m2
    return [
        _on_bearings(rudder, outline, working.copy(), name, force, torque, force * lower_share)
        for name, _, force, torque in ways
    ]


def _split(outline: shapely.Polygon, height_m: float) -> list[BladePart]:
    return [measure(outline, high_m=height_m), measure(outline, low_m=height_m)]


def _sizes(part: BladePart) -> dict[str, Any]:
    return {name: getattr(part, name) for name in ("area_m2", "mean_breadth_m", "area_forward_m2")}


def _require_order(rudder: Any, top_m: float) -> None:
    neck, coupling, pintle = rudder.neck_height_m, rudder.coupling_height_m, rudder.pintle_height_m or 0
    require(pintle < neck, say("pintle_height_m must be below neck_height_m."))
    require(
        max(neck, coupling, top_m) < rudder.upper_height_m,
        say("upper_height_m must be above the blade, the neck bearing and the coupling."),
    )
    require(
        rudder.type not in "BD" or neck >= top_m, say("neck_height_m must be above the blade on this type.")
    )
    require(
        rudder.type != "A" or coupling >= neck,
        say("coupling_height_m must be above the upper pintle on type A."),
    )
    require(
        rudder.type not in "BCD" or coupling <= neck, say("coupling_height_m must be below the neck bearing.")
    )


def _lengths(rudder: Any, top_m: float) -> dict[str, float]:
    """l10 to l40 of the rule's figures."""
    neck, upper, coupling, pintle = (
        rudder.neck_height_m,
        rudder.upper_height_m,
        rudder.coupling_height_m,
        rudder.pintle_height_m or 0,
    )
    lengths = {
        "A": (neck - pintle, 0, coupling - neck, upper - coupling),
        "B": (top_m, max(-pintle, 0), neck - top_m, upper - neck),
        "C": (top_m, neck - top_m, 0, upper - neck),
        "D": (pintle, top_m - pintle, neck - top_m, upper - neck),
        "E": (pintle, neck - pintle, 0, upper - neck),
    }[rudder.type]
    return dict(zip(("l10_m", "l20_m", "l30_m", "l40_m"), lengths, strict=True))


def _on_bearings(
    rudder: Any,
    outline: shapely.Polygon,
    working: Working,
    name: str,
    force: float,
    torque: float,
    lower_force: float,
) -> RudderCase:
    top, centre, drop = outline.bounds[3], outline.centroid.y, rudder.neck_height_m - rudder.coupling_height_m
    require(centre < rudder.neck_height_m, say("neck_height_m must be above the centre of the blade."))
    layout = {
        "rudder_type": rudder.type,
        "force_n": force,
        "lower_force_n": lower_force,
        **_lengths(rudder, top),
    }
    arm = rudder.neck_height_m - centre
    simple = working.load(simplified_moments, **layout, centre_to_neck_m=arm, l15_m=min(max(drop, 0), arm))
    loads = {load: abs(getattr(simple, load).item()) for load in _LOADS}
    loads["stock_moment_nm"] = max(loads["neck_moment_nm"], loads["coupling_moment_nm"])
    if rudder.blade_inertia_cm4 and rudder.stock_diameter_mm:
        bottom_chord, top_chord = (np.ptp(chord_at(outline, z)) for z in (0.001 * top, 0.999 * top))
        beam = working.load(
            beam_moments,
            **layout,
            blade_inertia_cm4=rudder.blade_inertia_cm4,
            stock_inertia_cm4=np.pi * (rudder.stock_diameter_mm / 10) ** 4 / 64,
            support_stiffness_kn_m=rudder.support_stiffness_kn_m,
            top_over_bottom_chord=top_chord / bottom_chord,
            coupling_below_neck_m=drop,
            **{k: getattr(rudder, f"horn_{k}") for k in ("k11", "k12", "k22")},
        )
        by_beam = {load: abs(getattr(beam, load).item()) for load in loads}
        lower = ", ".join(load for load in loads if by_beam[load] > _NOTICEABLE * loads[load] + 1e-6)
        working.warn(
            say(
                "The simplified method is lower than the beam model in {names}; the greater is used.",
                names=lower,
            ),
            bool(lower),
        )
        loads = {load: max(loads[load], by_beam[load]) for load in loads}
    no_beam = None in (rudder.blade_inertia_cm4, rudder.support_stiffness_kn_m or rudder.horn_k22)
    remark = say(
        "The simplified method is no upper bound. "
        "Give blade_inertia_cm4 and support_stiffness_kn_m for the beam model."
    )
    working.warn(remark, no_beam and rudder.type != "C")
    return RudderCase(name, working, force, torque, **loads)


def _with_trunk(
    rudder: Any,
    outline: shapely.Polygon,
    start: Working,
    name: str,
    astern: bool,
    force: float,
    torque: float,
) -> Iterator[RudderCase]:
    neck, top = rudder.neck_height_m, outline.bounds[3]
    lower, upper = _split(outline, neck)
    lower_force = force * lower.area_m2 / outline.area
    for case, title in (("whole_blade", say("whole blade")), ("lower_part", say("lower part alone"))):
        working = start.copy()
        if case == "lower_part":
            torque = abs(
                working.load(
                    part_torque, force_n=lower_force, astern=astern, **_sizes(lower)
                ).torque_nm.item()
            )
        found = working.load(
            trunk_moments,
            case=case,
            upper_force_n=force - lower_force,
            lower_force_n=lower_force,
            upper_centre_m=upper.centre_height_m,
            lower_centre_m=lower.centre_height_m,
            l10_m=neck,
            l20_m=top - neck,
            l40_m=rudder.upper_height_m - top,
            l15_m=neck - rudder.coupling_height_m,
        )
        if found.applies.all():
            loads = {load: abs(getattr(found, load).item()) for load in _LOADS[1:-1]}
            stock = max(loads["neck_moment_nm"], loads["coupling_moment_nm"])
            shear = found.force_n.item()
            yield RudderCase(
                f"{name}, {title}",
                working,
                force,
                torque,
                0.0,
                **loads,
                blade_shear_n=shear,
                stock_moment_nm=stock,
            )
