"""AASHTO Standard Specifications for Highway Bridges."""
