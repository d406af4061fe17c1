import random
from collections import defaultdict

import pytest

from grader.courses import cohorts
from grader.courses.models import Enrolment, Role
from grader.homework.models import Grade
from grader.insights import answers, misconceptions
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of, fresh, move, run_worker, submit
from tests.grader.insights.classroom import answer, copy_of, limit, put_in, read, set_work, text_for, words

SLIP = "diameter-for-radius"
BY_NAME = "made the mistake called “diameter for radius”."
SAY = "Did you use the diameter?"
TIE = ROD.replace(SAY, "It looks as if you used the diameter as your radius. Halve it.").replace(
    "title: Rod", "title: Tie\ntopics: [stress, axial]"
)
SHAFT = """
format: 1
title: Shaft
topics: [torsion]
given:
  d: random(21, 59, step=1) [mm]
  b: random(20, 30, step=1) [mm]
let:
  bar: circle(d)
statement: A bar is {{ d }} across.
parts:
  A:
    ask: Area
    answer: bar.area
    unit: mm^2
  I:
    ask: Second moment
    answer: bar.Ix
    unit: mm^4
"""


def ranking(cast, assignment=None, topic="", user=None, section=None):
    cohort = cohorts.of(user or cast.instructor, cast.course, section and str(section.pk))
    return misconceptions.Tally(cohort, misconceptions.problems_of(cohort)).ranking(assignment, topic)


def figures(findings):
    return [(one.key.mistake, one.count, one.out_of, one.put_right) for one in findings]


@pytest.mark.parametrize("show_marks", ["at-once", "after-due"])
def test_the_figures_match_a_diary_of_what_each_student_did(cast, show_marks):
    students = [cast.student, cast.classmate, *(cast.enrol(f"s{n}") for n in range(12))]
    assignment, draw = set_work(cast, SHAFT, SHAFT, FORMULA, show_marks=show_marks), random.Random(3)
    answered, made, waiting, wrong, named = set(), defaultdict(set), defaultdict(set), set(), set()
    for student in students:
        submit(copy_of(assignment, student, 3), M="P*L")  # no mistake of a circle could show here
        for position in draw.sample([1, 2], draw.choice([0, 1, 2, 2])):
            exercise = copy_of(assignment, student, position)
            # The later part comes first, so that no answer is carried.
            for part, slips in (("I", [SLIP, "j-for-i", "sign", "wild"]), ("A", [SLIP, "wild"])):
                tries = draw.choices([*slips, "right", "right"], k=draw.choice([1, 2, 3]))
                for how in tries:
                    answer(exercise, **{part: how})
                    answered.add(student)
                    if how == "right":
                        waiting[student, position, part] = set()
                        if show_marks == "at-once":
                            break
                        continue
                    if tries[0] != "right" or how != "wild":
                        wrong.add((student, position))
                    if how != "wild":
                        named.add((student, position))
                        made[how].add(student)
                        waiting[student, position, part].add(how)

    def expected(name, out_of):
        still = {student for (student, *_rest), names in waiting.items() if name in names}
        assert 0 < len(made[name]) < out_of
        return name, len(made[name]), out_of, len(made[name] - still)

    found = ranking(cast, assignment)
    assert len(answered) < len(students) == found.answered
    assert figures(found.named) == [expected(SLIP, len(answered)), expected("j-for-i", len(answered))]
    assert figures(found.general) == [expected("sign", len(students))]
    assert (found.wrong, found.unexplained) == (len(wrong), len(wrong - named))


def test_one_slip_in_two_parts_and_two_problems_is_one_student(cast):
    assignment = set_work(cast, SHAFT, SHAFT)
    for position in (1, 2):
        answer(copy_of(assignment, cast.student, position), I=SLIP)
        answer(copy_of(assignment, cast.student, position), A=SLIP)
    answer(copy_of(assignment, cast.classmate), A="right")
    answer(copy_of(assignment, cast.student), A="right", I="right")
    (finding,) = ranking(cast, assignment).named
    assert finding.headline == "1 of 2 used a diameter where the radius belongs."
    assert [(len(one.made), len(one.unresolved), len(one.answered)) for one in finding.places] == [(1, 0, 2), (1, 1, 1)]
    assert finding.put_right == 0


