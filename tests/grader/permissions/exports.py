"""The routes of grader.exports."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student  ta   instructor admin
    "GET /courses/{course}/exports/":                          (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/grades.csv":                (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/grades.xlsx":               (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/submissions.csv":           (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/submissions.xlsx":          (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/canvas.csv":                (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/canvas/":                   (IN,   404,     403,     403,      200,    200,     404),
    "GET /courses/{course}/exports/canvas/columns/":           (IN,   404,     403,     403,      403,    200,     404),
    "POST /courses/{course}/exports/canvas/columns/":          (IN,   404,     403,     403,      403,    302,     404),
    "GET /api/v1/courses/{course}/gradebook.csv":              (401,  404,     403,     403,      200,    200,     404),
}
# fmt: on


def ids(cast):
    return {}
