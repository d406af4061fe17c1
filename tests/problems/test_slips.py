import pytest

from problems import bank, slips


@pytest.mark.parametrize("name", ["axial/heated-busbar", "beams/overhang-shear-and-moment", "stress/hanger-rod"])
def test_the_mistakes_that_could_show_are_those_that_marking_records(name):
    variant = bank()[name].variant(1)
    parts = variant.to_json()["parts"]
    recorded = {
        variant.grade({part: text})[part].mistake for part in parts for text in parts[part]["mistakes"].values()
    }
    assert set(slips.diagnosable(variant)) - set(slips.GENERAL) == recorded - set(slips.GENERAL) != set()


def test_a_text_that_cannot_be_read_declares_nothing():
    assert slips.authors_own("format: 99") == {}
