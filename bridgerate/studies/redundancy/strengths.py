"""Equivalent strengths of the elements and of systems, and the ratings that report them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.errors import AnalysisError
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.methods.rated import below_under_dead_load
from bridgerate.methods.results import Rating, where
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.redundancy.numerics import equivalent_strength, mode_sampling
from bridgerate.studies.redundancy.numerics.equivalent_strength import LEAST, STEP, Fit
from bridgerate.studies.redundancy.numerics.mode_bounds import FirstOrder
from bridgerate.studies.redundancy.numerics.mode_margins import Label, Modes, Scatter
from bridgerate.units import TONNE

LEVELS = ("service", "overload")
SYSTEM = "equivalent_system"
_AHEAD = 0.2  # a series system is less safe than its weakest mode, by about this in beta


def targets(basis: Basis) -> dict[str, float]:
    return {level: basis[f"redundancy.{level}"] for level in LEVELS}


def rating(vehicle: Vehicle, beta: float, rf: float | None, /, **keys: Any) -> Rating:
    return Rating(
        **keys,
        rf=rf,
        allowable_weight=rf and rf * vehicle.total_weight / TONNE,
        reason=None if rf else below_under_dead_load(beta),
        db_class=rf * vehicle.db_grade if rf and vehicle.db_grade else None,
    )


@dataclass(frozen=True)
class Elements:
    """The worst check of each member, place and limit state, by level and group.

    `direct` is the paper's equation 3, with the factors calibrated to the target at that check.
    """

    loaded: LoadedChecks
    rows: Ints
    direct: Floats
    fitted: Floats

    @classmethod
    def of(cls, loaded: LoadedChecks) -> Self:
        wanted, count = np.array([*targets(loaded.basis).values()]), len(loaded.checks)
        both = loaded.margins[np.tile(np.arange(count), len(wanted))]
        every = both.rating_at(np.repeat(wanted, count))[0].reshape(len(wanted), count)
        rows = np.array([loaded.checks.least_in_groups(it) for it in every])
        direct = np.take_along_axis(every, rows, axis=1)
        light = equivalent_strength.step_below(direct)
        loads = np.array([light, STEP * light])
        points = loaded.margins[np.tile(rows.ravel(), 2)]
        betas = points.scaled(live=loads.ravel()).betas.reshape(loads.shape)
        betas[0] = np.maximum(
            betas[0], wanted[:, None]
        )  # which changes only those with no strength
        fitted = equivalent_strength.load_at(wanted[:, None], *zip(loads, betas, strict=True))
        return cls(loaded, rows, direct, fitted)

    def least(self, level: int, shear: bool) -> Fit | None:
        own = (self.loaded.checks.limit_state[self.rows[level]] == "shear") == shear
        fitted, direct = (float(it[level, own].min()) for it in (self.fitted, self.direct))
        return Fit(fitted, direct) if direct > LEAST else None

    def ratings(self) -> Iterator[Rating]:
        vehicle, checks = self.loaded.vehicle, self.loaded.checks
        for method, loads in (("element_lrfr", self.direct), ("equivalent_element", self.fitted)):
            for index, (level, beta) in enumerate(targets(self.loaded.basis).items()):
                for row, load, direct in zip(
                    self.rows[index], loads[index], self.direct[index], strict=True
                ):
                    rf, keys = float(load) if direct > LEAST else None, where(checks, row, vehicle)
                    yield rating(vehicle, beta, rf, **keys, method=method, level=level)


def system_strengths(
    systems: Sequence[Modes], scatter: Scatter, betas: Sequence[float]
) -> list[list[tuple[Fit | None, Label]]]:
    """By system and target: the strength, and the mode that is likeliest there.

    One set of draws serves every load that is tried, so the fit holds no sampling noise.
    """
    if max(betas) - min(betas) > 1:
        each = [system_strengths(systems, scatter, [it]) for it in betas]
        return [[it[system][0] for it in each] for system in range(len(systems))]
    guesses = [it.rough_load(scatter, float(np.mean(betas)) + _AHEAD) for it in systems]
    first = [FirstOrder.of(it, scatter, load) for it, load in zip(systems, guesses, strict=True)]
    if all(it.beta.min() < min(betas) - 1 for it in first):  # with no vehicle on the bridge
        return [[(None, it.modes.labels[0])] * len(betas) for it in first]
    for draws in mode_sampling.DRAWS:
        samples = mode_sampling.sample(first, scatter, draws)
        fits = [
            [equivalent_strength.fit(drawn.beta, beta, guess) for beta in betas]
            for drawn, guess in zip(samples, guesses, strict=True)
        ]
        pairs = zip(samples, fits, strict=True)
        if all(
            drawn.errors(it.load)[1] <= mode_sampling.WORST
            for drawn, own in pairs
            for it in own
            if it
        ):
            return [
                [(it, one.modes.labels[0]) for it in own]
                for one, own in zip(first, fits, strict=True)
            ]
    raise AnalysisError("sampling did not settle on an equivalent strength")
