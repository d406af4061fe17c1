"""The routes of grader.insights."""

from tests.grader.cast import submit
from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                      nobody outsider classmate student  ta   instructor admin
    "GET /courses/{course}/misconceptions/":               (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/misconceptions/answers/":       (IN,   404,     403,     403,      200,    200,     404),
    "GET /assignments/{assignment}/misconceptions/":       (IN,   404,     403,     403,      200,    200,     404),
    "GET /assignments/{draft}/misconceptions/":            (IN,   404,     404,     404,      200,    200,     404),
    "GET /courses/{course}/mastery/":                      (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/mastery/?show=students":        (IN,   404,     403,     403,      200,    200,     404),
}
# fmt: on


def ids(cast):
    exercise = cast.exercise()
    submit(exercise, A="1")
    return {"assignment": exercise.assignment.pk, "draft": cast.draft().pk}
