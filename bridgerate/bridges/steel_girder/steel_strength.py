"""Steel I-girders in flexure and shear, after AASHTO LRFD 6.10 and its appendix A6."""

import math
from dataclasses import dataclass
from functools import cached_property

from bridgerate.bridges.girders.deck import Capacity
from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.checks import AllowableStresses
from bridgerate.codes.aashto_lrfd.steel_shear import SHEAR_YIELD
from bridgerate.mechanics.sections.steel_section import Elastic, ISection, Plate
from bridgerate.units import MPA, figures

FLEXURE = "steel_girder.flexure"
_CREEP = 3.0  # on the modular ratio, for lasting loads


@dataclass(frozen=True)
class BareGirder:
    """Steel alone, with its compressed flange on top and braced at this distance.

    The moment is taken as uniform between the braces, which is the worst case.
    """

    section: ISection
    strength: float
    unbraced: float
    riveted: bool = False  # then it is not taken past first yield

    def capacities(self, stresses: AllowableStresses | None) -> list[Capacity]:
        if stresses is None:
            return [Capacity(self.nominal_moment, FLEXURE, self._working, rotates=self.compact)]
        return [
            Capacity(
                stresses.steel * min(self.nominal_moment, *self._yield_moments),
                FLEXURE,
                self._working,
            )
        ]

    def elastic_limits(self, steel: float) -> list[Capacity]:
        """Either flange reaching this part of its strength."""
        return [Capacity(steel * min(self._yield_moments), FLEXURE, self._working)]

    @cached_property
    def nominal_moment(self) -> float:
        """The least of flange yield, flange buckling and lateral-torsional buckling."""
        compression, tension = self._yield_moments
        return min(
            self._flange_buckling(self._plateau(compression) * self.load_shedding),
            self._lateral_buckling(self._plateau(compression) * self.load_shedding),
            self._plateau(tension),
        )

    @cached_property
    def compact(self) -> bool:
        """Whether nothing buckles before the plastic moment, so that a hinge can turn."""
        plastic = self.section.plastic(self.strength).moment
        return self._stocky and self.nominal_moment >= plastic * (1 - 1e-9)

    @cached_property
    def load_shedding(self) -> float:
        """R_b: the loss where a slender web buckles and sheds its stress to the flange."""
        excess = max(0.0, self._web_slenderness - 5.7 * self._root)
        ratio = min(10.0, 2 * self._compressed_web_area / self._flange_area)
        flange_alone = 1 / (1 + 2 * self._compressed_web_area / (6 * self._flange_area))
        return max(1 - ratio / (1200 + 300 * ratio) * excess, flange_alone)

    @cached_property
    def _working(self) -> str:
        plastic = self.section.plastic(self.strength).moment
        moments = figures(
            "kN*m", M_y=min(self._yield_moments), M_p=plastic, M_n=self.nominal_moment
        )
        return f"{figures('MPa', f_y=self.strength)}, {figures('m', L_b=self.unbraced)}, {moments}"

    @cached_property
    def _elastic(self) -> Elastic:
        return self.section.elastic()

    @property
    def _root(self) -> float:
        return math.sqrt(STEEL_MODULUS / self.strength)

    @property
    def _yield_moments(self) -> tuple[float, float]:
        top, bottom = (self._elastic.stress(depth) for depth in (0.0, self.section.height))
        return -self.strength / top, self.strength / bottom

    @property
    def _flange_area(self) -> float:
        return self.section.top.width * self.section.top.thickness

    @property
    def _compressed_web_area(self) -> float:
        return self.section.web_above(self._elastic.axis) * self.section.web.thickness

    @property
    def _web_slenderness(self) -> float:
        return 2 * self._compressed_web_area / self.section.web.thickness**2

    @property
    def _stocky(self) -> bool:
        """Whether the section may pass first yield, and count on its torsional stiffness."""
        top, bottom = (f.thickness * f.width**3 for f in (self.section.top, self.section.bottom))
        slender = self._web_slenderness >= 5.7 * self._root
        return top / bottom >= 0.3 and not (slender or self.riveted) and self.strength <= 485 * MPA

    @property
    def _onset(self) -> float:
        """The stress in the compressed flange at which yielding starts, given residual stress."""
        compression, tension = self._yield_moments
        return self.strength * max(0.5, min(0.7, tension / compression))

    def _plateau(self, yield_moment: float) -> float:
        """From the plastic moment for a compact web down to the yield moment for a slender one."""
        plastic = self.section.plastic(self.strength)
        if not self._stocky:
            return min(yield_moment, plastic.moment)
        slender = 5.7 * self._root
        shape_factor = plastic.moment / min(self._yield_moments)
        elastic, yielded = map(self.section.web_above, (self._elastic.axis, plastic.axis))
        compact = self._root / (0.54 * shape_factor - 0.09) ** 2 * elastic / max(yielded, 1e-9)
        if self._web_slenderness <= compact:
            return plastic.moment
        along = (self._web_slenderness - compact) / (slender - compact)
        return min(plastic.moment, _between(plastic.moment, yield_moment, along))

    def _at_stress(self, stress: float) -> float:
        return self.load_shedding * stress / -self._elastic.stress(0.0)

    def _flange_buckling(self, plateau: float) -> float:
        flange, web = self.section.top, self.section.web
        slenderness = flange.width / (2 * flange.thickness)
        k = min(0.76, max(0.35, 4 / math.sqrt(web.width / web.thickness)))
        compact, slender = 0.38 * self._root, 0.95 * math.sqrt(STEEL_MODULUS * k / self._onset)
        if slenderness > slender:
            return self._at_stress(0.9 * STEEL_MODULUS * k / slenderness**2)
        along = (slenderness - compact) / (slender - compact)
        return _between(plateau, self._at_stress(self._onset), along)

    def _lateral_buckling(self, plateau: float) -> float:
        section, modulus = self.section, -1 / self._elastic.stress(0.0)
        radius = section.top.width / math.sqrt(
            12 * (1 + self._compressed_web_area / (3 * self._flange_area))
        )
        arm = section.height - (section.top.thickness + section.bottom.thickness) / 2
        torsion = section.torsion_constant / (modulus * arm) if self._stocky else 0.0
        strain = self._onset / STEEL_MODULUS
        short = radius * self._root
        long = 1.95 * radius / strain * math.sqrt(torsion + math.hypot(torsion, 2.6 * strain))
        if self.unbraced <= long:
            along = (self.unbraced - short) / (long - short)
            return _between(plateau, self._at_stress(self._onset), along)
        squared = (self.unbraced / radius) ** 2
        euler = math.pi**2 * STEEL_MODULUS / squared
        return self._at_stress(euler * math.sqrt(1 + 0.078 * torsion * squared))


