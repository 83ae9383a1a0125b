"""Mooring lines, winches and fittings, and the structure under them."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.checklist import BY_DESIGNER, Confirmation
from freecad_rules.rules.dates import Day, mooring_amended
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
)
from freecad_rules.rules.tables import among, basis_where, first_of, lookup, needed, warn

LINE_MATERIALS = ("steel_wire", "polyamide", "other_fibre")
Material = Annotated[Words, one_of(*LINE_MATERIALS)]


@dataclass(frozen=True)
class Line:
    least_ldbf_kn: Floats
    ldbf_is_capped: Bools
    most_ldbf_kn: Floats
    least_diameter_mm: Floats
    passes: Bools
    warning: Words


@rule(
    "mooring.line",
    title="Line design break force and diameter",
    clause="Part C 14.4.3.2-1(3), 14.4.4.3-3(3)",
    basis=Basis.CLASSNK,
    formula="MBLsd ≤ LDBF ≤ 1.05 MBLsd; before the amendment LDBF ≥ 1.2 (polyamide) or 1.1 (other fibre) "
    "MBLsd; fibre ropes ≥ 20 mm",
)
def line(
    *,
    edition: Edition,
    mbl_sd_kn: Positive,
    ldbf_kn: Positive,
    material: Material,
    diameter_mm: Positive,
    keel_date: Day | None = None,
    delivery_date: Day | None = None,
    arrangement_applies: Flag = default(True),
) -> Line:
    """The LDBF of nylon is wet and spliced. The cap belongs to 14.4.4; see mooring.scope."""
    new, fibre = mooring_amended(edition, keel_date, delivery_date), material != "steel_wire"
    capped = new & arrangement_applies
    # Without the cap nothing contradicts the higher strength of fibre ropes, so it stands.
    least = mbl_sd_kn * np.where(capped, 1, lookup(material, {"polyamide": 1.2, "other_fibre": 1.1}, 1))
    most, diameter = np.where(capped, 1.05 * mbl_sd_kn, np.maximum(ldbf_kn, least)), 20.0 * fibre
    passes = (ldbf_kn >= least - 1e-9) & (ldbf_kn <= most + 1e-9) & (diameter_mm >= diameter)
    remark = say("The 110 and 120 % for fibre ropes contradict the cap of 105 %, and are read as deleted.")
    return Line(least, capped, most, diameter, passes, warn((capped & fibre, remark)))


@dataclass(frozen=True)
class WorkingLoad:
    wll_kn: Floats


@rule(
    "mooring.working_load",
    title="Working load limit of a line",
    clause="Part C 14.4.4.5",
    basis=Basis.CLASSNK,
    formula="WLL = 0.55 MBLsd for steel wire, 0.50 MBLsd for synthetics",
)
def working_load(*, mbl_sd_kn: Positive, material: Material) -> WorkingLoad:
    """Where 14.4.4 applies, no line is loaded beyond this."""
    return WorkingLoad(mbl_sd_kn * np.where(material == "steel_wire", 0.55, 0.5))


@dataclass(frozen=True)
class Verdict:
    ratio: Floats
    passes: Bools


@rule(
    "mooring.brake",
    title="Holding capacity of a winch brake",
    clause="Part C 14.4.4.3-1(5)",
    basis=Basis.CLASSNK,
    formula="holding capacity < MBLsd, or the brake is reliably adjustable",
)
def brake(*, mbl_sd_kn: Positive, brake_holding_kn: Positive, adjustable: Flag = default(False)) -> Verdict:
    """Where 14.4.4 applies, the brake slips before the line parts."""
    return Verdict(brake_holding_kn / mbl_sd_kn, adjustable | (brake_holding_kn < mbl_sd_kn))


@rule(
    "mooring.bend_ratio",
    title="D/d of a fitting or drum",
    clause="Part C 14.4.4.3-2, -3, 14.4.4.4",
    basis=Basis.CLASSNK,
    formula="D/d ≥ the rope maker's minimum",
)
def bend_ratio(
    *, fitting_diameter_mm: Positive, line_diameter_mm: Positive, least_ratio: Positive
) -> Verdict:
    """The rule gives no number of its own."""
    ratio = fitting_diameter_mm / line_diameter_mm
    return Verdict(ratio, ratio >= least_ratio)


@dataclass(frozen=True)
class Fitting:
    least_rating_kn: Floats
    most_marked_swl_kn: Floats


@rule(
    "mooring.fitting",
    title="Strength and marking of a mooring fitting",
    clause="Part C Guidance figure C14.4.1-2",
    basis=Basis.CLASSNK,
    formula="standard fitting: rated SWL ≥ MBLsd; other: design load 1.15 MBLsd; marked SWL ≤ MBLsd",
)
def fitting(*, mbl_sd_kn: Positive, standard: Flag = default(True)) -> Fitting:
    """A standard bollard is rated for a figure-of-eight. The rating of any other is its design line load."""
    return Fitting(mbl_sd_kn * np.where(standard, 1, 1.15), mbl_sd_kn)


@dataclass(frozen=True)
class SupportLoad:
    line_load_kn: Floats
    resultant_kn: Floats
    height_m: Floats
    moment_knm: Floats
    most_tow_kn: Floats
    basis_of_result: Words


@rule(
    "mooring.support_load",
    title="Design load on the structure under mooring and towing gear",
    clause="Part C Guidance figure C14.4.1-2; IACS UR A2.1.3, A2.2.3",
    stands_in_for="Part C 14.4.2, 14.4.3, but for fittings",
    basis=Basis.IACS,
    formula="fitting 1.15 MBLsd; winch 1.25 max(brake, 0.8 MBLsd); capstan and normal towing 1.25 F; "
    "resultant 2 P sin(θ/2)",
)
def support_load(
    *,
    gear: Annotated[Words, one_of("fitting", "bollard", "winch", "capstan", "normal_towing", "other_towing")],
    mbl_sd_kn: Positive,
    force_kn: Positive | None = None,
    deflection_deg: Annotated[Floats, Number(least=0, most=180)] | None = None,
    gear_height_m: NonNegative = default(0.0),
) -> SupportLoad:
    """The force is the brake's holding load, the greatest hauling force or the intended towing load.

    For other towing give the tow line's MBLsd. Without a deflection the line ends at the gear. On a bollard
    it acts at 4/5 of the tube, and a figure-of-eight can put twice its load on one post.
    """
    fixed, towing = among(gear, "fitting", "bollard"), among(gear, "normal_towing", "other_towing")
    force = needed("force_kn", force_kn, ~fixed & (gear != "other_towing"))
    load = first_of(
        (fixed, 1.15 * mbl_sd_kn),
        (gear == "winch", 1.25 * np.maximum(force, 0.8 * mbl_sd_kn)),
        (gear == "other_towing", mbl_sd_kn),
        otherwise=1.25 * force,
    )
    resultant = load if deflection_deg is None else 2 * load * np.sin(np.radians(deflection_deg) / 2)
    height = gear_height_m * np.where(gear == "bollard", 0.8, 1)
    basis = (
        basis_where(gear == "fitting", Basis.CLASSNK, Basis.IACS)
        if deflection_deg is None
        else np.asarray(Basis.DERIVED.value)
    )
    return SupportLoad(load, resultant, height, resultant * height, 0.8 * load * towing, basis)


@dataclass(frozen=True)
class SupportStress:
    allowable_normal_mpa: Floats
    allowable_shear_mpa: Floats
    corrosion_mm: Floats
    utilisation: Floats


@rule(
    "mooring.support_stress",
    title="Stress in a fitting or the structure under it",
    clause="IACS UR A2.2.5, A2.4, A2.5",
    stands_in_for="Part C 14.4.3",
    basis=Basis.IACS,
    formula="σ ≤ σY, τ ≤ 0.6 σY on net scantlings; from finite elements, von Mises ≤ σY",
)
def support_stress(
    *,
    normal_mpa: Real,
    shear_mpa: Real = default(0.0),
    yield_mpa: Positive,
    rubbed_by_line: Flag = default(False),
) -> SupportStress:
    """The addition is for pedestals and fittings that follow no standard; the hull keeps its own."""
    utilisation = np.maximum(np.abs(normal_mpa), np.abs(shear_mpa) / 0.6) / yield_mpa
    return SupportStress(yield_mpa, 0.6 * yield_mpa, 2.0 + rubbed_by_line, utilisation)


@dataclass(frozen=True)
class Seating:
    met: Bools


@rule(
    "mooring.seating",
    title="Gear stands over a stiffener or girder",
    clause="Part C 14.4.3.3-2",
    basis=Basis.CLASSNK,
    formula="a stiffener or girder passes under the foot, or the deck is reinforced",
)
def seating(*, distance_mm: NonNegative, reinforced: Flag = default(False)) -> Seating:
    """The distance runs from the edge of the foot to the nearest stiffener, girder or bulkhead below."""
    return Seating(reinforced | (distance_mm == 0))


@rule(
    "mooring.arrangement",
    title="Mooring arrangement",
    clause="Part C 14.4.4.2",
    basis=Basis.CLASSNK,
    formula=BY_DESIGNER,
)
def arrangement(*, confirmed: Flag) -> Confirmation:
    """1 A straight, clear lead from winch to fairlead. 2* Otherwise rollers, short runs and few turns.
    3 The supervisor sees deck and quay from a safe place. 4* The crew see the lines. 5* So does the winch
    operator, from safe controls. 6 Adequate light. 7 Shore layouts, obstructions and canals are allowed for.
    8* Free access to the gear. 9* People are kept from tensioned lines. 10 The whole area is signed as a
    snap-back zone. 11* Little handling by hand.

    The plan says that the starred items are met, or why not and what replaces them.
    """
    return Confirmation(confirmed)


@rule(
    "mooring.plan",
    title="Mooring plan and selection of gear",
    clause="Part C 14.4.1.4, 14.4.4.3",
    basis=Basis.CLASSNK,
    formula=BY_DESIGNER,
)
def plan(*, confirmed: Flag) -> Confirmation:
    """As amended, the plan gives each brake's holding capacity and each line's length, and the lines'
    specification their LDBF and least bend diameter.

    Selection considers split drums, remote control, constant tension, noise, chafe, tails, and like lines
    for like duty.
    """
    return Confirmation(confirmed)
