"""A line of girders that stands in for a grillage must not look safer than the grillage does."""

import math
from dataclasses import dataclass, replace

import numpy as np

from bridgerate.arrays import Flags
from bridgerate.errors import AnalysisError
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.studies.redundancy.sections import Sections

_OF_WEBS = ("shear", "web_yield", "web_buckling")
_TOLERANCE = 1e-4  # in beta
_TRIES = 30


@dataclass(frozen=True)
class Handicap:
    """Multiples of the strength and of the live effect, for one limit state."""

    strength: float = 1.0
    live: float = 1.0

    def on_checks(self, loaded: LoadedChecks, rows: Flags) -> LoadedChecks:
        return loaded.scaled(np.where(rows, self.strength, 1.0), np.where(rows, self.live, 1.0))

    def on_sections(self, sections: Sections) -> Sections:
        checks = replace(sections.checks, resistance=self.strength * sections.checks.resistance)
        live, response = self.live * sections.live, self.live * sections.response
        return replace(sections, checks=checks, live=live, response=response)


def matched(
    line: LoadedChecks, sections: dict[str, Sections], real: LoadedChecks
) -> tuple[LoadedChecks, dict[str, Sections]]:
    """The line, with each limit state's weakest element no safer than that of the real checks.

    Whether the line has too much strength or too little load is not known. Blaming the load gives
    the lower ratings where those are above 1, and blaming the strength where they are below.
    """
    of_webs, found = np.isin(real.checks.limit_state, _OF_WEBS), dict(sections)
    betas = line.betas
    for name, own in sections.items():
        rows = (line.checks.limit_state == "shear") == own.in_shear
        beta = float(real.betas[of_webs == own.in_shear].min(initial=np.inf))
        if betas[rows].min() > beta + _TOLERANCE:
            blame = _on_live if beta > line.basis["redundancy.overload"] else _on_strength
            handicap = blame(line.rows(rows), beta)
            line, found[name] = handicap.on_checks(line, rows), handicap.on_sections(own)
            line.basis.assume(
                "Redundancy: where the line of girders is safer than the checks, its live load is "
                "raised or its strength lowered until their weakest elements have the same beta. "
                "The equivalent strengths then err low, at times by far."
            )
    return line, found


def _on_live(line: LoadedChecks, beta: float) -> Handicap:
    return Handicap(live=float(line.margins.rating_at(beta)[0].min()))


def _on_strength(line: LoadedChecks, beta: float) -> Handicap:
    """By the secant method on the multiple's logarithm, as beta may be negative."""
    rows = np.ones(len(line.checks), dtype=bool)
    before, excess_before, size = 0.0, line.beta - beta, 0.2
    for _ in range(_TRIES):
        handicap = Handicap(strength=math.exp(-size))
        excess = handicap.on_checks(line, rows).beta - beta
        if abs(excess) < _TOLERANCE:
            return handicap
        step = min(1.0, excess * (size - before) / (excess_before - excess))
        before, excess_before, size = size, excess, max(size + step, 0.0)
    raise AnalysisError("the line of girders could not be matched to the checks")
