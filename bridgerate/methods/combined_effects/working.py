"""The working behind a rating of combined effects: the effects at which the limit is reached."""

import re
from dataclasses import dataclass
from itertools import product

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.checks import Component, quantity_of
from bridgerate.methods.combined_effects.factored import FactoredEffects
from bridgerate.methods.rated import RatedChecks, RowSymbols, design_point_at
from bridgerate.methods.results import Symbol, unit_of
from bridgerate.methods.sourced_factor import SourcedFactor

_UNITS = {"stress": "MPa", "force": "kN", "moment": "kN·m"}


@dataclass(frozen=True)
class GoverningCase:
    """One row in its worst load position. `static` is its unfactored live effects."""

    row: int
    effects: FactoredEffects
    static: Floats


def working(rated: RatedChecks, case: GoverningCase, basis: Basis) -> tuple[list[Symbol], str, str]:
    """The symbols, the rating factor's equation, and the utilisation's."""
    checks, effects, rf = rated.checks, case.effects, float(rated.rf[case.row])
    assert checks.combined
    symbol, quantity = (
        RowSymbols(checks, case.row, basis),
        quantity_of(checks.limit_state[case.row]),
    )
    dead, live = _worst_permanent(effects, max(rf, 0.0)), effects.live[:, 0]
    components = checks.combined.components
    in_equation = effects.interaction.equation(0, ()).expression
    shown = {
        number: component
        for number, component in enumerate(components)
        if (dead[number] or live[number]) and re.search(rf"\b{component.symbol}\b", in_equation)
    }
    absent = [component.symbol for component in components if component not in shown.values()]
    demand, coefficients, reference = effects.interaction.equation(0, absent)
    if _is_sum(demand):
        demand = f"({demand})"
    resistance = "f" if quantity == "stress" else "R"
    symbols = _factor_symbols(rated, case, symbol, resistance)
    source = f"of this check, in {reference}" if reference else "of this check"
    for name, value, meaning in coefficients:
        symbols.append(symbol(name, meaning, SourcedFactor(value, source)))
    for number, component in shown.items():
        symbols += _effect_symbols(rated, case, symbol, number, component, dead[number])
    utilisation = f"{demand} / (phi * D_F * {resistance})"
    if rf > 0:
        lead = max((abs(live[number]), component.symbol) for number, component in shown.items())[1]
        return symbols, f"({lead} - {lead}_D) / {lead}_L", utilisation
    if not rf:
        return symbols, "0", utilisation
    alone = SourcedFactor(float(effects.live_demand()[0]) / unit_of(quantity), "alone")
    symbols.append(symbol("L", "strength that live load needs", alone, quantity))
    return symbols, f"(phi * D_F * {resistance} - {demand}) / L", utilisation


def _is_sum(expression: str) -> bool:
    """Whether it needs brackets to stand as one term of an equation."""
    depth = 0
    for character in expression:
        depth += (character == "(") - (character == ")")
        if character in "+-" and not depth:
            return True
    return False


def _design_point(rated: RatedChecks) -> str:
    """What stands for the factors, if the rating is at a target beta."""
    beta = rated.rule.target_beta
    return "" if beta is None else design_point_at(beta)


def _factor_symbols(
    rated: RatedChecks, case: GoverningCase, symbol: RowSymbols, resistance: str
) -> list[Symbol]:
    checks, factors, capacity_model = rated.checks, rated.factors, rated.rule.capacity_model
    phi, design_point = factors.resistance.in_row(case.row), _design_point(rated)
    value = case.effects.capacity[0] / checks.resistance[case.row]
    phi = SourcedFactor(value, design_point or phi.source, phi.standing)
    meaning = "yield strength" if resistance == "f" else "nominal resistance"
    if capacity_model.allowable or capacity_model.criterion in ("allowable", "combined"):
        meaning = "allowable stress" if resistance == "f" else "allowable resistance"
    symbols = [
        symbol("phi", "resistance and system factors", phi),
        symbol.remaining_strength(),
        symbol.resistance(resistance, meaning),
    ]
    if not design_point:
        for load in checks.permanent:
            usual = factors.on(load).usual
            symbols.append(symbol(f"g_{load.symbol}", f"factor on {load.meaning}", usual))
        symbols.append(symbol("g_L", "live load factor", factors.live))
    return [
        *symbols,
        symbol("K", "response ratio in bending", factors.dynamic.response),
        symbol("K_t", "response ratio in shear", factors.dynamic.shear_response),
        symbol("i", "impact", factors.dynamic.impact),
    ]


def _effect_symbols(
    rated: RatedChecks,
    case: GoverningCase,
    symbol: RowSymbols,
    number: int,
    component: Component,
    dead: float,
) -> list[Symbol]:
    """One component's factored permanent and live effects, and their total at the limit."""
    assert rated.checks.combined
    name, quantity, rf = component.symbol, component.quantity, float(rated.rf[case.row])
    size, design_point = unit_of(quantity), _design_point(rated)

    def amount(value: float) -> str:
        return f"{value / size:.5g} {_UNITS[quantity]}"

    permanent = [
        f"{design_point or f'g_{load.symbol} or relief'} on {amount(effect)} of {load.symbol}"
        for load, effects in rated.checks.combined.permanent.items()
        if (effect := effects[number, case.row])
    ]
    response = "K_t" if component.is_shear else "K"
    on_live = f"{design_point or 'g_L'}, {response} and i on {amount(case.static[number])}"
    dead, live = dead / size, case.effects.live[number, 0] / size
    total = f"{name}_D + RF * {name}_L" if rf > 0 else "dead load alone"
    parts = (
        (f"{name}_D", "factored dead", SourcedFactor(dead, ", and ".join(permanent) or "none")),
        (f"{name}_L", "factored live", SourcedFactor(live, on_live)),
        (name, "total", SourcedFactor(dead + max(rf, 0.0) * live, total)),
    )
    return [
        symbol(written, f"{kind} {component.meaning}", value, quantity)
        for written, kind, value in parts
    ]


def _worst_permanent(effects: FactoredEffects, multiple: float) -> Floats:
    """Of one case: the end of each permanent effect's range that governs."""
    corners = np.array(list(product(*zip(effects.high[:, 0], effects.low[:, 0], strict=True)))).T
    totals = corners[..., None] + multiple * effects.live[:, None]
    worst: Floats = corners[:, effects.interaction.demand(totals, totals).argmax()]
    return worst
