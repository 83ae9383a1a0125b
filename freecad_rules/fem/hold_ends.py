"""How a length of hull is held and balanced, and the bending moment along it. All of it is our own choice."""

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.calculix import PlaneSection, Supports
from freecad_rules.fem.hold_loads import Hold
from freecad_rules.fem.mesh import FeMesh
from freecad_rules.fem.refusals import NoVerdict
from freecad_rules.fem.solution import balanced
from freecad_rules.messages import say
from freecad_rules.rules.inputs import Floats, Ints

_IN_PLANE_M = 0.045
# Of the six resultants, those that a half model must balance: surge, heave and pitch.
_SYMMETRIC = [0, 2, 4]
_STATIONS = 21


class Ends:
    """The side shell at the hold's bulkheads carries what the loads leave unbalanced, as shear.

    The supports are statically determinate and so carry nothing. The end sections may be kept plane.
    """

    def __init__(
        self, survey: Survey, mesh: FeMesh, hold: Hold, is_half: bool, neutral_axis_m: float
    ) -> None:
        self._mesh, self._hold, self._neutral_axis_m = mesh, hold, neutral_axis_m
        self._is_half, self._share = is_half, 0.5 if is_half else 1.0
        x_m, roles = mesh.nodes_m[:, 0], np.append(survey.layout.panels.role, "")[mesh.cells.panel]
        side, bottom = (mesh.steel_m3(np.isin(roles, own), False) for own in (["side"], ["keel", "bottom"]))
        if not (side.any() and bottom.any()):
            raise NoVerdict(
                say("'{space}' has no side shell or no bottom. Model the whole section.", space=hold.label)
            )
        rings = [self._nearest(side > 0, at_m) for at_m in (hold.aft_m, hold.fore_m)]
        floors = np.concatenate([self._nearest(bottom > 0, at_m) for at_m in (hold.aft_m, hold.fore_m)])
        self._carriers = np.zeros((len(x_m), 3))
        self._carriers[np.concatenate(rings), 2] = side[np.concatenate(rings)]
        self._carriers[floors, 1] = bottom[floors]
        self._carriers[:, 0] = 1e-6 * mesh.steel_m3()
        self._fixed = self._determinate(rings, self._nearest(bottom > 0, (hold.aft_m + hold.fore_m) / 2))
        self._sections = [self._section(at_m) for at_m in (x_m.min(), x_m.max())]

    def supports(self, plane: bool) -> Supports:
        return Supports(self._fixed, self._sections if plane else ())

    def balanced(self, forces_n: Floats) -> Floats:
        return balanced(
            self._mesh.nodes_m, forces_n, self._carriers, _SYMMETRIC if self._is_half else range(6)
        )

    def moments_knm(self, forces_n: Floats) -> Floats:
        """Of the whole section at stations along the hold, from bulkhead to bulkhead; hogging is positive."""
        (x_m, _, z_m), hold = self._mesh.nodes_m.T, self._hold
        levers = np.linspace(hold.aft_m + _IN_PLANE_M, hold.fore_m - _IN_PLANE_M, _STATIONS)[:, None] - x_m
        moments = np.maximum(levers, 0) @ forces_n[:, 2] + (levers > 0) @ (
            forces_n[:, 0] * (z_m - self._neutral_axis_m)
        )
        return -moments / 1000 / self._share

    def hogging_n(self, moment_knm: float) -> Floats:
        """End moments, for sections that are kept plane."""
        forces = np.zeros_like(self._mesh.nodes_m)
        for section, outwards in zip(self._sections, (-1, 1), strict=True):
            terms = self._plane_terms(section.leaders)
            moment = np.eye(len(terms))[1] * 1000 * self._share * moment_knm
            forces[section.leaders, 0] = outwards * np.linalg.solve(terms.T, moment)
        return forces

    def _nearest(self, nodes: np.ndarray, x_m: float) -> Ints:
        distance = np.where(nodes, np.abs(self._mesh.nodes_m[:, 0] - x_m), np.inf)
        return np.flatnonzero(distance < distance.min() + 0.3)

    def _determinate(self, rings: list[Ints], middle: Ints) -> np.ndarray:
        y_m = self._mesh.nodes_m[:, 1]
        fixed = np.zeros((len(y_m), 3), bool)
        port = [ring[np.argmax(y_m[ring])] for ring in rings]
        fixed[port, 2] = fixed[middle[np.argmin(np.abs(y_m[middle]))], 0] = True
        if self._is_half:
            fixed[y_m < _IN_PLANE_M, 1] = True
        else:
            fixed[port, 1] = fixed[rings[0][np.argmin(y_m[rings[0]])], 2] = True
        return fixed

    def _section(self, x_m: float) -> PlaneSection:
        nodes = np.flatnonzero(np.abs(self._mesh.nodes_m[:, 0] - x_m) < _IN_PLANE_M)
        _, y_m, z_m = self._mesh.nodes_m[nodes].T
        corners = [z_m, y_m - z_m] if self._is_half else [z_m, y_m - z_m, -y_m - z_m]
        leaders = nodes[np.argmax(corners, axis=1)]
        followers = np.setdiff1d(nodes, leaders)
        if abs(np.linalg.det(self._plane_terms(leaders))) < 0.1:
            raise NoVerdict(say("The model does not end in a whole cross-section at x = {x:.2f} m.", x=x_m))
        weights = self._plane_terms(followers) @ np.linalg.inv(self._plane_terms(leaders))
        return PlaneSection(followers, leaders, weights)

    def _plane_terms(self, nodes: Ints) -> Floats:
        """1, z and, on a whole section, y."""
        _, y_m, z_m = self._mesh.nodes_m[nodes].T
        return np.column_stack([np.ones(len(nodes)), z_m, y_m][: 2 if self._is_half else 3])
