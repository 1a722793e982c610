"""Checks on several effects that act together, whatever their interaction."""
