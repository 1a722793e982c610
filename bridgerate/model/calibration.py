"""A calibration file. Whatever it leaves out is as in the tank paper."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from bridgerate.model.base import Conflict, File, Model
from bridgerate.model.fields import OneOrMany, Switch, choice, ratio
from bridgerate.model.parts import FAMILIES

Bias = Annotated[float, ratio(0.5, 2)]
Scatter = Annotated[float, ratio(0.01, 0.5)]
LoadRatio = Annotated[float, ratio(0.05, 50)]
Beta = Annotated[float, ratio(0.1, 6)]
Weight = Annotated[float, ratio(0.001, 1e6)]
Phi = Annotated[float, ratio(0.3, 1.2)]


class CalibrationBridge(Model):
    """One kind of bridge in the fit."""

    family: Annotated[str, choice(*FAMILIES)]
    ratio: LoadRatio = Field(description="Its usual live over dead moment.")
    weight: Weight = Field(1.0, description="How common it is.")
    bias: Bias | None = Field(None, description="Mean over nominal strength.")
    cov: Scatter | None = Field(None, description="Of strength.")
    phi: Phi | None = Field(None, description="Holds the resistance factor at this value.")


class DeadLoadStatistics(Model):
    bias: Annotated[float, ratio(0.9, 1.5)] | None = None
    cov: Annotated[float, ratio(0.01, 0.25)] | None = None


class LiveLoadStatistics(Model):
    bias: Bias | None = None
    visual_cov: Scatter | None = None
    tested_cov: Scatter | None = None


class Calibration(File):
    """Targets and statistics for load and resistance factors."""

    target_beta: Beta | None = Field(None, description="For a normal crossing.")
    caution_beta: Beta | None = Field(None, description="For a caution crossing.")
    ratios: Annotated[tuple[LoadRatio, ...], OneOrMany()] = Field(
        (), description="Of live to dead moment, to tabulate besides each type's own."
    )
    existing: Switch = Field(
        False, description="Use the wider scatter of an existing bridge's strength, as assess does."
    )
    bridges: Annotated[tuple[CalibrationBridge, ...], OneOrMany()] = ()
    dead: DeadLoadStatistics = Field(default_factory=lambda: DeadLoadStatistics())
    live: LiveLoadStatistics = Field(default_factory=lambda: LiveLoadStatistics())

    def conflicts(self) -> Iterator[Conflict]:
        families = [bridge.family for bridge in self.bridges]
        for index, family in enumerate(families):
            if family in families[:index]:
                yield ("bridges", index, "family"), "is listed twice; each family has one phi"
        if len(self.ratios) > 100:
            yield ("ratios",), f"{len(self.ratios)} ratios are more than the limit of 100"
