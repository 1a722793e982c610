"""The sagging strength of concrete with FRP strips in its soffit, and its statistics."""

import copy
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.bridges.concrete import concrete_strength, frp_scatter
from bridgerate.bridges.concrete.frp_layout import Layout
from bridgerate.bridges.concrete.frp_model import GRADES, Frp
from bridgerate.bridges.concrete.frp_scatter import Scatter
from bridgerate.bridges.girders.deck import Capacity, GirderSections
from bridgerate.bridges.rc_girder.model import TBeam
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.concrete_section import ConcreteSection
from bridgerate.mechanics.sections.nsm_section import NsmFailure, NsmSection, Strips, Value
from bridgerate.model.bridge import Bridge
from bridgerate.units import MPA, figures

MODES = {
    "debonding": "debonding of the strips",
    "crushing": "crushing of the concrete",
    "rupture": "rupture of the strips",
}
LOSS = "the loss of the FRP (`strengthen` checks it)"
CORRODED = (
    "The result holds only once the corrosion is repaired: corroding steel splits the cover that "
    "holds the FRP strips. Until then, rate the bridge without them."
)
BRITTLE = (
    "With the FRP, a section fails before its bars' strain reaches 0.005, and so with little "
    "warning. Beta takes no account of that."
)
PEELING = (
    "The FRP strips end where the moment can exceed the cracking moment, so they may peel off "
    "with the cover before they give the strength counted. Run them on towards the supports."
)


@dataclass(frozen=True)
class Outcome:
    """A strengthened section where its dead moment is greatest."""

    name: str  # of its statistics
    mode: str
    scatter: Scatter


