"""Known stress fields, given as a user gives them."""

import subprocess
from dataclasses import replace

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.fem.calculix import deck
from freecad_rules.fem.own_files import read_stress_table
from freecad_rules.fem.solver import find_solver
from freecad_rules.messages import InputError
from freecad_rules.rules.buckling.plate import plate_buckling
from tests.fem.analyses import at, meshed, needs_solver, resting_on, rows_of, without_holes, worst
from tests.geometry.builders import BOX_SHIP, PORT, bar, box_ship, polygon, rectangle, structure, with_hole

HEADINGS = "x [mm],y [mm],z [mm],area [mm2]," + ",".join(
    f"s{a} [MPa]" for a in ["xx", "yy", "zz", "xy", "yz", "zx"]
)
# A sloping plate that lies askew: along it, across it, and its normal.
ASKEW = np.array([[2, 1, 2], [-2, 2, 1], [-1, -2, 2]]) / 3
ORIGIN = np.array([50.0, 1.0, 1.0])


def panel(axes=ASKEW, hole=False, **ship):
    """2400 × 800 × 12 net, with a stiffener on each edge."""
    corners = ORIGIN + np.array([(0, 0), (2.4, 0), (2.4, 0.8), (0, 0.8)]) @ axes[:2]
    plate = polygon("plate", corners, 12.0, corrosion_mm=0.0)
    bars = [
        bar(f"edge {i}", corners[i], corners[(i + 1) % 4], axes[2], ends="sniped", span_m=2.4)
        for i in range(4)
    ]
    return structure(with_hole(plate) if hole else plate, *bars, ship=replace(BOX_SHIP, **ship))


def table(path, field, counts=(6, 2), axes=ASKEW, headings=HEADINGS, keep=lambda u, v: True, more=""):
    """`field` gives σx, σy and τ in the panel's axes at (u, v) in metres."""
    lines, (du, dv) = [headings], (2.4 / counts[0], 0.8 / counts[1])
    for u, v in (((i + 0.5) * du, (j + 0.5) * dv) for i, j in np.ndindex(*counts)):
        x, y, tau = field(u, v)
        tensor = axes[:2].T @ np.array([[x, tau], [tau, y]]) @ axes[:2]
        numbers = [*1000 * (ORIGIN + (u, v) @ axes[:2]), 1e6 * du * dv, *tensor.ravel()[[0, 4, 8, 1, 5, 2]]]
        lines += [",".join(f"{number:.8f}" for number in numbers) + more] * keep(u, v)
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def quadratic(u, v):
    return 40 + 72 * u - 30 * u**2, 10 + 12.5 * u, 25.0


@pytest.mark.parametrize(("positive", "sign"), [("compression", 1), ("tension", -1)])
def test_a_quadratic_field_gives_the_reference_stresses_exactly(tmp_path, positive, sign):
    path = table(tmp_path / "s.csv", lambda u, v: sign * np.array(quadratic(u, v)))

    (row,) = rows_of(api.assess_stresses(panel(), path, positive), "fe.plate_buckling")

    inputs = inputs_of(row, "buckling.plate")
    found = [abs(inputs[name]) for name in ("sigma_x_mpa", "sigma_y_mpa", "psi_y", "tau_mpa")]
    # s3 = C b²/12 − D²/(4 C) + E, and the line from 10 to 40.
    assert found == pytest.approx([-30 * 0.64 / 12 + 72**2 / 120 + 40, 40, 0.25, 25], rel=1e-4)
    assert row.load_basis in ("user", "iacs")


def test_too_few_elements_give_mean_stresses(tmp_path):
    path = table(tmp_path / "s.csv", quadratic, (2, 1), np.eye(3))

    (row,) = rows_of(api.assess_stresses(panel(np.eye(3)), path, "compression"), "fe.plate_buckling")

    sizes = {"long_side_mm": 2400, "short_side_mm": 800, "thickness_mm": 12, "yield_mpa": 235}
    assert row.required == pytest.approx(
        plate_buckling(**sizes, sigma_x_mpa=72.4, sigma_y_mpa=25, tau_mpa=25).utilisation, rel=1e-3
    )


def inputs_of(row, rule):
    inputs = next(step.inputs for step in row.calculations if step.rule == rule)
    return {name: np.ravel(values)[row.calculation_row % np.size(values)] for name, values in inputs.items()}


