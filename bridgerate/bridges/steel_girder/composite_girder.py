"""The flexural capacity of a steel I-girder that is composite with its slab, in sagging."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from bridgerate.bridges.girders.deck import Capacity
from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.bridges.steel_girder.bare_girder import FLEXURE, compressed_web
from bridgerate.checks import AllowableStresses
from bridgerate.codes.aashto_lrfd import composite_girders as composite
from bridgerate.codes.clause import Calculation
from bridgerate.mechanics.sections.steel_section import Elastic, ISection, Plate
from bridgerate.units import figures

# The top flange may lie on the composite neutral axis, where live load would never fail it. So its
# live stress is taken as at least this part of the bottom flange's.
_LEAST_TOP_STRESS = 0.1


class _Stages(NamedTuple):
    """The elastic sections that carry each load, and the clauses that gave them."""

    self_weight: Elastic  # the steel alone, or the long-term section if the girder was shored
    long_term: Elastic  # for superimposed dead load
    short_term: Elastic  # for live load
    calculation: Calculation


@dataclass(frozen=True)
class CompositeGirder:
    """Steel and slab together. The slab's width is its effective width."""

    section: ISection
    yield_strength: float
    slab: Plate
    slab_strength: float
    modular_ratio: float
    shored: bool
    continuous: bool
    riveted: bool = False  # then it is not taken past first yield

    def capacities(self, allowable: AllowableStresses | None) -> list[Capacity]:
        """The limits on the moment, of which the worst governs.

        A section that is not both compact and ductile is taken only to first yield.
        """
        if allowable:
            return self.stress_limits(allowable.steel, allowable.concrete)
        moment, sheet = self._compact_moment
        if moment is None:
            return self.stress_limits(1.0, composite.SLAB_STRESS_LIMIT, sheet)
        slab = figures("mm", b=self.slab.width, t=self.slab.thickness)
        strengths = figures("MPa", f_y=self.yield_strength, f_c=self.slab_strength)
        working = f"plastic, {slab}, {strengths}"
        limits = [Capacity(moment, FLEXURE, working, rotates=True, calculation=sheet)]
        if self.continuous:
            limits += map(_in_continuous_span, self.stress_limits(1.0))
        return limits

    def stress_limits(
        self,
        steel_ratio: float,
        concrete_ratio: float | None = None,
        earlier: Calculation | None = None,
    ) -> list[Capacity]:
        """The moments at which each flange, and the slab, reach these parts of their strengths."""
        limits = [self._flange_limit(top, steel_ratio, earlier) for top in (False, True)]
        if concrete_ratio:
            limits.append(self._slab_limit(concrete_ratio, earlier))
        return limits

    def _flange_limit(
        self, top: bool, stress_ratio: float, earlier: Calculation | None
    ) -> Capacity:
        """Stresses from the three stages add up, so dead moments count for more than live ones."""
        stages, web, height = self._stages, self.section.web, self.section.height
        sheet = Calculation(earlier, stages.calculation)
        depth, sign = (0.0, -1) if top else (height, 1)
        live_stress = max(
            sign * stages.short_term.stress(depth),
            _LEAST_TOP_STRESS * stages.short_term.stress(height),
        )
        modulus, load_shedding = 1 / live_stress, 1.0
        if top and web.width / web.thickness > composite.MOST_SLENDER_WEB:
            load_shedding = compressed_web(self.section, self.yield_strength, sheet).load_shedding
        noncomposite, superimposed = (
            sheet.apply(
                composite.dead_load_multiplier, modulus, sign * stage.section_modulus(depth)
            )
            for stage in (stages.self_weight, stages.long_term)
        )
        moment = sheet.apply(
            composite.flange_stress_moment,
            stress_ratio,
            load_shedding,
            self.yield_strength,
            modulus,
        )
        working = _working(load_shedding * stress_ratio * self.yield_strength, modulus)
        return Capacity(moment, FLEXURE, working, noncomposite, superimposed, calculation=sheet)

    def _slab_limit(self, stress_ratio: float, earlier: Calculation | None) -> Capacity:
        """The slab takes no stress from self weight unless the girder was shored."""
        sheet, ratio = Calculation(earlier), self.modular_ratio
        modulus = -self._stages.short_term.section_modulus(-self.slab.thickness)
        moment = sheet.apply(
            composite.slab_stress_moment, stress_ratio, self.slab_strength, ratio, modulus
        )
        working = _working(stress_ratio * self.slab_strength, ratio * modulus)
        return Capacity(moment, FLEXURE, working, 1.0 if self.shored else 0.0, calculation=sheet)

    @cached_property
    def _stages(self) -> _Stages:
        sheet = Calculation()
        long_term_ratio = sheet.apply(composite.long_term_modular_ratio, self.modular_ratio)
        long_term = self.section.elastic(self.slab, long_term_ratio)
        short_term = self.section.elastic(self.slab, self.modular_ratio)
        self_weight = long_term if self.shored else self.section.elastic()
        return _Stages(self_weight, long_term, short_term, sheet)

    @cached_property
    def _compact_moment(self) -> tuple[float | None, Calculation]:
        """M_n, or None if the section may not be taken as plastic; and the clauses that say so."""
        section, strength, sheet = self.section, self.yield_strength, Calculation()
        if self.riveted:
            return None, sheet
        slab_stress = composite.SLAB_PLASTIC_STRESS * self.slab_strength
        plastic = section.plastic(strength, self.slab, slab_stress)
        web = section.web_above(plastic.axis), section.web.width, section.web.thickness
        depths = plastic.axis + self.slab.thickness, section.height + self.slab.thickness
        compact = sheet.apply(composite.is_compact, *web, strength, STEEL_MODULUS)
        if not (compact and sheet.apply(composite.is_ductile, *depths)):
            return None, sheet
        return sheet.apply(composite.compact_moment, plastic.moment, *depths), sheet


def _in_continuous_span(first_yield: Capacity) -> Capacity:
    """The limit of 1.3 M_y, from that of first yield in one flange."""
    sheet = Calculation(first_yield.calculation)
    noncomposite, superimposed = (
        sheet.apply(composite.continuous_span_multiplier, weight)
        for weight in (first_yield.noncomposite_weight, first_yield.superimposed_weight)
    )
    moment = sheet.apply(composite.continuous_span_moment, float(first_yield.capacity))
    working = f"1.3 times {first_yield.working}"
    return Capacity(
        moment, FLEXURE, working, noncomposite, superimposed, rotates=True, calculation=sheet
    )


def _working(stress: float, section_modulus: float) -> str:
    return f"{figures('MPa', f=stress)} on the composite {figures('m3', S=section_modulus)}"
