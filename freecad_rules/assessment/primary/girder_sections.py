"""The weakest n50 section of each plate of a girder, for bending, for shear and for shear buckling."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Places
from freecad_rules.assessment.survey import WIDEST_OPENING_SHARE, Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.arrays import bounds_of_each, labelled, least_of_each
from freecad_rules.geometry.profiles import properties
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Edge
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.model.primary import Girders, GirderSections
from freecad_rules.rules.girders import scantlings, spans
from freecad_rules.rules.inputs import Bools, Floats, Ints
from freecad_rules.rules.slenderness import counted_flange_width_mm

# The shear force at midspan, as a share of that at the ends.
_LEAST_SHEAR_SHARE = 0.5


@dataclass(frozen=True, eq=False)
class Sections(Columns):
    """Rows of `GirderSections` with their sizes, and the share of the end forces that acts there."""

    girder: Ints
    web: Ints  # a member
    face: Ints  # a member, or -1
    plate: Ints  # the member that it stands on
    panel: Ints  # of the web
    position_m: Floats
    depth_m: Floats
    height_mm: Floats  # of the web alone
    opening_mm: Floats
    web_mm: Floats  # the thinnest plate in the cut
    web_angle_deg: Floats
    yield_member: Ints  # of web, face plate and plating, the one of the weakest steel
    moment_share: Floats
    shear_share: Floats

    def places(self, members: Ints) -> Places:
        return Places(members, np.full(len(self), WHOLE_MEMBER), self.position_m)


def sized_sections(
    survey: Survey, girders: Girders, cuts: GirderSections, root: Ints, evenly_loaded: Bools, wanted: Bools
) -> Sections:
    """Of the `wanted` spans: those between the brackets, or all of a plate that lies in one.

    `root` is a cantilever's, or -1.
    """
    panels, girder = survey.layout.panels, cuts.girder
    web, plate = panels.plate[cuts.web], panels.plate[cuts.plating]
    first, length = girders.deep_m[girder, 0], girders.length_m[girder] - girders.deep_m[girder].sum(axis=1)
    share = (cuts.along_m - first) / length
    clear = (share >= 0) & (share <= 1)
    kept = clear | (np.bincount(web, clear)[web] == 0) | (np.bincount(girder, clear)[girder] == 0)
    rows = np.flatnonzero(wanted[girder])
    cuts, girder, web, plate = cuts.take(rows), girder[rows], web[rows], plate[rows]
    length, share, kept = length[rows], share[rows], kept[rows]
    cut, yield_mpa = labelled(cuts.cut), survey.scantlings.yield_mpa
    trio = np.column_stack([web, np.where(cuts.face >= 0, cuts.face, web), plate])
    weakest = trio[np.arange(len(trio)), np.nan_to_num(yield_mpa[trio]).argmin(axis=1)]
    height = 1000 * cuts.depth_m - _face_mm(survey, cuts.face) / 2 - _inner_face_mm(survey, girders, cuts)
    height = np.maximum(height, 10)
    from_tip = np.clip(np.where(root[girder] == 0, 1 - share, share), 0, 1)
    falling = np.clip(np.abs(1 - 2 * share), _LEAST_SHEAR_SHARE, 1)
    # The cut nearest to an end stands for the end itself.
    step = 0.25 / length
    return Sections(
        girder=girder,
        web=web,
        face=cuts.face,
        plate=plate,
        panel=cuts.web,
        position_m=cuts.position_m,
        depth_m=cuts.depth_m,
        height_mm=height,
        opening_mm=np.minimum(1000 * cuts.opening_m, WIDEST_OPENING_SHARE * height),
        web_mm=bounds_of_each(cut, survey.n50_mm[web], survey.n50_mm[web])[0][cut],
        web_angle_deg=np.clip(cuts.web_angle_deg, 1, 90),
        yield_member=weakest,
        moment_share=np.where(root[girder] < 0, 1, np.minimum(from_tip + step, 1)),
        shear_share=np.where(
            (root[girder] < 0) & evenly_loaded[girder], np.minimum(falling + 2 * step, 1), 1
        ),
    ).take(kept)


def _face_mm(survey: Survey, faces: Ints) -> Floats:
    """The thickness of a flat face plate, which is traced through its middle."""
    flat = (faces >= 0) & (survey.scantlings.shape[faces] == "flat")
    return np.where(flat, survey.scantlings.thickness_mm[faces], 0)


def _inner_face_mm(survey: Survey, girders: Girders, cuts: GirderSections) -> Floats:
    """From the surface that the plating is drawn on, to its face under the web."""
    panels = survey.layout.panels
    plates, index = np.unique(panels.plate[cuts.plating], return_inverse=True)
    offset = np.array([survey.structure.plates[plate].offset_mm for plate in plates.tolist()])[index]
    sense = np.sign(np.einsum("ij,ij->i", panels.normal[cuts.plating], girders.rise[cuts.girder]))
    return sense * offset + survey.scantlings.thickness_mm[plates][index] / 2


def _face_plates(survey: Survey, sections: Sections) -> Floats:
    """Area, centroid and top above the web's edge, and own inertia, of each n50 face plate."""
    faces, first, index = np.unique(sections.face, return_index=True, return_inverse=True)
    sizes, lost = survey.scantlings.take(faces), survey.corrosion_mm[faces] / 2
    flat, thickness = (faces >= 0) & (sizes.shape == "flat"), survey.n50_mm[faces]
    width = counted_flange_width_mm(
        np.asarray("tee"),
        np.where(flat, np.maximum(sizes.height_mm - lost, LEAST_NET_MM), 1),
        thickness,
        sections.web_mm[first],
        np.asarray(0.0),
        np.nan_to_num(sizes.yield_mpa, nan=235.0),
    )
    table = np.column_stack([width * thickness, thickness / 2, thickness, width * thickness**3 / 12])
    table *= flat[:, None]
    for row in np.flatnonzero((faces >= 0) & ~flat).tolist():
        bar = properties(sizes.profile[row], float(lost[row]))
        table[row] = bar.area_mm2, bar.centroid_v_mm - bar.foot_mm, bar.top_mm - bar.foot_mm, bar.inertia_mm4
    return table[index].T


