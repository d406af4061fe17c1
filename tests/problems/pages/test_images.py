import base64

import pytest

import problems
from problems.certify import certify
from problems.pages.documents import preview_html
from tests.problems.pictures import picture, showing

KNOWN = {"bracket.png": "/at/1", "träger_2.JPG": "/at/2"}


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("![A bracket](bracket.png)", 'src="/at/1" alt="A bracket">'),
        ('![A "<b>" & more](träger_2.JPG "a title")', 'src="/at/2" alt="A &quot;&lt;b&gt;&quot; &amp; more">'),
        (r"![At $\theta$, {{ 3 [m] }} long](bracket.png)", 'alt="At θ, 3 m long">'),
        (r"![Odd $\frac{$ maths $](bracket.png)", 'src="/at/1"'),
        ("`![code](none.png)`", "<code>![code](none.png)</code>"),
    ],
)
def test_prose_shows_an_image(written, shown):
    assert shown in problems.parse(showing(written), KNOWN).variant(1).statement_html


@pytest.mark.parametrize(
    ("written", "cure"),
    [
        ("![](bracket.png)", "Describe the image"),
        ("![ ](bracket.png)", "Describe the image"),
        ("![It](https://example.org/bracket.png)", "cannot come from an address"),
        ("![It](//example.org/bracket.png)", "cannot come from an address"),
        ("![It](data:image/png;base64,AAAA)", "cannot come from an address"),
        ("![It](other.png)", "There is no image other.png"),
        ("![It](../bracket.png)", "no folder"),
        ("![It](bracket.svg)", "as PNG"),
        ("![It](bracket.pdf)", "ends in .png"),
        ("![It](my bracket.png)", "no space in its name"),
    ],
)
def test_a_faulty_image_is_an_error_at_its_line(written, cure):
    with pytest.raises(problems.TemplateError, match=cure) as caught:
        problems.parse(showing(written), KNOWN)
    assert caught.value.line == 7


def test_too_many_images_are_refused():
    with pytest.raises(problems.TemplateError, match="at most 20 images"):
        problems.parse(showing("![It](bracket.png) " * 21), KNOWN)


def test_options_may_be_images_and_are_chosen_by_their_descriptions():
    part = "{type: choice, ask: Which, options: ['![Left](bracket.png)', Neither], answer: '![Left](bracket.png)'}"
    variant = problems.parse(f"format: 1\ntitle: T\nstatement: Look.\nparts:\n  it: {part}", KNOWN).variant(1)
    assert 'src="/at/1"' in variant.parts["it"].options[0].html
    assert variant.grade({"it": "Left"})["it"].verdict == "correct"


@pytest.mark.parametrize("folder", ["bank/beams", "bank/beams/images", "bank/images"])
def test_a_file_finds_its_images_beside_it_or_above(tmp_path, folder):
    for made in ("bank/beams", folder, "images"):
        (tmp_path / made).mkdir(parents=True, exist_ok=True)
    (file := tmp_path / "bank/beams/bracket.yaml").write_text(showing())
    (tmp_path / "images/bracket.png").write_bytes(picture("blue"))  # further away, so not the one
    (tmp_path / folder / "bracket.png").write_bytes(picture())
    assert f"data:image/png;base64,{base64.b64encode(picture()).decode()}" in preview_html(
        problems.load(file).variant(1)
    )
    assert certify(file, 30).findings == []


@pytest.mark.parametrize(
    ("content", "cure"),
    [(None, "images folder"), (b"<svg/>", "not a PNG"), (b"\x89PNG\r\n" * 1_400_000, "over 8 MB")],
    ids=["missing", "other", "large"],
)
def test_the_check_names_a_file_that_is_no_use(tmp_path, content, cure):
    (file := tmp_path / "bracket.yaml").write_text(showing())
    if content:
        (tmp_path / "bracket.png").write_bytes(content)
    (finding,) = certify(file, 1).findings
    assert (finding.line, finding.is_error) == (7, True)
    assert cure in finding.message
