# A limit state of your own, for `bridgerate reliability`. Failure is where it is negative.
# The numbers are plain, in any consistent units.
format: 1
variables:
  # normal, lognormal, gumbel, weibull, gamma, uniform, exponential or constant;
  # each by its mean, with std or cov
  R: {distribution: lognormal, mean: 2400, cov: 0.15}
  D: {distribution: normal, mean: 700, std: 35}
  L: {distribution: gumbel, mean: 750, cov: 0.2}
# correlation: [[D, L, 0.2]]
limit_state: R - D - L           # + - * / ** sqrt exp log sin cos abs min max
# samples: 1e6                   # by default, sampling goes on to a COV of 1 %
# seed: 0
