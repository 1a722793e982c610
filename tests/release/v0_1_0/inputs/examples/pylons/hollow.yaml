# An invented section and loads, not those of a real bridge.
name: Hollow single pylon
load: {bias: 1.1, cov: 0.3}
target_beta: 3.0
code: {dead_factor: [1.25, 0.9], resistance_factor: 0.9}
pylon:
  section: {width: 6 m, depth: 8 m, wall: 1 m}
  concrete_strength: 45 MPa
  bar_strength: 400 MPa
  bars:
    - {count: 150, diameter: 35 mm, depth: 0.5 m}
    - {count: 240, diameter: 35 mm, depth: 1 m, to: 7 m}
    - {count: 150, diameter: 35 mm, depth: 7.5 m}
  dead: {axial: 180 MN, moment: 40 MN*m}
  wind: {moment: 480 MN*m}
