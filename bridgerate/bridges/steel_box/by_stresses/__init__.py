"""Steel boxes given by stresses from another analysis."""