class Reinforcement:
    """The strips of one deck."""

    def __init__(self, frp: Frp, deck: TBeam | Slab, bridge: Bridge, basis: Basis) -> None:
        self.frp, self.family, self.basis = frp, deck.type, basis
        self.supports, self.hogs = list(accumulate(bridge.spans, initial=0.0)), bridge.hogs
        self.layout = Layout.of(frp, deck, basis)
        self.lengths = self.layout.anchored(frp, bridge.spans)
        self.strips = min(frp.strips, self.layout.room)
        self.outcomes: dict[tuple[ConcreteSection, float, int], Outcome] = {}
        self._plain: dict[ConcreteSection, Floats] = {}
        self._describe()

    def with_strips(self, strips: int) -> "Reinforcement":
        """So many, whether or not they fit."""
        other = copy.copy(self)
        other.strips = strips
        return other

    def bonds_to(self, strength: float) -> bool:
        """Whether concrete of this strength can be relied on to hold strips."""
        return strength >= self.basis["frp.concrete.least"] * (1 - 1e-9)

    def lies_in(self, zone: Zone) -> bool:
        """Whether strips run through the zone, if only to be anchored."""
        reach = self.layout.anchorage
        return any(a - reach < zone.end and zone.start < b + reach for a, b in self.lengths)

    def acts(self, sections: GirderSections, strength: float) -> bool:
        """Whether the strips count here. With none, as a search tries, no bond is in doubt."""
        basis, zone, damage = self.basis, sections.zone, sections.damage
        if self.strips and self.lies_in(zone):
            if not self.bonds_to(strength):
                basis.warn(
                    f"The FRP is not counted where {self.weakness(strength)}. Do not rely on "
                    "strips elsewhere that are anchored in it."
                )
                return False
            if damage.bar_loss or damage.stirrup_loss or damage.penetration:
                basis.warn(CORRODED)
        return any(start <= zone.middle <= end for start, end in self.lengths)

    def weakness(self, strength: float) -> str:
        return (
            f"concrete of {strength / MPA:.4g} MPa is too weak to hold strips, which need "
            f"{self.basis['frp.concrete.least'] / MPA:g} MPa (ACI 440.2R, unconfirmed)"
        )

    def limit(
        self, section: ConcreteSection, strength: float, sections: GirderSections
    ) -> Capacity:
        """`section` has no strips, and `strength` is its concrete's."""
        dead = np.maximum(np.broadcast_to(sections.dead, sections.along.shape), 0.0)
        peak, plain = int(dead.argmax()), section.failure.moment
        nominal = nsm_section(section, strength)
        initial = dead * max(0.0, section.elastic_strain(self.layout.depth))
        found = self._solve(nominal, self._strips(initial), np.full(len(dead), plain))
        key = section, round(float(initial[peak]), 9), self.strips
        if key not in self.outcomes:
            moment = float(found.moment[peak])
            crushes = bool(np.broadcast_to(found.crushes, dead.shape)[peak])
            self.outcomes[key] = self._sample(section, nominal, key[1], moment, crushes)
        outcome = self.outcomes[key]
        axis, strain, stress = (
            np.broadcast_to(it, dead.shape)
            for it in (found.neutral_axis, found.bar_strain, found.frp_stress)
        )
        self._remark(section, sections, outcome, float(strain.min()))
        if self._ends_cracked(section, strength, sections, float(found.moment.max())):
            self.basis.warn(PEELING)
        working = [
            concrete_strength.flexure_working(section, strength, float(axis[peak])),
            f"{figures('mm2', A_f=self.strips * self.layout.strip_area)} at "
            + figures("mm", d_f=self.layout.depth),
            figures("MPa", f_f=float(stress[peak])),
            f"e_bi {initial[peak]:.3g} under the greatest dead moment, by {MODES[outcome.mode]}",
        ]
        # Strips let go suddenly, so a section with them never turns as a hinge.
        brittleness = concrete_strength.brittleness(strain)
        return Capacity(found.moment, outcome.name, ", ".join(working), brittleness=brittleness)

    def _strips(self, initial_strain: Value) -> Strips:
        it = self.layout
        area, psi = self.strips * it.strip_area, self.basis["frp.psi"]
        return Strips(area, it.depth, it.modulus, it.strength, it.strain_limit, initial_strain, psi)

    def _solve(self, section: NsmSection, strips: Strips, plain: Floats) -> NsmFailure:
        solve = section.by_rupture if self.frp.formula == "paper" else section.by_compatibility
        return solve(strips, plain)

    def _sample(
        self,
        section: ConcreteSection,
        nominal: NsmSection,
        initial_strain: float,
        moment: float,
        crushes: bool,
    ) -> Outcome:
        basis, name = self.basis, f"{self.family}.flexure"
        grade = self._grade(section.bar_strength)
        built, strips = frp_scatter.drawn(nominal, self._strips(initial_strain), grade, basis)
        if section not in self._plain:
            self._plain[section] = built.plain_moment(strips)
        plain = self._plain[section]
        found = frp_scatter.scatter(
            plain / section.failure.moment,
            self._solve(built, strips, plain).moment / moment,
            basis[f"{name}.bias"],
            basis[f"{name}.cov"],
        )
        source = f"Monte Carlo of a section with FRP, {frp_scatter.DRAWS} draws"
        mode = "rupture" if self.frp.formula == "paper" else "debonding"
        registered = basis.computed_strength(f"{name}.frp", found.bias, found.cov, source)
        return Outcome(registered, "crushing" if crushes else mode, found)

    def _grade(self, strength: float) -> str:
        nearest = min(GRADES, key=lambda it: abs(GRADES[it] * MPA - strength))
        if not self.frp.rebar_grade:
            self.basis.assume(f"The bars scatter as {nearest}, the grade nearest in strength.")
        return self.frp.rebar_grade or nearest

    def _ends_cracked(
        self, section: ConcreteSection, strength: float, sections: GirderSections, capacity: float
    ) -> bool:
        """Whether an end in this span cracks under the heaviest loads that the span can carry.

        Their envelope is a parabola from the nearer support up to the section's capacity, which
        it reaches at midspan, or at 0.4 of a continuous span.
        """
        left, right = self.supports[sections.zone.span : sections.zone.span + 2]
        ends = [it for it in (self.frp.start, self.frp.end) if it and left < it < right]
        inside = max((min(it - left, right - it) for it in ends), default=0.0)
        part = min(1.0, inside / ((0.4 if self.hogs else 0.5) * (right - left)))
        modulus = shapes.inertia(section.shape) / (section.height - shapes.centroid(section.shape))
        cracking = self.basis["frp.cracking"] * materials.root_strength(strength) * modulus
        return capacity * part * (2 - part) > cracking

    def _remark(
        self, section: ConcreteSection, sections: GirderSections, outcome: Outcome, strain: float
    ) -> None:
        basis = self.basis
        basis.assume(f"Failure mode with FRP ({sections.member}): {MODES[outcome.mode]}.")
        if strain < section.bar_strength / section.bar_modulus:
            basis.warn(
                "With the FRP, a section fails before its bars yield: without warning, and more "
                "variably than the statistics assume."
            )
        if strain < concrete_strength.DUCTILE_STRAIN:
            basis.warn(BRITTLE)
        if sections.remaining < 1:
            basis.assume("A remaining strength under 1 reduces the FRP's part as well.")
        left = basis["frp.lost.phi"] * sections.remaining * section.failure.moment
        if left < basis["frp.lost.dead"] * np.max(sections.dead):
            basis.warn("If the FRP were lost, the bridge could not be relied on to carry itself.")

    def _describe(self) -> None:
        basis, frp = self.basis, self.frp
        if self.strips < frp.strips:
            basis.warn(
                f"Only {self.strips} of the {frp.strips} FRP strips are counted: "
                f"{self.layout.shortage}."
            )
        if not self.lengths:
            basis.warn("The FRP is not counted: its strips are too short to be anchored.")
        if frp.formula == "paper":
            basis.warn(
                "The paper's formula lets the FRP reach rupture, with no debonding, weathering or "
                "strain already present. Real strips seldom do: do not design by it."
            )
        else:
            basis.assume("The FRP was bonded to cracked concrete under all of the dead load.")
        basis.assume(
            f"The FRP counts in sagging only, from {self.layout.anchorage:.2f} m inside its ends "
            "and the supports: the bars' depth, and then a bond length. Allowable-stress ratings "
            "take no credit for it."
        )
        basis.assume(
            "A section with FRP has a lognormal resistance, whose mean and COV are sampled. The "
            "model error is that which gives the plain section its usual statistics, and neither "
            "the bias nor the COV may be better than those."
        )
        basis.leave_unchecked("service stresses, creep and end peeling of the FRP")
        basis.leave_unchecked(LOSS)


def nsm_section(section: ConcreteSection, strength: float) -> NsmSection:
    """The same section, in the form that takes strips and arrays."""
    concrete = section.concrete
    return NsmSection(
        shape=tuple((it.width, it.top, it.bottom) for it in section.shape),
        bars=tuple((it.area, it.depth) for it in section.bars),
        strength=strength,
        modulus=concrete.modulus,
        block_stress=concrete.block_stress,
        block_depth=concrete.block_depth,
        crushing_strain=concrete.crushing_strain,
        bar_strength=section.bar_strength,
        bar_modulus=section.bar_modulus,
    )
