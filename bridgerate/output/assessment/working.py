"""The working of a rating, laid out for a checker with a calculator."""

import re
from collections.abc import Iterable, Iterator

from rich.console import RenderableType
from rich.text import Text

from bridgerate.checks import CHECKED_SECTION
from bridgerate.methods.results import Explanation, PlacedLoad, Symbol, Where
from bridgerate.output.display import Unit, Units, bullets, table
from bridgerate.units import MPA, STRESS, parse_quantity


def stress_unit(units: Units) -> Unit:
    """The one that goes with the unit of force. Results hold stresses in MPa."""
    name = {"tf": "kgf/cm2", "kip": "ksi"}.get(units.force.name, "MPa")
    return Unit(name, parse_quantity(f"1 {name}", STRESS) / MPA)


def place(result: Where, units: Units) -> str:
    member = f"{result.member} girder" if result.member.endswith("terior") else result.member
    limit_state = result.limit_state.replace("_", " ")
    at = "" if result.location is None else f", at {units.length(result.location, 2)}"
    if result.place == CHECKED_SECTION:
        return f"{limit_state}, section {member}{at}"
    return f"{limit_state}, {member}, {result.place}{at}"


def pages(explanations: Iterable[Explanation], units: Units) -> Iterator[RenderableType]:
    """One for each rating. Clauses that an earlier page has worked through are not repeated."""
    worked: dict[tuple[str, ...], str] = {}
    for explanation in explanations:
        yield from _page(explanation, units, worked)


def _steps(
    explanation: Explanation, worked: dict[tuple[str, ...], str]
) -> Iterator[RenderableType]:
    """The clauses behind each symbol. `worked` names the page on which each calculation stands."""
    for symbol in explanation.symbols:
        if steps := tuple(symbol.source.splitlines()[1:]):
            yield Text()
            if steps in worked:
                yield Text(f"{symbol.symbol} is worked out as for {worked[steps]}.")
            else:
                worked[steps] = _title(explanation)
                yield Text(f"{symbol.symbol}, the {symbol.meaning}, clause by clause:")
                yield bullets(steps)


def _title(explanation: Explanation) -> str:
    return f"{explanation.vehicle}, {explanation.method}, {explanation.level}"


def _page(
    explanation: Explanation, units: Units, worked: dict[tuple[str, ...], str]
) -> Iterator[RenderableType]:
    shown = {symbol.symbol: _shown(symbol, units) for symbol in explanation.symbols}
    yield table(
        f"Working: {_title(explanation)}\n{place(explanation, units)}",
        ["symbol", "value", "meaning and source"],
        ([s.symbol, " ".join(shown[s.symbol]), _described(s)] for s in explanation.symbols),
        text=3,
    )
    numbers = {k: f"({value})" if value[0] == "-" else value for k, (value, _) in shown.items()}

    def substituted(equation: str) -> str:
        return re.sub(r"[A-Za-z_]\w*", lambda match: numbers.get(match[0], match[0]), equation)

    yield from _steps(explanation, worked)
    yield Text()
    if explanation.utilisation:
        reached = (
            "1: the limit is reached" if explanation.rf > 0 else "over 1 under dead load alone"
        )
        yield bullets(
            [explanation.utilisation, substituted(explanation.utilisation), reached], "used ="
        )
    yield bullets(
        [explanation.equation, substituted(explanation.equation), f"{explanation.rf:.4f}"], "RF ="
    )
    if explanation.place == CHECKED_SECTION:
        return
    loads = ", ".join(_load(load, units) for load in explanation.loads) or "no axles"
    if explanation.lane_load:
        intensity = units.force.number(explanation.lane_load * units.length.size, 3)
        loads += f"; {intensity} {units.force.name}/{units.length.name} wherever it adds"
    yield bullets([f"{loads}. A load beyond the bridge has no effect."], "Position:")


def _described(symbol: Symbol) -> str:
    source = symbol.source.partition("\n")[0]
    return f"{symbol.meaning}; {source}{f' ({symbol.standing})' if symbol.standing else ''}"


def _shown(symbol: Symbol, units: Units) -> tuple[str, str]:
    kinds = {"force": units.force, "moment": units.moment, "stress": stress_unit(units)}
    unit = kinds.get(symbol.quantity or "")
    value = round(symbol.value / (unit.size if unit else 1.0), 9)
    return f"{value:z.6g}", unit.name if unit else ""


def _load(load: PlacedLoad, units: Units) -> str:
    weight, end = units.force(load.weight), units.length(load.end, 2)
    if load.across is not None:
        end += f" ({units.length(load.across, 2)} across)"
    if load.start == load.end:
        return f"{weight} at {end}"
    return f"{weight} from {units.length.number(load.start, 2)} to {end}"
