# An invented section and loads, not those of a real bridge.
name: Leg of a suspension bridge's portal, lifted by the wind
load: {bias: 1.1, cov: 0.33}
target_beta: 3.0
code: {dead_factor: [1.25, 0.9], resistance_factor: 0.9}
pylon:
  section: {width: 9 m, depth: 7 m, wall: 1.2 m, side_wall: 1 m}
  concrete_strength: 40 MPa
  bar_strength: 500 MPa
  bars:
    - {area: 0.17 m2, depth: 0.6 m}
    - {area: 0.14 m2, depth: 1.2 m, to: 5.8 m}
    - {area: 0.17 m2, depth: 6.4 m}
  dead: {axial: 300 MN}
  wind: {axial: -45 MN, moment: 450 MN*m}
