"""Equivalent strengths of the elements and of systems, and the ratings that report them.

A strength is a multiple of the vehicle, and so is also the rating factor.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.errors import AnalysisError
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.methods.rated import below_under_dead_load
from bridgerate.methods.results import Rating, where
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.redundancy.numerics import sampling
from bridgerate.studies.redundancy.numerics.bounds import FirstOrderSystem
from bridgerate.studies.redundancy.numerics.equivalent_strength import (
    LEAST_LOAD,
    LOAD_STEP,
    CurvePoint,
    EquivalentStrength,
    load_at,
    step_below,
    two_point_fit,
)
from bridgerate.studies.redundancy.numerics.modes import FailureModes, ModeLabel
from bridgerate.studies.redundancy.numerics.variables import RandomVariables
from bridgerate.units import TONNE

LEVELS = ("service", "overload")
SYSTEM_METHOD = "equivalent_system"
_SERIES_EFFECT = 0.2  # a series system is less safe than its weakest mode, by about this in beta


def target_betas(basis: Basis) -> dict[str, float]:
    """The reliability index at which each level's strength is read."""
    return {level: basis[f"redundancy.{level}"] for level in LEVELS}


def strength_rating(vehicle: Vehicle, beta: float, rf: float | None, /, **keys: Any) -> Rating:
    """The rating that reports a strength at this target beta. `keys` are its other fields."""
    return Rating(
        **keys,
        rf=rf,
        allowable_weight=rf and rf * vehicle.total_weight / TONNE,
        reason=None if rf else below_under_dead_load(beta),
        db_class=rf * vehicle.db_grade if rf and vehicle.db_grade else None,
    )


@dataclass(frozen=True)
class ElementStrengths:
    """The strength at the worst check of each member, place and limit state.

    The arrays are by level and by such a group of checks.
    """

    loaded: LoadedChecks
    rows: Ints
    direct: Floats  # the paper's equation 3, with its factors calibrated to the target at that row
    fitted: Floats  # read from the two-point curve

    @classmethod
    def of(cls, loaded: LoadedChecks) -> Self:
        targets, count = np.array([*target_betas(loaded.basis).values()]), len(loaded.checks)
        for_all_levels = loaded.margins[np.tile(np.arange(count), len(targets))]
        by_row = for_all_levels.rating_at(np.repeat(targets, count))[0].reshape(len(targets), count)
        rows = np.array([loaded.checks.least_in_groups(at_level) for at_level in by_row])
        direct = np.take_along_axis(by_row, rows, axis=1)

        lighter = step_below(direct)
        loads = np.array([lighter, LOAD_STEP * lighter])
        for_both_loads = loaded.margins[np.tile(rows.ravel(), 2)]
        betas = for_both_loads.scaled(live=loads.ravel()).betas.reshape(loads.shape)
        # The lighter load falls short of the target only where there is no strength at all.
        light = CurvePoint(loads[0], np.maximum(betas[0], targets[:, None]))
        fitted = load_at(targets[:, None], light, CurvePoint(loads[1], betas[1]))
        return cls(loaded, rows, direct, fitted)

    def weakest(self, level: int, in_shear: bool) -> EquivalentStrength | None:
        """The least strength in shear or in bending, or None if dead load alone leaves none."""
        groups = (self.loaded.checks.limit_state[self.rows[level]] == "shear") == in_shear
        fitted, direct = self.fitted[level, groups].min(), self.direct[level, groups].min()
        return EquivalentStrength(float(fitted), float(direct)) if direct > LEAST_LOAD else None

    def ratings(self) -> Iterator[Rating]:
        vehicle, checks = self.loaded.vehicle, self.loaded.checks
        for method, loads in (("element_lrfr", self.direct), ("equivalent_element", self.fitted)):
            for index, (level, beta) in enumerate(target_betas(self.loaded.basis).items()):
                for row, load, direct in zip(
                    self.rows[index], loads[index], self.direct[index], strict=True
                ):
                    rf = float(load) if direct > LEAST_LOAD else None
                    keys = where(checks, row, vehicle)
                    yield strength_rating(vehicle, beta, rf, **keys, method=method, level=level)


class SystemStrength(NamedTuple):
    """A system's strength at one target beta, if it has any, and the mode that is likeliest."""

    strength: EquivalentStrength | None
    likeliest_mode: ModeLabel


def system_strengths(
    systems: Sequence[FailureModes], variables: RandomVariables, targets: Sequence[float]
) -> list[list[SystemStrength]]:
    """The equivalent strengths, by system and target beta.

    One set of draws serves every load that is tried, so the fit holds no sampling noise.
    """
    if max(targets) - min(targets) > 1:  # too far apart for one set of draws
        by_target = [system_strengths(systems, variables, [target]) for target in targets]
        return [[solved[system][0] for solved in by_target] for system in range(len(systems))]
    mode_beta = float(np.mean(targets)) + _SERIES_EFFECT
    guesses = [modes.estimated_load(variables, mode_beta) for modes in systems]
    first_order = [
        FirstOrderSystem.of(modes, variables, guess)
        for modes, guess in zip(systems, guesses, strict=True)
    ]
    likeliest = [system.modes.labels[0] for system in first_order]
    if all(system.beta.min() < min(targets) - 1 for system in first_order):  # with no vehicle
        return [[SystemStrength(None, mode)] * len(targets) for mode in likeliest]
    for draws in sampling.SAMPLE_SIZES:
        samples = sampling.importance_samples(first_order, variables, draws)
        by_system = [
            [two_point_fit(sample.beta, target, guess) for target in targets]
            for sample, guess in zip(samples, guesses, strict=True)
        ]
        if all(
            sample.errors(strength.fitted)[1] <= sampling.GREATEST_ERROR
            for sample, strengths in zip(samples, by_system, strict=True)
            for strength in strengths
            if strength
        ):
            return [
                [SystemStrength(strength, mode) for strength in strengths]
                for mode, strengths in zip(likeliest, by_system, strict=True)
            ]
    raise AnalysisError("sampling did not settle on an equivalent strength")
