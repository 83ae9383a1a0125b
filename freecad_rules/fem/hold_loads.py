"""The holds of a ship, their loading patterns, and the pressures of each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.loads import cargo, decks, liquids, outside
from freecad_rules.assessment.loads.cases import Faces, LoadCase
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.fem.criteria import CSR_T, hull_criteria
from freecad_rules.fem.mesh import FeMesh
from freecad_rules.fem.refusals import NoVerdict
from freecad_rules.fem.stresses import weakest_row
from freecad_rules.messages import say
from freecad_rules.model.spaces import HOLDS
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.constants import SEA_HEAD_KPA
from freecad_rules.rules.inputs import Bools, Floats

CARGO = (*HOLDS, *liquids.CARGO_TANKS)
MARGIN_M = 0.05
# Shares of the scantling draught, after the draughts that Part CSR-T 8/1.3.3 asks of empty and full tanks.
_LOADED_DRAUGHT_SHARE = 0.6
_EMPTY_TANKER_DRAUGHT_SHARE = 0.9


@dataclass(frozen=True, eq=False)
class Hold:
    """The cargo spaces between two bulkheads."""

    label: str
    spaces: Bools  # over the sides
    aft_m: float
    fore_m: float

    def contains(self, x_m: Floats) -> Bools:
        return (x_m > self.aft_m - MARGIN_M) & (x_m < self.fore_m + MARGIN_M)


@dataclass(frozen=True, eq=False)
class Pattern:
    name: str
    filled: Bools  # over the sides
    draught_m: float
    crest: bool
    alternate: bool  # the holds beside it are loaded the other way


def holds_of(survey: Survey) -> list[Hold]:
    sides, holds = survey.sides, []
    left = sides.holds(*CARGO)
    middle_m = (sides.low_m[:, 0] + sides.high_m[:, 0]) / 2
    while left.any():
        longest = np.argmax(np.where(left, sides.high_m[:, 0] - sides.low_m[:, 0], -1))
        own = left & (sides.low_m[longest, 0] <= middle_m) & (middle_m <= sides.high_m[longest, 0])
        own[longest] = True
        label = ", ".join(sides.label[own])
        holds.append(Hold(label, own, float(sides.low_m[own, 0].min()), float(sides.high_m[own, 0].max())))
        left &= ~own
    return sorted(holds, key=lambda hold: hold.aft_m)


def patterns_of(survey: Survey, hold: Hold) -> Iterator[Pattern]:
    """Our own choice: the greatest net pressure on the bottom, upwards and downwards, and ballast."""
    sides, ship = survey.sides, survey.particulars
    deepest = ship.draught_m * (_EMPTY_TANKER_DRAUGHT_SHARE if hull_criteria(survey) is CSR_T else 1)
    empty_m = sides.given("empty_draught_m", deepest)[hold.spaces].max()
    loaded_m = sides.given("loaded_draught_m", _LOADED_DRAUGHT_SHARE * ship.draught_m)[hold.spaces].min()
    yield Pattern(say("empty"), sides.holds(*CARGO) & ~hold.spaces, empty_m, True, True)
    yield Pattern(say("loaded"), hold.spaces, loaded_m, False, True)
    ballast = sides.holds("ballast", "ballast_hold")
    if (ballast & (sides.low_m[:, 0] < hold.fore_m) & (sides.high_m[:, 0] > hold.aft_m)).any():
        yield Pattern(say("in ballast"), ballast, ship.ballast_draught_m, False, False)


class Pressures:
    """The head sea condition, which is the same on both sides of the ship."""

    def __init__(self, survey: Survey, mesh: FeMesh) -> None:
        self._survey, self._count = survey, len(mesh.cells)
        cells = np.flatnonzero(mesh.cells.panel >= 0)
        faces = Faces.of(survey, mesh.cells.member[cells], mesh.cells.panel[cells], mesh.cell_centre_m[cells])
        self._faces, self._cell = faces, cells[faces.element]
        self._sign = np.sign((faces.normal * mesh.cell_normal[self._cell]).sum(axis=1))
        self._workings: list[Working] = []
        self._greatest(outside.unknown(survey, faces.take(faces.tight)), faces.take(faces.tight))
        self._crest_kpa = self._greatest(outside.sea(survey, faces), faces)
        self._wet = next(outside.sea(survey, faces)).acts
        tanks = list(liquids.at_sea(survey, faces))
        self._liquid_kpa = self._greatest(tanks, faces)
        dry = [*cargo.bulk(survey, faces), *decks.deck_loads(survey, faces)]
        self._cargo_kpa = self._greatest(dry, faces)

    def working(self) -> Working:
        """One row, with the greatest pressure of each load."""
        working = self._survey.working(np.array([len(self._survey.structure.members)]))
        for part in self._workings:
            working.include(part)
        working.load_rests_on(Basis.DERIVED)
        return working

    def require_cargo(self, hold: Hold) -> None:
        carried = np.where(
            self._survey.sides.holds(*liquids.CARGO_TANKS)[self._faces.side],
            self._liquid_kpa,
            self._cargo_kpa,
        )
        if not carried[hold.spaces[self._faces.side]].any():
            raise NoVerdict(say("Supply cargo_mass_tonnes or deck_load_kpa for '{space}'.", space=hold.label))

    def of(self, pattern: Pattern) -> Floats:
        """Per cell, as in `Stresses`."""
        faces, sides = self._faces, self._survey.sides
        if pattern.crest:
            sea = self._crest_kpa - SEA_HEAD_KPA * (self._survey.particulars.draught_m - pattern.draught_m)
        else:
            sea = SEA_HEAD_KPA * (pattern.draught_m - faces.position_m[:, 2])
        liquid = sides.holds(*liquids.CARGO_TANKS) if pattern.alternate else pattern.filled
        inside = np.where(liquid[faces.side], self._liquid_kpa, self._cargo_kpa) * pattern.filled[faces.side]
        pressure_kpa = self._sign * (self._wet * np.maximum(sea, 0) + inside)
        return np.bincount(self._cell, pressure_kpa, self._count).astype(float)

    def _greatest(self, cases: Iterable[LoadCase], faces: Faces) -> Floats:
        greatest = np.zeros(len(faces))
        for case in cases:
            for loading in case.on(self._survey, faces, case.acts & (case.condition == "HF")):
                if not loading.is_known:
                    label = self._survey.structure.members[loading.faces.member[0]].label
                    raise NoVerdict(f"{label}: {loading.lacks[0]}")
            if case.condition == "HF" and case.acts.any():
                (loading,) = case.on(self._survey, faces, case.acts)
                pressure, working = loading.pressure()
                greatest[case.acts] = np.maximum(greatest[case.acts], pressure)
                self._workings.append(weakest_row(working, pressure))
        return greatest
