"""The formulas of codes of practice, by standard: a pure function for each clause."""
