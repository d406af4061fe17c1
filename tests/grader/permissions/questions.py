"""The routes of grader.questions."""

from grader.questions import threads
from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                        nobody outsider classmate student ta instructor admin
    "GET /courses/{course}/questions/":      (IN,   404,     200,      200,    200, 200,     404),
    "POST /exercises/{exercise}/questions/": (IN,   404,     404,      422,    403, 403,     404),
    "GET /questions/{question}/":            (IN,   404,     404,      302,    302, 302,     404),
    "POST /questions/{question}/":           (IN,   404,     404,      422,    422, 422,     404),
}
# fmt: on


def ids(cast):
    exercise = cast.exercise()
    return {"exercise": exercise.pk, "question": threads.ask(cast.student, exercise.pk, "Why is it wrong?").pk}
