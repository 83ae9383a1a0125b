"""Structural members, wherever they came from. x runs forward, y to port, z up from the baseline."""

from dataclasses import dataclass, field
from typing import Literal

from freecad_rules.model.entries import entry
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Overrides
from freecad_rules.rules.inputs import Floats, Ints

STEEL_DENSITY_KG_M3 = 7850.0

ROLES = (
    "keel",
    "bottom",
    "bilge",
    "side",
    "deck",  # exposed to the weather
    "inner_deck",
    "inner_bottom",
    "inner_side",  # hopper and topside slopes too
    "bulkhead",
    "girder",  # fore and aft: bottom and deck girders, stringers
    "floor",
    "web",  # athwartships: web frames and deck transverses; the webs on a bulkhead too
    "coaming",
    "other",
)
SHELL = ("keel", "bottom", "bilge", "side")
# Corrosion may take a whole wall; this much is left, so that it fails by a finite margin.
LEAST_NET_MM = 0.1
ENDS = ("fixed", "one_sniped", "sniped")


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles that share their vertices and are all wound the same way."""

    vertices_m: Floats
    triangles: Ints


@dataclass(frozen=True)
class Settings:
    """What the user or the file says of a member. Each replaces what would be found from geometry."""

    grade: str | None = entry("Steel grade")
    yield_mpa: float | None = entry("Yield stress", 170, 700)
    stainless: str | None = entry("Stainless steel", choices=("rolled", "clad"))
    cargo_temperature_c: float | None = entry("Highest cargo temperature on stainless steel", -200, 100)
    role: str | None = entry("Role", choices=ROLES)
    ends: str | None = entry("End connections", choices=ENDS)
    span_m: float | None = entry("Span", 0.05, 100)
    spacing_mm: float | None = entry("Spacing", 10, 50_000)
    corrosion_mm: float | None = entry("Corrosion addition", 0, 15)
    longitudinal: bool | None = entry("Takes part in hull girder strength")
    positive_side: str | None = entry("Above, to port or forward: sea, weather, dry or a space's name")
    negative_side: str | None = entry("Below, to starboard or aft: sea, weather, dry or a space's name")
    deck_load_kpa: float | None = entry("Static deck load", 0, 2000)
    pressure_kpa: float | None = entry("Design pressure in the maximum load condition", 0, 5000)
    girder_model: int | None = entry("Girder: model of table 7.2.2-1", 1, 7)
    girder_span_m: float | None = entry("Girder: span", 0.5, 100)
    girder_breadth_m: float | None = entry("Girder: loaded breadth", 0.1, 100)
    hatch_cover_load_kpa: float | None = entry("Girder: design load on the hatch cover it carries", 0, 2000)
    stern_frame: str | None = entry("Shell at the stern frame", choices=("stern_frame", "boss_or_heel"))
    bracket: str | None = entry("CSR-T: duty of a bracket", choices=("end", "tripping", "in_tension"))
    tripping_spacing_m: float | None = entry("CSR-T: spacing of a face plate's tripping brackets", 0.1, 50)
    gauged_mm: float | None = entry("Gauged thickness of the plate or web", 0.1, 200)
    gauged_flange_mm: float | None = entry("Gauged thickness of the flange", 0.1, 200)
    owner_extra_mm: float | None = entry("Owner's extra thickness, for renewal only", 0, 20)
    fatigue_k_a: float | None = entry("Fatigue: stress concentration under axial load", 1, 5)
    fatigue_k_b: float | None = entry("Fatigue: stress concentration under lateral load", 1, 5)
    fatigue_k_n: float | None = entry("Fatigue: factor Kn of angles and bulbs", 1, 5)
    hatch_cover: str | None = entry(
        "Hatch cover: a part of one, or a bearing that rests on the coaming", choices=("part", "bearing")
    )
    overrides: Overrides = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Plate:
    """A plate of one thickness. Holes are left out of `surface`.

    The middle of the thickness lies `offset_mm` from `surface` along its normal. `group` is the deck,
    bulkhead or girder that the user sees it in; it has no structural meaning.
    """

    id: str
    label: str
    surface: Mesh
    thickness_mm: float
    offset_mm: float = 0.0
    kind: Literal["plate", "bracket", "corrugation"] = "plate"
    group: str = ""
    settings: Settings = field(default_factory=Settings)


@dataclass(frozen=True, eq=False)
class Bar:
    """A profile swept along `trace_m`, a polyline through the profile's origin.

    `web_direction` and `flange_direction` are the unit v and u axes of the profile at each point. A
    stiffener's trace lies on its plate, anywhere from one face to the other. A face plate is a `flat`
    profile that lies across the edge of its web, or any other profile standing on that edge.

    `standoff_mm` is how far a stiffener's trace lies from its plate's `surface`, where that is known.
    """

    id: str
    label: str
    profile: Profile
    trace_m: Floats
    web_direction: Floats
    flange_direction: Floats
    kind: Literal["stiffener", "face_plate", "pillar"] = "stiffener"
    sniped: tuple[bool, bool] = (False, False)
    group: str = ""
    settings: Settings = field(default_factory=Settings)
    standoff_mm: float | None = None

    @property
    def moulded_trace_m(self) -> Floats:
        """It stays the same to the last digit when a thicker plate lifts the stiffener."""
        if self.standoff_mm is None:
            return self.trace_m
        return (self.trace_m - self.web_direction * self.standoff_mm / 1000).round(9) + 0.0


Member = Plate | Bar
