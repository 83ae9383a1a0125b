"""The checks of a rudder, part by part and case by case."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from freecad_rules.assessment.outfit.rudder_bearings import (
    check_bearings,
    check_seals,
    check_support,
    check_trunk,
)
from freecad_rules.assessment.outfit.rudder_coupling import check_coupling
from freecad_rules.assessment.outfit.rudder_loads import RudderCase, lacks_for_loads, rudder_cases
from freecad_rules.assessment.outfit.subject import Subject, named
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.rudder_blade import outline_of
from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Floats
from freecad_rules.rules.material import material_factor
from freecad_rules.rules.rudder import blade as blade_rules
from freecad_rules.rules.rudder.force import rudder_force
from freecad_rules.rules.rudder.stock import Stock, stock

_STOCK = ("stock_diameter_mm", "stock_yield_mpa", "stock_tensile_mpa")
_WEBS = ("horizontal_web_spacing_m", "vertical_web_spacing_m")


def check_rudder(parts: Mapping[str, Subject]) -> None:
    blade = parts["blade"]
    with named(blade.record.name or say("Rudder")):
        outline = outline_of(blade.record)
        lacks = lacks_for_loads(blade) or blade.missing(*_STOCK)
        if lacks or outline is None:
            for part in parts.values():
                part.has(rudder_force, otherwise=lacks)
            return
        cases = rudder_cases(blade, outline)
        sizes = _check_stock(parts["stock"], cases)
        for case in cases:
            _check_blade(blade, case, outline, sizes)
            check_coupling(parts["coupling"], case, sizes)
            check_bearings(parts, case, sizes)
            check_trunk(parts["trunk"], case, sizes, in_blade=blade.record.neck_height_m < outline.bounds[3])
            if "support" in parts:
                check_support(parts["support"], case)
        check_seals(parts["trunk"])
        blade.confirm(blade_rules.welds, "welds_confirmed")


def _check_stock(subject: Subject, cases: list[RudderCase]) -> Stock:
    """Gives the greatest diameters that any case requires."""
    rudder, found = subject.record, []
    at_tiller = rudder.upper_diameter_mm or "stock_diameter_mm"
    for case in cases:
        working, sizes = _stock_sizes(subject, case, case.stock_moment_nm, rudder.stock_diameter_mm)
        subject.compare(
            stock,
            working,
            case.name,
            (say("At the neck"), sizes.lower_diameter_mm, "stock_diameter_mm", "mm"),
            (say("At the tiller"), sizes.upper_diameter_mm, at_tiller, "mm"),
        )
        found.append(sizes)
        if (rudder.coupling or "").endswith("cone") and (cone_mm := rudder.cone_large_diameter_mm):
            working, sizes = _stock_sizes(subject, case, case.coupling_moment_nm, cone_mm)
            subject.compare(
                stock, working, case.name, (say("At the cone"), sizes.lower_diameter_mm, cone_mm, "mm")
            )
    greatest = max(found, key=lambda sizes: sizes.lower_diameter_mm.item())
    return replace(greatest, upper_diameter_mm=np.max([sizes.upper_diameter_mm for sizes in found], axis=0))


def _stock_sizes(
    subject: Subject, case: RudderCase, moment_nm: float, diameter_mm: float
) -> tuple[Working, Stock]:
    working = case.working.copy()
    return working, working.apply(
        stock,
        yield_mpa=subject.record.stock_yield_mpa,
        tensile_mpa=subject.record.stock_tensile_mpa,
        torque_nm=case.torque_nm,
        bending_moment_nm=moment_nm,
        diameter_mm=diameter_mm,
    )


def _check_blade(blade: Subject, case: RudderCase, outline: shapely.Polygon, sizes: Stock) -> None:
    rudder, rule = blade.record, blade_rules.blade_plating
    if not blade.has(rule, "plate_yield_mpa"):
        return
    working = case.working.copy()
    k = working.load(material_factor, yield_mpa=rudder.plate_yield_mpa).material_factor
    if rudder.profile == "single_plate":
        _check_single_plate(blade, working, outline, k)
        return
    _check_section(blade, working.copy(), case, k)
    # The scantling draught is never the smaller, so it may stand for the load draught.
    draught = blade.ship.scantling_draught_m
    if not blade.has(rule, *_WEBS, otherwise=blade.survey.particulars.lacks("scantling_draught_m")):
        return
    draughts = {"scantling_draught_m": draught, "load_draught_m": rudder.load_draught_m or draught}
    plating = working.apply(
        rule,
        force_n=case.force_n,
        area_m2=outline.area,
        material_factor=k,
        **draughts,
        **blade.values(*_WEBS),
    )
    blade.compare(
        rule, working, case.name, (say("Plating"), plating.plate_thickness_mm, "plate_thickness_mm", "mm")
    )
    working.formula_rests_on(Basis.IACS)
    blade.compare(rule, working, case.name, (say("Webs"), plating.web_thickness_mm, "web_thickness_mm", "mm"))
    housing = working.apply(
        blade_rules.housing,
        diameter_mm=sizes.lower_diameter_mm,
        plate_thickness_mm=plating.plate_thickness_mm,
        **blade.values(*_WEBS),
        solid_top_to_bottom_m=rudder.coupling_height_m,
        solid_top_to_section_m=min((rudder.cone_length_mm or 0) / 1000, rudder.coupling_height_m),
        plate_material_factor=k,
        stock_material_factor=sizes.material_factor,
        on_sole_piece=rudder.type in "AB",
        opening=rudder.housing_opening,
    )
    blade.compare(
        blade_rules.housing,
        working,
        case.name,
        (say("Modulus"), housing.modulus_cm3, "blade_modulus_cm3", "cm³"),
        (say("Plating"), np.maximum(housing.plating_mm, housing.horizontal_web_mm), "housing_plate_mm", "mm"),
        (say("Webs"), np.maximum(housing.vertical_web_mm, housing.horizontal_web_mm), "housing_web_mm", "mm"),
    )


def _check_section(blade: Subject, working: Working, case: RudderCase, k: Floats) -> None:
    rudder, rule = blade.record, blade_rules.blade_stress
    if not blade.has(rule, "blade_modulus_cm3", "blade_shear_area_cm2"):
        return
    found = working.apply(
        rule,
        moment_nm=case.blade_moment_nm,
        shear_force_n=case.blade_shear_n,
        modulus_cm3=rudder.blade_modulus_cm3,
        shear_area_cm2=rudder.blade_shear_area_cm2,
        material_factor=k,
        at_recess=rudder.on_horn,
    )
    blade.compare(
        rule,
        working,
        case.name,
        (say("Bending"), found.bending_mpa, found.allowable_bending_mpa, "N/mm²"),
        (say("Shear"), found.shear_mpa, found.allowable_shear_mpa, "N/mm²"),
        (say("Equivalent stress"), found.equivalent_mpa, found.allowable_equivalent_mpa, "N/mm²"),
    )


def _check_single_plate(blade: Subject, working: Working, outline: shapely.Polygon, k: Floats) -> None:
    rule = blade_rules.single_plate
    if not blade.has(rule, "horizontal_web_spacing_m"):
        return
    found = working.apply(
        rule,
        arm_spacing_m=blade.record.horizontal_web_spacing_m,
        speed_kn=blade.ship.speed_kn,
        aft_edge_m=-outline.bounds[0],
        material_factor=k,
    )
    blade.compare(
        rule,
        working,
        "",
        (say("Plating"), found.thickness_mm, "plate_thickness_mm", "mm"),
        (say("Thickness of the arms"), found.thickness_mm, "web_thickness_mm", "mm"),
        (say("Modulus of the arms"), found.arm_modulus_cm3, "blade_modulus_cm3", "cm³"),
        (say("Spacing of the arms"), "horizontal_web_spacing_m", found.most_arm_spacing_m, "m"),
    )
