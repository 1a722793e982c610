"""A closed rectangular steel box as a thin-walled section. Heights are from the web's foot."""

from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Ribs:
    """A flange's longitudinal stiffeners: flats, or tees if they have a table."""

    count: int
    height: float
    thickness: float
    table_width: float = 0.0
    table_thickness: float = 0.0

    @property
    def area(self) -> float:
        """Of one."""
        return self.height * self.thickness + self.table_width * self.table_thickness

    def moment(self, power: int) -> float:
        """One's first or second moment of area about the flange."""
        stem = self.thickness * self.height ** (power + 1) / (power + 1)
        return stem + self.table_width * self.table_thickness * self.height**power


@dataclass(frozen=True)
class Flange:
    thickness: float
    ribs: Ribs | None = None


@dataclass(frozen=True)
class Layer:
    """A slab or its bars, as an area of steel. `shear_thickness` is what it adds to the cell."""

    area: float = 0.0
    height: float = 0.0
    inertia: float = 0.0
    shear_thickness: float = 0.0


@dataclass(frozen=True)
class BoxSection:
    width: float  # between the webs' centres
    height: float
    web: float  # the thickness of each
    top: Flange
    bottom: Flange
    deck: Layer = Layer()

    @property
    def depth(self) -> float:
        """Between the flanges' centres."""
        return self.height + (self.top.thickness + self.bottom.thickness) / 2

    @property
    def enclosed(self) -> float:
        return self.width * self.depth

    @cached_property
    def area(self) -> float:
        return sum(it.area for it in self._layers)

    @cached_property
    def centroid(self) -> float:
        return sum(it.area * it.height for it in self._layers) / self.area

    @cached_property
    def inertia(self) -> float:
        return sum(it.inertia + it.area * (it.height - self.centroid) ** 2 for it in self._layers)

    @property
    def torsion_constant(self) -> float:
        """Bredt's 4 A^2 over the sum of length over thickness."""
        top = self.top.thickness + self.deck.shear_thickness
        walls = self.width / top + self.width / self.bottom.thickness + 2 * self.depth / self.web
        return 4 * self.enclosed**2 / walls

    def level(self, top: bool) -> float:
        """The height of a flange's centre."""
        return self.height + self.top.thickness / 2 if top else -self.bottom.thickness / 2

    def direct(self, height: float) -> float:
        """The tensile stress under a unit sagging moment."""
        return (self.centroid - height) / self.inertia

    def torsional(self, thickness: float) -> float:
        """The shear stress in a wall under a unit torque."""
        return 1 / (2 * self.enclosed * thickness)

    def web_shear(self) -> float:
        """The mean stress under a unit shear force."""
        return 1 / (2 * self.height * self.web)

    def junction(self, top: bool) -> float:
        """The shear stress in a flange beside a web, under a unit shear force."""
        moment = sum(it.area * (it.height - self.centroid) for it in self._flange(top))
        return abs(moment) / (2 * self.inertia * (self.top if top else self.bottom).thickness)

    def _flange(self, top: bool) -> list[Layer]:
        flange, level = (self.top if top else self.bottom), self.level(top)
        layers = [Layer(self.width * flange.thickness, level)]
        if ribs := flange.ribs:
            reach = ribs.moment(1) / ribs.area
            own = ribs.count * (ribs.moment(2) - ribs.area * reach**2)
            layers.append(Layer(ribs.count * ribs.area, self.height - reach if top else reach, own))
        return layers

    @cached_property
    def _layers(self) -> list[Layer]:
        webs = Layer(2 * self.web * self.height, self.height / 2, self.web * self.height**3 / 6)
        return [webs, *self._flange(True), *self._flange(False), self.deck]