def test_plating_and_webs_take_their_panel_types(tmp_path):
    ship, path = without_holes(box_ship(2)), tmp_path / "s.csv"
    bars = [each for each in ship.bars if not each.id.startswith("inner bottom")]
    bars += [bar(f"on web {z}", (54, 0, z), (57, 0, z), PORT) for z in (0.53, 1.07)]
    model = replace(ship, bars=tuple(bars))
    _, mesh = meshed(model, 0.8)
    cells = np.column_stack([1000 * mesh.cell_centre_m, 1e6 * mesh.cell_area_m2])[mesh.cells.panel >= 0]
    path.write_text(
        "\n".join([HEADINGS, *(",".join(map(str, row)) + ",50,20,20,0,0,0" for row in cells.round())])
    )

    rows = {
        row.member: row
        for row in rows_of(api.assess_stresses(model, path, "compression"), "fe.plate_buckling")
    }

    def panel_type(member):
        inputs = inputs_of(rows[member], "buckling.plate")
        return f"{'S' if inputs['f_long'] > 1 else 'U'}P-{inputs['method']}"

    members = ("bottom", "girder 0 0", "inner bottom", "floor 1 0")
    assert list(map(panel_type, members)) == ["SP-A", "SP-B", "UP-A", "UP-B"]


def test_thickness_and_pressure_are_means_over_the_panel(tmp_path):
    model, path = panel(np.eye(3)), tmp_path / "s.csv"
    strakes = [
        rectangle(f"strake {mm}", (aft, 1, 1), (fore, 1.8, 1), mm, corrosion_mm=0.0)
        for aft, fore, mm in ((50, 50.8, 15.0), (50.8, 52.4, 12.0))
    ]
    heading, *lines = table(path, quadratic, axes=np.eye(3)).read_text().splitlines()
    lines = [f"{line},{60 if number < 4 else 30}" for number, line in enumerate(lines)]
    path.write_text("\n".join([f"{heading},pressure [kPa]", *lines]))

    results = api.assess_stresses(replace(model, plates=tuple(strakes)), path, "compression")

    plates, bars = (rows_of(results, f"fe.{part}_buckling") for part in ("plate", "stiffener"))
    assert [inputs_of(row, "buckling.plate")["thickness_mm"] for row in plates] == pytest.approx([13, 13])
    assert abs(inputs_of(bars[0], "buckling.stiffener")["pressure_kpa"]) == pytest.approx(40)


def test_a_hot_spot_is_judged_by_the_fine_mesh_limit_and_averaged_for_the_coarse(tmp_path):
    def field(u, v):
        return 100 + 300 * (abs(u - 1.225) < 0.025 and abs(v - 0.425) < 0.025), 0, 0

    results = api.assess_stresses(panel(), table(tmp_path / "s.csv", field, (96, 32)), "tension")

    assert worst(results, "hold_analysis.fine_mesh") == pytest.approx(400 / (1.5 * 235))
    assert worst(results, "fe.yield") == pytest.approx((100 + 300 / 256) / 235, rel=1e-3)


def test_a_larger_element_in_a_fine_mesh_is_judged_with_it(tmp_path):
    path = table(
        tmp_path / "s.csv", lambda u, v: (100, 0, 0), (48, 16), np.eye(3), keep=lambda u, v: u > 0.05
    )
    path.write_text(path.read_text() + "\n50025,1050,1000,5000,400,0,0,0,0,0")

    results = api.assess_stresses(panel(np.eye(3)), path, "tension")

    assert worst(results, "hold_analysis.fine_mesh") == pytest.approx(400 / (1.5 * 235))


def test_a_tanker_under_csr_t_takes_its_limits_and_screens_openings(tmp_path):
    web, solid = (
        np.array([[1.0, 0, 0], [0, 0, 1], [0, -1, 0]]),
        lambda u, v: abs(u - 1.2) > 0.48 or abs(v - 0.4) > 0.16,
    )
    path = table(tmp_path / "s.csv", lambda u, v: (0, 0, 60), (10, 10), web, keep=solid)

    results = api.assess_stresses(
        panel(web, True, type="tanker", rule_set="csr_t", rule_length_m=180.0), path, "tension"
    )

    assert rows_of(results, "csrt.fe_yield")[0].required == pytest.approx(60 * 3**0.5)
    assert "fine mesh" in rows_of(results, "csrt.opening_screening")[0].reason
    (row,) = rows_of(results, "fe.plate_buckling")
    assert "buckling.web_opening" in [step.rule for step in row.calculations]


