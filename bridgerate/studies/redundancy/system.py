"""The reserve of one limit state: intact, and with each girder lost in turn."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from bridgerate.errors import AnalysisError
from bridgerate.methods.rated import below_under_dead_load
from bridgerate.methods.results import Rating
from bridgerate.studies.redundancy import elements, notes, strengths
from bridgerate.studies.redundancy.bending import Bending
from bridgerate.studies.redundancy.hinges import Hinges
from bridgerate.studies.redundancy.numerics.equivalent_strength import Fit
from bridgerate.studies.redundancy.numerics.mode_margins import Label, Modes
from bridgerate.studies.redundancy.numerics.mode_sampling import (
    HOPELESS,
    Reliability,
    beta_of,
    reliability,
)
from bridgerate.studies.redundancy.own_modes import own_modes, written
from bridgerate.studies.redundancy.results import (
    CERTAIN,
    LostGirder,
    Mode,
    Redundancy,
    Reserve,
    Strength,
)
from bridgerate.studies.redundancy.sections import Sections
from bridgerate.studies.redundancy.strengths import Elements


@dataclass(frozen=True)
class System:
    sections: Sections
    beta_element: float

    @cached_property
    def first_failure(self) -> Modes:
        return elements.first_failure(self.sections)

    def collapse(self, lost: int | None = None) -> Modes:
        return Modes.join([self._generated(lost), *own_modes(self.sections, lost)])

    def study(self, row: Redundancy, rated: Elements) -> tuple[Redundancy, list[Rating]]:
        """Fills in the row. Raises AnalysisError if the equivalent strengths cannot be found."""
        sections, collapse = self.sections, self.collapse()
        notes.of_any(sections)
        try:
            first, system = reliability([self.first_failure, collapse], sections.scatter)
        except AnalysisError as error:  # the strengths are found at other loads, and may still be
            first = system = Reliability(None, None, None, ())
            row = replace(row, reason=str(error))
        levels = strengths.targets(sections.basis)
        firsts, systems = strengths.system_strengths(
            [self.first_failure, collapse], sections.scatter, [*levels.values()]
        )
        found = [
            _strength(level, beta, rated.least(i, sections.in_shear), firsts[i][0], systems[i][0])
            for i, (level, beta) in enumerate(levels.items())
        ]
        overload, lost = found[-1], self._lost_girders()
        row = replace(
            row,
            beta_first_failure=first.beta,
            beta_system=system.beta,
            psrf=_ratio(system.beta, first.beta),
            psref=_ratio(system.beta, self.beta_element),
            dsrf=_ratio(overload.rf_system, overload.rf_first_failure),
            dsref=_ratio(overload.rf_system, overload.rf_element),
            cov=system.cov,
            beta_bounds=system.bounds,
            modes=tuple(
                Mode(*label, beta if beta > HOPELESS else None, share)
                for label, beta, share in system.modes
            ),
            strengths=tuple(found),
            reserve=self._reserve("intact", collapse, system.beta),
            lost_girders=lost,
            least_spared=_least_spared(lost),
            note=None if sections.in_shear else notes.on_redistribution(self._bending),
        )
        ratings = [
            self._rating(row, *it, *own) for it, own in zip(levels.items(), systems, strict=True)
        ]
        return replace(row, reason=_why_undefined(row)), ratings

    @cached_property
    def _bending(self) -> Bending:
        return Bending(self.sections, Hinges.of(self.sections))

    @cached_property
    def _generated(self) -> Callable[[int | None], Modes]:
        sections = self.sections
        if not sections.in_shear:
            notes.of_bending(self._bending)
            return self._bending.collapse
        notes.of_shear(sections)
        if sections.line.bridge.redundancy.parallel_shear:
            return lambda lost: elements.parallel_shear(sections, lost)
        return lambda lost: (
            elements.brittle_shear(sections)
            if lost is None
            else elements.beside_a_loss(sections, lost)
        )

    def _lost_girders(self) -> tuple[LostGirder, ...]:
        layout, found = self.sections.layout, list[LostGirder]()
        alike = not any(it.girder for mode in written(self.sections) for it in mode.sections)
        for girder in range(layout.count if layout.count > 1 else 0):
            twin = layout.twin(girder) if alike else girder
            found.append(
                replace(found[twin], girder=girder + 1) if twin < girder else self._without(girder)
            )
        return tuple(found)

    def _without(self, girder: int) -> LostGirder:
        sections, modes = self.sections, self.collapse(girder)
        overload = strengths.targets(sections.basis)["overload"]
        try:
            beta = beta_of(modes, sections.scatter)
            fit = None
            if modes.nominal_load() > 0:
                fit = strengths.system_strengths([modes], sections.scatter, [overload])[0][0][0]
            reason = CERTAIN if beta is None else None if fit else below_under_dead_load(overload)
        except AnalysisError as error:
            beta, fit, reason = None, None, str(error)
        member = sections.line.members[sections.layout.members[girder]]
        reserve = self._reserve("lost", modes, beta)
        return LostGirder(girder + 1, member, beta, fit.load if fit else None, reserve, reason)

    def _reserve(self, state: str, modes: Modes, beta: float | None) -> Reserve:
        least, needed = (
            self.sections.basis[f"redundancy.{state}.{it}"] for it in ("ratio", "margin")
        )
        first = self.first_failure.nominal_load()
        ratio = max(modes.nominal_load(), 0.0) / first if first > 0 else None
        margin = None if beta is None else beta - self.beta_element
        adequate = ratio is not None and margin is not None and ratio >= least and margin >= needed
        return Reserve(ratio, least, margin, needed, adequate)

    def _rating(
        self, row: Redundancy, level: str, beta: float, fit: Fit | None, mode: Label
    ) -> Rating:
        return strengths.rating(
            self.sections.vehicle,
            beta,
            fit.load if fit else None,
            vehicle=row.vehicle,
            member="system",
            place=mode.place,
            location=mode.locations[0],
            limit_state=row.limit_state,
            method=strengths.SYSTEM,
            level=level,
        )


def _strength(level: str, beta: float, *fits: Fit | None) -> Strength:
    element, first, system = (it.load if it else None for it in fits)
    error = max((abs(it.load / it.direct - 1) for it in fits if it), default=None)
    return Strength(level, beta, element, first, system, error)


def _ratio(above: float | None, below: float | None) -> float | None:
    return above / below if above and below and min(above, below) > 0 else None


def _least_spared(lost: tuple[LostGirder, ...]) -> int | None:
    """By beta, and by the nominal collapse load where that does not tell."""
    known = all(it.beta_system is not None or it.reason == CERTAIN for it in lost)

    def left(it: LostGirder) -> tuple[float, float]:
        beta = it.beta_system if known and it.beta_system is not None else HOPELESS
        return beta, it.reserve.load_ratio or 0.0

    return min(lost, key=left).girder if lost else None


def _why_undefined(row: Redundancy) -> str | None:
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
