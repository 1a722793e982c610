"""The working behind a rating of combined stresses: the stresses at which the limit is reached."""

import re
from collections.abc import Callable
from itertools import product

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.bridges.steel_box.plate_limits import Form, Stress
from bridgerate.methods.factored import Factored
from bridgerate.methods.stress_safety import Aimed
from bridgerate.methods.term import SourcedFactor
from bridgerate.studies.assess.ratings import Rated
from bridgerate.studies.assess.results import Symbol
from bridgerate.units import MPA

Maker = Callable[[str, str, SourcedFactor, str | None], Symbol]

_STRESSES = {
    "s": "direct stress",
    "s_b": "bending stress",
    "s_2": "transverse stress",
    "t": "shear stress",
    "t_j": "shear stress beside a web",
}
_SHEAR, _EDGE = "(abs(t) + 0.5 * abs(t_j))", "(abs(s) + abs(s_b))"
_STRUT = "(s_c + 2.5 * abs(t) * k_s{0}) / k_l{0}"
_YIELD = "(s {0} k * s_b)**2 - (s {0} k * s_b) * s_2"
# The yield strength that each form needs, as `plate_limits` has it, and its coefficients' names.
_FORMS = {
    Form.FLANGE_YIELD: (f"sqrt(E * s**2 + 3 * {_SHEAR}**2)", ("E",)),
    Form.WEB_YIELD: (
        f"sqrt(max({_YIELD.format('+')}, {_YIELD.format('-')}) + s_2**2 + 3 * t**2)",
        ("k",),
    ),
    Form.WEB_BUCKLING: (
        "(sqrt((s_c / k_1)**2 + (s_2 / k_2)**2) + sqrt((s_c / k_1)**2 + (s_2 / k_2)**2"
        " + 4 * (s_b / k_b)**2 + 12 * (t / k_q)**2)) / 2",
        ("k_1", "k_2", "k_b", "k_q"),
    ),
    Form.STIFFENER: (
        f"max({_STRUT.format(1)}, sqrt(({_STRUT.format(2)})**2 + 3 * {_SHEAR}**2))",
        ("k_l1", "k_l2", "k_s1", "k_s2"),
    ),
    Form.SEPARATE: (f"max({_EDGE}, r * {_SHEAR})", ("r",)),
    Form.ELLIPSE: (f"sqrt(({_EDGE}**2 + (r * {_SHEAR})**2) / m)", ("r", "m")),
}
_COEFFICIENTS = {
    "E": "effect of curvature",
    "k": "part of the bending stress that counts",
    "r": "allowable direct stress over allowable shear",
    "m": "greatest sum of squares",
    "k_1": "buckling coefficient, times 1 - rho",
    "k_b": "buckling coefficient, times 1 - rho",
    "k_l1": "strut coefficient, times the stiffener's strength over the flange's",
}


