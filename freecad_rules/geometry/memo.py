"""Results of pure functions, kept for like arguments and for those that an edit left alone."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from hashlib import blake2b
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Result = TypeVar("Result")
Hashes = NDArray[np.uint64]
_KEPT = 256
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Memo:
    """Holds what the current run and the one before it have used."""

    def __init__(self) -> None:
        self._current: dict[Hashable, Any] = {}
        self._earlier: dict[Hashable, Any] = {}

    def call(self, key: Hashable, function: Callable[..., Result], *arguments: Any) -> Result:
        """`function(*arguments)`, where `key` stands for the arguments."""
        key = (function, key)
        if key not in self._current:
            self._current[key] = self._earlier[key] if key in self._earlier else function(*arguments)
        return self._current[key]

    def forget_unused(self) -> None:
        self._earlier, self._current = self._current, {}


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


def digest(*arrays: ArrayLike) -> bytes:
    """A key that is equal for equal numbers."""
    hashed = blake2b(digest_size=16)
    for array in arrays:
        numbers = np.asarray(array, float) + 0.0  # -0.0 becomes 0.0
        hashed.update(numbers.size.to_bytes(8, "little"))
        hashed.update(numbers.tobytes())
    return hashed.digest()


def row_hashes(*columns: NDArray[Any]) -> Hashes:
    """One hash per row."""
    hashes = np.zeros(len(columns[0]), dtype=np.uint64)
    for column in columns if len(hashes) else ():
        for bits in _bits(column).reshape(len(hashes), -1).T:
            hashes ^= bits
            hashes *= _MIXER
            hashes += np.uint64(1)
            hashes ^= hashes >> np.uint64(29)
    return hashes


def _bits(column: NDArray[Any]) -> Hashes:
    if column.dtype.kind == "U":
        letters = np.ascontiguousarray(column).view(np.uint32).reshape(len(column), -1).astype(np.int64)
        return (letters @ np.arange(1, letters.shape[1] + 1) ** 5).view(np.uint64)
    if column.dtype.kind == "f":
        return np.ascontiguousarray(column + 0.0).view(np.uint64)
    return column.astype(np.uint64)
