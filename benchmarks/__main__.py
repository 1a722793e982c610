"""Run every benchmark, or those named. Exits 1 if any answer differs from a peer's.

A benchmark is a module in this folder with a function `comparisons()` that yields `Comparison`s.
"""

import argparse
import gc
import importlib
import pkgutil
import sys
from pathlib import Path

from benchmarks.timing import Comparison

_HELPERS = ("__main__", "inventory", "timing")


def main() -> int:
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    available = [module.name for module in modules if module.name not in _HELPERS]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of: {', '.join(available)}")
    names = parser.parse_args().names or available
    if unknown := set(names) - set(available):
        parser.error(f"no benchmark is named {', '.join(sorted(unknown))}")
    gc.set_threshold(200_000)  # as the program does; the peers have it too
    agreed = True
    for name in names:
        for comparison in importlib.import_module(f"benchmarks.{name}").comparisons():
            show(comparison)
            agreed &= comparison.agrees
    return 0 if agreed else 1


def show(comparison: Comparison) -> None:
    print(comparison.title)
    for timing in (comparison.ours, *comparison.peers):
        print(f"  {timing.program:<34}{timing.seconds * 1e3:>12.4f} ms{timing.answer:>14.7g}")
    verdict = f"  {comparison.speed_up:.2f} times as fast as the fastest peer"
    if comparison.target:
        met = "met" if comparison.speed_up >= comparison.target else "NOT met"
        verdict += f" (target {comparison.target:g}: {met})"
    print(f"{verdict}; answers {'agree' if comparison.agrees else 'DIFFER'}\n", flush=True)


if __name__ == "__main__":
    sys.exit(main())
