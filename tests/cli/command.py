"""Runs the command as a user does, in a process of its own."""

import json
import os
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]


def run(*words, first="", python_path=CHECKOUT, cwd=None, **environment):
    """`first` is Python to run before the command."""
    program = f"import sys\n{first}\nfrom freecad_rules.cli import main\nsys.exit(main())"
    return subprocess.run(
        [sys.executable, "-c", program, *map(str, words)],
        env={**os.environ, "PYTHONPATH": str(python_path), **environment},
        cwd=cwd,
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )


def without(*packages):
    """Python that makes these packages fail to import."""
    return f"sys.modules.update(dict.fromkeys({packages!r}))"


def strict_json(text):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(text, parse_constant=refuse)


def assert_refused(done, *fragments):
    assert (done.returncode, done.stdout) == (2, ""), done.stderr
    assert len(done.stderr.splitlines()) == 1, done.stderr
    for fragment in fragments:
        assert fragment in done.stderr
