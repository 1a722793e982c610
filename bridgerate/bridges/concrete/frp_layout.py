"""FRP strips as they are laid: their properties, how many fit, and where they are anchored."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Self

from bridgerate.basis import Basis
from bridgerate.bridges.concrete.frp_model import Frp
from bridgerate.bridges.rc_girder.model import TBeam
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.units import MPA, figures

_UNKNOWN_BAR, _UNKNOWN_STIRRUP = 0.025, 0.010  # diameters, where only areas are given
_LEAST_CARBON_MODULUS = 100_000 * MPA


@dataclass(frozen=True)
class Layout:
    """One kind of strip in one deck. Areas are those of a girder, or of a metre of slab."""

    thickness: float
    width: float
    strength: float
    modulus: float
    strain_limit: float
    anchorage: float  # from a strip's end to where it counts: d, and then its bond length
    groove_depth: float
    cover: float
    depth: float  # from the top of the concrete to the strips' centre
    room: int  # how many fit
    strip_area: float
    section_area: float  # b d: the web's width, or a metre, times the bottom bars' depth

    @classmethod
    def of(cls, frp: Frp, deck: TBeam | Slab, basis: Basis) -> Self:
        thickness, width, strength, modulus = _properties(frp, basis)
        limit = basis["frp.debonding"] * _environment(modulus, basis) * strength / modulus
        force = thickness * width * (strength if frp.formula == "paper" else modulus * limit)
        if isinstance(deck, Slab):
            height, soffit, breadth = deck.thickness, deck.width, 1.0
        else:
            height, soffit, breadth = deck.depth, deck.web_width, deck.web_width
        groove, cover = basis["frp.groove.depth"] * width, _cover(deck, height, basis)
        clear, edge = (basis[f"frp.groove.{it}"] * groove for it in ("spacing", "edge"))
        pitch = basis["frp.groove.width"] * thickness + clear
        room = max(0, math.floor((soffit - 2 * edge + clear) / pitch + 1e-9))
        bars = [(it.layer_area, it.depth) for it in deck.bottom_bars]
        bar_depth = sum(a * d for a, d in bars) / sum(a for a, _ in bars)
        return cls(
            *(thickness, width, strength, modulus, limit),
            # Inclined cracks carry a section's tension about d further towards the support.
            anchorage=bar_depth + force / (2 * (thickness + width) * basis["frp.bond"]),
            groove_depth=groove,
            cover=cover,
            depth=height - groove / 2,
            room=room if groove <= cover + 1e-9 else 0,
            strip_area=thickness * width * breadth / soffit,
            section_area=breadth * bar_depth,
        )

    @property
    def shortage(self) -> str:
        """Why no more fit."""
        if self.groove_depth > self.cover + 1e-9:
            return (
                f"grooves {self.groove_depth * 1000:.3g} mm deep would cut the steel, whose cover "
                f"is {max(self.cover, 0) * 1000:.3g} mm"
            )
        return f"the soffit has room for {self.room}, at the least spacing and edge distance"

    def anchored(self, frp: Frp, spans: tuple[float, ...]) -> list[tuple[float, float]]:
        """The length of each span over which the strips can carry their full force."""
        lengths = [
            (
                max(left, frp.start or 0.0) + self.anchorage,
                min(right, right if frp.end is None else frp.end) - self.anchorage,
            )
            for left, right in pairwise(accumulate(spans, initial=0.0))
        ]
        return [(start, end) for start, end in lengths if start < end]


def _properties(frp: Frp, basis: Basis) -> list[float]:
    units = {"thickness": "mm", "width": "mm", "strength": "MPa", "modulus": "GPa"}
    values = {key: getattr(frp, key) or basis[f"frp.typical.{key}"] for key in units}
    typical = [figures(units[k], **{k: v}) for k, v in values.items() if not getattr(frp, k)]
    if typical:
        basis.warn(
            f"The FRP is assumed to be a typical carbon strip, with {', '.join(typical)}. "
            "Give the maker's figures under frp."
        )
    return list(values.values())


def _environment(modulus: float, basis: Basis) -> float:
    """C_E. The fibre is not given, so any strip less stiff than carbon is taken for glass."""
    if modulus >= _LEAST_CARBON_MODULUS:
        return basis["frp.environment"]
    factor = min(basis["frp.environment"], basis["frp.environment.glass"])
    basis.warn(
        f"Strips under 100 GPa are taken for glass, which weathers more than carbon: C_E is "
        f"{factor:g}. For another fibre, set the factor frp.environment.glass."
    )
    return factor


def _cover(deck: TBeam | Slab, height: float, basis: Basis) -> float:
    """Beneath the lowest bars and any stirrups around them."""
    around = 0.0
    if isinstance(deck, TBeam):
        sizes = (it.diameter or _UNKNOWN_STIRRUP for it in deck.stirrups)
        around = max(sizes, default=_UNKNOWN_STIRRUP)
    basis.assume(
        "The cover for the grooves follows from the bars' depths, with 25 mm bars and 10 mm "
        "stirrups where no diameter is given. Measure it before cutting."
    )
    lowest = max(it.depth + (it.diameter or _UNKNOWN_BAR) / 2 for it in deck.bottom_bars)
    return height - lowest - around
