"""Reports on vehicles: one vehicle's class, and the built-in list."""

from collections.abc import Iterator, Sequence

from rich.console import RenderableType
from rich.text import Text

from bridgerate.model.vehicle import Vehicle
from bridgerate.output.display import Units, bullets, load_class, number, table
from bridgerate.output.report import Report, plain
from bridgerate.units import TONNE
from bridgerate.vehicles.classes import VehicleClass


def class_report(result: VehicleClass) -> Report:
    def page(units: Units) -> Iterator[RenderableType]:
        yield Text(
            f"{result.vehicle}: {result.vehicle_type} class {load_class(result.mlc)}", style="bold"
        )
        governing = f"{result.governing_effect} on a {units.length(result.governing_span)} span"
        yield table(
            f"Weight {units.weight(result.weight)}; governed by {governing}",
            ["class", "value"],
            [
                ["from the standard vehicles' curves", number(result.mlc_uncorrected, 1)],
                ["corrected for width", number(result.mlc_corrected, 1)],
                ["expedient, from weight alone", number(result.mlc_expedient, 1)],
            ],
        )
        yield bullets(result.assumptions)

    return Report(plain(result), [plain(result)], page)


def list_report(vehicles: Sequence[Vehicle]) -> Report:
    rows = [
        {
            "name": vehicle.name,
            "type": vehicle.type,
            "use": vehicle.use,
            "standing": vehicle.standing,
        }
        | {"weight": vehicle.total_weight / TONNE, "width": vehicle.width, "source": vehicle.source}
        for vehicle in vehicles
    ]

    def page(units: Units) -> Iterator[RenderableType]:
        weight, length = units.weight, units.length
        yield table(
            "Built-in vehicles",
            ["name", "type", "use", "standing", f"weight, {weight.name}", f"width, {length.name}"],
            (
                [
                    *(vehicle.name, vehicle.type, vehicle.use, vehicle.standing),
                    weight.number(vehicle.total_weight / TONNE),
                    length.number(vehicle.width, 2),
                ]
                for vehicle in vehicles
            ),
            text=4,
        )

    return Report({"vehicles": rows}, rows, page)
