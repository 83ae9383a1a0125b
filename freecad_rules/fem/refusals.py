"""Why an analysis gives no verdict."""

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import InputError, say
from freecad_rules.rules.inputs import Ints

_MOST_NAMES = 8


class NoVerdict(InputError):
    """The model cannot be analysed as it is. The other checks still stand."""


def named(survey: Survey, members: Ints) -> str:
    labels = list(dict.fromkeys(survey.structure.members[index].label for index in np.ravel(members).tolist()))
    shown = ", ".join(labels[:_MOST_NAMES])
    if len(labels) <= _MOST_NAMES:
        return shown
    return say("{names} and {count} more", names=shown, count=len(labels) - _MOST_NAMES)
