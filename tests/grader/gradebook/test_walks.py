"""Seeded walks through all that can change a score, against the manual's rules written out again."""

import os
import random
from contextlib import suppress
from datetime import timedelta

import pytest
from django.utils import timezone

from grader.exports import grades, scopes
from grader.exports.lms import SYSTEMS, uploads
from grader.gradebook import transcript
from grader.gradebook.book import State
from grader.homework import assigning, excusing, extending, overriding, standing
from grader.homework.fixing import fixes
from grader.homework.models import Fix, Release
from grader.homework.progress import progress_of
from grader.refusals import BadInputError, RefusedError
from tests.grader.cast import ROD, carry_out, fresh, key_of, move, run_worker, submit
from tests.grader.gradebook.reckoning import cell_of
from tests.grader.homework.test_overridden_parts import LONGER, RENAMED, REWEIGHED

SEEDS = range(int(os.environ.get("FREEBODY_WALKS", "2")))
WEIGHTS = {"A": 0.25, "sigma": 0.75, "": 1}
DAY = timedelta(1)
SHORTER = ROD[: ROD.index("  sigma:\n    ask")] + "solution: Done.\n"


class Model:
    """One student's rod. Late work is taken for two days."""

    def __init__(self, due):
        self.due, self.penalty, self.points, self.full_credit, self.excused = due, 0.1, 4, False, False
        self.answers, self.kept, self.overrides = [], [], {}

    def net(self, share, at):
        days = 0 if at is None or at < self.due else (at - self.due) // DAY + 1
        return share * max(1 - self.penalty * days, 0)

    def mark(self):
        for answer in self.answers:
            answer["marked"] |= answer["at"] < self.due + 2 * DAY

    def rights(self):
        return [(one["part"], one["at"]) for one in self.answers if one["right"] and one["marked"]]

    def last_answer(self, part):
        solved = dict(reversed(self.rights()))
        times = [
            one["at"]
            for one in self.answers
            if part in ("", one["part"]) and one["at"] <= solved.get(one["part"], one["at"])
        ]
        return max(times, default=None)

    def overruled(self, part, marks):
        if part not in self.overrides:
            return marks
        share, is_floor, at = self.overrides[part]
        return max(self.net(share, at), marks if is_floor else 0)

    def score(self):
        def marks(part):
            return max((self.net(1, at) for name, at in self.rights() + self.kept if name == part), default=0)

        by_parts = sum(self.overruled(part, marks(part)) * WEIGHTS[part] for part in ("A", "sigma"))
        return self.overruled("", 1 if self.full_credit else by_parts)


