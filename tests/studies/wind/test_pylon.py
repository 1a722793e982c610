import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import yaml
from scipy import stats

from bridgerate.basis import Basis
from bridgerate.errors import InputError
from bridgerate.files.load import load_file
from bridgerate.model.wind.file import Wind, wind_factors
from bridgerate.output.wind import report
from bridgerate.studies.wind import indices
from bridgerate.studies.wind.member import member
from bridgerate.studies.wind.proof import _beside_the_paper, _remedy
from bridgerate.studies.wind.results import Load
from bridgerate.studies.wind.run import wind_factor
from tests.cases import EXAMPLES

PYLONS = ["solid", "hollow", "portal", "octagon", "trapezoid"]
CERTAIN = {name: "0" for name in wind_factors() if name.endswith(".cov")}


def keys(name="solid"):
    return yaml.safe_load((EXAMPLES / "pylons" / f"{name}.yaml").read_text("utf-8"))


def changed(name="solid", top=None, **pylon):
    content = keys(name) | (top or {})
    return load_file(Wind, None, **content | {"pylon": content["pylon"] | pylon})


@cache
def example(name):
    wind = changed(name, {"code": None})
    return wind, wind_factor(wind)


def counted_beta(wind, result, steel_area, draws):
    """Plain Monte Carlo, apart from the engine, on winds strong enough to matter."""
    rng, pylon = (
        np.random.default_rng(5),
        member(wind.pylon, result.load, Basis(wind.factors, wind_factors())),
    )
    x = {
        k: variable.from_standard(rng.standard_normal(draws))
        for k, variable in pylon.variables.items()
    }
    tail = stats.norm.sf(wind.target_beta - 1.1)
    scale = result.load.bias * result.load.cov * 6**0.5 / np.pi
    load = stats.gumbel_r(result.load.bias - np.euler_gamma * scale, scale)
    x["wind"] = load.isf(tail * rng.random(draws))
    failed = pylon.utilisation(x, steel_area / pylon.section.steel_area) > 1
    return stats.norm.isf(tail * failed.mean())


@pytest.mark.parametrize("name", PYLONS)
def test_form_agrees_with_sampling_and_a_shortfall_is_reported(name):
    wind, result = example(name)
    sized = result.pylon.sized
    assert sized.utilisation == pytest.approx(1, abs=1e-5)
    assert sized.beta == pytest.approx(
        counted_beta(wind, result, sized.steel_area, 12000), abs=0.05
    )
    assert sized.beta == pytest.approx(sized.beta_sampled, abs=0.05)
    assert sized.beta < wind.target_beta
    shown = re.search(r"A load factor of ([\d.]+) would close", " ".join(result.warnings))
    assert 0 <= float(shown[1]) - result.pylon.closing.load_factor < 0.001


def test_the_closing_factor_closes_the_gap_by_openturns():
    import openturns as ot

    wind, result = example("trapezoid")
    pylon = member(wind.pylon, result.load, Basis({}, wind_factors()))
    steel = pylon.size(np.array([result.pylon.closing.load_factor]))[0]
    kinds = {
        "Normal": ot.Normal,
        "Lognormal": lambda *moments: ot.LogNormalMuSigma(*moments).getDistribution(),
        "Gumbel": lambda *moments: ot.GumbelMuSigma(*moments).getDistribution(),
    }
    random = {name: variable for name, variable in pylon.variables.items() if variable.std}
    joint = ot.JointDistribution(
        [
            kinds[type(variable).__name__](variable.mean, variable.std)
            for variable in random.values()
        ]
    )

    def utilisation(points):
        x = dict(zip(random, np.array(points).T, strict=True))
        return pylon.utilisation(x, steel)[:, None]

    function = ot.PythonFunction(len(random), 1, func_sample=utilisation)
    output = ot.CompositeRandomVector(function, ot.RandomVector(joint))
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(joint.getMean())
    form = ot.FORM(solver, ot.ThresholdEvent(output, ot.Greater(), 1.0))
    form.run()
    assert form.getResult().getHasoferReliabilityIndex() == pytest.approx(2.5, abs=0.002)


def test_the_design_point_lies_on_its_curve():
    point = example("portal")[1].pylon.sized.design_point
    side = sorted((state.axial, state.moment) for state in point.curve if state.moment > 0)
    assert np.interp(point.axial, *np.transpose(side)) == pytest.approx(point.moment, rel=0.005)
    assert point.axial == pytest.approx(
        3e5 * point.multiples["dead"] - 45e3 * point.multiples["wind"]
    )


