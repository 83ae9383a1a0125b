"""Surfaces that can be laid flat: `flatten` gives a point's place (s, t) in metres, `lift` goes back.

The normal is the s direction crossed with the t direction.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import norm, unit
from freecad_rules.geometry.curves import CHORD_M, JOIN_M
from freecad_rules.rules.inputs import Floats, Ints

_MOST_GRID_LINES = 400
_TWIST_M = 2 * CHORD_M
_SEED_LINES = 24
_NEWTON_STEPS = 12


@dataclass(frozen=True, eq=False)
class Plane:
    origin: Floats
    normal: Floats

    @cached_property
    def axes(self) -> Floats:
        return curves.axes_across(self.normal)

    def flatten(self, points: Floats) -> Floats:
        return (points - self.origin) @ self.axes.T

    def lift(self, places: Floats) -> Floats:
        return self.origin + places @ self.axes

    def normals(self, places: Floats) -> Floats:
        return np.broadcast_to(self.normal, (len(places), 3))


@dataclass(frozen=True, eq=False)
class Sheet:
    """A curved surface as an (n, m, 3) grid of almost flat cells. It runs straight on past its edges."""

    grid: Floats

    @cached_property
    def lines(self) -> tuple[Floats, Floats]:
        """The s of each row and the t of each column."""
        steps = (norm(np.diff(self.grid, axis=axis)).mean(axis=1 - axis) for axis in (0, 1))
        s, t = (np.concatenate([[0.0], np.cumsum(np.maximum(step, 1e-9))]) for step in steps)
        return s, t

    @cached_property
    def period(self) -> float:
        """The girth of a sheet that closes on itself along s, else 0."""
        return float(self.lines[0][-1]) if _closes(self.grid) else 0.0

    def lift(self, places: Floats) -> Floats:
        return self._with_slopes(places)[0]

    def normals(self, places: Floats) -> Floats:
        return unit(np.cross(*self._with_slopes(places)[1:]))

    def flatten(self, points: Floats) -> Floats:
        """The places of the nearest points, by Gauss-Newton steps from the nearest seed."""
        places = self._nearest_seeds(points)
        best, least = places.copy(), np.full(len(points), np.inf)
        for _ in range(_NEWTON_STEPS):
            lifted, along_s, along_t = self._with_slopes(places)
            miss = points - lifted
            nearer = norm(miss) < least
            best[nearer], least[nearer] = places[nearer], norm(miss)[nearer]
            slopes = np.stack([along_s, along_t], axis=1)
            metric = slopes @ slopes.transpose(0, 2, 1) + 1e-9 * np.eye(2)
            step = np.linalg.solve(metric, slopes @ miss[..., None])[..., 0]
            if np.abs(step).max() < 1e-7:
                break
            places = places + np.clip(step, -1e3, 1e3)
        return best

    def _with_slopes(self, places: Floats) -> tuple[Floats, Floats, Floats]:
        s, t = self.lines
        i, a = _cells(s, places[:, 0] % self.period if self.period else places[:, 0])
        j, b = _cells(t, places[:, 1])
        corner = self.grid[i, j]
        along_s, along_t = self.grid[i + 1, j] - corner, self.grid[i, j + 1] - corner
        twist = self.grid[i + 1, j + 1] - corner - along_s - along_t
        return (
            corner + a * along_s + b * along_t + a * b * twist,
            (along_s + b * twist) / (s[i + 1] - s[i])[:, None],
            (along_t + a * twist) / (t[j + 1] - t[j])[:, None],
        )

    @cached_property
    def _seeds(self) -> tuple[Floats, Floats]:
        s, t = (
            np.union1d(line[1:] + line[:-1], np.linspace(0, 2 * line[-1], _SEED_LINES + 2)[1:-1]) / 2
            for line in self.lines
        )
        places = np.stack(np.meshgrid(s[:: 1 + len(s) // 150], t[:: 1 + len(t) // 150]), axis=-1).reshape(
            -1, 2
        )
        return places, self.lift(places)

    def _nearest_seeds(self, points: Floats) -> Floats:
        places, seeds = self._seeds
        squares = np.sum(seeds**2, axis=1)
        chunks = np.array_split(points, 1 + len(points) * len(seeds) // 2_000_000)
        return places[np.concatenate([np.argmin(squares - 2 * chunk @ seeds.T, axis=1) for chunk in chunks])]


def _cells(lines: Floats, values: Floats) -> tuple[Ints, Floats]:
    cell = np.clip(np.searchsorted(lines, values) - 1, 0, len(lines) - 2)
    return cell, ((values - lines[cell]) / (lines[cell + 1] - lines[cell]))[:, None]


def _closes(grid: Floats) -> bool:
    return len(grid) > 3 and bool(norm(grid[0] - grid[-1]).max() < JOIN_M)


def sheet_through(grid: Floats) -> Sheet:
    """A sheet with only those rows and columns of a fine grid that its shape needs."""
    columns = grid.transpose(1, 0, 2)
    grid = grid[curves.needed(grid, CHORD_M)][:, curves.needed(columns, CHORD_M)]
    if _closes(columns) and not _closes(grid):
        grid = grid.transpose(1, 0, 2)[::-1]
    # A twisted cell has straight edges, and yet is not flat.
    normals = unit(np.cross(grid[1:, 1:] - grid[:-1, :-1], grid[:-1, 1:] - grid[1:, :-1]))
    twist = np.abs(np.sum(np.diff(np.diff(grid, axis=0), axis=1) * normals, axis=2)) / 4
    pieces = np.maximum(twist / _TWIST_M, 1)
    long, broad = norm(np.diff(grid, axis=0))[:, 1:], norm(np.diff(grid, axis=1))[1:]
    aspect = np.clip((long + CHORD_M) / (broad + CHORD_M), 1 / pieces, pieces)
    for axis, share in enumerate((pieces * aspect, pieces / aspect)):
        steps = np.ceil(np.sqrt(share).max(axis=1 - axis) - 1e-6)
        steps = np.clip(steps, 1, max(_MOST_GRID_LINES // len(steps), 1)).astype(np.int64)
        grid = curves.divided(grid, steps).transpose(1, 0, 2)
    return Sheet(grid)


def extrusion(base: Floats, sweep: Floats) -> Sheet:
    direction = unit(sweep)
    section = base - np.outer((base - base[0]) @ direction, direction)
    section = curves.simplified(section)
    return Sheet(np.stack([section, section + sweep], axis=1))


def swept(base: Floats, path: Floats) -> Sheet:
    """The base moved along a path without turning."""
    base, path = (line[:: 1 + len(line) // (4 * _MOST_GRID_LINES)] for line in (base, path))
    return sheet_through(base[:, None] + (path - path[0]))


def cone(base: Floats, tip: Floats, base_radius: float, tip_radius: float) -> Sheet:
    """Its normal points outwards. Equal radii give a cylinder."""
    radius = max(base_radius, tip_radius)
    first, second = radius * curves.axes_across(unit(tip - base))
    circle = curves.arc(np.zeros(3), first, second) / radius
    return Sheet(np.stack([base + base_radius * circle, tip + tip_radius * circle], axis=1))


def sphere_around(centre: Floats, radius: float, direction: Floats) -> Sheet:
    """The part of a sphere within 120° of a direction from its centre. Its normal points outwards."""
    count = min(math.ceil(4.2 / math.sqrt(4 * CHORD_M / radius)) + 8, _MOST_GRID_LINES)
    angles = np.linspace(-2.1, 2.1, count)
    across = np.stack(np.meshgrid(angles, angles, indexing="ij"), axis=-1) @ curves.axes_across(direction)
    angle = norm(across)[..., None]
    return Sheet(centre + radius * (np.cos(angle) * direction + np.sin(angle) * unit(across)))


def nurbs_sheet(
    knots: tuple[Floats, Floats], degrees: tuple[int, int], points: Floats, weights: Floats
) -> Sheet:
    """`points` is (u, v, 3)."""
    values = curves.weighted(points, weights)
    for axis in (0, 1):
        parameters = curves.spline_parameters(knots[axis], degrees[axis], points.swapaxes(0, axis))
        count = min(max(len(parameters), 9), _MOST_GRID_LINES)
        if count != len(parameters):
            chosen = np.linspace(0, len(parameters) - 1, count)
            finer = np.interp(chosen, np.arange(len(parameters)), parameters)
            parameters = np.union1d(finer, parameters) if count > len(parameters) else finer
        values = curves.spline_values(knots[axis], degrees[axis], values, parameters).swapaxes(0, 1)
    return sheet_through(values[..., :3] / values[..., 3:])


def lies_on(surface: Plane | Sheet, lines: Sequence[Floats], tolerance_m: float) -> bool:
    return bool(distances_from(surface, np.concatenate(lines)).max() <= tolerance_m)


def distances_from(surface: Plane | Sheet, points: Floats) -> Floats:
    return norm(points - surface.lift(surface.flatten(points)))
