"""Concentrated loads on hatch covers. They stand on whichever cover lies under them."""

from dataclasses import dataclass

from freecad_rules.model.entries import entry


@dataclass(frozen=True)
class PointLoad:
    x_m: float | None = entry("x")
    y_m: float | None = entry("y")
    force_kn: float | None = entry("Static force, downwards", 0.1, 20_000)


@dataclass(frozen=True)
class ContainerStack:
    """At its middle. The stacks of one `stowage` are carried together."""

    x_m: float | None = entry("x")
    y_m: float | None = entry("y")
    mass_tonnes: float | None = entry("Greatest mass of the stack", 0.1, 1000)
    gravity_height_m: float | None = entry("Height of its centre of gravity above the cover", 0.1, 30)
    length_m: float | None = entry("Distance between its feet, fore and aft", 1, 17)
    breadth_m: float | None = entry("Distance between its feet, athwartships", 1, 3)
    stowage: str | None = entry("Name of the stowage, such as 20 ft")
