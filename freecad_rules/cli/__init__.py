"""The `freecad-rules` command: arguments in, text and an exit code out."""

import sys
from collections.abc import Sequence

from freecad_rules.cli.arguments import parser
from freecad_rules.cli.isolation import isolated
from freecad_rules.cli.running import run


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    # Here, so that --help and a wrong flag are answered before the output is captured.
    model = getattr(parser().parse_args(words), "model", None)
    is_own_process = argv is None
    outcome = isolated(lambda: run(words), model) if model and is_own_process else run(words)
    outcome.show()
    return outcome.code
