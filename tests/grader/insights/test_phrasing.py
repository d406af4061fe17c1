import ast
from pathlib import Path

import pytest

import solvers
from grader.insights import shares
from grader.insights.phrasing import phrased
from problems import skim, slips
from problems.pages.maths import sentence
from tests.grader.insights.classroom import words


@pytest.mark.parametrize(
    ("said", "did", "advice"),
    [
        ("It looks as if you left out the gap. Nothing pushes back.", "left out the gap.", "Nothing pushes back."),
        ("It looks as if you cut your beam when you began.", "cut their beam when they began.", ""),
        ("It looks like you've used 2.5 in. for $r$. $A$ is less.", "have used 2.5 in. for r.", "A is less."),
        ("It looks as if your calculator was off.", "answered as if their calculator was off.", ""),
        ("You forgot a load, e.g. P! Add it.", "forgot a load, e.g. P.", "Add it."),
        ("Area is $r^2$. Did you forget $2$?", "seemed to forget 2.", "Area is r2."),
        ("Perhaps you took what was given to you", "took what was given to them.", ""),
        # These may name the right way as well as the slip.
        ("Did you convert to metres?", "", "Did you convert to metres?"),
        ("You need the radius.", "", "You need the radius."),
        ("Maybe you should halve it.", "", "Maybe you should halve it."),
        ("Halve it. You found the area well.", "", "Halve it. You found the area well."),
        ("Usaste el diámetro.", "", "Usaste el diámetro."),
        ("", "", ""),
    ],
)
def test_a_message_is_read_as_what_the_class_did(said, did, advice):
    found = phrased(sentence(said))
    assert (words(found.did), words(found.advice)) == (did, advice)


def test_no_element_is_cut_and_no_link_is_kept():
    found = phrased('You used <em>this. That</em> <a href="/x">one</a>. Try again.')
    assert found[:2] == ("used <em>this. That</em> one.", "Try again.")


def test_slips_that_give_one_answer_are_told_apart():
    found = phrased(
        "More than one slip gives this answer. Perhaps you added a hole. Take it away. "
        "This looks like the other axis. Cube the depth. Perhaps you used your width."
    )
    assert found == ("added a hole.", "Take it away.", ("gave the other axis.", "used their width."))


def test_every_mistake_of_the_solvers_and_the_bank_reads_as_a_sentence():
    trees = (
        ast.parse(path.read_text())
        for path in Path(solvers.__file__).parent.rglob("*.py")
        if "Mistake(" in path.read_text()
    )
    calls = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call)]
    says = [call.args[1].value for call in calls if getattr(call.func, "id", "") == "Mistake"]
    sources = (one.source for one in skim.built_in().values() if "say:" in one.source)
    own = [say for source in sources for say in slips.authors_own(source).values()]
    assert len(says) > 300
    assert len(own) > 5
    assert [say for say in says + own if not words(phrased(sentence(say)).did).endswith(".")] == []


@pytest.mark.parametrize(
    ("count", "out_of", "text"),
    [(31, 100, "31%"), (2, 16, "13%"), (2, 9, "2 of 9"), (3, 900, "3 of 900"), (999, 1000, "99%"), (10, 10, "100%")],
)
def test_a_share_claims_no_more_than_is_so(count, out_of, text):
    assert shares.of_class(count, out_of) == text
