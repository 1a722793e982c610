# Statistics for `bridgerate calibrate`. Whatever is left out is as in the tank paper.
format: 1
target_beta: 2.5                 # for a normal crossing
caution_beta: 1.5
existing: true                   # the scatter of an existing bridge's strength, as in assess
ratios: [0.5, 1, 2, 4]           # of live to dead moment, to tabulate
bridges:                         # fitted at their usual ratio; each may set bias, cov and phi
  - {family: rc_t_beam, ratio: 1, weight: 0.45}
  - {family: rc_slab, ratio: 2, weight: 0.20}
  - {family: steel_girder, ratio: 2, weight: 0.35}
# dead: {bias: 1.05, cov: 0.05}
# live: {bias: 1.0, visual_cov: 0.20, tested_cov: 0.15}
