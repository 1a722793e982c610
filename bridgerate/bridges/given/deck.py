"""Any girder bridge whose capacities are already known."""

import math
from itertools import accumulate

from bridgerate.analysis.line.distribution import Girders
from bridgerate.analysis.line.lateral import LateralDistribution, OneMember
from bridgerate.analysis.zones import Zone
from bridgerate.basis import Basis, default_factors
from bridgerate.bridges.girders.deck import Capacity, GirderSections
from bridgerate.bridges.given.model import CAPACITY_KEYS, GivenCapacities
from bridgerate.checks import (
    AllowableStresses,
    CapacityModel,
    Material,
    MissingInputError,
)
from bridgerate.codes.aashto_lrfd.steel_shear import SHEAR_YIELD
from bridgerate.codes.aashto_mbe.system_factor import system_factor
from bridgerate.model.bridge import Bridge

_MATERIALS: dict[str, Material] = {"steel_girder": "steel", "prestressed_girder": "prestressed"}
_IN_SHEAR = {
    "rc_t_beam": "concrete",
    "rc_slab": "plain_concrete",
    "steel_girder": "steel",
    "prestressed_girder": "prestressed",
}


class GivenDeck:
    development_length = 0.0

    def __init__(self, model: GivenCapacities, bridge: Bridge, basis: Basis) -> None:
        self.model, self.family, self.basis = model, model.family, basis
        self.material = _MATERIALS.get(model.family, "concrete")
        self.capacity_varies = self.material == "prestressed"
        ends = accumulate(bridge.spans)
        self.midspans = [end - span / 2 for end, span in zip(ends, bridge.spans, strict=True)]
        self.breaks = self.midspans if len(model.negative_moment_capacity) > 1 else []
        self.distribution: LateralDistribution = OneMember(model.girders, bridge.roadway_width)
        if model.spacing and model.girders > 1 and bridge.distribution_factor is None:
            self.distribution = Girders(model.girders, model.spacing, None, bridge, basis)
        slab = self.family == "rc_slab"
        self.system_factor = None if slab else system_factor(model.girders, model.spacing)
        basis.assume("The given capacities hold all along each span, and are taken on trust.")
        basis.leave_unchecked("the deck slab")
        if not model.shear_capacity:
            basis.leave_unchecked("shear (no shear_capacity is given)")
            basis.warn("Shear is not checked: give shear_capacity.")
        if bridge.added_dead_load:
            basis.assume("The added_dead_load comes on top of the given dead_load.")

    def self_weight(self, member: str, zone: Zone) -> float:
        return _pick(self.model.dead_load, zone.span)

    def stiffness(self, zone: Zone, noncomposite: bool) -> float:
        return 1.0

    def shear_offset(self, zone: Zone) -> float:
        return 0.0

    def capacities(
        self, sections: GirderSections, limit_state: str, capacity_model: CapacityModel
    ) -> list[Capacity]:
        if capacity_model.service:
            raise MissingInputError("given capacities say nothing of stresses")
        zone, stresses = sections.zone, capacity_model.allowable
        nominal, allowable = CAPACITY_KEYS[limit_state]
        values = getattr(self.model, allowable if stresses else nominal)
        if not values and limit_state != "shear":
            raise MissingInputError(f"the given capacities have no {allowable}")
        if not values:
            if stresses and self.model.shear_capacity:
                self.basis.warn("Allowable-stress ratings leave out shear: give allowable_shear.")
            return []
        index = zone.span
        if limit_state == "negative_flexure":  # the nearest pier's
            index = max(0, zone.span - (zone.middle < self.midspans[zone.span]))
        steel = self.family == "steel_girder"
        shear = limit_state == "shear"
        strength = f"{_IN_SHEAR[self.family]}.shear" if shear else f"{self.family}.flexure"
        scale = self._scale(stresses, steel, shear) if stresses else 1.0
        working = f"the given {allowable} times {scale:.4g}" if stresses else f"the given {nominal}"
        return [
            Capacity(scale * _pick(values, index), strength, working, rotates=self.model.rotates)
        ]

    def _scale(self, stresses: AllowableStresses, steel: bool, shear: bool) -> float:
        """From the stresses at which allowable values are given to these."""
        self.basis.assume(
            "Given allowable values are scaled to each method's stresses, by the less favourable "
            "of the ratios for steel and for concrete."
        )
        metal, concrete = (
            default_factors()[f"wsd.normal.{m}"].value for m in ("steel", "concrete")
        )
        if steel:
            return (stresses.steel_shear / SHEAR_YIELD if shear else stresses.steel) / metal
        bars, strength = stresses.bars, self.model.rebar_strength
        if strength:
            bars = stresses.bar_stress(strength) / strength
        elif math.isfinite(stresses.bar_limit):
            raise MissingInputError("it caps the stress in bars, so it needs their rebar_strength")
        return min(bars / metal, 1.0 if shear else stresses.concrete / concrete)


def _pick(values: tuple[float, ...], index: int) -> float:
    return values[min(index, len(values) - 1)]
