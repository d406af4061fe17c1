"""Changing a problem that students are working on, in ways that are logged and can be undone."""
