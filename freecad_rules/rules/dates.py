"""The dates that select the texts of the 2023 amendment, and the contract date of a ship in a series."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any

import numpy as np

from freecad_rules.messages import InputError, say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Bools, Choice, Words, require
from freecad_rules.rules.tables import basis_where

ARRANGEMENT_START = date(2024, 1, 1)
RUDDER_START = date(2024, 7, 1)
CSR_T_START = date(2006, 4, 1)
CSR_T_AMENDED = date(2007, 4, 1)
CSR_T_END = date(2015, 7, 1)
_KEEL_START = "2024-07-01"


@dataclass(frozen=True)
class Calendar(Choice):
    """A day, as ISO text. Such texts sort as their days do."""

    options: tuple[str, ...] = ("YYYY-MM-DD",)

    def convert(self, name: str, value: object) -> Words:
        words = np.asarray(value).astype(np.str_)
        try:
            days = [date.fromisoformat(word).isoformat() for word in words.flat]
        except ValueError:
            raise InputError(say("{name} is no date; write it as 2026-03-02.", name=name)) from None
        return np.reshape(np.array(days, dtype=np.str_), words.shape)


Day = Annotated[Words, Calendar()]


def _before(day: Any, other: Any) -> Bools:
    return np.asarray(np.asarray(day) < other)


def _amended(edition: Edition, keel_date: Words | None, delivery_date: Words | None, delivered: str) -> Bools:
    by_keel = edition.contract_date is None and keel_date is not None
    built = ~_before(keel_date, _KEEL_START) if by_keel else edition.since(ARRANGEMENT_START)
    return np.asarray(built if delivery_date is None else built | ~_before(delivery_date, delivered))


def mooring_amended(edition: Edition, keel_date: Words | None, delivery_date: Words | None) -> Bools:
    return _amended(edition, keel_date, delivery_date, "2027-01-01")


def arrangement_amended(edition: Edition, keel_date: Words | None, delivery_date: Words | None) -> Bools:
    return _amended(edition, keel_date, delivery_date, "2028-01-01")


@dataclass(frozen=True)
class InForce:
    mooring: Bools
    valves_and_doors: Bools
    line_lengths_on_plan: Bools
    test_heads: Bools
    rudders: Bools


@rule(
    "dates.in_force",
    title="Which texts of the 2023 amendment apply",
    clause="Part C, amendment of December 2023, entry into force",
    basis=Basis.CLASSNK,
    formula="contract ≥ 2024-01-01, or no contract and keel ≥ 2024-07-01, or delivery ≥ 2027-01-01 "
    "(mooring) or 2028-01-01; rudders: contract ≥ 2024-07-01",
)
def in_force(*, edition: Edition, keel_date: Day | None = None, delivery_date: Day | None = None) -> InForce:
    """The keel counts as laid once 50 t, or 1 % of the structure if that is less, is assembled."""
    if keel_date is not None and delivery_date is not None:
        require(~_before(delivery_date, keel_date), say("delivery_date is before keel_date; correct one."))
    arrangement = arrangement_amended(edition, keel_date, delivery_date)
    return InForce(
        mooring_amended(edition, keel_date, delivery_date),
        arrangement,
        arrangement,
        np.asarray(edition.since(ARRANGEMENT_START)),
        np.asarray(edition.since(RUDDER_START)),
    )


def _anniversary(day: str) -> str:
    return f"{int(day[:4]) + 1}{day[4:]}"


@dataclass(frozen=True)
class ContractDate:
    in_series: Bools
    contract_date: Words
    basis_of_result: Words


@rule(
    "dates.contract",
    title="Contract date of a series or option ship",
    clause="IACS PR 29, as printed in the Part C amendment of December 2023",
    basis=Basis.CLASSNK,
    formula="the signing date; of the amendment that added the ship; of its own contract if an option "
    "is exercised after more than a year; of the revised contract if the type is changed",
)
def contract(
    *,
    signed_date: Day,
    added_date: Day | None = None,
    option_exercised_date: Day | None = None,
    own_contract_date: Day | None = None,
    type_changed_date: Day | None = None,
) -> ContractDate:
    """A design change leaves the date alone, but itself follows the rules in force when it is contracted."""
    later = {
        "added_date": added_date,
        "option_exercised_date": option_exercised_date,
        "own_contract_date": own_contract_date,
        "type_changed_date": type_changed_date,
    }
    for name, day in later.items():
        require(day is None or ~_before(day, signed_date), say("{name} is before signed_date.", name=name))
    found, late = signed_date if added_date is None else added_date, np.asarray(False)
    if option_exercised_date is not None:
        late = _before(np.vectorize(_anniversary)(found), option_exercised_date)
    if own_contract_date is None:
        reason = say("The option was exercised after more than a year; give own_contract_date.")
        require(~late | (type_changed_date is not None), reason)
    else:
        found = np.where(late, own_contract_date, found)
    if type_changed_date is not None:
        found = np.where(_before(found, type_changed_date), type_changed_date, found)
    return ContractDate(~late, found, basis_where(late, Basis.DERIVED, Basis.CLASSNK))
