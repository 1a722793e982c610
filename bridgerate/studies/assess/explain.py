"""The working behind each governing rating, taken from the values that gave it."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import zip_longest
from typing import get_args

import numpy as np

from bridgerate.basis import Basis, Standing
from bridgerate.checks import LoadPosition, Structure
from bridgerate.methods.term import ONE, SourcedFactor
from bridgerate.studies.assess.loaded import where
from bridgerate.studies.assess.ratings import Rated
from bridgerate.studies.assess.results import Explanation, PlacedLoad, Symbol

EQUATION = (
    "(phi * phi_s * D_F * R - g_DC * DC - g_DW * DW) / (g_L * K * share * (LL * (1 + i) + LN))"
)


def explanations(
    structure: Structure, rated: Sequence[Rated], basis: Basis
) -> Iterator[Explanation]:
    """One for each method and level that has a rating factor."""
    governing: dict[tuple[str, str], Rated] = {}
    for it in rated:
        key = it.rule.method, it.rule.level
        governing[key] = min(governing.get(key, it), it, key=lambda each: each.rf.min())
    for it in governing.values():
        if not (it.rf.min() < 0 and it.rule.negative_means):
            explain = _explain_stresses if it.governing else _explain
            if it.rf.min() < np.inf:
                yield explain(structure, it, it.checks.least(it.rf), basis)


def _symbol(
    row: int,
    basis: Basis,
    name: str,
    meaning: str,
    term: SourcedFactor,
    quantity: str | None = None,
) -> Symbol:
    value, origin = (np.asarray(it)[row if np.ndim(it) else ()] for it in (term.value, term.origin))
    source, _, standing = str(origin).rpartition("|")
    if standing not in get_args(Standing):
        source, standing = str(origin), ""
    if factor := basis.used.get(source):
        source, standing = f"{factor.name}: {factor.source}", factor.standing
    return Symbol(name, float(value), quantity, meaning, source, standing or None)


def _explain_stresses(structure: Structure, rated: Rated, row: int, basis: Basis) -> Explanation:
    from bridgerate.studies.assess import explain_stresses  # few bridges need it

    assert rated.governing
    index, rule = int(np.argmax(rated.governing.rows == row)), rated.rule
    only, case = rated.checks[np.array([row])], int(rated.governing.placings[index])
    placing = structure.load_position(rule.capacity_model, only, rated.vehicle, rule.crossing, case)
    symbols, equation, limit = explain_stresses.working(rated, index, partial(_symbol, row, basis))
    return _explanation(rated, row, equation, symbols, placing, limit)


def _explain(structure: Structure, rated: Rated, row: int, basis: Basis) -> Explanation:
    checks, factors, rule, live = rated.checks, rated.factors, rated.rule, rated.live[row]
    vehicle, only = rated.vehicle, np.array([row])
    placing = structure.load_position(
        rule.capacity_model, checks[only], vehicle, rule.crossing, int(live.loading)
    )
    effect = "force" if checks.limit_state[row] == "shear" else "moment"

    symbol = partial(_symbol, row, basis)
    working = checks.working[row]
    staged = ", raised for the stage that carried it" if abs(checks.staging[row]) > 1e-9 else ""
    capacity = (
        "allowable"
        if rule.capacity_model.allowable
        else "service"
        if rule.capacity_model.service
        else "nominal"
    )
    section = f"{'as inspected, ' if checks.local[row] else ''}{working.resistance}"
    inspected = "the inspection|given" if checks.remaining[row] < 1 else "no overall loss"
    analysis = f"{vehicle.name} placed as shown|{vehicle.standing}"
    symbols = [
        symbol("phi", "resistance factor", factors.resistance),
        symbol("phi_s", "system and condition factors", factors.system),
        symbol("D_F", "remaining strength", SourcedFactor(checks.remaining, inspected)),
        symbol(
            "R",
            f"{capacity} resistance",
            SourcedFactor(checks.resistance / checks.remaining, section),
            effect,
        ),
        symbol("g_DC", "factor on DC", factors.structure),
        symbol(
            "DC",
            "structure and attachments",
            SourcedFactor(checks.structure, working.structure + staged),
            effect,
        ),
        symbol("g_DW", "factor on DW", factors.surfacing),
        symbol(
            "DW",
            "wearing surface",
            SourcedFactor(checks.surfacing, working.surfacing + staged),
            effect,
        ),
        symbol("g_L", "live load factor", factors.live),
        symbol("K", "response ratio", factors.response),
        symbol(
            "share",
            "share of one lane",
            SourcedFactor(live.distribution_factor, placing.distribution_rule),
        ),
        symbol(
            "LL",
            "live effect",
            SourcedFactor((live.static - live.without_impact) / live.distribution_factor, analysis),
            effect,
        ),
        symbol("i", "impact", factors.impact),
        symbol(
            "LN",
            "lane effect without impact",
            SourcedFactor(live.without_impact / live.distribution_factor, "analysis"),
            effect,
        ),
    ]
    equation = EQUATION
    if rule.bonus is not ONE and rated.rf[row] > 0:
        symbols.insert(0, symbol("c", "caution allowance", rule.bonus))
        equation = f"c * {equation}"
    return _explanation(rated, row, equation, symbols, placing)


def _explanation(
    rated: Rated,
    row: int,
    equation: str,
    symbols: list[Symbol],
    placing: LoadPosition,
    utilisation: str | None = None,
) -> Explanation:
    loads = (
        PlacedLoad(float(it.weight), float(it.start), float(it.end), across)
        for it, across in zip_longest(placing.loads, placing.across)
    )
    return Explanation(
        **where(rated.checks, row, rated.vehicle),
        method=rated.rule.method,
        level=rated.rule.level,
        rf=float(rated.rf[row]),
        equation=equation,
        symbols=tuple(symbols),
        loads=tuple(loads),
        lane_load=placing.lane_load,
        utilisation=utilisation,
    )
