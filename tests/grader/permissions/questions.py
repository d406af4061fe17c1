"""The routes of grader.questions."""

TABLE = {}


def ids(cast):
    return {}
