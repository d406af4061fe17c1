"""Parses tokens into a tree, forking wherever people disagree on how far a bar or a function reaches."""

from __future__ import annotations

from collections.abc import Callable

from problems.reading import functions
from problems.reading.contract import MAX_NESTING, Unreadable
from problems.reading.forks import Forks
from problems.reading.framing import ONE_ANSWER
from problems.reading.tokens import Token
from problems.reading.tree import Node, holds, product, units_of, walk, whole_number
from solvers.dimensions import NUMBER

_CLOSING = {"(": ")", "[": "]", "{": "}", "<": ">", "|": "|"}
_STARTS = frozenset({"numeral", "name", "function", "euler", "unit", *_CLOSING})
_END = Token("end", "")


class Parser:
    """`check` may refuse a sum before it is finished, so that the doubts of its terms add up and do not multiply."""

    def __init__(self, tokens: list[Token], forks: Forks, check: Callable[[Node], object] | None = None) -> None:
        self._tokens, self._forks, self._check = [*tokens, _END], forks, check
        self._at = 0
        self._next = self._tokens[0]
        self._depth = 0
        self._closing = "end"

    def tree(self) -> Node:
        node = self._sum()
        self._close()
        return node

    def _take(self) -> Token:
        token = self._next
        self._at += 1
        self._next = self._tokens[self._at] if self._at < len(self._tokens) else _END
        return token

    def _sees(self, *texts: str) -> bool:
        return tuple(token.text for token in self._tokens[self._at : self._at + len(texts)]) == texts

    def _close(self) -> None:
        found = self._next
        if found.kind == self._closing:
            self._take()
        elif found.kind in (",", ";"):
            raise Unreadable(ONE_ANSWER + " A decimal comma has no blank beside it.")
        elif found.kind == "end":
            raise Unreadable(f"A bracket is still open. Close it with {self._closing}.")
        elif found.kind == "^":
            raise Unreadable("The power of a unit must be a small whole number, like mm^4.")
        else:
            raise Unreadable(f"The {found.text} closes nothing. Check that the brackets pair up.")

    def _sum(self) -> Node:
        terms = [self._term()]
        while self._next.kind in ("+", "-"):
            negative = self._take().kind == "-"
            term = self._term()
            if self._check and self._forks.forked:
                self._check(Node("sum", (terms[-1], term)))
            terms.append(Node("negative", (term,)) if negative else term)
        return terms[0] if len(terms) == 1 else self._sharing_unit(terms)

    def _sharing_unit(self, terms: list[Node]) -> Node:
        """In `2 + 3 kN` the one unit serves the whole sum."""
        whole = Node("sum", terms)
        split = _without_last_unit(terms[-1])
        if not split or len(units_of(whole)) > 1 or holds(whole, "symbol"):
            return whole
        rest, last = split
        if last.unit.dimension == NUMBER:
            # π/2 and atan(1) are angles already; 1 + 5% may be 1.05.
            radians = any(part.kind == "pi" or part.text in functions.INVERSE for part in walk(whole, False))
            if radians if last.unit.angle else self._forks.either():
                return whole
        return Node("product", (Node("sum", (*terms[:-1], rest)), last))

    def _term(self) -> Node:
        negative = self._signs()
        done: list[Node] = []
        above = self._run(after_times=False)[0]
        below: list[Node] = []
        while self._next.kind in ("*", "×", "/"):
            dividing = self._take().kind == "/"
            flipped = self._signs()
            factors, cuts = self._run(after_times=not dividing)
            # In 40/2.5×10^3 the power of ten may be part of the divisor.
            if dividing and not cuts and self._sees("×", "10", "^") and self._forks.either():
                self._take()
                more, cuts = self._run(after_times=False)
                factors, cuts = factors + more, [cut + 1 for cut in cuts]
            if flipped:
                factors[0] = Node("negative", factors[:1])
            if dividing:
                cut = self._reach_of_bar(factors, cuts, done + above)
                below, factors = below + factors[:cut], factors[cut:]
            if factors and below:
                done.append(Node("quotient", (product(above), product(below))))
                above, below = [], []
            above += factors
        term = product([*done, Node("quotient", (product(above), product(below)))] if below else done + above)
        return Node("negative", (term,)) if negative else term

    def _reach_of_bar(self, factors: list[Node], cuts: list[int], before: list[Node]) -> int:
        """How many of the factors after a / lie under it."""
        options = [len(factors), *cuts]
        unit_at = next((i for i, factor in enumerate(factors) if factor.kind == "unit"), None)
        if unit_at is not None:
            if any(units_of(factor) for factor in before):
                options = [cut for cut in options if cut > unit_at]
            elif factors[unit_at].unit.dimension == NUMBER:
                options = [cut for cut in reversed(cuts) if cut <= unit_at]
            else:
                options.sort(key=lambda cut: cut != unit_at)
        return self._forks.pick(options)

    def _signs(self) -> bool:
        negative = False
        while self._next.kind in ("+", "-"):
            negative ^= self._take().kind == "-"
        return negative

    def _run(self, after_times: bool) -> tuple[list[Node], list[int]]:
        """Factors written side by side, and the places between them where a denominator might end."""
        if self._next.kind == "unit" and not after_times:
            raise Unreadable(f"The unit {self._next.text} needs a number just before it.")
        factors, cuts = [self._factor()], []
        while self._continues():
            if len(factors) == 1 or self._next.spaced or self._next.kind != "name" or factors[-1].kind == "sum":
                cuts.append(len(factors))
            factors.append(self._factor())
        return factors, cuts

    def _continues(self) -> bool:
        token, previous = self._next, self._tokens[self._at - 1]
        if token.kind == "numeral" and previous.kind in ("numeral", "unit") and not self._sees("10", "^"):
            raise Unreadable(
                f"There is no operator before {token.text[:30]}. Give one answer, with * to multiply, "
                "and no blanks inside a number except between groups of three digits."
            )
        return token.kind in _STARTS and token.kind != self._closing

    def _factor(self) -> Node:
        if self._next.kind == "unit":
            return Node("unit", unit=self._forks.pick(self._take().units))
        self._depth += 1
        if self._depth > MAX_NESTING + 1:
            raise Unreadable(
                f"The answer is nested too deeply. Use at most {MAX_NESTING} levels of brackets or powers."
            )
        macaulay = self._next.kind == "<"
        node = self._atom()
        if self._next.kind == "^":
            exponent = self._exponent() if macaulay else self._exponent_or_root()
            node = Node("macaulay" if macaulay else "power", (node, exponent))
        elif macaulay:
            node = Node("macaulay", (node, whole_number(1)))
        self._depth -= 1
        return node

    def _exponent(self) -> Node:
        self._take()
        return self._signed_factor()

    def _exponent_or_root(self) -> Node:
        """A first power is seldom written, so x^1/2 may well be a root."""
        doubtful = self._sees("^", "1", "/") and self._tokens[self._at + 3].kind == "numeral"
        exponent = self._exponent()
        if doubtful and self._forks.either():
            self._take()
            return Node("quotient", (exponent, self._atom()))
        return exponent

    def _signed_factor(self) -> Node:
        negative = self._signs()
        if self._next.kind == "unit":
            raise Unreadable(f"The unit {self._next.text} needs a number just before it.")
        node = self._factor()
        return Node("negative", (node,)) if negative else node

    def _atom(self) -> Node:
        token = self._take()
        if token.node:
            return token.node
        if token.kind in _CLOSING:
            return self._bracket(token.kind)[0]
        if token.kind == "function":
            return self._call(token.text)
        if token.kind == "euler":
            self._take()
            return Node("call", (self._bare_argument("exp"),), "exp")
        if token.kind == "end":
            raise Unreadable(f"The answer stops short after {self._tokens[-2].text}. Finish it, or remove that.")
        raise Unreadable(f"Something is missing before the {token.text}. Put a value there, or remove it.")

    def _bracket(self, opening: str, listed: bool = False) -> list[Node]:
        outer, self._closing = self._closing, _CLOSING[opening]
        items = [self._sum()]
        while listed and self._next.kind in (",", ";"):
            self._take()
            items.append(self._sum())
        self._close()
        self._closing = outer
        return [Node("call", items, "abs")] if opening == "|" else items

    def _call(self, name: str) -> Node:
        name, power = self._function_and_power(name)
        if name == "log":
            name = self._forks.pick(("ln", "log10"))
        if self._next.kind in ("(", "[", "{"):
            args = self._bracket(self._take().kind, listed=name in functions.EXTREMES)
        elif self._next.kind in _STARTS or self._next.kind == "-":
            args = [self._bare_argument(name)]
        else:
            raise Unreadable(f"{name} needs something to work on. Put it in brackets: {name}(...).")
        if name in functions.EXTREMES and len(args) < 2:
            raise Unreadable(f"{name} needs two or more values, like {name}(2, 3).")
        call = Node("call", args, name)
        return Node("power", (call, power)) if power else call

    def _function_and_power(self, name: str) -> tuple[str, Node | None]:
        """sin^2 is a square, but tan^-1 is an inverse, and so is tan-1(2), where the superscript was lost."""
        invertible = "a" + name in functions.INVERSE
        if invertible and self._sees("-", "1") and self._tokens[self._at + 2].kind in ("(", "[", "numeral"):
            self._take()
            self._take()
            return "a" + name, None
        power = self._exponent() if self._next.kind == "^" else None
        if not (power and power.kind == "negative" and power.args[0].value == 1):
            return name, power
        if not invertible:
            raise Unreadable(f"{name}^-1 is not understood. For a reciprocal write 1/{name}(...).")
        return "a" + name, None

    def _bare_argument(self, name: str) -> Node:
        """The argument of `sin 2x`, `sin 30°`, `√3` or `e^x`."""
        trigonometric, tight = name in functions.TRIGONOMETRIC, name in functions.ROOTS or name == "exp"
        factors = [self._signed_factor()]
        if name == "exp" and self._tokens[self._at - 1].kind in ")]}":
            return factors[0]
        while self._continues() and self._next.kind not in ("function", "euler"):
            token = self._next
            if token.kind == "unit":
                angle = trigonometric and token.units[0].angle
                return product([*factors, self._factor()] if angle else factors)
            coefficient = (
                not tight and factors[-1].kind in ("numeral", "pi") and token.kind == "name" and not token.spaced
            )
            if (tight and token.spaced) or not (coefficient or self._forks.either()):
                return product(factors)
            factors.append(self._factor())
        if trigonometric and self._next.kind == "/" and not units_of(factors[-1]) and not self._forks.either():
            self._take()
            return Node("quotient", (product(factors), self._signed_factor()))
        return product(factors)


def _without_last_unit(term: Node) -> tuple[Node, Node] | None:
    if term.kind == "negative" and (split := _without_last_unit(term.args[0])):
        return Node("negative", split[:1]), split[1]
    if term.kind == "product" and term.args[-1].kind == "unit":
        return product(term.args[:-1]), term.args[-1]
    return None
