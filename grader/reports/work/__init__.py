"""One student's work, and what staff can decide about its score."""
