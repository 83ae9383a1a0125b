"""Runs each measurement in a new process, so that none finds another's caches or memory."""

import json
import os
import subprocess
import sys
import venv
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

CHECKOUT = Path(__file__).resolve().parents[1]
PEERS = ("anybuckling==0.1.3", "sectionproperties==3.10.2")
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_MARK = "figures: "


@dataclass
class Run:
    """A task is `module.function` in this package. It takes and returns plain values."""

    folder: Path
    holds: int
    models: Path
    peers: Path
    _done: dict[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        os.environ.update(_ONE_THREAD)

    def in_python(self, task: str, *arguments: Any, python: str = sys.executable) -> Any:
        code = _code(task, arguments)
        if code not in self._done:
            ended = subprocess.run([python, "-c", code], capture_output=True, text=True)
            self._done[code] = _figures(task, ended.stdout + ended.stderr)
        return self._done[code]

    def in_peers(self, task: str, *arguments: Any) -> Any:
        return self.in_python(task, *arguments, python=self._peers_python)

    def in_gui(self, task: str, *arguments: Any) -> Any:
        from tests.gui.launching import run_in_gui

        code = _code(task, arguments)
        if code not in self._done:
            self._done[code] = _figures(task, run_in_gui(code, timeout_s=3600))
        return self._done[code]

    @cached_property
    def large_model(self) -> Path:
        """Saved by the GUI, as a user's file is."""
        path = self.folder / f"bulk-carrier-{self.holds}.FCStd"
        if not path.exists():
            self.in_gui("in_gui.build", path, self.holds)
        return path

    @cached_property
    def _peers_python(self) -> str:
        python, listing = str(self.peers / "bin" / "python"), self.peers / "installed.txt"
        if not listing.exists() or listing.read_text().split() != list(PEERS):
            venv.create(self.peers, with_pip=True)
            subprocess.run([python, "-m", "pip", "install", "--quiet", *PEERS], check=True, stdout=sys.stderr)
            listing.write_text("\n".join(PEERS))
        return python


def _code(task: str, arguments: tuple[Any, ...]) -> str:
    module, function = task.split(".")
    plain = [str(each) if isinstance(each, Path) else each for each in arguments]
    return (
        f"import json, sys; sys.path.insert(0, {str(CHECKOUT)!r})\n"
        f"from benchmarks.{module} import {function} as task\n"
        f"print('\\n' + {_MARK!r} + json.dumps(task(*{plain!r})), flush=True)"
    )


def _figures(task: str, output: str) -> Any:
    for line in output.splitlines():
        if line.startswith(_MARK):
            return json.loads(line.removeprefix(_MARK))
    raise SystemExit(f"{task} failed:\n{output[-4000:]}")
