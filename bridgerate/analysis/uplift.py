"""The warning that a vehicle lifts a bearing. The analysis holds them down; real ones may not."""

from collections.abc import Sequence

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.model.vehicle import Vehicle


def lifted(
    names: Sequence[str],
    structure: Floats,
    surfacing: Floats,
    live: Floats,
    vehicle: Vehicle,
    basis: Basis,
) -> str | None:
    """From each bearing's dead reactions and its least live one, with impact.

    Warns of a bearing that may lift. Names it, if it does so under the load as it is.
    """
    dead, factor = structure + surfacing, basis["uplift.live"]
    sure = sum(
        np.minimum(it, it * basis[f"relief.{name}"])
        for name, it in (("structure", structure), ("surfacing", surfacing))
    )
    lifts = bool((dead + live).min() < 0)
    left = dead + live if lifts else sure + factor * live
    worst, count = int(left.round(3).argmin()), int((left < 0).sum())
    if count:
        others = f", and {count - 1} more" if count > 1 else ""
        basis.warn(
            f"Uplift: {vehicle.name} {'lifts' if lifts else 'may lift'} the "
            f"{names[worst]}{others}. Its reaction is {dead[worst]:.0f} kN dead and "
            f"{live[worst]:.0f} kN live"
            + ("" if lifts else f", and negative with {factor:g} times the live load")
            + ". The results hold only while every bearing stays down."
        )
    return names[worst] if lifts else None