def test_with_only_wind_uncertain_sizing_is_exact_and_the_adjustment_has_a_closed_form():
    """A tie: A f_y 1.12 = gamma W - 1.05 D, and by the code 0.8 A f_y = gamma' W - 0.9 D."""
    top = {"factors": CERTAIN, "code": {"dead_factor": [1.25, 0.9], "resistance_factor": 0.8}}
    tie = {"axial": "-30 MN", "moment": "0 kN*m", "reversible": False}
    result = wind_factor(changed(top=top, wind=tie))
    force = (30e3 * result.load_factor - 1.05 * 25e3) / 1.12
    assert result.pylon.sized.steel_area == pytest.approx(force / 400e3, rel=1e-5)
    assert result.adjusted_load_factor == pytest.approx((0.8 * force + 0.9 * 25e3) / 30e3, rel=1e-5)
    assert result.pylon.sized.beta == pytest.approx(3, abs=1e-4)
    assert result.pylon.closing is None


def test_the_sign_of_a_reversible_wind_does_not_matter():
    def steel(**wind):
        pylon = member(
            changed("portal", wind=wind).pylon, example("portal")[1].load, Basis({}, wind_factors())
        )
        return pylon.size(np.array([2.8]))[0]

    lifted = steel(axial="-45 MN", moment="450 MN*m", reversible=False)
    assert steel(axial="45 MN", moment="-450 MN*m") == pytest.approx(lifted)
    pressed = steel(axial="45 MN", moment="-450 MN*m", reversible=False)
    assert np.isnan(pressed)  # the least steel will do


def test_a_wind_that_relieves_the_dead_load_earns_no_credit():
    """Calm days come too, so the steel is what the dead load alone calls for."""

    def steel(factor, reversible):
        wind = {"moment": "-32 MN*m", "reversible": reversible}
        pylon = changed(dead={"axial": "25 MN", "moment": "95 MN*m"}, wind=wind).pylon
        return member(pylon, Load(1.1, 0.27), Basis({}, wind_factors())).size(np.array([factor]))[0]

    assert steel(2.5, reversible=False) == pytest.approx(steel(0.0, reversible=True))


def test_calculated_strength_is_not_taken_as_exact_by_default():
    """2.884 is from a separate section analysis and minimisation; with no error it gives 2.935."""
    assert example("solid")[1].pylon.sized.beta == pytest.approx(2.884, abs=0.002)


def test_form_is_not_quoted_alone_where_sampling_is_lower():
    result = example("solid")[1]
    sized = replace(result.pylon.sized, beta=2.95, beta_sampled=2.93, beta_judged=2.95)
    assert _beside_the_paper(sized, 3.0).endswith("but not by sampling")
    sized = replace(sized, beta_sampled=2.5, beta_judged=indices.judged(2.95, 2.5))
    rows = report(replace(result, pylon=replace(result.pylon, sized=sized))).rows
    assert rows[0]["beta_sized"] == 2.5


def test_a_closing_factor_from_a_record_says_what_it_leaves_out():
    wind = load_file(Wind, EXAMPLES / "wind-record.yaml")
    assert "sampling error" in _remedy(example("solid")[1].pylon.closing, wind)


@pytest.mark.parametrize(
    ("moment", "warning"), [("8 MN*m", "even 0.1% of steel meets"), ("150 MN*m", "cannot be sized")]
)
def test_sections_that_the_factors_do_not_size(moment, warning):
    result = wind_factor(changed(wind={"moment": moment}))
    assert (result.pylon.sized, result.adjusted_load_factor) == (None, None)
    assert warning in " ".join(result.warnings)


def polygon(*rings):
    outline, *holes = ([[f"{x} m", f"{y} m"] for x, y in ring] for ring in rings)
    return {"section": {"outline": outline, "holes": holes}}


SQUARE = [(0, 0), (3, 0), (3, 3), (0, 3)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"section": {"width": "2 m"}}, "give either width and depth"),
        ({"section": {"width": "2 m", "depth": "3 m", "wall": "1 m"}}, "no hollow"),
        (polygon([(0, 0), (3, 0), (0, 3), (3, 3)]), "cross"),
        (polygon([(0, 0), (3, 3)]), "3 corners"),
        (polygon([(0, 0), (1, 0), (2, 0)]), "no depth"),
        (polygon([(0, 0), (3, 0), (0, 3)]), "not symmetric"),
        (polygon([(x, y - 1) for x, y in SQUARE]), "least depth is -1 m"),
        (polygon(SQUARE, [(4, 1), (5, 1), (5, 2)]), "hole outside"),
        ({"bars": {"area": "0.1 m2", "depth": "3.1 m"}}, "outside a section 3 m deep"),
        ({"bars": {"area": "1 m2", "depth": "2 m"}}, "16.7 % of the concrete"),
        ({"bars": []}, "0 % of the concrete"),
        ({"bars": {"diameter": "32 mm", "depth": "2 m"}}, "count and diameter"),
        ({"dead": {"axial": "-25 MN"}}, "implausible"),
        ({"wind": {"moment": 32}}, "needs a unit"),
        ({"wind": {"moment": "0 kN*m"}}, "no effect"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(InputError, match=message):
        changed(**change)