def test_a_problem_where_nobody_made_it_still_counts_its_students(cast):
    assignment = set_work(cast, SHAFT, SHAFT)
    answer(copy_of(assignment, cast.student, 1), A=SLIP)
    answer(copy_of(assignment, cast.classmate, 2), A="right")
    assert figures(ranking(cast, assignment).named) == [(SLIP, 1, 2, 0)]


def test_an_authors_id_is_one_mistake_only_where_its_sentence_is_the_same(cast):
    other = TIE.replace("used the diameter as your radius", "doubled everything")
    assignment = set_work(cast, TIE, TIE.replace("title: Tie", "title: Copy"), other, SHAFT)
    for student, position in ((cast.student, 1), (cast.classmate, 2), (cast.student, 3), (cast.classmate, 4)):
        answer(copy_of(assignment, student, position), A=SLIP)
    found = {str(one.headline): one for one in ranking(cast, assignment).named}
    assert set(found) == {
        "2 of 2 used the diameter as their radius.",
        "1 of 1 doubled everything.",
        "1 of 1 used a diameter where the radius belongs.",
    }
    page = read(cast.ta, found["1 of 1 doubled everything."].url)
    assert "Sample student" in page
    assert "Sample classmate" not in page


def test_an_authors_own_sign_is_a_named_mistake(cast):
    assignment = set_work(cast, TIE.replace(SLIP, "sign"), SHAFT)
    answer(copy_of(assignment, cast.student), A="sign")
    answer(copy_of(assignment, cast.classmate, 2), A="sign")
    found = ranking(cast, assignment)
    assert [one.headline for one in found.named] == ["1 of 1 used the diameter as their radius."]
    assert [one.headline for one in found.general] == ["1 of 1 had the right size but the wrong sign."]


@pytest.mark.parametrize(
    ("say", "headline", "advice"),
    [
        ("It looks as if you used {{ d }} as the radius.", BY_NAME, "values, it says: It looks as if you used"),
        ("You forgot to halve it. The radius is {{ d / 2 }}.", "forgot to halve it.", "values, it says: The radius"),
        ("Halve <b>it</b> & try again.", BY_NAME, "told: Halve <b>it</b> & try"),
        ("You put <b>d</b> in $r^2$. Halve it.", "put <b>d</b> in r2.", "told: Halve it."),
    ],
)
def test_no_headline_has_one_students_values_or_an_authors_markup(cast, say, headline, advice):
    assignment = set_work(cast, ROD.replace(SAY, say))
    answer(copy_of(assignment, cast.student), A=SLIP)
    page = read(cast.ta, f"/assignments/{assignment.pk}/misconceptions/")
    assert f"1 of 1 {headline}" in page
    assert advice in page


def test_a_choice_is_diagnosed_too(cast):
    mistake = (
        "answer: Pascal\n    mistakes:\n      force:\n        answer: Newton\n        say: You took a force for it."
    )
    assignment = set_work(cast, CHOICES.replace("answer: Pascal", mistake))
    submit(copy_of(assignment, cast.student), one="Newton")
    submit(copy_of(assignment, cast.classmate), one="Pascal")
    (finding,) = ranking(cast).named
    assert finding.headline == "1 of 2 took a force for it."
    assert "Their keyPascal" in read(cast.ta, finding.url)


def test_a_regraded_answer_counts_by_its_standing_grade(cast):
    faulty = TIE.replace("answer: A\n", "answer: 2 * A\n").replace("answer: pi * d^2\n", "answer: A\n")
    assignment = set_work(cast, faulty)
    hers, his = copy_of(assignment, cast.student), copy_of(assignment, cast.classmate)
    answer(hers, A=SLIP, sigma="wild")  # the true area, which the faulty key calls a mistake
    submit(his, A=f"4 * {text_for(his, 'A', SLIP)}", sigma=text_for(his, "sigma", "right"))
    assert ranking(cast).named[0].students == {cast.student.pk}
    move(cast, hers.problem, TIE)
    assert Grade.objects.filter(exercise=hers, mistake=SLIP).exists()
    (finding,) = ranking(cast).named
    assert (finding.students, finding.put_right) == ({cast.classmate.pk}, 0)
    assert "Sample student" not in read(cast.ta, finding.url)


