"""What each command puts in its HTML report. Nothing is imported until one is asked for."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bridgerate.model.base import Model
    from bridgerate.output.display import Units
    from bridgerate.output.html.sheets import Drawn, Sheet
    from bridgerate.output.report import Report
    from bridgerate.studies.assess.inputs import Inputs
    from bridgerate.studies.assess.results import Assessment


def assessment(given: "Inputs", result: "Assessment") -> "Drawn":
    def drawn(units: "Units") -> "Sheet":
        from bridgerate.output.html.assessment import parts
        from bridgerate.output.html.sheets import Sheet
        from bridgerate.studies.assess.profile import profiles

        return Sheet(result.bridge, parts(given, result, list(profiles(given, result)), units))

    return drawn


def plotted(
    title: str, report: "Report", plots: str, result: Any, inputs: "dict[str, Model] | None" = None
) -> "Drawn":
    """A report with plots. `plots` names the function of `output.html.plots` that draws them."""

    def drawn(units: "Units") -> "Sheet":
        from bridgerate.output.html import plots as drawing
        from bridgerate.output.html.sheets import plain_sheet

        return plain_sheet(title, report, units, getattr(drawing, plots)(result, units), inputs)

    return drawn
