"""The redundancy tables of an assessment's report."""

from collections.abc import Iterator, Sequence

from rich.console import RenderableType

from bridgerate.output.display import Units, against, beta, bullets, number, table
from bridgerate.studies.redundancy.results import CERTAIN, LostGirder, Redundancy, Reserve


def tables(rows: Sequence[Redundancy], units: Units) -> Iterator[RenderableType]:
    if not rows:
        return
    yield table(
        f"{rows[0].vehicle}: redundancy ({rows[0].loading}); it does not change the verdict",
        [
            "limit",
            *(f"beta\n{it}" for it in ("element", "first failure", "system")),
            *("PSRF", "PSReF", "DSRF", "DSReF"),
        ],
        (
            [
                it.limit_state,
                *map(beta, (it.beta_element, it.beta_first_failure, it.beta_system)),
                *map(number, (it.psrf, it.psref, it.dsrf, it.dsref)),
            ]
            for it in rows
        ),
    )
    yield bullets(f"{it.limit_state}: {_remark(it, units)}." for it in rows)
    if reserves := [line for it in rows for line in _reserves(it)]:
        yield table(
            f"{rows[0].vehicle}: NCHRP 406 reserve, intact and after the worst loss",
            ["limit", "state", "beta", "margin", "needs", "load ratio", "needs", "met"],
            reserves,
            text=2,
        )


def _remark(row: Redundancy, units: Units) -> str:
    parts = []
    if row.modes:
        mode = row.modes[0]
        at = units.length(mode.locations[0], 2)
        parts.append(f"{mode.share:.0%} of the risk is '{mode.name}' at {at}")
    if row.cov is not None:
        parts.append(f"COV {row.cov:.0%}")
    return "; ".join([*parts, *filter(None, [row.note, row.reason])])


def _reserves(row: Redundancy) -> Iterator[list[str]]:
    """Intact, and without the girder that can least be spared."""
    if row.reserve:
        yield [row.limit_state, "intact", *_cells(row, row.reserve)]
    if row.least_spared:
        lost = row.lost_girders[row.least_spared - 1]
        yield [row.limit_state, _state(lost, row), *_cells(lost, lost.reserve)]


def _state(lost: LostGirder, row: Redundancy) -> str:
    twin = row.lost_girders[-lost.girder]
    same = twin is not lost and (twin.beta_system, twin.reserve) == (lost.beta_system, lost.reserve)
    return f"girder {lost.girder}{f' or {twin.girder}' if same else ''} lost"


def _cells(state: Redundancy | LostGirder, it: Reserve) -> list[str]:
    falls = state.beta_system is None and CERTAIN in (state.reason or "")
    return [
        "falls" if falls else beta(state.beta_system),
        against(it.beta_margin, [it.beta_margin_needed]),
        number(it.beta_margin_needed),
        against(it.load_ratio, [it.load_ratio_needed]),
        number(it.load_ratio_needed),
        "yes" if it.adequate else "no",
    ]
