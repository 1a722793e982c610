"""Remembering what a method has returned."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])
_MISSING = object()


def remembered(method: F) -> F:
    """Like `functools.cache`, but the results live and die with the instance, which is not hashed.

    They are kept in an ordinary attribute, so a frozen class cannot use this. The arguments must
    be positional.
    """
    name = f"_remembered_{method.__name__}"

    @wraps(method)
    def recall(self: Any, *arguments: Any) -> Any:
        results = getattr(self, name, None)
        if results is None:
            setattr(self, name, results := {})
        result = results.get(arguments, _MISSING)
        if result is _MISSING:
            result = results[arguments] = method(self, *arguments)
        return result

    return cast(F, recall)
