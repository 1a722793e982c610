"""What the redundancy study finds. A figure that could not be found is None, with a reason."""

from dataclasses import dataclass

from bridgerate.studies.redundancy.numerics.system_reliability import LEAST_BETA

CERTAIN = f"failure is all but certain (beta below {LEAST_BETA:g})"


@dataclass(frozen=True)
class Mode:
    """One way to collapse, with its share of the system's probability of failure.

    `locations` are those of its hinges or sections, the main one first. `beta` is to first order.
    """

    name: str
    place: str
    locations: tuple[float, ...]
    beta: float | None
    share: float


@dataclass(frozen=True)
class Strength:
    """The multiples of the vehicle at which each beta is the level's, by the two-point fit.

    A multiple is None if dead load alone leaves less. `fit_error` is the furthest that any of them
    lies from its direct solution, as a part of it.
    """

    level: str
    beta: float
    rf_element: float | None
    rf_first_failure: float | None
    rf_system: float | None
    fit_error: float | None


@dataclass(frozen=True)
class Reserve:
    """The reserve against the criteria of NCHRP Report 406, from the intact bridge's elements.

    `load_ratio` is the nominal live load at collapse over that at first failure, and
    `beta_margin` is the system's beta less the weakest element's.
    """

    load_ratio: float | None
    load_ratio_needed: float
    beta_margin: float | None
    beta_margin_needed: float
    adequate: bool


@dataclass(frozen=True)
class LostGirder:
    """The bridge without one girder's strength, but with its weight. Girders count from 1."""

    girder: int
    member: str
    beta_system: float | None
    rf_overload: float | None
    reserve: Reserve
    reason: str | None


@dataclass(frozen=True)
class Redundancy:
    """One vehicle's reserve in `flexure`, hogging included, or in `shear`.

    `cov` is that of the system's sampled probability of failure, and `beta_bounds` are its
    first-order bounds. `least_spared` is the girder whose loss leaves the least. `note` says what
    withholds plastic redistribution, or what it takes on trust.
    """

    vehicle: str
    limit_state: str
    loading: str
    beta_element: float | None = None
    beta_first_failure: float | None = None
    beta_system: float | None = None
    psrf: float | None = None
    psref: float | None = None
    dsrf: float | None = None
    dsref: float | None = None
    cov: float | None = None
    beta_bounds: tuple[float, float] | None = None
    modes: tuple[Mode, ...] = ()
    strengths: tuple[Strength, ...] = ()
    reserve: Reserve | None = None
    lost_girders: tuple[LostGirder, ...] = ()
    least_spared: int | None = None
    note: str | None = None
    reason: str | None = None
