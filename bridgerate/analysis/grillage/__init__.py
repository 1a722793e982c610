"""The deck as a grillage, with vehicles placed along and across it."""
