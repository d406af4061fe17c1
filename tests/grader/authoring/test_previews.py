import math
import re
from datetime import timedelta

import pytest
import time_machine
from celery.exceptions import SoftTimeLimitExceeded
from django.utils import timezone

import problems
from grader.accounts.throttle import Throttle
from grader.authoring import access, previews, versions
from grader.authoring.editor import views
from grader.authoring.models import Preview
from grader.homework.models import Submission
from problems.certify import certify
from tests.grader.authoring.editing import answered, ask, send, text_in
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of, one_part, run_worker

FIXED = ROD.replace("random(20, 90, step=1)", "50").replace("random(21, 39, step=1)", "20")


@pytest.fixture
def bank(cast):
    return access.home_bank(cast.instructor)


@pytest.fixture
def author(cast):
    return browser_of(cast.instructor)


def verdicts(outcome):
    return re.findall(r'class="mark (\w+)"', outcome["html"])


def test_the_worker_draws_the_problem_with_its_answers_mistakes_and_solution(author, bank):
    assert ask(author, bank, FIXED)["state"] == "queued"
    html = answered(author, bank, FIXED)["html"]
    for shown in ("50 kN", "314.2", "<code>1257 mm", "Did you use the diameter?", "Mind the kilo", "the rod is solved"):
        assert shown in html


def test_a_seed_gives_the_variant_that_it_gives_anywhere(author, bank):
    for seed in (0, 7):
        assert problems.parse(ROD).variant(seed).statement_html in answered(author, bank, ROD, seed=seed)["html"]


def test_answers_are_marked_diagnosed_and_followed_through_and_not_stored(author, bank):
    area = math.pi * 20**2
    tried = answered(author, bank, FIXED, **{"answer-A": f"{area}", "answer-sigma": f"{50_000 / area} MPa"})
    assert verdicts(tried) == ["incorrect", "carried"]
    assert "2.4 of 3" in tried["html"]
    assert "Check this step" in tried["html"]
    odd = {"answer-A": "3.1416 cm^2", "answer-sigma": "<b>\0", "answer-gone": "1"}
    assert verdicts(ask(author, bank, FIXED, **odd)) == ["correct", "invalid"]
    assert (Preview.objects.count(), Submission.objects.count()) == (1, 0)
    assert verdicts(answered(author, bank, CHOICES, **{"answer-many": ["Steel", "Brass"]})) == ["correct"]
    assert verdicts(answered(author, bank, FORMULA, **{"answer-M": "LP"})) == ["correct"]


@pytest.mark.parametrize(("slip", "words"), [("P / B", "B is not defined"), ("P + A", "force")])
def test_an_error_has_its_line(author, bank, slip, words):
    outcome = answered(author, bank, ROD.replace("P / A", slip))
    assert (outcome["state"], outcome["line"]) == ("faulty", 9)
    assert words in outcome["message"]


def test_the_check_is_the_commands(author, bank):
    source = one_part("pick(1, 2)")
    (finding,) = certify(problems.parse(source), 100).findings
    html = answered(author, bank, source, check="yes")["html"]
    assert all(part in html for part in (finding.message, 'data-line="9"', "2 to 4, 2 distinct"))


def test_typing_leaves_one_job_and_few_rows_and_disturbs_nobody_else(cast, author, bank):
    theirs = previews.ask(ROD, 1, typist=cast.outsider), previews.ask(ROD, 1)
    for n in range(15):
        ask(author, bank, one_part(n))
    assert list(Preview.unclaimed().filter(typist=cast.instructor).values_list("source", flat=True)) == [one_part(14)]
    for n in range(15):
        answered(author, bank, one_part(n))
    assert Preview.objects.filter(typist=cast.instructor).count() == 10
    assert set(Preview.objects.exclude(typist=cast.instructor)) == set(theirs)


def test_a_slow_text_holds_one_worker_and_the_newest_follows_it(cast, author, bank, monkeypatch):
    sent, parse = [], problems.parse

    def type_on_meanwhile(*arguments):
        monkeypatch.setattr(problems, "parse", parse)
        previews.compute(previews.ask(one_part(2), 1, typist=cast.instructor).pk)  # as a second worker would
        sent.append(ask(author, bank, one_part(2))["state"])
        return parse(*arguments)

    monkeypatch.setattr(problems, "parse", type_on_meanwhile)
    monkeypatch.setattr(previews.celery, "send", lambda task, ids, queue: sent.extend(ids))
    previews.compute(previews.ask(one_part(1), 1, typist=cast.instructor).pk)
    assert sent == ["running", Preview.unclaimed().get(source=one_part(2)).pk]


def test_past_the_limit_new_previews_wait_for_the_next_minute(author, bank, monkeypatch):
    monkeypatch.setattr(previews, "REQUESTS", Throttle("previews", most=2, minutes=1))
    with time_machine.travel(timezone.now(), tick=False) as clock:
        assert [ask(author, bank, one_part(n))["state"] for n in (1, 2, 2, 3)] == [*["queued"] * 3, "throttled"]
        assert "2 previews a minute" in author.get("/templates/new/").text
        clock.shift(60)
        assert ask(author, bank, one_part(3))["state"] == "queued"


def out_of_time(*arguments):
    raise SoftTimeLimitExceeded


def test_a_text_that_ran_out_of_time_can_be_tried_again(author, bank, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(problems, "parse", out_of_time)
        outcome = answered(author, bank, ROD)
    assert (outcome["state"], outcome["message"]) == ("mishap", "The template did not finish in 60 seconds.")
    assert answered(author, bank, ROD)["state"] == "mishap"
    assert answered(author, bank, ROD, retry="yes")["state"] == "ready"


def test_a_killed_workers_fault_is_soon_forgotten_and_a_templates_own_is_not(db):
    killed, faulty = previews.ask(ROD, 1), previews.ask("format: 2", 1)
    Preview.objects.filter(pk=killed.pk).update(tries=3)
    run_worker()
    assert "was stopped" in previews.ask(ROD, 1).error
    for later, left in ((timedelta(minutes=6), [faulty]), (timedelta(days=8), [])):
        with time_machine.travel(timezone.now() + later):
            previews.sweep()
        assert list(Preview.objects.all()) == left


def test_without_script_a_page_says_that_no_worker_answers_and_keeps_the_text(cast, author, bank, monkeypatch):
    monkeypatch.setattr(views, "PATIENCE", 0)
    template = versions.create(cast.instructor, bank, ROD)
    page = send(author, template, FIXED, action="check")
    assert "No worker has taken this up" in page.text
    assert text_in(page) == FIXED
    run_worker()
    page = send(author, template, FIXED, action="check", **{"answer-A": "314"})
    assert "Every student gets the same answers" in page.text
    assert 'class="mark correct"' in page.text
    assert template.versions.count() == 1
