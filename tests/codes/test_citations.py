"""What a clause's citation may claim."""

from importlib import import_module
from pkgutil import walk_packages

from bridgerate import codes
from bridgerate.codes.clause import Clause
from bridgerate.codes.sources import OWN_RULE


def test_a_clause_is_assumed_exactly_where_it_is_our_own():
    modules = [import_module(m.name) for m in walk_packages(codes.__path__, "bridgerate.codes.")]
    clauses = [v for module in modules for v in vars(module).values() if isinstance(v, Clause)]
    assert clauses
    for clause in clauses:
        reference = clause.reference
        assert (reference.source == OWN_RULE) == (reference.standing == "assumed"), clause.symbol
        assert not (reference.source == OWN_RULE and reference.number), clause.symbol
