"""The hull girder stresses that a buckling check combines."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from freecad_rules.assessment.hull_stress import HOGGING, SAGGING, Strained, with_bending
from freecad_rules.assessment.workings import MOST_ROWS, Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects, objects
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.hull import strength
from freecad_rules.rules.inputs import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class InPlane:
    """Compression is positive; x runs along the panel's long side, or along the stiffener."""

    rows: Ints  # of the places; each comes once for every load case
    case: Objects
    stresses: dict[str, Floats]  # by the names of the buckling rules' inputs
    allowable: Floats
    working: Working


def at_rows(inputs: Mapping[str, Any], rows: Ints) -> dict[str, Any]:
    return {name: column[rows] for name, column in inputs.items()}


def in_plane_stresses(
    strain: Strained,
    plates: Ints,
    centre_m: Floats,
    edges_z_m: Floats,
    lengthwise: Bools,
    bendings: Sequence[Ints | int] = (HOGGING, SAGGING),
) -> Iterator[InPlane]:
    """For each bending, both pairs of normal and shear stress in `plates`, whose edges lie at `edges_z_m`."""
    flow = strain.unit_flow_per_mm(centre_m)
    bending = np.array([np.broadcast_to(each, len(plates)) for each in bendings])
    step = MOST_ROWS // (2 * len(bendings))
    for start in range(0, len(plates), step):
        chunk = np.arange(start, min(start + step, len(plates)))
        rows = np.tile(chunk, len(bendings))
        places = plates[rows], flow[rows], edges_z_m[rows], lengthwise[rows]
        load = _both_pairs(strain.take(rows), *places, bending[:, chunk].ravel())
        yield replace(load, rows=rows[load.rows])


def _both_pairs(
    strain: Strained, plates: Ints, flow_per_mm: Floats, edges_z_m: Floats, lengthwise: Bools, bending: Ints
) -> InPlane:
    survey, working = strain.survey, strain.working.copy()
    first, second = strain.compression_mpa(working.copy(), edges_z_m.T, bending)
    greatest = strain.compression_mpa(
        working, np.where(first >= second, edges_z_m[:, 0], edges_z_m[:, 1]), bending
    )
    psi = np.divide(np.minimum(first, second), greatest, out=np.ones(len(plates)), where=greatest > 1e-6)
    factor = survey.material_factor(working)
    tau = _shear_mpa(strain, working, plates, flow_per_mm, factor)
    rows, is_shear = np.tile(np.arange(len(plates)), 2), np.repeat([0, 1], len(plates))
    working, greatest, lengthwise = working.take(rows), greatest[rows], lengthwise[rows]
    pair = working.apply(
        strength.buckling_stresses,
        combination=np.array(["bending", "shear"])[is_shear],
        compression_mpa=greatest,
        tau_mpa=tau[rows],
        material_factor=factor[rows],
        longitudinally_framed=lengthwise,
        container_ship=survey.particulars.is_container_ship,
    )
    # ClassNK calls the annex for hatch covers only; on the hull it is the method of IACS.
    working.formula_rests_on(Basis.IACS)
    stresses = {name: getattr(pair, name) for name in ("sigma_x_mpa", "sigma_y_mpa", "tau_mpa")}
    # Where the least compression has lifted a small stress, that is taken as even.
    lifted = (pair.sigma_x_mpa + pair.sigma_y_mpa > greatest + 1e-9) & (greatest >= 0)
    ratio = np.where(lifted, 1, np.clip(psi[rows], -1, 1))
    stresses |= {"psi_x": np.where(lengthwise, ratio, 1), "psi_y": np.where(lengthwise, 1, ratio)}
    names = objects([say("Full bending"), say("Full shear")])[is_shear]
    return InPlane(rows, with_bending(names, bending[rows]), stresses, pair.allowable_utilisation, working)


def _shear_mpa(
    strain: Strained, working: Working, plates: Ints, flow_per_mm: Floats, factor: Floats
) -> Floats:
    still_kn, wave_kn = strain.shear_forces_kn()
    working.doubt(strain.survey.particulars.lacks_shear_forces)
    return working.load(
        strength.hull_shear,
        still_water_shear_kn=still_kn,
        wave_shear_kn=wave_kn,
        unit_shear_flow_per_mm=flow_per_mm,
        thickness_mm=strain.survey.n50_mm[plates],
        material_factor=factor,
    ).stress_mpa
