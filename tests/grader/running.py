"""The real `freebody` command, as a child process on a loopback port."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from contextlib import suppress
from pathlib import Path

import psutil

FREEBODY = Path(sys.executable).with_name("freebody")
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def environment(**extra):
    ours = ("DJANGO_", "FREEBODY_", "DATABASE_URL")
    return {name: value for name, value in os.environ.items() if not name.startswith(ours)} | extra


def run(*arguments, cwd=None, **extra):
    command = [FREEBODY, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=environment(**extra), cwd=cwd, timeout=120)


def eventually(condition):
    """Wait for a condition. The limit is there to end a hang, not to measure anything."""
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)
    return result


def alive(processes):
    found = []
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                found.append(process)
    return found


class Site:
    def __init__(self, data, *arguments, program=FREEBODY, port=0, **extra):
        self.data = data
        self.log = tempfile.NamedTemporaryFile("a")  # noqa: SIM115
        command = [program, *arguments, "--port", str(port), "--data", data]
        options = {"stdout": self.log, "stderr": self.log, "env": environment(**extra), "cwd": data.parent}
        self.process = subprocess.Popen(command, **options)

    @property
    def output(self):
        return Path(self.log.name).read_text()

    def ready(self):
        eventually(lambda: "Ctrl-C" in self.output or self.process.poll() is not None)
        assert self.process.poll() is None, self.output
        self.url, self.port = re.search(r"running at (http://\S+:(\d+))/", self.output).groups()
        return self

    def stop(self):
        self.process.terminate()
        self.process.wait(60)
        self.log.close()

    @property
    def accounts(self):
        return json.loads((self.data / "demo-accounts.json").read_text())

    def family(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def child(self, word):
        (found,) = (one for one in alive(psutil.Process(self.process.pid).children()) if word in str(one.cmdline()))
        return found

    def shell(self, code):
        done = run("manage", "--data", self.data, "shell", "--verbosity=0", "--command", code)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def call(self, path, account=None, body=None, key=None):
        headers = {"Content-Type": "application/json"} if body else {}
        if account:
            headers["Authorization"] = f"Bearer {account['token']}"
        if key:
            headers["Idempotency-Key"] = key
        request = urllib.request.Request(self.url + path, body and json.dumps(body).encode(), headers)
        try:
            reply = DIRECT.open(request, timeout=60)
        except urllib.error.HTTPError as refusal:
            reply = refusal
        with reply:
            return reply.status, json.load(reply) if "json" in reply.headers["Content-Type"] else reply.read()

    def exercises(self, student):
        return self.call("/api/v1/exercises", student)[1]["items"]

    def exercise(self, student, index=0):
        """The id and the answer key of one of a student's exercises, once it is ready."""
        eventually(lambda: self.exercises(student)[index]["ready"])
        pk = self.exercises(student)[index]["id"]
        return pk, self.call(f"/api/v1/exercises/{pk}/key", self.accounts["instructor"])[1]["answers"]

    def submit(self, student, pk, answers, key=None):
        return self.call(f"/api/v1/exercises/{pk}/submissions", student, {"answers": answers}, key)[1]


def demo(data, *arguments):
    """The body of a fixture."""
    site = Site(data, "demo", *arguments)
    try:
        yield site.ready()
    finally:
        site.stop()
