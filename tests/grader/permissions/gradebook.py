"""The routes of grader.gradebook."""

TABLE = {}


def ids(cast):
    return {}
