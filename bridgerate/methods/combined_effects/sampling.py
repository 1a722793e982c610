"""Beta of many checks, by importance sampling about each one's design point.

It costs milliseconds a check. `reliability.solve` also looks for further regions of failure.
"""

from statistics import NormalDist

import numpy as np

from bridgerate.arrays import Flags
from bridgerate.methods.margins import Margins
from bridgerate.reliability.distributions import to_physical
from bridgerate.reliability.first_order.form import form_batch

_DRAWS = 500_000  # for all the checks together
_LEAST_DRAWS, _MOST_DRAWS = 10_000, 100_000  # for each


def sampled_betas(margins: Margins, rng: np.random.Generator) -> list[tuple[float, float] | None]:
    """Each row's beta and the COV of its probability; None where sampling gives no answer."""
    form = form_batch(margins.limit_state, margins.variables, len(margins))
    medians = to_physical(margins.variables, np.zeros_like(form.design_point))
    centres = np.sign(form.design_point - medians) * np.abs(form.beta) * form.importance**0.5
    pairs = min(max(_DRAWS // len(margins), _LEAST_DRAWS), _MOST_DRAWS) // 2
    draws = rng.standard_normal((len(margins.variables), pairs))
    draws = np.hstack([draws, -draws])
    estimates: list[tuple[float, float] | None] = []
    for row, (centre, safe) in enumerate(zip(centres.T, form.beta > 0, strict=True)):
        if not form.converged[row]:
            estimates.append(None)
            continue
        margin = margins[np.array([row])]
        x = to_physical(margin.variables, centre[:, None] + draws)
        # The rarer outcome is counted: failure of a safe check, or survival of one that is not.
        rare: Flags = (margin.limit_state(x[..., None])[:, 0] < 0) == safe
        weights = rare * np.exp(-centre @ draws - centre @ centre / 2)
        chance = float(weights.mean())
        if 1e-150 < chance < 1:
            beta = NormalDist().inv_cdf(chance) * (-1 if safe else 1)
            estimates.append((beta, float(weights.std() / chance / len(weights) ** 0.5)))
        else:
            estimates.append(None)
    return estimates
