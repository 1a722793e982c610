# The statistics and factors of T-beams and concrete boxes, as name: [value, least, greatest, meaning].

- source: Cho, Han and Chun, Safety Assessment and Rating of Road Bridges against the Crossing of Heavy Military Tanks
  standing: published
  values:
    rc_t_beam.flexure.bias: [1.12, 0.5, 2, mean over nominal strength]
    rc_t_beam.flexure.cov_as_built: [0.16, 0.01, 0.5, COV of strength for calibration]
    rc_t_beam.flexure.cov: [0.189, 0.01, 0.5, COV of strength]
    lrfr.phi.rc_t_beam: [0.80, 0.3, 1.2, resistance factor]
