"""Rating methods and the verdict: checks go in, and ratings come out.

Studies use `Rater` (rater.py) for rating factors, and `CrossingReliability` (verdict.py) for beta.
Those two choose between the solvers in `single_effect/` and `combined_effects/`.
"""
