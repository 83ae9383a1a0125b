"""From members to what the clauses need: profiles, panels, spans, sides and hull sections."""
