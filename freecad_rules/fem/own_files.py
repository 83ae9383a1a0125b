"""The user's own element stresses: a table, or a shell result of FreeCAD's FEM workbench."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from freecad_rules.formats.tables import METRES, Column, TableRow, read_table
from freecad_rules.formats.text import folded, naming
from freecad_rules.geometry.arrays import cross, norm
from freecad_rules.messages import InputError, say
from freecad_rules.rules.inputs import Floats

SIGNS = {"tension": 1.0, "compression": -1.0}
LOAD_KINDS = ("dynamic", "static", "weather")
_COMPONENTS = ("sxx", "syy", "szz", "sxy", "syz", "szx")
_TENSOR = [[0, 3, 5], [3, 1, 4], [5, 4, 2]]
_MPA = {
    "mpa": 1.0,
    "nmm2": 1.0,
    "kpa": 1e-3,
    "knm2": 1e-3,
    "pa": 1e-6,
    "nm2": 1e-6,
    "psi": 0.00689476,
    "ksi": 6.89476,
}
_NUMBERS = (
    *(Column(axis, units=METRES) for axis in "xyz"),
    Column("area", units={"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}),
    *(Column(name, (f"s{name[2]}{name[1]}",), _MPA) for name in _COMPONENTS),
)
_COLUMNS = (*_NUMBERS, Column("pressure", units=_MPA), Column("case"), Column("load"))
# By the number of an element's nodes: its corners, and whether CalculiX has expanded it into a solid.
_FACE_CORNERS = {3: 3, 6: 3, 4: 4, 8: 4}
_SOLID_CORNERS = {6: 3, 15: 3, 8: 4, 20: 4}
_HIGHEST_MPA = 1e5


@dataclass(frozen=True, eq=False)
class OwnCase:
    """Membrane stresses at the centres of shell elements, in the ship's axes. Tension is positive."""

    name: str
    centre_m: Floats
    area_m2: Floats
    tensor_mpa: Floats  # (n, 3, 3)
    pressure_kpa: Floats  # its size, from either side; NaN if not known
    kind: str = "dynamic"
    warning: str = ""

    def __post_init__(self) -> None:
        with naming(self.name):
            if self.kind not in LOAD_KINDS:
                raise InputError(
                    say(
                        "The load is '{kind}'; choose from {kinds}.",
                        kind=self.kind,
                        kinds=", ".join(LOAD_KINDS),
                    )
                )
            if not (len(self.area_m2) and (self.area_m2 > 0).all() and np.isfinite(self.centre_m).all()):
                raise InputError(say("Give one or more elements, each with a place and an area above 0."))
            if not (np.abs(self.tensor_mpa) < _HIGHEST_MPA).all():
                raise InputError(say("A stress is no number, or far beyond any steel's. Check the units."))
            if not self.tensor_mpa.any():
                raise InputError(say("Every stress is 0. Check the loads of the analysis."))


def read_stress_table(path: str | Path, positive: str | None) -> list[OwnCase]:
    """Each heading states its unit, and `positive` says whether tension or compression is."""
    if positive not in SIGNS:
        raise InputError(say("{path}: say which stress is positive, tension or compression.", path=path))
    rows = read_table(path, _COLUMNS, [column.key for column in _NUMBERS[:-1]]).rows
    cases: dict[tuple[str, str], list[list[float]]] = {}
    names: dict[str, str] = {}  # each case as it is first spelt
    with naming(path):
        if not rows:
            raise InputError(say("It has no elements under its headings."))
        for row in rows:
            with naming(row.place):
                name = row.text("case") or Path(path).stem
                key = names.setdefault(folded(name), name), folded(row.text("load")) or "dynamic"
                cases.setdefault(key, []).append(_numbers(row))
        tables = {key: np.array(numbers) for key, numbers in cases.items()}
        return [
            OwnCase(
                name,
                t[:, :3],
                t[:, 3],
                SIGNS[positive] * t[:, 4:10][:, _TENSOR],
                1000 * np.abs(t[:, 10]),
                kind,
            )
            for (name, kind), t in tables.items()
        ]


def _numbers(row: TableRow) -> list[float]:
    for heading in row.headings.values():
        if heading.column.units and not heading.unit:
            raise InputError(
                say(
                    "The heading '{text}' has no unit. Write it as in x [mm] or sxx [MPa].", text=heading.text
                )
            )
    numbers = [row.number(column.key) for column in _COLUMNS[:-2]]
    if None in numbers[:-1]:
        raise InputError(say("{name} is missing. Give a number.", name=_NUMBERS[numbers.index(None)].key))
    return [np.nan if number is None else number for number in numbers]


def is_freecad_result(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("Fem::FemResultObject") and hasattr(obj, "NodeStressXX"))


def read_freecad_result(obj: Any, pressure_kpa: float | None = None, kind: str = "dynamic") -> OwnCase:
    """Such an object holds mm and MPa, with tension positive. A pipeline does not say, and is refused."""
    with naming(obj.Label):
        if not is_freecad_result(obj) or obj.Mesh is None:
            raise InputError(
                say(
                    "It is no FEM result with known units. Choose a CalculiX result object, or export the "
                    "element stresses as a table."
                )
            )
        mesh, numbers = obj.Mesh.FemMesh, obj.NodeNumbers
        columns = [getattr(obj, f"NodeStress{axes}") for axes in ("XX", "YY", "ZZ", "XY", "YZ", "XZ")]
        if not numbers or any(len(column) != len(numbers) for column in columns):
            raise InputError(say("It holds no stresses. Run its analysis again."))
        row_of, places = {number: row for row, number in enumerate(numbers)}, mesh.Nodes
        try:
            faces = np.array([[row_of[node] for node in nodes] for nodes in _element_faces(mesh)]).reshape(
                -1, 2, 4
            )
            corners = np.array([tuple(places[number]) for number in numbers])[faces].mean(axis=1) / 1000
        except KeyError:
            raise InputError(
                say("It is no shell result. Mesh the plates as faces, and run it again.")
            ) from None
    shares = np.where((faces[:, 0, 2] == faces[:, 0, 3])[:, None], (1 / 3, 1 / 3, 1 / 3, 0), 0.25)[..., None]
    return OwnCase(
        obj.Label,
        (corners * shares).sum(axis=1),
        norm(cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])) / 2,
        (np.array(columns).T[faces].mean(axis=1) * shares).sum(axis=1)[:, _TENSOR],
        np.full(len(faces), np.nan if pressure_kpa is None else abs(pressure_kpa)),
        kind,
        say(
            "FreeCAD keeps stresses at nodes, which blends those of plates that meet. Use a fine mesh there."
        ),
    )


def _element_faces(mesh: Any) -> list[list[int]]:
    """Four corners of each element's lower face, then of its upper one. A triangle repeats its last."""
    faces = []
    for element in mesh.Volumes or mesh.Faces:
        nodes = mesh.getElementNodes(element)
        count = (_SOLID_CORNERS if mesh.VolumeCount else _FACE_CORNERS)[len(nodes)]
        corners, upper = [0, 1, 2, count - 1], count if mesh.VolumeCount else 0
        faces.append([nodes[corner + offset] for offset in (0, upper) for corner in corners])
    return faces
