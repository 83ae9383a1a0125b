"""Each span of a girder as a beam: the user's settings, its effective spans, and its end forces."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from freecad_rules.assessment.findings import first_reason
from freecad_rules.assessment.primary.pillars import PillarLoads
from freecad_rules.assessment.primary.pressures import LinearLoad, setting
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import NO_BASIS, Working
from freecad_rules.geometry.arrays import dot, least_of_each, overlapping, unit
from freecad_rules.messages import say
from freecad_rules.model.primary import End, Primary
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.girders import spans
from freecad_rules.rules.girders.beams import end_forces
from freecad_rules.rules.inputs import Bools, Floats, Ints

_UNDER_PILLAR_M = 0.3
_EVEN = 0.999


@dataclass(frozen=True, eq=False)
class BeamLoad:
    """One load case on some spans."""

    girder: Ints
    pressure: LinearLoad
    downwards: Bools  # so that the pillars on the girder add to it


class Beams:
    """Arrays run over the spans."""

    def __init__(self, survey: Survey, primary: Primary, pillar_loads: PillarLoads) -> None:
        self.survey, found, cuts = survey, primary.girders, primary.sections
        webs = survey.layout.panels.plate[cuts.web]
        # The plate at midspan speaks for the span.
        self.middle = cuts.take(
            least_of_each(cuts.girder, np.abs(cuts.along_m - found.length_m[cuts.girder] / 2))
        )
        self.member = survey.layout.panels.plate[self.middle.web]

        def given(name: str) -> Floats:
            values = np.full(len(found), np.nan)
            np.fmax.at(
                values, cuts.girder, np.fmax(setting(survey, webs, name), setting(survey, cuts.face, name))
            )
            return values

        self.model, self.cover_kpa = given("girder_model"), given("hatch_cover_load_kpa")
        self.given_span_m, breadth = given("girder_span_m"), given("girder_breadth_m")
        self.has_breadth = ~np.isnan(breadth)
        self.girders = girders = replace(
            found,
            breadth_m=np.where(self.has_breadth, breadth, found.breadth_m),
            plating_m=np.fmin(found.plating_m, breadth),
        )
        has_tip = (girders.held == End.FREE).sum(axis=1) == 1
        unsaid = np.isnan(self.model)
        self.cantilever = np.where(unsaid, has_tip & (girders.held.max(axis=1) > End.CUT), self.model >= 6)
        self.root = np.where(self.cantilever, girders.held.argmax(axis=1), -1)
        unsupported = (girders.held <= End.FREE).any(axis=1) & ~self.cantilever
        self.lacks = first_reason(
            (
                unsupported & unsaid & np.isnan(self.given_span_m),
                say(
                    "The model shows no support at an end of this girder. Set girder_span_m or girder_model."
                ),
            ),
            (
                np.isnan(girders.breadth_m),
                say("The model shows no girder or bulkhead beside this girder. Set girder_breadth_m."),
            ),
        )
        self._find_pillars(primary, pillar_loads)

    def _find_pillars(self, primary: Primary, loads: PillarLoads) -> None:
        """The pillars that stand on each span, as one force at their centre."""
        girders, feet = self.girders, primary.pillars.foot_m
        ends = np.concatenate(
            [girders.ends_m, girders.ends_m + (girders.depth_m[:, None] * girders.rise)[:, None]], 1
        )
        girder, pillar = overlapping(
            ends.min(axis=1) - _UNDER_PILLAR_M, ends.max(axis=1) + _UNDER_PILLAR_M, feet, feet
        )
        first, second = girders.ends_m[girder].swapaxes(0, 1)
        along, length = dot(feet[pillar] - first, unit(second - first)), girders.length_m[girder]
        held = girders.held[girder] >= End.PILLAR
        on_span = (along > np.where(held[:, 0], _UNDER_PILLAR_M, -1)) & (
            np.abs(girders.rise[girder, 2]) > 0.7
        )
        on_span &= (along < length - np.where(held[:, 1], _UNDER_PILLAR_M, -1)) & primary.pillars.upright[
            pillar
        ]
        self.pillar_girder, pillar = girder[on_span], pillar[on_span]
        self.pillar_kn, self.pillar_at = loads.force_kn[pillar], np.clip(along / length, 0, 1)[on_span]
        self.pillar_rank = np.full(len(girders), NO_BASIS)
        np.maximum.at(self.pillar_rank, self.pillar_girder, loads.load_rank[pillar])
        self.unknown = np.full(len(girders), "", dtype=object)
        self.unknown[self.pillar_girder[loads.unknown[pillar] != ""]] = say(
            "The load in a pillar on this girder is not known. Supply what the pillar lacks."
        )

    @property
    def has_pillars(self) -> Bools:
        return self.pillar_rank != NO_BASIS

    def _brackets(self, rows: Ints) -> dict[str, Floats]:
        """The triangles that end where the brackets do, and are 1.5 depths deep where they are."""
        girders = self.girders.take(rows)
        given = ~np.isnan(self.given_span_m[rows])
        arm = np.where(given[:, None], 0, girders.arm_m)
        rise = 0.5 * girders.depth_m[:, None] * arm / np.maximum(arm - girders.deep_m, 0.01)
        span = np.where(given, self.given_span_m[rows], girders.length_m)
        return {
            "span_m": span,
            "arm_1_m": arm[:, 0],
            "rise_1_m": rise[:, 0],
            "arm_2_m": arm[:, 1],
            "rise_2_m": rise[:, 1],
        }

    def full_span_m(self, rows: Ints) -> Floats:
        return self._brackets(rows)["span_m"]

    def bending_span_m(self, rows: Ints, working: Working) -> Floats:
        depth = self.girders.depth_m[rows]
        return working.apply(spans.bending_span, web_depth_m=depth, **self._brackets(rows)).bending_span_m

    def shear_span_m(self, rows: Ints, working: Working) -> Floats:
        return working.apply(spans.girder_shear_span, **self._brackets(rows)).shear_span_m

    def forces(self, load: BeamLoad, span_m: Floats, working: Working) -> tuple[Floats, Floats]:
        """The greater end moment and end shear force of the loads together."""
        rows, pressure = load.girder, load.pressure
        girders, cantilever = self.girders.take(rows), self.cantilever[rows]
        high, low, fraction = pressure.high_kpa, pressure.low_kpa, pressure.loaded_fraction
        by_shape = np.select([cantilever, fraction < _EVEN, low == 0, low > _EVEN * high], [6, 3, 2, 1], 4)
        model = np.where(np.isnan(self.model[rows]), by_shape, np.minimum(self.model[rows], 6))
        cover = (
            np.where(np.isnan(self.cover_kpa[rows]), pressure.middle_kpa, self.cover_kpa[rows])
            * load.downwards
        )
        breadth = self._breadth_m(load, cover, working)
        even = np.where(cantilever, _even_on_cantilever_kpa(pressure, girders.held), high)
        inputs: dict[str, Any] = {
            "pressure_kpa": even,
            "pressure_1_kpa": low,
            "pressure_2_kpa": high,
            "loaded_fraction": fraction,
        }
        if (model == 5).any():
            inputs |= {"force_kn": breadth * span_m * (high + low) / 2, "position_fraction": 0.5}
        total = _columns(working.apply(end_forces, model=model, span_m=span_m, breadth_m=breadth, **inputs))
        tip_kn = np.where(cantilever, breadth * girders.overhang_m * cover, 0)
        total += _end_forces_at(np.flatnonzero(tip_kn), working, model=7, span_m=span_m, force_kn=tip_kn)
        total += self._under_pillars(load, span_m, working)
        return total[:2].max(axis=0), total[2:].max(axis=0)

    def _breadth_m(self, load: BeamLoad, cover_kpa: Floats, working: Working) -> Floats:
        """A hatch cover beside the girder counts in proportion to its own load."""
        rows, girders = load.girder, self.girders.take(load.girder)
        covered = np.where(self.has_breadth[rows], 0, girders.breadth_m - girders.plating_m)
        guessed = (
            ((covered > 1e-6) | (girders.overhang_m > 0)) & np.isnan(self.cover_kpa[rows]) & load.downwards
        )
        working.load_rests_on(Basis.DERIVED, guessed)
        working.warn(
            say("The hatch cover is loaded as its deck is; hatch_cover_load_kpa replaces that."), guessed
        )
        working.warn(
            say("Hatch covers are taken to rest on the sides of the hatch; if not, set girder_breadth_m."),
            girders.beside_opening & (covered <= 1e-6) & ~self.has_breadth[rows],
        )
        return girders.breadth_m + covered * (cover_kpa / np.maximum(load.pressure.middle_kpa, 1e-9) - 1)

    def _under_pillars(self, load: BeamLoad, span_m: Floats, working: Working) -> Floats:
        """Model 5, or 7 on a cantilever, for each pillar in turn."""
        rows, total = load.girder, np.zeros((4, len(load.girder)))
        loaded = load.downwards & self.has_pillars[rows]
        working.load_rank = np.where(
            loaded, np.maximum(working.load_rank, self.pillar_rank[rows]), working.load_rank
        )
        left = np.flatnonzero(np.isin(self.pillar_girder, rows[loaded]))
        while len(left):
            turn = left[np.unique(self.pillar_girder[left], return_index=True)[1]]
            left = np.setdiff1d(left, turn)
            force, at = np.zeros((2, len(self.girders)))
            force[self.pillar_girder[turn]], at[self.pillar_girder[turn]] = (
                self.pillar_kn[turn],
                self.pillar_at[turn],
            )
            # End 2 is a cantilever's root, and otherwise the end with the higher pressure.
            cantilever = self.cantilever[rows]
            turned = np.where(cantilever, self.root[rows] == 0, load.pressure.high_at_first)
            place = np.where(turned, 1 - at[rows], at[rows])
            total += _end_forces_at(
                np.flatnonzero(loaded & np.isin(rows, self.pillar_girder[turn])),
                working,
                model=np.where(cantilever, 7, 5),
                span_m=span_m * np.where(cantilever, np.maximum(1 - place, 1e-3), 1),
                force_kn=force[rows],
                position_fraction=place,
            )
        return total


def _even_on_cantilever_kpa(pressure: LinearLoad, held: Ints) -> Floats:
    """The table knows only an even load. This one gives at least the root's moment and shear force."""
    high, low, fraction = pressure.high_kpa, pressure.low_kpa, pressure.loaded_fraction
    at_high, at_low = np.where(pressure.high_at_first[:, None], held, held[:, ::-1]).T
    share = np.where(at_high > at_low, fraction / 2, fraction * (1 - fraction / 3))
    return low + share * (high - low)


def _end_forces_at(rows: Ints, working: Working, **inputs: Any) -> Floats:
    """Of a force that only these rows carry."""
    total = np.zeros((4, len(working)))
    if len(rows):
        own = Working(working.user_values, working.members[rows])
        inputs = {name: value[rows] if np.ndim(value) else value for name, value in inputs.items()}
        total[:, rows] = _columns(own.apply(end_forces, **inputs))
        working.include_at(rows, own)
    return total


def _columns(forces: Any) -> Floats:
    return np.abs(np.array(list(vars(forces).values()), dtype=float))
