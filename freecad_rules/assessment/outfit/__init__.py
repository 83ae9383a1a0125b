"""The checks of rudders, mooring gear and openings."""

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.outfit.arrangement import check_arrangement
from freecad_rules.assessment.outfit.mooring import check_mooring
from freecad_rules.assessment.outfit.rudder import check_rudder
from freecad_rules.assessment.outfit.stern_shell import check_stern_shell
from freecad_rules.assessment.outfit.subject import subjects_of
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.outfit import DeckGear, MooringLine
from freecad_rules.model.ship import Ship


def check_outfit(survey: Survey, findings: Findings) -> None:
    subjects = subjects_of(survey, findings)
    for rudder in survey.structure.ship.rudder:
        check_rudder({subject.part: subject for subject in subjects if subject.record is rudder})
    check_mooring(survey, findings, [s for s in subjects if isinstance(s.record, MooringLine | DeckGear)])
    check_arrangement(subjects)
    check_stern_shell(survey, findings)


def outfit_notes(ship: Ship) -> list[str]:
    notes = {
        say("The model has no rudder, so none is checked."): not ship.rudder,
        say("The model has no mooring gear, so none is checked."): not (
            ship.mooring or ship.mooring_line or ship.winch or ship.fitting
        ),
        say("Damage stability is not calculated: openings are set against the waterline given."): bool(
            ship.opening
        ),
        say("The fatigue screening is switched off."): not ship.fatigue_screening,
    }
    return [note for note, holds in notes.items() if holds]
