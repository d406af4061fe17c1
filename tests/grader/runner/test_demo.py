"""`freebody demo` and `freebody serve`, as real processes."""

import signal
import socket
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from grader.sample.term import THIS_WEEK, WARM_UP, WEEKS
from tests.grader.running import alive, environment, eventually, run

PUBLISH = """
from grader.homework import publishing
from grader.homework.models import Assignment
draft = Assignment.objects.filter(published_at=None).earliest("due_at")
publishing.publish(draft.course.enrolments.get(role="instructor").user, draft)
"""

# Loaded by the real worker, so that two templates never finish, and one of them ignores the soft time limit.
# The others are solved beforehand, so that a slow machine cannot push them over the limit too.
HANG = """
import signal, sys, time

if "worker" in sys.orig_argv:
    import problems

    bank = problems.bank()
    polite, deaf = bank["stress/hanger-rod"].title, bank["stress/canopy-tie-formulas"].title
    solved = bank["beams/simple-span-reactions"].variant(1)

    def variant(self, seed):
        if self.title == deaf:
            signal.signal(signal.SIGUSR1, signal.SIG_IGN)
        if self.title in (polite, deaf):
            time.sleep(1000)
        return solved

    problems.Template.variant = variant
"""


def test_it_prints_the_logins_and_keeps_its_files_private(demo):
    accounts = demo.accounts
    assert len(accounts["students"]) == 10
    for account in (accounts["instructor"], accounts["ta"], accounts["students"][0]):
        assert account["password"] in demo.output
    assert {path.name for path in demo.data.rglob("*") if stat.S_IMODE(path.stat().st_mode) & 0o077} == set()


def test_only_the_site_has_a_port_and_it_is_on_loopback(demo):
    listening = {one.laddr for process in demo.family() for one in process.net_connections() if one.status == "LISTEN"}
    assert listening == {("127.0.0.1", int(demo.port))}


def test_every_student_gets_values_of_their_own_for_every_open_problem(demo):
    students = demo.accounts["students"]
    assert len({str(demo.exercise(student)[1]) for student in students}) == len(students)
    for index in range(len(WARM_UP) + len(WEEKS[THIS_WEEK - 1].problems)):
        pk, key = demo.exercise(students[0], index)
        assert {mark["verdict"] for mark in demo.submit(students[0], pk, key)["marks"].values()} == {"correct"}


def test_a_second_start_on_the_same_folder_is_refused_and_harms_nothing(demo):
    second = run("demo", "--port", 0, "--data", demo.data)
    assert second.returncode == 1
    assert "already running" in second.stderr
    assert demo.call("/healthz") == (200, {"database": True, "broker": True, "worker": True})


def test_with_the_broker_hung_students_get_marks_and_after_its_death_pending_work_completes(demo):
    student = demo.accounts["students"][1]
    pk, key = demo.exercise(student)
    before, broker = {item["id"] for item in demo.exercises(student)}, demo.child("valkey")
    broker.suspend()
    try:
        assert (demo.call("/healthz")[0], demo.call("/livez")[0]) == (503, 200)
        assert demo.submit(student, pk, key)["marks"]["R_A"]["verdict"] == "correct"
        demo.shell(PUBLISH)
        assert {item["ready"] for item in demo.exercises(student) if item["id"] not in before} == {False}
    finally:
        broker.kill()
    eventually(lambda: all(item["ready"] for item in demo.exercises(student)))
    eventually(lambda: demo.call("/healthz")[0] == 200)


def test_a_busy_port_gets_a_clear_message(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        done = run("demo", "--port", port, "--data", tmp_path)
    assert done.returncode == 1
    assert (
        done.stderr == f"Error: Port {port} is in use. Stop the program that has it, or choose another with --port.\n"
    )


def test_each_way_of_stopping_leaves_no_process_and_loses_nothing(start, tmp_path):
    # A path too long for a socket, with characters that mean something in a URL.
    data = tmp_path / ("my data #1 100% " + "long" * 25)
    site = start("demo", "--students", "1", data=data)
    student = site.accounts["students"][0]
    pk, key = site.exercise(student)
    for count, how in enumerate([signal.SIGKILL, signal.SIGINT, signal.SIGTERM], 1):
        site.submit(student, pk, {"R_A": f"{count}e6"})
        family = site.family()
        assert len(family) > 4
        site.process.send_signal(how)
        if how == signal.SIGKILL:
            eventually(lambda family=family: not alive(family))
        else:
            assert (site.process.wait(60), alive(family)) == (0, [])
            assert "Traceback" not in site.output
        site = start("demo", "--students", "2", data=data, port=site.port)
        assert site.call(f"/api/v1/exercises/{pk}/submissions", student)[1]["count"] == count
    assert (site.accounts["students"][0], site.exercise(student)) == (student, (pk, key))
    assert site.exercise(site.accounts["students"][1])[1] != key


def test_a_template_that_never_finishes_is_stopped_and_the_others_are_served(start, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(HANG)
    site = start("demo", "--students", "1", PYTHONPATH=str(tmp_path), FREEBODY_TASK_SECONDS="2")
    student = site.accounts["students"][0]
    errors = "from grader.homework.models import Supply; print(Supply.objects.get(problem=2).error)"
    eventually(lambda: "Hard time limit" in site.output)
    assert eventually(lambda: site.shell(errors)) == "The template did not finish in 2 seconds."
    assert site.exercise(student)[1]
    assert [item["ready"] for item in site.exercises(student)[1:3]] == [False, False]


def test_serve_starts_empty_and_can_take_its_first_account_from_a_command(start):
    site = start("serve")
    assert f"{site.url}/link/#" in site.output
    assert not (site.data / "demo-accounts.json").exists()
    manage = ("manage", "--data", site.data)
    assert run(*manage, "createsuperuser", "--no-input", "--username=root", "--email=root@example.com").returncode == 0
    account = {"token": run(*manage, "issue_token", "root").stdout.strip()}
    assert site.call("/api/v1/courses", account) == (200, {"items": []})

    web = site.child("gunicorn")
    doomed = [web, *web.children()]
    for process in doomed:
        process.kill()
    eventually(lambda: not alive(doomed))
    assert site.call("/livez")[0] == 200
    assert "The web server stopped" in site.output


@pytest.mark.parametrize(
    ("arguments", "variables", "cause"),
    [
        (["--host", "127.0.0.2"], {}, "set FREEBODY_URL"),
        ([], {"FREEBODY_URL": "example.edu"}, "Write it like https://"),
        (["--data", "file/data"], {}, "Cannot keep data in"),
    ],
)
def test_bad_settings_fail_at_the_start_with_their_cause(tmp_path, arguments, variables, cause):
    (tmp_path / "file").touch()
    done = run("serve", "--port", 0, *arguments, cwd=tmp_path, **variables)
    assert done.returncode == 1
    assert cause in done.stderr
    assert "Traceback" not in done.stderr


def test_manage_py_works_as_in_any_django_project(tmp_path):
    command = [sys.executable, Path(__file__).parents[3] / "manage.py", "check"]
    output = subprocess.check_output(command, env=environment(FREEBODY_DATA=str(tmp_path)), text=True)
    assert "no issues" in output


def test_the_command_loads_without_django():
    code = "import sys, grader.cli; print('django' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
