"""The project as it is installed, away from the checkout."""

import re
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from tests.grader.running import environment

ROOT = Path(__file__).parents[2]


def test_an_installed_wheel_runs_the_demo_with_its_static_files_font_and_bank(start, tmp_path):
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT], check=True)
    (wheel,) = tmp_path.glob("*.whl")
    home = tmp_path / "venv"
    venv.create(home, symlinks=True)
    python = home / "bin/python"
    pip = [sys.executable, "-m", "pip", "--python", python, "install", "--quiet", "--no-index", "--no-deps"]
    subprocess.run([*pip, wheel], check=True)
    # Dependencies are borrowed from this environment. Its own .pth files, which point at the checkout, are not read.
    (packages,) = home.glob("lib/*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    where = "import grader, problems, solvers; print(grader.__file__, problems.__file__, solvers.__file__)"
    assert subprocess.check_output([python, "-c", where], cwd=tmp_path, text=True).count(str(packages)) == 3

    site = start("demo", "--students", "1", program=home / "bin/freebody")
    student = site.accounts["students"][0]
    pk, key = site.exercise(student)
    assert site.submit(student, pk, key)["marks"]["R_A"]["verdict"] == "correct"
    files = re.findall(r'"(/static/[^"]+)"', site.call("/accounts/login/")[1].decode())
    assert "/static/problems/problem.css" in files
    for path in (*files, "/static/problems/stix-two-math.woff2", "/static/admin/css/base.css", "/guide/"):
        assert site.call(path)[0] == 200, path
    at_hand = (
        "from grader.authoring import reference as r, starters; print(*map(r.page, r.files()), starters.text('blank'))"
    )
    manage = [home / "bin/freebody", "manage", "--data", site.data, "shell", "--command", at_hand]
    printed = subprocess.check_output(manage, cwd=tmp_path, text=True, env=environment())
    assert all(words in printed for words in ("Template format 1", "/reference/topics/beams/", "a round rod"))
