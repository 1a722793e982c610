"""The wind command."""

from pathlib import Path
from typing import Annotated

import typer

from bridgerate.cli import sheets
from bridgerate.cli.common import (
    Delivery,
    Format,
    FormatOption,
    OutputOption,
    UnitsOption,
    UnitSystem,
)


def wind(
    file: Annotated[Path, typer.Argument(help="A wind file; `init wind` writes one.")],
    form: FormatOption = Format.table,
    output: OutputOption = None,
    units: UnitsOption = UnitSystem.si,
) -> None:
    """Find a wind load factor, and prove it on a concrete pylon.

    The file gives a station's record of speeds, or the wind load's bias and COV, and a target
    reliability index. With a pylon section, its bars are sized by the factor, and the index that
    they reach is found. Speeds are shown in m/s, or in mph with `--units us`.
    """
    from bridgerate.files.load import load_file
    from bridgerate.model.wind.file import Wind
    from bridgerate.output.wind import report
    from bridgerate.studies.wind.run import wind_factor

    delivery = Delivery(form, output, units)
    given = load_file(Wind, file)
    result = wind_factor(given)
    page = report(result)
    delivery.send(page, sheets.plotted("Wind load factor", page, "wind", result, {"Wind": given}))
