"""Sizes many members at once: every round moves all of them, and one real check judges the round."""

from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np

from freecad_rules.assessment.check import Checker
from freecad_rules.assessment.sizing.alike import alike, boxes_of
from freecad_rules.assessment.sizing.flanges import Flanges, concerns_section
from freecad_rules.assessment.sizing.harm import harmed
from freecad_rules.assessment.sizing.ladders import size_of
from freecad_rules.assessment.sizing.lots import Lot
from freecad_rules.assessment.sizing.prediction import Demand
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Member
from freecad_rules.model.resizing import with_members
from freecad_rules.model.results import FAIL, NOT_CHECKED, Results, Rows
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.girders.scantlings import girder_bending, hatch_side_girder
from freecad_rules.rules.inputs import Floats

_SEARCH_ROUNDS, _MOST_ROUNDS = 8, 40
_TOUCHING_M = 0.1
_GIRDER_BENDING = (girder_bending.id, hatch_side_girder.id)
# These say nothing of the load on a member, and so cannot justify a lighter one by themselves.
_PROPORTIONS = ("minimum_thickness", "slenderness")


@dataclass(frozen=True, eq=False)
class Sizing:
    """`after` is a real check of the structure with all the new sizes.

    `members` are those that were asked for, if not all. `advised` goes on from `after`, with sizes for the
    fixed ones among them.
    """

    before: Results
    after: Results
    checks: int = 0
    members: frozenset[str] | None = None
    advised: "Sizing | None" = None

    @cached_property
    def changed(self) -> list[tuple[Member, Member]]:
        now = self.after.structure.by_id
        pairs = ((old, now.get(old.id, old)) for old in self.before.structure.members)
        return [(a, b) for a, b in pairs if (size_of(a), a.settings) != (size_of(b), b.settings)]

    @cached_property
    def mass_before_kg(self) -> float:
        return sum(map(mass_kg, self.before.structure.members))

    @cached_property
    def mass_change_kg(self) -> float:
        return sum(mass_kg(new) - mass_kg(old) for old, new in self.changed)

    @property
    def mass_after_kg(self) -> float:
        return self.mass_before_kg + self.mass_change_kg


class _Checks(Protocol):
    def check(self, structure: Structure, progress: Progress = ...) -> Results: ...


class Sizer:
    """Sizes one structure, as often as asked.

    `runs`, if given, names the run of each member that can be resized; members of a run keep one size.
    Any other member is fixed: it gets advice when asked for, and nothing else counts on its changing.
    """

    def __init__(
        self,
        structure: Structure,
        runs: Mapping[str, Hashable] | None = None,
        progress: Progress = no_progress,
        checker: _Checks | None = None,
    ) -> None:
        self.structure, self.runs, self.progress = structure, runs, progress
        self.fixed = frozenset(() if runs is None else structure.by_id.keys() - runs.keys())
        self.checker = checker or Checker()
        self.before = self.checker.check(structure, progress)
        self.boxes_m = boxes_of(structure)
        self.alike = alike(structure, self.boxes_m, runs)
        self.index_of = {member.id: index for index, member in enumerate(structure.members)}

    def size(self, members: Collection[str] | None = None, downwards: bool = True) -> Sizing:
        """These members, or all, with those that are kept like them."""
        wanted = frozenset(self.index_of if members is None else members)
        sizing = self.search(wanted - self.fixed, downwards)
        if wanted & self.fixed:
            further = Sizer(sizing.after.structure, self.runs, self.progress, self.checker)
            sizing = replace(sizing, advised=further.search(wanted & self.fixed, downwards))
        return replace(sizing, members=None if members is None else wanted)

    def search(self, members: Collection[str], downwards: bool) -> Sizing:
        """Fixed members too."""
        for unknown in set(members) - self.index_of.keys():
            raise InputError(say("The model has no member with the id '{id}'.", id=unknown))
        return _Search(self, members, downwards).run()

    def check(self, members: Mapping[str, Member], stage: str, done: float) -> Results:
        """With these members in the place of those that have their ids."""
        return self.checker.check(
            with_members(self.structure, members), lambda *_: self.progress(stage, done)
        )


