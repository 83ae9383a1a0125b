"""The table of results as compact text. Patches and working are left out: checking again gives them back."""

from dataclasses import fields
from typing import Any

import numpy as np

from freecad_rules.document.packing import pack, unpack
from freecad_rules.model.columns import Objects, objects
from freecad_rules.model.results import Rows
from freecad_rules.rules.inputs import Floats, Ints

_NOT_SAVED = ("calculations", "calculation_row")


def coded(column: Objects) -> tuple[list[str], Ints]:
    """The distinct texts of a column, and the index of each entry among them."""
    entries = column.tolist()
    index = {text: code for code, text in enumerate(dict.fromkeys(entries))}
    return list(index), np.fromiter(map(index.__getitem__, entries), np.int64, len(entries))


def pack_rows(rows: Rows) -> str:
    arrays: dict[str, Any] = {}
    texts = {}
    for name in (item.name for item in fields(Rows) if item.name not in _NOT_SAVED):
        column = getattr(rows, name)
        if column.dtype.kind in "OU":
            texts[name], codes = coded(column)
            # Steps repeat where the codes themselves do not.
            arrays[name] = np.diff(codes, prepend=0).astype("<i4")
        else:
            arrays[name] = _shortened(column.T)
    return pack(arrays, texts)


def unpack_rows(text: str, owner: str) -> Rows:
    """Numbers come back to four digits or more."""
    arrays, texts = unpack(text, owner)
    count = len(arrays["member"])
    columns: dict[str, Any] = {item.name: objects([""] * count) for item in fields(Rows)}
    for name in arrays.keys() & columns.keys():
        stored = arrays[name]
        columns[name] = objects(texts[name])[np.cumsum(stored)] if name in texts else stored.T.astype(float)
    columns |= {"calculations": objects([()] * count), "calculation_row": np.zeros(count, np.int64)}
    return Rows(**columns)


def _shortened(numbers: Floats) -> Any:
    """Rounded to three bytes each."""
    with np.errstate(over="ignore"):
        bits = np.ascontiguousarray(numbers, dtype="<f4").view("<u4")
    return ((bits + np.uint32(0x80)) & np.uint32(0xFFFFFF00)).view("<f4")
