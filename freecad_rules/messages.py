"""Words meant for the user: the marker that makes them translatable, and the error that carries them."""


def say(template: str, /, **values: object) -> str:
    """Fill in a message. The template is a literal, because translations are keyed by it."""
    return template.format(**values) if values else template


class InputError(ValueError):
    """Bad input. The message names the file or member, the cause and the remedy."""


class Cancelled(Exception):
    """Raised by a progress callback to stop long work."""
