"""The coupling between a rudder's stock and blade."""

import numpy as np

from freecad_rules.assessment.outfit.rudder_loads import RudderCase
from freecad_rules.assessment.outfit.subject import Subject
from freecad_rules.messages import say
from freecad_rules.rules.rudder import couplings
from freecad_rules.rules.rudder.stock import Stock, forging_factor

_ENDS = ("cone_large_diameter_mm", "cone_small_diameter_mm")
_CONE = (*_ENDS, "cone_length_mm", "coupling_length_mm", "gudgeon_outer_diameter_mm", "gudgeon_yield_mpa")
_BOLTS = ("bolts", "fastener_yield_mpa", "fastener_tensile_mpa", "gudgeon_yield_mpa", "flange_tensile_mpa")


def check_coupling(joint: Subject, case: RudderCase, sizes: Stock) -> None:
    if joint.has(couplings.cone_coupling, "coupling"):
        check = _check_cone if joint.record.coupling.endswith("cone") else _check_flange
        check(joint, case, sizes)


def _check_cone(joint: Subject, case: RudderCase, sizes: Stock) -> None:
    rudder, rule, working = joint.record, couplings.cone_coupling, case.working.copy()
    if not joint.has(rule, *_CONE):
        return
    keyed = rudder.coupling == "keyed_cone"
    cone = working.apply(
        rule,
        required_upper_diameter_mm=sizes.upper_diameter_mm,
        actual_upper_diameter_mm=rudder.upper_diameter_mm or rudder.stock_diameter_mm,
        stock_material_factor=sizes.material_factor,
        moment_in_coupling_nm=case.neck_moment_nm if rudder.type == "C" else case.coupling_moment_nm,
        moment_cone_top_nm=case.coupling_moment_nm,
        keyed=keyed,
        **joint.values(*_CONE),
    )
    joint.compare(
        rule,
        working,
        case.name,
        (say("Push-up pressure"), cone.pressure_required_mpa, cone.pressure_permissible_mpa, "N/mm²"),
        (say("Gudgeon"), cone.least_gudgeon_diameter_mm, "gudgeon_outer_diameter_mm", "mm"),
        (say("Least push-up"), cone.push_up_min_mm, "push_up_mm", "mm"),
        (say("Greatest push-up"), "push_up_mm", cone.push_up_max_mm, "mm"),
    )
    _check_nut(joint)
    if keyed and joint.has(couplings.key, "fastener_yield_mpa"):
        key = working.apply(
            couplings.key,
            yield_moment_nm=cone.yield_moment_nm,
            diameter_at_key_mm=(rudder.cone_large_diameter_mm + rudder.cone_small_diameter_mm) / 2,
            key_yield_mpa=rudder.fastener_yield_mpa,
            **joint.values("stock_yield_mpa", "gudgeon_yield_mpa"),
        )
        joint.compare(
            couplings.key,
            working,
            "",
            (say("Shear area"), key.shear_area_cm2, "key_shear_area_cm2", "cm²"),
            (say("Contact area"), key.contact_area_cm2, "key_contact_area_cm2", "cm²"),
        )


def _check_nut(joint: Subject) -> None:
    working = joint.working()
    nut = working.apply(couplings.nut, thread_mm=joint.record.nut_thread_mm, **joint.values(*_ENDS))
    joint.compare(
        couplings.nut,
        working,
        "",
        (say("Thread"), nut.least_thread_mm, "nut_thread_mm", "mm"),
        (say("Height"), nut.least_height_mm, "nut_height_mm", "mm"),
        (say("Outer diameter"), nut.least_outer_diameter_mm, "nut_diameter_mm", "mm"),
    )


def _check_flange(joint: Subject, case: RudderCase, sizes: Stock) -> None:
    rudder, rule, working = joint.record, couplings.flange_coupling, case.working.copy()
    if not joint.has(rule, *_BOLTS, "bolt_distance_mm", "bolt_diameter_mm"):
        return
    bolt, flange = (
        working.load(forging_factor, yield_mpa=yield_mpa, tensile_mpa=tensile_mpa).material_factor
        for yield_mpa, tensile_mpa in (
            (rudder.fastener_yield_mpa, rudder.fastener_tensile_mpa),
            (rudder.gudgeon_yield_mpa, rudder.flange_tensile_mpa),
        )
    )
    found = working.apply(
        rule,
        flange=rudder.coupling.removesuffix("_flange"),
        stock_diameter_mm=sizes.lower_diameter_mm,
        stock_material_factor=sizes.material_factor,
        bolt_material_factor=bolt,
        flange_material_factor=flange,
        **joint.values("bolts", "bolt_distance_mm"),
    )
    moment_cm3 = rudder.bolts * np.pi / 4 * rudder.bolt_diameter_mm**2 * rudder.bolt_distance_mm / 1000
    joint.compare(
        rule,
        working,
        "",
        (say("Number of bolts"), found.least_bolts, "bolts", ""),
        (say("Bolt diameter"), found.bolt_diameter_mm, "bolt_diameter_mm", "mm"),
        (say("Flange thickness"), found.flange_thickness_mm, "flange_thickness_mm", "mm"),
        (say("Metal outside the holes"), found.edge_metal_mm, "flange_edge_mm", "mm"),
        (say("Moment of the bolt area"), found.bolt_moment_cm3, moment_cm3, "cm³"),
    )
