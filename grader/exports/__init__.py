"""Grades and submissions as files, for spreadsheets and for an LMS."""
