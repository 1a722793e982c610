"""The shear strength of a steel web, by AASHTO LRFD 6.10.9."""

SHEAR_YIELD = 0.58  # of steel, as a part of its tensile yield strength