class _Search:
    def __init__(self, sizer: Sizer, wanted: Collection[str], downwards: bool) -> None:
        self.sizer, self.before = sizer, sizer.before
        members = sizer.structure.members
        self.lots = [Lot(indexes, members) for indexes in sizer.alike]
        self.lot_of = {member.id: lot for lot in self.lots for member in lot.given}
        rows = self.before.rows
        strained = set(rows.member[concerns_section(rows)].tolist())
        self.flanges = Flanges(self.lots, sizer.boxes_m, np.array([m.id in strained for m in members]))
        self.was_failing = {self.lot_of.get(id) for id in rows.member[rows.status == FAIL].tolist()}
        lightenable = self._lightenable(strained) if downwards else set()
        for lot in self.lots:
            lot.active = any(member.id in wanted for member in lot.given)
            lot.may_shrink = lot in lightenable
        # Members of unequal sizes are made alike only if they have to change.
        self.untouched = {lot for lot in self.lots if not (lot.may_shrink or lot in self.was_failing)}

    def run(self) -> Sizing:
        results, best = self.before, Sizing(self.before, self.before)
        checked, count = [lot.index for lot in self.lots], 0
        for round_ in range(_MOST_ROUNDS):
            self._move(results, checked, round_)
            if self._is_as_checked(results):
                self._undo_harm(results)
                if self._is_as_checked(results) and not self._draft_victims(results):
                    break
            checked, count = [lot.index for lot in self.lots], count + 1
            stage = say("Sizing: round {number}", number=count)
            results = self.sizer.check(self._members(), stage, 1 - 0.85**count)
            if not len(self._harmed(results)):
                best = min(Sizing(self.before, results), best, key=_merit)
        return replace(best, checks=count)

    def _lightenable(self, strained: set[str]) -> set[Lot | None]:
        """Steel is taken only where a check of strength stands guard, and no check is missing."""
        rows = self.before.rows
        of_section = concerns_section(rows)
        loaded = np.array([not rule.endswith(_PROPORTIONS) for rule in rows.rule.tolist()], dtype=bool)
        unknown = set(rows.member[rows.status == NOT_CHECKED].tolist())
        if (of_section & (rows.status == NOT_CHECKED)).any():
            unknown |= strained
        guarded = set(map(self.lot_of.get, rows.member[loaded & ~of_section].tolist()))
        return guarded - set(map(self.lot_of.get, unknown))

    def _move(self, results: Results, checked: list[int], round_: int) -> None:
        demands = self._demands(results.rows)
        for lot in self.lots:
            if lot.active:
                # In the first rounds a member may fail only because its neighbours are still too weak.
                lot.observe(demands.get(lot, {}), lasting=round_ > 0)
        chosen = [lot.choose(round_ < _SEARCH_ROUNDS) if lot.active else lot.index for lot in self.lots]
        self.flanges.strengthen(results, checked, chosen)
        for lot, index in zip(self.lots, chosen, strict=True):
            lot.index = index

    def _demands(self, rows: Rows) -> dict[Lot | None, dict[str, Demand]]:
        rows = rows.take(~concerns_section(rows) & (rows.status != NOT_CHECKED))
        rows = rows.take(np.argsort(rows.utilisation, kind="stable"))
        found: dict[Lot | None, dict[str, Demand]] = {}
        columns = (rows.member, rows.rule, rows.utilisation, rows.offered, rows.unit)
        for member, rule, *result in zip(*(column.tolist() for column in columns), strict=True):
            found.setdefault(self.lot_of.get(member), {})[rule] = Demand(rule, *result)
        for web, face, rule in self._webs_with_faces(rows):
            # A girder gains modulus in its face plate; its web grows only when that can do no more.
            if face.active and not face.has_given_up(rule):
                found[web][rule] = replace(found[web][rule], utilisation=min(found[web][rule].utilisation, 1))
        return found

    def _webs_with_faces(self, rows: Rows) -> set[tuple[Lot, Lot, str]]:
        """Both have a girder's bending result, at one place."""
        bent = [(self.lot_of.get(row.member), row) for row in rows.take(np.isin(rows.rule, _GIRDER_BENDING))]
        faces = {row.position_m: lot for lot, row in bent if lot and lot.kind == "face_plate"}
        return {
            (lot, faces[row.position_m], row.rule)
            for lot, row in bent
            if lot and lot.is_plating and row.position_m in faces
        }

    def _members(self) -> dict[str, Member]:
        moved = (lot for lot in self.lots if lot.index != lot.start or lot not in self.untouched)
        return {member.id: member for lot in moved for member in lot.members}

    def _is_as_checked(self, results: Results) -> bool:
        members, given = self._members(), self.sizer.structure.members
        return all(
            members.get(m.id, m) is checked
            for m, checked in zip(given, results.structure.members, strict=True)
        )

    def _harmed(self, results: Results) -> Rows:
        return harmed(self.before, results, any(lot.has_shrunk for lot in self.lots))

    def _undo_harm(self, results: Results) -> None:
        """What growing could not cure is cured by giving back the steel taken nearest to it."""
        for lot in self._nearest([lot for lot in self.lots if lot.has_shrunk], self._harmed(results)):
            lot.give_back()

    def _draft_victims(self, results: Results) -> bool:
        """A larger member may ask more of its neighbours. They grow too, or else it stays as it was."""
        harm = self._harmed(results)
        victims = {self.lot_of.get(id) for id in harm.member[harm.status == FAIL].tolist()}
        drafted = [
            lot
            for lot in victims
            if lot and not (lot.active or lot.frozen or lot.given[0].id in self.sizer.fixed)
        ]
        for lot in drafted:
            lot.active, lot.may_shrink = True, False
        changed = [lot for lot in self.lots if lot.active and lot.members != lot.given]
        culprits = [] if drafted else self._nearest(changed, harm)
        for lot in culprits:
            lot.freeze()
        return bool(drafted or culprits)

    def _nearest(self, lots: list[Lot], harm: Rows) -> list[Lot]:
        """The harmed lots themselves, else those that touch them, else those abreast of them, else all."""
        if not (lots and len(harm)):
            return []
        ids = set(harm.member.tolist())
        victims = set(map(self.lot_of.get, ids))
        if own := [lot for lot in lots if lot in victims]:
            return own
        boxes_m, index_of = self.sizer.boxes_m, self.sizer.index_of
        places_m = boxes_m[[index_of[id] for id in ids if id in index_of]]
        for axes in (slice(3), slice(1)):
            if near := [lot for lot in lots if _meet(boxes_m[lot.indexes][..., axes], places_m[..., axes])]:
                return near
        return lots


def _meet(boxes_m: Floats, others_m: Floats) -> bool:
    gaps_m = np.maximum(boxes_m[:, None, 0] - others_m[:, 1], others_m[:, 0] - boxes_m[:, None, 1])
    return bool((gaps_m.max(axis=2, initial=-np.inf) < _TOUCHING_M).any())


def _merit(sizing: Sizing) -> tuple[int, float]:
    """Fewer failures first, then less steel."""
    return sizing.after.summary[FAIL], sizing.mass_change_kg
