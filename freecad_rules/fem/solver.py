"""Finding CalculiX and running it, with progress and a way to stop."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from freecad_rules.messages import InputError, say

_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/Fem/Ccx"
_POLL_S = 0.1
_JOB = "job"
# Where the system has no CalculiX, scripts/setup links one here.
_SET_UP = Path(__file__).resolve().parents[2] / ".venv" / "bin"


@dataclass(frozen=True)
class Solver:
    program: str
    threads: int = 1


@dataclass(frozen=True)
class Run:
    results: str
    log: str
    exit_code: int

    @property
    def complaint(self) -> str:
        """The solver's first error, or "" if it finished."""
        error = re.search(r"\*ERROR.*(?:\n +\S.*){0,3}|.*singular.*", self.log)
        if error:
            return " ".join(error.group().split())
        return say("it ended with code {code}", code=self.exit_code) if self.exit_code else ""


def find_solver() -> Solver:
    """The program that FreeCAD's FEM preferences name, else ccx on the PATH, beside Python or FreeCAD."""
    freecad, named, threads = sys.modules.get("FreeCAD"), "", 1
    folders = [os.environ.get("PATH", ""), sysconfig.get_path("scripts"), str(_SET_UP)]
    if freecad is not None:
        preferences = freecad.ParamGet(_PREFERENCES)
        # FreeCAD 1.1 has no such switch, and takes any path that is given.
        if not preferences.GetBool("UseStandardCcxLocation", False):
            named = preferences.GetString("ccxBinaryPath", "")
        threads = max(preferences.GetInt("AnalysisNumCPUs", 1), 1)
        folders.append(os.path.join(freecad.getHomePath(), "bin"))
    program = shutil.which(named or "ccx", path=os.pathsep.join(folders))
    if program is not None:
        return Solver(os.path.abspath(program), threads)
    if named:
        raise InputError(
            say(
                "CalculiX is not at {path}. Correct the path in FreeCAD's preferences, under FEM, CalculiX.",
                path=named,
            )
        )
    raise InputError(
        say(
            "The solver CalculiX (ccx) was not found. Install it (Debian 12: calculix-ccx; conda-forge: "
            "calculix), or name it in FreeCAD's preferences, under FEM, CalculiX."
        )
    )


def run(solver: Solver, deck: str, waiting: Callable[[int], None]) -> Run:
    """`waiting` is told the bytes of results so far several times a second; if it raises, the run stops."""
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), str(solver.threads))
    with tempfile.TemporaryDirectory(prefix="freecad-rules-") as name:
        job = Path(name) / _JOB
        job.with_suffix(".inp").write_text(deck, encoding="ascii")
        with job.with_suffix(".log").open("wb") as log:
            try:
                process = subprocess.Popen(
                    [solver.program, "-i", _JOB],
                    cwd=name,
                    env=os.environ | threads,
                    stdin=subprocess.DEVNULL,
                    stdout=log,
                    stderr=subprocess.STDOUT,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            except OSError as error:
                return Run("", f"*ERROR {error}", 1)
            _wait(process, lambda: waiting(_printed_bytes(job)))
        return Run(_text(job, ".dat"), _text(job, ".log"), process.returncode)


def _wait(process: "subprocess.Popen[bytes]", waiting: Callable[[], None]) -> None:
    try:
        while process.returncode is None:
            waiting()
            try:
                process.wait(_POLL_S)
            except subprocess.TimeoutExpired:
                continue
    finally:
        process.kill()
        process.wait()


def _printed_bytes(job: Path) -> int:
    """The log is buffered, so it tells of a finished step far too late."""
    path = job.with_suffix(".dat")
    return path.stat().st_size if path.exists() else 0


def _text(job: Path, suffix: str) -> str:
    path = job.with_suffix(suffix)
    return path.read_text(encoding="latin-1") if path.exists() else ""
