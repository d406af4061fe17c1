"""The routes of the assignment report."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                          nobody outsider classmate student ta   instructor admin
    "GET /assignments/{assignment}/report/":   (IN,   404,     403,      403,    200, 200,       404),
    "POST /assignments/{assignment}/report/":  (405,  405,     405,      405,    405, 405,       405),
    "GET /assignments/{draft}/report/":        (IN,   404,     404,      404,    200, 200,       404),
    "GET /problems/{problem}/parts/a/":        (IN,   404,     403,      403,    200, 200,       404),
    "POST /problems/{problem}/parts/a/":       (405,  405,     405,      405,    405, 405,       405),
    "GET /problems/{problem}/parts/z/":        (IN,   404,     403,      403,    404, 404,       404),
}
# fmt: on


def ids(cast):
    exercise = cast.exercise()
    return {"assignment": exercise.assignment.pk, "draft": cast.draft().pk, "problem": exercise.problem_id}
