"""Steel I-girders under a concrete slab."""
