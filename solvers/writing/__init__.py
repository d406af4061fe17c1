"""Quantities and steps as TeX and text."""
