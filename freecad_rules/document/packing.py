"""Arrays as the text of one property: exact, small, and far quicker than FreeCAD's list properties."""

import base64
import json
import math
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from freecad_rules.messages import InputError, say

_MOST_BYTES = 512 * 2**20


def pack(arrays: Mapping[str, NDArray[Any]], notes: object = None) -> str:
    """`notes` is anything that JSON holds."""
    layout = [[name, array.dtype.str, array.shape] for name, array in arrays.items()]
    # The first bytes of all numbers, then the second: like bytes side by side compress far better.
    planes = (np.frombuffer(a.tobytes(), np.uint8).reshape(-1, a.itemsize).T for a in arrays.values())
    data = json.dumps([layout, notes]).encode() + b"\n" + b"".join(plane.tobytes() for plane in planes)
    return base64.b64encode(zlib.compress(data)).decode()


def unpack(text: str, owner: str) -> tuple[dict[str, NDArray[Any]], Any]:
    try:
        header, _, data = (
            zlib.decompressobj().decompress(base64.b64decode(text), _MOST_BYTES).partition(b"\n")
        )
        layout, notes = json.loads(header)
        arrays, start = {}, 0
        for name, type_code, shape in layout:
            size = np.dtype(type_code).itemsize
            planes = np.frombuffer(data, np.uint8, size * math.prod(shape), start).reshape(size, -1)
            arrays[name] = np.frombuffer(planes.T.tobytes(), type_code).reshape(shape).copy()
            start += planes.size
    except (ValueError, TypeError, zlib.error):
        raise InputError(
            say("The data stored in '{label}' is damaged. Delete the object and make it again.", label=owner)
        ) from None
    return arrays, notes
