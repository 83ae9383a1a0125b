"""Which lateral loads act on a face of plating, and their pressures."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.assessment.loads import cargo, decks, liquids, outside
from freecad_rules.assessment.loads.batches import in_batches
from freecad_rules.assessment.loads.cases import MAXIMUM_LOAD, Faces, LoadCase, Loading
from freecad_rules.assessment.survey import Survey

__all__ = ["Faces", "Loading", "batched_loadings", "loadings"]


def loadings(survey: Survey, faces: Faces) -> Iterator[Loading]:
    """Every load case that acts on any of the faces. Each side of a boundary is loaded alone."""
    given = ~np.isnan(faces.pressure_kpa)
    for case in _cases(survey, faces):
        acts = case.acts & ~given if case.scenario == MAXIMUM_LOAD else case.acts
        yield from case.on(survey, faces, acts)
    for case in outside.given_pressure(faces):
        yield from case.on(survey, faces, case.acts)


def batched_loadings(survey: Survey, faces: Faces) -> Iterator[Loading]:
    """The same, with cases of one scenario and condition joined: a rule's call costs more than its rows."""
    return in_batches(loadings(survey, faces))


def _cases(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    yield from outside.sea(survey, faces)
    yield from outside.green_sea(survey, faces)
    yield from decks.deck_loads(survey, faces)
    yield from liquids.at_sea(survey, faces)
    yield from liquids.ballast_exchange(survey, faces)
    yield from liquids.under_test(survey, faces)
    yield from liquids.flooding(survey, faces)
    yield from cargo.bulk(survey, faces)
    yield from outside.unknown(survey, faces)
