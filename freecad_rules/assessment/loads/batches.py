"""Load cases that the clauses treat alike, as one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from freecad_rules.assessment.loads.cases import Faces, Loading
from freecad_rules.assessment.workings import MOST_ROWS, Working, repeated
from freecad_rules.model.columns import Objects
from freecad_rules.rules.inputs import Floats


@dataclass(frozen=True, eq=False)
class _Batch(Loading):
    parts: tuple[Loading, ...]

    @cached_property
    def names(self) -> Objects:
        return np.concatenate([part.names for part in self.parts])

    def pressure(self, at_m: Floats | None = None) -> tuple[Floats, Working]:
        points = [None] * len(self.parts) if at_m is None else np.split(at_m, self._starts)
        found = [part.pressure(at) for part, at in zip(self.parts, points, strict=True)]
        return _joined(found)

    def pressures(self, points_m: Floats) -> tuple[Floats, Working]:
        points = np.split(points_m, self._starts, axis=1)
        return _joined([part.pressures(at) for part, at in zip(self.parts, points, strict=True)])

    @property
    def _starts(self) -> list[int]:
        return np.cumsum([len(part.faces) for part in self.parts[:-1]]).tolist()


def _joined(found: list[tuple[Floats, Working]]) -> tuple[Floats, Working]:
    pressures, workings = zip(*found, strict=True)
    return np.concatenate(pressures, axis=-1), Working.joined(workings)


def in_batches(loadings: Iterable[Loading]) -> Iterator[Loading]:
    """Their order does not depend on their sizes, so the same one of two equal results always governs."""
    alike: dict[tuple[str, str], list[Loading]] = {}
    for loading in loadings:
        if loading.is_known:
            alike.setdefault((loading.case.scenario, loading.case.condition), []).append(loading)
        else:
            yield loading
    for key in sorted(alike, key=_rank):
        parts: list[Loading] = []
        for loading in alike[key]:
            if parts and sum(len(part.faces) for part in (*parts, loading)) > MOST_ROWS:
                yield _batch(parts)
                parts = []
            parts.append(loading)
        yield _batch(parts)


def _rank(key: tuple[str, str]) -> tuple[int, str, str]:
    return ("HF", "RP", "test", "flooded").index(key[1]), *key


def _batch(parts: list[Loading]) -> Loading:
    if len(parts) == 1:
        return parts[0]
    faces = Faces.joined([part.faces for part in parts])
    case = replace(parts[0].case, name="")
    return _Batch(case, parts[0].survey, faces, repeated("", len(faces)), tuple(parts))
