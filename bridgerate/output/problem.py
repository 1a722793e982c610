"""The report of `reliability`."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from bridgerate.output.display import Units, bullets, table
from bridgerate.output.report import Report, plain
from bridgerate.reliability.results import Result

_MOST_POINTS = 4
_MOST_VARIABLES = 20


def report(result: Result) -> Report:
    row = {
        key: getattr(result, key)
        for key in ("method", "beta", "pf", "cov", "evaluations", "converged")
    }
    row["pf_low"], row["pf_high"] = result.interval or (None, None)
    row["warnings"] = "; ".join(result.warnings)
    return Report(plain(result), [row], lambda units: _page(result, units), result.warnings)


def _page(result: Result, _: Units) -> Iterator[RenderableType]:
    answer = "No estimate of beta"
    if result.beta is not None:
        answer = f"beta {result.beta:.3f}, probability of failure {result.pf:.4g}"
    yield Text(answer + ("" if result.converged else " (NOT CONVERGED)"), style="bold")
    lines = [f"By {result.method}, with {result.evaluations:,} evaluations."]
    if result.interval:
        scatter = "" if result.cov is None else f"; COV {result.cov:.1%}"
        low, high = result.interval
        lines.append(f"95 % interval {low:.4g} to {high:.4g}{scatter}.")
    if result.bounds:
        lines.append("First-order bounds {:.4g} to {:.4g}.".format(*result.bounds))
    yield bullets(lines, " ")
    yield bullets(result.warnings, "!")
    for index, point in enumerate(result.design_points[:_MOST_POINTS], 1):
        names = sorted(point.importance, key=lambda name: -point.importance[name])
        cut = f"; the {_MOST_VARIABLES} most important" if len(names) > _MOST_VARIABLES else ""
        yield table(
            f"Design point {index} of {len(result.design_points)}, at beta {point.beta:.3f}{cut}",
            ["variable", "value", "importance"],
            (
                [name, f"{point.values[name]:.5g}", f"{point.importance[name]:.1%}"]
                for name in names[:_MOST_VARIABLES]
            ),
        )
