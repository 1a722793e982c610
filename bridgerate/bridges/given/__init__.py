"""Any girder bridge whose capacities are already known."""
