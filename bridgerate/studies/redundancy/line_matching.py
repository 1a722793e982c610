"""Matches a line of girders to the grillage that it replaces, so that it never looks safer."""

import math
from dataclasses import dataclass, replace

import numpy as np

from bridgerate.arrays import Flags
from bridgerate.errors import AnalysisError
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.studies.redundancy.sections import Sections

_WEB_LIMIT_STATES = ("shear", "web_yield", "web_buckling")
_TOLERANCE = 1e-4  # in beta
_MOST_ITERATIONS = 30


@dataclass(frozen=True)
class MatchingFactors:
    """The factors on the line's resistance and on its live effect, in one limit state."""

    resistance: float = 1.0
    live: float = 1.0

    def on_checks(self, loaded: LoadedChecks, rows: Flags) -> LoadedChecks:
        """The checks with these factors on the rows that are marked."""
        return loaded.scaled(np.where(rows, self.resistance, 1.0), np.where(rows, self.live, 1.0))

    def on_sections(self, sections: Sections) -> Sections:
        """The sections with these factors on them all."""
        checks = replace(sections.checks, resistance=self.resistance * sections.checks.resistance)
        live, response_ratio = self.live * sections.live, self.live * sections.response_ratio
        return replace(sections, checks=checks, live=live, response_ratio=response_ratio)


def matched_to_checks(
    line: LoadedChecks, by_limit_state: dict[str, Sections], real: LoadedChecks
) -> tuple[LoadedChecks, dict[str, Sections]]:
    """The line's checks and sections, with each limit state's weakest element no safer than that
    of the real checks.

    Whether the line has too much strength or too little load is not known. Raising the load gives
    the lower ratings where those are above 1, and lowering the strength where they are below.
    """
    on_webs, matched = np.isin(real.checks.limit_state, _WEB_LIMIT_STATES), dict(by_limit_state)
    line_betas = line.betas
    for limit_state, sections in by_limit_state.items():
        rows = (line.checks.limit_state == "shear") == sections.in_shear
        real_beta = float(real.betas[on_webs == sections.in_shear].min(initial=np.inf))
        if line_betas[rows].min() > real_beta + _TOLERANCE:
            carries_vehicle = real_beta > line.basis["redundancy.overload"]
            solve = _raised_live_load if carries_vehicle else _lowered_resistance
            factors = solve(line.rows(rows), real_beta)
            line = factors.on_checks(line, rows)
            matched[limit_state] = factors.on_sections(sections)
            line.basis.assume(
                "Redundancy: where the line of girders is safer than the checks, its live load is "
                "raised or its strength lowered until their weakest elements have the same beta. "
                "The equivalent strengths then err low, at times by far."
            )
    return line, matched


def _raised_live_load(line: LoadedChecks, beta: float) -> MatchingFactors:
    """The factor on the live load that brings the weakest element down to this beta."""
    return MatchingFactors(live=float(line.margins.rating_at(beta)[0].min()))


def _lowered_resistance(line: LoadedChecks, beta: float) -> MatchingFactors:
    """The factor on the resistance that brings the weakest element down to this beta.

    It is found by the secant method on the factor's logarithm, as beta may be negative.
    """
    all_rows = np.ones(len(line.checks), dtype=bool)
    previous_reduction, previous_excess, reduction = 0.0, line.beta - beta, 0.2
    for _ in range(_MOST_ITERATIONS):
        factors = MatchingFactors(resistance=math.exp(-reduction))
        excess = factors.on_checks(line, all_rows).beta - beta
        if abs(excess) < _TOLERANCE:
            return factors
        step = min(1.0, excess * (reduction - previous_reduction) / (previous_excess - excess))
        previous_reduction, previous_excess = reduction, excess
        reduction = max(reduction + step, 0.0)
    raise AnalysisError("the line of girders could not be matched to the checks")
