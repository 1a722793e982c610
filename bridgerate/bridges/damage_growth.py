"""A bridge's state in years to come, if its damage goes on growing."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from bridgerate.basis import Basis
from bridgerate.bridges.condition import Condition, inspected, surveyed
from bridgerate.model.inspection import LOSSES, Finding, Inspection

_LEAST = 0.01  # of any strength or area, however long the forecast


def futures(
    inspection: Inspection, basis: Basis
) -> Iterator[tuple[str, Callable[[float], Condition]]]:
    """Yield each cause of growing damage, with a function from years ahead to the condition."""
    now = inspected(inspection, basis)

    def weaker(condition: Condition, loss: float) -> Condition:
        return replace(condition, measured=max(_LEAST, now.remaining - loss))

    if depth := inspection.corrosion_rate:
        yield "corrosion_rate", lambda years: replace(now, penetration=depth * years)
    if rate := inspection.strength_loss_rate:
        yield (
            "strength_loss_rate",
            lambda years: weaker(_with_further_loss(now, rate * years), rate * years),
        )
    if (earlier := inspection.previous) and earlier.date and inspection.date:
        previous, years_between = (
            surveyed(earlier, basis),
            (inspection.date - earlier.date).days / 365.25,
        )
        drop = max(0.0, previous.remaining - now.remaining)

        def later(years: float) -> Condition:
            grown = tuple(
                _grown(finding, previous, years / years_between) for finding in now.findings
            )
            return weaker(replace(now, findings=grown), drop * years / years_between)

        if drop or later(1.0).findings != now.findings:
            yield "previous inspection", later
        else:
            basis.warn("The two inspections show no growth of damage, so they give no forecast.")


def _with_further_loss(condition: Condition, loss: float) -> Condition:
    """Return the condition with each finding losing as much more as the rest of the bridge."""
    return replace(
        condition,
        findings=tuple(_with_growth(finding, lambda _, __: loss) for finding in condition.findings),
    )


def _grown(finding: Finding, previous: Condition, periods: float) -> Finding:
    """Return the finding after so many more intervals between inspections. A loss that the earlier
    inspection did not record there is taken to have been nil.
    """
    start, end = finding.start or 0.0, finding.end or float("inf")
    overlapping = [
        earlier
        for earlier in previous.findings
        if earlier.member in ("all", finding.member)
        and (earlier.start or 0.0) < end
        and start < (earlier.end or float("inf"))
    ]

    def growth(key: str, loss: float) -> float:
        before = min(
            (getattr(record, key) for record in overlapping if getattr(record, key)), default=0.0
        )
        return periods * max(0.0, loss - before)

    return _with_growth(finding, growth)


def _with_growth(finding: Finding, growth: Callable[[str, float], float]) -> Finding:
    losses = {key: loss for key in LOSSES if (loss := getattr(finding, key))}
    return finding.model_copy(
        update={key: min(1 - _LEAST, loss + growth(key, loss)) for key, loss in losses.items()}
    )
