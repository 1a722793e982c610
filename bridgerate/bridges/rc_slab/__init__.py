"""Solid reinforced concrete slabs."""
