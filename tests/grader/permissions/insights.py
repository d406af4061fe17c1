"""The routes of grader.insights."""

TABLE = {}


def ids(cast):
    return {}
