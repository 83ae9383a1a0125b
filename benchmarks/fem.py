"""Our meshing and assessment against the solver's time, and the memory of both."""

import resource
import time

from benchmarks.meters import timed
from freecad_rules import api
from freecad_rules.examples import example_structure


def analysis(name: str, holds: int, selected: list[str]) -> dict[str, float]:
    """CPU seconds. The rule check, which runs with or without the analysis, is taken off ours."""
    structure = example_structure(name, holds)
    api.check(structure)
    rules_s, _ = timed(lambda: api.check(structure))
    start_s = time.process_time()
    total_s, results = timed(lambda: api.check(structure, fem=selected or True))
    own_s = time.process_time() - start_s
    if refusals := [warning for warning in results.warnings if "no verdict" in warning]:
        raise SystemExit(refusals[0])
    peaks_kb = (resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return {"ours_s": own_s - rules_s, "solver_s": total_s - own_s, "peak_gb": sum(peaks_kb) / 2**20}
