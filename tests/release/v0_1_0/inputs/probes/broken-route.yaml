name: A route with a bridge that cannot be read
bridges: [../inventory/given.yaml, ../inventory/bad.yaml]
vehicles: [MLC30W]
