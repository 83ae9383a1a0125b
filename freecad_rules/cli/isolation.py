"""Work done in a process of its own, so that a crash in FreeCAD's compiled code can still be explained."""

import ctypes
import os
import pickle
import signal
import sys
from collections.abc import Callable

from freecad_rules.cli.outcome import CRASHED, Outcome
from freecad_rules.messages import say

_SET_PARENT_DEATH_SIGNAL = 1


def isolated(work: Callable[[], Outcome], model: object) -> Outcome:
    """Only Linux forks safely. Elsewhere FreeCAD usually runs as a program of its own in any case."""
    if sys.platform != "linux":
        return work()
    reading, writing = os.pipe()
    child = os.fork()
    if child == 0:
        _answer(work, writing)
    os.close(writing)
    signal.signal(signal.SIGINT, lambda *_: os.kill(child, signal.SIGINT))
    with open(reading, "rb") as pipe:
        answer = pipe.read()
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if answer and code == 0:
        return pickle.loads(answer)
    explanation = say(
        "FreeCAD crashed or ran out of memory on {path}, so there is no verdict. "
        "Open the file in FreeCAD, repair it and save it again, or export it anew.",
        path=model,
    )
    return Outcome(code=CRASHED, error=f"freecad-rules: {explanation}")


def _answer(work: Callable[[], Outcome], descriptor: int) -> None:
    try:
        signal.signal(signal.SIGINT, _interrupt_once)
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL)
        with open(descriptor, "wb") as pipe:
            pickle.dump(work(), pipe)
    finally:
        os._exit(0)


def _interrupt_once(*_: object) -> None:
    """Ctrl+C comes from the terminal and again from the parent. The second must not break the tidying up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt
