"""How the verdict changes as the bridge loses strength, and when."""

import datetime
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.methods.verdict import VERDICTS, CrossingReliability, LoadCase
from bridgerate.studies.assess.results import CurvePoint, Forecast, Threshold

HORIZON = 100  # years
_STRENGTHS = np.arange(100, 25, -5) / 100


def curve(reliability: CrossingReliability) -> Iterator[CurvePoint]:
    """Beta against the overall remaining strength. Local findings stay as they are."""
    normal = _betas(reliability.normal)
    alone = normal if reliability.alone is reliability.normal else _betas(reliability.alone)
    for strength, *betas in zip(_STRENGTHS.tolist(), normal.tolist(), alone.tolist(), strict=True):
        verdict, beta = reliability.decide(*betas)
        yield CurvePoint(reliability.vehicle.name, strength, beta, verdict)


def thresholds(reliability: CrossingReliability) -> Iterator[Threshold]:
    """A value above 1 means that the bridge would fall short even if it were intact."""
    for verdict, beta in reliability.bands.items():
        case = reliability.normal if verdict == "normal" else reliability.alone
        needed, ruled_out = -np.inf, reliability.too_wide
        for table in case.tables:
            weakest = table.weakest()
            multiples, local = weakest.margins.strength_needed(beta)[0], weakest.checks.local
            needed = float((multiples * weakest.checks.remaining)[~local].max(initial=needed))
            ruled_out = ruled_out or bool((multiples[local] > 1).any())
        yield Threshold(reliability.vehicle.name, verdict, beta, None if ruled_out else needed)


def forecasts(
    now: CrossingReliability,
    inspected: datetime.date,
    futures: dict[str, Callable[[float], CrossingReliability]],
) -> Iterator[Forecast]:
    """For each worse verdict, the first year by whose end any of the futures reaches it."""
    years = range(inspected.year, inspected.year + HORIZON + 1)

    @cache
    def rank(cause: str, year: int) -> int:
        elapsed = (datetime.date(year, 12, 31) - inspected).days / 365.25
        return VERDICTS.index(futures[cause](elapsed).verdict.verdict)

    def first(verdict: str, cause: str) -> int:
        return bisect_left(years, VERDICTS.index(verdict), key=lambda year: rank(cause, year))

    for verdict in VERDICTS[VERDICTS.index(now.verdict.verdict) + 1 :]:
        if futures and verdict in (*now.bands, "no_crossing"):
            index, cause = min((first(verdict, cause), cause) for cause in futures)
            year = years[index] if index < len(years) else None
            yield Forecast(now.vehicle.name, verdict, year, years[-1], cause)


def _betas(case: LoadCase) -> Floats:
    """The least beta at each of the curve's remaining strengths."""
    by_table = []
    for table in case.tables:
        weakest = table.weakest()
        count = len(weakest.checks)
        rows, remaining = np.tile(np.arange(count), len(_STRENGTHS)), np.repeat(_STRENGTHS, count)
        overall = remaining / weakest.checks.remaining[rows]
        weakened = weakest.margins[rows].scaled(np.where(weakest.checks.local[rows], 1.0, overall))
        by_table.append(weakened.betas.reshape(-1, count).min(axis=1))
    least: Floats = np.min(by_table, axis=0)
    return least
