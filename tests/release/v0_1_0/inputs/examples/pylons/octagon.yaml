# An invented section and loads, not those of a real bridge.
name: Hollow octagonal mast
load: {bias: 1.1, cov: 0.27}
target_beta: 3.5
code: {dead_factor: [1.25, 0.9], resistance_factor: 0.9}
pylon:
  section:
    outline: [[-1.5 m, 0 m], [1.5 m, 0 m], [3 m, 1.5 m], [3 m, 4.5 m],
              [1.5 m, 6 m], [-1.5 m, 6 m], [-3 m, 4.5 m], [-3 m, 1.5 m]]
    holes:
      - [[-1.2 m, 0.7 m], [1.2 m, 0.7 m], [2.3 m, 1.8 m], [2.3 m, 4.2 m],
         [1.2 m, 5.3 m], [-1.2 m, 5.3 m], [-2.3 m, 4.2 m], [-2.3 m, 1.8 m]]
  concrete_strength: 50 MPa
  bar_strength: 500 MPa
  bars:
    - {count: 50, diameter: 32 mm, depth: 0.35 m}
    - {count: 200, diameter: 32 mm, depth: 0.5 m, to: 5.5 m}
    - {count: 50, diameter: 32 mm, depth: 5.65 m}
  dead: {axial: 60 MN}
  wind: {moment: 130 MN*m}
