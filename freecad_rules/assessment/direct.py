"""What the rule checks need to know of the finite element analysis, which they may not import."""

from freecad_rules.rules.buckling.edge_factors import trough_factors
from freecad_rules.rules.buckling.stiffener import u_stiffener_buckling
from freecad_rules.rules.cover_loads import (
    cargo_load,
    container_load,
    horizontal_load,
    point_load,
    weather_load,
)
from freecad_rules.rules.csr_t.analysis import fe_yield, opening_screening
from freecad_rules.rules.direct_strength import hull_plate_buckling, hull_stiffener_buckling, hull_yield
from freecad_rules.rules.hatch_covers import (
    cover_deflection,
    cover_flange,
    cover_other_requirements,
    cover_plate_buckling,
    cover_skirt,
    cover_stiffener,
    cover_stiffener_buckling,
    cover_thickness,
)
from freecad_rules.rules.hold_analysis import end_moment, end_zone, fine_mesh

# The rules whose `not_checked` rows an analysis of the hold replaces.
SETTLED_BY_ANALYSIS = ("double_hull.",)

# Named here so that the coverage page counts them as applied.
APPLIED_BY_ANALYSIS = (
    *(hull_yield, hull_plate_buckling, hull_stiffener_buckling, end_moment, end_zone, fine_mesh),
    *(fe_yield, opening_screening, trough_factors, u_stiffener_buckling),
    *(weather_load, horizontal_load, cargo_load, point_load, container_load),
    *(cover_plate_buckling, cover_stiffener_buckling, cover_deflection, cover_other_requirements),
    *(cover_thickness, cover_skirt, cover_stiffener, cover_flange),
)
