"""Cross-sections as stacks of rectangles. Depths are measured down from the compressed face."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Rectangle:
    width: float
    top: float
    bottom: float

    @property
    def area(self) -> float:
        return self.width * (self.bottom - self.top)

    @property
    def centre(self) -> float:
        return (self.top + self.bottom) / 2

    def inertia_about(self, axis: float) -> float:
        return self.width * ((self.bottom - axis) ** 3 - (self.top - axis) ** 3) / 3


Shape = Sequence[Rectangle]


def stack(sizes: Iterable[tuple[float, float]], top: float = 0.0) -> list[Rectangle]:
    """Rectangles of these widths and heights, each beneath the one before."""
    shape = []
    for width, height in sizes:
        shape.append(Rectangle(width, top, top + height))
        top += height
    return shape


def above(shape: Shape, depth: float) -> list[Rectangle]:
    """The part of the shape above this depth."""
    return [Rectangle(r.width, r.top, min(r.bottom, depth)) for r in shape if r.top < depth]


def area(shape: Shape) -> float:
    return sum(r.area for r in shape)


def first_moment(shape: Shape, axis: float) -> float:
    """Positive for area above the axis."""
    return sum(r.area * (axis - r.centre) for r in shape)


def centroid(shape: Shape) -> float:
    return -first_moment(shape, 0.0) / area(shape)


def inertia(shape: Shape, axis: float | None = None) -> float:
    """The second moment of area about an axis, by default the centroid."""
    about = centroid(shape) if axis is None else axis
    return sum(r.inertia_about(about) for r in shape)


def neutral_axis(net_compression: Callable[[float], float], depth: float) -> float:
    """The depth at which a net force, which grows with it, passes through zero.

    Secant steps, kept within the bracket by bisection: scipy's root finders take longer to
    import than an assessment takes to run.
    """
    low, high = 0.0, depth
    x, last_x, last_force = depth / 4, depth / 4, 0.0
    for step in range(100):
        force = net_compression(x)
        low, high = (low, x) if force > 0 else (x, high)
        secant = x - force * (x - last_x) / (force - last_force) if force != last_force else -1.0
        if force == 0 or (step and abs(secant - x) < 1e-14 * depth) or high - low < 1e-14 * depth:
            break
        last_x, last_force = x, force
        x = secant if step % 6 and low < secant < high else (low + high) / 2
    return x
