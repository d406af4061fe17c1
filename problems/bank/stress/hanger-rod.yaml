format: 1
title: Hanger rod under a mezzanine
topics: [stress, axial]

given:
  P: random(30, 90, step=2) [kN]
  d: pick(20, 22, 24, 27, 30, 33) [mm]
  L: random(2.4, 4.8, step=0.2) [m]
  E: pick(200, 205, 210) [GPa]
  sigma_allow: pick(110, 125, 140) [MPa]

let:
  A:
    value: pi * d^2 / 4
    reason: Area of the round cross-section
  sigma:
    value: P / A
    reason: The pull is spread evenly over that area
  epsilon:
    value: sigma / E
    reason: Hooke's law gives the strain
  delta:
    value: epsilon * L
    reason: The strain is the same all along the rod

require:
  - abs(sigma - sigma_allow) > 6 [MPa]
  - sigma < 220 [MPa]

statement: |
  One corner of a mezzanine floor hangs from the roof on a plain steel rod, {{ L }} long and {{ d }} in diameter. The
  rod carries a pull of {{ P }} and stays elastic, with $E$ = {{ E }}. Take tension and lengthening as positive.

parts:
  A:
    ask: Area of the rod's cross-section
    answer: A
    unit: mm^2
    mistakes:
      diameter-for-radius:
        answer: pi * d^2
        say: It looks as if you put the diameter into $\pi r^2$, where the radius belongs.
  sigma:
    ask: Normal stress in the rod
    answer: sigma
    unit: MPa
    hints:
      - Stress is force divided by the area that carries it.
      - A force in newtons over an area in square millimetres is a stress in megapascals.
  delta:
    ask: Change in the rod's length
    answer: delta
    unit: mm
    require_unit: true
  safe:
    type: choice
    ask: The allowable stress is {{ sigma_allow }}. Is the rod within it?
    options: [Within the limit, Over the limit]
    answer: >
      "Within the limit" if sigma <= sigma_allow else "Over the limit"
