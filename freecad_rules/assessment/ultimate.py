"""The hull girder's ultimate bending moments, by the incremental method of UR S11A Annex 3."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from freecad_rules.geometry.collapse_elements import PLATE, CollapseElements, Plating, collapse_elements
from freecad_rules.geometry.memo import Memory, digest, row_hashes
from freecad_rules.geometry.profiles import properties
from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Layout
from freecad_rules.model.profiles import Profile
from freecad_rules.model.results import Curves
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure
from freecad_rules.rules.buckling.section import bulb_as_angle
from freecad_rules.rules.constants import E_MPA
from freecad_rules.rules.hull.load_shortening import plate_shortening, stiffener_shortening
from freecad_rules.rules.inputs import Floats

# Each element's curve is tabulated at these strains, in multiples of its yield strain.
_STRAINS = np.r_[np.linspace(0, 2, 81)[:-1], np.geomspace(2, 200, 40)]
_YIELDING = np.minimum(_STRAINS, 1)
# Curvatures in multiples of that at first yield. The rule's step of 0.01 is kept round the peak.
_STEP, _FINE_STEP = 0.06, 0.01
_CURVATURES = np.linspace(0, 3, round(3 / _STEP) + 1)
_FURTHER_CURVATURES = np.geomspace(3, 24, 13)[1:]
_BISECTIONS = 16
_EQUAL_SHAPES = {"angle": "angle", "channel": "angle", "tee": "tee", "i_beam": "tee"}
_BESIDE_M = 0.11  # panels and spans this near to a stretch may count in it
_curves: Memory[list[tuple[Floats, Floats]]] = Memory()


@dataclass(frozen=True, eq=False)
class UltimateMoments:
    """Capacities before any safety factor. Sagging is negative."""

    hogging_knm: float
    sagging_knm: float
    curves: Curves


@dataclass(frozen=True, eq=False)
class _Elements(Columns):
    z_m: Floats
    area_m2: Floats
    yield_mpa: Floats
    compression_mpa: Floats  # (n, strains)


def ultimate_moments(
    structure: Structure,
    layout: Layout,
    section: HullSection,
    yield_mpa: Floats,
    corrosion_mm: Floats,
    stretch_m: tuple[float, float] | None = None,
) -> UltimateMoments:
    """Yield stresses and corrosion additions are per member of the structure."""
    if section.flaw:
        raise InputError(section.flaw)
    found = collapse_elements(structure, layout, section, stretch_m)
    for index in np.r_[found.plating.member, found.stiffeners.member].tolist():
        if not yield_mpa[index] > 0:
            label = structure.members[index].label
            raise InputError(say("{label} has no yield stress. Give it a steel grade.", label=label))
    stiffeners = _stiffener_elements(structure, found, yield_mpa, corrosion_mm)
    elements = _merged(_Elements.joined([_plate_elements(found.plating, yield_mpa), stiffeners]))

    lever = np.abs(elements.z_m - section.n50.neutral_axis_m).clip(1e-9)
    first_yield = float((elements.yield_mpa / E_MPA / lever).min())
    (sagging_curvature, sagging), (hogging_curvature, hogging) = _curves.recall(
        [*vars(elements).values(), first_yield],
        lambda: [_moment_curve(elements, sense * first_yield) for sense in (-1, 1)],
    )
    curves = Curves(
        say("Moment against curvature at x = {x} m", x=f"{section.x_m:.2f}"),
        say("Curvature (1/km)"),
        say("Bending moment (kN·m)"),
        np.r_[sagging_curvature[:0:-1], hogging_curvature] * 1e3,
        {say("Moment, hogging positive"): np.r_[sagging[:0:-1], hogging]},
    )
    return UltimateMoments(float(hogging.max()), float(sagging.min()), curves)


def framing_key(layout: Layout, section: HullSection, stretch_m: tuple[float, float]) -> bytes:
    """Stands for all that the moments of a section take from the layout."""
    panels, spans = layout.panels, layout.spans
    aft_m, fore_m = min(stretch_m[0], section.x_m) - _BESIDE_M, max(stretch_m[1], section.x_m) + _BESIDE_M
    near = (panels.low_m[:, 0] < fore_m) & (panels.high_m[:, 0] > aft_m)
    ends_m = spans.start_m[:, 0], spans.end_m[:, 0]
    along = (np.minimum(*ends_m) < fore_m) & (np.maximum(*ends_m) > aft_m)
    of_panels = panels.long_side_mm, panels.short_side_mm, panels.long_axis[:, 0], panels.low_m, panels.high_m
    hashes = (
        row_hashes(*(column[near] for column in of_panels)),
        row_hashes(*(column[along] for column in (spans.bar, spans.length_m, *ends_m))),
    )
    return digest(section.x_m, stretch_m) + np.array([each.sum() for each in hashes]).tobytes()


def _plate_elements(plating: Plating, yield_mpa: Floats) -> _Elements:
    plating = plating.take(plating.element < 0)
    yields = yield_mpa[plating.member]
    stress, buckles = yields[:, None] * _YIELDING, plating.element == PLATE
    # A panel that is longer than broad takes the curve of a square one.
    stress[buckles] = plate_shortening(
        relative_strain=_STRAINS,
        short_side_mm=np.minimum(plating.panel_length_mm, plating.panel_breadth_mm)[buckles, None],
        long_side_mm=plating.panel_breadth_mm[buckles, None],
        thickness_mm=plating.thickness_mm[buckles, None],
        yield_mpa=yields[buckles, None],
    ).stress_mpa
    return _Elements(plating.z_m, plating.area_m2, yields, stress)


def _stiffener_elements(
    structure: Structure, found: CollapseElements, yield_mpa: Floats, corrosion_mm: Floats
) -> _Elements:
    bars, plating = found.stiffeners, found.plating.take(found.plating.element >= 0)
    plate_area, plate_moment, plate_force = (
        np.bincount(plating.element, plating.area_m2 * factor, len(bars))
        for factor in (1, plating.z_m, yield_mpa[plating.member])
    )
    area = bars.area_m2 + plate_area
    yields = (bars.area_m2 * yield_mpa[bars.member] + plate_force) / area
    stress, buckles = yields[:, None] * _YIELDING, bars.spacing_mm > 0
    if buckles.any():
        own, first_bar = bars.take(buckles), len(structure.plates)
        shapes = [_n50_shape(structure.bars[i - first_bar].profile, corrosion_mm[i] / 2) for i in own.member]
        kind, h_w, t_w, b_f, t_f = (np.array(column)[:, None] for column in zip(*shapes, strict=True))
        stress[buckles] = stiffener_shortening(
            relative_strain=_STRAINS,
            profile=kind,
            web_height_mm=h_w,
            web_thickness_mm=t_w,
            flange_width_mm=b_f,
            flange_thickness_mm=t_f,
            spacing_mm=own.spacing_mm[:, None],
            plate_thickness_mm=own.plate_thickness_mm[:, None],
            span_mm=own.span_mm[:, None],
            plate_yield_mpa=(plate_force[buckles] / plate_area[buckles])[:, None],
            stiffener_yield_mpa=yield_mpa[own.member, None],
        ).stress_mpa
    return _Elements((bars.area_m2 * bars.z_m + plate_moment) / area, area, yields, stress)


@lru_cache(maxsize=1024)
def _n50_shape(profile: Profile, deduction_mm: float) -> tuple[str, float, float, float, float]:
    """Kind, web and flange. A shape that the rule does not know is a flat bar of its height and area."""
    net = properties(profile, deduction_mm)
    height = net.top_mm - net.foot_mm
    web, flange = (
        max(t - deduction_mm, 0.1) for t in (profile.web_thickness_mm, profile.flange_thickness_mm)
    )
    if profile.kind in _EQUAL_SHAPES:
        return (
            _EQUAL_SHAPES[profile.kind],
            height - flange,
            web,
            profile.flange_width_mm - deduction_mm,
            flange,
        )
    if profile.kind == "bulb":
        angle = bulb_as_angle(np.array(height), np.array(web))
        return "angle", float(angle.h_w), web, float(angle.b_f), float(angle.t_f)
    return "flat", height, net.area_mm2 / height, 0.0, 0.0


def _merged(elements: _Elements) -> _Elements:
    """Like elements at one height, as across a deck, act as one."""
    keys = np.column_stack([elements.z_m.round(3), elements.yield_mpa, elements.compression_mpa[:, ::20]])
    _, firsts, group = np.unique(keys.round(3), axis=0, return_index=True, return_inverse=True)
    kept, area = elements.take(firsts), np.bincount(group.ravel(), elements.area_m2).astype(float)
    return _Elements(kept.z_m, area, kept.yield_mpa, kept.compression_mpa)


def _moment_curve(elements: _Elements, first_yield_per_m: float) -> tuple[Floats, Floats]:
    steps, moments = _CURVATURES, _moments_knm(elements, first_yield_per_m * _CURVATURES)
    peak = np.abs(moments).argmax()
    more = _FURTHER_CURVATURES if peak == len(steps) - 1 else steps[peak] + np.arange(-5.5, 6) * _FINE_STEP
    steps, moments = np.r_[steps, more], np.r_[moments, _moments_knm(elements, first_yield_per_m * more)]
    order = np.argsort(steps)
    order = order[steps[order] <= max(_CURVATURES[-1], 1.5 * steps[np.abs(moments).argmax()])]
    return first_yield_per_m * steps[order], moments[order]


def _moments_knm(elements: _Elements, curvature_per_m: Floats) -> Floats:
    """All curvatures at once, each with the neutral axis at which its forces balance."""
    low, high = (np.full((len(curvature_per_m), 1), z) for z in (elements.z_m.min(), elements.z_m.max()))
    curvature = curvature_per_m[:, None]
    for _ in range(_BISECTIONS):
        axis = (low + high) / 2
        forces = _stress_mpa(elements, curvature * (elements.z_m - axis)) * elements.area_m2
        too_low = forces.sum(axis=1, keepdims=True) * curvature > 0
        low, high = np.where(too_low, axis, low), np.where(too_low, high, axis)
    return 1e3 * np.sum(forces * (elements.z_m - axis), axis=1)


def _stress_mpa(elements: _Elements, strain: Floats) -> Floats:
    """Tension is positive."""
    relative = strain * (E_MPA / elements.yield_mpa)
    place = np.interp(-relative, _STRAINS[:-1], np.arange(len(_STRAINS) - 1))
    column, row = place.astype(np.int64), np.arange(len(elements))
    before, after = elements.compression_mpa[row, column], elements.compression_mpa[row, column + 1]
    return relative.clip(0, 1) * elements.yield_mpa - before - (place - column) * (after - before)
