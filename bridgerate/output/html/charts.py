"""The plots of an assessment."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from matplotlib.axes import Axes

from bridgerate.output.assessment.working import stress_unit
from bridgerate.output.display import Units
from bridgerate.output.html.figures import BLUE, COLOURS, GREY, Picture, legend, picture
from bridgerate.studies.assess.profile import Profile
from bridgerate.studies.assess.results import Assessment, Rating, Verdict


def along_the_bridge(it: Profile, units: Units) -> Picture:
    effects = {"flexure": units.moment, "negative_flexure": units.moment, "shear": units.force}
    unit = effects.get(it.limit_state, stress_unit(units))

    def draw(axes: Axes) -> None:
        x = it.location / units.length.size
        axes.plot(x, it.resistance / unit.size, "k", label="resistance")
        axes.fill_between(
            x, 0, it.demand.clip(0) / unit.size, color=BLUE, alpha=0.6, lw=0, label="dead and live"
        )
        axes.fill_between(x, 0, it.dead.clip(0) / unit.size, color=GREY, lw=0, label="dead")
        per_metre = "/m" if it.member == "slab" else ""
        axes.set(xlabel=units.length.name, ylabel=unit.name + per_metre, ylim=(0, None))
        legend(axes)

    name = it.limit_state.replace("_", " ")
    return picture(f"{it.vehicle}: {name}, {it.member}. Unfactored, with impact.", draw, height=1.7)


def methods(ratings: Sequence[Rating]) -> Picture:
    least: dict[str, float] = {}
    for it in ratings:
        name = f"{it.method}, {it.level}"
        least[name] = min(least.get(name, float("inf")), max(it.rf or 0.0, 0.0))

    def draw(axes: Axes) -> None:
        colours = [COLOURS["normal" if rf >= 1 else "no_crossing"] for rf in least.values()]
        axes.barh(list(least), list(least.values()), color=colours, height=0.6)
        axes.axvline(1, color="k", lw=1)
        axes.invert_yaxis()
        axes.set(xlabel="least rating factor")

    return picture(
        f"{ratings[0].vehicle}: the methods side by side.", draw, 0.6 + 0.19 * len(least)
    )


def deterioration(result: Assessment, verdict: Verdict) -> Iterator[Picture]:
    points = [it for it in result.deterioration if it.vehicle == verdict.vehicle]
    bands = {it.verdict: it.beta for it in result.thresholds if it.vehicle == verdict.vehicle}
    if not points:
        return
    betas = [it.beta for it in points]
    edges = [max(*betas, *bands.values()) + 0.5, *bands.values(), min(*betas, 0.5) - 0.2]

    def draw(axes: Axes) -> None:
        for name, (high, low) in zip([*bands, "no_crossing"], pairwise(edges), strict=True):
            axes.axhspan(
                low, high, color=COLOURS[name], alpha=0.2, lw=0, label=name.replace("_", " ")
            )
        axes.plot([100 * it.remaining_strength for it in points], betas, "k")
        axes.plot(
            100 * result.remaining_strength,
            verdict.beta,
            "o",
            color=BLUE,
            label="now",
            clip_on=False,
        )
        axes.set(xlabel="remaining strength, %", ylabel="β", ylim=(edges[-1], edges[0]))
        axes.invert_xaxis()
        legend(axes)

    yield picture(
        f"{verdict.vehicle}: the β that decides, against remaining strength. It is a convoy's for "
        "a normal crossing, and otherwise the lone vehicle's."
        if verdict.beta_convoy is not None
        else f"{verdict.vehicle}: β against remaining strength.",
        draw,
        height=2.0,
    )
