"""Runs a command so that only its own words come out, and no mishap ends like a verdict."""

import ctypes
import json
import os
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import asdict, replace
from typing import IO

import freecad_rules
from freecad_rules.cli.arguments import parser
from freecad_rules.cli.outcome import BAD_INPUT, CRASHED, INTERRUPTED, Outcome
from freecad_rules.document.host import FreeCADNotImportable, freecad_command
from freecad_rules.messages import InputError, say

_DEPENDENCIES = ("numpy", "shapely", "trimesh", "matplotlib", "openpyxl", "tomli")
_REQUEST = "FREECAD_RULES_REQUEST"
_ANSWER = "freecad-rules answers: "
# Loads this package alone: its neighbours in site-packages were built for another Python.
_BOOTSTRAP = (
    "import importlib.util as u, json, os, sys; "
    f"origin, words = json.loads(os.environ['{_REQUEST}']); "
    "[sys.modules.pop(name) for name in list(sys.modules) if name.split('.')[0] == 'freecad_rules']; "
    "spec = u.spec_from_file_location('freecad_rules', origin); "
    "sys.modules['freecad_rules'] = u.module_from_spec(spec); "
    "spec.loader.exec_module(sys.modules['freecad_rules']); "
    "import freecad_rules.cli.running as running; running.answer(words)"
)


def run(words: list[str]) -> Outcome:
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as chatter:
        with _output_into(chatter):
            outcome = _guarded(words)
        if outcome.code != CRASHED:
            return outcome
        chatter.seek(0)
        return replace(outcome, error=chatter.read()[-2000:] + outcome.error)


def answer(words: list[str]) -> None:
    """The other end of `_run_in_freecad`."""
    os.write(1, f"\n{_ANSWER}{json.dumps(asdict(run(words)))}\n".encode())
    os._exit(0)


def _guarded(words: list[str]) -> Outcome:
    try:
        return _run_somewhere(words)
    except InputError as error:
        return _refusal(str(error))
    except MemoryError:
        return _refusal(say("The input needs more memory than there is. Split it or simplify it."))
    except KeyboardInterrupt:
        return Outcome(code=INTERRUPTED)
    except (Exception, SystemExit) as error:
        missing = (error.name or "").partition(".")[0] if isinstance(error, ModuleNotFoundError) else ""
        if missing in _DEPENDENCIES:
            advice = say(
                "{name} is missing from the Python of {python}. docs/install.md has the pip command.",
                name=missing,
                python=sys.executable,
            )
            return _refusal(advice)
        return _crash(traceback.format_exc())


def _run_somewhere(words: list[str]) -> Outcome:
    from freecad_rules.cli import commands

    arguments = parser().parse_args(words)
    try:
        return getattr(commands, arguments.command)(arguments)
    except FreeCADNotImportable:
        command = None if _REQUEST in os.environ else freecad_command()
        if command is None:
            raise
        return _run_in_freecad(command, words)


def _run_in_freecad(command: list[str], words: list[str]) -> Outcome:
    """Run again under FreeCAD's own interpreter, whose banner and exit code both mean nothing."""
    environment = {**os.environ, _REQUEST: json.dumps([freecad_rules.__file__, words])}
    if sys.flags.utf8_mode and sys.platform == "linux":
        # In the C locale this Python reads paths as UTF-8, and FreeCAD 1.0's as ASCII.
        environment["LC_ALL"] = "C.UTF-8"
    try:
        done = subprocess.run(
            [*command, "-c", _BOOTSTRAP], env=environment, stdin=subprocess.DEVNULL, capture_output=True
        )
    except OSError as error:
        raise InputError(
            say("{path} cannot be started: {cause}.", path=command[0], cause=error.strerror)
        ) from error
    _, found, rest = done.stdout.decode(errors="replace").partition(_ANSWER)
    if not found:
        return _crash(done.stderr.decode(errors="replace")[-2000:])
    return Outcome(**json.loads(rest.splitlines()[0]))


def _refusal(message: str) -> Outcome:
    return Outcome(code=BAD_INPUT, error="freecad-rules: " + " ".join(message.splitlines()))


def _crash(details: str) -> Outcome:
    apology = say("The program failed, so there is no verdict. Please report this with the lines above.")
    return Outcome(code=CRASHED, error=f"{details}freecad-rules: {apology}")


@contextmanager
def _output_into(file: IO[str]) -> Iterator[None]:
    """Divert standard output and error, down to what FreeCAD and OpenCASCADE print from C++."""
    _flush()
    originals = {descriptor: os.dup(descriptor) for descriptor in (1, 2)}
    for descriptor in originals:
        os.dup2(file.fileno(), descriptor)
    try:
        with redirect_stdout(file), redirect_stderr(file):
            yield
    finally:
        _flush()
        for descriptor, original in originals.items():
            os.dup2(original, descriptor)
            os.close(original)


def _flush() -> None:
    sys.stdout.flush()
    sys.stderr.flush()
    ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
