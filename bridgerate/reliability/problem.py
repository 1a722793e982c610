"""One reliability problem, and the same problem in standard normal space."""

from collections.abc import Mapping, Sequence
from typing import Final

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.errors import InputError
from bridgerate.reliability.distributions import Distribution
from bridgerate.reliability.first_order.search import Function
from bridgerate.reliability.nataf import Correlation, mixing_matrix

MAX_VARIABLES = 200


class Problem:
    """Random variables and a limit state, which fails where it is negative or undefined.

    `limit_state` gets an array with a row for each of `variables`, in their order, and returns
    one with the shape of a row. `correlation` holds (name, name, coefficient) for the variables
    themselves; pairs left out are independent. `random` holds the variables that are not
    constant, and `mixing` the Nataf matrix that correlates them.
    """

    def __init__(
        self,
        variables: Mapping[str, Distribution],
        limit_state: Function,
        correlation: Sequence[Correlation] = (),
    ) -> None:
        if len(variables) > MAX_VARIABLES:
            raise InputError(f"there are {len(variables)} variables; the limit is {MAX_VARIABLES}")
        for name, variable in variables.items():
            if np.ndim(variable.mean) or np.ndim(variable.std):
                raise InputError(f"{name} needs one mean and one standard deviation, not arrays")
        self.variables: Final = variables
        self.limit_state: Final = limit_state
        self.correlation: Final = correlation
        self.random: Final = {
            name: variable for name, variable in variables.items() if variable.std > 0
        }
        if not self.random:
            raise InputError("no variable is random: at least one needs a deviation above 0")
        self._check_correlation()
        self.mixing: Final = mixing_matrix(self.random, correlation)

    def _check_correlation(self) -> None:
        seen = set()
        for a, b, rho in self.correlation:
            for name in (a, b):
                if name not in self.variables:
                    raise InputError(f"a correlation names {name!r}, which is not a variable")
            if a == b:
                raise InputError(f"{a} cannot be correlated with itself")
            if frozenset((a, b)) in seen:
                raise InputError(f"the correlation of {a} and {b} is given twice")
            if not -1 <= rho <= 1:
                raise InputError(f"the correlation of {a} and {b} must lie between -1 and 1")
            seen.add(frozenset((a, b)))

    def to_physical(self, u: Floats) -> Floats:
        """All the variables, from independent standard normal values of the random ones."""
        rows = iter(u if self.mixing is None else np.tensordot(self.mixing, u, axes=1))
        x = np.empty((len(self.variables), *u.shape[1:]))
        for row, (name, variable) in enumerate(self.variables.items()):
            x[row] = variable.from_standard(next(rows)) if name in self.random else variable.mean
        return x


class Space:
    """A problem in standard normal space. It counts the evaluations of one analysis."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.size = len(problem.random)
        self.evaluations = 0

    def margin(self, survival: bool = False, member: Function | None = None) -> Function:
        """A function that is negative where the problem, or one member, fails (or survives).

        Where the limit state is undefined, the margin of failure is -inf.
        """
        limit_state = member or self.problem.limit_state

        def evaluate(u: Floats) -> Floats:
            self.evaluations += u.size // self.size
            value = np.fmax(limit_state(self.problem.to_physical(u)), -np.inf)
            if value.shape != u.shape[1:]:
                value = np.full(u.shape[1:], value)
            return np.where(value == 0, -1e-300, -value) if survival else value

        return evaluate

    def affordable(self, numbers: float, most: int) -> int:
        """How many points make up about so many `numbers`: work grows with the variables."""
        return min(int(numbers / self.size), most)


def count_undefined(margins: Floats, survival: bool) -> int:
    return int(np.count_nonzero(margins == (np.inf if survival else -np.inf)))