class Walk:
    def __init__(self, cast, seed):
        self.cast, self.random = cast, random.Random(seed)
        closes_at = timezone.now() + 4 * DAY
        self.exercise = cast.exercise(due_at=closes_at - 2 * DAY, closes_at=closes_at, show_solutions=Release.BY_HAND)
        self.assignment, self.problem = self.exercise.assignment, self.exercise.problem
        self.model = Model(self.assignment.due_at)

    def answer(self):
        key, is_right = key_of(fresh(self.exercise)), self.random.random() < 0.4
        part = self.random.choice(list(key))
        if is_right and any(one["right"] and one["part"] == part for one in self.model.answers):
            return
        grade = submit(self.exercise, **{part: key[part] if is_right else f"{self.random.uniform(1e6, 2e6):.0f}"})[part]
        self.model.answers.append(
            {"part": part, "at": grade.submission.received_at, "right": is_right, "marked": False}
        )

    def override(self):
        progress = progress_of(fresh(self.exercise))
        part, share = self.random.choice(["", *progress.parts, *progress.parts]), self.random.choice([0, 0.5, 0.9, 1])
        is_floor, waive = self.random.random() < 0.5, self.random.random() < 0.3
        with suppress(BadInputError, RefusedError):
            points = share * progress.worth(part)
            overriding.override(
                self.cast.ta, self.exercise.pk, points, "Why", part, is_floor=is_floor, waive_penalty=waive
            )
            self.model.overrides[part] = share, is_floor, None if waive else self.model.last_answer(part)

    def remove(self):
        part = self.random.choice(["", *self.model.overrides])
        overriding.remove(self.cast.ta, self.exercise.pk, "Why", part)
        self.model.overrides.pop(part, None)

    def extend(self):
        if extension := self.assignment.extensions.first():
            extending.revoke(self.cast.instructor, self.assignment, extension.pk)
            self.model.due = self.assignment.due_at
        else:
            self.model.due += self.random.choice([1, 3]) * DAY
            extending.grant(self.cast.instructor, self.assignment, self.cast.student, self.model.due)

    def penalize(self):
        penalty = self.random.choice([0, 10, 40])
        assigning.configure(self.cast.instructor, self.assignment, late_penalty=penalty)
        self.model.penalty = penalty / 100

    def give_credit(self):
        if self.model.full_credit:
            fixes.undo(self.cast.instructor, self.problem.fixes.filter(kind=Fix.Kind.FULL_CREDIT).first())
        else:
            fixes.give_full_credit(self.cast.instructor, self.problem)
        self.model.full_credit ^= True

    def weigh(self):
        self.model.points = self.random.choice([1, 4, 7])
        assigning.set_points(self.cast.instructor, self.assignment, {self.problem.pk: self.model.points})

    def excuse(self):
        excusing.excuse(self.cast.ta, self.assignment, self.cast.student, "Why", self.problem, self.model.excused)
        self.model.excused ^= True

    def renew(self):
        run_worker()
        fixes.give_new_values(self.cast.instructor, fresh(self.exercise))
        self.model.kept, self.model.answers = self.model.kept + self.model.rights(), []

    def reword(self):
        fix = move(self.cast, self.problem, ROD.replace("A rod", f"Rod {self.random.random()}"))
        if self.random.random() < 0.5:
            carry_out(self.cast, fixes.undo(self.cast.instructor, fix))

    def take(self, step):
        """Gives the scores before and after, and sees that the history has any change that staff made."""
        before, known = fresh(self.exercise), self.exercise.changes.count()
        had = before.points
        step()
        self.model.mark()
        after = fresh(self.exercise)
        assert not progress_of(fresh(after)).derive()
        if step != self.answer:
            changes = self.exercise.changes.all()[known:]
            told = [had, *(points for one in changes for points in (one.before, one.after)), after.points]
            assert told[::2] == pytest.approx(told[1::2])
        return before.score, after.score

    def assert_all_agree(self):
        cast, model, exercise = self.cast, self.model, fresh(self.exercise)
        cell, own = cell_of(self.assignment, cast.student), standing.in_assignment(cast.student, self.assignment)
        scope = scopes.of(cast.ta, cast.course.pk, {"assignment": str(self.assignment.pk)})
        row = list(grades.tables(scope)[0].rows)[-1]
        (sent,) = uploads.prepare(scope, SYSTEMS["canvas"]).rows[-1].grades
        assert transcript.own(cast.student, cast.course).entries[0].cell == cell
        assert own.is_excused == (cell.state == State.EXCUSED) == (sent == "EX") == model.excused
        if model.excused:
            return
        is_begun = model.overrides or model.full_credit or model.score() or any(one["marked"] for one in model.answers)
        points = pytest.approx(model.score() * model.points, abs=0.00501) if is_begun else None
        shown = [cell.earned, own.earned if own.has_score else None, row[5], row[-1], float(sent) if sent else None]
        assert shown == [points] * 5
        assert exercise.late == (cell.state == State.LATE)
        assert (cell.state == State.MISSING) == (not is_begun and timezone.now() >= model.due)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_page_gives_the_score_that_the_manual_does(cast, time_machine, seed):
    time_machine.move_to(timezone.now(), tick=True)
    walk = Walk(cast, seed)
    steps = [walk.answer, walk.override] * 4 + [walk.remove, walk.extend] * 2
    steps += [walk.penalize, walk.give_credit, walk.weigh, walk.excuse, walk.renew, walk.reword]
    for _ in range(30):
        time_machine.shift(timedelta(hours=walk.random.uniform(0, 10)))
        assert walk.take(walk.random.choice(steps))[1] == pytest.approx(walk.model.score())
        walk.assert_all_agree()


@pytest.mark.parametrize("seed", SEEDS)
def test_neither_a_change_of_parts_nor_an_answer_lowers_a_score_with_overrides(cast, seed):
    walk, source = Walk(cast, seed), ROD
    for _ in range(5):
        for step in walk.random.choices([walk.answer, walk.override, walk.remove], [3, 3, 1], k=3):
            before, after = walk.take(step)
            assert step != walk.answer or after >= before - 1e-9
        former, source = (
            source,
            walk.random.choice([one for one in (ROD, RENAMED, REWEIGHED, LONGER, SHORTER) if one != source]),
        )
        before, after = walk.take(lambda source=source: move(cast, walk.problem, source))
        assert after >= before - 1e-9
        if walk.random.random() < 0.4:
            source = former
            undoing = fixes.undo(cast.instructor, walk.problem.fixes.first())
            assert walk.take(lambda undoing=undoing: carry_out(cast, undoing))[1] == pytest.approx(before)
    overriding.remove_all(cast.ta, walk.assignment, cast.student, "Why")
    assert fresh(walk.exercise).score == progress_of(fresh(walk.exercise)).own_score
