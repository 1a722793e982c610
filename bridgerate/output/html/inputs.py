"""The inputs as they were understood."""

import math
from collections.abc import Iterable

from rich.console import RenderableType

from bridgerate import units as u
from bridgerate.model.base import Model
from bridgerate.output.display import Unit, Units, table
from bridgerate.output.html.listing import Entry, entries


def listed(title: str, model: Model, units: Units, without: Iterable[str] = ()) -> RenderableType:
    """Return a table of the model's keys, two to a row, which halves its length."""
    shown = [
        (entry.key.removeprefix("superstructure."), _value(entry, units))
        for entry in entries(model)
        if not entry.key.startswith(tuple(without))
    ]
    half = math.ceil(len(shown) / 2)
    right = [*shown[half:], ("", "")]
    rows = ([*a, *b] for a, b in zip(shown[:half], right, strict=False))
    return table(title, ["key", "value"] * 2, rows, text=4)


def _value(entry: Entry, units: Units) -> str:
    def as_text(value: object) -> str:
        if isinstance(value, tuple):  # a reading, with its kind
            return f"{value[0]:.5g} ({value[1]}, in kN and m)"
        if isinstance(value, float) and entry.dimension:
            unit = _unit(entry.dimension, value, units)
            return f"{value / unit.size:.5g} {unit.name}"
        if isinstance(value, bool):
            return str(value).lower()
        return f"{value:.5g}" if isinstance(value, float) else str(value)

    return ", ".join(map(as_text, entry.values)) + ("" if entry.written else " (default)")


def _unit(dimension: u.Dimension, value: float, units: Units) -> Unit:
    """Return the unit in which to show a value, in the chosen system of units."""
    system = {"kN": 0, "tf": 1, "kip": 2}[units.force.name]
    names = {
        u.LENGTH: ("mm", "mm", "in") if abs(value) < 1.5 else ("m", "m", "ft"),
        u.AREA: ("mm2", "mm2", "in2"),
        u.FORCE: ("kN", "t", "kip"),
        u.MOMENT: ("kN·m", "t·m", "kip·ft"),
        u.LINE_LOAD: ("kN/m", "t/m", "kip/ft"),
        u.STRESS: ("MPa", "kgf/cm2", "ksi"),
        u.UNIT_WEIGHT: ("kN/m3", "t/m3", "pcf"),
    }.get(dimension, dimension.spellings[:1] * 3)
    return Unit(names[system], u.parse_quantity(f"1 {names[system]}", dimension))
