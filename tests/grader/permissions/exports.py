"""The routes of grader.exports."""

TABLE = {}


def ids(cast):
    return {}
