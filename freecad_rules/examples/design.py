"""What the midship generator is asked for, and what it gives."""

from dataclasses import dataclass

from freecad_rules.examples import MOST_HOLDS
from freecad_rules.geometry.parametric.assembly import assemble_all
from freecad_rules.geometry.parametric.parts import Part
from freecad_rules.model.entries import entry
from freecad_rules.model.members import Bar, Plate
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Structure


@dataclass(frozen=True)
class Choices:
    """What is left out is chosen to suit the ship's type and size."""

    holds: int = entry("Holds", 1, MOST_HOLDS, default=2)
    hold_length_m: float | None = entry("Hold length", 4, 60)
    frame_spacing_m: float | None = entry("Frame spacing", 0.5, 1.2)
    frames_per_web: int | None = entry("Frame spaces between webs", 2, 6)
    stiffener_spacing_m: float | None = entry("Spacing of longitudinals", 0.5, 1.1)
    double_bottom_height_m: float | None = entry("Double bottom height", 0.9, 4)
    wing_breadth_m: float | None = entry("Breadth of the double side or hopper", 1, 9)


@dataclass(frozen=True, eq=False)
class Design:
    """A cargo block as plain data. Frame 0 is at the aft end of the rule length."""

    ship: Ship
    parts: tuple[Part, ...]
    spaces: tuple[Space, ...]
    frame_spacing_m: float

    def structure(self) -> Structure:
        members = assemble_all(self.parts)
        return Structure(
            self.ship,
            tuple(member for member in members if isinstance(member, Plate)),
            tuple(member for member in members if isinstance(member, Bar)),
            self.spaces,
        )
