"""The midship generator: a whole cargo block from the particulars and a few choices."""

from dataclasses import replace

from freecad_rules.examples.block import Block
from freecad_rules.examples.bulk_carrier import BulkCarrier
from freecad_rules.examples.container_ship import ContainerShip
from freecad_rules.examples.design import Choices, Design
from freecad_rules.examples.dimensions import dimensions_of
from freecad_rules.examples.general_cargo import GeneralCargo
from freecad_rules.examples.loads import completed
from freecad_rules.examples.tanker import Tanker
from freecad_rules.messages import InputError, say
from freecad_rules.model.ship import Ship

_Type = BulkCarrier | Tanker | ContainerShip | GeneralCargo
TYPES: dict[str, type[_Type]] = {
    "bulk_carrier": BulkCarrier,
    "tanker": Tanker,
    "container_ship": ContainerShip,
    "general_cargo": GeneralCargo,
}


def design_midship(ship: Ship, choices: Choices) -> Design:
    """The aft end of the rule length is at x = 0. Still-water limits are estimated if the ship has none."""
    if ship.type not in TYPES:
        raise InputError(
            say("The wizard draws these ship types: {types}. Choose one.", types=", ".join(TYPES))
        )
    size = dimensions_of(ship, choices)
    limits = tuple(replace(limit, x_m=limit.x_m - (ship.aft_end_x_m or 0.0)) for limit in ship.still_water)
    ship = completed(replace(ship, aft_end_x_m=0.0, camber_confirmed=True, still_water=limits), size)
    block = Block(ship, size)
    TYPES[ship.type or ""](block).draw()
    return Design(ship, tuple(block.parts), tuple(block.spaces), size.frame_m)
