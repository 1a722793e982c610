"""An invented structure that is no deck of girders, and has each kind of check that methods take.

- The wall has one effect, from its own weight and from earth pressure.
- The strut has thrust with moment: N / N_0 + M / M_0 = 1.
- The beam's shear resistance falls with its moment: V_n = V_0 / (1 + M / M_1).

Every live effect is in proportion to the vehicle's weight.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from bridgerate.bridges.analysed import AnalysedBridge, impact_columns
from bridgerate.bridges.bridge_type import BridgeType
from bridgerate.checks import (
    SELF_WEIGHT,
    ULTIMATE,
    Checks,
    CombinedEffects,
    Component,
    Equation,
    Family,
    Interaction,
    LiveEffects,
    LoadPosition,
    MissingInputError,
    PermanentLoad,
    Working,
)
from bridgerate.model.superstructure import Superstructure

EARTH = PermanentLoad("earth", "EH", "earth pressure", statistics="earth")
M_0, M_1 = 1500.0, 2000.0
# By member: its resistance, and the effects of self weight, of earth and of 1 kN of vehicle.
WALL = 1500.0, [100.0], [200.0], [0.8]
STRUT = 5000.0, [400.0, 100.0], [150.0, -60.0], [0.9, 0.7]
BEAM = 1200.0, [100.0, 200.0], [0.0, 0.0], [0.5, 1.0]


@dataclass(frozen=True)
class TwoEffects(Interaction):
    """A force and a moment, combined by this expression."""

    force: str
    expression: str
    convex: bool = False

    def __getitem__(self, rows):
        return self

    def demand(self, low, high):
        force, moment = np.maximum(high, -low)
        return eval(self.expression, {self.force: force, "M": moment, "abs": abs})

    def equation(self, row, absent):
        return Equation(self.expression)


class Frame(AnalysedBridge):
    family = Family("rc_slab", "concrete")

    def __init__(self, model, bridge, condition, basis, divisions):
        thrust = TwoEffects("N", f"abs(N) + {STRUT[0] / M_0!r} * abs(M)")
        shear = TwoEffects("V", f"abs(V) * (1 + abs(M) / {M_1!r})")
        impacts = impact_columns(bridge, condition)
        self.tables = (
            table(impacts, "wall", "flexure", WALL),
            table(impacts, "strut", "compression", STRUT, thrust),
            table(impacts, "beam", "shear", BEAM, shear),
        )

    def checks(self, capacity_model):
        return self.check_tables(capacity_model)[0]

    def check_tables(self, capacity_model):
        if capacity_model != ULTIMATE:
            raise MissingInputError("the frame has only its ultimate strength")
        return self.tables

    def live(self, capacity_model, checks, vehicles, crossing, impact):
        weights = crossing.lanes * np.array([vehicle.total_weight for vehicle in vehicles])
        static = weights[:, None, None] * self.unit_effects(checks)
        if checks.combined:
            return LiveEffects.combined(checks, np.stack([static, 0 * static], 1)[..., None])
        static = static[:, 0]
        return LiveEffects(static, 0 * static, np.ones_like(static), np.zeros(static.shape, int))

    def unit_effects(self, checks):
        """Of 1 kN of vehicle, by component and row."""
        return np.array([{"wall": WALL, "strut": STRUT, "beam": BEAM}[checks.member[0]][3]]).T

    def load_position(self, capacity_model, check, vehicle, crossing, loading):
        return LoadPosition((), 0.0, "the whole vehicle")

    def in_condition(self, condition):
        return self


def table(impacts, member, limit_state, figures, interaction=None):
    resistance, self_weight, earth, _ = figures
    permanent = {SELF_WEIGHT: np.array(self_weight), EARTH: np.array(earth)}
    by_row = {load: effects[:, None] for load, effects in permanent.items()}
    row = columns(member, limit_state, resistance, permanent) | impacts
    return Checks.join("concrete", [row], interaction and combined_effects(interaction, by_row))


def columns(member, limit_state, resistance, permanent):
    """Of one undamaged, untested check, all but its impacts."""
    return {
        "member": member,
        "limit_state": limit_state,
        "place": "span 1",
        "group": 0,
        "location": np.array([3.0]),
        "span_length": 10.0,
        "statistics": "rc_slab.flexure",
        "resistance": resistance,
        "permanent": permanent,
        **{"remaining": 1.0, "local": False, "system": 1.0, "response": 1.0, "tested": False},
        "working": Working("invented"),
        "address": np.zeros((1, 1), int),
    }


def combined_effects(interaction, permanent):
    components = Component(interaction.force, "force", "force"), Component("M", "moment", "moment")
    return CombinedEffects(
        interaction, components, permanent, (0, 0), response=(1.0, 1.0), tested=(False, False)
    )


class FrameKeys(Superstructure):
    type: Literal["toy_frame"]


TOY_FRAME = BridgeType(model=FrameKeys, analyse=Frame, starter="")
