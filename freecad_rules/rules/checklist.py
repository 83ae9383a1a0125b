"""Clauses with nothing to compute, which the designer confirms."""

from dataclasses import dataclass

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Bools, Flag

BY_DESIGNER = "confirmed by the designer"


@dataclass(frozen=True)
class Confirmation:
    met: Bools


@rule("checklist.camber", title="Camber", clause="Part C 10.4.1.1", basis=Basis.CLASSNK, formula=BY_DESIGNER)
def camber(*, confirmed: Flag) -> Confirmation:
    """The weather deck has camber; from A25, as a principle."""
    return Confirmation(confirmed)


@rule(
    "checklist.appendages",
    title="Appendages welded to the shell",
    clause="Part C 3.4.4.2",
    basis=Basis.CLASSNK,
    formula=BY_DESIGNER,
    editions=("A26",),
)
def appendages(*, confirmed: Flag) -> Confirmation:
    """Large parts under constant load get special care.

    The commentary advises a pad plate, backing structure, pad butts away from other butts, and groove welds.
    """
    return Confirmation(confirmed)


@rule(
    "checklist.dunnage",
    title="Support of heavy deck cargo",
    clause="Part C 2-5 chapter 10",
    basis=Basis.CLASSNK,
    formula=BY_DESIGNER,
    editions=("A26",),
)
def dunnage(*, confirmed: Flag) -> Confirmation:
    """A heavy deck carrier's deck or girders are reinforced, and dunnage or the like spreads the load."""
    return Confirmation(confirmed)


@rule(
    "checklist.left_out",
    title="Objects that were not recognised",
    clause="No clause",
    basis=Basis.DERIVED,
    formula=BY_DESIGNER,
)
def left_out(*, confirmed: Flag) -> Confirmation:
    """What the model holds besides its members is no part of the hull's structure."""
    return Confirmation(confirmed)
