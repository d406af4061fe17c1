"""The report's statistics, beside the same worked out from a table of what was sent."""

import random
import statistics
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
import time_machine

from grader.homework import excusing, overriding
from grader.homework.fixing import fixes
from grader.homework.models import Extension, Release
from grader.reports.assignment.timeline import round_times
from grader.reports.templatetags.figures import multiple
from tests.grader.cast import ROD, fresh, key_of, later, move, one_part, times
from tests.grader.reports.assignment.classroom import RIGHT, SUMS, get, report_of, send, set_work, words

NEW_YORK = ZoneInfo("America/New_York")


def outcomes(report):
    return {one.part.id: (len(one.tries), one.first_right, one.solved, one.mean_attempts) for one in report.outcomes}


def test_the_figures_match_a_table_of_answers(cast):
    assignment, exercises = set_work(cast, 28, SUMS)
    rng, table = random.Random(5), []
    for exercise in exercises[:26]:
        skill = rng.random()
        # For each part that they answer: how many wrong answers come first, and whether a right one follows.
        row = {part: (0, True) if rng.random() < skill else (rng.randint(1, 3), rng.random() < 0.6) for part in "abc"}
        if rng.random() < 0.15:
            del row["b"]
        table.append(row)
        texts = {p: [str(20 + 13 * n) for n in range(wrong)] + [RIGHT[p]] * ends for p, (wrong, ends) in row.items()}
        send(exercise, a="no number")
        for turn in range(max(map(len, texts.values()))):
            send(exercise, **{part: one[min(turn, len(one) - 1)] for part, one in texts.items()})  # as the page does
    response = get(cast, assignment)
    report = response.context["report"]

    for outcome in report.outcomes:
        part = outcome.part.id
        rows = [row for row in table if part in row]
        first = [row[part][0] == 0 for row in rows]
        rest = [statistics.mean(row[other][0] == 0 for other in row if other != part) for row in rows]
        assert len(outcome.tries) == len(rows)
        assert outcome.first_share == pytest.approx(statistics.mean(first))
        assert outcome.solved_share == pytest.approx(statistics.mean(row[part][1] for row in rows))
        assert outcome.mean_attempts == pytest.approx(statistics.mean(sum(row[part]) for row in rows))
        assert outcome.solved_at == [sum(row[part] == (wrong, True) for row in rows) for wrong in (1, 2, 3)]
        assert outcome.discrimination == pytest.approx(statistics.correlation(first, rest))
        assert f"{statistics.correlation(first, rest):.2f} discrimination" in words(response)
    first_tries = sorted(statistics.mean(row[part][0] == 0 for row in table if part in row) for part in "abc")
    assert [one.first_share for one in report.hardest] == pytest.approx(first_tries)

    shares = [sum(2 if part == "c" else 1 for part in row if row[part][1]) / 4 for row in table]
    scores = report.scores
    assert scores.mean == pytest.approx(statistics.mean(shares))
    quartiles = statistics.quantiles(shares, method="inclusive")
    assert [scores.lower_quartile, scores.median, scores.upper_quartile] == pytest.approx(quartiles)
    counts = {0: shares.count(0), 20: shares.count(0.25), 50: shares.count(0.5), 70: shares.count(0.75)}
    assert {band.low: band.count for band in scores.bands} == dict.fromkeys(range(0, 90, 10), 0) | counts | {
        90: shares.count(1)
    }
    assert f"26 of 28 students started, and {shares.count(1)} finished." in words(response)


def test_work_with_no_score_is_counted_apart(cast):
    assignment, (full, half, zero, excused, extended, _missing, given) = set_work(cast, 7, SUMS)
    send(full, **RIGHT)
    send(half, c="7")
    send(zero, a="5")
    send(excused, a="5")
    excusing.excuse(cast.instructor, assignment, excused.student, "Ill")
    overriding.override(cast.ta, given.pk, 0.3 * given.problem.points, "Done on paper")
    Extension.objects.create(assignment=assignment, student=extended.student, due_at=assignment.due_at + timedelta(9))
    with later(full, days=1):
        response = get(cast, assignment)
    scores = response.context["report"].scores
    assert (scores.count, scores.not_begun, scores.missing, scores.excused) == (4, 1, 1, 1)
    assert (scores.mean, scores.median) == pytest.approx(((1 + 0.5 + 0 + 0.3) / 4, 0.4))
    assert [band.count for band in scores.bands] == [1, 0, 0, 1, 0, 1, 0, 0, 0, 1]
    assert "not counted as zero: 1 not started 1 missing 1 excused" in words(response)
    assert "3 of 6 students started, and 1 finished." in words(response)


def test_full_credit_for_one_problem_gives_no_score_to_those_who_never_began(cast):
    assignment, (done, _absent), (faulty, _other) = set_work(cast, 2, SUMS, ROD)
    send(done, **RIGHT)
    fixes.give_full_credit(cast.instructor, faulty.problem)
    report = report_of(cast, assignment)
    assert (report.scores.count, report.scores.mean, report.scores.not_begun) == (1, 1, 1)
    assert (len(report.pace.starts), len(report.pace.finishes)) == (1, 1)


def test_discrimination_is_withheld_from_a_small_class(cast):
    assignment, exercises = set_work(cast, 20, SUMS)
    for n, exercise in enumerate(exercises[1:]):
        send(exercise, **(RIGHT if n % 2 else {"a": "5", "b": "5", "c": "7"}))
    assert [one.discrimination for one in report_of(cast, assignment).outcomes] == [None] * 3
    send(exercises[0], **RIGHT)
    # Everyone has the last part right, which tells nobody apart.
    assert [one.discrimination for one in report_of(cast, assignment).outcomes] == pytest.approx([1, 1, None])


