"""The clauses: pure functions over arrays, a module per topic, and their catalogue."""
