"""The redundancy study of one vehicle. It reports beside the verdict, and never changes it."""

from dataclasses import replace

import numpy as np

from bridgerate.basis import Basis
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.bridges.girders.mechanisms import girder_line
from bridgerate.checks import Crossing, MissingInputError, Structure
from bridgerate.errors import AnalysisError
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.methods.results import Rating, where
from bridgerate.methods.verdict import CrossingReliability
from bridgerate.model.bridge import Bridge
from bridgerate.studies.redundancy import notes
from bridgerate.studies.redundancy.layout import girder_members
from bridgerate.studies.redundancy.own_modes import refuse_misfits
from bridgerate.studies.redundancy.results import Redundancy
from bridgerate.studies.redundancy.sections import Sections
from bridgerate.studies.redundancy.stand_in import matched
from bridgerate.studies.redundancy.strengths import LEVELS, SYSTEM, Elements
from bridgerate.studies.redundancy.system import System

MOST_GIRDER_SPANS = 300  # girders times spans; the work grows faster than this does
_FAILURES = (AnalysisError, ArithmeticError)


def study(
    bridge: Bridge, structure: Structure, reliability: CrossingReliability, basis: Basis
) -> tuple[list[Redundancy], list[Rating]]:
    """A row for flexure and one for shear, and the equivalent strengths as ratings.

    Where no answer can be found, a row holds the reason. Only a mode in the bridge file that does
    not fit the bridge raises anything: InputError.
    """
    loaded = reliability.deciding.tables[0]
    try:
        line = girder_line(structure)
        notes.on_tables_left_out(reliability.deciding, basis)
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            return _study(bridge, line, loaded, line is not structure, basis)
    except MissingInputError as error:
        basis.warn(f"There is no redundancy table: {error}.")
        return [], []
    except _FAILURES as error:
        reason = _why(error, basis)
        return [Redundancy(loaded.vehicle.name, "flexure", loaded.crossing.name, reason=reason)], []


def _why(error: Exception, basis: Basis) -> str:
    reason = str(error) if isinstance(error, AnalysisError) else f"the arithmetic failed ({error})"
    basis.warn(f"The redundancy study is incomplete: {reason}.")
    return reason


def _study(
    bridge: Bridge, line: GirderLine, loaded: LoadedChecks, stands_in: bool, basis: Basis
) -> tuple[list[Redundancy], list[Rating]]:
    vehicle, girders = loaded.vehicle, len(girder_members(line))
    crossing = Crossing.of(vehicle, caution=not loaded.crossing.convoy)
    each = Sections.of(line, vehicle, crossing, basis)
    refuse_misfits(bridge, girders, "shear" in each)
    if stands_in:
        loaded, each = matched(LoadedChecks.of(line, vehicle, crossing, basis), each, loaded)
    in_shear, rated = loaded.checks.limit_state == "shear", Elements.of(loaded)
    rows, ratings = [], list(rated.ratings())
    for name, sections in each.items():
        worst = int(np.where(in_shear == sections.in_shear, loaded.betas, np.inf).argmin())
        beta = float(loaded.betas[worst])
        row = Redundancy(vehicle.name, name, loaded.crossing.name, beta)
        try:
            if girders * len(bridge.spans) > MOST_GIRDER_SPANS:
                raise AnalysisError(
                    f"girders times spans is over the limit of {MOST_GIRDER_SPANS}; "
                    "assess the bridge in shorter lengths"
                )
            row, system = System(sections, beta).study(row, rated)
            ratings += system
        except _FAILURES as error:
            row = replace(row, reason=_why(error, basis))
            keys = where(loaded.checks, worst, vehicle)
            keys.update(member="system", limit_state=name)
            keys.update(method=SYSTEM, rf=None, allowable_weight=None, reason=row.reason)
            ratings += [Rating(**keys, level=it) for it in LEVELS]
        rows.append(row)
    return rows, ratings
