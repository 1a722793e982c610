"""The report of an assessment, to sign."""

from collections.abc import Iterator

from rich.text import Text

from bridgerate.methods.results import Verdict
from bridgerate.output.assessment import redundancy, summary, working
from bridgerate.output.assessment import tables as assessment_tables
from bridgerate.output.display import Units, bullets
from bridgerate.output.html import charts, drawings
from bridgerate.output.html.document import Part, Section
from bridgerate.output.html.inputs import listed
from bridgerate.studies.assess.inputs import Inputs
from bridgerate.studies.assess.profile import Profile
from bridgerate.studies.assess.results import Assessment


def parts(
    given: Inputs, result: Assessment, profiles: list[Profile], units: Units
) -> Iterator[Part]:
    """The report's text, tables and figures in order. `result` must hold its explanations."""
    identifiers = (("Structure {}.", result.id), ("As inspected on {}.", result.inspected))
    yield Text(" ".join(words.format(value) for words, value in identifiers if value))
    yield from summary.headline(result, units)
    yield Section("The inputs, as understood")
    yield from drawings.cross_section(given.bridge, units)
    yield listed("Bridge", given.bridge, units, without=("inspection", "vehicles"))
    yield listed("Inspection", given.inspection, units)
    for vehicle in given.vehicles:
        yield listed(vehicle.name, vehicle, units, without=("name", "permit", "code"))
    for verdict in result.verdicts:
        yield Section(verdict.vehicle)
        yield from _vehicle(given, result, verdict, profiles, units)
    if tables := list(assessment_tables.bridge_tables(result, units)):
        yield Section("The bridge's classes and posting")
        yield from tables
    if result.explanations:
        yield Section("The working")
    yield from working.pages(result.explanations, units)
    yield Section("Assumptions, and what was not checked")
    yield bullets([*result.assumptions, f"Not checked: {'; '.join(result.not_checked)}."])


def _vehicle(
    given: Inputs, result: Assessment, verdict: Verdict, profiles: list[Profile], units: Units
) -> Iterator[Part]:
    name = verdict.vehicle
    explanations = [
        explanation
        for explanation in result.explanations
        if explanation.vehicle == name and explanation.loads
    ]
    if explanations:
        level = "normal" if verdict.verdict == "normal" else "caution"
        governing = next(
            (explanation for explanation in explanations if explanation.level == level),
            explanations[0],
        )
        yield drawings.elevation(given.bridge, governing, units)
    yield from (
        charts.along_the_bridge(profile, units) for profile in profiles if profile.vehicle == name
    )
    yield from assessment_tables.vehicle_tables(result, name, units)
    yield from charts.deterioration(result, verdict)
    if ratings := [rating for rating in result.ratings if rating.vehicle == name]:
        yield charts.methods(ratings)
    yield from redundancy.tables([row for row in result.redundancy if row.vehicle == name], units)
