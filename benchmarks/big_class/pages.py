"""The pages and exports to time, each with the bare SQL that reads the rows which it needs."""

from collections import Counter
from typing import NamedTuple

from django.urls import reverse

from big_class.seeding import TIMED_WEEK
from grader.homework.models import Assignment, Exercise
from grader.questions.models import Question

SCORES = "SELECT student_id, problem_id, score, started, finished, late, overridden FROM homework_exercise e"
WORK = "SELECT student_id, problem_id, tried, first_try, solved, diagnoses FROM homework_exercise e"
MARKS = """
    SELECT e.student_id, e.problem_id, g.part, g.verdict, g.mistake, g.size, g.uses_attempt
    FROM homework_exercise e JOIN homework_grade g ON g.exercise_id = e.id"""
KEYS = "SELECT e.id, v.keys FROM homework_exercise e JOIN homework_variant v ON v.id = e.variant_id"
ANSWERS = """
    SELECT e.student_id, e.problem_id, s.received_at, s.answers, g.part, g.verdict, g.score, g.mistake, g.message
    FROM homework_exercise e JOIN homework_grade g ON g.exercise_id = e.id
    JOIN homework_submission s ON s.id = g.submission_id"""
CLASS = "SELECT u.username, u.name, n.* FROM courses_enrolment n JOIN accounts_user u ON u.id = n.user_id"
THREADS = "SELECT id, student_id, state, since FROM questions_question"


class Page(NamedTuple):
    name: str
    url: str
    floor: list[str]
    login: str = "instructor"


def pages(whole: bool) -> list[Page]:
    """Those that read the variants of the whole term are timed only where the copies are `whole`."""
    week = Assignment.objects.get(title=TIMED_WEEK)
    exercise = Exercise.objects.filter(student__username="student1", diagnoses__gt="").earliest("pk")
    student = exercise.student_id
    course, problem, thread = week.course_id, week.problems.earliest("position").pk, Question.objects.earliest("pk").pk
    in_week = f" WHERE e.problem_id IN (SELECT id FROM homework_problem WHERE assignment_id = {week.pk})"
    in_problem, theirs = f" WHERE e.problem_id = {problem}", f" WHERE e.student_id = {student}"
    book, marks = [CLASS, SCORES], [CLASS, MARKS + in_week, KEYS + in_week]
    slips = Exercise.objects.filter(problem__assignment=week, diagnoses__gt="").values_list("problem", "diagnoses")
    commonest = Counter((where, name) for where, names in slips for name in names.split()).most_common(1)[0][0]
    slip = dict(zip(("problem", "mistake"), commonest, strict=True))

    def url(name: str, *args: object, **query: object) -> str:
        return reverse(name, args=args, query=query)

    def export(what: str, ending: str = "csv", **query: object) -> str:
        return url("export_file", course, what, ending, **query)

    of_term = [
        Page("One mistake, the term", url("misconception", course, **slip), [WORK]),
        Page("Undiagnosed, the term", url("misconception", course), [WORK]),
        *(Page(f"Submissions, {kind}", export("submissions", kind), [CLASS, ANSWERS]) for kind in ("csv", "xlsx")),
    ]
    return [
        Page("Gradebook", url("gradebook", course), book),
        Page("Gradebook, by total", url("gradebook", course, sort="-total"), book),
        Page("Gradebook, a TA's section", url("gradebook", course), book, "limited"),
        Page("Scores", url("scores", week.pk), [CLASS, SCORES + in_week]),
        Page("Categories", url("categories", course), []),
        Page("A student's grades", url("student_grades", course, student), [SCORES + theirs]),
        Page("Their own view of them", url("grades", course), [SCORES + theirs], "student1"),
        Page("A student's assignment", url("student_work", week.pk, student), [SCORES + theirs]),
        Page("A student's work", url("work", exercise.pk), [f"{ANSWERS} WHERE e.id = {exercise.pk}"]),
        Page("Report", url("report", week.pk), marks),
        Page("Answers to a part", url("part_answers", problem, "a"), [MARKS + in_problem, KEYS + in_problem]),
        Page("Misconceptions, a week", url("misconceptions", week.pk), [MARKS + in_week]),
        Page("Misconceptions, the term", url("insights", course), [WORK]),
        Page("One mistake, a week", url("misconception", course, assignment=week.pk, **slip), [WORK + in_week]),
        Page("Mastery", url("mastery", course), [CLASS, WORK]),
        Page("Mastery, by student", url("mastery", course, show="students"), [CLASS, WORK]),
        Page("Leads", url("leads", week.pk), marks),
        Page("Questions", url("questions", course), [THREADS]),
        Page("A question", url("question", thread), [f"{THREADS} WHERE id = {thread}"]),
        Page("Exports", url("exports", course), []),
        Page("Export for Canvas, page", url("export_upload", course, "canvas"), book),
        *(
            Page(f"Export for {lms.title()}", export(lms), book)
            for lms in ("canvas", "moodle", "blackboard", "brightspace")
        ),
        Page("Grades, API", f"/api/v1/courses/{course}/gradebook.csv", book),
        *(Page(f"Grades, {ending}", export("grades", ending), book) for ending in ("csv", "xlsx")),
        Page("Submissions, a week", export("submissions", assignment=week.pk), [CLASS, ANSWERS + in_week]),
        *(of_term if whole else ()),
    ]
