"""The hull girder stresses that a buckling check combines."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.hull_stress import Strained, with_bending
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.hull import strength
from freecad_rules.rules.inputs import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class InPlane:
    """Compression is positive; x runs along the panel's long side, or along the stiffener."""

    case: Objects
    stresses: dict[str, Floats]  # by the names of the buckling rules' inputs
    allowable: Floats
    working: Working


def in_plane_stresses(
    strain: Strained,
    plates: Ints,
    centre_m: Floats,
    edges_z_m: Floats,
    lengthwise: Bools,
    bending: Ints | int,
) -> Iterator[InPlane]:
    """Both pairs of normal and shear stress in `plates`, whose two edges lie at `edges_z_m`."""
    survey, working = strain.survey, strain.working.copy()
    first, second = (strain.compression_mpa(working.copy(), z_m, bending) for z_m in edges_z_m.T)
    greatest = strain.compression_mpa(
        working, np.where(first >= second, edges_z_m[:, 0], edges_z_m[:, 1]), bending
    )
    psi = np.divide(np.minimum(first, second), greatest, out=np.ones(len(plates)), where=greatest > 1e-6)
    factor = survey.material_factor(working)
    still_kn, wave_kn = strain.shear_forces_kn()
    working.warn(
        say("The shear stress lacks the still-water shear force, which has not been supplied."),
        np.isnan(strain.loads.still_kn).any(axis=1),
    )
    tau = working.load(
        strength.hull_shear,
        still_water_shear_kn=still_kn,
        wave_shear_kn=wave_kn,
        unit_shear_flow_per_mm=strain.unit_flow_per_mm(centre_m),
        thickness_mm=survey.n50_mm[plates],
        material_factor=factor,
    ).stress_mpa
    for combination, name in (("bending", say("Full bending")), ("shear", say("Full shear"))):
        own = working.copy()
        pair = own.apply(
            strength.buckling_stresses,
            combination=combination,
            compression_mpa=greatest,
            tau_mpa=tau,
            material_factor=factor,
            longitudinally_framed=lengthwise,
            container_ship=survey.particulars.is_container_ship,
        )
        # ClassNK calls the annex for hatch covers only; on the hull it is the method of IACS.
        own.formula_rests_on(Basis.IACS)
        stresses = {name: getattr(pair, name) for name in ("sigma_x_mpa", "sigma_y_mpa", "tau_mpa")}
        # Where the least compression has lifted a small stress, that is taken as even.
        lifted = (pair.sigma_x_mpa + pair.sigma_y_mpa > greatest + 1e-9) & (greatest >= 0)
        ratio = np.where(lifted, 1, np.clip(psi, -1, 1))
        stresses |= {"psi_x": np.where(lengthwise, ratio, 1), "psi_y": np.where(lengthwise, 1, ratio)}
        bendings = np.broadcast_to(bending, len(plates))
        yield InPlane(
            with_bending(np.full(len(plates), name, dtype=object), bendings),
            stresses,
            pair.allowable_utilisation,
            own,
        )
