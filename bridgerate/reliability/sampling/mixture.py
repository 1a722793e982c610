"""Mixtures of normal densities, fitted to points, for importance sampling to draw from."""

from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Ints

_MOST_CLUSTERS = 16
_EVEN_WEIGHT = 0.3  # spread over all components whatever the fit says, so that none is starved


@dataclass(frozen=True)
class Mixture:
    """A weighted sum of normal densities. `means` and `stds` are (components, variables)."""

    means: Floats
    stds: Floats
    weights: Floats

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        counts = rng.multinomial(count, self.weights)
        u = rng.standard_normal((self.means.shape[1], count))
        u *= np.repeat(self.stds.T, counts, axis=1)
        u += np.repeat(self.means.T, counts, axis=1)
        return u

    def log_weights(self, u: Floats) -> Floats:
        """The logarithm of the standard normal density over the mixture's, at each point."""
        logs = self._log_ratios(u)
        top = logs.max(axis=0)
        return np.asarray(-top - np.log(self.weights @ _scaled(logs, top)))

    def joined(self, other: "Mixture") -> "Mixture":
        means, stds = np.vstack([self.means, other.means]), np.vstack([self.stds, other.stds])
        return Mixture(means, stds, np.append(self.weights, other.weights) / 2)

    def balanced(self, u: Floats) -> "Mixture":
        """The same components, weighted by the fraction of the points that each accounts for."""
        logs = self._log_ratios(u)
        densities = _scaled(logs, logs.max(axis=0))
        weights = self.weights
        for _ in range(5):
            weights = weights * (densities @ (1 / (weights @ densities))) / u.shape[1]
        weights = (1 - _EVEN_WEIGHT) * weights / weights.sum() + _EVEN_WEIGHT / len(weights)
        return Mixture(self.means, self.stds, weights)

    def _log_ratios(self, u: Floats) -> Floats:
        precision = self.stds**-2
        offsets = (self.means**2 * precision / 2 + np.log(self.stds)).sum(axis=1, keepdims=True)
        return np.asarray((1 - precision) / 2 @ u**2 + (self.means * precision) @ u - offsets)


def _scaled(logs: Floats, top: Floats) -> Floats:
    return np.exp(np.maximum(logs - top, -200.0))  # exp is slow where it underflows


def mixture_around(centres: Floats, points: Floats, rng: np.random.Generator) -> Mixture:
    """Unit components on the rows of `centres`, and two on `points` and on each cluster of them.

    One of the two has the points' own spread. The other is no narrower than the standard normal
    density, which keeps the weights of far draws bounded.
    """
    means, stds = list(centres), list(np.ones_like(centres))
    size, count = points.shape
    if count:
        labels = _cluster(points, min(_MOST_CLUSTERS, count // (5 * size) + 1), rng)
        fits = [_moments(points[:, labels == label]) for label in np.unique(labels)]
        for mean, std in [_moments(points), _moments(points, alike=True), *fits]:
            means += [mean, mean]
            stds += [std, np.maximum(std, 1.0)]
    return Mixture(np.array(means), np.array(stds), np.full(len(means), 1 / len(means)))


def _moments(points: Floats, alike: bool = False) -> tuple[Floats, Floats]:
    """Means and deviations, less what is only noise: over many variables its cost multiplies.

    With `alike`, most variables are taken to play the same part, so that their scatter is noise.
    """
    std = np.maximum(points.std(axis=1), 0.01)

    def pooled(values: Floats) -> Floats:
        usual = np.median(values)
        apart = np.abs(values - usual)
        noise = 5 * np.median(apart) if alike else 3 * std / np.sqrt(points.shape[1])
        return np.where(apart < noise, usual, values)

    return pooled(points.mean(axis=1)), pooled(std)


def _cluster(points: Floats, count: int, rng: np.random.Generator) -> Ints:
    """k-means, begun from points as far apart as can be, so that a lone region gets a cluster."""
    centres = [points[:, rng.integers(points.shape[1])]]
    apart = np.full(points.shape[1], np.inf)
    while len(centres) < count:
        apart = np.minimum(apart, ((points - centres[-1][:, None]) ** 2).sum(axis=0))
        centres.append(points[:, apart.argmax()])
    means = np.array(centres)
    for _ in range(4):
        labels: Ints = (means @ points - (means**2).sum(axis=1, keepdims=True) / 2).argmax(axis=0)
        members = labels == np.unique(labels)[:, None]
        means = members @ points.T / members.sum(axis=1, keepdims=True)
    return labels
