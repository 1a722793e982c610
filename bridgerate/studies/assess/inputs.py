"""Everything that an assessment is asked about, loaded and checked together."""

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.errors import Fault, InputError
from bridgerate.files.load import (
    Source,
    collecting,
    load_bridge,
    load_inspection,
    load_vehicles,
    with_sections,
)
from bridgerate.methods import catalogue
from bridgerate.model.bridge import Bridge
from bridgerate.model.fields import choice
from bridgerate.model.fit import refuse_misfits
from bridgerate.model.inspection import Inspection
from bridgerate.model.vehicle import Vehicle


@dataclass(frozen=True)
class Inputs:
    bridge: Bridge
    inspection: Inspection
    vehicles: tuple[Vehicle, ...]
    methods: tuple[str, ...] | None


def gather(
    bridge: Bridge | Source,
    vehicles: Iterable[Vehicle | Source] | None,
    inspection: Inspection | Source | None,
    methods: Iterable[str] | None,
) -> Inputs:
    """Raises InputError with the faults of all of them."""
    faults: list[Fault] = []
    listed: Iterable[Vehicle | Source] = ()
    if isinstance(vehicles, str | PathLike | Vehicle):
        vehicles = [vehicles]
    with collecting(faults):
        if not isinstance(bridge, Bridge):
            bridge = load_bridge(bridge)
        elif bridge.by_stresses:
            bridge = with_sections(bridge, Path())
        listed, inspection = bridge.vehicles, inspection or bridge.inspection
    with collecting(faults):
        if not isinstance(inspection, Inspection):
            inspection = Inspection() if inspection is None else load_inspection(inspection)
        if isinstance(bridge, Bridge):
            refuse_misfits(inspection, bridge)

    distinct: tuple[Vehicle, ...] = ()
    with collecting(faults):
        distinct = load_vehicles(listed if vehicles is None else vehicles)
    if isinstance(bridge, Bridge):
        faults += _without_stresses(bridge, distinct)

    chosen = []
    for name in [methods] if isinstance(methods, str) else methods or ():
        try:
            chosen.append(choice(*catalogue.NAMES).read(name))
        except ValueError as error:
            faults.append(Fault(str(error), key="method"))
    if faults or not (isinstance(bridge, Bridge) and isinstance(inspection, Inspection)):
        raise InputError(*faults)
    return Inputs(bridge, inspection, distinct, tuple(dict.fromkeys(chosen)) or None)


def _without_stresses(bridge: Bridge, vehicles: Iterable[Vehicle]) -> list[Fault]:
    """One vehicle's stresses say nothing of another's, even if it has the same name."""
    deck = bridge.superstructure
    if not (isinstance(deck, SteelBox) and deck.sections):
        return []
    names = dict.fromkeys(it.vehicle for it in deck.sections)
    own = [it for it in bridge.vehicles if isinstance(it, Vehicle) and it.name in names]
    return [
        bridge.origin.fault(
            ("superstructure", "checked_sections"),
            f"has stresses for {', '.join(names)}, and none for {'another ' * (it.name in names)}"
            f"{it.name}: add them, or give the boxes' geometry",
        )
        for it in vehicles
        if it not in own
    ]