def test_a_stiffener_does_not_pass_until_the_pressure_is_given(tmp_path):
    def statuses(**options):
        path = table(tmp_path / "s.csv", quadratic, **options)
        rows = rows_of(api.assess_stresses(panel(), path, "compression"), "fe.stiffener_buckling")
        return {row.status for row in rows if row.member == "edge 0"}

    assert statuses() == {"not_checked"}
    assert statuses(headings=HEADINGS + ",pressure [kPa]", more=",20") == {"pass"}
    assert statuses(headings=HEADINGS + ",pressure [kPa]", more=",2000") == {"fail"}


def test_half_a_panel_is_not_enough(tmp_path):
    path = table(tmp_path / "s.csv", quadratic, keep=lambda u, v: u < 1.2)

    assert (
        rows_of(api.assess_stresses(panel(), path, "tension"), "fe.plate_buckling")[0].status == "not_checked"
    )


@pytest.mark.parametrize(
    ("headings", "positive", "refusal"),
    [
        (HEADINGS, None, "which stress is positive"),
        (HEADINGS.replace("sxx [MPa]", "sxx"), "tension", "'sxx' has no unit"),
        (HEADINGS.replace("[mm]", "[m]"), "tension", "no element lies on a plate"),
        (HEADINGS.replace("szz", "other"), "tension", "No row of headings"),
    ],
)
def test_units_and_sign_are_never_guessed(tmp_path, headings, positive, refusal):
    with pytest.raises(InputError, match=refusal):
        api.assess_stresses(panel(), table(tmp_path / "s.csv", quadratic, headings=headings), positive)


@needs_solver
@pytest.mark.parametrize("output", ["2D", "3D"])
def test_a_shell_result_of_freecads_fem_workbench(document, tmp_path, output):
    from feminout.importCcxFrdResults import importFrd

    model = panel(np.eye(3))
    _, mesh = meshed(replace(model, bars=()), 0.2)
    forces = np.zeros_like(mesh.nodes_m)
    for x_m, sign in ((50, 1), (52.4, -1)):
        forces[at(mesh, 0, x_m), 0] = (
            sign * 90 * 12 * np.where(at(mesh, 1, 1, 1.8), 100, 200)[at(mesh, 0, x_m)]
        )
    text = deck(mesh, resting_on(mesh, at(mesh, 1, 1, 1.8)), [1e4 * forces])
    (tmp_path / "own.inp").write_text(
        text.replace("*END STEP", f"*NODE FILE,OUTPUT={output}\nU\n*EL FILE\nS\n*END STEP")
    )
    subprocess.run([find_solver().program, "own"], cwd=tmp_path, check=True, capture_output=True)
    importFrd(str(tmp_path / "own.frd"))
    (result,) = (obj for obj in document.Objects if hasattr(obj, "NodeStressXX"))

    results = api.assess_stresses(model, result)

    assert worst(results, "fe.yield") == pytest.approx(90 / 235, rel=0.01)
    sizes = {"long_side_mm": 2400, "short_side_mm": 800, "thickness_mm": 12, "yield_mpa": 235}
    expected = plate_buckling(**sizes, sigma_x_mpa=90).utilisation
    assert worst(results, "fe.plate_buckling") == pytest.approx(expected, rel=0.01)
    with pytest.raises(InputError, match="no FEM result with known units"):
        api.assess_stresses(model, result.Mesh)


def test_a_case_is_one_however_its_rows_spell_it(tmp_path):
    path = table(tmp_path / "s.csv", quadratic, headings=HEADINGS + ",case,load", more=",Full load,static")
    text = path.read_text(encoding="utf-8")
    path.write_text(text.removesuffix("Full load,static") + "FULL  LOAD,ｓｔａｔｉｃ", encoding="utf-8")

    (case,) = read_stress_table(path, "tension")

    assert (case.name, case.kind, len(case.area_m2)) == ("Full load", "static", 12)
