"""What holds a rudder: bearings, pintles, trunk and seals, sole piece or horn."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from freecad_rules.assessment.outfit.rudder_loads import RudderCase
from freecad_rules.assessment.outfit.subject import Subject
from freecad_rules.messages import say
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import require
from freecad_rules.rules.material import material_factor
from freecad_rules.rules.rudder import bearings, stern
from freecad_rules.rules.rudder.stock import Stock

_PINTLE_CONE = ("pintle_small_diameter_mm", "pintle_cone_length_mm", "pintle_housing_diameter_mm")
_SUPPORT = ("support_length_m", "support_modulus_cm3", "support_area_mm2", "plate_yield_mpa")
_HORN = ("horn_lever_m", "horn_enclosed_area_m2", "horn_wall_mm")


def check_bearings(parts: Mapping[str, Subject], case: RudderCase, sizes: Stock) -> None:
    rudder = parts["neck"].record
    upper = "upper_diameter_mm" if rudder.upper_diameter_mm else "stock_diameter_mm"
    neck = "pintle_diameter_mm" if rudder.type in "AE" else "stock_diameter_mm"
    for name, diameter, reaction_n in (
        ("upper", upper, case.b3_n),
        ("neck", neck, case.b2_n),
        ("pintle", "pintle_diameter_mm", case.b1_n),
    ):
        if name in parts:
            _check_bearing(parts[name], case, diameter, reaction_n)
            if diameter == "pintle_diameter_mm":
                _check_pintle(parts[name], case, reaction_n, sizes)


def _check_bearing(part: Subject, case: RudderCase, diameter: str, reaction_n: float) -> None:
    rudder, length, working = part.record, f"{part.part}_length_mm", case.working.copy()
    if not part.has(bearings.bearing, diameter, length, "lining", "sleeve_mm"):
        return
    lining = rudder.upper_lining if part.part == "upper" and rudder.upper_lining else rudder.lining
    given = {"reaction_n": reaction_n, "lining": lining, "at_pintle": diameter == "pintle_diameter_mm"}
    own, bare_mm = working.copy(), getattr(rudder, diameter)
    found = own.apply(
        bearings.bearing,
        diameter_mm=bare_mm + 2 * rudder.sleeve_mm,
        length_mm=getattr(rudder, length),
        **given,
    )
    part.compare(
        bearings.bearing,
        own,
        case.name,
        (say("Pressure"), found.pressure_mpa, found.allowable_pressure_mpa, "N/mm²"),
        (say("Least length"), found.least_length_mm, length, "mm"),
        (say("Greatest length"), length, found.most_length_mm, "mm"),
        (say("Clearance"), found.least_clearance_mm, "clearance_mm", "mm"),
    )
    least = working.apply(bearings.sleeve, diameter_mm=bare_mm, **given)
    part.compare(bearings.sleeve, working, case.name, (say("Bush"), least.bush_thickness_mm, "bush_mm", "mm"))
    if least.sleeve_required.any() or rudder.sleeve_mm:
        part.compare(
            bearings.sleeve, working, case.name, (say("Sleeve"), least.sleeve_thickness_mm, "sleeve_mm", "mm")
        )


def _check_pintle(part: Subject, case: RudderCase, reaction_n: float, sizes: Stock) -> None:
    rudder, working = part.record, case.working.copy()
    if not part.has(bearings.pintle, "pintle_diameter_mm"):
        return
    least = working.apply(
        bearings.pintle,
        reaction_n=reaction_n,
        material_factor=sizes.material_factor,
        sleeve_mm=rudder.sleeve_mm,
    )
    part.compare(
        bearings.pintle,
        working,
        case.name,
        (say("Diameter"), least.diameter_mm, "pintle_diameter_mm", "mm"),
        (say("Length of the housing"), least.housing_length_mm, "pintle_cone_length_mm", "mm"),
        (
            say("Wall of the housing"),
            rudder.pintle_diameter_mm + 2 * least.housing_wall_mm,
            "pintle_housing_diameter_mm",
            "mm",
        ),
    )
    rule, working = bearings.pintle_push_up, case.working.copy()
    if part.has(rule, *_PINTLE_CONE, *(["pintle_lever_m"] if rudder.pintle_oil_injection else [])):
        require(
            rudder.pintle_small_diameter_mm < rudder.pintle_diameter_mm < rudder.pintle_housing_diameter_mm,
            say(
                "pintle_diameter_mm must lie between pintle_small_diameter_mm and pintle_housing_diameter_mm."
            ),
        )
        found = working.apply(
            rule,
            reaction_n=reaction_n,
            cone_large_diameter_mm=rudder.pintle_diameter_mm,
            cone_small_diameter_mm=rudder.pintle_small_diameter_mm,
            cone_length_mm=rudder.pintle_cone_length_mm,
            gudgeon_outer_diameter_mm=rudder.pintle_housing_diameter_mm,
            oil_injection=rudder.pintle_oil_injection,
            lever_m=rudder.pintle_lever_m,
        )
        part.compare(rule, working, case.name, ("", found.push_up_min_mm, "pintle_push_up_mm", "mm"))


def check_trunk(part: Subject, case: RudderCase, sizes: Stock, in_blade: bool) -> None:
    """Only a trunk that carries the neck bearing outside the hull is stressed by the rudder."""
    rudder, rule, working = part.record, stern.trunk, case.working.copy()
    if not (rudder.trunk_span_m or (in_blade and rudder.type == "C")):
        return
    if not part.has(rule, "trunk_span_m", "trunk_diameter_mm", "trunk_wall_mm", "plate_yield_mpa"):
        return
    outer, inner = rudder.trunk_diameter_mm, rudder.trunk_diameter_mm - 2 * rudder.trunk_wall_mm
    require(
        inner > rudder.stock_diameter_mm,
        say("trunk_diameter_mm and trunk_wall_mm leave no room for the stock."),
    )
    found = working.apply(
        rule,
        reaction_n=case.b2_n,
        span_m=rudder.trunk_span_m,
        modulus_cm3=np.pi * (outer**4 - inner**4) / (32_000 * outer),
        # Half of a tube's area carries its greatest shear stress.
        shear_area_mm2=np.pi * (outer**2 - inner**2) / 8,
        yield_mpa=rudder.plate_yield_mpa,
        trunk_material_factor=working.load(material_factor, yield_mpa=rudder.plate_yield_mpa).material_factor,
        stock_material_factor=sizes.material_factor,
        stock_diameter_mm=sizes.lower_diameter_mm,
    )
    part.compare(
        rule,
        working,
        case.name,
        (say("Bending"), found.bending_mpa, found.allowable_bending_mpa, "N/mm²"),
        (say("Equivalent stress"), found.equivalent_mpa, found.allowable_equivalent_mpa, "N/mm²"),
        (say("Fillet radius"), found.least_radius_mm, "trunk_radius_mm", "mm"),
    )


def check_seals(part: Subject) -> None:
    rudder, rule, working = part.record, stern.seals, part.working()
    draught = part.survey.particulars.lacks("scantling_draught_m")
    if not part.has(rule, "trunk_top_height_m", "seals", "deepest_waterline_m", otherwise=draught):
        return
    found = working.apply(
        rule,
        trunk_top_z_m=rudder.z_m + rudder.trunk_top_height_m,
        scantling_draught_m=part.ship.scantling_draught_m,
        deepest_waterline_m=rudder.deepest_waterline_m,
    )
    part.compare(rule, working, "", (say("Number of seals"), found.seals, "seals", ""))
    if rudder.seals == 1:
        part.compare(
            rule,
            working,
            "",
            (say("Height of the seal"), found.least_seal_z_m - rudder.z_m, "seal_height_m", "m"),
        )


def check_support(part: Subject, case: RudderCase) -> None:
    rudder, working = part.record, case.working.copy()
    rule: Rule[Any] = stern.horn if rudder.on_horn else stern.sole_piece
    length = part.survey.particulars.lacks("rule_length_m") if rudder.on_horn else ""
    if not part.has(rule, *_SUPPORT, *(_HORN if rudder.on_horn else ()), otherwise=length):
        return
    # A horn with two bearings is loaded as if both reactions acted at the lower one.
    both = rudder.type == "E" or rudder.horn_k22 is not None
    inputs = {
        "reaction_n": case.b1_n + both * case.b2_n,
        "distance_m": rudder.support_length_m,
        "material_factor": working.load(material_factor, yield_mpa=rudder.plate_yield_mpa).material_factor,
        "modulus_cm3": rudder.support_modulus_cm3,
        "area_mm2": rudder.support_area_mm2,
    }
    own: list[tuple[str, Any, Any, str]]
    if rudder.on_horn:
        wall = {
            "lever_m": rudder.horn_lever_m,
            "enclosed_area_m2": rudder.horn_enclosed_area_m2,
            "thickness_mm": rudder.horn_wall_mm,
        }
        found = working.apply(rule, **inputs, **wall, rule_length_m=part.ship.rule_length_m)
        own = [
            (say("Shear"), found.shear_mpa, found.allowable_shear_mpa, "N/mm²"),
            (say("Plating"), found.least_thickness_mm, "horn_wall_mm", "mm"),
        ]
    else:
        found = working.apply(rule, **inputs)
        own = [
            (say("Shear area"), found.least_area_mm2, "support_area_mm2", "mm²"),
            (say("Vertical bending"), found.least_transverse_modulus_cm3, "support_cross_modulus_cm3", "cm³"),
        ]
    part.compare(
        rule,
        working,
        case.name,
        *own,
        (say("Modulus"), found.least_modulus_cm3, "support_modulus_cm3", "cm³"),
        (say("Equivalent stress"), found.equivalent_mpa, found.allowable_equivalent_mpa, "N/mm²"),
    )
