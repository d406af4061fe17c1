# Change anything here, and the preview follows.
format: 1
title: Tension in a round rod
topics: [stress]

# Each student draws their own values. Units go in [ ].
given:
  P: random(20, 90, step=1) [kN]
  d: random(20, 40, step=1) [mm]

# Your own formulas. Each becomes a step of the solution.
let:
  A: pi * d^2 / 4
  sigma: P / A

# What students read. {{ P }} shows a value, and $...$ is TeX.
statement: |
  A round rod, {{ d }} in diameter, carries a pull of
  $P$ = {{ P }}.

# What they answer, in any unit that fits, to within 1%.
parts:
  area:
    ask: Area of the cross-section
    answer: A
    unit: mm^2
    # Optional: a classic slip, and what to say about it.
    mistakes:
      diameter-for-radius:
        answer: pi * d^2
        say: It looks as if you used the diameter as the radius.
  stress:
    ask: Normal stress in the rod
    answer: sigma
    unit: MPa
    hints:
      - Stress is force divided by area.