@dataclass(frozen=True)
class CompositeGirder:
    """Steel and slab together, in sagging."""

    section: ISection
    strength: float
    slab: Plate
    slab_strength: float
    modular_ratio: float
    shored: bool
    continuous: bool
    riveted: bool = False

    def capacities(self, stresses: AllowableStresses | None) -> list[Capacity]:
        if stresses:
            return self.elastic_limits(stresses.steel, stresses.concrete)
        if self._plastic_moment is None:
            return self.elastic_limits(1.0, 0.6)
        slab = figures("mm", b=self.slab.width, t=self.slab.thickness)
        strengths = figures("MPa", f_y=self.strength, f_c=self.slab_strength)
        working = f"plastic, {slab}, {strengths}"
        limits = [Capacity(self._plastic_moment, FLEXURE, working, rotates=True)]
        if self.continuous:  # yielding sheds moment to the piers, so stop at 1.3 M_y
            limits += [
                Capacity(
                    1.3 * it.capacity,
                    FLEXURE,
                    f"1.3 times {it.working}",
                    1.3 * it.noncomposite_weight - 0.3,
                    1.3 * it.superimposed_weight - 0.3,
                    rotates=True,
                )
                for it in self.elastic_limits(1.0)
            ]
        return limits

    def elastic_limits(self, steel: float, concrete: float | None = None) -> list[Capacity]:
        """Each flange, and the slab, reaching this part of its strength."""
        noncomposite, superimposed, live = self._stages
        height, web = self.section.height, self.section.web
        # The top flange may lie on the composite axis, where live load would never fail it.
        top = max(-live.stress(0.0), 0.1 * live.stress(height))
        shedding = 1.0
        if web.width / web.thickness > 150:
            shedding = BareGirder(self.section, self.strength, 0.0).load_shedding
        limits = [
            Capacity(
                part * steel * self.strength / abs(stress),
                FLEXURE,
                _reaching(part * steel * self.strength, 1 / abs(stress)),
                max(0.0, noncomposite.stress(depth) / stress),
                max(0.0, superimposed.stress(depth) / stress),
            )
            for depth, stress, part in ((height, live.stress(height), 1.0), (0.0, -top, shedding))
        ]
        if concrete:
            stress = -live.stress(-self.slab.thickness) / self.modular_ratio
            early_part = 1.0 if self.shored else 0.0
            allowed = concrete * self.slab_strength
            working = _reaching(allowed, 1 / stress)
            limits.append(Capacity(allowed / stress, FLEXURE, working, early_part))
        return limits

    @cached_property
    def _stages(self) -> tuple[Elastic, Elastic, Elastic]:
        """The sections that carry self weight, added dead load and live load."""
        lasting = self.section.elastic(self.slab, _CREEP * self.modular_ratio)
        noncomposite = lasting if self.shored else self.section.elastic()
        return noncomposite, lasting, self.section.elastic(self.slab, self.modular_ratio)

    @cached_property
    def _plastic_moment(self) -> float | None:
        """None if the web would buckle, or the slab crush, before the section is plastic."""
        web = self.section.web
        plastic = self.section.plastic(self.strength, self.slab, 0.85 * self.slab_strength)
        depth = (plastic.axis + self.slab.thickness) / (self.section.height + self.slab.thickness)
        slenderness = 2 * self.section.web_above(plastic.axis) / web.thickness
        compact = (
            slenderness <= 3.76 * math.sqrt(STEEL_MODULUS / self.strength)
            and web.width / web.thickness <= 150
            and self.strength <= 485 * MPA
            and not self.riveted
        )
        return plastic.moment * min(1.0, 1.07 - 0.7 * depth) if compact and depth <= 0.42 else None


def shear(
    web: Plate, strength: float, stiffeners: float | None, stresses: AllowableStresses | None
) -> Capacity:
    """Yield or buckling of the web, with no tension field."""
    k = 5.0
    if stiffeners and stiffeners <= 3 * web.width:
        k += 5 * (web.width / stiffeners) ** 2
    stockiness = math.sqrt(STEEL_MODULUS * k / strength) * web.thickness / web.width
    buckling = min(1.0, 1.12 * stockiness, 1.57 * stockiness**2)
    stress = strength * (stresses.steel_shear if stresses else SHEAR_YIELD)
    sizes = figures("mm", D=web.width, t_w=web.thickness)
    working = f"{sizes}, {figures('MPa', v=stress)}, k {k:.4g}, C {buckling:.4g}"
    return Capacity(buckling * stress * web.width * web.thickness, "steel.shear", working)


def _reaching(stress: float, modulus: float) -> str:
    return f"{figures('MPa', f=stress)} on the composite {figures('m3', S=modulus)}"


def _between(first: float, last: float, along: float) -> float:
    return first + (last - first) * max(0.0, along)
