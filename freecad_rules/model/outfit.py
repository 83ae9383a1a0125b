"""Mooring gear and openings, and the items that stand for all outfit in results."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entry
from freecad_rules.model.rudder import Rudder
from freecad_rules.rules.arrangement import CLOSURES
from freecad_rules.rules.mooring.gear import LINE_MATERIALS


@dataclass(frozen=True)
class Mooring:
    """What all mooring gear is measured against. Each of the first two replaces what follows it."""

    mbl_sd_kn: float | None = entry("Ship design minimum breaking load", 1, 10_000)
    equipment_number: float | None = entry("Equipment number", 1, 30_000)
    displacement_tonnes: float | None = entry("Displacement at the summer waterline", 1, 1e6)
    height_m: float | None = entry("Freeboard amidships, plus houses wider than B/4", 0.1, 100)
    side_area_m2: float | None = entry("Side area above the waterline, with deck cargo", 1, 50_000)
    funnel_area_m2: float | None = entry("Unshielded front area of a funnel wider than B/4", 0, 2000)
    wind_area_m2: float | None = entry("Greatest side area, above equipment number 2000", 1, 50_000)
    gross_tonnage: float | None = entry("Gross tonnage", 1, 1e6)
    arrangement_confirmed: bool = entry("Checklist: the arrangement follows 14.4.4.2", default=False)
    plan_confirmed: bool = entry("Checklist: plan and selection follow 14.4.1.4, 14.4.4.3", default=False)


@dataclass(frozen=True)
class Placed:
    """At the middle of its foot or lower edge."""

    name: str | None = entry("Name")
    x_m: float = entry("x", default=0.0)
    y_m: float = entry("y", default=0.0)
    z_m: float = entry("z", default=0.0)


@dataclass(frozen=True)
class MooringLine(Placed):
    count: int = entry("Number of such lines", 1, 100, default=1)
    material: str | None = entry("Material", choices=LINE_MATERIALS)
    diameter_mm: float | None = entry("Diameter", 1, 300)
    length_m: float | None = entry("Length", 1, 2000)
    ldbf_kn: float | None = entry("Line design break force; of nylon, wet and spliced", 1, 10_000)
    working_load_kn: float | None = entry("Greatest load in service", 0, 10_000)
    least_bend_ratio: float | None = entry("The maker's least D/d", 1, 100)


@dataclass(frozen=True)
class DeckGear(Placed):
    heading_deg: float = entry("Turn about the vertical", -360, 360, default=0.0)
    foot_length_m: float | None = entry("Length of the foot", 0.05, 20)
    foot_breadth_m: float | None = entry("Breadth of the foot", 0.05, 20)
    height_m: float | None = entry("Height", 0.05, 10)
    diameter_mm: float | None = entry("Diameter that the line bends round", 10, 5000)
    line: str | None = entry("Name of its line; any line if empty")
    support_capacity_kn: float | None = entry("Line force that the structure under it can carry", 1, 1e5)
    reinforced: bool = entry("The deck under it is reinforced", default=False)


@dataclass(frozen=True)
class Winch(DeckGear):
    capstan: bool = entry("It is a capstan", default=False)
    brake_holding_kn: float | None = entry("Holding capacity of the brake", 1, 10_000)
    adjustable_brake: bool = entry("The brake is reliably adjustable", default=False)
    hauling_kn: float | None = entry("Greatest hauling force of a capstan", 1, 10_000)


@dataclass(frozen=True)
class Fitting(DeckGear):
    type: str = entry("Type", choices=("bollard", "chock", "roller"), default="bollard")
    standard: bool = entry("It follows an industry standard", default=True)
    rating_kn: float | None = entry("Rated SWL, or else the line load it is designed for", 1, 20_000)
    marked_swl_kn: float | None = entry("Marked SWL", 1, 20_000)
    deflection_deg: float | None = entry("Greatest turn of the line at a chock or roller", 1, 180)
    towing_kn: float | None = entry("Load in normal towing, if so used", 1, 20_000)
    tow_line_mbl_kn: float | None = entry("MBL of the tow line, if used in other towing", 1, 20_000)


@dataclass(frozen=True)
class SideDoor(Placed):
    load_line_m: float | None = entry("Upper edge of the highest load line", 0.1, 40)
    subdivision_draught_m: float | None = entry("Subdivision draught, if not the scantling draught", 0.1, 35)
    sheer_m: float | None = entry("Rise of the freeboard deck here above its lowest point", 0, 10)
    inner_door: bool = entry("There is an equally strong and tight inner door", default=False)
    leak_detection: bool = entry("Leaks between the doors are detected", default=False)
    drained: bool = entry("That space drains through a screw-down valve", default=False)
    opens_outward: bool = entry("The door opens outward", default=False)


@dataclass(frozen=True)
class Valve(Placed):
    distance_mm: float | None = entry("From the plating to the far end of the valve", 0, 10_000)


@dataclass(frozen=True)
class Opening(Placed):
    closure: str | None = entry("Closure", choices=CLOSURES)
    spreads_flooding: bool = entry("Flooding can spread through it", default=True)
    waterline_m: float | None = entry("Final damaged waterline here, with heel and trim", 0.1, 60)


Record = Rudder | MooringLine | Winch | Fitting | SideDoor | Valve | Opening
# By the field of Ship that holds them.
RECORDS: dict[str, type[Record]] = {
    "rudder": Rudder,
    "mooring_line": MooringLine,
    "winch": Winch,
    "fitting": Fitting,
    "side_door": SideDoor,
    "valve": Valve,
    "opening": Opening,
}


@dataclass(frozen=True, eq=False)
class Item:
    """What has results and a body, but is neither plate nor bar. `kind` is a key of RECORDS."""

    id: str
    label: str
    kind: str
    record: Record
    part: str = ""  # of a rudder


def name_of(kind: str, record: Record, number: int) -> str:
    return record.name or f"{kind.replace('_', ' ').capitalize()} {number}"


def items_of(kind: str, records: Iterable[Record]) -> Iterator[Item]:
    names = set()
    for number, record in enumerate(records, 1):
        name = name_of(kind, record, number)
        if name in names:
            raise InputError(say("Two pieces of outfit are named '{name}'. Rename one.", name=name))
        names.add(name)
        if isinstance(record, Rudder):
            for part, title in _parts(record).items():
                yield Item(f"{kind}:{name}#{part}", f"{name}: {title}", kind, record, part)
        else:
            yield Item(f"{kind}:{name}", name, kind, record)


def _parts(rudder: Rudder) -> dict[str, str]:
    parts = {
        "blade": say("blade"),
        "stock": say("stock"),
        "coupling": say("coupling"),
        "neck": say("upper pintle") if rudder.type in ("A", "E") else say("neck bearing"),
        "upper": say("upper bearing"),
        "trunk": say("trunk"),
    }
    if rudder.type not in (None, "C"):
        parts |= {"pintle": say("pintle"), "support": say("horn") if rudder.on_horn else say("sole piece")}
    return parts
