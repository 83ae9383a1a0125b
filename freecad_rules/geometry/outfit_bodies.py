"""The bodies of outfit items. They show place and size; no check reads them."""

import numpy as np

from freecad_rules.geometry.meshes import joined
from freecad_rules.geometry.rudder_blade import chord_at, outline_of
from freecad_rules.model.members import Mesh
from freecad_rules.model.outfit import DeckGear, Fitting, Item, MooringLine, Record, SideDoor, Winch
from freecad_rules.model.rudder import Rudder
from freecad_rules.rules.inputs import Floats

_TURN = np.linspace(0, 2 * np.pi, 20, endpoint=False)
_STEP_M = 1e-3


def item_body(item: Item) -> Mesh:
    """In the ship's axes."""
    body, record = local_body(item), item.record
    return Mesh(in_ship(body.vertices_m, record), body.triangles)


def in_ship(points_m: Floats, record: Record) -> Floats:
    angle = np.radians(record.heading_deg if isinstance(record, DeckGear) else 0)
    turn = np.array([[np.cos(angle), np.sin(angle), 0], [-np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
    return points_m @ turn + (record.x_m, record.y_m, record.z_m)


def local_body(item: Item) -> Mesh:
    """About the record's own point."""
    record = item.record
    if isinstance(record, Rudder):
        return _rudder_part(record, item.part)
    if isinstance(record, Winch | Fitting):
        return _deck_gear(record)
    if isinstance(record, MooringLine):
        return _cylinder(1.2, 0, 0.35)
    return _box(-1, 1, 0.2, 0, 2) if isinstance(record, SideDoor) else _cylinder(0.3, 0, 0.4)


def _loft(rings: Floats) -> Mesh:
    """Rings of as many points, from the bottom up, each convex and anticlockwise from above."""
    count = rings.shape[1]
    index = np.arange(len(rings) * count).reshape(-1, count)
    low, beside = index[:-1], np.roll(index, -1, axis=1)[:-1]
    sides = np.stack([low, beside, beside + count, low, beside + count, low + count], axis=-1).reshape(-1, 3)
    fan = np.column_stack([np.zeros(count - 2, dtype=int), np.arange(1, count - 1), np.arange(2, count)])
    return Mesh(rings.reshape(-1, 3), np.vstack([sides, fan[:, ::-1], fan + index[-1, 0]]))


def _prism(plan: Floats, low_m: float, high_m: float) -> Mesh:
    return _loft(np.array([np.column_stack([plan, np.full(len(plan), z)]) for z in sorted((low_m, high_m))]))


def _cylinder(diameter_m: float, low_m: float, high_m: float, x_m: float = 0) -> Mesh:
    return _prism(diameter_m / 2 * np.column_stack([np.cos(_TURN), np.sin(_TURN)]) + (x_m, 0), low_m, high_m)


def _box(aft_m: float, fore_m: float, breadth_m: float, low_m: float, high_m: float) -> Mesh:
    y = breadth_m / 2
    return _prism(np.array([(aft_m, -y), (fore_m, -y), (fore_m, y), (aft_m, y)]), low_m, high_m)


def _deck_gear(gear: Winch | Fitting) -> Mesh:
    length, breadth, height = gear.foot_length_m or 1.0, gear.foot_breadth_m or 0.5, gear.height_m or 0.6
    diameter, top = (gear.diameter_mm or 250) / 1000, 0.15 * height
    foot = _box(-length / 2, length / 2, breadth, 0, top)
    if isinstance(gear, Winch) and not gear.capstan:
        drum = _cylinder(height - top, -0.45 * breadth, 0.45 * breadth)
        x, y, z = drum.vertices_m.T
        return joined(
            [foot, Mesh(np.column_stack([x, -z, y + (height + top) / 2 + _STEP_M]), drum.triangles)]
        )
    twin = isinstance(gear, Fitting) and gear.type != "roller"
    posts = (-0.3 * length, 0.3 * length) if twin else (0.0,)
    return joined([foot, *(_cylinder(diameter, top + _STEP_M, height, x) for x in posts)])


def _blade(rudder: Rudder) -> Mesh:
    outline = outline_of(rudder)
    if outline is None:
        return _box(-2, 1, 0.4, 0, 4)
    levels = np.unique(np.array(outline.exterior.coords)[:, 1].round(2))
    heights = np.column_stack([levels[:-1], levels[1:]]) + np.array([_STEP_M, -_STEP_M])
    heights = heights.ravel().clip(outline.bounds[1] + _STEP_M, outline.bounds[3] - _STEP_M)
    # The four-digit NACA section, from the nose round to port.
    along = (1 - np.cos(_TURN)) / 2
    half = 5 * (0.2969 * np.sqrt(along) - np.polyval([0.1036, -0.2843, 0.3516, 0.126, 0], along))
    thickness = rudder.blade_thickness_m or 0.18 * (outline.bounds[2] - outline.bounds[0])
    y = np.sign(np.sin(_TURN).round(9)) * half * thickness
    chords = [(*chord_at(outline, z), z) for z in np.unique(heights)]
    return _loft(
        np.array([np.column_stack([fore - along * (fore - aft), y, y * 0 + z]) for aft, fore, z in chords])
    )


def _rudder_part(rudder: Rudder, part: str) -> Mesh:
    if part == "blade":
        return _blade(rudder)
    outline = outline_of(rudder)
    top = 4.0 if outline is None else outline.bounds[3]
    neck, upper = rudder.neck_height_m or top + 0.5, rudder.upper_height_m or top + 3
    coupling, pintle = rudder.coupling_height_m or top, rudder.pintle_height_m or 0.0
    stock, pin = (rudder.stock_diameter_mm or 300) / 1000, (rudder.pintle_diameter_mm or 250) / 1000
    reach = rudder.support_length_m or 2.0

    def bearing(diameter_m: float, height_m: float, length_mm: float | None) -> Mesh:
        half = (length_mm or 300) / 2000
        return _cylinder(1.5 * diameter_m, height_m - half, height_m + half)

    trunk_top = rudder.trunk_top_height_m or upper - 0.4
    gudgeon = (rudder.gudgeon_outer_diameter_mm or 1800 * stock) / 1000
    return {
        "stock": _cylinder(stock, coupling, upper + 0.6),
        "coupling": _cylinder(gudgeon, coupling - (rudder.cone_length_mm or 150) / 1000, coupling + 0.05),
        "neck": bearing(stock, neck, rudder.neck_length_mm),
        "upper": bearing(stock, upper, rudder.upper_length_mm),
        "pintle": bearing(pin, pintle, rudder.pintle_length_mm),
        # Only its top is drawn, so that the stock shows.
        "trunk": _cylinder((rudder.trunk_diameter_mm or 1700 * stock) / 1000, trunk_top - 0.25, trunk_top),
        "support": _box(pin, 5 * pin, 2 * pin, pintle, pintle + reach)
        if rudder.on_horn
        else _box(-pin, reach, 2 * pin, pintle - 1.5 * pin, pintle - 0.2 * pin),
    }[part]
