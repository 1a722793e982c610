"""The flexural capacity of a steel I-girder with no composite slab, or in hogging."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from bridgerate.bridges.girders.deck import Capacity
from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.checks import AllowableStresses
from bridgerate.codes.aashto_lrfd import steel_buckling as buckling
from bridgerate.codes.aashto_lrfd import steel_flexure as flexure
from bridgerate.codes.clause import Calculation
from bridgerate.mechanics.sections.steel_section import Elastic, ISection
from bridgerate.units import figures

FLEXURE = "steel_girder.flexure"  # names the statistics of the resistance


class CompressedWeb(NamedTuple):
    """The web of the steel section alone, in bending."""

    depth: float  # D_c
    slenderness: float  # lambda_w
    noncompact_limit: float  # lambda_rw
    area_ratio: float  # a_wc
    load_shedding: float  # R_b


def compressed_web(section: ISection, yield_strength: float, sheet: Calculation) -> CompressedWeb:
    """How slender the web is, and how much load it sheds to the compression flange."""
    flange, thickness = section.top, section.web.thickness
    depth = section.web_above(section.elastic().axis)
    slenderness = sheet.apply(flexure.web_slenderness, depth, thickness)
    limit = sheet.apply(flexure.noncompact_web_limit, yield_strength, STEEL_MODULUS)
    ratio = sheet.apply(flexure.web_area_ratio, depth, thickness, flange.width, flange.thickness)
    load_shedding = sheet.apply(flexure.load_shedding_factor, ratio, slenderness, limit)
    return CompressedWeb(depth, slenderness, limit, ratio, load_shedding)


class _YieldMoments(NamedTuple):
    compression: float  # M_yc
    tension: float  # M_yt


class _Anchors(NamedTuple):
    """What both buckling curves are drawn from."""

    web: CompressedWeb
    plateau: float  # M_max
    onset_stress: float  # F_yr
    onset_moment: float  # M_yr


@dataclass(frozen=True)
class BareGirder:
    """Steel alone, with its compression flange on top.

    The moment is taken as uniform between that flange's braces, which is the worst case.
    """

    section: ISection
    yield_strength: float
    unbraced_length: float
    riveted: bool = False  # then it is not taken past first yield

    def capacities(self, allowable: AllowableStresses | None) -> list[Capacity]:
        """The nominal moment or, with allowable stresses, the allowable moment."""
        nominal, first_yield = self._nominal
        if allowable is None:
            return [nominal]
        sheet = Calculation(nominal.calculation)
        moment = sheet.apply(
            flexure.allowable_moment, allowable.steel, float(nominal.capacity), first_yield
        )
        return [Capacity(moment, FLEXURE, nominal.working, calculation=sheet)]

    def stress_limits(self, steel_ratio: float) -> list[Capacity]:
        """The moment at which either flange reaches this part of its yield strength."""
        sheet = Calculation()
        moment = sheet.apply(flexure.service_moment, steel_ratio, min(self._yield_moments(sheet)))
        return [Capacity(moment, FLEXURE, self._nominal[0].working, calculation=sheet)]

    @cached_property
    def _nominal(self) -> tuple[Capacity, float]:
        """The nominal moment M_n, and the moment at first yield M_y."""
        section, sheet = self.section, Calculation()
        yield_moments = self._yield_moments(sheet)
        web = compressed_web(section, self.yield_strength, sheet)
        by_appendix_a6 = not self.riveted and sheet.apply(
            flexure.appendix_a6_applies,
            web.slenderness,
            web.noncompact_limit,
            section.top.lateral_inertia / section.bottom.lateral_inertia,
            self.yield_strength,
        )
        plastic, compression, tension = self._yielding(web, yield_moments, by_appendix_a6, sheet)
        anchors = self._anchors(web, compression, sheet)
        moment = sheet.apply(
            flexure.nominal_moment,
            self._flange_buckling(anchors, sheet),
            self._lateral_buckling(anchors, by_appendix_a6, sheet),
            tension,
        )
        # A hinge can turn only if nothing buckles before the plastic moment.
        rotates = by_appendix_a6 and moment >= plastic * (1 - 1e-9)
        working = (
            f"{figures('MPa', f_y=self.yield_strength)}, {figures('m', L_b=self.unbraced_length)}, "
            f"{figures('kN*m', M_y=min(yield_moments), M_p=plastic, M_n=moment)}"
        )
        capacity = Capacity(moment, FLEXURE, working, rotates=rotates, calculation=sheet)
        return capacity, min(yield_moments)

    @cached_property
    def _elastic(self) -> Elastic:
        return self.section.elastic()

    @property
    def _section_moduli(self) -> tuple[float, float]:
        """S_xc and S_xt, to the outer faces of the compression and tension flanges."""
        elastic = self._elastic
        return -elastic.section_modulus(0.0), elastic.section_modulus(self.section.height)

    def _yield_moments(self, sheet: Calculation) -> _YieldMoments:
        strength, inertia, axis = self.yield_strength, self._elastic.inertia, self._elastic.axis
        return _YieldMoments(
            sheet.apply(flexure.yield_moment, strength, inertia, axis),
            sheet.apply(flexure.yield_moment, strength, inertia, self.section.height - axis),
        )

    def _yielding(
        self,
        web: CompressedWeb,
        yield_moments: _YieldMoments,
        by_appendix_a6: bool,
        sheet: Calculation,
    ) -> tuple[float, float, float]:
        """M_p, and what the web lets each flange reach: R_pc M_yc and R_pt M_yt."""
        plastic = self.section.plastic(self.yield_strength)
        if by_appendix_a6:
            compact_limit = sheet.apply(
                flexure.compact_web_limit,
                web.depth,
                self.section.web_above(plastic.axis),
                plastic.moment,
                min(yield_moments),
                self.yield_strength,
                STEEL_MODULUS,
            )
            slenderness = web.slenderness, compact_limit, web.noncompact_limit
            compression, tension = (
                sheet.apply(flexure.plastified_moment, plastic.moment, moment, *slenderness)
                for moment in yield_moments
            )
        else:
            compression, tension = (
                sheet.apply(flexure.unplastified_moment, plastic.moment, moment)
                for moment in yield_moments
            )
        return plastic.moment, compression, tension

    def _anchors(self, web: CompressedWeb, plastified: float, sheet: Calculation) -> _Anchors:
        compression_modulus, tension_modulus = self._section_moduli
        plateau = sheet.apply(buckling.plateau_moment, web.load_shedding, plastified)
        stress = sheet.apply(
            buckling.yield_onset_stress, self.yield_strength, tension_modulus, compression_modulus
        )
        return _Anchors(web, plateau, stress, self._moment_at(stress, web, sheet))

    def _moment_at(self, stress: float, web: CompressedWeb, sheet: Calculation) -> float:
        compression_modulus, _ = self._section_moduli
        return sheet.apply(
            buckling.moment_at_stress, web.load_shedding, stress, compression_modulus
        )

    def _flange_buckling(self, anchors: _Anchors, sheet: Calculation) -> float:
        """The moment at which the compression flange buckles locally."""
        flange, web = self.section.top, self.section.web
        slenderness = sheet.apply(buckling.flange_slenderness, flange.width, flange.thickness)
        k_c = sheet.apply(buckling.flange_buckling_coefficient, web.width, web.thickness)
        noncompact = sheet.apply(
            buckling.noncompact_flange_limit, k_c, anchors.onset_stress, STEEL_MODULUS
        )
        if slenderness > noncompact:
            stress = sheet.apply(
                buckling.elastic_flange_buckling_stress, k_c, slenderness, STEEL_MODULUS
            )
            return self._moment_at(stress, anchors.web, sheet)
        compact = sheet.apply(buckling.compact_flange_limit, self.yield_strength, STEEL_MODULUS)
        ends = anchors.plateau, anchors.onset_moment
        return sheet.apply(
            buckling.inelastic_flange_buckling, *ends, slenderness, compact, noncompact
        )

    def _lateral_buckling(self, anchors: _Anchors, st_venant: bool, sheet: Calculation) -> float:
        """The moment at which the girder buckles sideways, with or without St Venant stiffness."""
        section, length = self.section, self.unbraced_length
        radius = sheet.apply(
            buckling.effective_radius_of_gyration, section.top.width, anchors.web.area_ratio
        )
        torsion = sheet.apply(
            buckling.torsion_ratio,
            section.torsion_constant if st_venant else 0.0,
            self._section_moduli[0],
            section.flange_distance,
        )
        noncompact = sheet.apply(
            buckling.noncompact_bracing_limit, radius, torsion, anchors.onset_stress, STEEL_MODULUS
        )
        if length > noncompact:
            stress = sheet.apply(
                buckling.elastic_lateral_buckling_stress, length, radius, torsion, STEEL_MODULUS
            )
            return self._moment_at(stress, anchors.web, sheet)
        compact = sheet.apply(
            buckling.compact_bracing_limit, radius, self.yield_strength, STEEL_MODULUS
        )
        ends = anchors.plateau, anchors.onset_moment
        return sheet.apply(buckling.inelastic_lateral_buckling, *ends, length, compact, noncompact)
