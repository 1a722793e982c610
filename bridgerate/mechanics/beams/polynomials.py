"""Many low-degree polynomials at once. The first axis holds the coefficients, lowest first."""

import numpy as np

from bridgerate.arrays import Floats, Ints

_BISECTIONS = 22
_SLACK = 1e-7  # m; keeps a root that rounding has put just outside its interval


def evaluate(coefficients: Floats, x: Floats) -> Floats:
    """Each polynomial at its own x."""
    if len(coefficients) == 1:
        return np.asarray(coefficients[0] + 0.0 * x)
    value: Floats = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        value += coefficient
        value *= x
    value += coefficients[0]
    return value


def shifted(coefficients: Floats, by: Floats) -> Floats:
    """The coefficients of p(x + by)."""
    result = coefficients.copy()
    for start in range(len(result) - 1):
        for power in range(len(result) - 2, start - 1, -1):
            result[power] += by * result[power + 1]
    return result


def derivative(coefficients: Floats) -> Floats:
    """The coefficients of p'."""
    return coefficients[1:] * _powers(coefficients)[:-1]


def integral(coefficients: Floats) -> Floats:
    """The coefficients of the integral of p from 0."""
    return np.concatenate([np.zeros_like(coefficients[:1]), coefficients / _powers(coefficients)])


def local_maxima(coefficients: Floats, low: Floats, high: Floats) -> tuple[Ints, Floats]:
    """Every local maximum, ends included, of polynomials of degree 1 to 4 on their intervals.

    Returns which polynomial each belongs to, and where it lies.
    """
    slope = derivative(coefficients)
    at_low = np.flatnonzero(evaluate(slope, low) <= 0)
    at_high = np.flatnonzero(evaluate(slope, high) >= 0)
    inside, root = falling_roots(slope, low, high)
    return (
        np.concatenate([at_low, at_high, inside]),
        np.concatenate([low[at_low], high[at_high], root]),
    )


def falling_roots(coefficients: Floats, low: Floats, high: Floats) -> tuple[Ints, Floats]:
    """Where polynomials of degree 0 to 3 pass from positive to negative within their intervals."""
    if len(coefficients) == 1:
        return np.empty(0, dtype=np.intp), np.empty(0)
    if len(coefficients) <= 3:
        root = _quadratic_falling_root(coefficients)
        which = np.flatnonzero((root >= low - _SLACK) & (root <= high + _SLACK))
        return which, np.clip(root[which], low[which], high[which])

    slope = derivative(coefficients)
    turns = np.array([_quadratic_falling_root(slope), _quadratic_falling_root(-slope)])
    turns = np.fmin(np.fmax(turns, low), high)
    edges = np.array([low, turns.min(axis=0), turns.max(axis=0), high])
    positive = evaluate(coefficients, edges) > 0
    bracket, which = np.nonzero(positive[:-1] & ~positive[1:])
    cubic, left = coefficients.take(which, axis=1), edges[bracket, which]
    step = edges[bracket + 1, which] - left
    for _ in range(_BISECTIONS):
        step = step / 2
        left = left + step * (evaluate(cubic, left + step) > 0)
    return which, left + step / 2


def _quadratic_falling_root(coefficients: Floats) -> Floats:
    """In the form that loses no digits as the square term vanishes. Not finite if there is none."""
    c, b = coefficients[:2]
    a = coefficients[2] if len(coefficients) == 3 else np.zeros_like(c)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        radical = np.sqrt(b * b - 4 * a * c)
        root: Floats = np.where(b < 0, 2 * c / (radical - b), -(b + radical) / (2 * a))
    return root


def _powers(coefficients: Floats) -> Floats:
    return np.arange(1.0, len(coefficients) + 1).reshape(-1, *[1] * (coefficients.ndim - 1))
