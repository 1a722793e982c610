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
    """Each way in which the inspection says that damage grows, and the state so many years on."""
    now = inspected(inspection, basis)

    def weaker(condition: Condition, loss: float) -> Condition:
        return replace(condition, measured=max(_LEAST, now.remaining - loss))

    if depth := inspection.corrosion_rate:
        yield "corrosion_rate", lambda years: replace(now, penetration=depth * years)
    if rate := inspection.strength_loss_rate:
        yield "strength_loss_rate", lambda years: weaker(_spread(now, rate * years), rate * years)
    if (earlier := inspection.previous) and earlier.date and inspection.date:
        then, between = surveyed(earlier, basis), (inspection.date - earlier.date).days / 365.25
        drop = max(0.0, then.remaining - now.remaining)

        def later(years: float) -> Condition:
            grown = tuple(_grown(it, then, years / between) for it in now.findings)
            return weaker(replace(now, findings=grown), drop * years / between)

        if drop or later(1.0).findings != now.findings:
            yield "previous inspection", later
        else:
            basis.warn("The two inspections show no growth of damage, so they give no forecast.")


def _spread(condition: Condition, loss: float) -> Condition:
    """Places that are already damaged go on losing as much as the rest."""
    return replace(
        condition, findings=tuple(_more(it, lambda _, __: loss) for it in condition.findings)
    )


def _grown(finding: Finding, then: Condition, periods: float) -> Finding:
    """A loss that the earlier inspection did not record there is taken to have been nil."""
    start, end = finding.start or 0.0, finding.end or float("inf")
    same = [
        it
        for it in then.findings
        if it.member in ("all", finding.member)
        and (it.start or 0.0) < end
        and start < (it.end or float("inf"))
    ]

    def growth(key: str, loss: float) -> float:
        before = min((getattr(it, key) for it in same if getattr(it, key)), default=0.0)
        return periods * max(0.0, loss - before)

    return _more(finding, growth)


def _more(finding: Finding, growth: Callable[[str, float], float]) -> Finding:
    losses = {key: loss for key in LOSSES if (loss := getattr(finding, key))}
    return finding.model_copy(
        update={key: min(1 - _LEAST, loss + growth(key, loss)) for key, loss in losses.items()}
    )
