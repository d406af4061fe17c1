"""The routes of grader.leads."""

TABLE = {}


def ids(cast):
    return {}