def test_progress_counts_each_student_at_their_first_and_last_attempts(cast):
    def at(day, hour):
        return datetime(2031, 3, day, hour, tzinfo=NEW_YORK)

    with time_machine.travel(at(5, 9)):
        assignment, sums, rods = set_work(cast, 5, SUMS, ROD, due_at=at(10, 17), closes_at=at(12, 17), attempts=1)
        send(sums[0], at(6, 10), **RIGHT)
        send(rods[0], at(7, 10), **key_of(rods[0]))
        send(rods[0], at(10, 10), **key_of(rods[0]))  # a repeat, long after finishing
        send(rods[1], at(8, 10), A="1", sigma="1")
        send(sums[1], at(11, 10), **RIGHT)  # late, and out of attempts on the rod
        send(sums[2], at(9, 10), **RIGHT)
        send(sums[3], at(9, 11), **RIGHT)
        excusing.excuse(cast.instructor, assignment, rods[3].student, "Ill", rods[3].problem)
        send(sums[4], at(13, 10), **RIGHT)  # after the close
    with time_machine.travel(at(14, 12), tick=False):
        response = get(cast, assignment)
    report = response.context["report"]
    assert report.pace.starts == [at(6, 10), at(8, 10), at(9, 10), at(9, 11)]
    assert report.pace.finishes == [at(7, 10), at(9, 11), at(11, 10)]
    assert "By the due date, 4 of 5 had started and 2 had finished. Those counts are now 4 and 3." in words(response)
    assert "Mon 10 Mar 2031, 17:00 EDT Due 4 2" in words(response)
    assert "Sun 9 Mar 2031, 00:00 EST 2 1" in words(response)
    assert [mark.text for mark in report.timeline.marks] == ["Due 10 Mar", "Close 12 Mar"]

    with time_machine.travel(at(11, 17), tick=False):
        timeline = report_of(cast, assignment).timeline
    due, now, close = timeline.marks
    assert (due.text, now.text, close.text) == ("Due 10 Mar", "Now", "Close 12 Mar")
    assert now.place == pytest.approx((due.place + close.place) / 2)
    assert timeline.started_path.endswith(f"V20.00H{now.place:.2f}")  # four of five, and no further than now


@pytest.mark.parametrize("hours", [0.05, 1, 7, 30, 100, 500, 5000, 90_000])
def test_an_axis_has_a_few_round_times_whatever_its_span(hours):
    start = datetime(2031, 11, 2, 3, 7, 11, tzinfo=UTC)  # just before New York's clocks go back
    end = start + timedelta(hours=hours)
    found = round_times(start, end, 5, NEW_YORK)
    assert 1 <= len(found) <= 5
    assert all(start <= one <= end and one.second == 0 for one in found)
    assert hours < 100 or {one.astimezone(NEW_YORK).hour for one in found} == {0}


def test_with_hidden_marks_attempts_stop_at_the_first_right_answer(cast):
    assignment, (one, other) = set_work(cast, 2, SUMS, show_marks=Release.BY_HAND)
    for text in ("5", "2", "9"):
        send(one, a=text)
    send(other, a="2")
    assert outcomes(report_of(cast, assignment))["a"] == (2, 1, 2, 1.5)


def test_new_values_begin_the_count_afresh(cast):
    assignment, (one, _other) = set_work(cast, 2, ROD)
    send(one, A="1", sigma="1")
    fixes.give_new_values(cast.instructor, fresh(one))
    report = report_of(cast, assignment)
    assert (outcomes(report)["A"], len(report.pace.starts)) == ((0, 0, 0, 0), 1)
    send(one, A=key_of(fresh(one))["A"])
    assert outcomes(report_of(cast, assignment)) == {"A": (1, 1, 1, 1), "sigma": (0, 0, 0, 0)}


def test_a_carried_answer_is_not_right_and_is_counted_apart(cast):
    assignment, (one, _other) = set_work(cast, 2, ROD)
    send(one, A=times(2, key_of(one)["A"]), sigma=times(0.5, key_of(one)["sigma"]))
    sigma = report_of(cast, assignment).outcomes[1]
    assert (sigma.first_right, sigma.first_carried, sigma.solved) == (0, 1, 0)


def test_students_on_an_earlier_version_are_left_out_and_named_as_such(cast):
    assignment, exercises = set_work(cast, 3, one_part("random(10, 90, step=5)"))
    for exercise in exercises:
        send(exercise, **key_of(exercise))
    least = min(float(exercise.variant.content.given["x"]) for exercise in exercises)
    move(cast, exercises[0].problem, one_part("random(10, 900, step=5)", "require:", f"  - x > {least}"))
    response = get(cast, assignment)
    assert outcomes(response.context["report"]) == {"y": (2, 2, 2, 1)}
    assert "1 student is on an earlier version" in words(response)
    assert "3 students have a score" in words(response)


@pytest.mark.parametrize(
    ("ratio", "text"),
    [(1 / 3, "0.333"), (2.0004, "2"), (-0.5, "−0.5"), (999.7, "1000"), (0.001, "0.001"), (1.5e-6, "1.5 × 10⁻⁶")],
)
def test_a_ratio_is_written_to_three_figures(ratio, text):
    assert multiple(ratio) == text
