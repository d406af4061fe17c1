"""Students by assignments: scores, states and totals."""
