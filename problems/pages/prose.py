"""An author's Markdown, with $TeX$, {{ expressions }} and images. Raw HTML stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from html import escape
from itertools import accumulate
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from problems import limits
from problems.errors import TemplateError
from problems.language.evaluation import blamed_on
from problems.language.syntax import Expression, parse
from problems.pages.images import Image, Locate
from problems.pages.maths import mathml, unbroken
from problems.source.tree import Text
from solvers.core.model import Maths
from solvers.core.quantity import Condition, Quantity, kind_of
from solvers.errors import UsageError
from solvers.writing.display import Display
from solvers.writing.lettering import plain, plain_prose

Shown = Quantity | str | Maths

_PLACEHOLDER = re.compile(r"\{\{([^{}]*)\}\}")
# Private-use characters, which a template cannot hold, stand for values and formulas while Markdown is read.
_VALUE, _FORMULA = re.compile("\ue000([0-9]+)\ue001"), re.compile("\ue002([0-9]+)\ue003")
_IMAGE = re.compile("\ue006([0-9]+)\ue007")
_WRITTEN_IMAGE = re.compile(r"!\[((?:[^\[\]]|\[[^\[\]]*\])*)\]\([^()]*\)")
_TIMES = re.compile(r"(?<=[^\W_]|[)\]\ue001])\*\*?(?=[^\W_]|[(\ue000])")


def _times(state: Any, silent: bool) -> bool:
    """The stars of w*L*L multiply. Markdown would take them for emphasis, and drop them."""
    stars = _TIMES.match(state.src, state.pos, state.posMax)
    if stars:
        state.pending += "" if silent else stars[0]
        state.pos = stars.end()
    return bool(stars)


@cache
def markdown() -> MarkdownIt:
    def formula(renderer: Any, tokens: Any, index: int, options: Any, env: Any) -> str:
        env.setdefault("formulas", []).append((tokens[index].content, tokens[index].type != "math_inline"))
        return f"\ue002{len(env['formulas']) - 1}\ue003"

    def link(renderer: Any, tokens: Any, index: int, options: Any, env: Any) -> str:
        return f'<a href="{escape(tokens[index].attrs["href"])}" rel="noopener noreferrer">'

    def image(renderer: Any, tokens: Any, index: int, options: Any, env: Any) -> str:
        env.setdefault("images", []).append((unquote(tokens[index].attrs["src"]), tokens[index].content))
        return f"\ue006{len(env['images']) - 1}\ue007"

    reader = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["fence", "entity"])
    reader.use(dollarmath_plugin, allow_labels=False, double_inline=True)
    reader.inline.ruler.before("emphasis", "times", _times)
    for rule in ("math_inline", "math_inline_double", "math_block"):
        reader.add_render_rule(rule, formula)
    reader.add_render_rule("link_open", link)
    reader.add_render_rule("image", image)
    return reader


@dataclass(frozen=True)
class Filled:
    html: str
    text: str  # the source, with the values put in

    @property
    def inline(self) -> str:
        """Without the paragraph round it, if there is only one."""
        return (
            self.html[3:-4]
            if self.html.startswith("<p>") and self.html.count("<p>") == 1 and self.html.endswith("</p>")
            else self.html
        )

    @property
    def plain(self) -> str:
        return " ".join(plain_prose(self.text).split())


class Prose:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.expressions: list[Expression] = []
        self._marked = _PLACEHOLDER.sub(self._placeholder, text.value.strip())
        env: dict[str, Any] = {}
        self._html = markdown().render(self._marked, env).strip()
        self._formulas: Sequence[tuple[str, bool]] = env.get("formulas", ())
        self.words = re.sub(r"<code>.*?</code>", "", self._html, flags=re.DOTALL)
        if "{{" in self.words or "}}" in self.words:
            raise TemplateError("A {{ has no matching }}, or there are braces between them.", text.line_of("{{"))
        self.images = [
            Image(name, alt, self._line_with(f"{alt}]({name}", name, "![")) for name, alt in env.get("images", ())
        ]
        self._addresses: dict[str, str] = {}
        if (broken := _WRITTEN_IMAGE.search(self.words)) and "\\![" not in text.value:
            message = "Write an image as ![A bracket](bracket.png), with no space in its name."
            raise TemplateError(message, self._line_with(broken[0], "!["))
        prices = any(
            tex[:1].isdigit() and re.search(rf"{re.escape(tex)}(?<=\s)\$\d", self._marked) for tex, _ in self._formulas
        )
        if prices or self.words.count("$") > text.value.count(r"\$"):
            raise TemplateError(r"A $ opens maths that is never closed. For a dollar sign, write \$.", text.line)
        for tex, _ in self._formulas:
            depth = max(accumulate((c == "{") - (c == "}") for c in tex), default=0)
            if len(tex) > limits.TEX_CHARACTERS or depth > limits.TEX_DEPTH:
                limit = f"{limits.TEX_CHARACTERS:,} characters, nested {limits.TEX_DEPTH} deep"
                raise TemplateError(f"A formula may have at most {limit}.", text.line)
            with blamed_on(text.line_of(_VALUE.split(tex)[0].strip().partition("\n")[0])):
                mathml(_VALUE.sub("{1}", tex))

    def _line_with(self, *fragments: str) -> int:
        """The line of the first fragment that is there."""
        found = (self.text.raw.find(fragment) for fragment in fragments)
        return self.text.line + self.text.raw.count("\n", 0, next((at for at in found if at >= 0), 0))

    def find_images(self, locate: Locate) -> None:
        self._addresses = {image.name: image.address(locate) for image in self.images}

    def _placeholder(self, match: re.Match[str]) -> str:
        line = self.text.line_of(match[0])
        if not match[1].strip():
            raise TemplateError("There is nothing between {{ and }}.", line)
        self.expressions.append(parse(replace(self.text, value=match[1], line=line, raw="")))
        return f"\ue000{len(self.expressions) - 1}\ue001"

    def fill(self, evaluate: Callable[[Expression], object], display: Display) -> Filled:
        values = [evaluate(expression) for expression in self.expressions]

        def filled(text: str, write: Callable[[Shown, Display], str]) -> str:
            def one(match: re.Match[str]) -> str:
                with blamed_on(self.expressions[int(match[1])].text.line):
                    return ", ".join(write(item, display) for item in _items(values[int(match[1])]))

            return _VALUE.sub(one, text)

        def formula(match: re.Match[str]) -> str:
            tex, block = self._formulas[int(match[1])]
            with blamed_on(self.text.line):
                return mathml(filled(tex, _as_tex), block=block)

        def picture(match: re.Match[str]) -> str:
            image = self.images[int(match[1])]
            alt = " ".join(plain_prose(filled(image.alt, _as_text)).split())
            return f'<img class="problem-image" src="{escape(self._addresses[image.name])}" alt="{escape(alt)}">'

        html = unbroken(_FORMULA.sub(formula, filled(self._html, _as_html)))
        words = _WRITTEN_IMAGE.sub(r"\1", self._marked) if self.images else self._marked
        return Filled(_IMAGE.sub(picture, html), filled(words, _as_text))


def _items(value: object) -> list[Shown]:
    if isinstance(value, list):
        return [item for part in value for item in _items(part)]
    if isinstance(value, Condition) or not isinstance(value, Shown):
        raise UsageError(f"Text can show a quantity or a text, but not {kind_of(value)}.")
    return [value]


def _as_text(value: Shown, display: Display) -> str:
    if isinstance(value, Maths):
        return plain(_as_tex(value, display))
    return value if isinstance(value, str) else plain(display.value(value, inline=True))


def _as_tex(value: Shown, display: Display) -> str:
    if isinstance(value, str):
        return r"\text{" + re.sub(r"([%&#$_{}])", r"\\\1", value.replace("\\", "")) + "}"
    if isinstance(value, Maths):
        return "{" + r",\quad ".join(" ".join(row) for row in value.rows) + "}"
    return "{" + display.value(value) + "}"


def _as_html(value: Shown, display: Display) -> str:
    if isinstance(value, str):
        return escape(value).replace("{", "&#123;")
    if isinstance(value, Maths):
        rows = ("".join(mathml(chunk, large=True) for chunk in row) for row in value.rows)
        return "".join(f'<span class="working">{row}</span>' for row in rows)
    if value.symbolic:
        return mathml(display.value(value))
    return f'<span class="value">{escape(_as_text(value, display))}</span>'
