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
    """Warns of a bearing that may lift, and names it if it does so under the load as it is.

    The arrays hold each bearing's dead reactions, and its least live one with impact.
    """
    dead, factor = structure + surfacing, basis["uplift.live"]
    factored_dead = sum(
        np.minimum(reaction, reaction * basis[f"relief.{name}"])
        for name, reaction in (("structure", structure), ("surfacing", surfacing))
    )
    lifts = bool((dead + live).min() < 0)
    net = dead + live if lifts else factored_dead + factor * live
    worst, count = int(net.round(3).argmin()), int((net < 0).sum())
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
