"""The figures of the paper on curved steel boxes, through `assess` itself.

Its stresses were not published. Those used here are back-solved from some of its ratings, which
are therefore `fitted`; only the rest are predictions.
"""

from collections.abc import Iterator
from typing import Any

from bridgerate import data
from bridgerate.model.bridge import Bridge
from bridgerate.studies.assess.api import assess
from bridgerate.studies.assess.results import Assessment
from bridgerate.studies.verify.entries import Entry, Table

# Tolerances, fixed beforehand, for figures of three digits that rest on stresses of two or three.
_ON_RF, _ON_BETA, _ON_SAFETY_FACTOR = 0.02, 0.05, 0.05
_RADIUS, _THICKNESS = 55.04, 0.012  # of the centreline, and of the flange
_FITTED_METHODS = ("asr", "iasr", "acsr", "lcsr_kr")
_NO_WEB_STRESSES = (
    "the web's stresses and coefficients were not published, and are too many to back-solve"
)
_UNRECONCILED = "no one set of stresses gives all of this section's published figures"
_NO_STIFFENER_STRESSES = (
    "the stiffener's own stresses were not published, and its flange's stand in for them"
)
_BACK_SOLVED = "it rests on stresses that are back-solved, and rounded"
_WHY_BY_FIGURE = {
    "box_lrfr": "the paper prints neither phi nor its load factors; phi is taken as 1",
    "safety factor": "the paper does not say how it combined dead and live load's bias and COV",
    "sampled beta": "the paper's sample is not described; it rests on back-solved stresses too",
}


def entries() -> Iterator[Entry]:
    paper = data.load("published/box")
    straight, curved = _assessed(paper, curved=False), _assessed(paper, curved=True)
    yield from _reliability(paper, straight)
    yield from _ratings(paper, straight, curved)


def _reliability(paper: dict[str, Any], result: Assessment) -> Iterator[Entry]:
    table = Table(paper["source"], "table 5")
    checks = {(check.member, check.limit_state): check for check in result.checks}
    kinds = (("sampled beta", _ON_BETA), ("beta", _ON_BETA), ("safety factor", _ON_SAFETY_FACTOR))
    for limit_state, rows in paper["reliability"].items():
        for section, row in zip(paper["sections"], rows, strict=True):
            check = checks.get((section, limit_state))
            ours = (check.beta_sampled, check.beta, check.safety_factor) if check else (None,) * 3
            for (kind, tolerance), published, computed in zip(kinds, row or (), ours, strict=False):
                entry = f"{section}, {limit_state.replace('_', ' ')}, {kind}"
                if computed is None:
                    yield table.unpublished(entry, published, _NO_WEB_STRESSES)
                else:
                    stiffener_beta = limit_state == "stiffener" and kind != "safety factor"
                    why = (
                        _NO_STIFFENER_STRESSES
                        if stiffener_beta
                        else _why_it_may_differ(section, kind)
                    )
                    yield table.compare(entry, published, computed, tolerance, differs=why)


def _ratings(paper: dict[str, Any], straight: Assessment, curved: Assessment) -> Iterator[Entry]:
    table = Table(paper["source"], "table 7")
    for limit_state, method, is_curved, row in paper["ratings"]:
        result = curved if is_curved else straight
        rfs = {
            (rating.member, rating.limit_state): rating.rf
            for rating in result.ratings
            if rating.method == method
        }
        unknowns = "k_l is" if limit_state == "stiffener" else "the stresses and curvature are"
        fitted = f"{unknowns} back-solved from this" if method in _FITTED_METHODS else None
        for section, published in zip(paper["sections"], row, strict=True):
            entry = f"{section}, {limit_state.replace('_', ' ')}, {method}{', curved' * is_curved}"
            computed, why = rfs.get((section, limit_state)), _why_it_may_differ(section, method)
            if published is not None and computed is None:
                yield table.unpublished(entry, published, _NO_WEB_STRESSES)
            elif published is not None and computed is not None:
                yield table.compare(entry, published, computed, _ON_RF, fitted=fitted, differs=why)


def _why_it_may_differ(section: str, figure: str) -> str | None:
    """Say why a figure may not come out. Those of section A, which has no shear, must."""
    if section == "C uncracked" and figure != "safety factor":
        return _UNRECONCILED
    return _WHY_BY_FIGURE.get(figure, None if section == "A" else _BACK_SOLVED)


def _assessed(paper: dict[str, Any], curved: bool) -> Assessment:
    """The assessment of the paper's sections, on a straight bridge or a curved one.

    A stiffener takes its flange's direct stress and no shear, as it did when k_l was fitted.
    """
    strengths = {key: f"{value} kgf/cm2" for key, value in paper["strengths"].items()}
    sections = []
    for name, given in paper["sections"].items():
        stresses = [f"{stress} kgf/cm2" for stress in given["stresses"]]
        direct_dead, direct_live, shear_dead, shear_live = stresses
        c = (1 - (4 * given["curvature"] - 3) ** 0.5) / 2  # the smaller root of E = 1 - c + c^2
        flange = {
            "thickness": f"{_THICKNESS} m",
            "stiffener_spacing": f"{(4 * c * _RADIUS * _THICKNESS / 3) ** 0.5} m",
            "direct": {"dead": direct_dead, "live": direct_live},
        }
        shear = {"dead": shear_dead, "live": shear_live}
        head = {"name": name, "vehicle": "DB-18"}
        sections.append({**head, "flange": {**flange, "shear": shear}})
        sections.append({**head, "flange": flange, "stiffener": {"k_l1": given["k_l"]}})
    boxes = {
        "type": "steel_box",
        **({"radius": f"{_RADIUS} m", "curvature_rule": "as_tabulated"} if curved else {}),
        "yield_strength": strengths.pop("yield"),
        "allowable_stress": strengths,
        "checked_sections": sections,
    }
    keys = {"name": paper["title"], "superstructure": boxes, "inspection": paper["inspection"]}
    return assess(Bridge.model_validate(keys), redundancy=False)
