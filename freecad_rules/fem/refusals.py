"""Why an analysis gives no verdict."""

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import InputError, say
from freecad_rules.rules.inputs import Ints

_MOST_NAMES = 8


class NoVerdict(InputError):
    """The model cannot be analysed as it is. The other checks still stand."""


def named(survey: Survey, members: Ints) -> str:
    labels = list(
        dict.fromkeys(survey.structure.members[index].label for index in np.ravel(members).tolist())
    )
    shown = ", ".join(labels[:_MOST_NAMES])
    if len(labels) <= _MOST_NAMES:
        return shown
    return say("{names} and {count} more", names=shown, count=len(labels) - _MOST_NAMES)


def require_steel(survey: Survey, members: Ints) -> None:
    unknown = members[np.isnan(survey.scantlings.yield_mpa[members])]
    if len(unknown):
        raise NoVerdict(
            say(
                "The steel of {names} is not known. Set its grade, or yield_mpa in the ship's particulars.",
                names=named(survey, unknown),
            )
        )