@pytest.mark.parametrize("show_marks", ["at-once", "after-due"])
def test_a_right_answer_that_a_regrade_took_back_puts_nothing_right(cast, show_marks):
    faulty = TIE.replace("answer: A\n", "answer: 2 * A\n")
    exercise = copy_of(set_work(cast, faulty, show_marks=show_marks), cast.student)
    for part, how in (("sigma", "sign"), ("sigma", "right"), ("A", SLIP), ("A", "right")):
        answer(exercise, **{part: how})
    assert figures(ranking(cast).named) == [(SLIP, 1, 1, 1)]
    move(cast, exercise.problem, TIE)
    found = ranking(cast)
    assert figures(found.named + found.general) == [(SLIP, 1, 1, 0), ("sign", 1, 1, 1)]


def test_a_part_that_a_fix_took_away_leaves_nothing_to_put_right(cast):
    exercise = copy_of(set_work(cast, SHAFT, show_marks="after-due"), cast.student)
    for part, how in (("I", SLIP), ("A", SLIP), ("A", "right")):
        answer(exercise, **{part: how})
    assert figures(ranking(cast).named) == [(SLIP, 1, 1, 0)]
    move(cast, exercise.problem, SHAFT.split("  I:")[0])
    assert figures(ranking(cast).named) == [(SLIP, 1, 1, 1)]


def test_work_on_former_values_does_not_count(cast):
    exercise = copy_of(set_work(cast, TIE, show_marks="after-due"), cast.student)
    answer(exercise, sigma="sign")
    answer(exercise, A=SLIP)
    browser_of(cast.instructor).post(
        f"/exercises/{exercise.pk}/new-values/", {"variant": exercise.variant_id, "reason": "Saw the key"}
    )
    run_worker()
    assert fresh(exercise).round != exercise.round
    answer(fresh(exercise), A="sign", sigma="right")
    answer(fresh(exercise), A="right")
    found = ranking(cast)
    assert (found.named, figures(found.general)) == ([], [("sign", 1, 1, 1)])


def test_a_student_left_on_an_earlier_version_is_read_by_that_version(cast):
    exercise = copy_of(set_work(cast, TIE), cast.student)
    answer(exercise, A=SLIP)
    type(exercise.problem).objects.update(template=cast.own_version(FORMULA))
    assert [one.headline for one in ranking(cast).named] == ["1 of 1 used the diameter as their radius."]


def test_the_term_opens_with_the_latest_work_and_ranks_each_topic(cast):
    students = [cast.student, cast.classmate, *(cast.enrol(f"s{n}") for n in range(8))]
    first, second = set_work(cast, TIE, title="First", days=1), set_work(cast, SHAFT, title="Second", days=2)
    third = set_work(cast, SHAFT, title="Third", days=3)
    for n, student in enumerate(students):
        answer(copy_of(first, student), A=SLIP if n < 7 else "right")
        answer(copy_of(second, student), I="j-for-i" if n < 3 else "right")
    for n, student in enumerate(students[5:]):
        answer(copy_of(third, student), I="right" if n else "j-for-i")
    page = read(cast.ta, f"/courses/{cast.course.pk}/misconceptions/")
    reteach, by_topic = page.split("Reteach next")[1].split("By topic")
    assert "Commonest this term Over all the assignments so far. 70% used the diameter" in reteach
    assert "From Second, which 10 students have answered." in reteach
    assert "30% used a circle's polar moment" in reteach
    assert "Newer: Third. Only 5 students have answered it so far." in reteach
    assert "Torsion 40% used a circle's polar moment" in by_topic
    assert "Axial 70% used the diameter as their radius. 7 of 10 students" in by_topic
    assert "Stress 70% used the diameter" in by_topic
    torsion = read(cast.ta, f"/courses/{cast.course.pk}/misconceptions/?topic=torsion")
    assert "Where: Second, problem 1 (3 students); Third, problem 1 (1 student)" in torsion
    assert "as their radius" not in torsion


