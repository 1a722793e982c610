"""System reliability, and the reserve of a bridge beyond its weakest element.

After Cho, Lee and Lim, "System Reliability-Based Evaluation of Bridge System Redundancy and
Strength". `run` starts the study, and `system` gives the paper's factors. The failure modes come
from `elements`, `bending` and `user_modes`.
"""
