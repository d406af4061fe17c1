"""Shear and moment by cutting the beam, and slope and deflection from the integrated moment."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from solvers.beams import mistakes
from solvers.beams.analysis import Analysis
from solvers.beams.free_body import Action, Cut, at_position, force_terms, moment_terms
from solvers.beams.layout import Station
from solvers.beams.macaulay import Level, terms_anywhere, terms_at
from solvers.core.equations import summed
from solvers.core.quantity import ZERO, Quantity, expect, fitted, is_number, order
from solvers.core.steps import Mistake, Note, Prose, slip, step
from solvers.dimensions import FORCE, LENGTH, MOMENT
from solvers.errors import ModelError, UsageError
from solvers.writing.tex import inline

SYMBOLS = {Level.SHEAR: "V", Level.MOMENT: "M", Level.SLOPE: r"\theta", Level.DEFLECTION: "v"}
WORDS = {
    Level.SHEAR: "shear force",
    Level.MOMENT: "bending moment",
    Level.SLOPE: "slope",
    Level.DEFLECTION: "deflection",
}
_SIDES = {"left": -1, "right": 1}


class Response:
    """`pictures` holds the diagram to show with each level."""

    def __init__(self, analysis: Analysis, pictures: Mapping[Level, Note]) -> None:
        self.analysis, self.layout, self.pictures = analysis, analysis.layout, pictures
        self._steps: dict[tuple[object, ...], Quantity] = {}
        self._signs = Prose(
            "Cut the beam, and balance the part on one side of the cut. A sagging moment is positive, and so is a "
            "shear force where the forces on the left of the cut add up to an upward one.",
            needs=[analysis.picture],
        )

    def jumps(self, level: Level, s: Station) -> bool:
        if s.index in (0, len(self.layout.stations) - 1):
            return False
        causes = {Level.SHEAR: s.forces or s.support, Level.MOMENT: s.couples or s.is_fixed, Level.SLOPE: s.hinge}
        return bool(causes.get(level))

    def asked(self, level: Level, position: object, side: object) -> Quantity:
        x = expect(position, LENGTH, f"The position of the {WORDS[level]}")
        if side is not None and (not isinstance(side, str) or side not in _SIDES):
            raise UsageError('side must be "left" or "right".')
        self.layout.check_on_beam(x, "The point")
        station = next((s for s in self.layout.stations if order(s.x, x) == 0), None)
        if station is None:
            return self.at(level, x)
        if side is None and self.jumps(level, station):
            raise ModelError(f'The {WORDS[level]} jumps at x = {x!r}. Add side="left" or side="right".')
        return self.at_station(level, station, _SIDES.get(side or "", 0))

    def cut_at(self, level: Level, s: Station, side: int) -> tuple[Cut, str]:
        """The cut, which at an end is always just inside the beam, and the words for where it is."""
        if self.jumps(level, s):
            word = "left" if side < 0 else "right"
            return Cut(s.x, s.index + (side > 0), rf"_{{{s.name},\mathrm{{{word}}}}}"), f"just {word} of ${s.name}$"
        return Cut(s.x, max(s.index, 1), f"_{{{s.name}}}"), f"at ${s.name}$"

    def at_station(self, level: Level, s: Station, side: int) -> Quantity:
        cut, where = self.cut_at(level, s, side)
        key = (level, cut.label)
        if key not in self._steps:
            wrong = {}
            if self.jumps(level, s) and level < Level.SLOPE:
                wrong[mistakes.WRONG_SIDE] = self._balance(level, self.cut_at(level, s, -side)[0], -1)
            self._steps[key] = self._step(level, cut, where, wrong)
        return self._steps[key]

    def at(self, level: Level, x: Quantity) -> Quantity:
        """Between stations."""
        key = (level, x.value.tobytes() if x.symbolic else x.value)
        if key not in self._steps:
            sides = [order(s.x, x) for s in self.layout.stations]
            cut = Cut(x, -1 if None in sides else sides.count(-1), f"({inline(x)})")
            self._steps[key] = self._step(level, cut, at_position(x), {})
        return self._steps[key]

    def times_rigidity(self, level: Level, cut: Cut) -> Quantity:
        """EI times the slope or the deflection."""
        constants = Note(needs=[self.analysis.integration, *(b.size for b in self.analysis.curve)])
        curve = [b for b in self.analysis.curve if b.power >= 0 or not is_number(b.size.args[0], 0)]
        terms = (
            terms_at(curve, level, cut.x, cut.split)
            if cut.split >= 0
            else terms_anywhere(curve, level, cut.x, self.layout)
        )
        reason = f"Put $x = {inline(cut.x)}$ in the equation for the {WORDS[level]}"
        if cut.x.name == "x":
            reason = f"The equation for the {WORDS[level]}, with its constants now known"
        expression = fitted(summed(terms), MOMENT * LENGTH**level)
        return step(rf"EI\,{SYMBOLS[level]}{cut.label}", expression, reason, opening=[constants])

    def _step(self, level: Level, cut: Cut, where: str, wrong: Mapping[Mistake, Quantity]) -> Quantity:
        name, title, after = SYMBOLS[level] + cut.label, f"{WORDS[level].capitalize()} {where}", [self.pictures[level]]
        if level >= Level.SLOPE:
            expression = self.times_rigidity(level, cut) / self.analysis.rigidity(f"a {WORDS[level]}")
            if level == Level.SLOPE:
                return step(name, expression, f"{title}, anticlockwise positive", unit="rad", after=after)
            return step(name, expression, f"{title}, upward positive", after=after)
        dimension = FORCE if level == Level.SHEAR else MOMENT
        if cut.split < 0:
            expression = summed(terms_anywhere(self.analysis.loading, level, cut.x, self.layout))
            reason = rf"{title}. A bracket $\langle\ \rangle$ counts as zero while what is inside it is negative"
            return step(
                name,
                fitted(expression, dimension),
                reason,
                opening=[self.analysis.picture],
                before=[self._signs],
                after=after,
            )
        # With no support on the right, that side needs no reaction.
        free_right = all(
            s.index < cut.split or (level == Level.MOMENT and self._turns_at(s, cut)) for s in self.layout.supports
        )
        side = 1 if free_right else -1
        return step(
            name,
            fitted(self._balance(level, cut, side), dimension),
            f"{title}, from the part on the {'right' if side > 0 else 'left'} of the cut",
            mistakes=wrong,
            opening=[self.analysis.picture],
            before=[self._signs],
            after=after,
            routes=lambda: [self._balance(level, cut, -side)],
        )

    def _turns_at(self, support: Station, cut: Cut) -> bool:
        return order(support.x, cut.x) == 0 and not support.is_fixed

    def _balance(self, level: Level, cut: Cut, side: int) -> Quantity:
        def forgettable(a: Action) -> Action:
            return replace(a, size=slip(a.size, {mistakes.SPREAD_LOAD_OMITTED: ZERO})) if a.is_spread else a

        actions = [forgettable(a) for a in self.analysis.body.beside(cut, side, self.analysis.reactions)]
        return summed(force_terms(actions, -side) if level == Level.SHEAR else moment_terms(actions, cut.x, side))
