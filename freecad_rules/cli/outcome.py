"""What a command has to say, and how it ends."""

import os
import sys
from dataclasses import dataclass
from typing import TextIO

PASSED, FAILED, BAD_INPUT, INCOMPLETE, CRASHED, INTERRUPTED = 0, 1, 2, 3, 4, 130


@dataclass(frozen=True)
class Outcome:
    output: str = ""
    code: int = PASSED
    error: str = ""

    def show(self) -> None:
        _write(self.output, sys.stdout)
        _write(self.error, sys.stderr)


def _write(text: str, stream: TextIO) -> None:
    if not text:
        return
    # A console whose code page lacks a character must not turn a verdict into a crash.
    encoding = stream.encoding or "utf-8"
    try:
        print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
