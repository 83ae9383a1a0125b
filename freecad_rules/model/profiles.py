"""The cross-section of a bar."""

from dataclasses import dataclass
from typing import Literal

ProfileKind = Literal[
    "flat", "bulb", "angle", "tee", "i_beam", "channel", "tube", "box", "round", "half_round", "u", "polygon"
]


@dataclass(frozen=True)
class Profile:
    """As-built dimensions.

    In the profile's own plane v rises along the web from its foot, and u runs along the flange from
    the middle of the web; an angle's or bulb's flange lies towards +u.

    `height_mm` is overall, flange included, and a tube's outside diameter. `flange_width_mm` includes
    the web, on a bulb too. `web_thickness_mm` is a tube's wall. A `u` is a trough standing on its two
    webs, `foot_width_mm` apart. Only a `polygon` has `outline_mm`: rings of (u, v), the outer one first.
    """

    kind: ProfileKind
    height_mm: float
    web_thickness_mm: float
    flange_width_mm: float = 0.0
    flange_thickness_mm: float = 0.0
    root_radius_mm: float = 0.0
    toe_radius_mm: float = 0.0
    foot_width_mm: float = 0.0
    outline_mm: tuple[tuple[tuple[float, float], ...], ...] = ()
