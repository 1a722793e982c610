"""Reinforced concrete in flexure and shear, ultimate and allowable."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.bridges.concrete.model import Stirrups
from bridgerate.bridges.girders.deck import Capacity, GirderSections
from bridgerate.checks import AllowableStresses
from bridgerate.mechanics.sections.concrete_section import ConcreteSection
from bridgerate.units import MPA, figures

_MOST_STIRRUP_STRENGTH = 520 * MPA
DUCTILE_STRAIN = 0.005  # of the steel at failure, from which a section gives ample warning
# The concrete's shear stress, over the root of its strength.
ULTIMATE_SHEAR, _ALLOWABLE_SHEAR = 0.166, 0.079
WEB_CRUSHING = 0.25  # the most shear stress, over the concrete's strength
LEVER_OF_DEPTH, LEVER_OF_HEIGHT = 0.9, 0.72


def flexure(section: ConcreteSection, strength: float, stresses: AllowableStresses | None) -> float:
    """The nominal moment by strain compatibility, or the cracked section's allowable one."""
    if stresses is None:
        return section.failure.moment
    bar_stress = stresses.bar_stress(section.bar_strength)
    elastic = section.elastic_moment(bar_stress, stresses.concrete * strength)
    return min(elastic, section.failure.moment)


def flexure_working(section: ConcreteSection, strength: float, axis: float | None = None) -> str:
    """Depths are from the compressed face; c is that of the neutral axis at failure."""
    return ", ".join(
        [
            figures("mm", b=section.shape[0].width, c=axis or section.failure.neutral_axis),
            *(
                f"{figures('mm2', A_s=it.area)} at {figures('mm', d=it.depth)}"
                for it in section.bars
            ),
            figures("MPa", f_y=section.bar_strength, f_c=strength),
        ]
    )


def brittleness(steel_strain: Floats | float) -> Floats:
    """From 0 where the steel's strain at failure is 0.005 or more, to 1 where it is 0.002."""
    return np.asarray(np.interp(steel_strain, [0.002, DUCTILE_STRAIN], [1.0, 0.0]))


def warn_over_reinforced(basis: Basis) -> None:
    basis.warn(
        "A section is over-reinforced: its steel does not yield before the concrete crushes, so "
        "it fails without warning, and more variably than the statistics assume."
    )


def note_stirrups(stirrups: Sequence[Stirrups], basis: Basis) -> None:
    if not stirrups:
        basis.leave_unchecked("shear (no stirrups are given)")
        basis.warn("Shear is not checked, and old girders often fail in it first: give stirrups.")


def shear_depth(effective_depth: float, height: float) -> float:
    """The lever arm d_v, at the lower bounds that AASHTO LRFD allows."""
    return min(effective_depth, max(LEVER_OF_DEPTH * effective_depth, LEVER_OF_HEIGHT * height))


def shear_root(strength: float) -> float:
    """Stronger concrete cracks through its aggregate, and gains nothing in shear."""
    return min(materials.root_strength(strength), 8 * MPA)


@dataclass(frozen=True)
class Web:
    """A web in shear, with cracks at 45 degrees as in the simplified method of AASHTO LRFD."""

    width: float
    depth: float  # d_v
    strength: float
    stirrup_ratio: float = 0.0
    stirrup_strength: float = 0.0

    def with_stirrups(
        self,
        listed: Sequence[Stirrups],
        strength: float | None,
        sections: GirderSections,
        basis: Basis,
    ) -> "Web":
        """With what is left of the stirrups at this spot."""
        here = next((it for it in listed if it.covers(sections.zone.middle)), None)
        if here is None:
            basis.assume("Where no stirrups are listed, the concrete alone carries the shear.")
            return self
        if here.spacing > self.depth:
            basis.warn("Stirrups further apart than the shear depth are not counted.")
            return self
        area = here.steel_area * sections.damage.bar_area(
            sections.damage.stirrup_loss, here.diameter
        )
        yielding = materials.bar_strength(here.strength or strength, basis)
        return replace(
            self,
            stirrup_ratio=area / (here.spacing * self.width),
            stirrup_strength=min(yielding, _MOST_STIRRUP_STRENGTH),
        )

    @property
    def stirrup_stress(self) -> float:
        """The shear stress that the stirrups carry."""
        return min(self.stirrup_ratio * self.stirrup_strength, 0.66 * shear_root(self.strength))

    @property
    def reinforced(self) -> bool:
        """Whether it has the least stirrups that keep a crack closed."""
        return self.stirrup_stress >= 0.083 * shear_root(self.strength)

    @property
    def concrete_stress(self) -> float:
        """Without the least stirrups it falls with depth, as in CSA A23.3."""
        factor = ULTIMATE_SHEAR if self.reinforced else min(ULTIMATE_SHEAR, 0.23 / (1 + self.depth))
        return factor * shear_root(self.strength)

    @property
    def working(self) -> str:
        stresses = figures("MPa", f_c=self.strength, v_s=self.stirrup_stress)
        return f"{figures('mm', b_v=self.width, d_v=self.depth)}, {stresses}"

    def limit(self, stresses: AllowableStresses | None) -> Capacity:
        stress = min(self.concrete_stress + self.stirrup_stress, WEB_CRUSHING * self.strength)
        if stresses:
            steel = self.stirrup_ratio * stresses.bar_stress(self.stirrup_strength)
            steel = min(steel, stresses.bars * self.stirrup_stress)
            stress = min(stress, self.concrete_stress * _ALLOWABLE_SHEAR / ULTIMATE_SHEAR + steel)
        statistics = "concrete.shear" if self.reinforced else "plain_concrete.shear"
        return Capacity(stress * self.width * self.depth, statistics, self.working)
