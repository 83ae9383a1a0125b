"""The hull girder's cross-section."""

from dataclasses import dataclass

from freecad_rules.rules.inputs import Floats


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
class HullSection:
    """`flaw` says why this is no whole hull girder, and is empty if it is one."""

    x_m: float
    parts: tuple[SectionPart, ...]
    gross: SectionProperties
    n50: SectionProperties
    deck_at_side_m: float
    flaw: str = ""
