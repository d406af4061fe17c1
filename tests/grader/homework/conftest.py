import pytest

from tests.grader.cast import (
    key_of,
    submit,
)
from tests.grader.homework.faulty import FAULTY, scores, true_stress


@pytest.fixture
def wronged(cast):
    """The student was right and marked wrong, and the classmate wrong and marked right."""
    exercise, lucky = cast.exercise(FAULTY, attempts=2), cast.classmate.exercises.get()
    submit(exercise, sigma=true_stress(exercise))
    submit(lucky, sigma=key_of(lucky)["sigma"])
    assert scores(cast) == [0, 0.75]
    return exercise
