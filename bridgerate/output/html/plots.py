"""The plots of the other studies."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, ScalarFormatter

from bridgerate.output.display import Units, per_width
from bridgerate.output.html.figures import BLUE, COLOURS, GREY, Picture, legend, picture
from bridgerate.output.wind import speed_unit
from bridgerate.studies.batch.run import Batch
from bridgerate.studies.route import RouteResult, Stage
from bridgerate.studies.strengthen.results import Strengthening
from bridgerate.studies.wind.results import GumbelFit, Point, Proof, Record, WindFactor

_RED = COLOURS["no_crossing"]


def strengthening(result: Strengthening, units: Units) -> Iterator[Picture]:
    def against_ratio(axes: Axes) -> None:
        ratios = [point.frp_ratio for point in result.curve]
        axes.plot(
            ratios,
            [point.beta_flexure for point in result.curve],
            "--",
            color=GREY,
            label="in flexure",
        )
        axes.plot(
            ratios, [point.beta for point in result.curve], ".-", color=BLUE, label="of the bridge"
        )
        if crowded := [(point.frp_ratio, point.beta) for point in result.curve if not point.fits]:
            axes.plot(*zip(*crowded, strict=True), "x", color=_RED, label="do not fit")
        if result.frp_ratio is not None and result.beta_after is not None:
            axes.plot(result.frp_ratio, result.beta_after, "ko", label="chosen")
        axes.axhline(result.target_beta, color="k", lw=0.8, label="target")
        axes.set(xlabel="FRP ratio", ylabel="β")
        legend(axes)

    def densities(axes: Axes) -> None:
        distributions = result.distributions
        moments = np.array(distributions.moments) / units.moment.size
        for spread, colour, label in (
            (distributions.load, _RED, "load"),
            (distributions.resistance_before, GREY, "resistance before"),
            (distributions.resistance_after, BLUE, "resistance after"),
        ):
            if spread:
                axes.fill_between(moments, spread.density, color=colour, alpha=0.45, label=label)
        unit = units.moment.name + per_width(distributions.member)
        axes.set(xlabel=unit, yticks=[], ylabel="density", ylim=(0, None))
        legend(axes)

    yield picture("β against the amount of FRP.", against_ratio)
    yield picture("Load and resistance at the governing section where strips act.", densities)


def wind(result: WindFactor, units: Units) -> Iterator[Picture]:
    def factors(axes: Axes) -> None:
        rows = sorted(result.table, key=lambda row: (row.beta, row.cov))
        for beta, series in groupby(rows, lambda row: row.beta):
            axes.plot(
                *zip(*((row.cov, row.load_factor) for row in series), strict=True),
                label=f"β {beta:g}",
            )
        axes.plot(result.load.cov, result.load_factor, "ko", label="this load")
        axes.set(xlabel="COV of the wind load", ylabel="load factor")
        legend(axes)

    if result.record and result.gumbel:
        yield _record(result.record, result.gumbel, units)
    yield picture("The load factor against the load's COV and the target.", factors)
    if result.pylon:
        yield _pylon(result.pylon, units)


def _record(record: Record, fit: GumbelFit, units: Units) -> Picture:
    unit = speed_unit(units)

    def draw(axes: Axes) -> None:
        maxima = [
            (year.return_period, year.speed / unit.size) for year in record.years if year.speed
        ]
        periods = [estimate.return_period for estimate in fit.return_speeds]
        low, high = np.array([estimate.interval for estimate in fit.return_speeds]).T / unit.size
        axes.fill_between(periods, low, high, color=BLUE, alpha=0.2, lw=0, label="95 % interval")
        axes.plot(
            periods,
            [estimate.speed / unit.size for estimate in fit.return_speeds],
            color=BLUE,
            label="Gumbel fit",
        )
        axes.plot(*zip(*maxima, strict=True), "k.", label="yearly maxima")
        axes.set(xscale="log", xlabel="return period, years", ylabel=unit.name)
        axes.xaxis.set_major_formatter(ScalarFormatter())
        legend(axes)

    return picture("The record and its fit, at the site.", draw)


def _pylon(proof: Proof, units: Units) -> Picture:
    def scaled(points: tuple[Point, ...]) -> tuple[list[float], list[float]]:
        moments = [point.moment / units.moment.size for point in points]
        return moments, [point.axial / units.force.size for point in points]

    def draw(axes: Axes) -> None:
        axes.plot(*scaled(proof.given.curve), color=GREY, label="as given")
        shown = proof.sized or proof.given
        if proof.sized:
            axes.plot(*scaled(proof.sized.curve), color=BLUE, label="sized by the factors")
        if point := shown.design_point:
            axes.plot(*scaled(point.curve), "--", color=_RED, lw=0.8, label="at the design point")
            axes.plot(*scaled((Point(point.axial, point.moment),)), "o", color=_RED)
        total = Point(proof.dead.axial + proof.wind.axial, proof.dead.moment + proof.wind.moment)
        axes.plot(*scaled((proof.dead, total)), "k.-", label="nominal dead, then wind")
        axes.set(xlabel=f"moment, {units.moment.name}", ylabel=f"axial force, {units.force.name}")
        legend(axes)

    return picture("The pylon's interaction curve, compression positive.", draw, height=3.2)


def batch(result: Batch, _: Units) -> Iterator[Picture]:
    def draw(axes: Axes) -> None:
        betas = [
            [min(max(row["beta"], -2), 8) for row in result.rows if row["verdict"] == verdict]
            for verdict in COLOURS
        ]
        labels = [verdict.replace("_", " ") for verdict in COLOURS]
        bins = np.arange(-2, 8.3, 0.25).tolist()
        axes.hist(betas, bins, stacked=True, color=list(COLOURS.values()), label=labels)
        axes.set(xlabel="β", ylabel="crossings")
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        legend(axes)

    if result.worst:
        yield picture("Crossings by β. Those beyond either end are counted at it.", draw)


def route(result: RouteResult, _: Units) -> Iterator[Picture]:
    for crossing in result.crossings:
        stages = [stage for stage in result.bridges if stage.vehicle == crossing.vehicle]

        def draw(axes: Axes, stages: list[Stage] = stages) -> None:
            colours = [COLOURS.get(stage.verdict, GREY) for stage in stages]
            bars = axes.barh(
                range(len(stages)),
                [stage.beta or 0.0 for stage in stages],
                color=colours,
                height=0.6,
            )
            axes.bar_label(bars, [stage.verdict.replace("_", " ") for stage in stages], padding=3)
            axes.set_yticks(range(len(stages)), [stage.bridge[:40] for stage in stages])
            axes.invert_yaxis()
            axes.margins(x=0.2)
            axes.set(xlabel="β")

        caption = f"{crossing.vehicle}: the bridges in the route's order."
        yield picture(caption, draw, height=min(9.0, 0.6 + 0.22 * len(stages)))
