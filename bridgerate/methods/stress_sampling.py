"""Beta of many checks on combined stresses, by importance sampling about each design point.

It costs milliseconds a check. `reliability.solve` also looks for further regions of failure.
"""

from statistics import NormalDist

import numpy as np

from bridgerate.arrays import Flags
from bridgerate.methods.stress_safety import StressMargins
from bridgerate.reliability.distributions import to_physical
from bridgerate.reliability.first_order.form import form_batch

_DRAWS = 500_000  # shared among the checks
_LEAST_DRAWS, _MOST_DRAWS = 10_000, 100_000  # for each


def sampled_betas(
    margins: StressMargins, rng: np.random.Generator
) -> list[tuple[float, float] | None]:
    """Each row's beta and the COV of its probability, from draws about its design point."""
    found = form_batch(margins.limit_state, margins.variables, len(margins.live))
    medians = to_physical(margins.variables, np.zeros_like(found.design_point))
    centres = np.sign(found.design_point - medians) * np.abs(found.beta) * found.importance**0.5
    pairs = min(max(_DRAWS // len(margins.live), _LEAST_DRAWS), _MOST_DRAWS) // 2
    draws = rng.standard_normal((len(margins.variables), pairs))
    draws = np.hstack([draws, -draws])
    results: list[tuple[float, float] | None] = []
    for row, (centre, safe) in enumerate(zip(centres.T, found.beta > 0, strict=True)):
        if not found.converged[row]:
            results.append(None)
            continue
        one = margins[np.array([row])]
        x = to_physical(margins.variables, centre[:, None] + draws)
        rare: Flags = (one.limit_state(x[..., None])[:, 0] < 0) == safe
        weights = rare * np.exp(-centre @ draws - centre @ centre / 2)
        chance = float(weights.mean())
        if 1e-150 < chance < 1:
            beta = NormalDist().inv_cdf(chance) * (-1 if safe else 1)
            results.append((beta, float(weights.std() / chance / len(weights) ** 0.5)))
        else:
            results.append(None)
    return results
