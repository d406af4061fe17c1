"""Writes a tree as plain text for messages, and as TeX to show how an answer was read."""

from __future__ import annotations

from problems.reading import functions
from problems.reading.tree import Node, units_of, walk
from solvers.notation import name_tex
from solvers.units import Unit

_LONGEST_SPELLING = 120
_ATOMS = ("pi", "symbol", "call")
_FUNCTION_TEX = {name: "\\arc" + name[1:] for name in functions.INVERSE} | {"log10": r"\log_{10}"}


def spelled(node: Node) -> str:
    """Text that has this one reading."""
    text = _text(node)
    return text if len(text) <= _LONGEST_SPELLING else text[:_LONGEST_SPELLING] + "…"


def _is_simple(node: Node) -> bool:
    return node.kind in _ATOMS or (node.kind == "numeral" and node.text.replace(".", "").isdigit())


def _text(node: Node, brackets: bool = False) -> str:
    if brackets:
        return f"({_text(node)})"
    args = node.args
    match node.kind:
        case "numeral" | "symbol":
            return node.text
        case "pi":
            return "π"
        case "unit":
            return node.unit.pretty
        case "negative":
            return "-" + _text(args[0], args[0].kind in ("sum", "negative"))
        case "sum":
            terms = [_text(arg, arg.kind == "sum") for arg in args]
            return terms[0] + "".join(f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in terms[1:])
        case "product":
            joints = [" " if arg.kind == "unit" else "*" for arg in args]
            factors = [_text(arg, arg.kind in ("sum", "negative", "quotient")) for arg in args]
            return "".join(map(str.__add__, joints, factors))[1:]
        case "quotient":
            tight = _is_simple(args[1]) or args[1].kind == "power"
            return f"{_text(args[0], args[0].kind in ('sum', 'quotient'))}/{_text(args[1], not tight)}"
        case "power" | "macaulay":
            base = f"<{_text(args[0])}>" if node.kind == "macaulay" else _text(args[0], not _is_simple(args[0]))
            return f"{base}^{_text(args[1], not _is_simple(args[1]))}"
        case "call":
            name = "arc" + node.text[1:] if node.text in functions.INVERSE else node.text
            return f"{name}({', '.join(map(_text, args))})"


def unit_tex(unit: Unit) -> str:
    """The unit as it follows a value."""
    if unit.factors == (("deg", 1),):
        return r"{}^{\circ}"
    return r"\," + unit.tex.replace("{1/", "{/") if unit.factors else ""


def tex(node: Node, brackets: bool = False) -> str:
    if brackets:
        return rf"\left({tex(node)}\right)"
    args = node.args
    match node.kind:
        case "numeral":
            return _numeral_tex(node.text)
        case "symbol":
            return name_tex(node.text)
        case "pi":
            return r"\pi"
        case "unit":
            return unit_tex(node.unit)
        case "negative":
            return "-" + tex(args[0], args[0].kind in ("sum", "negative"))
        case "sum":
            terms = [tex(arg, arg.kind == "sum") for arg in args]
            return terms[0] + "".join(f" - {term[1:]}" if term[:1] == "-" else f" + {term}" for term in terms[1:])
        case "product":
            return _product_tex(node)
        case "quotient":
            return rf"\frac{{{tex(args[0])}}}{{{tex(args[1])}}}"
        case "power" if args[0].kind == "call" and args[0].text in functions.TRIGONOMETRIC and args[1].text.isdigit():
            return tex(args[0]).replace(r"\left", f"^{{{args[1].text}}}\\left", 1)
        case "power":
            return f"{{{tex(args[0], not _is_simple(args[0]) or args[0].kind == 'call')}}}^{{{tex(args[1])}}}"
        case "macaulay":
            return rf"\left\langle {tex(args[0])}\right\rangle^{{{tex(args[1])}}}"
        case "call":
            return _call_tex(node)


def _numeral_tex(text: str) -> str:
    if "e" in text:
        digits, _, power = text.partition("e")
        return rf"{digits} \times 10^{{{int(power)}}}"
    if "/" in text:
        whole, _, fraction = text.rpartition(" ")
        return whole + r"\tfrac{" + fraction.replace("/", "}{") + "}"
    return f"10^{{{text[3:]}}}" if "^" in text else text


def _product_tex(node: Node) -> str:
    written = ""
    for before, factor in zip((None, *node.args), node.args, strict=False):
        piece = tex(factor, factor.kind in ("sum", "negative"))
        # Side by side, 2 and 3 would look like 23, and 2 and ½ like a mixed number.
        numeric = piece.lstrip("{")[:1].isdigit() or piece.startswith((r"\frac", r"\tfrac"))
        if before and factor.kind != "unit":
            written += r" \times " if numeric or before.kind == "unit" else r"\,"
        written += piece
    return written


def _call_tex(node: Node) -> str:
    name, inside = node.text, ", ".join(map(tex, node.args))
    if name in functions.ROOTS:
        return rf"\sqrt{'[3]' if name == 'cbrt' else ''}{{{inside}}}"
    if name == "abs":
        return rf"\left|{inside}\right|"
    plain = name in functions.TRIGONOMETRIC and not units_of(node.args[0]) and node.args[0].kind != "sum"
    if plain and all(part.kind not in _ATOMS for part in walk(node.args[0])):
        inside += r"\,\text{rad}"
    return _FUNCTION_TEX.get(name, "\\" + name) + rf"\left({inside}\right)"
