"""Corrosion additions: one term for the space on each face, and their total."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Words, default, one_of, stand_in
from freecad_rules.rules.tables import among, basis_where, first_of

_CARGO_TANKS = ("cargo_oil", "chemical")
_SERVICE_SPACES = ("fuel_oil", "lubricating_oil", "fresh_water", "void")
_DRY_SPACES = ("general_cargo", "containers", "vehicles", "dry", "machinery", "accommodation")
SPACES = ("sea", "weather", "ballast", "bulk", "ballast_hold", *_CARGO_TANKS, *_SERVICE_SPACES, *_DRY_SPACES)
PARTS = (
    "other",
    "face_plate",
    "inner_bottom",
    "hopper",
    "transverse_bulkhead",
    "lower_stool",
    "frame_bracket",
)
Space = Annotated[Words, one_of(*SPACES)]


@dataclass(frozen=True)
class Face:
    face_mm: Floats
    basis_of_result: Words


@rule(
    "corrosion.face",
    title="Corrosion addition of one face",
    clause="IACS CSR-BC Ch 3 Sec 3",
    stands_in_for="Part C 3.3.3",
    basis=Basis.UNCONFIRMED,
    formula="tc1 from the table, by the space on this face and the member's place in it",
)
def face(
    *,
    space: Space,
    part: Annotated[Words, one_of(*PARTS)] = default("other"),
    near_weather_deck: Flag = default(False),
    upper_part: Flag = default(False),
    under_ceiling: Flag = default(False),
    heavy_bulk_carrier: Flag = default(False),
    slope_deg: NonNegative = default(90.0),
    between_draughts: Flag = default(False),
) -> Face:
    """Only the values for cargo tanks are unconfirmed.

    near_weather_deck: in the top 3 m of a tank under a weather deck. upper_part: of a bulk hold.
    heavy_bulk_carrier: 150 m or more, for cargo of 1.0 t/m³ or more. slope_deg: from the horizontal.
    between_draughts: between the ballast and the scantling draught.
    """
    face_plate = part == "face_plate"
    ballast = np.where(face_plate, 1.5, 1.2) + np.where(near_weather_deck, 0.5, 0)
    hold = _bulk_hold_mm(part, upper_part, under_ceiling, heavy_bulk_carrier)
    cargo_tank = among(space, *_CARGO_TANKS)
    oil = first_of((part == "inner_bottom", 2.1), (near_weather_deck, 1.7), (face_plate, 1.4), otherwise=1.0)
    face_mm = first_of(
        (space == "ballast", ballast),
        (space == "bulk", hold),
        (space == "ballast_hold", np.maximum(ballast, hold)),
        (cargo_tank, oil),
        (space == "weather", np.where(slope_deg <= 20, 1.7, 1.0)),
        (space == "sea", np.where(between_draughts, 1.5, 1.0)),
        (among(space, *_SERVICE_SPACES), 0.7),
        otherwise=0.5,
    )
    return Face(face_mm, basis_where(cargo_tank, Basis.UNCONFIRMED, Basis.IACS))


def _bulk_hold_mm(part: Words, upper_part: Flag, under_ceiling: Flag, heavy: Flag) -> Floats:
    floor, bulkhead = among(part, "inner_bottom", "hopper"), part == "transverse_bulkhead"
    rows = (
        (floor & under_ceiling, 1.2, 2.0),
        (floor, 2.4, 3.7),
        (part == "lower_stool", 2.6, 5.2),
        (bulkhead & upper_part, 1.0, 2.4),
        (bulkhead, 1.5, 3.0),
        (part == "frame_bracket", 1.2, 2.2),
        (upper_part, 1.0, 1.8),
    )
    branches = ((where, np.where(heavy, heavy_mm, usual_mm)) for where, usual_mm, heavy_mm in rows)
    return first_of(*branches, otherwise=np.where(heavy, 2.0, 1.2))


def up_to_half_mm(thickness_mm: Floats) -> Floats:
    """A sum that is on a half millimetre but for round-off stays."""
    return np.ceil(np.round(2 * thickness_mm, 9)) / 2


@dataclass(frozen=True)
class Addition:
    faces_mm: Floats
    addition_mm: Floats


@rule(
    "corrosion.addition",
    title="Corrosion addition",
    clause="IACS CSR Pt 1 Ch 3 Sec 3",
    stands_in_for="Part C 3.3.3",
    basis=Basis.IACS,
    formula="tc = (tc1 + tc2, rounded up to 0.5 mm) + 0.5; at least 2.0 except on stiffeners",
)
def addition(
    *,
    face_1_mm: NonNegative,
    face_2_mm: NonNegative,
    stiffener: Flag = default(False),
    ballast_against: Annotated[Words, one_of("unheated", "heated_fuel", "heated_cargo")] = default(
        "unheated"
    ),
    reserve_mm: NonNegative = stand_in(0.5),
    least_mm: NonNegative = stand_in(2.0),
) -> Addition:
    """The total for both faces. ballast_against: what lies beyond a ballast tank's boundary."""
    faces = face_1_mm + face_2_mm + np.where(ballast_against == "heated_fuel", 0.7, 0)
    total = up_to_half_mm(faces) + reserve_mm + np.where(ballast_against == "heated_cargo", 0.5, 0)
    return Addition(faces, np.where(stiffener, total, np.maximum(total, least_mm)))


@rule(
    "corrosion.container_ship",
    title="Corrosion addition of a container ship",
    clause="IACS UR S11A.1.3",
    stands_in_for="Part C 3.3.3",
    basis=Basis.IACS,
    formula="tc = tc1 + tc2 + 0.5",
)
def container_ship_addition(
    *,
    space_1: Space,
    space_2: Space,
    exposed_mm: NonNegative = stand_in(1.0),
    sheltered_mm: NonNegative = stand_in(0.5),
    reserve_mm: NonNegative = stand_in(0.5),
) -> Addition:
    """Sea, weather, ballast and container holds count as exposed; accommodation adds nothing."""

    def face_mm(space: Words) -> Floats:
        exposed = among(space, "sea", "weather", "ballast", "ballast_hold", "containers")
        return first_of((exposed, exposed_mm), (space == "accommodation", 0), otherwise=sheltered_mm)

    faces = face_mm(space_1) + face_mm(space_2)
    return Addition(faces, faces + reserve_mm)
