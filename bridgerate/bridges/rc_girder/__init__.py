"""Reinforced concrete T-beams and multi-cell boxes."""
