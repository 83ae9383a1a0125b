"""The port half of a structure, as a user would draw it."""

from dataclasses import replace

import numpy as np
from trimesh.intersections import slice_faces_plane

from freecad_rules.model.members import Mesh

_ON_CENTRELINE_M = 0.02


def _is_whole(points_m):
    return points_m[:, 1].min() > -_ON_CENTRELINE_M


def _plate(plate):
    if _is_whole(plate.surface.vertices_m):
        return plate
    surface = plate.surface
    vertices, triangles, _ = slice_faces_plane(
        surface.vertices_m, surface.triangles, np.array([0.0, 1, 0]), np.zeros(3)
    )
    vertices, same = np.unique(vertices.round(9), axis=0, return_inverse=True)
    return replace(plate, surface=Mesh(vertices, same.ravel()[triangles]))


def _bar(bar):
    if _is_whole(_axis_m(bar)):
        return bar
    trace, webs = bar.trace_m, np.broadcast_to(bar.web_direction, bar.trace_m.shape)
    port = trace[:, 1] > 0
    step = np.flatnonzero(port[1:] != port[:-1])
    share = (trace[step, 1] / (trace[step, 1] - trace[step + 1, 1]))[:, None]
    trace = np.insert(trace, step + 1, trace[step] + share * (trace[step + 1] - trace[step]), axis=0)
    keep, webs = np.insert(port, step + 1, True), np.insert(webs, step + 1, webs[step], axis=0)
    return replace(bar, trace_m=trace[keep], web_direction=webs[keep])


def _reaches_port(points_m):
    return _is_whole(points_m) or points_m[:, 1].max() > _ON_CENTRELINE_M


def _axis_m(bar):
    """A face plate's trace is one of its edges."""
    return bar.trace_m + bar.web_direction * bar.profile.height_mm / 2000 * (bar.kind != "stiffener")


def port_half(structure):
    spaces = [s for s in structure.spaces if s.point_m[1] > -_ON_CENTRELINE_M]
    return replace(
        structure,
        plates=tuple(_plate(p) for p in structure.plates if _reaches_port(p.surface.vertices_m)),
        bars=tuple(_bar(b) for b in structure.bars if _reaches_port(_axis_m(b))),
        spaces=tuple(replace(s, point_m=np.maximum(s.point_m, (-np.inf, 0.1, -np.inf))) for s in spaces),
    )
