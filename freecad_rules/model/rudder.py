"""A rudder as the user describes it. Heights are above the bottom of the blade; sizes are gross."""

from dataclasses import dataclass

from freecad_rules.model.entries import entry
from freecad_rules.rules.rudder.bearings import BEARING_PRESSURES_MPA
from freecad_rules.rules.rudder.force import POSITIONS, PROFILES
from freecad_rules.rules.rudder.moments import TYPES

COUPLINGS = ("hydraulic_cone", "keyed_cone", "horizontal_flange", "vertical_flange")
_LININGS = tuple(BEARING_PRESSURES_MPA)


@dataclass(frozen=True)
class Rudder:
    """x, y and z give the stock's axis at the bottom of the blade."""

    name: str | None = entry("Name")
    x_m: float = entry("x", default=0.0)
    y_m: float = entry("y", default=0.0)
    z_m: float = entry("z", default=0.0)

    type: str | None = entry(
        "Type: A two pintles, B heel pintle, C spade, D horn, E horn with two pintles", choices=TYPES
    )
    profile: str | None = entry("Profile", choices=tuple(PROFILES))
    position: str = entry("Position against the propeller", choices=tuple(POSITIONS), default="other")
    astern_speed_kn: float | None = entry("Greatest speed astern", 0, 50)
    load_draught_m: float | None = entry("Load draught, for contracts before July 2024", 0.1, 35)
    height_m: float | None = entry("Height of the blade", 0.1, 30)
    top_chord_m: float | None = entry("Chord at the top", 0.1, 20)
    bottom_chord_m: float | None = entry("Chord at the bottom", 0.1, 20)
    top_forward_m: float | None = entry("Top chord forward of the stock", 0, 10)
    bottom_forward_m: float | None = entry("Bottom chord forward of the stock", 0, 10)
    recess_forward_m: float | None = entry("Behind a horn: blade forward of the stock", -5, 10)
    horn_area_m2: float | None = entry("Area of the horn or post within the blade's height", 0, 100)
    blade_thickness_m: float | None = entry("Greatest thickness of the blade", 0.005, 5)
    outline: str | None = entry("Or the outline in m, forward of the stock and up: x z; x z; ...")

    pintle_height_m: float | None = entry("Height of the lower pintle", -3, 30)
    neck_height_m: float | None = entry("Height of the neck bearing or upper pintle", 0.1, 40)
    upper_height_m: float | None = entry("Height of the upper bearing", 0.1, 50)
    coupling_height_m: float | None = entry("Height of the flange, or of the top of the cone", 0.1, 40)
    blade_inertia_cm4: float | None = entry("Inertia of the blade, for the beam model", 1, 1e9)
    support_stiffness_kn_m: float | None = entry("Stiffness of the sole piece or horn", 1, 1e9)
    horn_k11: float | None = entry("Horn with two bearings: K11 in m/kN", 0, 1)
    horn_k12: float | None = entry("Horn with two bearings: K12 in m/kN", 0, 1)
    horn_k22: float | None = entry("Horn with two bearings: K22 in m/kN", 0, 1)

    stock_diameter_mm: float | None = entry("Stock diameter at the neck", 10, 3000)
    upper_diameter_mm: float | None = entry("Stock diameter at the tiller, if less", 10, 3000)
    stock_yield_mpa: float | None = entry("Yield stress of stock and pintles", 200, 1200)
    stock_tensile_mpa: float | None = entry("Tensile strength of stock and pintles", 200, 1500)

    plate_thickness_mm: float | None = entry("Plating", 1, 200)
    web_thickness_mm: float | None = entry("Webs, or the arms of a single plate", 1, 200)
    plate_yield_mpa: float | None = entry("Yield stress of blade, trunk, horn and sole piece", 200, 700)
    horizontal_web_spacing_m: float | None = entry("Spacing of horizontal webs or arms", 0.05, 10)
    vertical_web_spacing_m: float | None = entry("Spacing of vertical webs", 0.05, 10)
    blade_modulus_cm3: float | None = entry("Modulus of the blade's section, or of an arm", 1, 1e8)
    blade_shear_area_cm2: float | None = entry("Shear area of the blade's section", 1, 1e6)
    housing_plate_mm: float | None = entry("Plating at the stock's housing", 1, 200)
    housing_web_mm: float | None = entry("Webs at the stock's housing", 1, 200)
    housing_opening: bool = entry("The housing has an opening, not welded shut", default=False)
    welds_confirmed: bool = entry("Checklist: welds and ribs follow 13.2.1.3-3", default=False)

    coupling: str | None = entry("Coupling", choices=COUPLINGS)
    cone_large_diameter_mm: float | None = entry("Large end of the cone", 10, 3000)
    cone_small_diameter_mm: float | None = entry("Small end of the cone", 10, 3000)
    cone_length_mm: float | None = entry("Length of the cone", 10, 6000)
    coupling_length_mm: float | None = entry("Length of the cone in contact", 10, 6000)
    gudgeon_outer_diameter_mm: float | None = entry("Least outer diameter of the gudgeon", 10, 6000)
    gudgeon_yield_mpa: float | None = entry("Yield stress of the gudgeon or flange", 200, 1200)
    push_up_mm: float | None = entry("Push-up length", 0, 200)
    nut_thread_mm: float | None = entry("Thread of the nut", 5, 3000)
    nut_height_mm: float | None = entry("Height of the nut", 5, 3000)
    nut_diameter_mm: float | None = entry("Outer diameter of the nut", 5, 5000)
    key_shear_area_cm2: float | None = entry("Shear area of the key", 0.1, 1e5)
    key_contact_area_cm2: float | None = entry("Contact area of the key", 0.1, 1e5)
    fastener_yield_mpa: float | None = entry("Yield stress of the key or bolts", 200, 1200)
    fastener_tensile_mpa: float | None = entry("Tensile strength of the bolts", 200, 1500)
    bolts: int | None = entry("Number of bolts", 1, 100)
    bolt_diameter_mm: float | None = entry("Diameter of the bolts", 5, 500)
    bolt_distance_mm: float | None = entry("Mean distance of the bolts from their centre", 10, 5000)
    flange_thickness_mm: float | None = entry("Thickness of the flange", 5, 1000)
    flange_tensile_mpa: float | None = entry("Tensile strength of the flange", 200, 1500)
    flange_edge_mm: float | None = entry("Metal outside the bolt holes", 1, 1000)

    lining: str | None = entry("Lining of the bearings", choices=_LININGS)
    upper_lining: str | None = entry("Lining of the upper bearing, if another", choices=_LININGS)
    sleeve_mm: float | None = entry("Thickness of the sleeves; 0 for none", 0, 200)
    bush_mm: float | None = entry("Thickness of the bushes", 1, 200)
    clearance_mm: float | None = entry("Clearance on the diameter", 0, 20)
    neck_length_mm: float | None = entry("Length of the neck bearing or upper pintle", 10, 4000)
    upper_length_mm: float | None = entry("Length of the upper bearing", 10, 4000)

    pintle_diameter_mm: float | None = entry("Diameter of the pintles", 10, 3000)
    pintle_length_mm: float | None = entry("Length of the lower pintle's bearing", 10, 4000)
    pintle_small_diameter_mm: float | None = entry("Small end of the pintle's cone", 10, 3000)
    pintle_cone_length_mm: float | None = entry("Length of the pintle's cone", 10, 6000)
    pintle_housing_diameter_mm: float | None = entry("Outer diameter of the pintle's housing", 10, 6000)
    pintle_push_up_mm: float | None = entry("Push-up length of the pintle", 0, 200)
    pintle_oil_injection: bool = entry("The pintle is fitted by oil injection", default=False)
    pintle_lever_m: float | None = entry("From mid bearing to the top of the pintle's cone", 0, 5)

    support_length_m: float | None = entry("Sole piece or horn: from the pintle to its root", 0.05, 20)
    support_modulus_cm3: float | None = entry("Its modulus against the rudder force", 1, 1e8)
    support_cross_modulus_cm3: float | None = entry("A sole piece's modulus in vertical bending", 1, 1e8)
    support_area_mm2: float | None = entry("Its shear area", 1, 1e8)
    horn_lever_m: float | None = entry("A horn's lever of torsion", 0, 10)
    horn_enclosed_area_m2: float | None = entry("Area enclosed by the horn's wall", 0.001, 50)
    horn_wall_mm: float | None = entry("Thickness of the horn's wall", 1, 500)

    trunk_span_m: float | None = entry("Trunk that carries the neck bearing: length below the shell", 0, 20)
    trunk_diameter_mm: float | None = entry("Outer diameter of the trunk", 20, 6000)
    trunk_wall_mm: float | None = entry("Wall of the trunk", 1, 1000)
    trunk_radius_mm: float | None = entry("Radius of the trunk's fillet at the shell", 0, 1000)
    trunk_top_height_m: float | None = entry("Height of the top of the trunk", 0.1, 50)
    seals: int | None = entry("Number of seals", 0, 10)
    seal_height_m: float | None = entry("Height of a single seal", 0.1, 50)
    deepest_waterline_m: float | None = entry("Deepest waterline at the rudder, above the baseline", 0.1, 40)

    @property
    def on_horn(self) -> bool:
        return self.type in ("D", "E")
