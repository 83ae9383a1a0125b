"""The parameters of each modelling tool. A part gives one or more members."""

from dataclasses import dataclass, field

from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh, Settings
from freecad_rules.model.profiles import Profile

Point = tuple[float, float, float]

AXES: dict[str, Point] = {"x": (1.0, 0.0, 0.0), "y": (0.0, 1.0, 0.0), "z": (0.0, 0.0, 1.0)}
SIDES: dict[str, Point] = {
    "up": (0.0, 0.0, 1.0),
    "down": (0.0, 0.0, -1.0),
    "port": (0.0, 1.0, 0.0),
    "starboard": (0.0, -1.0, 0.0),
    "forward": (1.0, 0.0, 0.0),
    "aft": (-1.0, 0.0, 0.0),
}
CENTRED = "centred"
DIRECTIONS = ("longitudinal", "transverse", "vertical")
MOST_REPEATS = 1000


@dataclass(frozen=True, kw_only=True)
class Part:
    """`name` starts the id of each member, and other parts refer to it."""

    name: str
    label: str
    group: str = ""
    settings: Settings = field(default_factory=Settings)

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.label}: {cause}")

    def require(self, condition: object, cause: str) -> None:
        if not condition:
            raise self.error(cause)

    def require_count(self, count: float) -> None:
        self.require(
            1 <= count <= MOST_REPEATS,
            say("it would be repeated {count:g} times; give 1 to {most}.", count=count, most=MOST_REPEATS),
        )


@dataclass(frozen=True, kw_only=True)
class Repeated(Part):
    """A part that stands `count` times, `step_m` apart, and perhaps again across the centreline."""

    count: int = 1
    step_m: Point = (0.0, 0.0, 0.0)
    both_sides: bool = False


@dataclass(frozen=True, kw_only=True)
class PlatePart(Repeated):
    """A plane outline through `points_m`; that line swept by `sweep_m`; or any `surface`.

    The thickness lies to `side` of it. An opening's width runs along the sweep, or else level.
    A plane outline is cut into separate plates at the seams.
    """

    thickness_mm: float
    points_m: tuple[Point, ...] = ()
    sweep_m: Point = (0.0, 0.0, 0.0)
    corner_radius_m: float = 0.0
    surface: Mesh | None = None
    side: str = CENTRED
    openings_m: tuple[Point, ...] = ()
    opening_width_m: float = 0.6
    opening_height_m: float = 0.8
    opening_radius_m: float = 0.3
    seams_y_m: tuple[float, ...] = ()
    seams_z_m: tuple[float, ...] = ()


@dataclass(frozen=True, kw_only=True)
class StiffenerRun(Part):
    """Stiffeners on every copy of `plate`, from its aft, starboard or lower edge. A count of 0 fills it."""

    plate: str = ""
    profile: Profile
    spacing_m: float
    first_m: float
    side: str
    count: int = 0
    direction: str = "longitudinal"
    flip_flange: bool = False
    sniped_start: bool = False
    sniped_end: bool = False
    start_setback_m: float = 0.0
    end_setback_m: float = 0.0


@dataclass(frozen=True, kw_only=True)
class GirderPart(Part):
    """Webs with face plates, standing on `plates` where `axis` is `position_m`, then every `spacing_m`.

    The start is the aft, starboard or lower end. An end depth of 0 means no taper.
    """

    plates: tuple[str, ...] = ()
    axis: str
    position_m: float
    side: str
    depth_m: float
    thickness_mm: float
    end_depth_m: float = 0.0
    face_plate: Profile | None = None
    count: int = 1
    spacing_m: float = 0.0
    both_sides: bool = False
    start_setback_m: float = 0.0
    end_setback_m: float = 0.0
    opening_spacing_m: float = 0.0
    opening_width_m: float = 0.6
    opening_height_m: float = 0.4

    @property
    def overall_depth_m(self) -> float:
        return self.depth_m + (self.face_plate.web_thickness_mm / 1e3 if self.face_plate else 0.0)


@dataclass(frozen=True, kw_only=True)
class BracketPart(Repeated):
    """A bracket in the corner between two arms. A stiffener `clearance_m` deep lies along the first."""

    corner_m: Point
    first_arm_m: Point
    second_arm_m: Point
    thickness_mm: float
    toe_m: float = 0.015
    clearance_m: float = 0.0


@dataclass(frozen=True, kw_only=True)
class PillarPart(Repeated):
    foot_m: Point
    head_m: Point
    profile: Profile


@dataclass(frozen=True, kw_only=True)
class CorrugationPart(Repeated):
    """Folds that fill a plane outline and reach `depth_m` to `side` of it, with a flange in its middle."""

    points_m: tuple[Point, ...]
    thickness_mm: float
    depth_m: float
    flange_m: float
    pitch_m: float
    side: str = "forward"
    horizontal: bool = False
