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
from bridgerate.studies.redundancy.line_matching import matched_to_checks
from bridgerate.studies.redundancy.results import Redundancy
from bridgerate.studies.redundancy.sections import Sections
from bridgerate.studies.redundancy.strengths import LEVELS, SYSTEM_METHOD, ElementStrengths
from bridgerate.studies.redundancy.system import System
from bridgerate.studies.redundancy.user_modes import require_modes_to_fit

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
        notes.add_tables_left_out(reliability.deciding, basis)
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            return _study(bridge, line, loaded, line is not structure, basis)
    except MissingInputError as error:
        basis.warn(f"There is no redundancy table: {error}.")
        return [], []
    except _FAILURES as error:
        reason = _warn_incomplete(error, basis)
        return [Redundancy(loaded.vehicle.name, "flexure", loaded.crossing.name, reason=reason)], []


def _warn_incomplete(error: Exception, basis: Basis) -> str:
    """Warn that the study is incomplete, and return the reason."""
    reason = str(error) if isinstance(error, AnalysisError) else f"the arithmetic failed ({error})"
    basis.warn(f"The redundancy study is incomplete: {reason}.")
    return reason


def _study(
    bridge: Bridge, line: GirderLine, loaded: LoadedChecks, replaces_structure: bool, basis: Basis
) -> tuple[list[Redundancy], list[Rating]]:
    """Study the line. `loaded` holds the real checks, which it must match if it replaces them."""
    vehicle, girder_count = loaded.vehicle, len(girder_members(line))
    crossing = Crossing.of(vehicle, caution=not loaded.crossing.convoy)
    by_limit_state = Sections.by_limit_state(line, vehicle, crossing, basis)
    require_modes_to_fit(bridge, girder_count, "shear" in by_limit_state)
    if replaces_structure:
        line_checks = LoadedChecks.of(line, vehicle, crossing, basis)
        loaded, by_limit_state = matched_to_checks(line_checks, by_limit_state, loaded)
    in_shear, element_strengths = loaded.checks.limit_state == "shear", ElementStrengths.of(loaded)
    rows, ratings = [], list(element_strengths.ratings())
    for limit_state, sections in by_limit_state.items():
        weakest = int(np.where(in_shear == sections.in_shear, loaded.betas, np.inf).argmin())
        beta_element = float(loaded.betas[weakest])
        row = Redundancy(vehicle.name, limit_state, loaded.crossing.name, beta_element)
        try:
            if girder_count * len(bridge.spans) > MOST_GIRDER_SPANS:
                raise AnalysisError(
                    f"girders times spans is over the limit of {MOST_GIRDER_SPANS}; "
                    "assess the bridge in shorter lengths"
                )
            row, system_ratings = System(sections, beta_element).study(row, element_strengths)
            ratings += system_ratings
        except _FAILURES as error:
            row = replace(row, reason=_warn_incomplete(error, basis))
            keys = where(loaded.checks, weakest, vehicle)
            keys.update(member="system", limit_state=limit_state)
            keys.update(method=SYSTEM_METHOD, rf=None, allowable_weight=None, reason=row.reason)
            ratings += [Rating(**keys, level=level) for level in LEVELS]
        rows.append(row)
    return rows, ratings
