"""CalculiX's input deck and printed results. Its units are mm and N, and its numbers start at 1."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from freecad_rules.fem.mesh import FeMesh
from freecad_rules.geometry.arrays import groups, norm
from freecad_rules.rules.constants import E_MPA, POISSON
from freecad_rules.rules.inputs import Bools, Floats, Ints

_SHEAR_MPA = E_MPA / (2 * (1 + POISSON))
# CalculiX's triangle locks in bending. This share of the shear modulus through its thickness frees it.
_TRIANGLE_SHEAR_SHARE = 0.003
# CalculiX finds a spring's force from its turned position. Loads this much smaller keep that linear.
_SCALE = 1e-4
BYTES_PER_NODE = 53  # of a printed table


@dataclass(frozen=True, eq=False)
class PlaneSection:
    """Nodes whose movement along x follows from that of a few `leaders`, by `weights` (n, leaders)."""

    nodes: Ints
    leaders: Ints
    weights: Floats


@dataclass(frozen=True, eq=False)
class Supports:
    fixed: Bools  # (nodes, 3)
    sections: Sequence[PlaneSection] = field(default_factory=tuple)

    @property
    def nodes(self) -> Ints:
        return np.flatnonzero(self.fixed.any(axis=1))


def deck(mesh: FeMesh, supports: Supports, forces_n: Sequence[Floats]) -> str:
    """One linear step for each set of nodal forces."""
    lines = ["*NODE,NSET=EVERY"]
    lines += [f"{n},{x:.3f},{y:.3f},{z:.3f}" for n, (x, y, z) in enumerate((1000 * mesh.nodes_m).tolist(), 1)]
    lines += [*_materials(), *_shells(mesh), *_rods(mesh), *_supports(supports)]
    for forces in forces_n:
        lines += ["*STEP", "*STATIC", "*CLOAD,OP=NEW"]
        node, axis = np.nonzero(forces)
        loads = zip(
            (node + 1).tolist(), (axis + 1).tolist(), (_SCALE * forces[node, axis]).tolist(), strict=True
        )
        lines += [f"{number},{direction},{force:.8e}" for number, direction, force in loads]
        lines += ["*NODE PRINT,NSET=EVERY", "U", "*NODE PRINT,NSET=HELD", "RF", "*END STEP"]
    return "\n".join(lines) + "\n"


def printed(text: str, title: str) -> list[Floats]:
    """Each table whose heading starts with the title, as (nodes, 3)."""
    tables = re.findall(rf"^ {title} [^\n]*\n\s*\n((?: +\d[^\n]*\n)+)", text, re.MULTILINE)
    # Fortran drops the E before an exponent of three digits.
    numbers = (re.sub(r"(?<=\d)([-+]\d{3})", r"E\1", table).split() for table in tables)
    return [np.array(words, float).reshape(-1, 4)[:, 1:] / _SCALE for words in numbers]


def _materials() -> list[str]:
    soft = _TRIANGLE_SHEAR_SHARE * _SHEAR_MPA
    return [
        *("*MATERIAL,NAME=S4", "*ELASTIC", f"{E_MPA},{POISSON}"),
        *("*MATERIAL,NAME=S3", "*ELASTIC,TYPE=ENGINEERING CONSTANTS"),
        f"{E_MPA},{E_MPA},{E_MPA},{POISSON},0.,0.,{_SHEAR_MPA:.1f},{soft:.2f}",
        f"{soft:.2f}",
        # Shells turn these axes into their own plane.
        *("*ORIENTATION,NAME=SKEW", "0.83,0.47,0.29,-0.47,0.83,0."),
    ]


def _shells(mesh: FeMesh) -> Iterator[str]:
    corners = np.where(mesh.elements[:, 2] == mesh.elements[:, 3], 3, 4)
    kinds, kind = np.unique(
        np.round(100 * mesh.cells.thickness_mm[mesh.cell]).astype(np.int64) * 10 + corners,
        return_inverse=True,
    )
    for code, rows in zip(kinds.tolist(), groups(kind, len(kinds)), strict=True):
        hundredths, count = divmod(code, 10)
        yield f"*ELEMENT,TYPE=S{count},ELSET=E{code}"
        for numbers in (np.column_stack([rows, mesh.elements[rows, :count]]) + 1).tolist():
            yield ",".join(map(str, numbers))
        yield f"*SHELL SECTION,ELSET=E{code},MATERIAL=S{count}" + (",ORIENTATION=SKEW" if count == 3 else "")
        yield f"{hundredths / 100:.2f}"


def _rods(mesh: FeMesh) -> Iterator[str]:
    """As axial springs: CalculiX would expand its trusses into bricks."""
    rods = mesh.rods
    lengths_mm = 1000 * norm(np.diff(mesh.nodes_m[rods.nodes], axis=1)[:, 0])
    levels, level = np.unique(np.round(np.log(E_MPA * rods.area_mm2 / lengths_mm), 3), return_inverse=True)
    for number, rows in enumerate(groups(level, len(levels))):
        yield f"*ELEMENT,TYPE=SPRINGA,ELSET=R{number}"
        for numbers in (np.column_stack([len(mesh.elements) + rows, rods.nodes[rows]]) + 1).tolist():
            yield ",".join(map(str, numbers))
        yield from (f"*SPRING,ELSET=R{number}", "", f"{np.exp(levels[number]):.6e}")


def _supports(supports: Supports) -> Iterator[str]:
    yield "*NSET,NSET=HELD"
    yield from map(str, (supports.nodes + 1).tolist())
    yield "*BOUNDARY"
    yield from (f"{node},{axis},{axis}" for node, axis in (np.argwhere(supports.fixed) + 1).tolist())
    for section in supports.sections:
        yield "*EQUATION"
        for node, weights in zip(section.nodes.tolist(), section.weights.tolist(), strict=True):
            terms = zip(section.leaders.tolist(), weights, strict=True)
            yield str(1 + len(weights))
            yield f"{node + 1},1,1.," + ",".join(f"{leader + 1},1,{-weight:.9e}" for leader, weight in terms)
