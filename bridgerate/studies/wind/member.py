"""A pylon section under dead load and wind: its one check, and what can be solved from it.

`steel` is always a multiple of the bars in the file.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from bridgerate.arrays import Flags, Floats
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.mechanics.sections.concrete_section import Concrete
from bridgerate.mechanics.sections.interaction import ColumnSection, Variation
from bridgerate.model.wind.file import DesignCode, Wind
from bridgerate.model.wind.pylon import LEAST_STEEL, MOST_STEEL, Pylon
from bridgerate.reliability.distributions import Distribution, Gumbel, Lognormal, Normal
from bridgerate.reliability.problem import Problem
from bridgerate.studies.wind.results import Load, Point
from bridgerate.units import MPA

Multiples = Mapping[str, float | Floats]  # of the variables' nominal values

_KINDS: dict[str, Callable[[float, float], Distribution]] = {
    "dead": Normal,
    "concrete_strength": Lognormal,
    "bar_strength": Lognormal,
    "bar_area": Normal,
    "width": Normal,
    "depth": Normal,
    "model": Lognormal,
}
NOMINAL = dict.fromkeys(("wind", *_KINDS), 1.0)
_HALVINGS = 22
MOST_FACTOR = 50.0


@dataclass(frozen=True)
class Member:
    """A pylon section with its nominal loads, and its random variables as multiples of nominal."""

    section: ColumnSection
    concrete_strength: float
    dead: Point
    wind: Point
    directions: Sequence[float]  # multiples of the wind, of which the worse governs
    variables: Mapping[str, Distribution]

    @property
    def steel_ratio(self) -> float:
        return self.section.steel_area / self.section.profile.area

    @property
    def steel_range(self) -> tuple[float, float]:
        return LEAST_STEEL / self.steel_ratio, MOST_STEEL / self.steel_ratio

    def proposed(self, factor: float | Floats) -> Multiples:
        """The paper's factors: this one on wind, and its bias on everything else."""
        return {name: variable.mean for name, variable in self.variables.items()} | {"wind": factor}

    def variation(self, multiples: Multiples, steel: float | Floats) -> Variation:
        block = np.interp(self.concrete_strength * multiples["concrete_strength"], *_block_depths())
        return Variation(
            block_stress=multiples["concrete_strength"],
            block_depth=block / self.section.concrete.block_depth,
            bar_strength=multiples["bar_strength"],
            bar_area=multiples["bar_area"] * steel,
            width=multiples["width"],
            depth=multiples["depth"],
        )

    def loads(self, multiples: Multiples, steel: float | Floats) -> tuple[Floats, Floats, Floats]:
        """The axial force, moment and utilisation, with a row for each direction of wind."""
        shape = np.broadcast_shapes(np.shape(steel), *map(np.shape, multiples.values()))
        wind = np.multiply.outer(self.directions, np.broadcast_to(multiples["wind"], shape))
        axial = multiples["dead"] * self.dead.axial + wind * self.wind.axial
        moment = multiples["dead"] * self.dead.moment + wind * self.wind.moment
        utilisation = self.section.utilisation(axial, moment, self.variation(multiples, steel))
        return axial, moment, utilisation / multiples["model"]

    def utilisation(self, multiples: Multiples, steel: float | Floats) -> Floats:
        return np.asarray(self.loads(multiples, steel)[2].max(axis=0))

    def problem(self, steel: float) -> Problem:
        def margin(rows: Floats) -> Floats:
            return 1 - self.utilisation(dict(zip(self.variables, rows, strict=True)), steel)

        return Problem(self.variables, margin)

    def size(self, factors: Floats) -> Floats:
        """The steel that just meets each wind factor; NaN if the least does, or the most cannot."""
        multiples = self.proposed(factors)
        least, most = (np.full_like(factors, limit) for limit in self.steel_range)
        logs = _bracket(
            lambda log_steel: self.utilisation(multiples, np.exp(log_steel)) <= 1,
            np.log(least),
            np.log(most),
            _HALVINGS,
        )
        possible = (self.utilisation(multiples, least) > 1) & (
            self.utilisation(multiples, most) <= 1
        )
        return np.where(possible, np.exp(logs[1]), np.nan)

    def factor_carried(self, steel: Floats, code: DesignCode | None = None) -> Floats:
        """The wind factor that would call for just this steel, beside the proposed factors or a
        code's. NaN where the steel is, or where the dead load alone calls for more.
        """
        cases = [self.proposed(0.0)]
        if code:
            cases = [
                NOMINAL | {"dead": dead_factor, "model": code.resistance_factor}
                for dead_factor in code.dead_factor
            ]
        steel_or_given = np.where(np.isnan(steel), 1.0, steel)
        others = {name: np.array([[case[name]] for case in cases]) for name in NOMINAL}

        def fails(factor: Floats) -> Flags:
            return np.asarray(
                (self.utilisation(others | {"wind": factor}, steel_or_given) > 1).any(axis=0)
            )

        zero, most = np.zeros_like(steel), np.full_like(steel, MOST_FACTOR)
        factor = _bracket(fails, zero, most, _HALVINGS + 4)[1]
        return np.where(np.isnan(steel) | fails(zero) | ~fails(most), np.nan, factor)


def member(pylon: Pylon, load: Load, basis: Basis) -> Member:
    section = ColumnSection(
        pylon.section.profile(),
        pylon.layers(),
        _concrete(pylon.concrete_strength),
        pylon.bar_strength,
        materials.STEEL_MODULUS,
    )
    variables: dict[str, Distribution] = {"wind": Gumbel(load.bias, load.bias * load.cov)}
    variables |= {name: kind(*basis.moments(name)) for name, kind in _KINDS.items()}
    dead = Point(pylon.dead.axial, pylon.dead.moment or 0.0)
    wind = Point(pylon.wind.axial or 0.0, pylon.wind.moment)
    # A wind that blows one way may relieve the dead load, and then a calm day is the worst.
    directions = (1.0, -1.0 if pylon.wind.reversible else 0.0)
    return Member(section, pylon.concrete_strength, dead, wind, directions, variables)


def adjusted_factors(wind: Wind, pylon: Member | None, factors: Floats) -> list[float | None]:
    """Each load factor adjusted to the file's code: as given, or to call for the same steel."""
    adjusted = factors * (wind.code_adjustment or np.nan)
    if wind.code and pylon:
        adjusted = pylon.factor_carried(pylon.size(factors), wind.code)
    return [None if np.isnan(factor) else float(factor) for factor in adjusted]


def _bracket(
    passed: Callable[[Floats], Flags], low: Floats, high: Floats, halvings: int
) -> tuple[Floats, Floats]:
    """Close in on where each of many tests turns true."""
    for _ in range(halvings):
        middle = (low + high) / 2
        beyond = passed(middle)
        low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
    return low, high


def _concrete(strength: float) -> Concrete:
    """Concrete of this strength. Its weight sets only the modulus, which is not used here."""
    return materials.concrete(strength, unit_weight=24.0)


@cache
def _block_depths() -> tuple[list[float], list[float]]:
    """The stress block's depth against strength, which is straight between whole megapascals."""
    strengths = [megapascals * MPA for megapascals in range(1, 200)]
    return strengths, [_concrete(strength).block_depth for strength in strengths]
