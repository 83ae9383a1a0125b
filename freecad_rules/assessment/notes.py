"""What the user should know about a check as a whole."""

from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.layout import Side


def warnings_of(survey: Survey) -> tuple[str, ...]:
    structure = survey.structure
    found = [*survey.doubts, *structure.warnings, *survey.particulars.warnings, *survey.layout.warnings]
    found += [note for section in survey.hull.sections for note in section.notes]
    found += [doubt.text for doubt in survey.member_doubts]
    found += [
        say("{label} is not checked: {reason}", label=item.label, reason=item.reason)
        for item in structure.unrecognised
    ]
    return tuple(dict.fromkeys(found))


def assumptions_of(survey: Survey) -> tuple[str, ...]:
    table = survey.structure.ship.still_water
    found = [*survey.particulars.assumptions, say("Each side of a boundary is loaded alone, with no relief.")]
    panels = survey.layout.panels
    if ((panels.front == Side.DRY) | (panels.back == Side.DRY)).any():
        found.append(say("What lies in no space, as beyond the ends of the model, is dry and empty."))
    if all(row.hogging_knm is None for row in table) or all(row.sagging_knm is None for row in table):
        found.append(say("The still-water moments are an estimate, until the permissible ones are supplied."))
    if all(row.harbour_hogging_knm is None and row.harbour_sagging_knm is None for row in table):
        found.append(say("The still-water limits in harbour are those at sea."))
    return tuple(found)
