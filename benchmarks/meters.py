"""Time and memory of this process. The standard library only, since the peers' environment uses it too."""

import gc
import os
import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

Outcome = TypeVar("Outcome")


def timed(work: Callable[[], Outcome]) -> tuple[float, Outcome]:
    """CPU seconds of all threads and children, which other programs disturb far less than the clock."""
    gc.collect()
    start = _cpu_s()
    outcome = work()
    return _cpu_s() - start, outcome


def least_s(work: Callable[[], object], repeats: int = 5) -> float:
    """For work that keeps nothing from one call to the next."""
    return min(timed(work)[0] for _ in range(repeats))


def with_peak_mb(work: Callable[[], Outcome]) -> tuple[float, Outcome]:
    """How far resident memory rises above what it was at the start."""
    Path("/proc/self/clear_refs").write_text("5")  # resets this process's high-water mark
    start = _status_mb("VmRSS")
    outcome = work()
    return _status_mb("VmHWM") - start, outcome


def _cpu_s() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def _status_mb(name: str) -> float:
    return int(re.findall(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024
