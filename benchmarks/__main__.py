"""Measures the rows of docs/performance.md and prints them as its table."""

import argparse
import os
import platform
import re
import sys
import tempfile
from pathlib import Path

from benchmarks.running import CHECKOUT, Run
from benchmarks.table import GROUPS, HEADING


def main() -> int:
    """1 if a target is missed."""
    options = _options()
    missed = False
    print(f"{_hardware()}\n\n{HEADING}", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        run = Run(options.keep or Path(scratch), options.holds, options.models, options.peers)
        for name in options.rows or GROUPS:
            for row in GROUPS[name](run):
                print(row, flush=True)
                missed |= not row.is_met
    return int(missed)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("rows", nargs="*", help=f"any of {', '.join(GROUPS)}; all if none is named")
    parser.add_argument("--holds", type=int, default=11, help="of the large bulk carrier (%(default)s)")
    for name, default, meaning in (
        ("--models", CHECKOUT.parent / "shared" / "models", "holds the OCX midship"),
        ("--peers", CHECKOUT / ".cache" / "peers", "the peers' own environment, made if absent"),
        ("--keep", None, "keep the built models here, and use them again"),
    ):
        parser.add_argument(name, type=lambda text: Path(text).resolve(), default=default, help=meaning)
    options = parser.parse_args()
    if unknown := [name for name in options.rows if name not in GROUPS]:
        parser.error(f"there is no row '{unknown[0]}'; choose from {', '.join(GROUPS)}")
    return options


def _hardware() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = named[1] if named else platform.machine()
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}"


sys.exit(main())
