import csv
import io

import pytest

from bridgerate.studies.verify import wind as published
from tests.cases import EXAMPLES

GIVEN = {"load": {"bias": 0.875, "cov": "20 %"}, "target_beta": 3, "code_adjustment": 0.835}
RECORD = {"record": {"file": "a.csv", "column": "v", "unit": "mph"}, "target_beta": 3}
OPEN = {"height": "10 m", "terrain": "open", "averaging_time": "3 s"}


def test_the_papers_case(run, write):
    result = run("wind", write(GIVEN), "--format", "json").json
    factors = result["load_factor"], result["adjusted_load_factor"]
    assert factors == pytest.approx((1.698, 1.418), abs=5e-4)
    first_row, *others = csv.DictReader(
        io.StringIO(run("wind", write(GIVEN), "--format", "csv").out)
    )
    assert (first_row["case"], float(first_row["load_factor"]), len(others)) == (
        "file",
        factors[0],
        19,
    )


def test_east_sale(run, shared):
    gumbel = run("wind", shared / "samples/wind-record.yaml", "--format", "json").json["gumbel"]
    assert (gumbel["location"], gumbel["scale"]) == pytest.approx((27.827, 2.492), abs=5e-4)


def test_great_falls(run, write, shared):
    file = str(shared / "data/wind/great_falls.csv")
    record = {"file": file, "column": "fastest_mile_mph", "unit": "mph"}
    out = run("wind", write(RECORD | {"record": record, "design_life": 50}), "--units", "us").out
    speed = out.partition("the 50-year one, ")[2].split()
    assert (round(float(speed[0])), speed[1]) == (76, "mph.")
    assert f"load of the 50-year speed, {speed[0]} mph" in out
    assert "at the site" not in out


def test_the_example_is_repeatable_and_says_that_it_is_synthetic(run):
    first, second = (run("wind", EXAMPLES / "wind-record.yaml", "--format", "json") for _ in "12")
    assert first == second
    assert "synthetic" in first.json["name"]
    assert "gust.cov 0.11" in " ".join(first.json["assumptions"])


def test_the_starter_runs(run, write):
    outcome = run("wind", write(run("init", "wind").out))
    assert outcome.status == 0
    assert "beta by FORM" in outcome.out


def test_a_statistic_that_is_set_in_vain(run, write):
    assert (
        "Nothing in this file uses" in run("wind", write(GIVEN | {"factors": {"gust.cov": 0}})).err
    )


def test_verify_lists_the_papers_figures():
    assert [(entry.published, entry.status) for entry in published.entries()] == [
        (1.42, "reproduced"),
        (0.835, "inputs_unpublished"),
        (0.02, "inputs_unpublished"),
    ]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"target_beta": 3}, "give either load"),
        (GIVEN | RECORD, "give either load"),
        (GIVEN | {"load": {"bias": 1, "cov": 20}}, "did you mean 20 %"),
        (GIVEN | {"design_life": 100}, "design_life: goes with a record"),
        (GIVEN | {"code": {"dead_factor": 1.25, "resistance_factor": 0.9}}, "either code or"),
        (GIVEN | {"factors": {"gust.cv": 0.1}}, "did you mean 'gust.cov'"),
        (GIVEN | {"factors": {"gust.cov": 11}}, "expected 0 to 0.5"),
        (RECORD, "design_life: missing"),
        (RECORD | {"design_life": 100, "site": OPEN}, "station: missing"),
    ],
)
def test_refusals(run, write, keys, message):
    outcome = run("wind", write(keys))
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err
