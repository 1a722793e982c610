"""What a sampling method found."""

import math
from dataclasses import dataclass

TARGET_COV = 0.01  # sampling stops here, unless it is told how many draws to make
WORST_COV = 0.10  # an estimate rougher than this has not converged


@dataclass(frozen=True)
class Estimate:
    """The probability of failure or, where that is the likelier, of survival.

    Probabilities are logarithms; -inf says that the event was never seen.
    """

    method: str
    survival: bool
    log_p: float
    cov: float
    log_interval: tuple[float, float] | None  # 95 %
    undefined: int = 0  # draws at which the limit state had no value
    doubt: str | None = None  # why the estimate cannot be trusted, whatever its COV

    @property
    def converged(self) -> bool:
        return self.cov <= WORST_COV and self.doubt is None


def never_seen(method: str, survival: bool, doubt: str) -> Estimate:
    return Estimate(method, survival, -math.inf, math.inf, None, doubt=doubt)


def log_interval(log_p: float, cov: float, freedom: float) -> tuple[float, float]:
    """The 95 % interval of an estimate whose logarithm has Student's distribution."""
    from scipy.special import stdtrit

    half = float(stdtrit(max(freedom, 1.0), 0.975)) * math.sqrt(math.log1p(cov**2))
    return log_p - half, min(log_p + half, 0.0)
