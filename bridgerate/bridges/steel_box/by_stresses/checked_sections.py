"""The checked sections of a box that is given by its stresses, and the vehicles that they name."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from bridgerate.bridges.steel_box.by_stresses.model import same_name
from bridgerate.bridges.steel_box.by_stresses.stress_table import read_sections
from bridgerate.bridges.steel_box.model import CURVED, SteelBox
from bridgerate.errors import Fault, InputError
from bridgerate.files.text import beside, exists
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle


def resolved(bridge: Bridge, folder: Path, vehicle: Callable[[str, Path], Vehicle]) -> Bridge:
    """With any checked sections read from their CSV file, and their vehicles among the bridge's.

    Each section then holds its vehicle's own name. Raises InputError.
    """
    deck, key = bridge.superstructure, ("superstructure", "checked_sections")
    if not (isinstance(deck, SteelBox) and deck.checked_sections):
        return bridge
    faults: list[Fault] = []
    sections = [
        (it, bridge.origin.fault((*key, index, "vehicle"), ""))
        for index, it in enumerate(deck.sections)
    ]
    if isinstance(deck.checked_sections, str):
        path = beside(folder, deck.checked_sections)
        if not exists(path):
            raise InputError(bridge.origin.fault(key, f"no such file: {path}"))
        for section, line in read_sections(path):
            sections.append((section, Fault("", str(path), line, "vehicle")))
            for inner, message in section.flange_conflicts(CURVED) if deck.radius else ():
                faults.append(Fault(message, str(path), line, " ".join(map(str, inner))))
    listed = [it if isinstance(it, Vehicle) else vehicle(it, folder) for it in bridge.vehicles]
    found: dict[str, Vehicle] = {}
    for name, place in {it.vehicle: place for it, place in reversed(sections)}.items():
        try:
            own = (it for it in listed if same_name(it.name, name))
            found[name] = next(own, None) or vehicle(name, folder)
        except InputError as error:
            faults += [it if it.line else replace(place, message=str(it)) for it in error.faults]
    if faults:
        raise InputError(*faults[:10])
    named = tuple(it.model_copy(update={"vehicle": found[it.vehicle].name}) for it, _ in sections)
    vehicles = dict.fromkeys([*listed, *(found[it.vehicle] for it, _ in sections)])
    deck = deck.model_copy(update={"checked_sections": named})
    return bridge.model_copy(update={"superstructure": deck, "vehicles": tuple(vehicles)})
