"""Tanks, holds and other spaces, and what they contain."""

from dataclasses import dataclass

from freecad_rules.model.entries import entry
from freecad_rules.model.members import Mesh

LIQUIDS = ("ballast", "cargo_oil", "chemical", "fuel_oil", "lubricating_oil", "fresh_water")
HOLDS = ("bulk", "ballast_hold", "general_cargo", "containers", "vehicles")
CONTENTS = (*LIQUIDS, *HOLDS, "void", "dry", "machinery", "accommodation")


@dataclass(frozen=True, eq=False)
class Space:
    """Given by a closed `boundary`, or by `point_m` inside the plating that encloses it."""

    id: str
    label: str
    boundary: Mesh | None = None
    point_m: tuple[float, float, float] | None = None
    contents: str | None = entry("Contents", choices=CONTENTS)
    density_t_m3: float | None = entry("Density of the contents", 0.1, 8)
    air_pipe_height_m: float | None = entry("Height of the air pipe above the tank top", 0, 60)
    vapour_pressure_kpa: float | None = entry("Setting of the pressure valve", 0, 2000)
    cargo_mass_tonnes: float | None = entry("Greatest cargo mass", 0, 200_000)
    repose_angle_deg: float | None = entry("Angle of repose", 0, 60)
    deck_load_kpa: float | None = entry("Static cargo load on the floor", 0, 2000)
    empty_draught_m: float | None = entry("Greatest draught at sea with this hold empty", 0.1, 35)
    loaded_draught_m: float | None = entry("Least draught at sea with this hold loaded", 0.1, 35)
    partly_filled: bool | None = entry("May be partly filled at sea; by default, cargo tanks are")
    sloshing_factor: float | None = entry("Sloshing factor Ch1 of table 4.8.2-15", 0, 100)
    flow_through_exchange: bool = entry("Ballast is exchanged by flowing through", default=False)
    test_head_m: float | None = entry("Test water level above the baseline", 0, 100)
    double_hull_shear_kn: float | None = entry("Double hull: shear force in a web, by 7.3.3", 0, 1e6)
    double_hull_moment_x_knm: float | None = entry("Double hull: moment MX per metre, by 7.3.3", 0, 1e6)
    double_hull_moment_y_knm: float | None = entry("Double hull: moment MY per metre, by 7.3.3", 0, 1e6)
    heated: bool | None = entry("CSR-T: the cargo or fuel is heated")
