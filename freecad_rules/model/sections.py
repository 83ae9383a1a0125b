"""The hull girder's cross-section."""

from dataclasses import dataclass

from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Floats, Ints


@dataclass(frozen=True)
class SectionProperties:
    area_m2: float
    neutral_axis_m: float
    inertia_m4: float
    modulus_deck_m3: float
    modulus_bottom_m3: float
    centre_y_m: float
    inertia_horizontal_m4: float


@dataclass(frozen=True, eq=False)
class SectionPart:
    """One member where the section cuts it."""

    member: str
    outlines_m: tuple[Floats, ...]  # closed rings of (y, z), gross
    lines_m: tuple[Floats, ...]  # a plate's middle lines, or a bar's foot and the top of its web
    effective: bool


@dataclass(frozen=True, eq=False)
class Strips(Columns):
    """The plating that counts, in straight pieces along the middle of its thickness."""

    member: Ints  # index into Structure.members
    ends_m: Floats  # (n, 2, 2): two points (y, z)
    thickness_mm: Floats
    n50_mm: Floats


@dataclass(frozen=True, eq=False)
class Longitudinals(Columns):
    """The bars that count. Their areas leave out what overlaps other members."""

    member: Ints  # index into Structure.members
    foot_m: Floats  # (n, 2)
    centre_m: Floats
    n50_area_m2: Floats


@dataclass(frozen=True)
class Station:
    """The section at `x_m` is the weakest of its stretch, and stands for all of it."""

    x_m: float
    aft_m: float
    fore_m: float


@dataclass(frozen=True, eq=False)
class HullSection:
    """`flaw` says why this is no whole hull girder, and is empty if it is one.

    A member that counts only in part has two parts. `notes` tell the user what was assumed.
    """

    x_m: float
    parts: tuple[SectionPart, ...]
    gross: SectionProperties
    n50: SectionProperties
    deck_at_side_m: float
    flaw: str = ""
    notes: tuple[str, ...] = ()
    mirrored: bool = False
    strips: Strips | None = None
    longitudinals: Longitudinals | None = None
    ultimate_hogging_knm: float | None = None
    ultimate_sagging_knm: float | None = None  # negative
