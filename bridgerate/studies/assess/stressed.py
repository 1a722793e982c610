"""One vehicle on checks of combined stresses: those that can govern, and their reliability."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from bridgerate.basis import Basis
from bridgerate.checks import Checks, LiveEffects
from bridgerate.methods import stress_safety
from bridgerate.methods.factored import Factored
from bridgerate.methods.rating import Factors
from bridgerate.methods.stress_leaders import leaders
from bridgerate.methods.stress_safety import StressMargins
from bridgerate.methods.stress_sampling import sampled_betas
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.assess.loaded import Loaded, where
from bridgerate.studies.assess.results import Check
from bridgerate.units import MPA

_LEAST_SAMPLED = -3.0  # below this beta, failure is all but certain


@dataclass(frozen=True)
class Stressed(Loaded):
    """A row for each placing that can govern. An effect is the yield strength that it needs."""

    stresses: Factored

    @classmethod
    def under(
        cls,
        vehicle: Vehicle,
        loading: str,
        checks: Checks,
        nominal: Factors,
        live: LiveEffects,
        basis: Basis,
    ) -> "Stressed":
        assert live.stresses is not None
        loaded, count = np.flatnonzero(live.static > 0), live.stresses.shape[-1]
        every = Factored.of(checks, nominal, live, loaded)
        family = np.repeat((2 * checks.group + checks.local)[loaded], count)
        kept = leaders(every, family)
        rows, stresses = loaded[kept // count], every[kept]
        static = live.stresses[0][:, rows, kept % count]
        effects = (stresses.limits.needed(it, it) for it in (static, stresses.live))
        return cls(vehicle, loading, checks[rows], next(effects), next(effects), basis, stresses)

    @cached_property
    def margins(self) -> StressMargins:
        assert self.checks.plates
        variables = stress_safety.variables(self.checks, self.vehicle, self.basis)
        return StressMargins.on(self.stresses, self.checks.plates.sources, variables)

    def rows(self, which: Any) -> "Stressed":
        own = self.checks[which], self.static[which], self.demand[which]
        return Stressed(self.vehicle, self.loading, *own, self.basis, self.stresses[which])

    def weakest(self) -> "Stressed":
        return self.rows(leaders(self.stresses, self.checks.local.astype(np.intp)))

    def results(self) -> list[Check]:
        """In MPa, with a sampled beta and the nominal safety factor."""
        rows = self.checks.least_in_groups(self.betas)
        shown, betas = self.rows(rows), self.betas[rows]
        margins = shown.margins
        factors, drawn = margins.safety_factor(betas), np.flatnonzero(betas > _LEAST_SAMPLED)
        estimates = sampled_betas(margins[drawn], np.random.default_rng(0)) if len(drawn) else []
        sampled = dict(zip(drawn.tolist(), estimates, strict=True))
        found = []
        for row in range(len(rows)):
            dead = float(shown.checks.structure[row] + shown.checks.surfacing[row])
            check = Check(
                **where(shown.checks, row, self.vehicle),
                loading=self.loading,
                resistance=float(margins.resistance[row]) / MPA,
                dead=dead / MPA,
                dead_relieves=self._relieves(rows[row]),
                live=float(shown.static[row]) / MPA,
                beta=float(betas[row]),
                safety_factor=float(factors[row]),
            )
            if estimate := sampled.get(row):
                check = replace(check, beta_sampled=estimate[0], sampling_cov=estimate[1])
            found.append(check)
        return found

    def _relieves(self, row: int) -> bool:
        """Whether the live stresses need less strength with the dead ones than without."""
        return bool(self.stresses[np.array([row])].needed()[0] < self.demand[row] * (1 - 1e-9))
