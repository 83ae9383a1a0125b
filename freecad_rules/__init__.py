"""Ship Rules: checks hull structure against ClassNK rules. Scripts start at `freecad_rules.api`."""

__version__ = "0.1.0"
