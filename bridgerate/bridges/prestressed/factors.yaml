# The statistics and factors of prestressed girders, as name: [value, least, greatest, meaning].

- source: AASHTO LRFD and its calibration
  standing: unconfirmed
  values:
    prestressed_girder.flexure.bias: [1.05, 0.5, 2, mean over nominal strength]
    prestressed_girder.flexure.cov_as_built: [0.075, 0.01, 0.5, COV of strength for calibration]
    prestressed_girder.flexure.cov: [0.125, 0.01, 0.5, "COV: 0.075 as built, and 0.10 for condition"]
    prestressed.shear.bias: [1.15, 0.5, 2, mean over nominal strength]
    prestressed.shear.cov: [0.172, 0.01, 0.5, "COV: 0.14 as built, and 0.10 for condition"]
    prestressed.tension: [0.5, 0, 0.7, "allowable tension over the root of f_c, in MPa"]

- source: AASHTO Standard Specifications and Manual for Bridge Evaluation
  standing: unconfirmed
  values:
    prestressed.allowable: [0.75, 0.3, 1, greatest allowable over nominal moment]

- source: bridgerate
  standing: assumed
  values:
    lrfr.phi.prestressed_girder: [0.80, 0.3, 1.2, resistance factor]
    prestressed.effective_stress: [0.5, 0.5, 0.75, stress after losses over tensile strength]
    prestressed.strand_diameter: [15.2 mm, 4 mm, 20 mm, for transfer and development lengths]
    prestressed.end_distance: [150 mm, 20 mm, 2 m, length of girder beyond its bearing]
