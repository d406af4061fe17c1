"""The routes of grader.reports."""

TABLE = {}


def ids(cast):
    return {}
