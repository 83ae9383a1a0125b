"""Materials, particulars and compartments."""

import pytest

from freecad_rules.formats.ocx.units import factor_of
from freecad_rules.messages import InputError
from freecad_rules.model.materials import yield_stress
from tests.formats.ocx_files import ocx, panel, quantities, read, steel, tag, tank, volume_m3

SOUND = {
    "Lpp": 103,
    "FP_Pos": 103,
    "AP_Pos": 0,
    "RuleLength": 100,
    "MouldedBreadth": 18,
    "MouldedDepth": 9,
    "ScantlingDraught": 6,
}


def with_particulars(folder, **changes):
    values = (
        quantities(**SOUND | changes)
        + quantities("u5", DesignSpeed=13)
        + tag("BlockCoefficient", numericvalue=0.7)
    )
    return read(folder, ocx(tag("ClassificationData", tag("PrincipalParticulars", values)), panel()))


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        ("mm", 1e-3),
        ("Millimetres", 1e-3),
        ("N/mm2", 1e6),
        ("MPa", 1e6),
        ("cm4", 1e-8),
        ("t/m3", 1e3),
        ("inches", 0.0254),
        ("kN", 1e3),
        ("knots", 1852 / 3600),
    ],
)
def test_units_are_read_from_symbols_and_names(text, factor):
    assert factor_of(text) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("grade", "stated", "used", "asks"),
    [
        ("A36", 355, 355, False),
        ("A36", 2304563, 355, True),
        ("A", 207, 207, True),
        ("A", 355, 235, True),
        ("", 275, 275, False),
        ("", "NaN", None, True),
    ],
)
def test_a_doubtful_yield_stress_is_never_the_higher_one(tmp_path, grade, stated, used, asks):
    structure = read(tmp_path, ocx(panel(), material=steel(grade, stated)))

    assert yield_stress(structure.plates[0].settings, structure.ship) == used
    assert any("yield stress" in warning for warning in structure.warnings) == asks


def test_aluminium_is_not_taken_for_steel(tmp_path):
    with pytest.raises(InputError, match="not steel"):
        read(tmp_path, ocx(panel(), material=steel("", 215, kind="Aluminium")))


def test_sound_particulars_are_kept(tmp_path):
    structure = with_particulars(tmp_path)

    ship = structure.ship
    assert (ship.rule_length_m, ship.depth_m, ship.speed_kn, ship.block_coefficient) == (100, 9, 13, 0.7)
    assert (ship.aft_end_x_m, structure.warnings) == (3, ())


@pytest.mark.parametrize(
    "filler",
    [
        {"MouldedDepth": "NaN"},
        {"ScantlingDraught": 25},
        {"RuleLength": 460},
        {"MouldedBreadth": 0},
        {"NormalBallastDraught": 8},
    ],
)
def test_filler_particulars_are_asked_for(tmp_path, filler):
    structure = with_particulars(tmp_path, **filler)

    assert (structure.ship.rule_length_m, structure.ship.scantling_draught_m, structure.ship.aft_end_x_m) == (
        None,
    ) * 3
    assert "scantling_draught_m" in structure.warnings[0]


def test_a_compartment_is_closed_and_filled(tmp_path):
    cargo = tag("LiquidCargo", quantities("u6", Density=900), liquidCargoType="fuel oil")

    (space,) = read(tmp_path, ocx(panel(), tank(cargo))).spaces

    assert volume_m3(space.boundary) == pytest.approx(8)
    assert (space.contents, space.density_t_m3, space.air_pipe_height_m) == ("fuel_oil", 0.9, 2)


@pytest.mark.parametrize(
    ("purpose", "contents"),
    [
        ("CrudeOil", "cargo_oil"),
        ("Lube_oil tank", "lubricating_oil"),
        ("Boiler room", "machinery"),
        ("Steel coils", None),
    ],
)
def test_a_purpose_is_read_by_its_words(tmp_path, purpose, contents):
    (space,) = read(tmp_path, ocx(panel(), tank().replace('"Ballast"', f'"{purpose}"'))).spaces

    assert space.contents == contents


def test_an_open_compartment_falls_back_on_its_centre(tmp_path):
    structure = read(tmp_path, ocx(panel(), tank(faces=5)))

    (space,) = structure.spaces
    assert (space.boundary, space.point_m, space.contents) == (None, (2, 1, 0.5), "ballast")
    assert any("no closed boundary" in warning for warning in structure.warnings)
