"""`auto` on hard problems, and the honesty of the sampling methods' intervals."""

import json
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from bridgerate.reliability import auto
from bridgerate.reliability.distributions import make_distribution
from bridgerate.reliability.expression import parse_expression
from bridgerate.reliability.problem import Problem
from bridgerate.reliability.solve import METHODS
from tests.reliability import cases
from tests.reliability.cases import UNIT, problem, sf, solved


@pytest.mark.parametrize("index", range(16))
def test_auto_on_the_public_benchmarks(shared, index):
    entry = json.loads((shared / "data" / "reliability_problems.json").read_text())[index]
    variables = {
        name: make_distribution(given["distribution"], given["mean"], given["std"])
        for name, given in entry["variables"].items()
    }
    result = solved(Problem(variables, parse_expression(entry["limit_state"], list(variables))))
    assert result.converged
    assert result.pf == pytest.approx(entry["pf"], rel=0.1, abs=0)


@pytest.mark.parametrize("case", cases.HARD)
def test_auto_on_problems_worked_independently(case):
    hard, expected = case()
    result = solved(hard)
    assert result.converged
    assert result.pf == pytest.approx(expected, rel=0.1, abs=0)


@pytest.mark.parametrize(
    "case", [cases.rp110, cases.island_before_a_plane, cases.eight_members_in_parallel]
)
def test_auto_needs_no_sight_of_the_members(case):
    hard, expected = case()
    assert solved(cases.opaque(hard)).pf == pytest.approx(expected, rel=0.1, abs=0)


def test_auto_warns_only_when_form_and_sampling_disagree():
    assert "FORM (beta 2.00) and sampling (beta 2.7" in solved(cases.rp31()[0]).warnings[0]
    assert not solved(problem("4 - x1", UNIT)).warnings


@pytest.mark.parametrize(
    ("blinded", "trusted"), [("importance_sampling", "subset"), ("subset", "importance")]
)
def test_auto_overrules_a_method_that_misses_half_the_region(blinded, trusted, monkeypatch):
    method = getattr(auto, blinded)

    def halved(*arguments):
        sampled = method(*arguments)
        estimate = sampled[0] if blinded == "subset" else sampled
        estimate = replace(estimate, log_p=estimate.log_p - np.log(2))
        return (estimate, sampled[1]) if blinded == "subset" else estimate

    monkeypatch.setattr(auto, blinded, halved)
    result = solved(problem("4 - x1", UNIT))
    assert result.method == trusted
    assert result.pf == pytest.approx(sf(4), rel=0.1)
    assert "disagree" in result.warnings[0]


@pytest.mark.parametrize(
    ("method", "case", "samples"),
    [
        ("monte-carlo", cases.rp35, 50_000),
        ("subset", cases.rp35, 10_000),
        ("subset", cases.correlated_lognormals_at_beta_8, 5000),
        ("importance", cases.rp35, 2000),
    ],
)
def test_95_percent_intervals_hold_the_truth_over_200_seeds(method, case, samples):
    """With true coverage, 181 to 198 of 200 intervals hold it 99.7 % of the time."""
    hard, expected = case()
    intervals = [solved(hard, method, samples, seed).interval for seed in range(200)]
    assert 181 <= sum(low <= expected <= high for low, high in intervals) <= 198


@pytest.mark.parametrize("method", METHODS)
def test_the_same_seed_gives_the_same_result_and_every_evaluation_is_counted(method):
    calls = []

    def limit_state(x):
        calls.append(x[0].size)
        return 3 - x[0] - 0.05 * x[1] ** 2

    counted = problem(limit_state, UNIT, UNIT)
    result = solved(counted, method, 20_000)
    assert result.evaluations == sum(calls)
    assert solved(counted, method, 20_000) == result


def test_monte_carlo_runs_in_bounded_memory():
    plane = problem("3 - x1 - x2", UNIT, UNIT)
    tracemalloc.start()
    result = solved(plane, "monte-carlo", 5_000_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.evaluations == 5_000_000
    assert peak < 4e6  # all the draws at once would take 80 MB
