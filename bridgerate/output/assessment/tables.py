"""The tables of an assessment's report."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from rich.console import RenderableType
from rich.text import Text

from bridgerate.output.assessment import stress_tables
from bridgerate.output.display import Units, against, beta, bullets, load_class, number, table
from bridgerate.studies.assess.results import (
    Assessment,
    BridgeClass,
    Check,
    CurvePoint,
    Rating,
    rank,
)

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

_SHORT = {
    "flexure": "flexure",
    "negative_flexure": "hogging",
    "shear": "shear",
    "service_flexure": "service",
    "service_negative_flexure": "service",
}


def vehicle_tables(result: Assessment, vehicle: str, units: Units) -> Iterator[RenderableType]:
    checks = [it for it in result.checks if it.vehicle == vehicle]
    ratings = [it for it in result.ratings if it.vehicle == vehicle]
    if checks[0].safety_factor is None:
        yield _checks(checks, units)
    else:
        yield from stress_tables.checks(checks, units)
        yield from stress_tables.ratings(ratings)
    if ratings:
        yield _ratings(ratings, units)
        yield bullets(dict.fromkeys(f"no solution: {it.reason}" for it in ratings if it.reason))
    yield from _deterioration(result, vehicle)


def bridge_tables(result: Assessment, units: Units) -> Iterator[RenderableType]:
    if result.classes:
        yield from _classes(result.classes, units)
    if result.postings:
        weight = units.weight
        yield table(
            "Posting",
            ["truck", "RF", f"weight, {weight.name}", f"sign, {weight.name}"],
            (
                [
                    it.vehicle,
                    against(it.rf, [1], 3),
                    weight.number(it.weight),
                    {None: "none needed", 0: "barred"}.get(it.posting_load)  # type: ignore[arg-type]
                    or weight.number(it.posting_load),
                ]
                for it in result.postings
            ),
        )


def _grouped(rows: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return groups


def _checks(checks: list[Check], units: Units) -> RenderableType:
    def row(it: Check) -> list[str]:
        unit = units.force if it.limit_state == "shear" else units.moment
        return [
            _SHORT[it.limit_state],
            it.member,
            unit.name + ("/m" if it.member == "slab" else ""),
            units.length.number(it.location, 2),
            *map(unit.number, (it.resistance, -it.dead if it.dead_relieves else it.dead, it.live)),
            beta(it.beta),
        ]

    groups = _grouped(checks, lambda it: (it.limit_state, it.member)).values()
    worst = [next(c for c in it if c.beta < min(o.beta for o in it) + 1e-5) for it in groups]
    return table(
        f"{checks[0].vehicle}: what governs ({checks[0].loading})",
        [
            "limit",
            "member",
            "unit",
            f"at, {units.length.name}",
            "resistance",
            "dead",
            "live",
            "beta",
        ],
        map(row, sorted(worst, key=lambda it: it.beta)),
        text=3,
    )


def _ratings(ratings: list[Rating], units: Units) -> RenderableType:
    def least(values: Iterable[float | None]) -> float | None:
        return min(values, key=rank)

    def factor(rows: list[Rating]) -> Text:
        rf = least(it.rf for it in rows) if rows else None
        return Text(against(rf, [1], 3) if rows else "", style="red" if (rf or 0) < 1 else "")

    # A steel box's limit states have a table of their own, and only the least is shown here.
    by_limit = all(it.limit_state in _SHORT for it in ratings)
    column = _SHORT if by_limit else dict.fromkeys((it.limit_state for it in ratings), "least RF")
    limits = [
        it
        for it in dict.fromkeys(column.values())
        if any(column[r.limit_state] == it for r in ratings)
    ]
    extras: dict[str, Callable[[list[Rating]], str]] = {
        f"allowable\n{units.weight.name}": lambda rows: units.weight.number(
            least(it.allowable_weight for it in rows)
        )
    }
    if any(it.db_class is not None for it in ratings):
        extras["DB\nclass"] = lambda rows: number(least(it.db_class for it in rows), 1)
    if any(it.rf_as_built is not None for it in ratings):
        extras["RF as\nbuilt"] = lambda rows: against(least(it.rf_as_built for it in rows), [1], 3)
    return table(
        f"{ratings[0].vehicle}: rating factors",
        ["method", "level", *limits, *extras],
        (
            [
                *key,
                *(factor([it for it in rows if column[it.limit_state] == name]) for name in limits),
                *(cell(rows) for cell in extras.values()),
            ]
            for key, rows in _grouped(ratings, lambda it: (it.method, it.level)).items()
        ),
        text=2,
    )


def _deterioration(result: Assessment, vehicle: str) -> Iterator[RenderableType]:
    points = [it for it in result.deterioration if it.vehicle == vehicle][::2]
    yield table(
        f"{vehicle}: beta against remaining strength (now {result.remaining_strength:.0%})",
        ["strength", *(f"{it.remaining_strength:.0%}" for it in points)],
        [["beta", *(beta(it.beta) for it in points)], ["verdict", *map(_verdict, points)]],
    )
    needs = [
        f"{it.verdict} "
        + ("is ruled out" if it.remaining_strength is None else f"{it.remaining_strength:.1%}")
        for it in result.thresholds
        if it.vehicle == vehicle
    ]
    yield Text(f"Strength needed: {'; '.join(needs)}.")
    if any(it.vehicle == vehicle and it.beta_convoy is not None for it in result.verdicts):
        yield Text("Beta is a convoy's where the verdict is normal, and else the lone vehicle's.")


def _verdict(point: CurvePoint) -> str:
    return point.verdict.removesuffix("_crossing")


def _classes(classes: tuple[BridgeClass, ...], units: Units) -> Iterator[RenderableType]:
    def cell(it: BridgeClass | None) -> str:
        return "-" if it is None else ("*" if it.narrow else "") + load_class(it.mlc)

    columns = [(kind, lanes) for lanes in (1, 2) for kind in ("tracked", "wheeled")]
    yield table(
        "Military load classes of the bridge",
        ["method", "level", *(f"{kind}\n{('one', 'two')[n - 1]}-way" for kind, n in columns)],
        (
            [*key, *(cell({(r.vehicle_type, r.lanes): r for r in rows}.get(it)) for it in columns)]
            for key, rows in _grouped(classes, lambda it: (it.method, it.level)).items()
        ),
        text=2,
    )
    if needed := sorted({it.least_roadway for it in classes if it.narrow}):
        widths = ", ".join(units.length(it, 2) for it in needed)
        yield bullets(
            [f"The roadway is narrower than the class calls for ({widths}): sign it."], "*"
        )
