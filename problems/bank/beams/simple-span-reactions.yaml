format: 1
title: Floor beam with a machine load
topics: [beams]

given:
  L: random(5, 9, step=0.5) [m]
  a: random(1 [m], L - 1 [m], step=0.25 [m])
  w: random(3, 9, step=0.5) [kN/m]
  P: random(12, 40, step=2) [kN]

let:
  beam: beam(L, supports=[pin(0), roller(L)], loads=[uniform(w), force(P, at=a)])

require:
  - abs(a - L/2) >= 0.75 [m]

statement: |
  A simply supported floor beam spans {{ L }}. The floor puts a uniform load on the whole span, and the foot of a
  machine stands at $C$. Take upward reactions and sagging moments as positive.

figure: beam

parts:
  R_A:
    ask: Reaction at $A$
    answer: beam.reaction(0)
    unit: kN
    hints:
      - Replace the uniform load by one force, equal to its area, at the middle of the span.
      - Moments about $B$ give an equation with $R_A$ as its only unknown.
  R_B:
    ask: Reaction at $B$
    answer: beam.reaction(L)
    unit: kN
  M_max:
    ask: Largest bending moment
    answer: beam.max_moment
    unit: kN*m
    points: 2
    hints:
      - Sketch the shear force diagram. The moment peaks where the shear changes sign.
      - The shear may jump through zero at $C$, or slope through zero somewhere else. Check which.
