"""What the user should know about a check as a whole."""

import numpy as np

from freecad_rules.assessment.gaps import leaks
from freecad_rules.assessment.survey import SHELL, Survey
from freecad_rules.messages import say
from freecad_rules.model.layout import Side

# So much of the shell may lie beyond the end bulkheads of a block.
_STUB_SHARE = 0.02


def warnings_of(survey: Survey) -> tuple[str, ...]:
    structure, panels = survey.structure, survey.layout.panels
    found = [*survey.doubts, *structure.warnings, *survey.particulars.warnings, *survey.layout.warnings]
    found += [note for section in survey.hull.sections for note in section.notes]
    found += leaks(survey)
    shell = np.isin(panels.role, SHELL)
    bare = shell & ((panels.front == Side.DRY) | (panels.back == Side.DRY))
    if panels.area_m2[bare].sum() > _STUB_SHARE * panels.area_m2[shell].sum():
        found.append(
            say(
                "Parts of the hull lie in no space, and are taken as dry and empty. Add every tank and "
                "hold, or their pressures and corrosion are missed."
            )
        )
    found += [
        say("{label} is not checked: {reason}", label=item.label, reason=item.reason)
        for item in structure.unrecognised
    ]
    return tuple(dict.fromkeys(found))


def assumptions_of(survey: Survey) -> tuple[str, ...]:
    table = survey.structure.ship.still_water
    found = [*survey.particulars.assumptions, say("Each side of a boundary is loaded alone, with no relief.")]
    if all(row.hogging_knm is None for row in table) or all(row.sagging_knm is None for row in table):
        found.append(say("The still-water moments are an estimate, until the permissible ones are supplied."))
    if all(row.harbour_hogging_knm is None and row.harbour_sagging_knm is None for row in table):
        found.append(say("The still-water limits in harbour are those at sea."))
    return tuple(found)