def working(rated: Rated, index: int, symbol: Maker) -> tuple[list[Symbol], str, str]:
    """The symbols, the rating factor's equation, and the utilisation's, for one governing row."""
    assert rated.governing and rated.checks.plates
    checks, factors, row = rated.checks, rated.factors, int(rated.governing.rows[index])
    one, rf = rated.governing.stresses[np.array([index])], float(rated.governing.rf[index])
    point = f"the design point at beta {factors.beta:g}" if isinstance(factors, Aimed) else ""
    strength = float(checks.resistance[row] / checks.remaining[row])
    phi = SourcedFactor(
        one.strength[0] / checks.resistance[row], point or factors.resistance.origin
    )
    part = f"{'as inspected, ' if checks.local[row] else ''}{checks.working[row].resistance}"
    damage = "the inspection|given" if checks.remaining[row] < 1 else "no overall loss"
    allowable = rated.rule.capacity_model.allowable or rated.rule.capacity_model.criterion in (
        "allowable",
        "combined",
    )
    symbols = [
        symbol("phi", "resistance and system factors", phi, None),
        symbol("D_F", "remaining strength", SourcedFactor(checks.remaining, damage), None),
        symbol(
            "f",
            "allowable stress" if allowable else "yield strength",
            SourcedFactor(strength / MPA, part),
            "stress",
        ),
    ]
    if not point:
        symbols += [
            symbol("g_DC", "factor on the structure's weight", factors.structure, None),
            symbol("g_DW", "factor on surfacing", factors.surfacing, None),
            symbol("g_L", "live load factor", factors.live, None),
        ]
    symbols += [
        symbol("K", "response ratio in bending", factors.response, None),
        symbol("K_t", "response ratio in shear", factors.shear_response, None),
        symbol("i", "impact", factors.impact, None),
    ]
    formula, names = _FORMS[Form(one.limits.form[0])]
    k = one.limits.coefficients[:, 0]
    formula = formula.replace("s_c", "abs(s)" if k[-1] else "max(-s, 0)")
    for name, value in zip(names, k, strict=False):
        meaning = _COEFFICIENTS.get(name, "buckling coefficient")
        symbols.append(symbol(name, meaning, SourcedFactor(value, "of this plate"), None))

    multiple, live = max(rf, 0.0), one.live[:, 0] / MPA
    dead, plates = _worst_dead(one, multiple) / MPA, rated.checks.plates
    assert rated.live.stresses is not None
    static = rated.live.stresses[0, :, row, rated.governing.placings[index]] / MPA
    for stress, (name, meaning) in zip(Stress, _STRESSES.items(), strict=True):
        if not (dead[stress] or live[stress]) or not re.search(rf"\b{name}\b", formula):
            formula = re.sub(rf"\b{name}\b", "0", formula)
            continue
        own, laid = plates.structure[stress, row] / MPA, plates.surfacing[stress, row] / MPA
        ratio = "K_t" if stress >= Stress.SHEAR else "K"
        sources = (
            f"{point or 'g_DC or relief'} on {own:.5g} MPa"
            + f", and {'that' if point else 'g_DW'} on {laid:.5g} MPa" * bool(laid),
            f"{point or 'g_L'}, {ratio} and i on {static[stress]:.5g} MPa",
            f"{name}_D + RF * {name}_L" if rf > 0 else "dead load alone",
        )
        values = dead[stress], live[stress], dead[stress] + multiple * live[stress]
        words = (("_D", "factored dead"), ("_L", "factored live"), ("", "total"))
        for (ending, word), value, source in zip(words, values, sources, strict=True):
            symbols.append(
                symbol(name + ending, f"{word} {meaning}", SourcedFactor(value, source), "stress")
            )
    formula = _tidied(formula)
    limit = f"{formula} / (phi * D_F * f)"
    if rf > 0:
        shown = {it.symbol for it in symbols}
        lead = max(it for it in zip(np.abs(live), _STRESSES, strict=True) if it[1] in shown)[1]
        return symbols, f"({lead} - {lead}_D) / {lead}_L", limit
    growth = float(one.limits.needed(one.live, one.live)[0]) / MPA
    if not rf:
        return symbols, "0", limit
    symbols.append(
        symbol("L", "strength that live load needs", SourcedFactor(growth, "alone"), "stress")
    )
    return symbols, f"(phi * D_F * f - {formula}) / L", limit


def _worst_dead(one: Factored, multiple: float) -> Floats:
    """The end of each dead stress's range that governs."""
    corners = np.array(list(product(*zip(one.high[:, 0], one.low[:, 0], strict=True)))).T
    totals = corners[..., None] + multiple * one.live[:, None]
    worst: Floats = corners[:, one.limits.needed(totals, totals).argmax()]
    return worst


def _tidied(formula: str) -> str:
    """Without the commonest terms for stresses that the plate does not have."""
    for nothing in (" + 0.5 * abs(0)", " + abs(0)", " + 0**2", " + (0 / k_2)**2"):
        formula = formula.replace(nothing, "")
    formula = re.sub(r" - \(s [+-] k \* \w+\) \* 0\b", "", formula)
    return re.sub(r"(?<![a-z])\((abs\(\w+\))\)", r"\1", formula)
