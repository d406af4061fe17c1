"""Parses an expression into a tree, and says what is wrong with one that does not parse."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from lark import Lark, Token, Tree, UnexpectedInput

from problems import limits
from problems.errors import TemplateError
from problems.source.tree import Text, split_decimal
from solvers import units
from solvers.errors import UsageError

Syntax: TypeAlias = Tree[Token]

KEYWORDS = ("pi", "and", "or", "not", "if", "else")

_GRAMMAR = r"""
?start: conditional
?conditional: any | any "if" any "else" conditional
?any: all ("or" all)*
?all: negation ("and" negation)*
?negation: comparison | "not" negation -> denial
?comparison: sum (RELATION sum)*
?sum: product (SIGN product)*
?product: unary (TIMES unary)*
?unary: power | SIGN unary
?power: measured | measured _POWER unary
?measured: postfix | postfix UNIT
?postfix: atom
    | postfix "." NAME -> attribute
    | postfix "." NAME arguments -> method
?atom: NUMBER -> number
    | STRING -> string
    | "pi" -> pi
    | NAME -> name
    | NAME arguments -> call
    | "(" conditional ")" -> group
    | "[" (conditional ("," conditional)* ","?)? "]" -> list
arguments: "(" (_argument ("," _argument)* ","?)? ")"
_argument: conditional | keyword
keyword: NAME "=" conditional

RELATION: /[<>=!]=|[<>≤≥]/
SIGN: /[-+−]/
_POWER.2: "^" | "**"
TIMES: /[*\/×·]/
UNIT: /\[[^\[\]]*\]/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
STRING: /"[^"]*"|'[^']*'/
NAME: /[^\W\d]\w*/
%ignore /\s+/
"""
_QUOTED = re.compile("\"[^\"]*\"|'[^']*'")


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", maybe_placeholders=False)


@dataclass(frozen=True, eq=False)
class Expression:
    tree: Syntax
    text: Text
    names: frozenset[str]
    functions: frozenset[str]


def parse(text: Text) -> Expression:
    source = text.value.strip()
    if len(source) > limits.EXPRESSION_CHARACTERS:
        raise TemplateError(f"An expression may have at most {limits.EXPRESSION_CHARACTERS:,} characters.", text.line)
    _check_commas(_QUOTED.sub('""', source), text)
    try:
        tree = _parser().parse(source)
    except UnexpectedInput as error:
        raise _explained(error, source, text) from None
    found: dict[str, set[str]] = {"name": set(), "call": set()}
    stack = [(tree, 0)]
    while stack:
        node, depth = stack.pop()
        # A run of factors becomes a chain of products, each inside the next.
        depth += len(node.children) // 2 if node.data == "product" else node.data not in ("arguments", "keyword")
        if depth > limits.EXPRESSION_DEPTH:
            raise TemplateError(
                f"An expression may be nested at most {limits.EXPRESSION_DEPTH} deep. Split it up under let.", text.line
            )
        if node.data in found:
            found[node.data].add(str(node.children[0]))
        _check(node, text)
        stack += [(child, depth) for child in node.children if isinstance(child, Tree)]
    return Expression(tree, text, frozenset(found["name"]), frozenset(found["call"]))


def _check_commas(source: str, text: Text) -> None:
    """`pick(100,200)` is two numbers, but in `pick(1,200, 1,500)` and `1,000` a comma groups digits."""
    grouped = re.search(r"(?<![\w.])\d{1,3},\d{3}(?![\d])", source)
    inner = source[source.rfind("(", 0, grouped.start()) + 1 :].partition(")")[0] if grouped else ""
    if grouped and (",0" in grouped[0] or re.search(r"[\d\]], ", inner) or "," not in source.replace(grouped[0], "")):
        cure = f"Write {grouped[0].replace(',', '')}, or put a space after the comma if these are two numbers."
        raise TemplateError(
            f"A comma separates values, so {grouped[0]} would be split. {cure}", text.line_of(grouped[0])
        )
    for listed in re.findall(r"[(\[]([^()\[\]]*)", source):
        if (decimal := re.search(r"(?<![\w.])\d+,\d+(?![\d.])", listed)) and re.search(r"\d, +-?\d", listed):
            raise TemplateError(split_decimal(decimal[0]), text.line_of(decimal[0]))


def _is_measure(node: Syntax | Token) -> bool:
    while isinstance(node, Tree) and node.data == "unary":
        node = node.children[1]
    return isinstance(node, Tree) and node.data == "measured"


def _is_bare(node: Syntax | Token) -> bool:
    return isinstance(node, Tree) and all(
        n.data not in ("name", "measured", "attribute", "method") for n in node.iter_subtrees()
    )


def _check(node: Syntax, text: Text) -> None:
    children = node.children
    if node.data in ("attribute", "method") and (name := str(children[1])).startswith("_"):
        raise TemplateError(f"{name[:40]} is not something that a template can ask for.", text.line_of(name))
    if node.data == "measured":
        written = str(children[1])
        try:
            units.unit(written[1:-1])
        except UsageError as error:
            raise TemplateError(str(error), text.line_of(written)) from None
        if not isinstance(children[0], Tree) or children[0].data not in ("number", "pi", "call", "group"):
            raise TemplateError(
                f"A unit goes after a number, a call or brackets. Write (...) {written}, unless the value has one.",
                text.line_of(written),
            )
    if node.data == "power" and _is_measure(children[1]):
        raise TemplateError("The unit would go with the power alone. Use brackets, as in (10^3) [MPa].", text.line)
    if node.data == "product":
        for before, sign, after in zip(children[::2], children[1::2], children[2::2], strict=False):
            if sign == "/" and _is_measure(after) and _is_bare(before):
                raise TemplateError(
                    "The unit would go with the divisor alone. Use brackets, as in (3/4) [in].", text.line
                )


def _explained(error: UnexpectedInput, source: str, text: Text) -> TemplateError:
    bare = _QUOTED.sub('""', source)
    for opening, closing in ("()", "[]"):
        if bare.count(opening) != bare.count(closing):
            missing = closing if bare.count(opening) > bare.count(closing) else opening
            return TemplateError(f"The brackets do not balance: a {missing} is missing.", text.line)
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        advice = " An if needs an else." if "ELSE" in getattr(error, "expected", ()) and " if " in bare else ""
        return TemplateError(f"The expression stops too soon, after {source[-20:]}{advice}", text.line)
    start = error.pos_in_stream or 0
    word = re.match(r"\w+|.?", source[start:], re.DOTALL)
    found, before = word[0] if word else "", source[:start].rstrip()
    advice = ""
    if found == "=":
        advice = " To compare, write ==."
    elif found == "%":
        advice = " Write a percentage as 5 [%]."
    elif found in ("{", "}"):
        advice = " Braces are for text. In an expression, write the name alone."
    elif found == "," and before[-1:].isdigit():
        advice = " Write numbers with a decimal point, and no commas."
    elif found.split("^")[0] in units.TABLE and before[-1:] in tuple("0123456789)"):
        advice = f" A unit goes in square brackets, as in 200 [{found}]. To multiply, write *."
    elif re.match(r"[\w(]", found) and re.search(r"[\w)\]]$", before):
        advice = " To multiply, write *. Between arguments, write a comma."
    place = f" after {before[-20:]}" if before else " at the start"
    return TemplateError(
        f"Cannot read {found[:40]}{place}.{advice}", text.line_of(found) if len(found) > 2 else text.line
    )
