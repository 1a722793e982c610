"""FORM and what is built on its design points."""
