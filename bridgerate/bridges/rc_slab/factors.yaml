# The statistics and factors of concrete slabs, as name: [value, least, greatest, meaning].

- source: Cho, Han and Chun, Safety Assessment and Rating of Road Bridges against the Crossing of Heavy Military Tanks
  standing: published
  values:
    rc_slab.flexure.bias: [1.20, 0.5, 2, mean over nominal strength]
    rc_slab.flexure.cov_as_built: [0.16, 0.01, 0.5, COV of strength for calibration]
    rc_slab.flexure.cov: [0.189, 0.01, 0.5, COV of strength]
    lrfr.phi.rc_slab: [0.85, 0.3, 1.2, resistance factor]
