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
            *(f"beta\n{stage}" for stage in ("element", "first failure", "system")),
            *("PSRF", "PSReF", "DSRF", "DSReF"),
        ],
        (
            [
                row.limit_state,
                *map(beta, (row.beta_element, row.beta_first_failure, row.beta_system)),
                *map(number, (row.psrf, row.psref, row.dsrf, row.dsref)),
            ]
            for row in rows
        ),
    )
    yield bullets(f"{row.limit_state}: {_remark(row, units)}." for row in rows)
    if reserves := [line for row in rows for line in _reserves(row)]:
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
        location = units.length(mode.locations[0], 2)
        parts.append(f"{mode.share:.0%} of the risk is '{mode.name}' at {location}")
    if row.cov is not None:
        parts.append(f"COV {row.cov:.0%}")
    return "; ".join([*parts, *filter(None, [row.note, row.reason])])


def _reserves(row: Redundancy) -> Iterator[list[str]]:
    """The table's lines for the intact bridge, and for the loss of its most critical girder."""
    if row.reserve:
        yield [row.limit_state, "intact", *_cells(row, row.reserve)]
    if row.least_spared:
        lost = row.lost_girders[row.least_spared - 1]
        yield [row.limit_state, _state(lost, row), *_cells(lost, lost.reserve)]


def _state(lost: LostGirder, row: Redundancy) -> str:
    mirrored = row.lost_girders[-lost.girder]
    symmetric = mirrored is not lost and (mirrored.beta_system, mirrored.reserve) == (
        lost.beta_system,
        lost.reserve,
    )
    return f"girder {lost.girder}{f' or {mirrored.girder}' if symmetric else ''} lost"


def _cells(state: Redundancy | LostGirder, reserve: Reserve) -> list[str]:
    collapses = state.beta_system is None and CERTAIN in (state.reason or "")
    return [
        "falls" if collapses else beta(state.beta_system),
        against(reserve.beta_margin, [reserve.beta_margin_needed]),
        number(reserve.beta_margin_needed),
        against(reserve.load_ratio, [reserve.load_ratio_needed]),
        number(reserve.load_ratio_needed),
        "yes" if reserve.adequate else "no",
    ]
