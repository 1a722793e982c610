"""The built-in vehicles."""

from functools import cache
from typing import Any

from bridgerate import data
from bridgerate.model.fields import folded
from bridgerate.model.vehicle import Vehicle, VehicleType


def names() -> list[str]:
    """The name of every built-in vehicle."""
    return [keys["name"] for keys in _entries().values()]


def find(name: str) -> Vehicle | None:
    """The vehicle of this name, whatever its letter case, spaces and hyphens."""
    return _built(folded(name)) if folded(name) in _entries() else None


@cache
def standard(kind: VehicleType) -> tuple[Vehicle, ...]:
    """The 16 NATO standard vehicles of a kind, lightest first."""
    return tuple(_built(f"mlc{mlc}{kind[0]}") for mlc in data.load("nato")["classes"])


def doubts(vehicle: Vehicle) -> list[str]:
    """What a result must say about figures that are neither published nor the user's own."""
    if vehicle.standing not in ("unconfirmed", "assumed"):
        return []
    source = vehicle.source or "no source"
    return [f"The figures for {vehicle.name} are {vehicle.standing} ({source})."]


@cache
def _entries() -> dict[str, dict[str, Any]]:
    return {
        folded(name): {"name": name, **group["common"], **keys}
        for group in data.load("vehicles")
        for name, keys in group["vehicles"].items()
    }


@cache
def _built(key: str) -> Vehicle:
    return Vehicle.model_validate(_entries()[key])
