"""A steel box's results as the paper lays them out: sections by limit states by methods."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from rich.console import RenderableType
from rich.text import Text

from bridgerate.checks import CHECKED_SECTION
from bridgerate.output.assessment.working import stress_unit
from bridgerate.output.display import Units, against, beta, bullets, number, table
from bridgerate.studies.assess.results import Check, Rating, Where, rank

W = TypeVar("W", bound=Where)

_HEADINGS = {
    "flange_yield": "flange",
    "web_yield": "web",
    "web_buckling": "buckling",
    "stiffener": "stiffener",
}
_METHODS_ACROSS = 6


def checks(rows: Sequence[Check], units: Units) -> Iterator[RenderableType]:
    unit = stress_unit(units)
    worst = min(rows, key=lambda it: round(it.beta, 5))
    shown = [min(own, key=lambda it: round(it.beta, 5)) for own in _by_section(rows).values()]
    boxes = rows[0].place != CHECKED_SECTION
    yield table(
        f"{worst.vehicle}: reliability ({worst.loading}), with stresses in {unit.name}",
        [
            *("section", "limit", *["box"] * boxes, "yield", "dead", "live"),
            *("beta,\nFORM", "beta,\nsampled", "safety\nfactor"),
        ],
        (
            [
                *(_section(it), _HEADINGS[it.limit_state], *[it.member.split()[-1]] * boxes),
                *map(
                    unit.number, (it.resistance, -it.dead if it.dead_relieves else it.dead, it.live)
                ),
                _marked(beta(it.beta), it is worst),
                beta(it.beta_sampled),
                number(it.safety_factor),
            ]
            for it in shown
        ),
        text=2,
    )
    yield bullets(["governs. Dead and live: the yield strength that each alone would need."], "*")


def ratings(rows: Sequence[Rating]) -> Iterator[RenderableType]:
    """Methods that only rate a line of girders have a table of their own."""
    rows = [it for it in rows if it.limit_state in _HEADINGS]
    methods = list(dict.fromkeys((it.method, it.level) for it in rows))
    least = {key: min(_of(rows, key), key=_rf) for key in methods}
    for start in range(0, len(methods), _METHODS_ACROSS):
        across = methods[start : start + _METHODS_ACROSS]
        lines: list[list[str | Text]] = []
        for (section, limit_state), own in _by_section(rows).items():
            worst = [min(_of(own, key), key=_rf, default=None) for key in across]
            if any(worst):
                cells = (
                    _factor(it, it is least[key]) for it, key in zip(worst, across, strict=True)
                )
                lines.append([section, _HEADINGS[limit_state], *cells])
        yield table(
            f"{rows[0].vehicle}: rating factors by section (* governs)",
            ["section", "limit", *(_heading(*key) for key in across)],
            lines,
            text=2,
        )


def _heading(method: str, level: str) -> str:
    name = method.replace("aashto_", "aashto\n")
    return name if level == "design" else f"{name}\n{level}"


def _of(rows: Sequence[Rating], key: tuple[str, str]) -> list[Rating]:
    return [it for it in rows if (it.method, it.level) == key]


def _rf(it: Rating) -> float:
    return round(rank(it.rf), 6)


def _factor(it: Rating | None, governs: bool) -> Text:
    if it is None:
        return Text()
    shown = ">99" if (it.rf or 0) > 99 else against(it.rf, [1])
    return _marked(shown, governs, "red" if (it.rf or 0) < 1 else "")


def _marked(shown: str, governs: bool, style: str = "") -> Text:
    return Text("*" * governs + shown, style=f"{style} bold" if governs else style)


def _section(it: Where) -> str:
    return it.member if it.place == CHECKED_SECTION else it.place


def _by_section(rows: Sequence[W]) -> dict[tuple[str, str], list[W]]:
    """Analysed sections run along the bridge, each with the worst of the boxes."""
    order = {_section(it): it.location or 0.0 for it in rows}
    sections = (
        list(order) if rows[0].place == CHECKED_SECTION else sorted(order, key=order.__getitem__)
    )
    groups: dict[tuple[str, str], list[W]] = {(a, b): [] for a in sections for b in _HEADINGS}
    for it in rows:
        groups[_section(it), it.limit_state].append(it)
    return {key: own for key, own in groups.items() if own}
