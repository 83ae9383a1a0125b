"""An5.2.1: elastic buckling of the stiffened panel as a whole."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.rules.constants import E_MPA, POISSON
from freecad_rules.rules.inputs import Floats


@dataclass(frozen=True)
class OrthotropicPlate:
    """Sides in mm and bending stiffnesses in N·mm; d_h is D12 + D33."""

    length: Floats
    breadth: Floats
    d_11: Floats
    d_22: Floats
    d_h: Floats


def smeared(
    length_mm: Floats, spacing_mm: Floats, t_p: Floats, inertia_mm4: Floats, cross_stiffening: Floats | float
) -> OrthotropicPlate:
    """cross_stiffening is the factor on D22, which is 1 but for U-stiffeners."""
    plate = E_MPA * t_p * t_p**2 / 12
    d_22: Floats = plate * cross_stiffening / (1 - POISSON**2)
    d_h = d_22 * POISSON + plate / (1 + POISSON)
    return OrthotropicPlate(length_mm, 6 * spacing_mm, E_MPA * inertia_mm4 / spacing_mm, d_22, d_h)


def overall_utilisation(plate: OrthotropicPlate, n_x: Floats, n_y: Floats, n_xy: Floats) -> Floats:
    """1/γGEB under edge loads in N/mm. This form of the interaction also holds where a load is absent."""
    biaxial, shear = _biaxial(plate, n_x, n_y), _shear(plate, n_xy)
    return (biaxial + np.sqrt(biaxial**2 + 4 * shear**2)) / 2


def _biaxial(plate: OrthotropicPlate, n_x: Floats, n_y: Floats) -> Floats:
    def in_half_waves(n: Floats) -> Floats:
        r = (n * plate.length / plate.breadth) ** 2
        return (n_x + r * n_y) / (plate.d_11 + 2 * plate.d_h * r + plate.d_22 * r**2)

    # The weakest whole number of half waves lies beside the optimum of the continuous problem.
    k = n_x / n_y
    excess = np.maximum(plate.d_11 - 2 * plate.d_h * k, 0) / plate.d_22
    optimum = np.sqrt(excess / (np.sqrt(k**2 + excess) + k))
    n = np.fmax(np.floor(optimum * plate.breadth / plate.length), 1)
    return (plate.length / np.pi) ** 2 * np.maximum(in_half_waves(n), in_half_waves(n + 1))


def _shear(plate: OrthotropicPlate, n_xy: Floats) -> Floats:
    q = plate.d_11 * plate.d_22 / plate.d_h**2
    stiff = np.sqrt(plate.d_11 * np.sqrt(plate.d_11 * plate.d_22)) * (8.125 + 5.64 / np.sqrt(q) - 0.6 / q)
    soft = np.sqrt(2 * plate.d_11 * plate.d_h) * (8.3 + 1.525 * q - 0.493 * q**2)
    return (plate.length / 2) ** 2 * n_xy / np.where(q >= 1, stiff, soft)
