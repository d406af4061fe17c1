"""Assignments, exercises, reports and the API."""

from grader.homework.fixing import fixes
from tests.grader.cast import FORMULA, built_in
from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student  ta   instructor admin
    "GET /":                                                   (IN,   302,     302,     302,      302,    302,     200),
    "GET /courses/{course}/":                                  (IN,   404,     200,     200,      200,    200,     404),
    "GET /courses/{course}/assignments/new/":                  (IN,   404,     403,     403,      403,    200,     404),
    "POST /courses/{course}/assignments/new/":                 (IN,   404,     403,     403,      403,    200,     404),
    "GET /assignments/{assignment}/":                          (IN,   404,     200,     200,      200,    200,     404),
    "GET /assignments/{draft}/":                               (IN,   404,     404,     404,      200,    200,     404),
    "GET /assignments/{assignment}/edit/":                     (IN,   404,     403,     403,      403,    200,     404),
    "POST /assignments/{draft}/edit/":                         (IN,   404,     404,     404,      403,    200,     404),
    "POST /assignments/{draft}/publish/":                      (IN,   404,     404,     404,      403,    302,     404),
    "POST /assignments/{assignment}/publish/":                 (IN,   404,     403,     403,      403,    302,     404),
    "POST /assignments/{draft}/delete/":                       (IN,   404,     404,     404,      403,    302,     404),
    "POST /assignments/{assignment}/delete/":                  (IN,   404,     403,     403,      403,    409,     404),
    "GET /exercises/{exercise}/":                              (IN,   404,     404,     200,      302,    302,     404),
    "POST /exercises/{exercise}/":                             (IN,   404,     404,     302,      403,    403,     404),
    "POST /exercises/{exercise}/reading/?part=A":              (401,  404,     404,     200,      403,    403,     404),
    "POST /exercises/{exercise}/hints/?part=sigma&number=1":   (IN,   404,     404,     302,      403,    403,     404),
    "GET /exercises/{exercise}/work/":                         (IN,   404,     404,     403,      200,    200,     404),
    "POST /exercises/{exercise}/work/":                        (IN,   404,     404,     403,      302,    302,     404),
    "GET /assignments/{assignment}/students/{student}/work/":  (IN,   404,     403,     403,      200,    200,     404),
    "POST /assignments/{assignment}/students/{student}/work/": (IN,   404,     403,     403,      302,    302,     404),
    "GET /courses/{course}/copy/":                             (IN,   404,     403,     403,      403,    200,     404),
    "POST /courses/{course}/copy/":                            (IN,   404,     403,     403,      403,    200,     404),
    "POST /assignments/{assignment}/start/":                   (IN,   404,     302,     302,      403,    403,     404),
    "GET /assignments/{assignment}/students/{student}/":       (IN,   404,     403,     403,      200,    200,     404),
    "POST /assignments/{assignment}/students/{student}/clock/": (IN,  404,     403,     403,      403,    302,     404),
    "GET /assignments/{assignment}/extensions/":               (IN,   404,     403,     403,      200,    200,     404),
    "POST /assignments/{assignment}/extensions/":              (IN,   404,     403,     403,      403,    200,     404),
    "POST /assignments/{assignment}/problems/":                (IN,   404,     403,     403,      403,    302,     404),
    "POST /assignments/{assignment}/problems/use/":            (IN,   404,     403,     403,      403,    404,     404),
    "POST /assignments/{assignment}/retry/":                   (IN,   404,     403,     403,      403,    302,     404),
    "POST /assignments/{assignment}/withdraw/":                (IN,   404,     403,     403,      403,    302,     404),
    "POST /assignments/{assignment}/release/":                 (IN,   404,     403,     403,      403,    302,     404),
    "GET /assignments/{assignment}/print/":                    (IN,   404,     200,     200,      200,    200,     404),
    "GET /assignments/{draft}/print/":                         (IN,   404,     404,     404,      200,    200,     404),
    "GET /assignments/{assignment}/print/key/":                (IN,   404,     403,     403,      200,    200,     404),
    "GET /problems/{problem}/":                                (IN,   404,     403,     403,      403,    200,     404),
    "POST /problems/{problem}/":                               (IN,   404,     403,     403,      403,    302,     404),
    "GET /problems/{problem}/practice/":                       (IN,   404,     409,     409,      200,    200,     404),
    "POST /problems/{problem}/practice/":                      (IN,   404,     409,     409,      200,    200,     404),
    "GET /problems/{drafted}/practice/":                       (IN,   404,     404,     404,      200,    200,     404),
    "GET /fixes/{fix}/":                                       (IN,   404,     403,     403,      403,    200,     404),
    "POST /fixes/{fix}/":                                      (IN,   404,     403,     403,      403,    302,     404),
    "POST /exercises/{exercise}/finish/":                      (IN,   404,     404,     409,      403,    403,     404),
    "GET /exercises/{exercise}/as-student/":                   (IN,   404,     404,     403,      200,    200,     404),
    "POST /exercises/{exercise}/as-student/":                  (IN,   404,     404,     403,      200,    200,     404),
    "POST /exercises/{exercise}/new-values/":                  (IN,   404,     404,     403,      403,    302,     404),
    "GET /guide/":                                             (200,  200,     200,     200,      200,    200,     200),
    "GET /livez":                                              (200,  200,     200,     200,      200,    200,     200),
    "GET /healthz":                                            (503,  503,     503,     503,      503,    503,     503),
    "GET /api/v1/":                                            (404,  404,     404,     404,      404,    404,     404),
    "GET /api/v1/openapi.json":                                (200,  200,     200,     200,      200,    200,     200),
    "GET /api/v1/courses":                                     (401,  200,     200,     200,      200,    200,     200),
    "GET /api/v1/exercises":                                   (401,  200,     200,     200,      200,    200,     200),
    "GET /api/v1/exercises/{exercise}":                        (401,  404,     404,     200,      200,    200,     404),
    "GET /api/v1/exercises/{exercise}/key":                    (401,  404,     404,     403,      200,    200,     404),
    "GET /api/v1/exercises/{exercise}/submissions":            (401,  404,     404,     200,      200,    200,     404),
    "POST /api/v1/exercises/{exercise}/submissions":           (401,  404,     404,     200,      403,    403,     404),
}
# fmt: on


def ids(cast):
    exercise, draft = cast.exercise(), cast.draft()
    return {
        "assignment": exercise.assignment.pk,
        "draft": draft.pk,
        "drafted": draft.problems.get().pk,
        "exercise": exercise.pk,
        "problem": exercise.problem_id,
        "student": cast.student.pk,
        "fix": fixes.propose_move(cast.instructor, exercise.problem, built_in(FORMULA)).pk,
    }
