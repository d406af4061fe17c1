from tests.grader.cast import browser_of, key_of, submit, times


def test_staff_see_each_submission_as_typed_and_as_read_with_its_diagnosis(cast):
    exercise = cast.exercise()
    typed = f"{times(4 / 100, key_of(exercise)['A'])} cm2"
    submit(exercise, A="((")
    grade = submit(exercise, A=typed)["A"]
    text = browser_of(cast.ta).get(f"/exercises/{exercise.pk}/work/").text
    answer = exercise.variant.content.parts["A"].answer_html
    assert "<math" in grade.reading_html
    for shown in ("((", typed, grade.reading_html, "Did you use the diameter?", answer, "the rod is solved"):
        assert shown in text
