"""Results kept by the numbers that gave them, for like sections and for those that an edit left alone."""

from collections import OrderedDict
from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

from numpy.typing import ArrayLike

from freecad_rules.geometry.memo import digest

Result = TypeVar("Result")
_KEPT = 256


class Memory(Generic[Result]):
    """Forgets what has gone unused longest."""

    def __init__(self) -> None:
        self._kept: OrderedDict[bytes, Result] = OrderedDict()

    def recall(self, numbers: Iterable[ArrayLike], compute: Callable[[], Result]) -> Result:
        """`numbers` must hold everything that `compute` depends on."""
        key = digest(*numbers)
        found = self._kept[key] = self._kept.pop(key) if key in self._kept else compute()
        if len(self._kept) > _KEPT:
            self._kept.popitem(last=False)
        return found
