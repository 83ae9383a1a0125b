"""The relief that a stiffener gets from its equal neighbours."""

import numpy as np

from freecad_rules.assessment.stiffeners.beams import Beams
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.idealise.arrays import components
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.stiffeners import stiffener_group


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


def _groups(survey: Survey, beams: Beams) -> Ints:
    """Equal stiffeners that share a panel are of one group; a girder between them parts the panels."""
    panels, sizes = survey.layout.spans.panels[beams.span], survey.scantlings.take(beams.member)
    beam, side = np.nonzero(panels >= 0)
    field = survey.layout.panels.field[panels[beam, side]]
    order = np.argsort(field, kind="stable")
    beside = np.flatnonzero(np.diff(field[order]) == 0)
    first, second = beam[order[beside]], beam[order[beside + 1]]
    equal = (sizes.profile[first] == sizes.profile[second]) & (beams.upright[first] == beams.upright[second])
    equal &= beams.fore_and_aft[first] == beams.fore_and_aft[second]
    if survey.structure.ship.edition.a25:
        equal &= sizes.yield_mpa[first] == sizes.yield_mpa[second]
    return components(len(beams), first[equal], second[equal])
