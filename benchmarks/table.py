"""The rows: what is set beside what, and the target for their ratio."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import isclose

from benchmarks.running import Run

HEADING = "| Work | Measured | Beside | Ratio | Target | |\n|---|---|---|---|---|---|"
_MIDSHIP = "midship-napa-2.8.6.3docx"
# What "smooth" and "responsive" are taken to mean.
_SMOOTH_S, _RESPONSIVE_S = 0.1, 1.0


@dataclass(frozen=True)
class Row:
    work: str
    measured: str
    beside: str
    ratio: str
    target: str
    is_met: bool

    def __str__(self) -> str:
        cells = (self.work, self.measured, self.beside, self.ratio, self.target)
        return f"| {' | '.join(cells)} | {'met' if self.is_met else '**missed**'} |"


def _at_most(work: str, ours: float, yardstick: str, theirs: float, most: float, unit: str = "s") -> Row:
    def ratio(value: float) -> str:
        return f"{100 * value:.3g} %" if most < 1 else f"{value:.3g} ×"

    beside = f"{yardstick}: {theirs:.3g} {unit}"
    return Row(
        work, f"{ours:.3g} {unit}", beside, ratio(ours / theirs), f"≤ {ratio(most)}", ours <= most * theirs
    )


def _within(work: str, ours: float, most: float, unit: str = "s") -> Row:
    return Row(work, f"{ours:.3g} {unit}", "", "", f"< {most:g} {unit}", ours < most)


def _buckling(run: Run) -> Iterator[Row]:
    ours, peer = run.in_python("headless.buckling", 100_000), run.in_peers("peers.buckling", 100)
    work, beside = "Stiffened-panel buckling, 100,000 panels", f"anybuckling: {peer:.0f} panels/s"
    yield Row(
        work, f"{ours:,.0f} panels/s", beside, f"{ours / peer:,.0f} ×", "≥ 3,000 ×", ours >= 3000 * peer
    )


def _section(run: Run) -> Iterator[Row]:
    ours, peer = run.in_python("headless.section"), run.in_peers("peers.section")
    same = all(isclose(*pair, rel_tol=1e-9) for pair in zip(ours["values"], peer["values"], strict=True))
    yield Row(
        "Properties of a midship section, 240 stiffeners",
        f"{ours['s']:.2g} s",
        f"sectionproperties: {peer['s']:.2g} s",
        f"{peer['s'] / ours['s']:.0f} × faster, {'same' if same else 'OTHER'} values",
        "≥ 10 × faster, same values",
        same and peer["s"] >= 10 * ours["s"],
    )


def _session(run: Run) -> Iterator[Row]:
    found = run.in_gui("in_gui.session", run.large_model)
    work = f"Full check of {found['members']:,} members, already open"
    yield _at_most(work, found["check_s"], "opening the file", found["open_s"], 1)
    work = "Re-check after one plate's thickness, with overlay and tree"
    yield _at_most(work, found["recheck_s"], "the full check", found["check_s"], 0.05)
    yield _at_most(
        "The slowest of those plates", found["slowest_recheck_s"], "the full check", found["check_s"], 0.05
    )
    yield _within("Peak memory above FreeCAD's, with tree, table and overlay", found["peak_mb"], 1000, "MB")
    added_mb = (found["checked_bytes"] - found["bytes"]) / 1e6
    yield _at_most("Saved results", added_mb, "the file without them", found["bytes"] / 1e6, 0.25, "MB")
    yield _within("Longest stall of the window during Check", found["stall_s"], _RESPONSIVE_S)
    yield _within("Table of 100,000 rows: slowest scroll", found["scroll_s"], _SMOOTH_S)
    yield _within("Table of 100,000 rows: slowest keystroke in the filter", found["filter_s"], _SMOOTH_S)


def _solids(run: Run) -> Iterator[Row]:
    full_s = run.in_gui("in_gui.session", run.large_model)["check_s"]
    found = run.in_python("headless.solids", run.large_model)
    work, beside = "First check of the same ship as plain solids", "tessellating, plus the full check"
    yield _at_most(work, found["first_s"], beside, found["tessellate_s"] + full_s, 1.5)
    yield _at_most("Second check of those solids", found["second_s"], "the first", found["first_s"], 0.2)


def _ocx(run: Run) -> Iterator[Row]:
    path = run.models / _MIDSHIP
    if not path.exists():
        yield Row("OCX import of the midship", f"not run: {path} is absent", "", "", "≤ 15 ×", False)
        return
    found = run.in_python("headless.ocx", path)
    work = f"OCX import of the midship, with its solids (reading alone: {found['read_s']:.2g} s)"
    yield _at_most(work, found["import_s"], "xml.etree", found["parse_s"], 15)


def _scaling(run: Run) -> Iterator[Row]:
    small, large = run.in_python("headless.ship", 1), run.in_python("headless.ship", run.holds)
    work = f"{large['members'] / small['members']:.1f} times the members"
    beside = f"{small['members']:,} members"
    yield _at_most(f"{work}: time", large["s"], beside, small["s"], 12)
    yield _at_most(f"{work}: memory", large["mb"], beside, small["mb"], 12, "MB")


def _fem(run: Run) -> Iterator[Row]:
    cover = run.in_python("fem.analysis", "hatch-cover", 1, [])
    hold = run.in_python("fem.analysis", "bulk-carrier", 3, ["Hold 2"])
    for work, found in (("a hatch cover", cover), ("a bulk carrier's hold with its neighbours", hold)):
        yield _at_most(f"Meshing and assessing {work}", found["ours_s"], "CalculiX", found["solver_s"], 1)
    yield _within("Peak memory of that hold, with the solver's", hold["peak_gb"], 8, "GB")


def _activation(run: Run) -> Iterator[Row]:
    heavy = run.in_gui("in_gui.activation")
    yield Row("Heavy libraries imported by activation", ", ".join(heavy) or "none", "", "", "none", not heavy)


GROUPS: dict[str, Callable[[Run], Iterator[Row]]] = {
    "buckling": _buckling,
    "section": _section,
    "session": _session,
    "solids": _solids,
    "ocx": _ocx,
    "scaling": _scaling,
    "fem": _fem,
    "activation": _activation,
}
