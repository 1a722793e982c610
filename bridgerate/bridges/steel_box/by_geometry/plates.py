"""The sections of steel boxes given by geometry, and the stresses that their parts take."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np

from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.bridges.girders import flanges
from bridgerate.bridges.girders.deck import Damage
from bridgerate.bridges.steel_box import plate_buckling
from bridgerate.bridges.steel_box.box_parts import Part, Parts, ribs_of
from bridgerate.bridges.steel_box.model import BoxFlange, BoxWeb, SteelBox
from bridgerate.bridges.steel_box.plate_limits import Stress
from bridgerate.mechanics.grids.grillage import MOMENT, SHEAR, TORQUE
from bridgerate.mechanics.sections.box_section import BoxSection, Flange, Layer
from bridgerate.memo import remembered
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of

# What carries a load: the steel alone, or the composite section under lasting or live load.
Stage = Literal["steel", "lasting", "live"]
INTACT = Damage()


@dataclass(frozen=True)
class Piece:
    """A part and where it lies: in a flange, or in the web on one side between two heights."""

    part: Part
    top: bool | None = None
    side: int = 0
    edges: tuple[float, float] = (0.0, 0.0)

    def stresses(self, section: BoxSection) -> Floats:
        """Each stress under a unit moment, shear and torque."""
        unit = np.zeros((len(Stress), 3))
        if self.top is None:
            low, high = map(section.direct, self.edges)
            unit[[Stress.DIRECT, Stress.BENDING], MOMENT] = (low + high) / 2, (low - high) / 2
            unit[Stress.SHEAR, SHEAR] = section.web_shear()
            unit[Stress.SHEAR, TORQUE] = self.side * section.torsional(section.web)
        else:
            flange = section.top if self.top else section.bottom
            unit[Stress.DIRECT, MOMENT] = section.direct(section.level(self.top))
            unit[Stress.SHEAR, TORQUE] = section.torsional(flange.thickness)
            unit[Stress.JUNCTION, SHEAR] = section.junction(self.top)
        return unit


class BoxPlates:
    """Boxes are numbered from 0, from the inside of the curve."""

    def __init__(self, model: SteelBox, bridge: Bridge, basis: Basis) -> None:
        assert model.boxes and model.width and model.overhang and model.slab_thickness
        self.model, self.bridge, self.basis = model, bridge, basis
        self.count, self.width, self.slab = model.boxes, model.width, model.slab_thickness
        self.spacing, self.overhang = model.spacing or 0.0, model.overhang
        self.offsets: Floats = self.spacing * (np.arange(self.count) - (self.count - 1.0) / 2)
        self.names = [f"box {it + 1}" for it in range(self.count)]
        self.parts = Parts(model, bridge, basis, either_sign=False)
        self.slab_weight = materials.concrete_weight(model.concrete, basis)
        strength = materials.concrete_strength(model.concrete, basis)
        self.ratio = (
            materials.STEEL_MODULUS / materials.concrete(strength, self.slab_weight).modulus
        )
        self.supports: Floats = np.cumsum([0.0, *bridge.spans])
        self.cracked = model.cracked_length or 0.0
        if model.composite and model.cracked_length is None:
            self.cracked = basis["steel_box.cracked_length"] if bridge.hogs else 0.0
        self._pieces: dict[object, list[Piece]] = {}
        self._stresses: dict[object, Floats] = {}

    @property
    def breaks(self) -> list[float]:
        """Where plates change, or cracking ends."""
        spans, piers = np.array(self.bridge.spans), self.supports[1:-1]
        cracks = [*(piers - self.cracked * spans[:-1]), *(piers + self.cracked * spans[1:])]
        return [*ends_of(self.model.segments), *(cracks if self.bridge.hogs else ())]

    def section(
        self, box: int, zone: Zone, stage: Stage, hogging: bool = False, damage: Damage = INTACT
    ) -> BoxSection:
        """A slab that cracks does so beside the piers, and wherever else a load hogs."""
        steel = self._steel(self._plates(box, zone), damage)
        if stage == "steel" or not self.model.composite:
            return steel
        cracked = self._beside_pier(zone) or (hogging and self.model.cracked_length != 0)
        return self._with_deck(steel, self._slab(box, zone), stage, cracked)

    def pieces(self, box: int, zone: Zone, damage: Damage) -> list[Piece]:
        key = box, self._plates(box, zone), damage
        if key not in self._pieces:
            self._pieces[key] = list(self._made(box, zone, damage))
        return self._pieces[key]

    def stresses(self, box: int, zone: Zone, stage: Stage, hogging: bool, damage: Damage) -> Floats:
        """By piece and stress, under a unit moment, shear and torque."""
        pieces = self.pieces(box, zone, damage)
        section = self.section(box, zone, stage, hogging, damage)
        key = section, self._plates(box, zone)
        if key not in self._stresses:
            units = np.array([it.stresses(section) for it in pieces])
            units[..., MOMENT] *= 1 + (self.model.distortion_allowance or 0.0)
            self._stresses[key] = units
        return self._stresses[key]

    @remembered
    def _steel(self, plates: tuple[BoxFlange, BoxWeb, BoxFlange], damage: Damage) -> BoxSection:
        top, web, bottom = plates
        return BoxSection(
            self.width,
            web.height,
            damage.thickness(web.thickness, damage.web_loss),
            _flange(top, damage, damage.top_flange_loss),
            _flange(bottom, damage, damage.bottom_flange_loss),
        )

    @remembered
    def _with_deck(self, steel: BoxSection, slab: Layer, stage: Stage, cracked: bool) -> BoxSection:
        if cracked:
            return replace(steel, deck=Layer(self.model.slab_bar_ratio * slab.area, slab.height))
        ratio = self.ratio * (self.basis["steel_box.creep"] if stage == "lasting" else 1.0)
        area = slab.area / ratio
        deck = Layer(area, slab.height, area * self.slab**2 / 12, self.slab / ratio)
        return replace(steel, deck=deck)

    def _made(self, box: int, zone: Zone, damage: Damage) -> Iterator[Piece]:
        parts, strength = self.parts, self.parts.strength
        top, web, bottom = self._plates(box, zone)
        steel = self.section(box, zone, "steel", damage=damage)
        radius = self.model.radius and self.model.radius + float(self.offsets[box])
        for upper, given, flange in ((False, bottom, steel.bottom), (True, top, steel.top)):
            name = "top flange" if upper else "bottom flange"
            size = self.width / (1 + (flange.ribs.count if flange.ribs else 0)), flange.thickness
            yield Piece(parts.flange(name, strength, *size, radius), upper)
            if upper and self.model.composite:
                continue
            if flange.ribs and given.stiffeners:
                k_l = parts.strut(flange.ribs, given.stiffeners.length, *size, strength)
            else:
                k_l = plate_buckling.compressed(*size, strength)
                self.basis.assume("For a flange with no stiffeners, 'stiffener' is its buckling.")
            k_q = parts.panel(size[0], None, size[1], strength).k_q
            k_s2 = max(self.basis["steel_box.k_s"], plate_buckling.shear_coefficient(k_l, k_q))
            yield Piece(parts.stiffener(name, strength, (k_l, k_l), (None, k_s2)), upper)
        sides = ("inner", "outer") if radius else ("first", "second")
        for low, high in pairwise([0.0, *web.stiffener_heights, web.height]):
            k = parts.panel(high - low, web.stiffener_spacing, steel.web, strength)
            for side, word in zip((-1, 1), sides, strict=True):
                name = f"{word} web from {low:g} to {high:g} m up"
                for part in parts.web(name, strength, k):
                    yield Piece(part, None, side, (low, high))

    @remembered
    def _plates(self, box: int, zone: Zone) -> tuple[BoxFlange, BoxWeb, BoxFlange]:
        usual = self.model
        own = (it for it in usual.segments if it.box in (None, box + 1) and it.covers(zone.middle))
        here = next(own, usual)
        top, bottom = here.top_flange or usual.top_flange, here.bottom_flange or usual.bottom_flange
        web = here.web or usual.web
        assert top and web and bottom
        return top, web, bottom

    @remembered
    def _beside_pier(self, zone: Zone) -> bool:
        piers = self.supports[1:-1] if self.bridge.hogs else np.empty(0)
        own = piers[max(zone.span - 1, 0) : zone.span + 1]
        return bool((np.abs(own - zone.middle) < self.cracked * zone.span_length).any())

    @remembered
    def _slab(self, box: int, zone: Zone) -> Layer:
        """As concrete. Each web has the slab that acts with an I-girder."""
        (top, web, _), hogs = self._plates(box, zone), self.bridge.hogs
        outside = (
            self.overhang if it else self.spacing / 2 for it in (box == 0, box == self.count - 1)
        )
        sides = [self.width / 2, self.width / 2, *(it - self.width / 2 for it in outside)]
        width = sum(flanges.effective_side(x, self.slab, web.thickness, zone, hogs) for x in sides)
        return Layer(width * self.slab, web.height + top.thickness + self.slab / 2)


def _flange(given: BoxFlange, damage: Damage, loss: float) -> Flange:
    """Its stiffeners lose as much as it does."""
    ribs = ribs_of(given.stiffeners, given.stiffeners.count) if given.stiffeners else None
    if ribs:
        stem, table = (damage.thickness(it, loss) for it in (ribs.thickness, ribs.table_thickness))
        ribs = replace(ribs, thickness=stem, table_thickness=table)
    return Flange(damage.thickness(given.thickness, loss), ribs)
