# An invented section and loads, not those of a real bridge.
name: Solid leg of a small cable-stayed bridge
load: {bias: 1.1, cov: 0.27}
target_beta: 3.0
code: {dead_factor: [1.25, 0.9], resistance_factor: 0.9}
pylon:
  section: {width: 2 m, depth: 3 m}
  concrete_strength: 35 MPa
  bar_strength: 400 MPa
  bars:
    - {count: 44, diameter: 32 mm, depth: 0.15 m}
    - {count: 40, diameter: 32 mm, depth: 0.3 m, to: 2.7 m}
    - {count: 44, diameter: 32 mm, depth: 2.85 m}
  dead: {axial: 25 MN}
  wind: {moment: 32 MN*m}
