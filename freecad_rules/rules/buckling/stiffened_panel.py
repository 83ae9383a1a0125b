"""The three modes of a stiffened panel, whatever the shape of its stiffeners."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.buckling.limit_state import NO_STRESS, Amplified, first_yield_utilisation
from freecad_rules.rules.buckling.overall import overall_utilisation, smeared
from freecad_rules.rules.buckling.plate import von_mises_mpa
from freecad_rules.rules.buckling.section import Bar, Torsion, bending, shear_lag_factor
from freecad_rules.rules.constants import E_MPA, POISSON
from freecad_rules.rules.inputs import Bools, Floats, Words, one_of
from freecad_rules.rules.tables import lookup

Ends = Annotated[Words, one_of("fixed", "one_sniped", "sniped")]


@dataclass(frozen=True)
class StiffenedPanel:
    """One stiffener's share of the plating, with its loads. The pressure is positive on the plate side."""

    span_mm: Floats
    spacing_mm: Floats
    thickness_mm: Floats
    plate_yield_mpa: Floats
    stiffener_yield_mpa: Floats
    ends: Words
    sigma_x_mpa: Floats
    sigma_y_mpa: Floats
    tau_mpa: Floats
    psi_y: Floats
    pressure_kpa: Floats
    from_fe: Bools
    safety_factor: Floats
    overall_span_share: Floats | float = 1.0
    cross_stiffening: Floats | float = 1.0

    @property
    def plate_area_mm2(self) -> Floats:
        return self.spacing_mm * self.thickness_mm

    @property
    def biaxial(self) -> Bools:
        return (self.sigma_x_mpa > 0) & (self.sigma_y_mpa > 0)

    def effective_width_mm(self, spacing_mm: Floats, unbuckled_mm: Floats) -> Floats:
        """An5.2.3.5."""
        length = self.span_mm * lookup(self.ends, {"fixed": 1 / np.sqrt(3), "one_sniped": 0.75}, 1)
        width = shear_lag_factor(length / spacing_mm) * spacing_mm
        return np.where(self.sigma_x_mpa > 0, np.minimum(unbuckled_mm, width), width)


@dataclass(frozen=True)
class StiffenerBuckling:
    unbuckled_width_mm: Floats
    effective_width_mm: Floats
    area_mm2: Floats
    inertia_cm4: Floats
    minimum_inertia_cm4: Floats
    flange_modulus_cm3: Floats
    plate_modulus_cm3: Floats
    axial_stress_mpa: Floats
    torsional_stress_mpa: Floats | None
    pressure_moment_knm: Floats
    c_sl: Floats
    overall: Floats
    stiffener_induced: Floats
    plate_induced: Floats
    utilisation: Floats


def _overall_mode(panel: StiffenedPanel, area_mm2: Floats, inertia_mm4: Floats) -> tuple[Floats, Floats]:
    """1/γGEB, and the slenderness factor Csl on the imperfection."""
    t_p, whole = panel.thickness_mm, panel.plate_area_mm2 + area_mm2
    c = np.where(panel.psi_y >= 0, (1 + panel.psi_y) / 2, 1 / (2 * (1 - panel.psi_y)))
    relieved = np.maximum(panel.sigma_x_mpa - POISSON * c * panel.sigma_y_mpa * area_mm2 / whole, 0)
    mean_x = np.where(panel.biaxial, relieved, panel.sigma_x_mpa)
    plate = smeared(
        panel.overall_span_share * panel.span_mm, panel.spacing_mm, t_p, inertia_mm4, panel.cross_stiffening
    )
    overall = overall_utilisation(
        plate,
        n_x=np.maximum(mean_x, 0) * whole / panel.spacing_mm,
        n_y=c * np.maximum(panel.sigma_y_mpa, 0) * t_p,
        n_xy=np.abs(panel.tau_mpa) * t_p,
    )
    weaker_mpa = np.minimum(panel.plate_yield_mpa, panel.stiffener_yield_mpa)
    lam_4 = (
        np.where(
            overall > 0, overall * weaker_mpa / von_mises_mpa(mean_x, panel.sigma_y_mpa, panel.tau_mpa), 0
        )
        ** 2
    )
    return overall, np.where(lam_4 <= 1.56**4, 1 - lam_4 / 12, 3 / lam_4)


def check_modes(
    panel: StiffenedPanel, bar: Bar, unbuckled_mm: Floats, effective_mm: Floats, twist: Torsion | None
) -> StiffenerBuckling:
    """An5.2.1 and An5.2.3.4. `twist` is None for a closed profile."""
    t_p, span, area = panel.thickness_mm, panel.span_mm, bar.area_mm2
    axis, inertia = bending(bar, effective_mm, t_p)
    flange_modulus, plate_modulus = inertia / (t_p + bar.h_w + bar.t_f - axis), inertia / axis
    overall, c_sl = _overall_mode(panel, area, inertia)

    corrected = np.maximum(panel.sigma_x_mpa - POISSON * panel.sigma_y_mpa, 0)
    force_n = np.where(panel.from_fe & panel.biaxial, corrected, panel.sigma_x_mpa) * (
        panel.plate_area_mm2 + area
    )
    axial = force_n / (unbuckled_mm * t_p + area)
    bowing_nmm = (np.pi / span) ** 2 * E_MPA * inertia * c_sl * span / 1000
    divisor = lookup(panel.ends, {"fixed": 24, "one_sniped": 14.2}, 8)
    pressure_nmm = panel.pressure_kpa * panel.spacing_mm * span**2 / (divisor * 1e3)
    snipe_nmm = np.where(panel.ends == "fixed", 0, 1.2 * (axis - t_p / 2) * force_n)

    def mode(sign: int, modulus_mm3: Floats, yield_mpa: Floats, warping: Amplified) -> Floats:
        return first_yield_utilisation(
            yield_mpa / panel.safety_factor,
            steady_mpa=sign * pressure_nmm / modulus_mm3,
            proportional_mpa=axial + sign * snipe_nmm / modulus_mm3,
            bowing=Amplified(bowing_nmm / modulus_mm3, overall),
            warping=warping,
        )

    warping = (
        NO_STRESS if twist is None else Amplified(twist.warping_mpa, np.maximum(axial, 0) / twist.stress_mpa)
    )
    by_stiffener = mode(-1, flange_modulus, panel.stiffener_yield_mpa, warping)
    by_plate = mode(+1, plate_modulus, panel.plate_yield_mpa, NO_STRESS)
    return StiffenerBuckling(
        unbuckled_width_mm=unbuckled_mm,
        effective_width_mm=effective_mm,
        area_mm2=area,
        inertia_cm4=inertia / 1e4,
        minimum_inertia_cm4=panel.plate_area_mm2 * t_p**2 / 12e4,
        flange_modulus_cm3=flange_modulus / 1e3,
        plate_modulus_cm3=plate_modulus / 1e3,
        axial_stress_mpa=axial,
        torsional_stress_mpa=None if twist is None else twist.stress_mpa,
        pressure_moment_knm=pressure_nmm / 1e6,
        c_sl=c_sl,
        overall=overall,
        stiffener_induced=by_stiffener,
        plate_induced=by_plate,
        utilisation=np.maximum(overall, np.maximum(by_stiffener, by_plate)),
    )
