format: 1
title: Bending stress in a timber joist
topics: [bending, beams]

given:
  L: random(10, 16, step=1) [ft]
  a: random(3 [ft], L - 3 [ft], step=1 [ft])
  w: random(60, 140, step=10) [lb/ft]
  P: random(400, 1000, step=50) [lb]
  b: pick(2.5, 3.5) [in]
  h: pick(9.25, 11.25) [in]
  sigma_allow: pick(900, 1000, 1100, 1200) [psi]

let:
  joist: rectangle(b, h)
  beam: beam(L, supports=[pin(0), roller(L)], loads=[uniform(w), force(P, at=a)], section=joist)

require:
  - abs(a - L/2) >= 1.5 [ft]
  - abs(beam.max_bending_stress - sigma_allow) > 0.05 * sigma_allow
  - beam.max_bending_stress < 1800 [psi]

statement: |
  A timber joist carries a floor along its whole span, and a partition wall that crosses it at $C$. The uniform load
  includes the joist's own weight.

figure: beam

parts:
  M_max:
    ask: Largest bending moment, sagging positive
    answer: beam.max_moment
    unit: lb*ft
    hints:
      - Find the reactions, and then where the shear force changes sign.
  I:
    ask: Second moment of area about the neutral axis
    answer: joist.Ix
    unit: in^4
  sigma:
    ask: Size of the largest bending stress
    answer: beam.max_bending_stress
    unit: psi
    points: 2
    mistakes:
      feet-for-inches:
        answer: beam.max_bending_stress / 12
        say: It looks as if you left the moment in pound-feet. With the section in inches, it must be in pound-inches.
  adequate:
    type: choice
    ask: The allowable bending stress is {{ sigma_allow }}. Is the joist strong enough in bending?
    options: [It is strong enough, It is overstressed]
    answer: >
      "It is strong enough" if beam.max_bending_stress <= sigma_allow else "It is overstressed"
