"""A box ship of imported members, with a deck of parametric objects and a side of the user's own solids."""

from dataclasses import replace

from freecad_rules.document.importing import add_structure
from freecad_rules.document.parametric.adding import add_part
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.parametric.parts import PlatePart, StiffenerRun
from freecad_rules.model.profiles import Profile
from tests.geometry.builders import box_ship

AFT_M, FORE_M = 54.0, 60.0


def build_mixed_ship(document):
    ship = box_ship(2)
    with undo_step(document, "Build"):
        add_structure(document, replace(ship, plates=_imported(ship.plates), bars=_imported(ship.bars)))
        corners = ((AFT_M, -8, 9.6), (FORE_M, -8, 9.6), (FORE_M, 8, 9.6), (AFT_M, 8, 9.6))
        deck = add_part(document, PlatePart(name="Deck", label="Deck", points_m=corners, thickness_mm=16.0))
        tee = Profile("tee", 300.0, 11.0, 120.0, 16.0)
        run = StiffenerRun(name="Run", label="Run", profile=tee, spacing_m=0.8, first_m=0.8, side="down")
        add_part(document, run, [deck])
        add_box(document, "Side", (6000, 14, 9600), (54_000, 7993, 0))
        for step in (1, *range(3, 12)):
            add_box(document, "Flat", (6000, 300, 22), (54_000, 7693, 800 * step - 11))
        document.recompute()


def add_box(document, name, size_mm, corner_mm):
    box = document.addObject("Part::Box", name)
    box.Length, box.Width, box.Height = size_mm
    box.Placement.Base = corner_mm
    return box


def _imported(members):
    def is_modelled(name):
        return name.startswith("side port") or name.rstrip(" -0123456789") == "deck"

    return tuple(member for member in members if not is_modelled(member.id))
