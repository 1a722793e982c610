# An invented section and loads, not those of a real bridge.
name: Inclined leg of trapezoidal section, with a dead load moment
load: {bias: 1.1, cov: 0.3}
target_beta: 2.5
code: {dead_factor: [1.25, 0.9], resistance_factor: 0.9}
pylon:
  section:
    outline: [[-2.5 m, 0 m], [2.5 m, 0 m], [1.5 m, 5 m], [-1.5 m, 5 m]]
    holes:
      - [[-1.6 m, 0.7 m], [1.6 m, 0.7 m], [0.9 m, 4.3 m], [-0.9 m, 4.3 m]]
  concrete_strength: 40 MPa
  bar_strength: 400 MPa
  bars:
    - {count: 80, diameter: 32 mm, depth: 0.35 m}
    - {count: 100, diameter: 32 mm, depth: 0.7 m, to: 4.3 m}
    - {count: 80, diameter: 32 mm, depth: 4.65 m}
  dead: {axial: 70 MN, moment: 30 MN*m}
  wind: {axial: 8 MN, moment: 130 MN*m}
