import pytest

import problems
from problems.skim import built_in, skim


def test_skimming_the_bank_agrees_with_parsing_it():
    assert set(built_in()) == set(problems.bank())
    for name, template in problems.bank().items():
        found = built_in()[name]
        assert (found.source, found.title, found.topics) == (template.source, template.title, template.topics), name
        assert set(found.part_types) == {question.type for question in template._outline.questions}, name


def test_the_bank_is_listed_in_the_order_of_a_course():
    topics = list(dict.fromkeys(name.split("/")[0] for name in built_in()))
    assert topics[:4] == ["stress", "material", "axial", "torsion"]


def test_the_wording_is_what_a_student_reads():
    found = skim(
        "format: 1\ngiven:\n  hidden: 1\nstatement: |\n  A rod {{ secret }}\n\n  hangs.\n"
        "parts:\n  a:\n    ask: Its\n      stretch\n    answer: hidden\n  b: {type: choice, ask: Which}\n"
    )
    assert found.wording.split() == ["|", "A", "rod", "hangs.", "Its", "stretch"]
    assert found.part_types == ("number", "choice")


@pytest.mark.parametrize("source", ["", "parts:", "{{" * 30_000, "parts:\n" + " " * 60_000, "parts:" + "\n" * 60_000])
def test_any_text_can_be_skimmed(source):
    assert skim(source).part_types == ()
