format: 1
title: Centroid and second moment of a welded tee
topics: [sections]

given:
  b: random(120, 240, step=10) [mm]
  t_f: pick(16, 20, 25, 30) [mm]
  h: random(140, 260, step=10) [mm]
  t_w: pick(12, 15, 16, 20) [mm]

let:
  tee: built_up([rectangle(t_w, h, at=[0, h/2]), rectangle(b, t_f, at=[0, h + t_f/2])])

statement: |
  Two steel plates are welded into a tee, with the web centred under the flange. Ignore the welds.

figure: tee

parts:
  A:
    ask: Area of the section
    answer: tee.area
    unit: mm^2
  y_bar:
    ask: Height of the centroid above the bottom of the web
    answer: tee.centroid.y
    unit: mm
    hints:
      - Weight the height of each plate's own centre by that plate's area.
  I_x:
    ask: Second moment of area about the horizontal axis through the centroid
    answer: tee.Ix
    unit: mm^4
    points: 2
    hints:
      - Neither plate is centred on that axis, so each needs the parallel-axis theorem.
