"""The Korean highway bridge design code."""
