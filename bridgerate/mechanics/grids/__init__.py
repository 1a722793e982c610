"""Plane grids: grillages, influence surfaces and the loads that move over them."""
