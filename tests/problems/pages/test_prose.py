import pytest

from tests.problems.writing import variant_of


def statement(text):
    given = "given:\n  P: 12.5 [kN]\n  I: 120e6 [mm^4]\n  word: '\"<script>&\"'\n"
    return variant_of(f"{given}statement: |\n  {text}\nparts:\n  it: {{ask: It, answer: 1}}\n").statement_html


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A *load* of {{ P }}", 'A <em>load</em> of <span class="value">12.5 kN</span>'),
        ("{{ I }} and {{ P/3 }}", '120 × 10⁶ mm⁴</span> and <span class="value">4.167 kN'),
        (r"$\frac{{ P }}{2}$", "<mfrac><mrow><mn>12.5</mn>"),
        (r"$\frac{{a}+b}{c}$", "<mfrac>"),
        ("Use w*L*L/8, 2**3 or (a)*(b)*{{ P }}, **now**", "w*L*L/8, 2**3 or (a)*(b)*<span"),
        ("**Bold**, and 5$^\\circ$", "<strong>Bold</strong>"),
        (r"It costs \$5", "It costs $5"),
    ],
)
def test_prose(text, expected):
    assert expected in statement(text)


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "{{ word }}",
        r"$\operatorname{<script>}$",
        "[x](javascript:alert(1))",
        '[x](https://example.org "{{ word }}")',
    ],
)
def test_an_authors_text_stays_text(text):
    html = statement(text)
    assert not any(markup in html for markup in ("<script", "<img", 'href="javascript', "title="))
