from dataclasses import replace

import pytest

from freecad_rules import api
from freecad_rules.examples.outfit import MOORING, RUDDER
from freecad_rules.messages import InputError
from freecad_rules.model.outfit import Valve, Winch
from freecad_rules.model.ship import Ship

WINCH = Winch("Winch", 10.0, 2.0, 9.6, heading_deg=30.0, brake_holding_kn=150.0)
SHIP = Ship(rudder=(RUDDER,), mooring=MOORING, winch=(WINCH,), valve=(Valve(distance_mm=300.0),))


@pytest.fixture
def fitted(document):
    from freecad_rules.document.kinds.particulars import write_ship

    write_ship(document, SHIP)
    document.recompute()
    return document


def test_outfit_survives_saving_with_valid_shapes(fitted, tmp_path):
    fitted.saveCopy(str(tmp_path / "ship.FCStd"))

    assert api.read(tmp_path / "ship.FCStd").ship == SHIP
    assert all(
        solid.isValid() and solid.Volume > 0
        for obj in (fitted.Rudder, fitted.Winch)
        for solid in obj.Shape.Solids
    )
    assert fitted.Winch.Shape.BoundBox.ZMin == pytest.approx(9600)


def test_new_particulars_leave_the_outfit_and_a_moved_object_moves_its_record(fitted, freecad):
    from freecad_rules.document.kinds.particulars import write_ship

    write_ship(fitted, Ship(speed_kn=12.0))
    fitted.Winch.Placement.move(freecad.Vector(500, 0, 0))

    ship = api.read(fitted).ship
    assert (ship.rudder, ship.winch) == ((RUDDER,), (replace(WINCH, x_m=10.5),))


def test_the_users_blade_is_measured_followed_and_no_structure(document, freecad):
    from freecad_rules.document.outfit.records import add
    from freecad_rules.geometry.rudder_blade import measure, outline_of

    blade = document.addObject("Part::Box", "Blade")
    blade.Length, blade.Width, blade.Height = 4000, 30, 5000
    blade.Placement.Base = freecad.Vector(-3000, 0, 400)
    rudder = add(document, RUDDER, blade)
    blade.Height = 6000
    document.recompute()

    structure = api.read(document)

    found = measure(outline_of(structure.ship.rudder[0]))
    assert (found.area_m2, found.mean_height_m, found.area_forward_m2) == pytest.approx((24, 6, 6))
    assert structure.members == structure.unrecognised == ()
    rudder.Placement.move(freecad.Vector(5000, 0, 0))
    with pytest.raises(InputError, match="does not pass through the blade"):
        api.read(document)
