variables:
  X: {distribution: normal, mean: 0, std: 1}
limit_state: 1 + X ** 2
