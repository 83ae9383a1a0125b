"""The relief that a stiffener gets from its equal neighbours."""

import numpy as np

from freecad_rules.assessment.stiffeners.beams import Beams
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.arrays import components
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.stiffeners import stiffener_group

_PARALLEL = np.cos(np.radians(10))


def group_shares(survey: Survey, beams: Beams, required_cm3: Floats, offered_cm3: Floats) -> Floats:
    """The share of its own requirement that each beam must meet: below 1 only where that saves it."""
    shares = np.ones(len(beams))
    short = np.isfinite(required_cm3) & (required_cm3 > offered_cm3)
    if not short.any():
        return shares
    _, group = np.unique(_groups(survey, beams), return_inverse=True)
    greatest = np.zeros(group.max() + 1)
    np.maximum.at(greatest, group, required_cm3)
    mean = np.bincount(group, required_cm3) / np.bincount(group)
    rows = np.flatnonzero(short & np.isfinite(greatest[group]))
    own = required_cm3[rows]
    relieved = stiffener_group(
        own_required=own, group_mean=mean[group[rows]], group_greatest=greatest[group[rows]]
    ).required
    shares[rows] = np.where(relieved <= offered_cm3[rows], relieved / own, 1)
    return shares


def runs_of(survey: Survey) -> Ints:
    """For every span, a label that all spans share which could be of its group, whatever their sizes."""
    spans = survey.layout.spans
    return components(len(spans), *_side_by_side(survey, np.arange(len(spans))))


def _groups(survey: Survey, beams: Beams) -> Ints:
    first, second = _side_by_side(survey, beams.span)
    sizes = survey.scantlings.take(beams.member)
    equal = sizes.profile[first] == sizes.profile[second]
    if survey.structure.ship.edition.a25:
        equal &= sizes.yield_mpa[first] == sizes.yield_mpa[second]
    return components(len(beams), first[equal], second[equal])


def _side_by_side(survey: Survey, rows: Ints) -> tuple[Ints, Ints]:
    """Pairs among these spans that lie on opposite edges of a panel; a girder between them parts it."""
    spans = survey.layout.spans
    span, side = np.nonzero(spans.panels[rows] >= 0)
    field = survey.layout.panels.field[spans.panels[rows[span], side]]
    order = np.argsort(field, kind="stable")
    beside = np.flatnonzero(np.diff(field[order]) == 0)
    first, second = span[order[beside]], span[order[beside + 1]]
    chord = spans.end_m[rows] - spans.start_m[rows]
    direction = chord / np.maximum(np.linalg.norm(chord, axis=1, keepdims=True), 1e-9)
    parallel = np.abs(np.einsum("ij,ij->i", direction[first], direction[second])) > _PARALLEL
    return first[parallel], second[parallel]