def test_a_mistake_opens_to_the_answers_and_links_to_the_part(cast):
    assignment = set_work(cast, SHAFT)
    hers, his = copy_of(assignment, cast.student), copy_of(assignment, cast.classmate)
    for _again in range(2):
        grade = answer(hers, I="j-for-i")["I"]
    answer(his, I="j-for-i")
    answer(his, I="right")
    markup = browser_of(cast.ta).get(ranking(cast, assignment).named[0].url).text
    first, second = markup.split('class="case"')[1:]
    assert f'href="/exercises/{hers.pk}/work/#part-b"' in first
    assert first.count(f">{grade.typed}<") == first.count(grade.reading_html) == 1
    assert hers.variant.content.parts["I"].answer_html in first
    assert "Not put right" in words(first)
    assert "Sample classmate" in second
    assert "Afterwards" + "Put right" in words(second)


def test_wrong_work_with_no_diagnosis_is_counted_and_opens_too(cast):
    assignment = set_work(cast, SHAFT)
    typed = answer(copy_of(assignment, cast.student), A="wild")["A"].typed
    answer(copy_of(assignment, cast.classmate), A="sign")
    assert "50% of the wrong work has no diagnosis: 1 of the 2" in read(
        cast.ta, f"/assignments/{assignment.pk}/misconceptions/"
    )
    page = read(cast.ta, ranking(cast, assignment).undiagnosed_url)
    assert typed in page
    assert "Sample classmate" not in page


def test_the_students_are_paged(cast, monkeypatch):
    monkeypatch.setattr(answers, "PER_PAGE", 1)
    assignment = set_work(cast, SHAFT)
    for student in (cast.student, cast.classmate):
        answer(copy_of(assignment, student), A=SLIP)
    address = ranking(cast, assignment).named[0].url
    pages = [read(cast.ta, f"{address}&page={n}") for n in (1, 2)]
    assert [("Sample classmate" in page, "Sample student" in page) for page in pages] == [(True, False), (False, True)]


def test_sections_and_dropped_students(cast):
    gone = cast.enrol("gone")
    mine, other = (cast.course.sections.create(name=name) for name in "AB")
    put_in(mine, cast.student, gone)
    put_in(other, cast.classmate)
    assignment = set_work(cast, SHAFT)
    answer(copy_of(assignment, cast.student), A=SLIP)
    for student in (cast.classmate, gone):
        answer(copy_of(assignment, student), I="j-for-i")
        answer(copy_of(assignment, student), A=SLIP)
    Enrolment.objects.filter(user=gone).update(role=Role.DROPPED)
    everyone = ranking(cast)
    assert figures(everyone.named) == [(SLIP, 2, 2, 0), ("j-for-i", 1, 2, 0)]
    (finding,) = ranking(cast, section=mine).named
    assert figures([finding]) == [(SLIP, 1, 1, 0)]
    assert "Sample classmate" not in read(cast.instructor, finding.url)
    limit(cast.ta, mine)
    lists = f"/courses/{cast.course.pk}/misconceptions/?", f"/assignments/{assignment.pk}/misconceptions/?"
    for address in (*lists, *(one.url for one in everyone.named)):
        page = read(cast.ta, address)
        assert "Sample classmate" not in page
        assert "polar moment" not in page
        assert "of 2 " not in page
        assert browser_of(cast.ta).get(f"{address}&section={other.pk}").status_code == 422


@pytest.mark.parametrize(
    "query", ["mistake=%00", "mistake=x&problem=x", "topic=%00<i>", "page=-1", "mistake=sign&page=x"]
)
def test_an_odd_address_finds_nothing(cast, query):
    answer(copy_of(set_work(cast, SHAFT), cast.student), A=SLIP)
    assert "None of these students has such" in read(
        cast.ta, f"/courses/{cast.course.pk}/misconceptions/answers/?{query}"
    )


def test_an_assignment_of_another_course_is_not_found(cast):
    assignment, course = set_work(cast, SHAFT), cast.outsider.enrolments.get().course
    for asked in (assignment.pk, "x"):
        address = f"/courses/{course.pk}/misconceptions/answers/?assignment={asked}"
        assert browser_of(cast.outsider).get(address).status_code == 404
