"""The report on one assignment: its scores, its progress, and how each part went."""
