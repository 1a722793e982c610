name: Depot to range
bridges: [t-beam.yaml, slab.yaml, continuous.yaml]
vehicles: [tank.yaml, MLC30W]
