"""Whether a ship is under CSR-T, and what that means for its other results."""

from freecad_rules.messages import say
from freecad_rules.model.ship import Ship
from freecad_rules.rules.csr_t.corrosion import scope


def is_under_csr_t(ship: Ship) -> bool:
    if ship.rule_set is not None:
        return ship.rule_set == "csr_t"
    if ship.rule_length_m is None:
        return False
    return bool(
        scope(ship.edition, rule_length_m=ship.rule_length_m, oil_tanker=ship.type == "tanker").applies
    )


def csr_t_notes(ship: Ship) -> list[str]:
    if not is_under_csr_t(ship):
        return []
    return [
        say(
            "The ship is under CSR-T, whose results are the rules named csrt, with its own corrosion "
            "additions. Part C applies to its rudder, mooring and arrangement. The hull's other results "
            "follow today's Part C and are a guide only: we hold neither the loads nor the local strength "
            "of CSR-T."
        )
    ]
