"""Members moved, and mirrored about the centreline."""

from dataclasses import replace

from freecad_rules.geometry.arrays import MIRROR
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.idealise.settings import deciding_axis
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Bar, Member, Mesh, Plate, Settings
from freecad_rules.rules.inputs import Floats

# A member no farther than this from the centre plane lies in it.
_CENTRE_M = 0.03


def moved(member: Member, shift_m: Floats) -> Member:
    if isinstance(member, Bar):
        return replace(member, trace_m=member.trace_m + shift_m)
    return replace(member, surface=Mesh(member.surface.vertices_m + shift_m, member.surface.triangles))


def mirrored(member: Member) -> Member:
    settings = _mirrored_sides(member)
    if isinstance(member, Bar):
        return replace(
            member,
            trace_m=member.trace_m * MIRROR,
            web_direction=member.web_direction * MIRROR,
            flange_direction=member.flange_direction * MIRROR,
            settings=settings,
        )
    surface = Mesh(member.surface.vertices_m * MIRROR, member.surface.triangles[:, ::-1].copy())
    return replace(member, surface=surface, settings=settings)


def _mirrored_sides(member: Member) -> Settings:
    """What lay to port of the member lies to starboard of its image."""
    settings = member.settings
    if not (settings.positive_side or settings.negative_side):
        return settings
    facing = member.web_direction if isinstance(member, Bar) else area_vectors(member.surface)
    if deciding_axis(facing.sum(axis=0)) != 1:
        return settings
    return replace(settings, positive_side=settings.negative_side, negative_side=settings.positive_side)


def has_mirror_image(member: Member) -> bool:
    """False on the centreline, where an image would double the member."""
    if isinstance(member, Plate):
        y = member.surface.vertices_m[:, 1]
    else:
        to_middle_m = 0.0 if member.kind == "stiffener" else member.profile.height_mm / 2000
        y = member.trace_m[:, 1] + member.web_direction[:, 1] * to_middle_m
    low, high = float(y.min()), float(y.max())
    if abs(low + high) < 2 * _CENTRE_M:
        return False
    if low < -_CENTRE_M and high > _CENTRE_M:
        raise InputError(
            say(
                "{label} crosses the centreline, so its mirror image would overlap it; end it there.",
                label=member.label,
            )
        )
    return True
