"""The bridge with any number of strips, seen exactly as `assess` sees it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgerate.arrays import Flags
from bridgerate.basis import Basis
from bridgerate.bridges import condition
from bridgerate.bridges.bridge_type import analyse
from bridgerate.bridges.concrete.frp.interfaces import CanChangeDeck, DeckWithFrp
from bridgerate.bridges.concrete.frp.reinforcement import SampledSection
from bridgerate.bridges.girders.mechanisms import girder_line
from bridgerate.checks import ULTIMATE, Crossing, Structure
from bridgerate.errors import InputError
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.methods.verdict import verdict_bands
from bridgerate.studies.assess.run import DIVISIONS
from bridgerate.studies.strengthen import tails
from bridgerate.studies.strengthen.request import Request

_NEAR = 0.25  # of beta; sampling moves it far less, so no safer section can come to govern


@dataclass(frozen=True)
class Trial:
    strips: int
    structure: Structure
    loaded: LoadedChecks
    outcomes: dict[str, SampledSection]

    @cached_property
    def helped(self) -> Flags:
        """The rows in which the strips act."""
        return np.isin(self.loaded.checks.statistics, list(self.outcomes))

    @property
    def row(self) -> int:
        """The least safe of those."""
        return int(np.where(self.helped, self.loaded.betas.round(9), np.inf).argmin())

    @property
    def beta_flexure(self) -> float:
        return float(self.loaded.betas[self.row])

    @property
    def mode(self) -> str:
        return self._outcome(self.row).mode

    @property
    def brittle(self) -> bool:
        """Whether the concrete somewhere crushes before the bars have stretched enough to warn.

        More strips only make that worse, so it ends a search. Early debonding is warned of.
        """
        checks = self.structure.checks(ULTIMATE)
        crushing = [name for name, section in self.outcomes.items() if section.mode != "debonding"]
        return bool((checks.brittleness[np.isin(checks.statistics, crushing)] > 0).any())

    @cached_property
    def beta_sampled(self) -> float:
        loaded = self.loaded
        near = np.flatnonzero(self.helped & (loaded.betas < self.beta_flexure + _NEAR))
        near = near[np.argsort(loaded.betas[near], kind="stable")]
        worst = near[np.unique(loaded.checks.statistics[near], return_index=True)[1]]
        return min(tails.sampled_beta(loaded, row, self._outcome(row).scatter) for row in worst)

    def reaches(self, target: float) -> bool:
        """By FORM, as `assess` will find, and by sampling too."""
        return self.beta_flexure >= target and self.beta_sampled >= target

    def _outcome(self, row: int) -> SampledSection:
        return self.outcomes[str(self.loaded.checks.statistics[row])]


class Trials:
    """Live effects are found once, and each number of strips is tried once."""

    def __init__(self, request: Request) -> None:
        self.vehicle, self.basis = request.vehicle, Basis(request.bridge.factors)
        state = condition.inspected(request.inspection, self.basis)
        structure = analyse(request.with_strips(1), state, self.basis, DIVISIONS)
        assert isinstance(structure, CanChangeDeck)
        self._structure, deck = structure, structure.deck
        assert isinstance(deck, DeckWithFrp) and deck.frp
        with self.basis.muted():
            line = girder_line(structure)
        self._deck, self._frp, self.layout = deck, deck.frp, deck.frp.layout
        strengths = (
            case.damage.concrete_strength(deck.concrete_strength)
            for member in line.members
            for zone in filter(self._frp.lies_in, line.stations.zones)
            for case in state.cases(member, zone)
        )
        # Weak concrete anywhere along the strips rules them all out.
        weakest = min(strengths, default=deck.concrete_strength)
        self.weakness = None if self._frp.bonds_to(weakest) else self._frp.weakness(weakest)
        self.normal_beta = verdict_bands(self.vehicle, self.basis)["normal"]
        # A verdict rests on the convoy's beta if that is high enough, and else on the lone one's.
        self.convoy = request.target >= self.normal_beta
        self.crossing = Crossing.of(self.vehicle, caution=not self.convoy)
        self._tried: dict[int, Trial] = {}
        if not self(0).helped.any():
            message = (
                f"the strips act nowhere: each needs {self.layout.anchorage:.2f} m at either end "
                "to take up its force, and bottom bars beside it; lengthen them"
            )
            raise InputError(request.bridge.origin.fault(("superstructure", "frp"), message))

    def __call__(self, strips: int) -> Trial:
        strips = 0 if self.weakness else strips
        if strips not in self._tried:
            deck = self._deck.with_frp(self._frp.with_strips(strips))
            structure = self._structure.with_deck(deck)
            loaded = LoadedChecks.of(structure, self.vehicle, self.crossing, self.basis)
            outcomes = {section.statistics: section for section in self._frp.sampled.values()}
            self._tried[strips] = Trial(strips, structure, loaded, outcomes)
        return self._tried[strips]

    def ratio(self, strips: float) -> float:
        return strips * self.layout.strip_area / self.layout.section_area
