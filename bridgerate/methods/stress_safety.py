"""The reliability of checks on combined stresses, each stress with its own random multiplier.

After Cho, Choi and Min, "Reliability-Based Assessment of Safety and Residual Load
Carrying-Capacity of Curved Steel-Box Ramp Bridges".
"""

from dataclasses import dataclass, replace

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.checks import Checks
from bridgerate.methods.factored import Factored
from bridgerate.methods.rating import Factors
from bridgerate.methods.safety import Margins, require
from bridgerate.model.vehicle import Vehicle
from bridgerate.reliability.distributions import Distribution, Lognormal, Normal, to_physical
from bridgerate.reliability.first_order.form import form_batch
from bridgerate.reliability.first_order.inverse import inverse_form
from bridgerate.reliability.first_order.search import length, linearise

_MOST_ROUNDS = 20
_HOPELESS = -1.0  # a beta below which no verdict turns on its last digits


@dataclass(frozen=True, kw_only=True)
class Aimed(Factors):
    """Nominal factors, for a rating factor at which beta is exactly this."""

    beta: float
    variables: tuple[Distribution, ...]


def variables(checks: Checks, vehicle: Vehicle, basis: Basis) -> tuple[Distribution, ...]:
    """The multipliers on strength, on each source of dead stress, and on each of live stress."""
    assert checks.plates
    sources = range(max(checks.plates.sources) + 1)
    live = []
    for source in sources:
        if vehicle.is_traffic:
            bias, cov = (basis[f"{vehicle.statistics}.{it}"] for it in ("bias", "cov"))
        else:
            tested = checks.plates.tested[checks.plates.sources.index(source)]
            bias, cov = basis["live.bias"], basis[f"live.{'tested' if tested else 'visual'}.cov"]
        live.append(Lognormal(bias, bias * cov))
    strength, dead = (
        Normal(basis[f"{it}.bias"], basis[f"{it}.bias"] * basis[f"{it}.cov"])
        for it in ("steel_box", "steel_box.dead")
    )
    return (strength, *[dead] * len(sources), *live)


@dataclass(frozen=True)
class StressMargins(Margins):
    """`dead` and `live` are each the yield strength that those stresses alone would need."""

    stresses: Factored
    sources: tuple[int, ...]

    @classmethod
    def on(
        cls, stresses: Factored, sources: tuple[int, ...], random: tuple[Distribution, ...]
    ) -> "StressMargins":
        dead = stresses.limits.needed(stresses.low, stresses.high)
        live = stresses.limits.needed(stresses.live, stresses.live)
        return cls(stresses.strength, dead, live, random, stresses, sources)

    def __getitem__(self, rows: Ints) -> "StressMargins":
        own = (it[rows] for it in (self.resistance, self.dead, self.live))
        resistance, dead, live = own
        return StressMargins(
            resistance, dead, live, self.variables, self.stresses[rows], self.sources
        )

    def at(self, x: Floats) -> Factored:
        """The strength and stresses at these values of the multipliers."""
        own, sources = self.stresses, np.array(self.sources)
        dead, live = np.maximum(x[1 + sources], 0), x[1 + len(x) // 2 + sources]
        each = (slice(None), *[None] * (x.ndim - 2))
        low, high = dead * own.low[each], dead * own.high[each]
        return Factored(own.limits, self.resistance * x[0], low, high, live * own.live[each])

    def effects(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """The live effect is what live load adds to the strength needed."""
        there = self.at(x)
        dead = there.needed(0.0)
        return there.strength, dead, there.needed() - dead

    def limit_state(self, x: Floats) -> Floats:
        """1 - utilisation, times the strength's multiplier, since a normal one can pass 0."""
        margin: Floats = x[0] - self.at(x).needed() / self.resistance
        return margin

    def beta(self) -> Floats:
        medians = to_physical(self.variables, np.zeros((len(self.variables), len(self.live))))
        beta, failed = np.zeros(len(self.live)), np.flatnonzero(self.limit_state(medians) < 0)
        if len(failed):
            beta[failed] = self[failed]._failed_beta()
        if len(rows := np.flatnonzero(beta > _HOPELESS)):
            found = form_batch(self[rows].limit_state, self.variables, len(rows))
            require(found.converged | (beta[rows] < 0))
            beta[rows] = np.where(found.converged, found.beta, beta[rows])
        return beta

    def _failed_beta(self) -> Floats:
        """Where the medians already fail, the nearest safe point may be on a corner of the limit,
        on which FORM cannot settle. The distance to any safe point errs on the safe side.
        """
        strength, u = self.variables[0], np.zeros((len(self.variables), len(self.live)))

        def lacking(u: Floats) -> Floats:
            """The strength's standard normal value that would just do."""
            needed = self.at(to_physical(self.variables, u)).needed() / self.resistance
            return (needed - strength.mean) / strength.std

        def distance(u: Floats) -> Floats:
            return np.hypot(lacking(u), length(u))

        strides = np.append(0.0, 2.0 ** np.arange(-8, 5))[:, None]
        with np.errstate(all="ignore"):
            for _ in range(_MOST_ROUNDS):
                trials = u[:, None] + strides * np.nan_to_num(linearise(distance, u)[2])[:, None]
                u = trials[:, distance(trials).argmin(axis=0), np.arange(u.shape[1])]
        beta: Floats = -distance(u)
        return beta

    def rating(self, beta: float) -> tuple[Floats, Floats]:
        """The multiple of the live load that gives this beta, and the design point there.

        The point of least margin and the multiple that closes that margin are found in turn.
        """
        x = to_physical(self.variables, np.zeros((len(self.variables), len(self.live))))
        x[0] = self.variables[0].from_standard(np.full(len(self.live), -0.75 * beta))
        multiple = self.at(x).rating()
        for _ in range(_MOST_ROUNDS):
            # Dead load must reach beta by itself, even where live load would relieve it.
            tried = np.where(np.isfinite(multiple), np.maximum(multiple, 0), 0)
            scaled = replace(self.stresses, live=self.stresses.live * tried)
            margin = replace(self, stresses=scaled).limit_state
            found = inverse_form(margin, self.variables, len(self.live), beta)
            require(found.converged)
            before, multiple = multiple, self.at(found.design_point).rating()
            settled = np.isclose(multiple, before, rtol=1e-4, atol=1e-6) | (multiple <= 0)
            if settled.all():
                break
        require(settled)
        return self._with_dead_alone(beta, multiple, found.design_point)

    def safety_factor(self, beta: Floats) -> Floats:
        """n' = (eta_S / eta_R) exp(beta sqrt(V_R^2 + V_S^2)), with S dead plus live stress."""
        strength, standing = self.variables[:2]
        moving = max(self.variables[1 + len(self.variables) // 2 :], key=lambda it: float(it.std))
        live = np.maximum(self.live, 1e-12 * self.resistance)
        mean = standing.mean * self.dead + moving.mean * live
        cov = np.hypot(standing.std * self.dead, moving.std * live) / mean
        spread = np.hypot(strength.std / strength.mean, cov)
        factor: Floats = mean / (self.dead + live) / strength.mean * np.exp(beta * spread)
        return factor

    def _with_dead_alone(self, beta: float, multiple: Floats, x: Floats) -> tuple[Floats, Floats]:
        idle = replace(self, stresses=replace(self.stresses, live=0 * self.stresses.live))
        found = inverse_form(idle.limit_state, self.variables, len(self.live), beta)
        require(found.converged)
        x = np.where(found.value < 0, found.design_point, x)
        return np.where(found.value < 0, self.at(x).rating(), multiple), x
