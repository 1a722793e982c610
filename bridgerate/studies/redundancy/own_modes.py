"""The modes that the bridge file writes out, as the paper's coefficients."""

import numpy as np

from bridgerate.errors import InputError
from bridgerate.model.base import under
from bridgerate.model.bridge import Bridge
from bridgerate.model.redundancy import CollapseMode, ModeSection
from bridgerate.studies.redundancy.numerics.mode_margins import Label, Modes
from bridgerate.studies.redundancy.sections import Sections, usage


def refuse_misfits(bridge: Bridge, girders: int, shear_checked: bool) -> None:
    """Raise InputError for a mode with sections that the bridge does not have."""
    settings = bridge.redundancy
    misfits = list(settings.site_conflicts(sum(bridge.spans), bridge.hogs, girders))
    for index, mode in enumerate(settings.modes):
        if mode.in_shear and not shear_checked:
            message = "is in shear, which is not checked: give the stirrups or shear_capacity"
            misfits.append((("modes", index), message))
    if misfits:
        raise InputError(
            *(bridge.origin.fault(*it) for it in under(("redundancy",), iter(misfits)))
        )


def written(sections: Sections) -> list[CollapseMode]:
    """Those of this limit state."""
    return [it for it in sections.line.bridge.redundancy.modes if it.in_shear == sections.in_shear]


def own_modes(sections: Sections, lost: int | None = None) -> list[Modes]:
    return [_mode(sections, it, lost) for it in written(sections)]


def _mode(sections: Sections, mode: CollapseMode, lost: int | None) -> Modes:
    checks = sections.checks
    terms = [
        (girder, _row(sections, it, girder), it.coefficients)
        for it in mode.sections
        for girder in ([it.girder - 1] if it.girder else range(sections.layout.count))
    ]
    girders, rows, coefficients = map(np.array, zip(*terms, strict=True))
    resistance, dead, live = coefficients.T
    margin = sections.margins(
        sections.variable(girders, rows)[None],
        (resistance * checks.resistance[rows] * (girders != lost))[None],
        (dead @ sections.dead[rows])[None],
        (live @ sections.live[rows])[None],
    )
    locations = tuple(dict.fromkeys(checks.location[rows].round(9).tolist()))
    return Modes.of([Label(mode.name, str(checks.place[rows[0]]), locations)], margin)


def _row(sections: Sections, term: ModeSection, girder: int) -> int:
    """The nearest row; of those that are as near, as at a change of section, the most used."""
    checks = sections.checks
    own = sections.member == sections.layout.members[girder]
    rows = np.flatnonzero(own & (checks.limit_state == term.limit_state))
    distance = np.abs(checks.location[rows] - term.at)
    rows = rows[distance <= distance.min() + 1e-6]
    use = usage(checks.resistance[rows], sections.dead[rows], sections.live[rows])
    return int(rows[use[1].argmax()])
