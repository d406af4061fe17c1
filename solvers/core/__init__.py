"""Quantities, steps and replay: the one mechanism that every topic builds on."""
