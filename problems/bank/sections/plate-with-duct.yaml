format: 1
title: Concrete beam with a service duct
topics: [sections]

given:
  b: random(250, 350, step=25) [mm]
  h: random(450, 650, step=25) [mm]
  d: pick(150, 160, 180, 200) [mm]
  e: random(130, 170, step=10) [mm]

let:
  section: built_up([rectangle(b, h, at=[0, h/2])], holes=[circle(d, at=[0, e])])

require:
  - d <= b - 80 [mm]
  - e - d/2 >= 40 [mm]

statement: |
  A round duct runs along a rectangular concrete beam, centred across its width, with its centre {{ e }} above the
  bottom face. Treat the concrete as uncracked, and ignore any reinforcement.

figure: section

parts:
  A:
    ask: Area of the concrete
    answer: section.area
    unit: mm^2
  y_bar:
    ask: Height of the centroid above the bottom face
    answer: section.centroid.y
    unit: mm
    hints:
      - Treat the duct as a part with a negative area.
  I_x:
    ask: Second moment of area about the horizontal axis through the centroid
    answer: section.Ix
    unit: mm^4
    points: 2
