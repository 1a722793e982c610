"""May this heavy vehicle cross this bridge, and how much can the bridge really carry?

The names in `__all__` are the public API. Everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bridgerate.errors import AnalysisError, InputError
from bridgerate.version import __version__

if TYPE_CHECKING:
    from bridgerate.files.load import load_bridge, load_inspection, load_vehicle
    from bridgerate.studies.assess.api import assess

__all__ = [
    "AnalysisError",
    "InputError",
    "__version__",
    "assess",
    "load_bridge",
    "load_inspection",
    "load_vehicle",
]


def __getattr__(name: str) -> Any:
    """Import on first use, so that a command loads only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'bridgerate' has no attribute '{name}'")
    module = "studies.assess.api" if name == "assess" else "files.load"
    return getattr(import_module(f"bridgerate.{module}"), name)
