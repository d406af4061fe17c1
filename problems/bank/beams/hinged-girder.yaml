format: 1
title: Walkway girder with a hinge
topics: [beams]

given:
  a: random(1.5, 3, step=0.5) [m]
  b: random(1.5, 3, step=0.5) [m]
  c: random(2, 4, step=0.5) [m]
  w: random(4, 12, step=1) [kN/m]
  P: random(10, 30, step=2) [kN]

let:
  beam: >
    beam(a + b + c, supports=[fixed(0), roller(a + b + c)], hinges=[a],
         loads=[uniform(w, start=0, end=a), force(P, at=a + b)])

require:
  - b != c

statement: |
  A walkway girder is built into a wall at $A$. Its outer length rests on a hinge at $C$, which passes a force but
  no moment, and on a roller at $B$. Take upward reactions and sagging moments as positive.

figure: beam

parts:
  R_B:
    ask: Reaction at $B$
    answer: beam.reaction(a + b + c)
    unit: kN
    hints:
      - Take the length $CB$ by itself. The bending moment at the hinge is zero.
  R_A:
    ask: Vertical reaction at $A$
    answer: beam.reaction(0)
    unit: kN
  M_D:
    ask: Bending moment under the load at $D$
    answer: beam.moment(a + b)
    unit: kN*m
  M_A:
    ask: Bending moment at the wall
    answer: beam.moment(0)
    unit: kN*m
    points: 2
