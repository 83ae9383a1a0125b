"""Size Selection, the advice for a failing result, and Compare Editions."""
