# Invented for the tests, as name: [value, least, greatest, meaning].

- source: the tests
  standing: assumed
  values:
    aashto_lrfr.dead.earth: [1.35, 1, 2, factor on earth pressure]
    relief.earth: [0.5, 0, 1, factor on earth pressure that relieves]
    earth.bias: [1.1, 0.5, 2, mean over nominal earth pressure]
    earth.cov: [0.25, 0.01, 0.5, COV of earth pressure]
    aashto_lrfr.phi.compression: [0.75, 0.3, 1, resistance factor in compression]