def moduli_cm3(survey: Survey, sections: Sections, plating_m: Floats) -> Floats:
    """The lesser of those at the face plate and at the plating. Openings lie at mid-depth."""
    face_area, face_centre, face_top, face_inertia = _face_plates(survey, sections)
    plate, height, hole = survey.n50_mm[sections.plate], sections.height_mm, sections.opening_mm
    areas = np.array([1000 * plating_m * plate, (height - hole) * sections.web_mm, face_area])
    centres = np.array([plate / 2, plate + height / 2, plate + height + face_centre])
    axis = (areas * centres).sum(axis=0) / areas.sum(axis=0)
    own = areas[0] * plate**2 / 12 + sections.web_mm * (height**3 - hole**3) / 12 + face_inertia
    inertia = own + (areas * (centres - axis) ** 2).sum(axis=0)
    lean = np.where(sections.web_angle_deg < 75, np.sin(np.radians(sections.web_angle_deg)), 1)
    return lean * inertia / np.maximum(axis, plate + height + face_top - axis) / 1e3


def shear_depths_m(survey: Survey, sections: Sections, working: Working) -> Floats:
    return working.apply(
        spans.girder_shear_depth,
        web_height_mm=sections.height_mm,
        flange_thickness_mm=np.where(sections.face >= 0, survey.n50_mm[sections.face], 0),
        plate_thickness_mm=survey.n50_mm[sections.plate],
        openings_mm=sections.opening_mm,
        web_angle_deg=sections.web_angle_deg,
    ).shear_depth_m


def web_panels(survey: Survey, girders: Girders, sections: Sections) -> dict[str, Any]:
    """The inputs of `girder.shear_buckling` but the force."""
    panels = survey.layout.panels.take(sections.panel)
    girder = sections.girder
    deep = np.abs(np.einsum("ij,ij->i", panels.long_axis, girders.rise[girder])) > 0.7
    # A panel that turns a corner, or runs on past a support, is a strip as deep as the web.
    endless = (panels.long_side_mm > 3 * sections.height_mm) & (panels.shape != "rectangle")
    short = np.where(endless, sections.height_mm, panels.short_side_mm)
    along_span = (panels.edge == Edge.STIFFENER)[np.arange(len(deep))[:, None], deep[:, None] + (0, 2)]
    holed = sections.opening_mm > 0
    return {
        "web_depth_m": sections.height_mm / 1000,
        "long_side_mm": np.maximum(panels.long_side_mm, short),
        "short_side_mm": short,
        "opening": np.select([holed & along_span.all(axis=1), holed], ["reinforced", "unreinforced"], "none"),
        "opening_depth_m": sections.opening_mm / 1000,
    }


def weakest_in_shear(survey: Survey, girders: Girders, sections: Sections) -> tuple[Sections, Sections]:
    """For each span and web plate: where it yields first, and where it buckles first."""
    part = labelled(sections.girder, sections.web)
    depth = (sections.height_mm - sections.opening_mm) / sections.shear_share
    needed = scantlings.shear_buckling(
        shear_force_kn=sections.shear_share, **web_panels(survey, girders, sections)
    ).thickness_mm
    return sections.take(least_of_each(part, depth)), sections.take(least_of_each(part, -needed))
