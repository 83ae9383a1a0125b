"""Buckling of plate panels under hull girder stress."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.hull_stress import Strain, Strained
from freecad_rules.assessment.in_plane import InPlane, at_rows, in_plane_stresses
from freecad_rules.assessment.loads.cargo import BULK_HOLDS
from freecad_rules.assessment.plates.points import edge_points_m, runs_fore_and_aft
from freecad_rules.assessment.survey import WIDEST_OPENING_SHARE, Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge, Panels
from freecad_rules.rules.buckling.curved import curved_buckling
from freecad_rules.rules.buckling.edge_factors import long_edge_factor, side_shell_factor
from freecad_rules.rules.buckling.equivalent_panels import changing_thickness
from freecad_rules.rules.buckling.openings import web_opening
from freecad_rules.rules.buckling.plate import plate_buckling
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import Bools, Floats, Ints

PLANE_RADIUS_RATIO = 2500
# Drain and air holes leave no free edge worth the name.
_SMALL_HOLE_SHARE = 0.1
_WHOLE_LENGTH = 0.95
_WHOLE_BILGE_RAD = np.radians(60)


def check_buckling(survey: Survey, findings: Findings, rows: Ints, strain: Strain) -> Bools:
    """Gives the panels that pass."""
    panels = survey.layout.panels.take(rows)
    steel = survey.lacks_steel(panels.plate)
    free = panels.edge == Edge.FREE
    lacks = first_reason(
        (strain.unknown != "", strain.unknown),
        (steel != "", steel),
        (
            free[:, 0] & free[:, 2],
            say("Both long edges of the panel are free. Model the stiffeners or plates that hold it."),
        ),
    )
    findings.not_checked(plate_buckling, survey.panel_places(rows), lacks)
    passes = (lacks == "") & ~_between_troughs(survey, panels)
    if isinstance(strain, Strained) and passes.any():
        passes[passes] = _check(survey, findings, rows[passes], strain.take(passes))
    return passes


def _between_troughs(survey: Survey, panels: Panels) -> Bools:
    """These are checked with their U-stiffeners, which part each of them in two."""
    spans, sizes = survey.layout.spans, survey.scantlings
    checked = np.append(sizes.is_trough & ~np.isnan(sizes.yield_mpa), False)
    checked[survey.span_members[~(1000 * spans.length_m >= spans.spacing_mm)]] = False
    return checked[panels.edge_member[:, 0::2]].all(axis=1)


def _check(survey: Survey, findings: Findings, rows: Ints, strain: Strained) -> Bools:
    panels, places = survey.layout.panels.take(rows), survey.panel_places(rows)
    sizes = survey.net_working(panels.plate)
    steel = {
        "thickness_mm": survey.net_mm[panels.plate],
        "yield_mpa": survey.scantlings.yield_mpa[panels.plate],
    }
    plane: dict[str, Any] = {
        "long_side_mm": panels.long_side_mm,
        "short_side_mm": _equivalent_breadth_mm(survey, rows, panels),
        "f_long": long_edge_restraint(survey, panels, sizes),
        **edge_cases(panels),
    }
    held = (panels.edge != Edge.FREE).all(axis=1)
    curved = held & (1000 * panels.radius_m <= PLANE_RADIUS_RATIO * steel["thickness_mm"])
    holed = panels.opening_short_mm > _SMALL_HOLE_SHARE * panels.short_side_mm
    lengthwise = runs_fore_and_aft(panels)
    edges_z_m = np.column_stack([point[:, 2] for point in edge_points_m(panels)])
    single_side = is_single_side(survey, panels) & held & ~lengthwise
    if single_side.any():
        # An3.2: clamped at the hopper and the topside tank, under the mean stress between them.
        edges_z_m[single_side] = panels.corners_m[single_side, :, 2].mean(axis=1, keepdims=True)
        plane["case_y"][single_side], plane["case_tau"][single_side] = 12, 16
        plane["f_tran"] = np.where(single_side, side_shell_factor().f_tran, 1.0)
    passes = np.ones(len(rows), dtype=bool)

    def judge(rule: Rule[Any], load: InPlane, chosen: Bools, inputs: dict[str, Any], reason: str) -> None:
        rows, working, allowable = load.rows[chosen], load.working.take(chosen), load.allowable[chosen]
        given = {name: value[chosen] for name, value in inputs.items()} | at_rows(steel, rows)
        eta = working.apply(rule, **given).utilisation
        verdict = {"case": load.case[chosen], "required": eta, "offered": allowable}
        findings.record(rule, places.take(rows), working, **verdict, reason=reason)
        passes[rows[~(eta <= allowable)]] = False

    for load in in_plane_stresses(strain, panels.plate, panels.centre_m, edges_z_m, lengthwise):
        load.working.include(sizes.take(load.rows))
        is_curved, is_holed = curved[load.rows], holed[load.rows]
        judge(
            plate_buckling,
            load,
            ~is_curved,
            at_rows(plane, load.rows) | load.stresses,
            say("The panel buckles."),
        )
        if not (is_curved | is_holed).any():
            continue
        loaded = panels.take(load.rows)
        if is_curved.any():
            judge(
                curved_buckling,
                load,
                is_curved,
                as_cylinder(loaded, load.stresses),
                say("The curved panel buckles."),
            )
        if is_holed.any():
            strips = _as_strips(loaded, lengthwise[load.rows], load)
            judge(web_opening, load, is_holed, strips, say("The plate beside the opening buckles."))
    return passes


def is_single_side(survey: Survey, panels: Panels) -> Bools:
    """The side shell of a bulk carrier where it bounds a hold, and reaches from one tank to the other."""
    in_hold = survey.sides.holds(*BULK_HOLDS)
    between_plates = (panels.edge[:, 1::2] == Edge.PLATE).all(axis=1)
    shell = (panels.role == "side") & (in_hold[panels.front] | in_hold[panels.back])
    return shell & between_plates & survey.particulars.is_bulk_carrier


def _equivalent_breadth_mm(survey: Survey, rows: Ints, panels: Panels) -> Floats:
    """Where a seam runs along a rectangular panel, the thinner strake is helped by the thicker one."""
    whole, breadth = survey.layout.panels, panels.short_side_mm.copy()
    paired = np.flatnonzero((np.bincount(whole.field)[panels.field] == 2) & (panels.shape == "rectangle"))
    own = rows[paired]
    other = np.bincount(whole.field, np.arange(len(whole))).astype(np.int64)[whole.field[own]] - own
    length_m = np.minimum(*(whole.high_m[row, 0] - whole.low_m[row, 0] for row in (own, other)))
    thinner, thicker = survey.net_mm[whole.plate[own]], survey.net_mm[whole.plate[other]]
    helped = (1000 * length_m > _WHOLE_LENGTH * whole.long_side_mm[own]) & (thinner < thicker)
    helped &= runs_fore_and_aft(panels)[paired]
    # The panel is of one steel only if the thicker strake's is no weaker.
    helped &= survey.scantlings.yield_mpa[whole.plate[other]] >= survey.scantlings.yield_mpa[whole.plate[own]]
    own, other, paired = own[helped], other[helped], paired[helped]
    beside_mm = breadth[paired] * whole.area_m2[other] / (whole.area_m2[own] + whole.area_m2[other])
    breadth[paired] = changing_thickness(
        width_1_mm=breadth[paired] - beside_mm,
        thickness_1_mm=thinner[helped],
        width_2_mm=beside_mm,
        thickness_2_mm=thicker[helped],
    ).width_mm
    return breadth


def as_cylinder(panels: Panels, stresses: dict[str, Floats]) -> dict[str, Any]:
    turned = panels.curved_along_long_side
    sides = panels.long_side_mm, panels.short_side_mm
    length, arc = np.where(turned, sides[::-1], sides)
    normal = (stresses["sigma_x_mpa"], stresses["sigma_y_mpa"])
    axial, tangential = np.where(turned, normal[::-1], normal)
    return {
        "length_mm": length,
        "arc_mm": arc,
        "radius_mm": 1000 * panels.radius_m,
        "sigma_axial_mpa": axial,
        "sigma_tangential_mpa": tangential,
        "tau_mpa": stresses["tau_mpa"],
        "single_field": (panels.role == "bilge") & (arc > _WHOLE_BILGE_RAD * 1000 * panels.radius_m),
    }


def _as_strips(panels: Panels, lengthwise: Bools, load: InPlane) -> dict[str, Any]:
    """The opening is taken to lie in the middle, with edges that are not reinforced."""
    sides = (panels.long_side_mm, panels.short_side_mm)
    openings = (panels.opening_long_mm, panels.opening_short_mm)
    length, depth = np.where(lengthwise, sides, sides[::-1])
    along, across = np.where(lengthwise, openings, openings[::-1])
    across = np.minimum(across, WIDEST_OPENING_SHARE * depth)
    return {
        "length_mm": length,
        "strip_depth_mm": (depth - across) / 2,
        "web_depth_mm": depth,
        "opening_length_mm": along,
        "opening_depth_mm": across,
        "sigma_mpa": load.stresses["sigma_x_mpa"] + load.stresses["sigma_y_mpa"],
        "tau_mpa": load.stresses["tau_mpa"],
    }


def edge_cases(panels: Panels) -> dict[str, Any]:
    """The cases of table An5: simply supported, or with one edge free."""
    free = panels.edge == Edge.FREE
    long_free, short_free = free[:, 0::2].any(axis=1), free[:, 1::2].any(axis=1)
    return {
        # Of the two cases for a free long edge, 4 has the greatest stress there and is the weaker.
        "case_x": np.where(long_free, 4, 1),
        "case_y": np.where(short_free, 7, 2),
        "case_tau": np.select([long_free, short_free], [18, 19], 15),
        "method": np.where(long_free | short_free, "B", "A"),
    }


def long_edge_restraint(survey: Survey, panels: Panels, working: Working) -> Floats:
    spans, sizes = survey.layout.spans, survey.scantlings
    continuous = np.zeros(len(sizes) + 1, dtype=bool)
    continuous[survey.span_members] = True
    continuous[survey.span_members[(spans.ends != "fixed") | np.isnan(spans.length_m)]] = False
    factors = []
    for edge in (0, 2):
        bar = panels.edge_member[:, edge]
        restrains = (panels.edge[:, edge] == Edge.STIFFENER) & continuous[bar] & (sizes.shape[bar] != "")
        factor = working.apply(
            long_edge_factor,
            edge=np.where(restrains, sizes.shape[bar], "unstiffened"),
            web_thickness_mm=np.where(restrains, survey.net_mm[bar], 0),
            plate_thickness_mm=survey.net_mm[panels.plate],
        )
        factors.append(factor.f_long)
    return np.mean(factors, axis=0)
