"""The redundancy and reserve factors of one limit state: intact, and with each girder lost in turn.

PSRF = beta_system / beta_first_failure, and PSReF = beta_system / beta_element. DSRF and DSReF are
the same ratios of the equivalent strengths at overload.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from bridgerate.errors import AnalysisError
from bridgerate.methods.rated import below_under_dead_load
from bridgerate.methods.results import Rating
from bridgerate.studies.redundancy import elements, notes, strengths
from bridgerate.studies.redundancy.bending import BendingCollapse
from bridgerate.studies.redundancy.hinges import SpanMechanisms
from bridgerate.studies.redundancy.numerics.equivalent_strength import EquivalentStrength
from bridgerate.studies.redundancy.numerics.modes import FailureModes
from bridgerate.studies.redundancy.numerics.system_reliability import (
    LEAST_BETA,
    SystemReliability,
    system_beta,
    system_reliabilities,
)
from bridgerate.studies.redundancy.results import (
    CERTAIN,
    LostGirder,
    Mode,
    Redundancy,
    Reserve,
    Strength,
)
from bridgerate.studies.redundancy.sections import Sections
from bridgerate.studies.redundancy.strengths import ElementStrengths, SystemStrength
from bridgerate.studies.redundancy.user_modes import user_modes, written_modes


@dataclass(frozen=True)
class System:
    """The bridge as a system, in bending or in shear. Girders are numbered from 0."""

    sections: Sections
    beta_element: float  # of the weakest check

    @cached_property
    def first_failure(self) -> FailureModes:
        """The series system of all the elements."""
        return elements.first_failure(self.sections)

    def collapse(self, lost: int | None = None) -> FailureModes:
        """The series system of all the ways to collapse, with any lost girder's strength gone."""
        return FailureModes.join([self._generated_modes(lost), *user_modes(self.sections, lost)])

    def study(
        self, row: Redundancy, element_strengths: ElementStrengths
    ) -> tuple[Redundancy, list[Rating]]:
        """The row filled in, and the system's rating at each level.

        Raises AnalysisError if the equivalent strengths cannot be found.
        """
        sections, collapse = self.sections, self.collapse()
        notes.add_general(sections)
        systems = [self.first_failure, collapse]
        try:
            first_failure, system = system_reliabilities(systems, sections.variables)
        except AnalysisError as error:  # the strengths are found at other loads, and may still be
            first_failure = system = SystemReliability()
            row = replace(row, reason=str(error))
        targets = strengths.target_betas(sections.basis)
        at_first_failure, at_collapse = strengths.system_strengths(
            systems, sections.variables, [*targets.values()]
        )
        by_level = [
            _strengths_at(
                level,
                beta,
                element_strengths.weakest(index, sections.in_shear),
                at_first_failure[index].strength,
                at_collapse[index].strength,
            )
            for index, (level, beta) in enumerate(targets.items())
        ]
        overload, lost_girders = by_level[-1], self._lost_girders()
        row = replace(
            row,
            beta_first_failure=first_failure.beta,
            beta_system=system.beta,
            psrf=_ratio(system.beta, first_failure.beta),
            psref=_ratio(system.beta, self.beta_element),
            dsrf=_ratio(overload.rf_system, overload.rf_first_failure),
            dsref=_ratio(overload.rf_system, overload.rf_element),
            cov=system.cov,
            beta_bounds=system.bounds,
            modes=tuple(
                Mode(*label, beta if beta > LEAST_BETA else None, share)
                for label, beta, share in system.modes
            ),
            strengths=tuple(by_level),
            reserve=self._reserve("intact", collapse, system.beta),
            lost_girders=lost_girders,
            least_spared=_worst_to_lose(lost_girders),
            note=None if sections.in_shear else notes.redistribution_note(self._bending),
        )
        ratings = [
            self._rating(row, level, beta, solved)
            for (level, beta), solved in zip(targets.items(), at_collapse, strict=True)
        ]
        return replace(row, reason=_why_undefined(row)), ratings

    @cached_property
    def _bending(self) -> BendingCollapse:
        return BendingCollapse(self.sections, SpanMechanisms.of(self.sections))

    @cached_property
    def _generated_modes(self) -> Callable[[int | None], FailureModes]:
        """The function from any lost girder to the modes that follow from the geometry."""
        sections = self.sections
        if not sections.in_shear:
            notes.add_for_bending(self._bending)
            return self._bending.modes
        notes.add_for_shear(sections)
        if sections.line.bridge.redundancy.parallel_shear:
            return lambda lost: elements.parallel_shear(sections, lost)
        return lambda lost: (
            elements.brittle_shear(sections)
            if lost is None
            else elements.first_failure_after_loss(sections, lost)
        )

    def _lost_girders(self) -> tuple[LostGirder, ...]:
        """The bridge without each girder in turn. Mirror images are solved once."""
        layout, cases = self.sections.layout, list[LostGirder]()
        modes = written_modes(self.sections)
        names_girders = any(term.girder for mode in modes for term in mode.sections)
        for girder in range(layout.girder_count if layout.girder_count > 1 else 0):
            alike = girder if names_girders else layout.first_alike(girder)
            if alike < girder:
                cases.append(replace(cases[alike], girder=girder + 1))
            else:
                cases.append(self._without_girder(girder))
        return tuple(cases)

    def _without_girder(self, girder: int) -> LostGirder:
        sections, modes = self.sections, self.collapse(girder)
        target = strengths.target_betas(sections.basis)["overload"]
        try:
            beta, strength, reason = system_beta(modes, sections.variables), None, None
            if modes.nominal_load() > 0:
                solved = strengths.system_strengths([modes], sections.variables, [target])
                strength = solved[0][0].strength
            if beta is None:
                reason = CERTAIN
            elif strength is None:
                reason = below_under_dead_load(target)
        except AnalysisError as error:
            beta, strength, reason = None, None, str(error)
        member = sections.line.members[sections.layout.members[girder]]
        reserve = self._reserve("lost", modes, beta)
        return LostGirder(girder + 1, member, beta, _rf(strength), reserve, reason)

    def _reserve(self, state: str, collapse: FailureModes, beta: float | None) -> Reserve:
        """The reserve against the criteria for the state `intact` or `lost`."""
        ratio_needed = self.sections.basis[f"redundancy.{state}.ratio"]
        margin_needed = self.sections.basis[f"redundancy.{state}.margin"]
        first_load = self.first_failure.nominal_load()
        ratio = max(collapse.nominal_load(), 0.0) / first_load if first_load > 0 else None
        margin = None if beta is None else beta - self.beta_element
        strong_enough = ratio is not None and ratio >= ratio_needed
        safe_enough = margin is not None and margin >= margin_needed
        return Reserve(ratio, ratio_needed, margin, margin_needed, strong_enough and safe_enough)

    def _rating(self, row: Redundancy, level: str, beta: float, solved: SystemStrength) -> Rating:
        return strengths.strength_rating(
            self.sections.vehicle,
            beta,
            _rf(solved.strength),
            vehicle=row.vehicle,
            member="system",
            place=solved.likeliest_mode.place,
            location=solved.likeliest_mode.locations[0],
            limit_state=row.limit_state,
            method=strengths.SYSTEM_METHOD,
            level=level,
        )


