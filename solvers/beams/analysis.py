"""Finds a beam's reactions by equilibrium and, where that is not enough, by compatibility."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from solvers import units
from solvers.beams import mistakes
from solvers.beams.free_body import Action, Cut, FreeBody, Reactions, force_terms, moment_terms
from solvers.beams.layout import Layout, Station
from solvers.beams.macaulay import Bracket, Level, in_order, load_brackets, reaction_brackets, terms_anywhere, terms_at
from solvers.core.equations import Equation, Formulas, Unknown, solve, summed
from solvers.core.linear import distance
from solvers.core.quantity import ZERO, Quantity, Symbol, is_number, order
from solvers.core.sampling import POINTS
from solvers.core.steps import Note, Picture, Prose, slip
from solvers.dimensions import FORCE, LENGTH, MOMENT


class Analysis:
    """`rigidity(purpose)` gives EI, or refuses where the beam has none."""

    def __init__(self, layout: Layout, rigidity: Callable[[str], Quantity], picture: Picture) -> None:
        self.layout, self.rigidity = layout, rigidity
        self.picture = picture
        self.body = FreeBody(layout, picture)
        self.unknowns: dict[tuple[Station, bool], Unknown] = {}
        for s in layout.supports:
            self.unknowns[s, False] = Unknown(f"R_{{{s.name}}}", FORCE, f"Reaction at ${s.name}$")
            if s.is_fixed:
                inside = 0 < s.index < len(layout.stations) - 1
                # M_A alone would be the bending moment there, which at a left-hand wall has the other sign.
                name = f"M_{{R{s.name}}}" if s.index == 0 or inside or s.couples else f"M_{{{s.name}}}"
                self.unknowns[s, True] = Unknown(name, MOMENT, f"Fixing moment at ${s.name}$")

    @cached_property
    def reactions(self) -> Reactions:
        return {key: self._solved[unknown] for key, unknown in self.unknowns.items()}

    @cached_property
    def loading(self) -> list[Bracket]:
        """The Macaulay terms of the loads and reactions."""
        return in_order([*reaction_brackets(self.reactions), *self._loads])

    @cached_property
    def curve(self) -> list[Bracket]:
        """The same, with the constants of integration."""
        found = self._solved if self.layout.redundants else solve(self._constant_unknowns, self._compatibility)
        return in_order([*self.loading, *(replace(b, size=found[u]) for u, b in self._constants.items())])

    @cached_property
    def _loads(self) -> list[Bracket]:
        return load_brackets(self.body)

    @cached_property
    def _solved(self) -> Mapping[Unknown, Quantity]:
        statics, shortcuts = self._equilibrium()
        if not self.layout.redundants:
            return solve(list(self.unknowns.values()), statics, shortcuts)
        ends = (self.layout.supports[0], self.layout.supports[-1])

        def redundant_first(key: tuple[Station, bool]) -> tuple[bool, bool, bool]:
            station, is_couple = key
            return station.is_fixed, not is_couple, station in ends

        unknowns = [self.unknowns[key] for key in sorted(self.unknowns, key=redundant_first)]
        return solve([*unknowns, *self._constant_unknowns], [*statics, *self._compatibility], shortcuts)

    def _equilibrium(self) -> tuple[list[Equation], list[Equation]]:
        """The independent equations, and the same with others that may isolate an unknown sooner."""
        layout, needs = self.layout, [self.picture]
        actions = self.body.whole(self.unknowns)
        forces = Equation("Vertical forces, upward positive", r"\sum F_y = 0", force_terms(actions), needs=needs)
        pivots = dict.fromkeys((layout.supports[-1], layout.supports[0]))
        moments = [
            Equation(
                f"Moments about ${s.name}$, anticlockwise positive",
                rf"\sum M_{{{s.name}}} = 0",
                moment_terms(actions, s.x, arm=self._arm),
                needs=needs,
            )
            for s in pivots
        ]
        hinged = [
            Equation(
                f"The hinge carries no moment. Moments about ${s.name}$ of all that lies to its {word}",
                rf"\sum M_{{{s.name}}}^{{\mathrm{{{word}}}}} = 0",
                moment_terms(self.body.beside(Cut(s.x, s.index, f"_{{{s.name}}}"), side, self.unknowns), s.x),
                needs=needs,
            )
            for side, word in ((-1, "left"), (1, "right"))
            for s in layout.hinges
        ]
        return [forces, moments[0], *hinged[: len(layout.hinges)]], [*hinged, *moments, forces]

    def _arm(self, action: Action, length: Quantity) -> Quantity:
        supports = self.layout.supports
        if len(self.unknowns) != 2 or len(supports) != 2 or action.is_reaction or action.at is None:
            return length
        if any(
            order(s.x, end.x) != 0
            for s, end in zip(supports, (self.layout.stations[0], self.layout.stations[-1]), strict=True)
        ):
            return length
        return slip(length, {mistakes.WRONG_ARM: distance(supports[0].x, supports[1].x) - length})

    @cached_property
    def _constants(self) -> dict[Unknown, Bracket]:
        origin = self.layout.stations[0]
        listed = [
            (Unknown("C_{1}", MOMENT * LENGTH, "First constant of integration"), origin, -1),
            (Unknown("C_{2}", MOMENT * LENGTH**2, "Second constant of integration"), origin, -2),
            *(
                (Unknown(f"K_{{{s.name}}}", MOMENT * LENGTH, f"$EI$ times the jump in slope at ${s.name}$"), s, -1)
                for s in self.layout.hinges
            ),
        ]
        return {u: Bracket(u, 1, station, power) for u, station, power in listed}

    @property
    def _constant_unknowns(self) -> list[Unknown]:
        return list(self._constants)

    @cached_property
    def _general(self) -> list[Bracket]:
        reactions = self.unknowns if self.layout.redundants else self.reactions
        return in_order([*reaction_brackets(reactions), *self._loads, *self._constants.values()])

    @cached_property
    def integration(self) -> Note:
        """The moment, slope and deflection as functions of x."""
        layout = self.layout
        needs: list[Note | Quantity] = [self.picture, *(b.size for b in self._general)]
        if n := layout.redundants:
            reason = (
                f"There are {len(self.unknowns)} unknown reactions and only {len(self.unknowns) - n} equations of "
                "statics, so the beam is statically indeterminate. The rest must come from how it bends."
            )
            needs.insert(1, Prose(reason))

        def rows() -> Sequence[tuple[str, Quantity]]:
            # Samples from end to end keep every bracket in the formulas.
            x = Symbol("x", "x", units.unit("m"), np.linspace(0, 1, POINTS) * layout.length.value)
            named = ((r"EI\,v'' = M", Level.MOMENT), (r"EI\,\theta", Level.SLOPE), (r"EI\,v", Level.DEFLECTION))
            return [(name, summed(terms_anywhere(self._general, level, x, layout))) for name, level in named]

        reason = (
            "Write the bending moment at a distance $x$ from the left end, "
            "and integrate it twice for the slope and the deflection."
        )
        if any(0 < b.at.index < len(layout.stations) - 1 for b in self._general):
            reason += r" A bracket $\langle\ \rangle$ counts as zero while what is inside it is negative."
        if layout.hinges:
            reason += " The slope may jump at a hinge, which adds a constant $K$ there."
        return Formulas(reason, rows, needs=needs)

    @cached_property
    def _compatibility(self) -> list[Equation]:
        equations, needs = [], [self.integration]
        for s in self.layout.supports:
            assert s.support
            if s.is_fixed:
                terms = terms_at(self._general, Level.SLOPE, s.x, s.index + 1)
                reason = f"The beam stays level at ${s.name}$"
                equations.append(Equation(reason, rf"\theta_{{{s.name}}} = 0", terms, needs=needs))
            terms = terms_at(self._general, Level.DEFLECTION, s.x, s.index + 1)
            reason, tag, right = f"The beam does not deflect at ${s.name}$", f"v_{{{s.name}}} = 0", ZERO
            if not is_number(drop := s.support.settlement, 0):
                reason, tag = f"The beam follows the support at ${s.name}$ as it settles", rf"EI\,v_{{{s.name}}}"
                right = -(self.rigidity("a support that settles") * slip(drop, {mistakes.SETTLEMENT_IGNORED: ZERO}))
            equations.append(Equation(reason, tag, terms, right, needs=needs))
        return equations
