"""Assignments, exercises, reports and the API."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /":                                                   (IN,   302,     302,      302,    302, 302,       200),
    "GET /courses/{course}/":                                  (IN,   404,     200,      200,    200, 200,       404),
    "GET /courses/{course}/assignments/new/":                  (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/assignments/new/":                 (IN,   404,     403,      403,    403, 200,       404),
    "GET /assignments/{assignment}/":                          (IN,   404,     200,      200,    200, 200,       404),
    "GET /assignments/{draft}/":                               (IN,   404,     404,      404,    200, 200,       404),
    "GET /assignments/{assignment}/edit/":                     (IN,   404,     403,      403,    403, 200,       404),
    "POST /assignments/{draft}/edit/":                         (IN,   404,     404,      404,    403, 200,       404),
    "POST /assignments/{draft}/publish/":                      (IN,   404,     404,      404,    403, 302,       404),
    "POST /assignments/{assignment}/publish/":                 (IN,   404,     403,      403,    403, 302,       404),
    "POST /assignments/{draft}/delete/":                       (IN,   404,     404,      404,    403, 302,       404),
    "POST /assignments/{assignment}/delete/":                  (IN,   404,     403,      403,    403, 409,       404),
    "GET /assignments/{assignment}/scores/":                   (IN,   404,     403,      403,    200, 200,       404),
    "GET /exercises/{exercise}/":                              (IN,   404,     404,      200,    302, 302,       404),
    "POST /exercises/{exercise}/":                             (IN,   404,     404,      302,    403, 403,       404),
    "POST /exercises/{exercise}/reading/?part=A":              (401,  404,     404,      200,    403, 403,       404),
    "POST /exercises/{exercise}/hints/?part=sigma&number=1":   (IN,   404,     404,      302,    403, 403,       404),
    "GET /exercises/{exercise}/work/":                         (IN,   404,     404,      403,    200, 200,       404),
    "GET /guide/":                                             (200,  200,     200,      200,    200, 200,       200),
    "GET /livez":                                              (200,  200,     200,      200,    200, 200,       200),
    "GET /healthz":                                            (503,  503,     503,      503,    503, 503,       503),
    "GET /api/v1/":                                            (404,  404,     404,      404,    404, 404,       404),
    "GET /api/v1/openapi.json":                                (200,  200,     200,      200,    200, 200,       200),
    "GET /api/v1/courses":                                     (401,  200,     200,      200,    200, 200,       200),
    "GET /api/v1/exercises":                                   (401,  200,     200,      200,    200, 200,       200),
    "GET /api/v1/exercises/{exercise}":                        (401,  404,     404,      200,    200, 200,       404),
    "GET /api/v1/exercises/{exercise}/key":                    (401,  404,     404,      403,    200, 200,       404),
    "GET /api/v1/exercises/{exercise}/submissions":            (401,  404,     404,      200,    200, 200,       404),
    "POST /api/v1/exercises/{exercise}/submissions":           (401,  404,     404,      200,    403, 403,       404),
}
# fmt: on


def ids(cast):
    exercise = cast.exercise()
    return {"assignment": exercise.assignment.pk, "draft": cast.draft().pk, "exercise": exercise.pk}