def _rf(strength: EquivalentStrength | None) -> float | None:
    return strength.fitted if strength else None


def _strengths_at(level: str, beta: float, *fits: EquivalentStrength | None) -> Strength:
    """One level's result, from the strengths of the element, of first failure and of the system."""
    element, first_failure, system = map(_rf, fits)
    fit_error = max((abs(fit.fitted / fit.direct - 1) for fit in fits if fit), default=None)
    return Strength(level, beta, element, first_failure, system, fit_error)


def _ratio(numerator: float | None, denominator: float | None) -> float | None:
    """The ratio of two figures, which is undefined unless both are positive."""
    if numerator and denominator and min(numerator, denominator) > 0:
        return numerator / denominator
    return None


def _worst_to_lose(cases: tuple[LostGirder, ...]) -> int | None:
    """The girder whose loss leaves the least beta, or else the least nominal collapse load."""
    betas_compare = all(case.beta_system is not None or case.reason == CERTAIN for case in cases)

    def what_remains(case: LostGirder) -> tuple[float, float]:
        beta = case.beta_system if betas_compare and case.beta_system is not None else LEAST_BETA
        return beta, case.reserve.load_ratio or 0.0

    return min(cases, key=what_remains).girder if cases else None


def _why_undefined(row: Redundancy) -> str | None:
    """Say why any of the row's betas or factors is None."""
    reasons = []
    if row.beta_system is None or row.beta_first_failure is None:
        reasons.append(row.reason or CERTAIN)
    elif row.psrf is None or row.psref is None:
        reasons.append("PSRF and PSReF need both their betas to be positive")
    if row.dsrf is None or row.dsref is None:
        reasons.append(
            f"DSRF and DSReF need a strength, and {below_under_dead_load(row.strengths[-1].beta)}"
        )
    return "; ".join(reasons) or None
