"""The report of `calibrate`."""

from collections.abc import Iterator
from itertools import groupby

from rich.console import RenderableType
from rich.text import Text

from bridgerate.output.display import Units, bullets, heading, number, table
from bridgerate.output.report import Report, plain
from bridgerate.studies.calibrate import Calibrated


def report(result: Calibrated) -> Report:
    def page(_: Units) -> Iterator[RenderableType]:
        yield heading("Common factors, to paste into a bridge file")
        yield Text(
            "factors:\n"
            + "\n".join(f"  {name}: {value:g}" for name, value in result.factors.items())
        )
        yield bullets(result.warnings, "!")
        for (family, level, beta), rows in groupby(
            result.rows, lambda row: (row.family, row.level, row.target_beta)
        ):
            yield table(
                f"{family}, {level}: exact factors for beta {beta:g}",
                [
                    "survey",
                    "live/dead",
                    "phi",
                    "gamma_D",
                    "gamma_L",
                    "n'",
                    "beta with\ncommon factors",
                ],
                (
                    [
                        row.survey,
                        f"{row.ratio:g}",
                        *(
                            number(value, 3)
                            for value in (row.phi, row.gamma_d, row.gamma_l, row.safety_factor)
                        ),
                        number(row.beta_reached),
                    ]
                    for row in rows
                ),
            )
        yield heading("Assumptions")
        yield bullets(result.assumptions)

    return Report(plain(result), [plain(row) for row in result.rows], page, result.warnings)
