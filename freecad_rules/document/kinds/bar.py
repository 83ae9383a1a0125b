"""An imported stiffener, face plate or pillar: its trace is fixed, its profile is the user's to edit."""

from dataclasses import asdict
from typing import Any

from freecad_rules.document.naming import id_of, keep_name, name_of, put_id
from freecad_rules.document.objects import HIDDEN, new_object, put
from freecad_rules.document.packing import pack, unpack
from freecad_rules.document.properties import put_choice, read_settings, write_settings
from freecad_rules.document.shapes import member_shape
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.geometry.profiles import designation
from freecad_rules.model.members import Bar, Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.resizing import with_profile


def add(document: Any, bar: Bar) -> Any:
    obj = new_object(document, "bar", bar.label)
    put_id(obj, bar.id)
    keep_name(obj, bar.label)
    text = designation(bar.profile)
    lines = {name: getattr(bar, name) for name in ("trace_m", "web_direction", "flange_direction")}
    # The text alone would lose radii and odd outlines.
    put(obj, "String", "Geometry", pack(lines, [text, asdict(bar.profile)]), flags=HIDDEN)
    put(obj, "String", "Profile", text, "Bar", "Such as HP200x10, FB150x12 or 400x12+150x20(T)")
    put(obj, "Bool", "SnipedStart", bool(bar.sniped[0]), "Bar")
    put(obj, "Bool", "SnipedEnd", bool(bar.sniped[1]), "Bar")
    put_choice(obj, "Kind", bar.kind, ("stiffener", "face_plate", "pillar"), "Bar")
    write_settings(obj, bar.settings)
    return obj


def resize(obj: Any, bar: Bar) -> None:
    obj.setExpression("Profile", None)
    obj.Profile = designation(bar.profile)


def members(obj: Any) -> list[Bar]:
    return [_bar(obj, read_settings(obj))]


def execute(obj: Any) -> None:
    obj.Shape = member_shape(_bar(obj, Settings()))


def _bar(obj: Any, settings: Settings) -> Bar:
    lines, (imported_text, sizes) = unpack(obj.Geometry, obj.Label)
    rings = tuple(tuple(map(tuple, ring)) for ring in sizes["outline_mm"])
    imported = Bar(
        id_of(obj),
        name_of(obj),
        Profile(**sizes | {"outline_mm": rings}),
        lines["trace_m"],
        lines["web_direction"],
        lines["flange_direction"],
        obj.Kind,
        (obj.SnipedStart, obj.SnipedEnd),
        settings=settings,
    )
    return imported if obj.Profile == imported_text else with_profile(imported, parse_profile(obj.Profile))
