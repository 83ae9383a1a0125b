"""Our meshing and assessment against the solver's time, and the memory of both: python -m benchmarks.fem"""

import argparse
import resource
import sys
import time

from benchmarks.meters import timed
from freecad_rules import api
from freecad_rules.examples import example_structure

_MOST_GB = 8.0
_HEADING = "| Model | Meshing and assessment | Solver | Peak memory | Met |\n|---|---|---|---|---|"


def main() -> int:
    """1 if a target is missed."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks.fem", description=__doc__)
    parser.add_argument("names", nargs="*", default=["hatch-cover", "bulk-carrier"], help="smallest first")
    print(_HEADING, flush=True)
    met = [_measure(name) for name in parser.parse_args().names]
    return int(not all(met))


def _measure(name: str) -> bool:
    """CPU seconds. The rule check, which runs with or without the analysis, is taken off ours."""
    structure = example_structure(name, holds=1)
    api.check(structure)
    rules_s, _ = timed(lambda: api.check(structure))
    start_s = time.process_time()
    total_s, results = timed(lambda: api.check(structure, fem=True))
    own_s = time.process_time() - start_s
    ours_s, solver_s = own_s - rules_s, total_s - own_s
    peak_gb = (
        sum(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
        / 2**20
    )
    is_judged = not any("no verdict" in warning for warning in results.warnings)
    is_met = is_judged and ours_s <= solver_s and peak_gb <= _MOST_GB
    print(
        f"| {name} | {ours_s:.1f} s | {solver_s:.1f} s | {peak_gb:.1f} GB | {'yes' if is_met else 'no'} |",
        flush=True,
    )
    return is_met


if __name__ == "__main__":
    sys.exit(main())
