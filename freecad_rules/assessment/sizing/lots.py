"""Members that are sized as one, and what the checks so far have shown of their sizes."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from freecad_rules.assessment.sizing.ladders import Size, bulk_of, ladder, size_of, with_size
from freecad_rules.assessment.sizing.prediction import Demand, ratios
from freecad_rules.model.members import Member
from freecad_rules.rules.inputs import Bools, Floats, Ints

LIMIT = 1 + 1e-9
# A size that is predicted to fail by no more than this is worth a trial.
_BENEFIT_OF_DOUBT = 1.02
# After so many larger sizes that did not lower a utilisation, no size is taken to lower it.
_VAIN_TRIALS = 3
# What an endless utilisation is taken for, so that the size grows in steps.
_ENDLESS = 2.0
# These depend on more than the member's own size, so their prediction is corrected by the last change.
_LEARNT, _SENSITIVITIES = ("girder.bending", "corrugation.", "pillar."), (0.4, 2.5)


class Lot:
    """`index` is the present size in `sizes`. A lot that is not `active` is left as it was given."""

    def __init__(self, indexes: Ints, members: Sequence[Member]) -> None:
        self.indexes, self.given = indexes, [members[index] for index in indexes.tolist()]
        self.kind = self.given[0].kind
        heaviest = max(dict.fromkeys(map(size_of, self.given)), key=bulk_of)
        self.sizes: tuple[Size, ...] = ladder(heaviest, self.kind)
        self.bulk: Floats = np.array([bulk_of(size) for size in self.sizes])
        self.start = self.index = self.sizes.index(heaviest)
        self.active = self.may_shrink = self.frozen = False
        self._demands: dict[str, Demand] = {}
        self._seen_at = self.start
        self._failed: Bools = np.zeros(len(self.sizes), dtype=bool)
        self._vain: Counter[str] = Counter()
        self._sensitivity: dict[str, float] = {}
        self._least_bulk, self._shares_to_give = 0.0, iter((0.15, 0.3, 0.6))
        self._made: dict[int, list[Member]] = {}

    @property
    def members(self) -> list[Member]:
        """The same objects for the same size, so that the checker knows them again."""
        if not self.active:
            return self.given
        if self.index not in self._made:
            self._made[self.index] = [with_size(member, self.sizes[self.index]) for member in self.given]
        return self._made[self.index]

    @property
    def is_plating(self) -> bool:
        return self.kind in ("plate", "corrugation")

    @property
    def has_shrunk(self) -> bool:
        return bool(self.bulk[self.index] < self.bulk[self.start])

    def has_given_up(self, rule: str) -> bool:
        return self._vain[rule] >= _VAIN_TRIALS

    def give_back(self) -> None:
        """A part of the steel that was taken, and more each time."""
        share, now = next(self._shares_to_give, 1.0), self.bulk[self.index]
        self._least_bulk = min(now + share * (self.bulk[self.start] - now), self.bulk[self.start])
        self.index = (
            self.start if share == 1 else int(((self.bulk >= self._least_bulk) & ~self._failed).argmax())
        )

    def freeze(self) -> None:
        self.active, self.frozen, self.index = False, True, self.start

    def observe(self, demands: dict[str, Demand], lasting: bool) -> None:
        """Take the results of the present size. A `lasting` failure rules the size out."""
        grown = self.bulk[self.index] > self.bulk[self._seen_at]
        for rule, demand in demands.items():
            earlier = self._demands.get(rule)
            if earlier and rule.startswith(_LEARNT):
                self._learn(earlier, demand)
            if grown and earlier and demand.utilisation >= 0.995 * earlier.utilisation > 0.995 * LIMIT:
                self._vain[rule] += 1
                if self._vain[rule] == _VAIN_TRIALS:
                    return self._give_up(demands, [rule])
        self._demands, self._seen_at = demands, self.index
        if lasting and self._failing():
            # A thinner plate fails too, but a lighter profile may be better shaped.
            self._failed[slice(self.index + 1) if self.is_plating else self.index] = True
        return None

    def _learn(self, earlier: Demand, now: Demand) -> None:
        if not (0 < earlier.utilisation < np.inf and 0 < now.utilisation < np.inf):
            return
        expected = np.log(ratios(earlier, self.sizes, self._seen_at, self.kind)[self.index])
        if abs(expected) > 0.02:
            found = np.log(now.utilisation / earlier.utilisation)
            self._sensitivity[now.rule] = float(np.clip(found / expected, *_SENSITIVITIES))

    def choose(self, searching: bool) -> int:
        """The next size to check. Once the search for lighter ones is over, only a failure moves it."""
        failing = self._failing()
        if not (searching or failing or self.index != self._seen_at):
            return self.index
        allowed = ~self._failed & (
            self.bulk >= (self._least_bulk if self.may_shrink else self.bulk[self.start])
        )
        if not searching and failing:
            allowed &= self.bulk >= self.bulk[self.index]
        allowed[self._seen_at] = not failing
        utilisation = self._predicted()
        likely = allowed & (utilisation <= (_BENEFIT_OF_DOUBT if searching else LIMIT))
        if likely.any():
            return int(likely.argmax())
        better = allowed & (utilisation < utilisation[self._seen_at])
        if better.any():
            return int(np.where(better, utilisation, np.inf).argmin())
        self._give_up(self._demands, failing)
        return self.choose(True) if failing else self.start

    def _failing(self) -> list[str]:
        return [demand.rule for demand in self._curable() if demand.utilisation > LIMIT]

    def _curable(self) -> list[Demand]:
        return [demand for rule, demand in self._demands.items() if not self.has_given_up(rule)]

    def _predicted(self) -> Floats:
        each = [
            (demand.utilisation if np.isfinite(demand.utilisation) else _ENDLESS)
            * ratios(demand, self.sizes, self._seen_at, self.kind) ** self._sensitivity.get(demand.rule, 1.0)
            for demand in self._curable()
        ]
        return np.max([np.zeros(len(self.sizes)), *each], axis=0)

    def _give_up(self, demands: dict[str, Demand], rules: list[str]) -> None:
        """No size meets these rules, so the lot goes back to what the others need."""
        self._vain.update(dict.fromkeys(rules, _VAIN_TRIALS))
        self._demands, self._seen_at, self.may_shrink = demands, self.index, False
        self._failed[:] = False
        self.index = self.start
