"""The user's own limit state."""

import numpy as np

from bridgerate.model.problem import Problem
from bridgerate.reliability import problem
from bridgerate.reliability.expression import parse_expression
from bridgerate.reliability.results import Result
from bridgerate.reliability.solve import solve


def reliability(given: Problem, method: str) -> Result:
    """Solve a problem file by one of the reliability engine's methods."""
    variables = {name: variable.built() for name, variable in given.variables.items()}
    limit_state = parse_expression(given.limit_state, list(variables))
    rng = np.random.default_rng(given.seed)
    stated = problem.Problem(variables, limit_state, given.correlation)
    return solve(stated, method, rng, given.samples)
