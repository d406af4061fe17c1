from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.gradebook.scores import table
from grader.homework import tasks
from tests.grader.cast import FORMULA, ROD, browser_of, key_of, run_worker, submit


def test_the_table_tells_a_zero_from_work_never_begun(cast):
    exercise = cast.exercise(ROD, FORMULA)
    late = cast.enrol("late")

    def totals():
        return {line.student: line.total for line in table(cast.ta, exercise.assignment)[1]}

    submit(exercise, A="1")
    assert totals() == {cast.student: 0, cast.classmate: None, late: None}
    submit(exercise, sigma=key_of(exercise)["sigma"])
    assert totals()[cast.student] == 3


def test_the_tables_query_count_does_not_depend_on_the_class_size(cast):
    path, client = f"/assignments/{cast.exercise().assignment.pk}/scores/", browser_of(cast.ta)

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert client.get(path).status_code == 200
        return len(captured)

    few = queries()
    for number in range(5):
        cast.enrol(f"more{number}")
    tasks.sweep()
    run_worker()
    assert queries() == few
