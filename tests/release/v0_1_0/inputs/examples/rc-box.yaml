# A four-cell concrete box over three continuous spans. The girder spacing, remaining strength,
# impact, response ratio and design truck are those of the Seomjin bridge in table 1 of Cho, Lee
# and Lim, "System Reliability-Based Evaluation of Bridge System Redundancy and Strength". Its
# spans and sections were not published: those here are invented, so the results are not the paper's.
name: Concrete box, 24 + 30 + 24 m
spans: [24 m, 30 m, 24 m]
continuous: true
roadway_width: 14 m
superstructure:
  type: rc_box
  girders: 5                     # webs, one more than the cells
  spacing: 3.40 m
  overhang: 1.0 m
  slab_thickness: 230 mm
  bottom_slab_thickness: 200 mm
  web_width: 450 mm
  depth: 2000 mm
  concrete: {strength: 27 MPa, unit_weight: 24.5 kN/m3}
  rebar_strength: 400 MPa
  bottom_bars: {count: 22, diameter: 32 mm, depth: 1910 mm}
  top_bars:
    - {count: 14, diameter: 25 mm, depth: 80 mm}
    - {count: 18, diameter: 32 mm, depth: 130 mm, from: 15 m, to: 33 m}
    - {count: 18, diameter: 32 mm, depth: 130 mm, from: 45 m, to: 63 m}
  stirrups: {count: 4, diameter: 16 mm, spacing: 150 mm}
added_dead_load:
  surfacing: {thickness: 75 mm, unit_weight: 22.5 kN/m3}
  attachments: 22 kN/m           # kerbs, railings and diaphragms
redundancy:
  transverse_moment: 150 kN*m/m  # both slabs, and the diaphragms spread along the span
inspection:
  remaining_strength: 70 %
  load_test: {response_ratio: 0.77, impact: 0.23}
vehicles: [DB-24]
