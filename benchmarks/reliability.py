"""FORM and Monte Carlo on g = R - D - L, beside Pystra and OpenTURNS.

Every timing includes setting the problem up. R and L are lognormal and D is normal.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import openturns as ot
import pystra

from benchmarks.timing import Comparison, race
from bridgerate.arrays import Floats
from bridgerate.reliability.distributions import Distribution, Lognormal, Normal, Parameter
from bridgerate.reliability.first_order.form import form_batch
from bridgerate.reliability.problem import Problem
from bridgerate.reliability.solve import solve

R, D, L = (3000.0, 567.0), (840.0, 42.0), (700.0, 140.0)  # mean and deviation
BATCH = 10_000
DRAWS = 1_000_000


def limit_state(x: Floats) -> Floats:
    return np.asarray(x[0] - x[1] - x[2])


def variables(strength: Parameter = 1.0) -> list[Distribution]:
    return [Lognormal(R[0] * strength, R[1] * strength), Normal(*D), Lognormal(*L)]


def our_form() -> float:
    return float(form_batch(limit_state, variables(), 1).beta[0])


def our_batch() -> float:
    """Strengths from 0.5 to 2 times the peers', with theirs first. NaN unless all converge."""
    strength = np.append(1.0, np.linspace(0.5, 2.0, BATCH - 1))
    result = form_batch(limit_state, variables(strength), BATCH)
    return float(result.beta[0]) if result.converged.all() else np.nan


def our_solve(method: str, samples: int | None = None) -> float:
    problem = Problem(dict(zip("RDL", variables(), strict=True)), limit_state)
    return solve(problem, method, np.random.default_rng(1), samples).beta or np.nan


def pystra_form() -> float:
    model = pystra.StochasticModel()
    model.addVariable(pystra.Lognormal("r", *R))
    model.addVariable(pystra.Normal("d", *D))
    model.addVariable(pystra.Lognormal("q", *L))
    analysis = pystra.Form(model, pystra.LimitState(lambda r, d, q: r - d - q))
    analysis.run()
    return float(analysis.getBeta())


def openturns_event() -> tuple[Any, Any]:
    """With a symbolic limit state, which OpenTURNS evaluates without calling back into Python."""
    resistance, live = (ot.LogNormalMuSigma(*v).getDistribution() for v in (R, L))
    joint = ot.JointDistribution([resistance, ot.Normal(*D), live])
    function = ot.SymbolicFunction(["r", "d", "q"], ["r - d - q"])
    margin = ot.CompositeRandomVector(function, ot.RandomVector(joint))
    return ot.ThresholdEvent(margin, ot.Less(), 0.0), joint.getMean()


def openturns_form(solver: Any) -> float:
    event, mean = openturns_event()
    solver.setStartingPoint(mean)
    analysis = ot.FORM(solver, event)
    analysis.run()
    return float(analysis.getResult().getHasoferReliabilityIndex())


def openturns_monte_carlo() -> float:
    ot.RandomGenerator.SetSeed(1)
    analysis = ot.ProbabilitySimulationAlgorithm(openturns_event()[0], ot.MonteCarloExperiment())
    analysis.setBlockSize(10_000)
    analysis.setMaximumOuterSampling(DRAWS // 10_000)
    analysis.setMaximumCoefficientOfVariation(0.0)
    analysis.run()
    return -float(ot.DistFunc.qNormal(analysis.getResult().getProbabilityEstimate()))


def comparisons() -> Iterator[Comparison]:
    single, batch, thorough, *peers = race(
        {
            "bridgerate, form_batch of one": our_form,
            "bridgerate, form_batch": our_batch,
            "bridgerate, solve": lambda: our_solve("form"),
            "Pystra": pystra_form,
            "OpenTURNS, Cobyla": lambda: openturns_form(ot.Cobyla()),
            "OpenTURNS, Abdo-Rackwitz": lambda: openturns_form(ot.AbdoRackwitz()),
        }
    )
    yield Comparison("One FORM: beta", single, peers, 1e-3, target=5)
    per_problem = replace(batch, seconds=batch.seconds / BATCH)
    yield Comparison(
        f"{BATCH:,} FORMs at once, per problem: beta", per_problem, peers, 1e-3, target=300
    )
    title = "One FORM with the search for all design points and the checks, which peers omit: beta"
    yield Comparison(title, thorough, peers, 1e-3)
    ours, *peers = race(
        {"bridgerate": lambda: our_solve("monte-carlo", DRAWS), "OpenTURNS": openturns_monte_carlo}
    )
    # Each beta has a standard error near 0.01, so 0.04 is about three of their difference.
    yield Comparison(f"Monte Carlo, {DRAWS:,} draws: beta", ours, peers, 0.04, target=3)
