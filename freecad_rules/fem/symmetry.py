"""A hull that is its own mirror image is analysed on its port side only, in a fraction of the time."""

from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.stresses import Stresses
from freecad_rules.geometry.arrays import MIRROR, labelled, least_of_each, norm, overlapping
from freecad_rules.geometry.profiles import properties
from freecad_rules.rules.inputs import Bools, Floats, Ints

_WITHIN_M = 0.05
_SPACE_NUMBERS = (
    "density_t_m3",
    "cargo_mass_tonnes",
    "deck_load_kpa",
    "repose_angle_deg",
    "air_pipe_height_m",
    "vapour_pressure_kpa",
)


@dataclass(frozen=True, eq=False)
class Mirror:
    """The image of each panel, span and face plate or pillar; each has a last entry for none."""

    panel: Ints
    span: Ints
    member: Ints

    def completed(self, survey: Survey, port: Stresses) -> Stresses:
        """With the starboard side."""
        own = port.take(port.centre_m[:, 1] > _WITHIN_M / 2)
        panel, span = self.panel[own.panel], self.span[own.span]
        of_span = np.append(survey.span_members, -1)[span]
        member = np.select(
            [panel >= 0, span >= 0], [survey.layout.panels.plate[panel], of_span], self.member[own.member]
        )
        image = replace(
            own,
            member=member,
            panel=panel,
            span=span,
            centre_m=own.centre_m * MIRROR,
            normal=own.normal * MIRROR,
            tensor_mpa=own.tensor_mpa * np.outer(MIRROR, MIRROR),
        )
        return Stresses.joined([port, image.take(member >= 0)])


def mirror_of(survey: Survey, x_m: tuple[float, float]) -> Mirror | None:
    """None unless the sizes and contents on the two sides are alike between these cross-sections."""
    panels, spans, sides = survey.layout.panels, survey.layout.spans, survey.sides
    scantlings = survey.scantlings
    numbers = (np.nan_to_num(sides.given(name), nan=-1) for name in _SPACE_NUMBERS)
    contents = labelled(np.unique(sides.contents, return_inverse=True)[1], *numbers)
    given = np.nan_to_num([survey.n50_mm, scantlings.deck_load_kpa, scantlings.pressure_kpa], nan=-1)
    plating = [*given[:, panels.plate], *np.sort([contents[panels.front], contents[panels.back]], axis=0)]
    area = np.array([properties(p).area_mm2 if p else 0.0 for p in scantlings.profile.tolist()])
    rods = np.flatnonzero(np.isin(scantlings.kind, ("face_plate", "pillar")))
    found = [
        _images(panels.centre_m, panels.area_m2, plating, x_m),
        _images(spans.middle_m, norm(spans.end_m - spans.start_m), [area[survey.span_members]], x_m),
        _images(_middles_m(survey, rods), np.ones(len(rods)), [area[rods]], x_m),
    ]
    if not all(matched.all() for _, matched in found):
        return None
    member = np.full(len(area) + 1, -1)
    member[rods] = np.append(rods, -1)[found[2][0][:-1]]
    return Mirror(found[0][0], found[1][0], member)


def _middles_m(survey: Survey, members: Ints) -> Floats:
    bars = [survey.structure.bars[member - len(survey.structure.plates)] for member in members.tolist()]
    axes = [bar.trace_m + bar.web_direction * bar.profile.height_mm / 2000 for bar in bars]
    return np.reshape([(axis.min(axis=0) + axis.max(axis=0)) / 2 for axis in axes], (-1, 3))


def _images(
    points_m: Floats, extents: Floats, values: list[Floats], x_m: tuple[float, float]
) -> tuple[Ints, Bools]:
    """The two sides may be drawn a little differently, but sizes and loads must be the same."""
    images = points_m * MIRROR
    row, other = overlapping(images - _WITHIN_M, images + _WITHIN_M, points_m, points_m)
    alike = np.isclose(extents[row], extents[other], rtol=0.03, atol=0.005)
    for column in values:
        alike &= np.isclose(column[row], column[other], rtol=0.002, atol=0.005)
    row, other = row[alike], other[alike]
    nearest = least_of_each(row, norm(images[row] - points_m[other]))
    image = np.full(len(points_m) + 1, -1)
    image[row[nearest]] = other[nearest]
    return image, (image[:-1] >= 0) | (points_m[:, 0] < x_m[0]) | (points_m[:, 0] > x_m[1])
