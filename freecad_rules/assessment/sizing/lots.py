"""Members that are sized as one, and what the checks so far have shown of their sizes."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from freecad_rules.assessment.sizing.ladders import Size, bulk_of, ladder, size_of, with_size
from freecad_rules.assessment.sizing.prediction import Demand, predicted
from freecad_rules.model.members import Member
from freecad_rules.rules.inputs import Bools, Floats, Ints

LIMIT = 1 + 1e-9
# A size that is predicted to fail by no more than this is worth a trial.
_BENEFIT_OF_DOUBT = 1.02
# After so many larger sizes that did not lower a utilisation, no size is taken to lower it.
_VAIN_TRIALS = 3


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

    def keep_its_steel(self) -> None:
        self.may_shrink, self.index = False, self.start

    def freeze(self) -> None:
        self.active, self.frozen, self.index = False, True, self.start

    def observe(self, demands: dict[str, Demand], lasting: bool) -> None:
        """Take the results of the present size. A `lasting` failure rules the size out."""
        grown = self.bulk[self.index] > self.bulk[self._seen_at]
        for rule, demand in demands.items():
            earlier = self._demands.get(rule)
            if grown and earlier and demand.utilisation >= 0.995 * earlier.utilisation > 0.995 * LIMIT:
                self._vain[rule] += 1
                if self._vain[rule] == _VAIN_TRIALS:
                    return self._give_up(demands, [rule])
        self._demands, self._seen_at = demands, self.index
        self._failed[self.index] |= lasting and bool(self._failing())
        return None

    def choose(self, searching: bool) -> int:
        """The next size to check. Once the search for lighter ones is over, only a failure moves it."""
        failing = self._failing()
        if not (searching or failing or self.index != self._seen_at):
            return self.index
        allowed = ~self._failed & (self.may_shrink | (self.bulk >= self.bulk[self.start]))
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
        each = [predicted(demand, self.sizes, self._seen_at, self.kind) for demand in self._curable()]
        return np.max([np.zeros(len(self.sizes)), *each], axis=0)

    def _give_up(self, demands: dict[str, Demand], rules: list[str]) -> None:
        """No size meets these rules, so the lot goes back to what the others need."""
        self._vain.update(dict.fromkeys(rules, _VAIN_TRIALS))
        self._demands, self._seen_at, self.may_shrink = demands, self.index, False
        self._failed[:] = False
        self.index = self.start
