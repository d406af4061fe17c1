"""The pages for browsing, keeping and moving banks."""
