"""Writing a file so that a failure loses nothing."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from freecad_rules.messages import InputError, say


def require_writable(path: Path) -> None:
    if os.path.isdir(path):
        raise InputError(say("{path} is a folder. Give the name of a file.", path=path))
    if not os.path.isdir(path.parent):
        raise InputError(say("{path}: its folder does not exist. Create it, or choose another.", path=path))
    if not os.access(path.parent, os.W_OK) or (os.path.exists(path) and not os.access(path, os.W_OK)):
        raise InputError(say("{path} is write-protected. Choose another place.", path=path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` only once it is complete."""
    target = path.resolve()
    draft = target.with_name(f".{uuid.uuid4().hex}{target.suffix}")
    try:
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise InputError(
            say(
                "{path} cannot be written: {cause}. Close it in other programs, or choose another place.",
                path=path,
                cause=error.strerror or error,
            )
        ) from error
    finally:
        draft.unlink(missing_ok=True)
