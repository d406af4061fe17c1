"""The routes of grader.gradebook."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                    nobody outsider classmate student  ta   instructor admin
    "GET /assignments/{assignment}/scores/":             (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/gradebook/":                  (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/categories/":                 (IN,   404,     403,     403,      403,    200,     404),
    "POST /courses/{course}/categories/":                (IN,   404,     403,     403,      403,    200,     404),
    "GET /courses/{course}/grades/":                     (IN,   404,     200,     200,      302,    302,     404),
    "GET /courses/{course}/grades/{student}/":           (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/grades/{outsider}/":          (IN,   404,     403,     403,      404,    404,     404),
    "GET /courses/{course}/grades/{ta}/":                (IN,   404,     403,     403,      404,    404,     404),
}
# fmt: on


def ids(cast):
    people = {name: getattr(cast, name).pk for name in ("student", "outsider", "ta")}
    return {"assignment": cast.exercise().assignment.pk, **people}
