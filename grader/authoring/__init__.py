"""Problem templates, as immutable versions."""
