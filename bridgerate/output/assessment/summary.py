"""An assessment's report: the verdict first, then what governs, the methods, and the caveats."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from bridgerate.methods.results import Verdict
from bridgerate.output import display
from bridgerate.output.assessment import redundancy, tables, working
from bridgerate.output.display import Units, bullets, heading, load_class
from bridgerate.output.report import Report, plain
from bridgerate.studies.assess.results import Assessment, class_column


def report(result: Assessment) -> Report:
    content = plain(result) | {"factors": [factor.listed for factor in result.factors]}
    return Report(content, list(_rows(result)), partial(_page, result), result.warnings)


def _rows(result: Assessment) -> Iterator[dict[str, Any]]:
    """A row for each rating, beside its vehicle's verdict and its method's classes."""
    classes: dict[tuple[str, str], dict[str, int]] = {}
    for bridge_class in result.classes:
        column = class_column(bridge_class.vehicle_type, bridge_class.lanes)
        classes.setdefault((bridge_class.method, bridge_class.level), {})[column] = bridge_class.mlc
    caveats = {"not_checked": "; ".join(result.not_checked)}
    if not result.verdicts:
        for (method, level), class_columns in classes.items():
            yield {
                "bridge": result.bridge,
                "method": method,
                "level": level,
                **class_columns,
                **caveats,
            }
    for verdict in result.verdicts:
        head = {"bridge": result.bridge}
        head |= {key: getattr(verdict, key) for key in ("vehicle", "verdict", "beta")}
        caveats["conditions"] = " ".join(verdict.conditions)
        ratings = [rating for rating in result.ratings if rating.vehicle == verdict.vehicle]
        for rating in ratings:
            class_columns = classes.get((rating.method, rating.level), {})
            yield {
                **head,
                "method": rating.method,
                "level": rating.level,
                **plain(rating),
                **class_columns,
                **caveats,
            }
        if not ratings:
            yield head | caveats


def _title(result: Assessment) -> Text:
    number = f" ({result.id})" if result.id else ""
    dated = f", as inspected on {result.inspected}" if result.inspected else ""
    return Text.assemble((result.bridge + number, "bold"), dated)


def headline(result: Assessment, units: Units) -> Iterator[RenderableType]:
    """The verdicts, and all that must be read with them."""
    for verdict in result.verdicts:
        yield from _verdict(result, verdict, units)
    yield Text()
    if classes := _headline_class(result):
        yield Text(classes)
    yield Text(f"Not checked: {'; '.join(result.not_checked)}.")
    if result.warnings:
        yield heading("Warnings")
        yield bullets(result.warnings, "!")


def _page(result: Assessment, units: Units) -> Iterator[RenderableType]:
    yield _title(result)
    yield from headline(result, units)
    for verdict in result.verdicts:
        yield from tables.vehicle_tables(result, verdict.vehicle, units)
        system_rows = [row for row in result.redundancy if row.vehicle == verdict.vehicle]
        yield from redundancy.tables(system_rows, units)
    yield from tables.bridge_tables(result, units)
    yield from working.pages(result.explanations, units)
    yield heading("Assumptions")
    yield bullets(result.assumptions)


def _verdict(result: Assessment, verdict: Verdict, units: Units) -> Iterator[RenderableType]:
    def beta(value: float | None) -> str:
        return f"beta {display.beta(value)}"

    vehicle_class = f" (class {load_class(verdict.vehicle_mlc)})" if verdict.vehicle_mlc else ""
    yield Text.assemble(
        (f"\n{verdict.vehicle}{vehicle_class}: ", "bold"),
        display.verdict(verdict.verdict),
        f", {beta(verdict.beta)}",
    )
    lines = [*verdict.conditions, f"Governing check: {working.place(verdict, units)}."]
    if verdict.beta_convoy is not None and verdict.beta_convoy < verdict.beta - 0.005:
        lines.append(f"In convoy it would have {beta(verdict.beta_convoy)}.")
    if verdict.beta_sampled is not None:
        lines.append(f"By sampling: {beta(verdict.beta_sampled)} (COV {verdict.sampling_cov:.1%}).")
    if verdict.verdict_as_built:
        as_built = verdict.verdict_as_built.replace("_", " ")
        lines.append(f"As built, without its damage: {as_built}, {beta(verdict.beta_as_built)}.")
    for forecast in result.forecasts:
        if forecast.vehicle == verdict.vehicle:
            when = (
                f"in {forecast.year}"
                if forecast.year
                else f"not before the end of {forecast.horizon}"
            )
            lines.append(
                f"Falls to {forecast.verdict.replace('_', ' ')} {when} (from the {forecast.cause})."
            )
    yield bullets(lines, " ")


def _headline_class(result: Assessment) -> str | None:
    def pair(level: str) -> str:
        return " / ".join(
            f"{load_class(bridge_class.mlc)} {bridge_class.vehicle_type}"
            for bridge_class in result.classes
            if (bridge_class.method, bridge_class.level, bridge_class.lanes)
            == ("reliability", level, 1)
        )

    if not pair("normal"):
        return None
    return f"Bridge class, one-way: {pair('normal')}; with caution {pair('caution')}."
