"""`python -m freecad_rules` is the `freecad-rules` command."""

import sys

from freecad_rules.cli import main

sys.exit(main())
