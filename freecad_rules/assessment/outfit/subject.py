"""An outfit item under check: what its record lacks, and its results."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.outfit_bodies import item_body
from freecad_rules.messages import InputError, say
from freecad_rules.model.ship import Ship
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import Bools, Floats

# What is compared: a number, or the name of one of the record's fields.
Size = Floats | float | str


@dataclass(frozen=True, eq=False)
class Subject:
    survey: Survey
    findings: Findings
    place: Places
    label: str
    record: Any
    part: str = ""

    @property
    def ship(self) -> Ship:
        return self.survey.structure.ship

    def working(self) -> Working:
        """The ship's overrides apply to its outfit."""
        return self.survey.working(self.survey.ship_place().member)

    def values(self, *names: str) -> dict[str, Any]:
        return {name: getattr(self.record, name) for name in names}

    def missing(self, *names: str) -> str:
        absent = ", ".join(name for name in dict.fromkeys(names) if getattr(self.record, name) is None)
        return absent and say("Supply {names} in its properties.", names=absent)

    def has(self, rule: Rule[Any], *names: str, otherwise: str = "") -> bool:
        """Whether these are given, with no other reason. If not, the rule is entered as not checked."""
        reason = self.missing(*names) or otherwise
        self.findings.not_checked(rule, self.place, reason)
        return not reason

    def compare(
        self, rule: Rule[Any], working: Working, case: str, *limits: tuple[str, Size, Size, str]
    ) -> None:
        """Each limit is its name, what must be the smaller, what must be the greater, and their unit."""
        self.has(rule, *(size for limit in limits for size in limit[1:3] if isinstance(size, str)))
        for name, smaller, greater, unit in limits:
            required, offered = (
                getattr(self.record, size) if isinstance(size, str) else size for size in (smaller, greater)
            )
            if required is not None and offered is not None:
                title = ", ".join(filter(None, (name, case)))
                self.findings.record(
                    rule, self.place, working, case=title, required=required, offered=offered, unit=unit
                )

    def verdict(
        self, rule: Rule[Any], working: Working, case: str, met: Bools | bool, reason: str = ""
    ) -> None:
        """For a requirement that has no degree."""
        self.findings.record(
            rule,
            self.place,
            working,
            case=case,
            required=1.0,
            offered=float(np.all(met)),
            utilisation=np.where(met, 0, np.inf),
            reason=reason,
        )

    def confirm(self, rule: Rule[Any], name: str) -> None:
        working = self.working()
        working.load_rests_on(Basis.USER)
        if working.apply(rule, confirmed=getattr(self.record, name)).met.all():
            self.verdict(rule, working, say("Confirmed"), True)
        else:
            self.has(rule, otherwise=say("Confirm this by setting {name}.", name=name))


@contextmanager
def named(label: str) -> Iterator[None]:
    """A refusal names the item."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{label}: {error}") from None


def subjects_of(survey: Survey, findings: Findings) -> list[Subject]:
    subjects = []
    for index, item in enumerate(survey.structure.items, len(survey.structure.members) + 1):
        with named(item.label):
            middle_m = item_body(item).vertices_m.mean(axis=0, keepdims=True)
        place = Places(np.array([index]), np.array([WHOLE_MEMBER]), middle_m)
        subjects.append(Subject(survey, findings, place, item.label, item.record, item.part))
    return subjects
