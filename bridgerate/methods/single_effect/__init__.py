"""Checks on one moment or force, which have a closed-form rating factor."""
