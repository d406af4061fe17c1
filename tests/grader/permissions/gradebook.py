"""The routes of grader.gradebook."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                    nobody outsider classmate student  ta   instructor admin
    "GET /assignments/{assignment}/scores/":             (IN,   404,     403,     403,      200,    200,     404),
}
# fmt: on


def ids(cast):
    return {"assignment": cast.exercise().assignment.pk}
