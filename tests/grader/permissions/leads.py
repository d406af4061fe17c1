"""The routes of grader.leads."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                          nobody outsider classmate student  ta   instructor admin
    "GET /assignments/{assignment}/leads/":    (IN,   404,     403,     403,      200,    200,     404),
    "GET /assignments/{draft}/leads/":         (IN,   404,     404,     404,      200,    200,     404),
}
# fmt: on


def ids(cast):
    return {"assignment": cast.exercise().assignment.pk, "draft": cast.draft().pk}
