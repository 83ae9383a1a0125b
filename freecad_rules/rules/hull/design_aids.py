"""Hull girder stress before a section exists, and how far high-tensile steel must reach."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Flag, Floats, Positive, Real, Words, default, one_of, require
from freecad_rules.rules.tables import among, needed, warn


@dataclass(frozen=True)
class EarlyStress:
    vertical_stress_mpa: Floats
    stress_mpa: Floats
    warning: Words


@rule(
    "hull.early_stress",
    title="Hull girder stress for first sizing",
    clause="Part C Appendix C1 1.4",
    basis=Basis.CLASSNK,
    editions=("A25", "A26"),
    formula="σHF = 190/K f |z − zn|/|zD or zB − zn|; RP, BP: max(β σHF + 0.35 CMH |y|, CMH |y|); "
    "CMH = min(118/Bx2, 5.9), β = (0.35 MW + MS)/(MW + MS)",
)
def early_stress(
    *,
    condition: Annotated[Words, one_of("HF", "HM", "RP", "BP")],
    z_m: Real,
    neutral_axis_m: Real,
    z_deck_m: Real,
    material_factor: Positive,
    z_bottom_m: Real = default(0.0),
    deck_share: Positive = default(1.0),
    bottom_share: Positive = default(1.0),
    y_m: Real = default(0.0),
    breadth_m: Positive | None = None,
    still_water_moment_knm: Real | None = None,
    wave_moment_knm: Real | None = None,
) -> EarlyStress:
    """The shares are of the permissible stress. Give the moments of hogging, then those of sagging."""
    require(
        (z_bottom_m < neutral_axis_m) & (neutral_axis_m < z_deck_m),
        say("neutral_axis_m must lie between z_bottom_m and z_deck_m."),
    )
    gradient = np.where(
        z_m >= neutral_axis_m,
        deck_share / (z_deck_m - neutral_axis_m),
        bottom_share / (neutral_axis_m - z_bottom_m),
    )
    vertical = 190 / material_factor * gradient * np.abs(z_m - neutral_axis_m)
    beam_sea = among(condition, "RP", "BP")
    still = np.abs(needed("still_water_moment_knm", still_water_moment_knm, beam_sea))
    wave = np.abs(needed("wave_moment_knm", wave_moment_knm, beam_sea))
    beta = np.where(wave + still > 0, (0.35 * wave + still) / (wave + still), 1)
    horizontal = np.minimum(118 / needed("breadth_m", breadth_m, beam_sea), 5.9) * np.abs(y_m)
    stress = np.where(beam_sea, np.maximum(beta * vertical + 0.35 * horizontal, horizontal), vertical)
    remark = say(
        "The hull girder stress is an estimate for first sizing; final scantlings need the real section."
    )
    return EarlyStress(vertical, stress, warn((True, remark)))


@dataclass(frozen=True)
class HighTensileExtent:
    stress_mpa: Floats
    extent_m: Floats
    section: Words


@rule(
    "hull.high_tensile_extent",
    title="Vertical extent of high-tensile steel",
    clause="Part C Annex 5.1 An1.2.1",
    basis=Basis.CLASSNK,
    formula="zhts = z1 (1 − σperm/σL); σL = |M| × lever/I",
)
def high_tensile_extent(
    *,
    edition: Edition,
    moment_knm: Real,
    inertia_m4: Positive,
    distance_m: Positive,
    permissible_stress_mpa: Positive,
    lever_m: Positive | None = None,
    container_ship: Flag = default(False),
) -> HighTensileExtent:
    """From the deck or baseline, distance_m from the neutral axis; lever_m is VD where a coaming counts.

    The permissible stress is that of the weaker steel beside the zone. The output `section` names the
    inertia to give: we read the rule as gross from A25, except on container ships.
    """
    stress = np.abs(moment_knm) / inertia_m4 * (distance_m if lever_m is None else lever_m) / 1000
    extent = distance_m * np.maximum(1 - permissible_stress_mpa / stress, 0)
    return HighTensileExtent(stress, extent, np.where(edition.a25 & ~container_ship, "gross", "n50"))
