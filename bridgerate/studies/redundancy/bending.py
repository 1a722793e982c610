"""Collapse in bending: each span's mechanisms, in each shape of the cross-section."""

from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from bridgerate.analysis.line.stations import Action
from bridgerate.arrays import Flags, Floats, Ints, distinct
from bridgerate.mechanics.grids import deck_shapes
from bridgerate.studies.redundancy import elements
from bridgerate.studies.redundancy.hinges import Hinges
from bridgerate.studies.redundancy.numerics.mode_margins import Label, Modes
from bridgerate.studies.redundancy.sections import Sections, usage

_FAR = 0.6  # of a span's governing use; a shape below this is some 2 safer in beta
_CLEAR = 1e-3  # of a span; this near its end, the moment is the reaction times the distance
_TIE_BREAK = 1e-4
_MOST_SHAPES = 60  # of one span, at each live multiple


@dataclass(frozen=True)
class Bending:
    sections: Sections
    hinges: Hinges

    def collapse(self, lost: int | None = None) -> Modes:
        """The mechanisms, and the first failure of whatever must not pass its strength."""
        parts = [self._mechanisms(lost)]
        if self.brittle.any() and lost is None:
            parts.append(elements.first_failure(self.sections, self.brittle))
        elif self.brittle.any() and lost is not None:
            parts.append(elements.beside_a_loss(self.sections, lost, self.brittle))
        return Modes.join(parts)

    @cached_property
    def brittle(self) -> Flags:
        """The rows that cannot turn, and all those of a span that relies on one, and its piers."""
        spans = np.flatnonzero(self.hinges.rigid) + 1
        places = [
            f"{w} {it + k}"
            for it in spans
            for w, k in (("span", 0), ("support", 0), ("support", 1))
        ]
        return ~self.sections.rotates | np.isin(self.sections.checks.place, places)

    @property
    def lifted_ends(self) -> list[int]:
        """The end supports, counted from 1, that rise before the pier beside them can hinge.

        An end span's weight holds no more over its pier than it would as a cantilever: the
        moment that is there under dead load, and the end's reaction times the span.
        """
        sections, at = self.sections, self.sections.stations
        weight = sections.dead - sections.checks.staging
        last, lifted = len(at.beam.spans) - 1, []
        for span, beside, way in ((0, 1, 1), (last, last - 1, -1)) if at.beam.hogs else ():
            own = np.flatnonzero(at.span == span)[::way]
            reach = np.abs(at.x[own] - at.x[own[0]])
            near = int(np.argmax(reach > _CLEAR * reach[-1]))
            reaction = weight[sections.table[:, Action.SAGGING, own[near]]] / reach[near]
            pier = sections.table[:, Action.HOGGING, own[-1]]
            spare = sections.checks.resistance[pier] - sections.dead[pier]
            if not self.hinges.rigid[beside] and (spare > reaction * reach[-1]).any():
                lifted.append(1 if way > 0 else last + 2)
        return lifted

    @property
    def transverse_moment(self) -> float:
        given = self.sections.line.bridge.redundancy.transverse_moment
        return self.sections.basis["redundancy.slab_moment"] if given is None else given

    def _mechanisms(self, lost: int | None) -> Modes:
        """A mechanism has two margins, and both must fail. In one each girder keeps its elastic
        share of the traffic, which the element checks already trust the deck to bring about. In
        the other the vehicles stand where they do the most work, the attachments stand on the
        edges, and the deck resists.
        """
        sections, hinges, layout = self.sections, self.hinges, self.sections.layout
        sinks = np.maximum(layout.shapes, 0)
        holds = sinks * (np.arange(layout.count) != lost)
        strength = holds @ hinges.total(sections.checks.resistance)[layout.members]
        dead = sinks @ hinges.total(sections.dead)[layout.members]
        elastic = sinks @ hinges.elastic_work(sections)[layout.members]
        deck, relieved, placed = np.zeros_like(dead), dead, elastic
        if layout.count > 1:
            work = hinges.work * sections.untested[hinges.rows].max(axis=(0, 2))
            moved = np.maximum(hinges.total(sections.attachments)[0], 0)
            relieved = standing = dead + np.outer(layout.edge_excess, moved)
            deck, placed = self._deck(strength, standing), np.outer(layout.sinking, work)
            if (lifts := np.minimum(layout.shapes, 0)).any():
                weight = hinges.total(sections.dead - sections.checks.staging)[layout.members]
                least = min(sections.basis[f"relief.{it}"] for it in ("structure", "surfacing"))
                relieved = standing + least * lifts @ weight

        shape, which = self._governing(
            (strength, dead, elastic), (strength + deck, relieved, placed)
        )
        rows = hinges.rows[layout.members][:, which].swapaxes(0, 1)  # mode, girder, hinge
        variables = sections.variable(np.arange(layout.count)[:, None], rows)
        terms = sections.checks.resistance[rows] * holds[shape, :, None] * hinges.turn[which, None]
        first = sections.margins(variables, terms, dead[shape, which], elastic[shape, which])
        labels = self._labels(shape, which)
        if layout.count == 1:
            return Modes.of(labels, first)
        second = sections.margins(variables, terms, relieved[shape, which], placed[shape, which])
        decks = sections.deck_variable(hinges.span[which])
        second.strength[np.arange(len(which)), decks] = deck[shape, which]
        return Modes.of(labels, first, second)

    def _deck(self, girders: Floats, dead: Floats) -> Floats:
        """The work of the deck's hinges, by shape and mechanism.

        Where what it has left after the dead load is more than the girders' own, a shorter dish
        would form instead: resistance a / l + b l is least at 2 sqrt(a b), with the slab's
        strength along the span in a.
        """
        sections, layout = self.sections, self.sections.layout
        moment = self.transverse_moment * sections.line.condition.remaining
        turns = deck_shapes.kinks(layout.shapes) / layout.spacing
        whole = moment * np.outer(turns, self.hinges.area)
        slab = min(moment, sections.basis["redundancy.slab_moment"])
        widths = layout.spacing * np.maximum(layout.shapes, 0).sum(axis=1, keepdims=True)
        along, spare = girders + slab * widths, whole - np.maximum(dead, 0)
        return np.asarray(
            whole - np.maximum(np.sqrt(np.maximum(spare, 0)) - np.sqrt(along), 0) ** 2
        )

    def _governing(self, *margins: tuple[Floats, Floats, Floats]) -> tuple[Ints, Ints]:
        """The shapes and mechanisms that can matter, by their safer margin and then the other.

        Single precision makes ties of those that differ only by rounding.
        """
        span = self.hinges.span
        first, second = (usage(*it) for it in margins)  # live multiple, shape, mechanism
        gap = np.abs(np.arcsinh(first) - np.arcsinh(second))
        use = (np.minimum(first, second) * (1 + _TIE_BREAK * gap)).astype(np.float32)
        kept = np.zeros(use.shape[1:], dtype=bool)
        for own in map(np.flatnonzero, distinct(span)[:, None] == span):
            worst, most = own[use[..., own].argmax(axis=2)], use[..., own].max(axis=2)
            rank = np.argsort(np.argsort(-most, axis=1, kind="stable"), axis=1)
            near = (most >= _FAR * most.max(axis=1, keepdims=True)) & (rank < _MOST_SHAPES)
            near |= rank == 0
            kept[np.nonzero(near)[1], worst[near]] = True
        shape, which = np.nonzero(kept)
        return shape, which

    def _labels(self, shapes: Ints, mechanisms: Ints) -> list[Label]:
        hinges, layout = self.hinges, self.sections.layout
        sinks = layout.shapes[shapes] > 0
        ends = np.column_stack([sinks.argmax(axis=1) + 1, layout.count - sinks[:, ::-1].argmax(1)])
        locations = self.sections.checks.location[hinges.rows[0, mechanisms]].round(9)
        columns = ends, hinges.span[mechanisms], locations, hinges.turn[mechanisms] > 0
        return [
            Label(_name(layout.count, *own), f"span {span + 1}", tuple(compress(at, turns)))
            for own, span, at, turns in zip(*(it.tolist() for it in columns), strict=True)
        ]


def _name(girders: int, first: int, last: int) -> str:
    if girders == 1:
        return "mechanism"
    return "mechanism of " + (f"girder {first}" if first == last else f"girders {first} to {last}")
