"""The hull girder is strengthened where steel does most for it: in the plating of deck and bottom."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.assessment.hull_stress import SAGGING, bending_names
from freecad_rules.assessment.sizing.ladders import bulk_of, size_of
from freecad_rules.assessment.sizing.lots import LIMIT, Lot
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.model.members import STEEL_DENSITY_KG_M3
from freecad_rules.model.results import Results, Row, Rows
from freecad_rules.model.sections import HullSection
from freecad_rules.rules.hull import strength
from freecad_rules.rules.hull.design_aids import high_tensile_extent
from freecad_rules.rules.inputs import Bools, Floats

DECK, BOTTOM, BOTH = (1,), (-1,), (1, -1)
# Plating at least this share of the way from the neutral axis to deck or bottom is part of that flange.
_FLANGE_SHARE = 0.8
_AIM = 0.997


def concerns_section(rows: Rows) -> Bools:
    """The results that depend on the whole hull section rather than on their member's size."""
    found = np.array([rule.startswith("hull.") for rule in rows.rule.tolist()], dtype=bool)
    found &= rows.rule != strength.hull_shear.id
    for index in np.flatnonzero(rows.rule == strength.container_yield.id).tolist():
        found[index] = not any("wave_shear_kn" in step.inputs for step in rows.calculations[index][-1:])
    return found


class Flanges:
    """Predicts what a change of sizes does to each hull section, by the parallel axis theorem."""

    def __init__(self, lots: Sequence[Lot], boxes_m: Floats, strained: Bools) -> None:
        self._lots = lots
        taken = [
            (number, index, mass_kg(member) / bulk_of(size_of(member)))
            for number, lot in enumerate(lots)
            for index, member in zip(lot.indexes.tolist(), lot.given, strict=True)
            if strained[index]
        ]
        numbers, indexes, unit_mass_kg = np.reshape(taken, (-1, 3)).T
        self._lot, self._boxes_m = numbers.astype(int), boxes_m[indexes.astype(int)]
        length_m = np.maximum(np.ptp(self._boxes_m[:, :, 0], axis=1), 0.1)
        self._unit_area_m2 = unit_mass_kg / STEEL_DENSITY_KG_M3 / length_m

    def strengthen(self, results: Results, checked: Sequence[int], chosen: list[int]) -> None:
        """Raise `chosen`, the next index of each lot, until every section is likely to pass."""
        for (station, sides), utilisation in sorted(_demands(results).items(), key=lambda item: -item[1]):
            gains, reaches = self._gains(results.sections[station], sides)
            grown = [
                lot.bulk[new] - lot.bulk[old]
                for lot, old, new in zip(self._lots, checked, chosen, strict=True)
            ]
            short = utilisation / (_AIM if utilisation > LIMIT else 1) - LIMIT - gains @ grown
            flange = [
                number
                for number in np.flatnonzero((reaches >= _FLANGE_SHARE) & (gains > 0)).tolist()
                if self._lots[number].active and self._lots[number].is_plating
            ]
            self._thicken({number: chosen[number] for number in flange}, short, gains, reaches, chosen)

    def _thicken(
        self, steps: dict[int, int], short: float, gains: Floats, reaches: Floats, chosen: list[int]
    ) -> None:
        """The thinnest and outermost first. Nothing is added if the thickest plates would not do."""
        lots = self._lots
        while short > 0:
            free = [number for number, index in steps.items() if index + 1 < len(lots[number].sizes)]
            if not free:
                return
            number = min(free, key=lambda n: lots[n].bulk[steps[n]] / min(float(reaches[n]), 1.0) ** 4)
            steps[number] += 1
            short -= gains[number] * (lots[number].bulk[steps[number]] - lots[number].bulk[steps[number] - 1])
        for number, index in steps.items():
            chosen[number] = index

    def _gains(self, section: HullSection, sides: tuple[int, ...]) -> tuple[Floats, Floats]:
        """Over the lots: the share of strength that a unit of size adds, and how far out each lies."""
        whole, (low_m, high_m) = section.gross, self._boxes_m.transpose(1, 2, 0)
        area_m2 = self._unit_area_m2 * ((low_m[0] <= section.x_m) & (section.x_m <= high_m[0]))
        lever_m = (low_m[2] + high_m[2]) / 2 - whole.neutral_axis_m
        extremes_m = {
            1: whole.inertia_m4 / whole.modulus_deck_m3,
            -1: -whole.inertia_m4 / whole.modulus_bottom_m3,
        }
        share = (lever_m**2 + (high_m[2] - low_m[2]) ** 2 / 12) / whole.inertia_m4
        if sides != BOTH:
            share += lever_m / extremes_m[sides[0]] / whole.area_m2  # the neutral axis moves too
        reach = np.max([lever_m / extremes_m[side] for side in sides], axis=0)
        count = len(self._lots)
        gains = np.bincount(self._lot, area_m2 * share, count) * (2 if section.mirrored else 1)
        areas_m2 = np.maximum(np.bincount(self._lot, area_m2, count), 1e-12)
        return gains.astype(float), np.bincount(self._lot, area_m2 * reach, count) / areas_m2


def _demands(results: Results) -> dict[tuple[int, tuple[int, ...]], float]:
    """The worst utilisation by section and by the flanges that can lower it."""
    sound = [index for index, section in enumerate(results.sections) if not section.flaw]
    x_m = np.array([results.sections[index].x_m for index in sound])
    rows, worst = results.rows, dict[tuple[int, tuple[int, ...]], float]()
    for row in rows.take(concerns_section(rows) & (rows.utilisation > 0)) if sound else ():
        utilisation = min(row.utilisation, 3.0)
        if row.rule == high_tensile_extent.id:
            # A ratio of distances, which says little of the stress.
            utilisation = 1.02 if utilisation > LIMIT else 0.0
        station = sound[np.abs(x_m - row.position_m[0]).argmin()]
        key = station, _sides(row, results.sections[station])
        worst[key] = max(worst.get(key, 0.0), utilisation)
    return worst


def _sides(row: Row, section: HullSection) -> tuple[int, ...]:
    if row.unit == "m⁴":
        return BOTH
    if row.unit == "kN·m":
        return DECK if row.case.endswith(bending_names()[SAGGING]) else BOTH
    return DECK if row.position_m[2] > section.gross.neutral_axis_m else BOTTOM
