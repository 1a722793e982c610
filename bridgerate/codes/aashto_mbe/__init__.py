"""AASHTO Manual for Bridge Evaluation."""
