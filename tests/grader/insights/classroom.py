"""A class that answers through the real marking."""

import html
import re

from grader.courses.models import Enrolment
from grader.homework.models import Exercise
from tests.grader.cast import browser_of, run_worker, submit


def set_work(cast, *sources, **options):
    assignment = cast.published(*sources, **options)
    run_worker()
    return assignment


def copy_of(assignment, student, position=1):
    return Exercise.objects.get(student=student, problem__assignment=assignment, problem__position=position)


def text_for(exercise, part, how):
    """`how` is "right", "wild" for an answer that nothing explains, "sign", or the id of a mistake."""
    data = exercise.variant.content.to_json()["parts"][part]
    known = {"right": data["answer"], "wild": f"37.3 * {data['answer']}", "sign": f"-1 * {data['answer']}"}
    return (known | data["mistakes"])[how]


def answer(exercise, **parts):
    return submit(exercise, **{part: text_for(exercise, part, how) for part, how in parts.items()})


def put_in(section, *users):
    Enrolment.objects.filter(course=section.course, user__in=users).update(section=section)


def limit(ta, section):
    Enrolment.objects.filter(user=ta).update(is_limited=True)
    Enrolment.objects.get(user=ta).own_sections.add(section)


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def read(user, address):
    response = browser_of(user).get(address)
    assert response.status_code == 200
    return words(response.text)
