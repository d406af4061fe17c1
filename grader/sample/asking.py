"""The sample class's questions. Each comes from a student whose work fits it, so a small class may have fewer."""

from datetime import timedelta

from django.utils import timezone

from grader.accounts.models import User
from grader.homework import overriding
from grader.homework.models import Assignment, Exercise, Grade, Verdict
from grader.questions import threads
from grader.questions.models import Kind
from grader.sample import clock

REPLY_TIME = timedelta(hours=3)


def answered(assignment: Assignment, ta: User) -> None:
    made = Grade.objects.filter(exercise__problem__assignment=assignment, mistake="parallel-axis-omitted")
    if grade := made.order_by("exercise__solved", "pk").first():
        text = "I added bh³/12 for the flange and for the web. Why is that not the whole of I?"
        question = threads.ask(grade.exercise.student, grade.exercise_id, text, part=grade.part)
        reply = "Each bh³/12 is about that rectangle's own centroid. Add A d² to move it to the centroid of the tee."
        threads.mark_read(threads.reply(ta, question.pk, reply, at=timezone.now() + REPLY_TIME))


def granted(assignment: Assignment, student: User, ta: User) -> None:
    """A regrade request that ends in an override."""
    worst = Exercise.objects.filter(problem__assignment=assignment, student=student).earliest("score", "pk")
    text = "I think my method was right here. Could you look at the working that I brought to office hours?"
    question = threads.ask(student, worst.pk, text, Kind.REGRADE)
    with clock.set_to(timezone.now() + REPLY_TIME):
        reason = "The working on paper is sound, but for one slip of arithmetic."
        overriding.override(ta, worst.pk, worst.problem.points * max(worst.score, 0.9), reason)
        threads.reply(ta, question.pk, "Your method is sound, so I have raised the score.", close=True)


def disputed(assignment: Assignment, part: str, ratio: float) -> None:
    """A regrade request that waits, on the part that much of the class misread."""
    grades = Grade.objects.filter(exercise__problem__assignment=assignment, part=part)
    for exercise_id, grade in {one.exercise_id: one for one in grades.select_related("submission__variant")}.items():
        if grade.size and abs(grade.size / grade.submission.variant.keys[part][1] - ratio) < 0.01:
            text = "The pin is in double shear, so I put half the load on the tongue. Is the key wrong?"
            threads.ask(grade.exercise.student, exercise_id, text, Kind.REGRADE, part)
            return


def stuck(assignment: Assignment) -> None:
    """A question that waits, from a student whose latest answer to a part is wrong."""
    grades = Grade.objects.filter(exercise__problem__assignment=assignment)
    latest = {(grade.exercise_id, grade.part): grade for grade in grades}
    if wrong := [grade for grade in latest.values() if grade.verdict == Verdict.INCORRECT]:
        text = "I have been over my working twice, and cannot see what is wrong. Where should I look?"
        threads.ask(wrong[-1].exercise.student, wrong[-1].exercise_id, text, part=wrong[-1].part)
